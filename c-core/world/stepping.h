// Following one COMPUTER, and so stopping in the middle of a tick.
#ifndef SYN_WORLD_STEPPING_H
#define SYN_WORLD_STEPPING_H

#include "world/state.h"

// The world does not count births, so whoever waits for one says how to.
typedef uint32_t SynChildCount(const SynBody *body);

// Does what syn_world_step promises. Without `children_of` it does not stop for a birth.
SynWorldStop syn_step(SynWorld *world, SynFollowed *followed, uint32_t steps, uint32_t most_ticks,
                      SynChildCount *children_of);
// Runs the rest of a tick that syn_step left open, if there is one.
void syn_end_open_tick(SynWorld *world);

#endif
