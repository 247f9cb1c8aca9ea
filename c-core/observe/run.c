// Running a world until the observers see what the host is waiting for.
#include "observe/observer.h"
#include "world/stepping.h"
#include "world/tick.h"

SynWorldStop syn_world_run(SynWorld *world, uint32_t ticks, unsigned until) {
  const SynCounts *counts = &world->observer->counts;
  uint64_t births = counts->births;
  world->trouble = SYN_WORLD_DONE;
  syn_end_open_tick(world);
  for (; ticks > 0; ticks--) {
    syn_tick(world);
    if (world->trouble != SYN_WORLD_DONE) return world->trouble;
    if ((until & SYN_UNTIL_LIFE) && counts->life_tick == world->tick) return SYN_WORLD_LIFE;
    if ((until & SYN_UNTIL_BIRTH) && counts->births > births) return SYN_WORLD_BIRTH;
    if ((until & SYN_UNTIL_EXTINCT) && counts->population == 0) return SYN_WORLD_EXTINCT;
  }
  return SYN_WORLD_DONE;
}

static uint32_t children_of(const SynBody *body) {
  return body->organism ? body->organism->children : 0;
}

SynWorldStop syn_world_step(SynWorld *world, SynFollowed *followed, uint32_t steps,
                            uint32_t most_ticks, unsigned until) {
  return syn_step(world, followed, steps, most_ticks, until & SYN_UNTIL_BIRTH ? children_of : NULL);
}
