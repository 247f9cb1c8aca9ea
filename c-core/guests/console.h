// Using a guest's console, and stopping with a notice. The sentences for the notices made here
// are in web/bridge/program/guest-texts.ts.
//
// A read gives SYN_STOP_BUDGET when it succeeds. Otherwise it takes nothing but white space, and
// gives the stop for the machine to return: waiting, or a fault.
#ifndef SYN_GUESTS_CONSOLE_H
#define SYN_GUESTS_CONSOLE_H

#include "synthetica/machine.h"

static inline SynStop syn_stop(SynConsole *console, SynStop stop, SynNotice notice) {
  console->notice = notice;
  return stop;
}

// A number is a word between white space. It may have a sign and be typed full-width.
// `base` is 2, 10 or 16, and the first and last allow their 0b or 0x. `value` is two's complement.
SynStop syn_input_integer(SynConsole *console, uint32_t base, int64_t least, uint64_t most,
                          uint64_t *value);
SynStop syn_input_real(SynConsole *console, float *value);
// One character of UTF-8, or UINT64_MAX at the end of the input.
SynStop syn_input_character(SynConsole *console, uint64_t *character);
// `most` bytes; fewer at the end of the input, or if the byte `last` (-1 for none) comes sooner,
// which is then the last. They stay where they are, in the console's input.
SynStop syn_input_bytes(SynConsole *console, size_t most, int last, const uint8_t **bytes,
                        size_t *count);

// As UTF-8. False for a number that is no character.
bool syn_output_character(SynConsole *console, uint64_t character);

#endif
