// The exports behind web/bridge/world/world.ts and follower.ts, but for those of saved files.
#include "guests/genevol/world.h"

#include <string.h>

#include "synthetica/json.h"
#include "wasm/exports.h"

void EXPORT(world_rules)(void) {
  syn_genevol_rules(begin_reply());
}

// `values` holds an int32 for each law.
GenevolWorld *EXPORT(world_new)(const uint8_t *values, size_t length, uint32_t seed) {
  int32_t sides[2];
  if (length != sizeof sides) return NULL;
  memcpy(sides, values, length);
  return syn_genevol_world_new(sides[0], sides[1], seed);
}

void EXPORT(world_free)(GenevolWorld *world) {
  syn_genevol_world_free(world);
}

int EXPORT(world_add_founder)(GenevolWorld *world, const uint8_t *bytes, size_t length,
                              const char *settings, size_t settings_length, const char *name,
                              size_t name_length) {
  SynImage image = syn_image(bytes, length, settings, settings_length);
  int tribe = syn_genevol_add_tribe(world, &image, name, name_length);
  syn_image_free(&image);
  return tribe;
}

uint32_t EXPORT(world_place)(GenevolWorld *world, int tribe, int32_t x, int32_t y) {
  return syn_genevol_place(world, tribe, x, y);
}

// Both of its laws are fixed.
bool EXPORT(world_set_law)(void) {
  return false;
}

SynWorldStop EXPORT(world_run)(GenevolWorld *world, uint32_t ticks, unsigned until) {
  return syn_genevol_run(world, ticks, until);
}

double EXPORT(world_tick)(const GenevolWorld *world) {
  return (double)world->grid->tick;
}

uint32_t EXPORT(world_population)(const GenevolWorld *world) {
  return world->grid->population;
}

uint32_t EXPORT(world_body_count)(const GenevolWorld *world) {
  return world->grid->population;
}

uint32_t EXPORT(world_capacity)(const GenevolWorld *world) {
  return syn_grid_cell_count(world->grid);
}

int EXPORT(world_founder_count)(const GenevolWorld *world) {
  return world->tribe_count;
}

uint32_t EXPORT(world_dominant)(const GenevolWorld *world) {
  Census census;
  return syn_genevol_census(world->grid, &census) ? census.dominant : 0;
}

void EXPORT(world_summary)(const GenevolWorld *world) {
  syn_genevol_summary(world, begin_reply());
}

void EXPORT(world_audit)(const GenevolWorld *world) {
  syn_genevol_audit(world, begin_reply());
}

void EXPORT(world_history)(const GenevolWorld *world) {
  syn_genevol_history(world, begin_reply());
}

void EXPORT(world_organism)(const GenevolWorld *world, uint32_t id) {
  syn_genevol_organism(world, id, begin_reply());
}

void EXPORT(world_bodies)(const GenevolWorld *world) {
  syn_genevol_pack(world, begin_reply());
}

// Descent is not tracked, individuals have no units, and the grid has no fields.
void EXPORT(world_line_genome)(void) {
  syn_json_null(begin_reply(), NULL);
}

void EXPORT(world_units)(void) {
  begin_reply();
}

void EXPORT(world_fields)(void) {
  begin_reply();
}

Follower *EXPORT(follower_new)(GenevolWorld *world, uint32_t id) {
  return syn_genevol_follow(world, id);
}

void EXPORT(follower_free)(Follower *follower) {
  syn_genevol_unfollow(follower);
}

SynWorldStop EXPORT(follower_step)(Follower *follower, uint32_t most_ticks) {
  return syn_genevol_follower_step(follower, most_ticks);
}

void EXPORT(follower_snapshot)(const Follower *follower) {
  syn_genevol_follower_snapshot(follower, begin_reply());
}
