// Helpers for the tests of a guest machine. The texts that they return last until the next call.
#ifndef TESTS_GUEST_H
#define TESTS_GUEST_H

#include "check.h"

typedef struct {
  SynStop stop;
  const char *code;  // of the notice; empty if it ran out of steps
  uint32_t steps, pc;
  uint64_t registers[8];
  char output[256];
} GuestRun;

// Runs source that must assemble, once at full speed and once step by step, and checks that the
// two agree. With NULL for `input`, the console is empty and stays open.
GuestRun run_guest(const SynMachine *machine, const char *source, const char *input);

// The bytes of source that must assemble, as "0a ff".
const char *hex_of(const SynMachine *machine, const char *source);
// Each diagnostic as "line code arguments", and " -> fix" if it has one, joined by "; ".
const char *diagnostics_of(const SynMachine *machine, const char *source);
// The disassembly of source that must assemble.
const char *disassembly_of(const SynMachine *machine, const char *source);

// Bytes of any kind must run alike in both ways, and come back from their disassembly.
void check_any_bytes(const SynMachine *machine, const uint8_t *bytes, size_t length);

#endif
