// Accounts: what an ordinary tick needs of a body, packed apart from it.
//
// Fetching a body, its units and its COMPUTERs from memory takes far longer than their tick. So
// the body's store moves to an account, with what its job still costs and a forecast of what its
// next instructions will. Ticks then only feed and charge the account. Settling it hands the store
// back and runs the instructions that were paid for. A body without an open account is ticked the
// plain way, and the world comes out the same.
#ifndef SYN_WORLD_FAST_ACCOUNTS_H
#define SYN_WORLD_FAST_ACCOUNTS_H

#include "util/simd.h"
#include "world/state.h"
#include "world/swimming.h"

typedef struct {
  SynLanes near, far;  // the two halves of a forecast's `costs`, rotated at each payment
  SynLanes left;       // of its `length`
  SynLanes more;       // instructions in a turn after the first; -1 without a COMPUTER
} SynForecastLanes;

// Of four bodies, a lane each. A closed account is all zeros but for its cell and stroke, so its
// job is due and its forecast has run out. So are those past the last body.
typedef struct {
  SynLanes cell, intakes, capacity;  // copies of the body's
  SynLanes power, owed;  // what its job takes a tick, and still costs; 0 and INT32_MAX without one
  SynLanes energy;       // its store, which is empty meanwhile
  SynLanes heat;         // made since the account opened or the body last moved
  SynLanes stroke;       // what its stroke still costs
  SynForecastLanes elder, younger;  // a body with more COMPUTERs has no account
} SynAccounts;

// The block with the account of the body at `position`, whose lane is position % SYN_LANES.
static inline SynAccounts *syn_accounts(const SynWorld *world, size_t position) {
  return (SynAccounts *)world->fast_state + position / SYN_LANES;
}

static inline bool syn_has_account(const SynWorld *world, size_t position) {
  return SYN_LANE(syn_accounts(world, position)->owed, position % SYN_LANES) != 0;
}

// Gives a body what it needs to move: the heat that its account made, and the stroke that it paid.
static inline void syn_hand_over(SynWorld *world, size_t position) {
  SynBody *body = &world->bodies[position];
  SynAccounts *accounts = syn_accounts(world, position);
  size_t lane = position % SYN_LANES;
  body->heat += (uint32_t)SYN_LANE(accounts->heat, lane);
  SYN_LANE(accounts->heat, lane) = 0;
  if (body->heading && syn_has_account(world, position)) {
    body->stroke = (uint8_t)(SYN_STROKE - SYN_LANE(accounts->stroke, lane));
  }
}

// After a body's turns: opens its account, if it can have one.
void syn_open_account(SynWorld *world, SynBody *body);
// Closes it, if open.
void syn_settle_account(SynWorld *world, SynBody *body);

// These keep an account beside each body as the list changes.
bool syn_reserve_accounts(SynWorld *world, size_t capacity);
void syn_close_account_gaps(SynWorld *world);

#endif
