// The first phase of a tick: detach, merge, intake, disassemble, swim, assemble, body by body.
#ifndef SYN_WORLD_ACTIONS_H
#define SYN_WORLD_ACTIONS_H

#include "world/state.h"

// Oldest first. A body that detaches joins the end of the list, and acts in the same tick.
void syn_act(SynWorld *world);
// Pointers to bodies go stale.
void syn_act_body(SynWorld *world, size_t position);

#endif
