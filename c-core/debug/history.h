// The past of a run: checkpoints, recorded inputs, and the marks on its timeline.
#ifndef SYN_DEBUG_HISTORY_H
#define SYN_DEBUG_HISTORY_H

#include "debug/moment.h"

enum { SYN_MAX_CHECKPOINTS = 128 };

// Ascending steps: the first in each stretch of 2^coarseness.
typedef struct {
  uint64_t steps[SYN_MAX_MARKS];
  int count;  // of `steps` in use
  int coarseness;
} SynMarks;

typedef struct {
  SynMoment *checkpoints[SYN_MAX_CHECKPOINTS + 1];  // ascending, from step 0
  int checkpoint_count;                             // in use
  size_t checkpoint_bytes;                          // roughly what they take
  SynBuffer inputs;                                 // of SynInput, in order
  uint64_t length;                                  // the furthest step reached
  SynMarks births, writes, edits, infections;       // for the timeline
} SynHistory;

bool syn_history_begin(SynHistory *history, const SynMoment *start);
void syn_history_free(SynHistory *history);

// One step on from `now`, which is not stalled: a replay, or new history at its end.
SynStop syn_history_advance(SynHistory *history, SynMoment *now);
// Replaces `*now` with the best place from which to advance to `step`, unless it is that already.
bool syn_history_rewind(SynHistory *history, SynMoment **now, uint64_t step);
// Records and applies an input, and forgets what came after `now`.
bool syn_history_input(SynHistory *history, SynMoment *now, SynInput input);

#endif
