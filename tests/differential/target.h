// Compiles Synthetica C, and runs it on a lone COMPUTER.
#ifndef TESTS_DIFFERENTIAL_TARGET_H
#define TESTS_DIFFERENTIAL_TARGET_H

#include <synthetica/cc.h>
#include <synthetica/computer.h>

typedef enum { COMPILED, TOO_LARGE, REFUSED } Verdict;

typedef struct {
  Verdict verdict;                // nothing after `needed` is set unless it is COMPILED
  char error[400];                // the first error's position, code and arguments
  int needed;                     // bytes of memory, with the last
  int frame;                      // how many of those are the largest frame of the stack
  SynComputer fresh;              // as it starts
  bool is_fixed[SYN_MAX_MEMORY];  // for each address, whether a run must leave it alone
} Target;

// `memory` is 0 to leave the size to the source. If `assembly` is not NULL, it gains the text.
Target compile_target(const char *source, int memory, SynCompilerEffort effort,
                      SynBuffer *assembly);

// Runs until `main` returns. Gives what went wrong, or NULL. With no `bus`, no unit answers.
const char *run_target(const Target *target, const SynBus *bus, uint8_t *result);

#endif
