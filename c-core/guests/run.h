#ifndef SYN_GUESTS_RUN_H
#define SYN_GUESTS_RUN_H

#include "synthetica/machine.h"

// A machine's `run`, from a `step` that also takes NULL for its trace.
static inline SynRun syn_run_by_steps(SynRun (*step)(void *, SynConsole *, SynTrace *), void *state,
                                      SynConsole *console, uint32_t budget) {
  SynRun run = {SYN_STOP_BUDGET, 0};
  while (run.stop == SYN_STOP_BUDGET && run.steps < budget) {
    SynRun one = step(state, console, NULL);
    run = (SynRun){one.stop, run.steps + one.steps};
  }
  return run;
}

#endif
