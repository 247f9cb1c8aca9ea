// Accounts: what an ordinary tick needs of a body, packed apart from it.
//
// Fetching a body, its units and its COMPUTERs from memory takes far longer than their tick. So
// the body's store moves to an account, with what its job still costs and a forecast of what its
// next instructions will. Ticks then only feed and charge the account. Settling it hands the store
// back and runs the instructions that were paid for. A body without an open account is ticked the
// plain way, and the world comes out the same.
#ifndef SYN_WORLD_ACCOUNTS_H
#define SYN_WORLD_ACCOUNTS_H

#include "synthetica/world.h"
#include "util/simd.h"

enum {
  SYN_COST_BITS = 4,
  SYN_COST_MASK = (1 << SYN_COST_BITS) - 1,
  SYN_COST_STEP = 10,
  SYN_COSTS_NOTED = 64 / SYN_COST_BITS,
  // The length of a forecast after whose noted costs the COMPUTER is as it was.
  SYN_LOOP_LENGTH = 1 << 12,
};

typedef struct {
  SynLanes near, far;  // the two halves of `costs`, rotated at each payment
  SynLanes left;       // of `length`
  SynLanes more;       // instructions in a turn after the first; -1 without a COMPUTER
} SynForecastLanes;

// Of four bodies, a lane each. A closed account is all zeros but for its cell, so its job is due
// and its forecast has run out. So are those past the last body.
typedef struct {
  SynLanes cell, intakes, capacity;
  SynLanes power, owed;
  SynLanes energy, heat;
  SynForecastLanes elder, younger;  // a body with more COMPUTERs has no account
} SynAccounts;

typedef struct {
  uint64_t costs;  // in steps, from the lowest bits up and round again
  int32_t length;  // how many can run late; the one after them must run in its own tick
} SynForecast;

// forecast.c. False if the body's COMPUTERs cannot be forecast; one that it lacks is left alone.
bool syn_forecast(SynWorld *world, SynBody *body, SynForecast *elder, SynForecast *younger);

// accounts.c. After a body's turns: opens its account, if it can have one.
void syn_open_account(SynWorld *world, SynBody *body);
// Closes it, if open. Comes before any use of a body's store, jobs or COMPUTERs, and any change to
// its units but damage.
void syn_settle_account(SynWorld *world, SynBody *body);
void syn_clear_account(SynWorld *world, size_t position);
void syn_move_account(SynWorld *world, size_t from, size_t to);

#endif
