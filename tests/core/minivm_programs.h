// Short MiniVM programs, written in place.
#ifndef TESTS_MINIVM_PROGRAMS_H
#define TESTS_MINIVM_PROGRAMS_H

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "guest.h"
#include "guests/minivm/minivm.h"

// `format` is the source, for printf.
static inline GuestRun run_minivm(const char *input, const char *format, ...) {
  char source[1024];
  va_list values;
  va_start(values, format);
  vsnprintf(source, sizeof source, format, values);
  va_end(values);
  return run_guest(&syn_minivm_machine, source, input);
}

// `culprit` must fault, and leave the machine as a BAD in its place does.
static inline void check_minivm_fault(const char *before, const char *culprit, const char *code) {
  GuestRun done = run_minivm("", "%s\n%s", before, culprit);
  GuestRun stopped = run_minivm("", "%s\nBAD", before);
  CHECK_TEXT(done.code, code);
  CHECK_INT(done.stop, SYN_STOP_FAULT);
  CHECK_INT(done.pc, stopped.pc);
  CHECK_INT(done.steps, stopped.steps);
  CHECK_INT(done.registers[DR], stopped.registers[DR]);
  CHECK_TEXT(done.output, "");
}

#endif
