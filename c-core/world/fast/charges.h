// The last phase of a tick, on accounts. A COMPUTER reaches only its own body, so bodies may go in
// any order. Accounts are charged for what was forecast, and only a body whose forecast runs out is
// fetched to take its turns.
#ifndef SYN_WORLD_FAST_CHARGES_H
#define SYN_WORLD_FAST_CHARGES_H

#include "world/state.h"

// For the bodies at positions `first` up to `end`.
void syn_charge_accounts(SynWorld *world, size_t first, size_t end);

#endif
