// The last phase of a tick, on accounts. They are charged for what was forecast, a batch at a time,
// and only a body whose forecast runs out is fetched to take its turns.
//
// Without contact a COMPUTER reaches only its own body, so bodies may go in any order. With it they
// go oldest first, and one that is reached before its turn has that turn's charge refunded.
#ifndef SYN_WORLD_FAST_CHARGES_H
#define SYN_WORLD_FAST_CHARGES_H

#include "world/state.h"

// For the bodies at positions `first` up to `end`.
void syn_charge_accounts(SynWorld *world, size_t first, size_t end);
// Settles a body's account at any point of a tick, another body's turn included.
void syn_settle_in_order(SynWorld *world, SynBody *body);

#endif
