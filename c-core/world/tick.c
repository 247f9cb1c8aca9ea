#include "world/tick.h"

#include "world/actions.h"
#include "world/bodies.h"
#include "world/fast_path.h"
#include "world/fields.h"
#include "world/motion.h"
#include "world/turns.h"
#include "world/wear.h"

void syn_begin_tick(SynWorld *world) {
  const SynFastPath *fast = world->fast;
  world->tick++;
  (fast ? fast->act : syn_act)(world);
  syn_close_gaps(world);
  if (world->bench || world->tick % SYN_FIELD_PERIOD != 0) return;
  bool ends_round = world->tick % SYN_ROUND == 0;
  if (ends_round) (fast ? fast->move_bodies : syn_move_bodies)(world);
  syn_flow_energy(world);
  if (!ends_round) return;
  syn_flow_heat(world);
  syn_wear_and_radiate(world);
  syn_close_gaps(world);
  world->hooks.round_ended(world);
}

void syn_give_turns(SynWorld *world, size_t first, size_t end) {
  (world->fast ? world->fast->run_bodies : syn_run_bodies)(world, first, end);
}

void syn_tick(SynWorld *world) {
  syn_begin_tick(world);
  syn_give_turns(world, 0, world->body_count);
}
