// Fits the parts of this folder to a world.
#include <stdlib.h>

#include "world/fast/accounts.h"
#include "world/fast/charges.h"
#include "world/fast/feeding.h"
#include "world/fast_path.h"
#include "world/motion.h"

// Accounts stay open: each follows its body to the new cell, and owes a new stroke.
static void move_bodies(SynWorld *world) {
  const SynMotion motion = syn_begin_motion(world);
  for (size_t i = 0; i < world->body_count; i++) {
    SynAccounts *accounts = syn_accounts(world, i);
    size_t lane = i % SYN_LANES;
    SynBody *body = &world->bodies[i];
    syn_hand_over(world, i);
    syn_move_body(world, &motion, i);
    SYN_LANE(accounts->cell, lane) = (int32_t)body->cell;
    if (body->heading) SYN_LANE(accounts->stroke, lane) = syn_stroke_owed(body);
  }
}

static int32_t stored(const SynWorld *world, const SynBody *body) {
  size_t position = (size_t)(body - world->bodies);
  return body->energy + SYN_LANE(syn_accounts(world, position)->energy, position % SYN_LANES);
}

static void release(SynWorld *world) {
  free(world->fast_state);
  world->fast_state = NULL;
  world->fast = NULL;
}

static const SynFastPath path = {
    .act = syn_feed_accounts,
    .move_bodies = move_bodies,
    .run_bodies = syn_charge_accounts,
    .catch_up = syn_settle_in_order,
    .stored = stored,
    .reserve = syn_reserve_accounts,
    .close_gaps = syn_close_account_gaps,
    .release = release,
};

bool syn_attach_fast_path(SynWorld *world) {
  if (world->bench) return true;  // an account needs a store that can run out
  if (!syn_reserve_accounts(world, world->body_capacity)) return false;
  world->fast = &path;
  return true;
}
