// One tick, from top to bottom.
#ifndef SYN_WORLD_TICK_H
#define SYN_WORLD_TICK_H

#include "world/state.h"

void syn_tick(SynWorld *world);

// Its two halves: all that comes before the COMPUTERs run, and the turns of those in the bodies at
// positions `first` up to `end`.
void syn_begin_tick(SynWorld *world);
void syn_give_turns(SynWorld *world, size_t first, size_t end);

#endif
