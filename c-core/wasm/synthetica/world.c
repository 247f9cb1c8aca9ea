#include <string.h>

#include "synthetica/assembly.h"
#include "wasm/exports.h"

static SynLoadResult last_load;
static SynSaving saving;

// Saving then needs no new memory, even after the world has used it all.
static SynWorld *with_room_to_save(SynWorld *world) {
  if (world && syn_buffer_extend(begin_reply(), SYN_SAVE_PIECE)) return world;
  syn_world_free(world);
  return NULL;
}

void EXPORT(world_rules)(void) {
  syn_describe_world_rules(begin_reply());
}

// `values` holds an int32 for each law.
SynWorld *EXPORT(world_new)(const uint8_t *values, size_t length, uint32_t seed) {
  SynLaws laws;
  if (length != sizeof laws) return NULL;
  memcpy(&laws, values, length);
  return with_room_to_save(syn_world_new(&laws, seed));
}

SynWorld *EXPORT(world_load)(const uint8_t *bytes, size_t length) {
  SynWorld *world;
  last_load = syn_world_load(bytes, length, &world);
  return with_room_to_save(world);
}

SynLoadResult EXPORT(world_load_result)(void) {
  return last_load;
}

void EXPORT(world_free)(SynWorld *world) {
  syn_world_free(world);
}

// `allocate` leaves room after the name for its end.
int EXPORT(world_add_founder)(SynWorld *world, const uint8_t *bytes, size_t length,
                              const char *settings, size_t settings_length, char *name,
                              size_t name_length) {
  SynImage image = syn_image(bytes, length, settings, settings_length);
  SynBlueprint blueprint;
  bool valid = !image.bytes.failed && syn_image_to_blueprint(&image, &blueprint);
  syn_image_free(&image);
  name[name_length] = 0;
  return valid ? syn_world_add_founder(world, &blueprint, name) : -1;
}

uint32_t EXPORT(world_place)(SynWorld *world, int founder, int32_t x, int32_t y) {
  return syn_world_place(world, founder, x, y);
}

uint32_t EXPORT(world_place_random)(SynWorld *world, int founder, int32_t x, int32_t y) {
  return syn_world_place_random(world, founder, x, y);
}

bool EXPORT(world_set_law)(SynWorld *world, SynLaw law, int32_t value) {
  return syn_world_set_law(world, law, value);
}

SynWorldStop EXPORT(world_run)(SynWorld *world, uint32_t ticks, unsigned until) {
  return syn_world_run(world, ticks, until);
}

double EXPORT(world_tick)(const SynWorld *world) {
  return (double)syn_world_tick(world);
}

uint32_t EXPORT(world_population)(const SynWorld *world) {
  return syn_world_counts(world)->population;
}

size_t EXPORT(world_body_count)(const SynWorld *world) {
  return syn_world_body_count(world);
}

uint32_t EXPORT(world_capacity)(void) {
  return SYN_MAX_BODIES;
}

int EXPORT(world_founder_count)(const SynWorld *world) {
  return syn_world_founder_count(world);
}

uint32_t EXPORT(world_dominant)(const SynWorld *world) {
  const SynBody *body = syn_world_dominant(world);
  return body ? body->id : 0;
}

void EXPORT(world_summary)(const SynWorld *world) {
  syn_describe_world(world, begin_reply());
}

void EXPORT(world_audit)(const SynWorld *world) {
  syn_describe_audit(world, begin_reply());
}

void EXPORT(world_history)(const SynWorld *world) {
  syn_describe_history(world, begin_reply());
}

void EXPORT(world_organism)(const SynWorld *world, uint32_t body_id) {
  syn_describe_organism(world, body_id, begin_reply());
}

void EXPORT(world_line_genome)(const SynWorld *world, uint32_t line_id) {
  syn_describe_line_genome(world, line_id, begin_reply());
}

void EXPORT(world_bodies)(const SynWorld *world) {
  syn_pack_bodies(world, begin_reply());
}

void EXPORT(world_units)(const SynWorld *world, int32_t x, int32_t y, int32_t width,
                         int32_t height) {
  syn_pack_units(world, x, y, width, height, begin_reply());
}

void EXPORT(world_fields)(const SynWorld *world) {
  syn_pack_fields(world, begin_reply());
}

bool EXPORT(world_set_note)(SynWorld *world, const uint8_t *bytes, size_t length) {
  return syn_world_set_note(world, bytes, length);
}

void EXPORT(world_note)(const SynWorld *world) {
  const SynBuffer *note = syn_world_note(world);
  syn_buffer_append(begin_reply(), note->data, note->length);
}

// Replies with the next piece; after the last, with nothing.
void EXPORT(world_save_piece)(const SynWorld *world, bool first) {
  static bool more;
  SynBuffer *reply = begin_reply();
  if (first) saving = (SynSaving){0};
  if (first || more) more = syn_world_save_piece(world, &saving, reply);
}
