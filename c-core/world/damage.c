#include "world/damage.h"

#include <stdlib.h>

#include "world/energy.h"
#include "world/fast_path.h"
#include "world/numbering.h"
#include "world/units.h"

void syn_restructured(SynWorld *world, SynBody *body) {
  syn_refresh(body);
  if (body->energy > body->capacity) {
    syn_spill(world, body->cell, body->energy - body->capacity);
    body->energy = body->capacity;
  } else if (world->bench) {
    world->supplied += body->capacity - body->energy;
    body->energy = body->capacity;
  }
  if (body->unit_count == 0) world->has_gaps = true;
}

static void collapse(SynWorld *world, SynBody *body, int slot, SynHarm harm) {
  syn_catch_up(world, body);
  SynSlots lost = syn_subtree(body, slot);
  SynComputer *computers[SYN_MAX_UNITS_OF_A_KIND];
  int computer_count = 0;
  for (int member = 0; member < body->unit_count; member++) {
    if (!(lost & syn_slot_bit(member))) continue;
    SynUnit *unit = &body->units[member];
    syn_spill(world, body->cell, syn_held_by_unit(unit));
    if (unit->kind != SYN_COMPUTER) continue;
    if (syn_watches(world, body) && world->watcher.lost) {
      world->watcher.lost(world->watcher.context, unit);
    }
    computers[computer_count++] = unit->computer.state;
  }
  if (computer_count > 0 && computer_count == syn_count_units(body, SYN_COMPUTER)) {
    world->hooks.dying(world, body, harm);
  }
  body->unit_count = syn_gather_units(body, ~lost, body->units);
  syn_restructured(world, body);
  while (computer_count > 0) free(computers[--computer_count]);
}

int32_t syn_damage(SynWorld *world, SynBody *body, int slot, int32_t amount, SynHarm harm) {
  SynUnit *unit = &body->units[slot];
  int32_t taken = syn_least(amount, unit->build_energy - unit->damage);
  unit->damage += taken;
  if (2 * unit->damage >= unit->build_energy) collapse(world, body, slot, harm);
  return taken;
}
