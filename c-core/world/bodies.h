// The list of bodies.
#ifndef SYN_WORLD_BODIES_H
#define SYN_WORLD_BODIES_H

#include "world/state.h"

// Moves the bodies, so pointers to them go stale. False when memory runs out.
bool syn_reserve_bodies(SynWorld *world, size_t count);
// An empty body at the end, or NULL with `trouble` set. Pointers to bodies go stale.
SynBody *syn_append_body(SynWorld *world);
// NULL once it has lost all its units. It may have to catch up (fast_path.h).
SynBody *syn_find_body(const SynWorld *world, uint32_t id);
// Drops the bodies that have lost all their units. The others keep their order.
void syn_close_gaps(SynWorld *world);

#endif
