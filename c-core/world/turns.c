#include "world/turns.h"

#include "world/bus.h"
#include "world/energy.h"

// A clock of n/m gives n instructions every m ticks, the remainder carried.
uint32_t syn_instructions_due(const SynWorld *world, const SynUnit *unit) {
  if (world->tick < unit->computer.first_tick) return 0;
  uint32_t n = unit->parameters[0], m = unit->parameters[2];
  if (m == 1) return n;
  uint32_t phase = (uint32_t)((world->tick - unit->computer.first_tick) % m);
  return (phase + 1) * n / m - phase * n / m;
}

static inline uint32_t run_unwatched(SynWorld *world, SynBody *body, int slot,
                                     SynComputer *computer, uint32_t budget) {
  SynBusPort port = {world, body, slot};
  SynBus bus = {syn_bus_read, syn_bus_write, &port};
  int32_t endless = SYN_ENDLESS;
  int32_t *purse = world->bench ? &endless : &body->energy;
  int32_t before = *purse;
  uint32_t ran = syn_computer_run(computer, &bus, purse, budget);
  if (world->bench) world->supplied += before - endless;
  syn_burn(world, body, before - *purse);
  *world->hooks.instructions += ran;
  return ran;
}

uint32_t syn_run_computer(SynWorld *world, SynBody *body, int slot, uint32_t budget) {
  const SynUnit *unit = &body->units[slot];
  SynComputer *computer = unit->computer.state;
  if (!syn_is_watched(world, body)) return run_unwatched(world, body, slot, computer, budget);
  for (uint32_t ran = 0; ran < budget; ran++) {
    SynComputer before = *computer;
    int64_t spent_before = world->spent;
    if (run_unwatched(world, body, slot, computer, 1) == 0) return ran;
    world->watcher.ran(world->watcher.context, unit, &before, (int)(world->spent - spent_before));
  }
  return budget;
}

void syn_take_turns(SynWorld *world, SynBody *body, int slot, int end) {
  for (; slot != end; slot = body->units[slot].next) {
    syn_run_computer(world, body, slot, syn_instructions_due(world, &body->units[slot]));
  }
}

void syn_resume_turns(SynWorld *world, SynBody *body, int slot, uint32_t budget) {
  if (budget > 0) syn_run_computer(world, body, slot, budget);
  syn_take_turns(world, body, body->units[slot].next, SYN_NO_UNIT);
}

void syn_run_bodies(SynWorld *world, size_t first, size_t end) {
  for (SynBody *body = world->bodies + first; body < world->bodies + end; body++) {
    syn_take_turns(world, body, body->first_computer, SYN_NO_UNIT);
  }
}
