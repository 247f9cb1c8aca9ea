#include "world/disassembler.h"

#include "world/bodies.h"
#include "world/damage.h"
#include "world/energy.h"

uint8_t syn_disassembler_read(const SynUnit *unit, uint8_t address) {
  switch (address) {
    case SYN_REG_BUSY: return unit->disassembler.strip != 0;
    case SYN_REG_WON: return unit->disassembler.won;
    case SYN_REG_TARGET_MODE: return unit->disassembler.mode;
    case SYN_REG_TARGET_UNIT: return unit->disassembler.target;
    case SYN_REG_EFFORT: return unit->disassembler.effort;
    case SYN_REG_STRIP: return unit->disassembler.strip;
    default: return 0;
  }
}

bool syn_disassembler_write(SynUnit *unit, uint8_t address, uint8_t value) {
  switch (address) {
    case SYN_REG_TARGET_MODE: unit->disassembler.mode = value; return true;
    case SYN_REG_TARGET_UNIT: unit->disassembler.target = value; return true;
    case SYN_REG_EFFORT: unit->disassembler.effort = value; return true;
    case SYN_REG_STRIP: unit->disassembler.strip = value; return true;
    default: return false;
  }
}

static void strip(SynWorld *world, SynBody *body, int slot) {
  SynUnit *unit = &body->units[slot];
  unit->disassembler.strip = 0;
  unit->disassembler.won = 0;

  SynBody *victim = body;
  int target;
  if (unit->disassembler.mode == 0) {
    victim = syn_find_body(world, body->neighbour);
    target = victim ? victim->root : SYN_NO_UNIT;
  } else {
    uint8_t named = unit->disassembler.target;
    target = syn_body_find(body, slot, (SynKind)(named >> SYN_UNIT_KIND_SHIFT),
                           named & SYN_UNIT_INDEX_MASK);
  }
  if (target == SYN_NO_UNIT) return;

  int32_t effort = syn_least(unit->disassembler.effort, unit->parameters[0]) * SYN_E;
  effort = syn_least(effort, syn_funds(world, body));
  syn_withdraw(world, body, effort);
  syn_burn(world, body, effort);

  uint32_t id = unit->id;
  int32_t won = syn_damage(world, victim, target, effort * world->laws.yield,
                           victim == body ? SYN_HARM_SELF : SYN_HARM_EATEN);
  int32_t stored = syn_least(won, body->capacity - body->energy);
  body->energy += stored;
  syn_spill(world, body->cell, won - stored);

  slot = syn_body_slot(body, id);  // it may have taken itself apart
  if (slot != SYN_NO_UNIT) body->units[slot].disassembler.won = syn_saturate((uint32_t)won / SYN_E);
}

void syn_disassemble_all(SynWorld *world, SynBody *body) {
  for (int slot = 0; slot < body->unit_count; slot++) {
    if (body->units[slot].kind != SYN_DISASSEMBLER || !body->units[slot].disassembler.strip)
      continue;
    strip(world, body, slot);
    slot = -1;  // the slots may have closed up
  }
}
