// The law `contact`: a COMPUTER reaches the newest COMPUTER of the body that its own is linked to.
#ifndef SYN_WORLD_CONTACT_H
#define SYN_WORLD_CONTACT_H

#include "world/state.h"

// Where a unit is.
typedef struct {
  SynBody *body;  // NULL if there is none
  int slot;       // in that body
} SynPlace;

#define SYN_NOWHERE ((SynPlace){NULL, SYN_NO_UNIT})

// What `body` reaches with an index that names no COMPUTER of its own.
SynPlace syn_reach_out(SynWorld *world, const SynBody *body);
// Puts `body` beside `other` and links the two, on the bench, where nothing moves.
void syn_link_pair(SynWorld *bench, SynBody *body, SynBody *other);
// After a foreign write has landed in it.
void syn_stall(const SynWorld *world, SynUnit *computer);

#endif
