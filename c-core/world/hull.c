#include "world/hull.h"

#include <stdlib.h>

#include "world/bodies.h"
#include "world/damage.h"
#include "world/energy.h"
#include "world/motion.h"
#include "world/numbering.h"
#include "world/swimming.h"
#include "world/units.h"

uint8_t syn_hull_read(const SynWorld *world, const SynBody *body, int slot, uint8_t address) {
  const SynUnit *unit = &body->units[slot];
  switch (address) {
    case SYN_REG_FULLNESS: return (uint8_t)((int64_t)body->energy * 255 / body->capacity);
    case SYN_REG_ENERGY: return syn_saturate((uint32_t)body->energy / (16 * SYN_E));
    case SYN_REG_INTAKE: return unit->hull.intake;
    case SYN_REG_MERGE: return unit->hull.merge;
    case SYN_REG_CELL_ENERGY: return syn_sense(world->energy[body->cell]);
    case SYN_REG_CELL_HEAT: return syn_sense(world->heat[body->cell]);
    case SYN_REG_TOUCHING: return body->touching;
    case SYN_REG_HEALTH: return syn_unit_health(&body->units[syn_most_worn(body, slot)]);
    case SYN_REG_DETACH: return unit->hull.detach;
    case SYN_REG_SWIM: return body->heading;
    case SYN_REG_UPHILL: return syn_uphill(world, body);
    default: return 0;
  }
}

bool syn_hull_write(const SynWorld *world, SynBody *body, int slot, uint8_t address,
                    uint8_t value) {
  SynUnit *unit = &body->units[slot];
  switch (address) {
    case SYN_REG_INTAKE:
      body->intakes += (value != 0) - unit->hull.intake;
      unit->hull.intake = value != 0;
      break;
    case SYN_REG_MERGE: unit->hull.merge = value; break;
    case SYN_REG_DETACH: unit->hull.detach = value; break;
    case SYN_REG_SWIM: return syn_steer(world, body, value);
    default: return false;
  }
  body->has_request = true;
  return true;
}

// The bud that a HULL's detach request sets free, if any.
static int leaving_bud(const SynBody *body, int hull) {
  if (hull != body->root) return hull;
  for (int slot = body->unit_count - 1; slot >= 0; slot--) {
    if (body->units[slot].kind == SYN_HULL && body->units[slot].fixed_to == hull) return slot;
  }
  return SYN_NO_UNIT;
}

// The bench has room for one body: what detaches leaves it, and its energy with it.
static void shelve_newest(SynWorld *world) {
  SynBody *body = &world->bodies[--world->body_count];
  world->spent += syn_held_by(body);
  world->hooks.shelved(world, body);
  syn_free_units(body);
}

// False if there is no room for another body; then nothing has changed.
static bool detach(SynWorld *world, size_t position, int requester, int bud) {
  SynSlots leaving = syn_subtree(&world->bodies[position], bud);
  SynUnit *units = malloc(world->bodies[position].unit_count * sizeof *units);
  if (!units) world->trouble = SYN_WORLD_NO_MEMORY;
  SynBody *child = units ? syn_append_body(world) : NULL;
  if (!child) {
    free(units);
    return false;
  }
  SynBody *parent = &world->bodies[position];
  parent->units[requester].hull.detach = 0;
  child->units = units;
  child->unit_count = syn_gather_units(parent, leaving, units);
  parent->unit_count = syn_gather_units(parent, ~leaving, parent->units);
  child->founder = parent->founder;
  syn_refresh(child);
  child->energy = (int32_t)((int64_t)parent->energy * child->capacity / parent->capacity);
  parent->energy -= child->energy;

  syn_restructured(world, parent);
  world->hooks.detached(world, child, parent);
  syn_put_beside(world, child, parent);
  if (world->bench) shelve_newest(world);
  return true;
}

void syn_detach_buds(SynWorld *world, size_t position) {
  for (int slot = 0; slot < world->bodies[position].unit_count; slot++) {
    SynBody *body = &world->bodies[position];
    if (body->units[slot].kind != SYN_HULL || !body->units[slot].hull.detach) continue;
    int bud = leaving_bud(body, slot);
    if (bud == SYN_NO_UNIT) {
      body->units[slot].hull.detach = 0;
    } else if (detach(world, position, slot, bud)) {
      slot = -1;  // the slots have closed up
    } else {
      world->bodies[position].has_request = true;
    }
  }
}

static int depth(const SynBody *body, int slot) {
  int steps = 0;
  for (; slot != body->root; slot = body->units[slot].fixed_to) steps++;
  return steps;
}

static int merge_target(const SynBody *body, int slot) {
  const SynUnit *unit = &body->units[slot];
  if (unit->kind != SYN_HULL || unit->hull.merge == 0) return SYN_NO_UNIT;
  return syn_body_find(body, slot, SYN_HULL, unit->hull.merge);
}

static void absorb(SynBody *body, int keeper_slot, int other_slot) {
  SynUnit *keeper = &body->units[keeper_slot];
  const SynUnit *other = &body->units[other_slot];
  keeper->parameters[0] += other->parameters[0];
  keeper->build_energy += other->build_energy;
  keeper->damage += other->damage;
  keeper->hull.merge = 0;
  for (int slot = 0; slot < body->unit_count; slot++) {
    SynUnit *unit = &body->units[slot];
    if (unit->fixed_to == other_slot) unit->fixed_to = (uint8_t)keeper_slot;
    if (unit->kind == SYN_ASSEMBLER && unit->assembler.target == other->id) {
      unit->assembler.target = keeper->id;
    }
  }
  body->unit_count = syn_gather_units(body, ~syn_slot_bit(other_slot), body->units);
  syn_refresh(body);
}

// One pair a tick: a merge renumbers the HULLs, and so what the others name.
void syn_merge_hulls(SynBody *body) {
  for (int older = 0; older < body->unit_count; older++) {
    int younger = merge_target(body, older);
    if (younger == SYN_NO_UNIT || merge_target(body, younger) != older) continue;
    if (body->units[older].parameters[0] + body->units[younger].parameters[0] > UINT8_MAX) continue;
    bool older_keeps = depth(body, older) <= depth(body, younger);
    absorb(body, older_keeps ? older : younger, older_keeps ? younger : older);
    return;
  }
}
