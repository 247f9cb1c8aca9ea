#include "world.h"

#include <stdlib.h>

#include "world/fast_path.h"

typedef struct {
  const uint8_t *at, *end;
} Input;

static uint8_t take(Input *input) {
  return input->at < input->end ? *input->at++ : 0;
}

// Each two bytes become a write to a register that exists, which raw bytes would seldom find.
static void take_orders(Input *input, SynBlueprint *blueprint) {
  enum { LOAD_IMM = 0xE0, UNIT_MEM_WRITE = 0xA8, ORDER_LENGTH = 6 };
  for (int at = 0; at + ORDER_LENGTH <= blueprint->size; at += ORDER_LENGTH) {
    uint8_t choice = take(input);
    const SynBusRegister *target = &syn_bus_registers[(choice >> 2) % syn_bus_register_count];
    uint8_t *order = blueprint->memory + at;
    order[0] = LOAD_IMM;
    order[1] = take(input);
    order[3] = UNIT_MEM_WRITE;
    order[4] = (uint8_t)(target->kind << SYN_UNIT_KIND_SHIFT | (choice & 3));
    order[5] = target->address;
  }
}

static SynBlueprint take_blueprint(Input *input) {
  uint8_t style = take(input);
  SynBlueprint blueprint = {.isa = style % 4 == 0 ? 1 : 2,
                            .clock = (uint8_t)(1 + (style >> 2 & 7)),
                            .clock_ticks = (uint8_t)(1 + (style >> 6))};
  blueprint.hull = take(input) | 1;
  blueprint.assembler = take(input);
  blueprint.disassembler = take(input);
  blueprint.size = (uint16_t)(1 + take(input));
  if (style & 2) {
    take_orders(input, &blueprint);
  } else {
    for (int i = 0; i < blueprint.size; i++) blueprint.memory[i] = take(input);
  }
  return blueprint;
}

SynWorld *world_from_bytes(const uint8_t *data, size_t size) {
  enum { MOST_FOUNDERS = 6, COPIES = 3 };
  Input input = {data, data + size};
  SynLaws laws = syn_default_laws();
  for (int law = 0; law < SYN_LAW_COUNT; law++) {
    const SynLawInfo *info = &syn_laws[law];
    uint8_t byte = take(&input);
    // Seeds are text, which would leave every later law off.
    if (law >= SYN_VERSION_1_LAWS) byte = (uint8_t)(byte << 7 | byte >> 1);
    if (byte >= 128) {
      laws.values[law] = info->most - (info->most - info->least) * (UINT8_MAX - byte) / 127;
    }
  }
  laws.width = 4 + laws.width % 4;
  laws.height = 4 + laws.height % 4;
  SynWorld *world = syn_world_new(&laws, take(&input));
  for (int founder = 0; founder < MOST_FOUNDERS && input.at < input.end; founder++) {
    SynBlueprint blueprint = take_blueprint(&input);
    if (syn_world_add_founder(world, &blueprint, "founder") != founder) abort();
    for (int copy = 0; copy < COPIES; copy++) syn_world_place(world, founder, -1, -1);
    syn_world_place_random(world, founder, -1, -1);
  }
  return world;
}

static void describe(const SynWorld *world, uint32_t body_id) {
  SynBuffer out = {0};
  syn_describe_world(world, &out);
  syn_describe_history(world, &out);
  syn_describe_organism(world, body_id, &out);
  syn_pack_bodies(world, &out);
  syn_pack_units(world, 0, 0, 4 * SYN_CELL, 4 * SYN_CELL, &out);
  syn_pack_fields(world, &out);
  syn_world_dominant(world);
  syn_buffer_free(&out);
}

static void follow_the_oldest(SynWorld *world) {
  size_t count;
  const SynBody *bodies = syn_world_bodies(world, &count);
  uint32_t id = count > 0 ? bodies[0].id : 0;
  describe(world, id);
  SynFollower *follower = syn_follow(world, id);
  if (!follower) return;
  for (int step = 0; step < 8; step++) syn_follower_step(follower, 2);
  SynBuffer out = {0};
  syn_follower_snapshot(follower, &out);
  syn_buffer_free(&out);
  syn_follower_free(follower);
}

void exercise_world(SynWorld *world, uint32_t ticks) {
  syn_world_run(world, ticks / 2, 0);
  follow_the_oldest(world);
  SynWorld *loaded = syn_world_clone(world);
  if (!loaded) abort();
  syn_world_run(world, ticks / 2, 0);
  if (loaded->fast) loaded->fast->release(loaded);
  syn_world_run(loaded, ticks / 2, 0);
  SynLedger ledger = syn_world_ledger(world);
  if (ledger.supplied != ledger.held + ledger.spent) abort();
  if (syn_world_hash(world) != syn_world_hash(loaded)) abort();
  syn_world_free(loaded);
  syn_world_free(world);
}
