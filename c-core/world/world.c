// Making and freeing a world, its list of bodies, and placing founders.
#include <stdlib.h>
#include <string.h>

#include "util/random.h"
#include "world/state.h"

bool syn_allocate_fields(SynWorld *world) {
  size_t cells = syn_cell_count(world);
  world->energy = calloc(cells, sizeof(uint32_t));
  world->heat = calloc(cells, sizeof(uint32_t));
  world->spare_field = calloc(cells, sizeof(uint32_t));
  world->bucket_ends = calloc(cells / 4, sizeof(uint32_t));
  return world->energy && world->heat && world->spare_field && world->bucket_ends &&
         syn_reserve_bodies(world, 2);
}

SynWorld *syn_world_new(const SynLaws *laws, uint32_t seed) {
  for (int law = 0; law < SYN_LAW_COUNT; law++) {
    if (!syn_law_allows((SynLaw)law, laws->values[law])) return NULL;
  }
  SynWorld *world = calloc(1, sizeof *world);
  if (!world) return NULL;
  world->laws = *laws;
  world->random = syn_mix(seed);
  if (!syn_allocate_fields(world)) {
    syn_world_free(world);
    return NULL;
  }
  for (size_t cell = 0; cell < syn_cell_count(world); cell++) {
    world->energy[cell] = (uint32_t)laws->endowment * SYN_E;
    world->supplied += world->energy[cell];
  }
  return world;
}

SynWorld *syn_bench_new(const SynBlueprint *blueprint, bool bare) {
  SynLaws laws = syn_default_laws();
  laws.width = syn_laws[SYN_LAW_width].least;
  laws.height = syn_laws[SYN_LAW_height].least;
  SynWorld *world = syn_world_new(&laws, 0);
  if (!world) return NULL;
  world->bench = true;
  world->bare = bare;
  if (syn_world_place(world, syn_world_add_founder(world, blueprint, ""), 0, 0)) return world;
  syn_world_free(world);
  return NULL;
}

void syn_world_free(SynWorld *world) {
  if (!world) return;
  for (size_t i = 0; i < world->body_count; i++) syn_free_body(&world->bodies[i]);
  syn_free_observer(&world->observer);
  syn_buffer_free(&world->note);
  free(world->bodies);
  free(world->accounts);
  free(world->collision_room);
  free(world->energy);
  free(world->heat);
  free(world->spare_field);
  free(world->bucket_ends);
  free(world);
}

bool syn_reserve_bodies(SynWorld *world, size_t count) {
  if (count <= world->body_capacity) return true;
  size_t capacity = count + count / 4;
  void *room = realloc(world->collision_room, syn_collision_room(capacity));
  if (!room) return false;
  world->collision_room = room;
  size_t blocks = capacity / SYN_LANES + 1;  // at least one lane stays empty
  SynAccounts *accounts = realloc(world->accounts, blocks * sizeof *accounts);
  if (!accounts) return false;
  world->accounts = accounts;
  size_t used = (world->body_count + SYN_LANES - 1) / SYN_LANES;
  memset(accounts + used, 0, (blocks - used) * sizeof *accounts);
  SynBody *bodies = realloc(world->bodies, capacity * sizeof *bodies);
  if (!bodies) return false;
  world->bodies = bodies;
  world->body_capacity = capacity;
  return true;
}

SynBody *syn_append_body(SynWorld *world) {
  if (world->body_count >= SYN_MAX_BODIES || world->last_body_id == UINT32_MAX) {
    world->trouble = SYN_WORLD_FULL;
    return NULL;
  }
  if (!syn_reserve_bodies(world, world->body_count + 1)) {
    world->trouble = SYN_WORLD_NO_MEMORY;
    return NULL;
  }
  SynBody *body = &world->bodies[world->body_count++];
  *body = (SynBody){.id = ++world->last_body_id};
  return body;
}

SynBody *syn_find_body(const SynWorld *world, uint32_t id) {
  size_t low = 0, high = world->body_count;
  while (low < high) {
    size_t middle = (low + high) / 2;
    SynBody *body = &world->bodies[middle];
    if (body->id == id) return body->unit_count > 0 ? body : NULL;
    if (body->id < id) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return NULL;
}

void syn_close_gaps(SynWorld *world) {
  if (!world->has_gaps) return;
  world->has_gaps = false;
  size_t kept = 0;
  for (size_t i = 0; i < world->body_count; i++) {
    if (world->bodies[i].unit_count > 0) {
      syn_move_account(world, i, kept);
      world->bodies[kept++] = world->bodies[i];
    } else {
      syn_free_body(&world->bodies[i]);
    }
  }
  while (world->body_count > kept) syn_clear_account(world, --world->body_count);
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

uint32_t syn_world_place(SynWorld *world, int founder, int32_t x, int32_t y) {
  if (founder < 0 || founder >= syn_founder_count(&world->observer)) return 0;
  SynBody *body = syn_append_body(world);
  if (!body) return 0;
  if (!build_founder(world, body, &syn_founders(&world->observer)[founder].genome->blueprint)) {
    syn_free_body(body);
    world->body_count--;
    return 0;
  }
  if (x < 0) {
    x = (int32_t)syn_random_below(&world->random, (uint32_t)world->laws.width * SYN_CELL);
    y = (int32_t)syn_random_below(&world->random, (uint32_t)world->laws.height * SYN_CELL);
  }
  syn_put_body(world, body, x, y);
  syn_refresh(body);
  body->founder = (uint8_t)founder;
  body->energy = body->capacity;
  world->supplied += syn_held_by(body);
  syn_observe_arrival(world, body);
  return body->id;
}

bool syn_world_set_law(SynWorld *world, SynLaw law, int32_t value) {
  if (!syn_law_allows(law, value) || syn_laws[law].fixed) return false;
  world->laws.values[law] = value;
  return true;
}

void syn_world_watch(SynWorld *world, const SynWatcher *watcher) {
  SynBody *body = watcher ? syn_find_body(world, watcher->body) : NULL;
  if (body) syn_settle_account(world, body);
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

// Settling changes where the state is kept and not what it is, so these two count as reading.
const SynBody *syn_world_bodies(const SynWorld *world, size_t *count) {
  for (size_t i = 0; i < world->body_count; i++)
    syn_settle_account((SynWorld *)world, &world->bodies[i]);
  *count = world->body_count;
  return world->bodies;
}

const SynBody *syn_world_body(const SynWorld *world, uint32_t id) {
  SynBody *body = syn_find_body(world, id);
  if (body) syn_settle_account((SynWorld *)world, body);
  return body;
}

SynComputer *syn_world_edit(SynWorld *world, uint32_t body_id, uint32_t computer_id) {
  SynBody *body = syn_find_body(world, body_id);
  int slot = body ? syn_body_slot(body, computer_id) : SYN_NO_UNIT;
  if (slot == SYN_NO_UNIT || body->units[slot].kind != SYN_COMPUTER) return NULL;
  syn_settle_account(world, body);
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
