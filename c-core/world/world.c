#include "world/world.h"

#include <stdlib.h>
#include <string.h>

#include "util/random.h"
#include "world/bodies.h"
#include "world/fast_path.h"
#include "world/motion.h"
#include "world/units.h"

bool syn_allocate_fields(SynWorld *world) {
  size_t cells = syn_cell_count(world);
  world->energy = calloc(cells, sizeof(uint32_t));
  world->heat = calloc(cells, sizeof(uint32_t));
  world->spare_field = calloc(cells, sizeof(uint32_t));
  world->bucket_ends = calloc(cells / 4, sizeof(uint32_t));
  return world->energy && world->heat && world->spare_field && world->bucket_ends &&
         syn_reserve_bodies(world, 2);
}

bool syn_start_world(SynWorld *world, const SynLaws *laws, uint32_t seed) {
  for (int law = 0; law < SYN_LAW_COUNT; law++) {
    if (!syn_law_allows((SynLaw)law, laws->values[law])) return false;
  }
  world->laws = *laws;
  world->random = syn_mix(seed);
  if (!syn_allocate_fields(world)) return false;
  for (size_t cell = 0; cell < syn_cell_count(world); cell++) {
    world->energy[cell] = (uint32_t)laws->endowment * SYN_E;
    world->supplied += world->energy[cell];
  }
  return true;
}

void syn_free_physics(SynWorld *world) {
  if (world->fast) world->fast->release(world);
  for (size_t i = 0; i < world->body_count; i++) syn_free_units(&world->bodies[i]);
  syn_buffer_free(&world->note);
  free(world->bodies);
  free(world->collision_room);
  free(world->energy);
  free(world->heat);
  free(world->spare_field);
  free(world->bucket_ends);
}

static bool build_founder(SynWorld *world, SynBody *body, const SynBlueprint *plan) {
  const struct {
    SynKind kind;
    uint8_t parameters[3];
  } parts[] = {{SYN_HULL, {plan->hull}},
               {SYN_COMPUTER, {plan->clock, (uint8_t)plan->size, plan->clock_ticks}},
               {SYN_ASSEMBLER, {plan->assembler}},
               {SYN_DISASSEMBLER, {plan->disassembler}}};
  for (int i = 0; i < SYN_KIND_COUNT; i++) {
    if (parts[i].parameters[0] == 0) continue;
    int slot = syn_add_unit(world, body, parts[i].kind, parts[i].parameters,
                            parts[i].kind == SYN_HULL ? SYN_NO_UNIT : 0, plan->isa);
    if (slot == SYN_NO_UNIT) return false;
    if (parts[i].kind == SYN_COMPUTER) {
      memcpy(body->units[slot].computer.state->memory, plan->memory, plan->size);
    }
  }
  return true;
}

static void draw_memory(SynWorld *world, SynComputer *computer) {
  for (int cell = 0; cell < computer->size; cell++) {
    computer->memory[cell] = (uint8_t)syn_random_below(&world->random, UINT8_MAX + 1);
  }
}

uint32_t syn_place_body(SynWorld *world, const SynBlueprint *blueprint, int founder, bool random,
                        int32_t x, int32_t y) {
  SynBody *body = syn_append_body(world);
  if (!body) return 0;
  if (!build_founder(world, body, blueprint)) {
    syn_free_units(body);
    world->body_count--;
    return 0;
  }
  if (x < 0) {
    x = (int32_t)syn_random_below(&world->random, (uint32_t)world->laws.width * SYN_CELL);
    y = (int32_t)syn_random_below(&world->random, (uint32_t)world->laws.height * SYN_CELL);
  }
  syn_put_body(world, body, x, y);
  syn_refresh(body);
  if (random) draw_memory(world, body->units[body->first_computer].computer.state);
  body->founder = (uint8_t)founder;
  body->energy = body->capacity;
  world->supplied += syn_held_by(body);
  world->hooks.built(world, body);
  return body->id;
}

bool syn_world_set_law(SynWorld *world, SynLaw law, int32_t value) {
  if (!syn_law_allows(law, value) || syn_laws[law].fixed) return false;
  if (law == SYN_LAW_contact || law == SYN_LAW_swimming) {
    for (SynBody *body = world->bodies; body < world->bodies + world->body_count; body++) {
      syn_catch_up(world, body);  // what was put off ran under the old law
      if (law == SYN_LAW_swimming && value == 0) body->heading = body->stroke = 0;
    }
  }
  world->laws.values[law] = value;
  return true;
}

void syn_world_watch(SynWorld *world, const SynWatcher *watcher) {
  SynBody *body = watcher ? syn_find_body(world, watcher->body) : NULL;
  if (body) syn_catch_up(world, body);
  world->watcher = watcher ? *watcher : (SynWatcher){0};
}

uint64_t syn_world_tick(const SynWorld *world) {
  return world->tick;
}

const SynLaws *syn_world_laws(const SynWorld *world) {
  return &world->laws;
}

bool syn_world_is_bench(const SynWorld *world) {
  return world->bench;
}

size_t syn_world_body_count(const SynWorld *world) {
  return world->body_count;
}

const SynBody *syn_world_bodies(const SynWorld *world, size_t *count) {
  for (size_t i = 0; i < world->body_count; i++) syn_catch_up(world, &world->bodies[i]);
  *count = world->body_count;
  return world->bodies;
}

const SynBody *syn_world_body(const SynWorld *world, uint32_t id) {
  SynBody *body = syn_find_body(world, id);
  if (body) syn_catch_up(world, body);
  return body;
}

SynComputer *syn_world_edit(SynWorld *world, uint32_t body_id, uint32_t computer_id) {
  SynBody *body = syn_find_body(world, body_id);
  int slot = body ? syn_body_slot(body, computer_id) : SYN_NO_UNIT;
  if (slot == SYN_NO_UNIT || body->units[slot].kind != SYN_COMPUTER) return NULL;
  syn_catch_up(world, body);
  return body->units[slot].computer.state;
}

SynLedger syn_world_ledger(const SynWorld *world) {
  SynLedger ledger = {.supplied = world->supplied, .spent = world->spent};
  for (size_t cell = 0; cell < syn_cell_count(world); cell++) ledger.held += world->energy[cell];
  size_t count;
  const SynBody *bodies = syn_world_bodies(world, &count);
  for (size_t i = 0; i < count; i++) ledger.held += syn_held_by(&bodies[i]);
  return ledger;
}

bool syn_world_set_note(SynWorld *world, const uint8_t *bytes, size_t length) {
  syn_buffer_clear(&world->note);
  syn_buffer_append(&world->note, bytes, length);
  return !world->note.failed;
}

const SynBuffer *syn_world_note(const SynWorld *world) {
  return &world->note;
}
