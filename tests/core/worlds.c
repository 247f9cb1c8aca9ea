#include "worlds.h"

#include <ctype.h>
#include <stdlib.h>

#include "util/random.h"

int read_hex(const char *text, uint8_t bytes[SYN_MAX_MEMORY]) {
  int count = 0;
  for (; count < SYN_MAX_MEMORY && isxdigit(text[0]) && isxdigit(text[1]); text += 2) {
    bytes[count++] = (uint8_t)strtol((char[]){text[0], text[1], 0}, NULL, 16);
  }
  return count;
}

SynBlueprint ancestor_blueprint(void) {
  SynBlueprint blueprint = syn_default_blueprint();
  SynBuffer hex = read_project_file("tests/cases/ancestor.hex");
  read_hex(syn_buffer_text(&hex), blueprint.memory);
  syn_buffer_free(&hex);
  blueprint.size = 160;
  return blueprint;
}

static void release(SynWorld *world, const SynBlueprint *blueprint, int copies) {
  int founder = syn_world_add_founder(world, blueprint, "founder");
  for (int copy = 0; copy < copies; copy++) syn_world_place(world, founder, -1, -1);
}

SynWorld *ancestor_world(int side, int copies, int radiation, uint32_t seed) {
  SynLaws laws = syn_default_laws();
  laws.width = laws.height = side;
  laws.radiation = radiation;
  SynWorld *world = syn_world_new(&laws, seed);
  SynBlueprint ancestor = ancestor_blueprint();
  release(world, &ancestor, copies);
  return world;
}

// Random bytes seldom reach a register that does anything, so these write to nothing else.
static void write_random_orders(SynBlueprint *blueprint, uint64_t *random) {
  enum { LOAD_IMM = 0xE0, UNIT_MEM_WRITE = 0xA8, ORDER_LENGTH = 6 };
  for (uint8_t *at = blueprint->memory; at + ORDER_LENGTH <= blueprint->memory + blueprint->size;
       at += ORDER_LENGTH) {
    const SynBusRegister *target;
    do {
      target = &syn_bus_registers[syn_random_below(random, (uint32_t)syn_bus_register_count)];
    } while (!target->writable);
    uint32_t kind = syn_random_below(random, SYN_KIND_COUNT) << SYN_UNIT_KIND_SHIFT;
    bool names_a_unit = target->address == SYN_REG_KIND || target->address == SYN_REG_TARGET_UNIT;
    at[0] = LOAD_IMM;
    at[1] = (uint8_t)(syn_random_below(random, 3) | (names_a_unit ? kind : 0));
    at[3] = UNIT_MEM_WRITE;
    at[4] = (uint8_t)(target->kind << SYN_UNIT_KIND_SHIFT | (syn_random_below(random, 4) == 0));
    at[5] = target->address;
  }
}

SynWorld *wild_world(uint32_t seed) {
  SynWorld *world = ancestor_world(7, 3, 20000, seed);
  syn_world_set_law(world, SYN_LAW_sunlight, 200);
  syn_world_set_law(world, SYN_LAW_springs, 2);
  syn_world_set_law(world, SYN_LAW_overheating, 100);
  uint64_t random = seed;
  for (int founder = 0; founder < 16; founder++) {
    SynBlueprint blueprint = syn_default_blueprint();
    blueprint.clock = (uint8_t)(1 + syn_random_below(&random, 5));
    blueprint.clock_ticks = (uint8_t)(1 + syn_random_below(&random, 3));
    blueprint.disassembler = (uint8_t)syn_random_below(&random, 3);
    if (founder % 2 == 0) {
      write_random_orders(&blueprint, &random);
    } else {
      blueprint.isa = (uint8_t)(1 + syn_random_below(&random, 2));
      blueprint.size = (uint16_t)(1 + syn_random_below(&random, SYN_MAX_MEMORY));
      for (int i = 0; i < blueprint.size; i++) blueprint.memory[i] = (uint8_t)syn_random(&random);
    }
    release(world, &blueprint, 1);
  }
  return world;
}

SynBuffer save_world(const SynWorld *world) {
  SynBuffer saved = {0};
  syn_world_save(world, &saved);
  return saved;
}

bool ledger_balances(const SynWorld *world) {
  SynLedger ledger = syn_world_ledger(world);
  return ledger.supplied == ledger.held + ledger.spent;
}

const SynBody *oldest_body(const SynWorld *world) {
  size_t count;
  const SynBody *bodies = syn_world_bodies(world, &count);
  return count > 0 ? bodies : NULL;
}
