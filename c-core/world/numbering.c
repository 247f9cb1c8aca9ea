#include "world/numbering.h"

#include <string.h>

int syn_body_slot(const SynBody *body, uint32_t unit_id) {
  for (int slot = 0; slot < body->unit_count; slot++) {
    if (body->units[slot].id == unit_id) return slot;
  }
  return SYN_NO_UNIT;
}

int syn_own_hull(const SynBody *body, int slot) {
  return body->units[slot].kind == SYN_HULL ? slot : body->units[slot].fixed_to;
}

int syn_count_units(const SynBody *body, SynKind kind) {
  int count = 0;
  for (int slot = 0; slot < body->unit_count; slot++) count += body->units[slot].kind == kind;
  return count;
}

// The asker, then the units of its own HULL, then the rest; oldest first within each group.
int syn_body_find(const SynBody *body, int asker, SynKind kind, int index) {
  if (body->units[asker].kind == kind && index-- == 0) return asker;
  int home = syn_own_hull(body, asker);
  for (int at_home = 1; at_home >= 0; at_home--) {
    for (int slot = 0; slot < body->unit_count; slot++) {
      if (body->units[slot].kind != kind || slot == asker) continue;
      if ((syn_own_hull(body, slot) == home) == at_home && index-- == 0) return slot;
    }
  }
  return SYN_NO_UNIT;
}

int syn_body_index(const SynBody *body, int asker, int slot) {
  int index = 0;
  while (syn_body_find(body, asker, (SynKind)body->units[slot].kind, index) != slot) index++;
  return index;
}

int syn_most_worn(const SynBody *body, int hull) {
  int worst = hull;
  for (int slot = 0; slot < body->unit_count; slot++) {
    const SynUnit *unit = &body->units[slot], *rival = &body->units[worst];
    if (syn_own_hull(body, slot) == hull &&
        (int64_t)unit->damage * rival->build_energy > (int64_t)rival->damage * unit->build_energy) {
      worst = slot;
    }
  }
  return worst;
}

static uint8_t first_parameter(const SynBody *body, SynKind kind) {
  int slot = syn_body_find(body, body->first_computer, kind, 0);
  return slot == SYN_NO_UNIT ? 0 : body->units[slot].parameters[0];
}

SynBlueprint syn_body_blueprint(const SynBody *body) {
  const SynUnit *unit = &body->units[body->first_computer];
  const SynComputer *computer = unit->computer.state;
  SynBlueprint blueprint = {.isa = computer->isa,
                            .clock = unit->parameters[0],
                            .clock_ticks = unit->parameters[2],
                            .hull = first_parameter(body, SYN_HULL),
                            .assembler = first_parameter(body, SYN_ASSEMBLER),
                            .disassembler = first_parameter(body, SYN_DISASSEMBLER),
                            .size = computer->size};
  memcpy(blueprint.memory, computer->memory, computer->size);
  return blueprint;
}
