#include "world/units.h"

#include <stdlib.h>

enum {
  STORE_PER_SIZE = 16 * SYN_E,
  // HULLs of 32 in all make a body 7/8 of a cell across.
  RADIUS_SQUARED_PER_SIZE = (SYN_CELL * 7 / 16) * (SYN_CELL * 7 / 16) / 32,
};

static int at_least_one(uint8_t parameter) {
  return parameter > 0 ? parameter : 1;
}

static int memory_size(const uint8_t parameters[3]) {
  return parameters[1] > 0 ? parameters[1] : SYN_MAX_MEMORY;
}

int32_t syn_build_energy(SynKind kind, const uint8_t parameters[3]) {
  int n = at_least_one(parameters[0]), m = at_least_one(parameters[2]);
  switch (kind) {
    case SYN_HULL: return (16 + n) * SYN_E;
    case SYN_ASSEMBLER: return (80 + 20 * n) * SYN_E;
    case SYN_DISASSEMBLER: return (20 + 2 * n) * SYN_E;
    default: return (50 + 5 * memory_size(parameters)) * SYN_E + 40 * n * n / (m * m);
  }
}

int32_t syn_with_overhead(SynKind kind, int32_t energy) {
  static const int32_t percent[SYN_KIND_COUNT] = {5, 50, 20, 20};
  return energy + energy * percent[kind] / 100;
}

uint8_t syn_unit_health(const SynUnit *unit) {
  return (uint8_t)(255 - (int64_t)unit->damage * 2 * 255 / unit->build_energy);
}

int syn_add_unit(SynWorld *world, SynBody *body, SynKind kind, const uint8_t parameters[3],
                 int fixed_to, uint8_t isa) {
  SynUnit *units = realloc(body->units, (body->unit_count + 1u) * sizeof *units);
  if (!units) return SYN_NO_UNIT;
  body->units = units;

  SynUnit unit = {.kind = kind,
                  .fixed_to = (uint8_t)fixed_to,
                  .parameters = {(uint8_t)at_least_one(parameters[0])},
                  .build_energy = syn_build_energy(kind, parameters),
                  .assembler = {0}};  // the union's largest member, which clears the others
  if (kind == SYN_HULL) unit.hull.intake = true;
  if (kind == SYN_COMPUTER) {
    SynComputer *computer = calloc(1, sizeof *computer);
    if (!computer) return SYN_NO_UNIT;
    computer->isa = isa;
    computer->size = (uint16_t)memory_size(parameters);
    computer->memory[computer->size - 1] = 1;
    unit.parameters[1] = parameters[1];
    unit.parameters[2] = (uint8_t)at_least_one(parameters[2]);
    unit.computer.state = computer;
    unit.computer.first_tick = world->tick + 1;
  }
  unit.id = ++world->last_unit_id;
  units[body->unit_count] = unit;
  return body->unit_count++;
}

SynSlots syn_subtree(const SynBody *body, int slot) {
  SynSlots slots = 0;
  for (int member = 0; member < body->unit_count; member++) {
    int above = member;
    while (above != slot && above != SYN_NO_UNIT) above = body->units[above].fixed_to;
    if (above == slot) slots |= syn_slot_bit(member);
  }
  return slots;
}

uint8_t syn_gather_units(const SynBody *body, SynSlots slots, SynUnit *to) {
  uint8_t new_slots[SYN_MAX_UNITS];
  uint8_t count = 0;
  for (int slot = 0; slot < body->unit_count; slot++) {
    new_slots[slot] = (slots & syn_slot_bit(slot)) ? count++ : SYN_NO_UNIT;
  }
  for (int slot = 0; slot < body->unit_count; slot++) {
    if (new_slots[slot] == SYN_NO_UNIT) continue;
    SynUnit unit = body->units[slot];
    if (unit.fixed_to < body->unit_count) unit.fixed_to = new_slots[unit.fixed_to];
    to[new_slots[slot]] = unit;
  }
  return count;
}

void syn_link_jobs(SynBody *body) {
  body->first_job = SYN_NO_UNIT;
  for (int slot = body->unit_count - 1; slot >= 0; slot--) {
    SynUnit *unit = &body->units[slot];
    if (unit->kind != SYN_ASSEMBLER || unit->assembler.state != SYN_JOB_WORKING) continue;
    unit->next = body->first_job;
    body->first_job = (uint8_t)slot;
  }
}

static uint32_t square_root(uint32_t value) {
  uint32_t root = 0;
  for (uint32_t bit = 1u << 15; bit > 0; bit >>= 1) {
    if ((root | bit) * (root | bit) <= value) root |= bit;
  }
  return root;
}

void syn_refresh(SynBody *body) {
  int size = 0;
  body->intakes = 0;
  body->memory_bytes = 0;
  body->first_computer = SYN_NO_UNIT;
  for (int slot = body->unit_count - 1; slot >= 0; slot--) {
    SynUnit *unit = &body->units[slot];
    if (unit->kind == SYN_HULL) {
      size += unit->parameters[0];
      body->intakes += unit->hull.intake;
      if (unit->fixed_to == SYN_NO_UNIT) body->root = (uint8_t)slot;
    } else if (unit->kind == SYN_COMPUTER) {
      body->memory_bytes += unit->computer.state->size;
      unit->next = body->first_computer;
      body->first_computer = (uint8_t)slot;
    }
  }
  syn_link_jobs(body);
  body->capacity = size * STORE_PER_SIZE;
  uint32_t radius = square_root((uint32_t)size * RADIUS_SQUARED_PER_SIZE);
  body->radius = (uint16_t)syn_least((int32_t)radius, SYN_CELL);
  body->has_request = true;
}

int32_t syn_held_by_unit(const SynUnit *unit) {
  int32_t in_job = unit->kind == SYN_ASSEMBLER ? unit->assembler.paid : 0;
  return unit->build_energy - unit->damage + in_job;
}

int64_t syn_held_by(const SynBody *body) {
  int64_t held = body->energy;
  for (int slot = 0; slot < body->unit_count; slot++) held += syn_held_by_unit(&body->units[slot]);
  return held;
}

void syn_free_units(SynBody *body) {
  for (int slot = 0; slot < body->unit_count; slot++) {
    if (body->units[slot].kind == SYN_COMPUTER) free(body->units[slot].computer.state);
  }
  free(body->units);
}
