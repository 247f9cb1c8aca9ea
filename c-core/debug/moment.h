// Everything that going back has to restore, and the inputs that can change it between steps.
#ifndef SYN_DEBUG_MOMENT_H
#define SYN_DEBUG_MOMENT_H

#include "synthetica/debug.h"

typedef struct {
  const SynMachine *machine;  // that runs `state`
  void *state;                // the machine's own
  SynConsole console;         // its input and output
  uint64_t output_dropped;    // bytes trimmed from the front of the console's output
  SynTrace trace;             // which also counts the steps
  SynStop stalled;            // why it cannot go on; SYN_STOP_BUDGET if it can
  size_t inputs_applied;      // of the history's
} SynMoment;

typedef struct {
  enum {
    SYN_INPUT_REGISTER,
    SYN_INPUT_BYTE,
    SYN_INPUT_CONSOLE,
    SYN_INPUT_CLOSE,
    // A try that stalled without finishing a step. It may still have left its mark.
    SYN_INPUT_ATTEMPT,
  } kind;
  uint32_t place;   // a register's index or a memory's id
  uint32_t offset;  // of the byte in that memory
  uint64_t value;   // to put there
  uint64_t step;    // after which it was made
} SynInput;

static inline bool syn_is_stall(SynStop stop) {
  return stop >= SYN_STOP_ENDED && stop <= SYN_STOP_NO_MEMORY;
}

// Both return NULL when memory runs out, the first also for what the machine cannot hold.
SynMoment *syn_moment_create(const SynMachine *machine, const SynImage *image,
                             SynDebugOptions options);
SynMoment *syn_moment_copy(const SynMoment *moment);
void syn_moment_free(SynMoment *moment);
size_t syn_moment_bytes(const SynMoment *moment);

SynRun syn_moment_step(SynMoment *moment);
SynRun syn_moment_run_unwatched(SynMoment *moment, uint32_t budget);
void syn_moment_apply(SynMoment *moment, const SynInput *input);
void syn_moment_drop_output(SynMoment *moment, size_t length);

#endif
