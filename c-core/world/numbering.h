// Finding a body's units: by id, and by the numbers that they have on the bus.
#ifndef SYN_WORLD_NUMBERING_H
#define SYN_WORLD_NUMBERING_H

#include "synthetica/body.h"

// The slot of the HULL that a unit is fixed to, or its own if it is one.
int syn_own_hull(const SynBody *body, int slot);
int syn_count_units(const SynBody *body, SynKind kind);
// Of a HULL and the other kinds of unit fixed to it.
int syn_most_worn(const SynBody *body, int hull);

#endif
