#include "world/fast/feeding.h"

#include "world/actions.h"
#include "world/energy.h"
#include "world/fast/accounts.h"

// Feeds the accounts in the mask `lanes`. False, with nothing done, if one is closed or
// would pay off its job. The draws are written out because a loop over lanes goes through memory.
// Strokes are added to *spent, which is NULL in a world where none are paid.
static inline bool feed(SynAccounts *accounts, uint32_t *field, int32_t appetite, SynLanes lanes,
                        int64_t *spent) {
  const int32_t *cells = &SYN_LANE(accounts->cell, 0);
  const SynLanes energy = accounts->energy, owed = accounts->owed;
  SynLanes wanted =
      lanes & syn_least_lanes(accounts->intakes * appetite, accounts->capacity - energy);
  SynLanes taken = {0};
  taken[0] = syn_draw(&field[cells[0]], wanted[0]);
  taken[1] = syn_draw(&field[cells[1]], wanted[1]);
  taken[2] = syn_draw(&field[cells[2]], wanted[2]);
  taken[3] = syn_draw(&field[cells[3]], wanted[3]);
  SynLanes stroke = {0};
  if (spent) stroke = lanes & syn_least_lanes(accounts->stroke, energy + taken);
  SynLanes moved = lanes & syn_least_lanes(accounts->power, energy + taken - stroke);
  if (syn_lane_signs(lanes & (moved >= owed)) != 0) {
    for (int lane = 0; lane < SYN_LANES; lane++) field[cells[lane]] += (uint32_t)taken[lane];
    return false;
  }
  accounts->energy = energy + taken - stroke - moved;
  accounts->owed = owed - moved;
  if (spent) {
    accounts->stroke -= stroke;
    accounts->heat += stroke;
    *spent += syn_lane_sum(stroke);
  }
  return true;
}

// Stops at the first block that cannot be fed whole, which is at latest the one past the last body.
static size_t feed_blocks(SynWorld *world, size_t position) {
  uint32_t *field = world->energy;
  const int32_t appetite = syn_hull_appetite(world);
  SynAccounts *accounts = syn_accounts(world, position);
  if (world->laws.swimming) {
    while (feed(accounts, field, appetite, ~(SynLanes){0}, &world->spent)) accounts++;
  } else {
    while (feed(accounts, field, appetite, ~(SynLanes){0}, NULL)) accounts++;
  }
  return (size_t)(accounts - syn_accounts(world, 0)) * SYN_LANES;
}

static bool feed_one(SynWorld *world, size_t position) {
  SynLanes lane = SYN_LANE_NUMBERS == (int32_t)(position % SYN_LANES);
  return feed(syn_accounts(world, position), world->energy, syn_hull_appetite(world), lane,
              world->laws.swimming ? &world->spent : NULL);
}

void syn_feed_accounts(SynWorld *world) {
  for (size_t position = 0; position < world->body_count; position++) {
    if (position % SYN_LANES == 0 && syn_has_account(world, position)) {
      position = feed_blocks(world, position);
      if (position == world->body_count) return;
    }
    if (syn_has_account(world, position)) {
      if (feed_one(world, position)) continue;
      syn_settle_account(world, &world->bodies[position]);
    }
    syn_act_body(world, position);
  }
}
