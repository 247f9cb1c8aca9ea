// The first phase of a tick: detach, merge, intake, disassemble, assemble, body by body.
#include "world/state.h"

static int32_t hull_appetite(const SynWorld *world) {
  return world->laws.intake * SYN_E;
}

static inline int32_t draw(uint32_t *cell, int32_t wanted) {
  int32_t taken = syn_least(wanted, (int32_t)*cell);
  *cell -= (uint32_t)taken;
  return taken;
}

static void take_in(SynWorld *world, SynBody *body) {
  body->energy += draw(&world->energy[body->cell], syn_least(body->intakes * hull_appetite(world),
                                                             body->capacity - body->energy));
}

static void pay_for_jobs(SynWorld *world, SynBody *body) {
  bool any_paid_off = false;
  for (int slot = body->first_job; slot != SYN_NO_UNIT; slot = body->units[slot].next) {
    SynUnit *unit = &body->units[slot];
    int32_t owed = unit->assembler.price - unit->assembler.paid;
    int32_t moved = syn_least(syn_least(owed, syn_power(unit)), syn_funds(world, body));
    syn_withdraw(world, body, moved);
    unit->assembler.paid += moved;
    any_paid_off |= moved == owed;
  }
  if (any_paid_off) syn_finish_jobs(world, body);
}

// With nothing requested this only takes in, so `has_request` is not saved.
static void act_on_requests(SynWorld *world, size_t position) {
  world->bodies[position].has_request = false;
  syn_detach_buds(world, position);
  SynBody *body = &world->bodies[position];
  syn_merge_hulls(body);
  take_in(world, body);
  syn_disassemble_all(world, body);
  syn_review_jobs(world, body);
}

static void act_plainly(SynWorld *world, size_t position) {
  SynBody *body = &world->bodies[position];
  syn_settle_account(world, body);
  if (body->has_request) {
    act_on_requests(world, position);
  } else {
    take_in(world, body);
  }
  pay_for_jobs(world, &world->bodies[position]);
}

// The same for the accounts in the mask `lanes`. False, with nothing done, if one is closed or
// would pay off its job. The draws are written out because a loop over lanes goes through memory.
static inline bool feed(SynAccounts *accounts, uint32_t *field, int32_t appetite, SynLanes lanes) {
  const int32_t *cells = &SYN_LANE(accounts->cell, 0);
  const SynLanes energy = accounts->energy, owed = accounts->owed;
  SynLanes wanted =
      lanes & syn_least_lanes(accounts->intakes * appetite, accounts->capacity - energy);
  SynLanes taken = {0};
  taken[0] = draw(&field[cells[0]], wanted[0]);
  taken[1] = draw(&field[cells[1]], wanted[1]);
  taken[2] = draw(&field[cells[2]], wanted[2]);
  taken[3] = draw(&field[cells[3]], wanted[3]);
  SynLanes moved = lanes & syn_least_lanes(accounts->power, energy + taken);
  if (syn_lane_signs(lanes & (moved >= owed)) != 0) {
    for (int lane = 0; lane < SYN_LANES; lane++) field[cells[lane]] += (uint32_t)taken[lane];
    return false;
  }
  accounts->energy = energy + taken - moved;
  accounts->owed = owed - moved;
  return true;
}

// Stops at the first block that cannot be fed whole, which is at latest the one past the last body.
static size_t feed_blocks(SynWorld *world, size_t position) {
  uint32_t *field = world->energy;
  const int32_t appetite = hull_appetite(world);
  SynAccounts *accounts = syn_accounts(world, position);
  while (feed(accounts, field, appetite, ~(SynLanes){0})) accounts++;
  return (size_t)(accounts - world->accounts) * SYN_LANES;
}

static bool feed_one(SynWorld *world, size_t position) {
  SynLanes lane = SYN_LANE_NUMBERS == (int32_t)(position % SYN_LANES);
  return feed(syn_accounts(world, position), world->energy, hull_appetite(world), lane);
}

void syn_act(SynWorld *world) {
  for (size_t position = 0; position < world->body_count; position++) {
    if (!world->bench) {
      if (position % SYN_LANES == 0) position = feed_blocks(world, position);
      if (position == world->body_count) return;
      if (feed_one(world, position)) continue;
    }
    act_plainly(world, position);
  }
}
