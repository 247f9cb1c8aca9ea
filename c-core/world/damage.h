// Losing units, and fitting a body to those that it has left.
#ifndef SYN_WORLD_DAMAGE_H
#define SYN_WORLD_DAMAGE_H

#include "world/state.h"

// After any change to a body's units: refreshes it, and fits its store to its capacity.
void syn_restructured(SynWorld *world, SynBody *body);
// Takes up to `amount` from a unit's structure, and returns what it took. At half, it collapses.
int32_t syn_damage(SynWorld *world, SynBody *body, int slot, int32_t amount, SynHarm harm);

#endif
