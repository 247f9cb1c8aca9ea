// One organism, its infection, and a line's genome as JSON.
#include "observe/contact.h"
#include "synthetica/assembly.h"
#include "synthetica/json.h"

static void put_blueprint(SynBuffer *json, const char *key, const SynBlueprint *blueprint) {
  SynImage image = syn_image_from_blueprint(blueprint);
  syn_json_object(json, key);
  syn_json_bytes(json, "bytes", blueprint->memory, blueprint->size);
  syn_image_settings_json(&image, json, "settings");
  syn_json_end_object(json);
  syn_image_free(&image);
}

static void put_genome(SynBuffer *json, const char *key, const SynGenome *genome) {
  if (genome) {
    put_blueprint(json, key, &genome->blueprint);
  } else {
    syn_json_null(json, key);
  }
}

void syn_describe_line_genome(const SynWorld *world, uint32_t line_id, SynBuffer *json) {
  const SynObserver *observer = world->observer;
  const SynGenome *genome = line_id < (uint32_t)syn_founder_count(observer)
                                ? syn_founders(observer)[line_id].genome
                                : NULL;
  for (int line = SYN_MAX_FOUNDERS; line < SYN_MAX_FOUNDERS + syn_branch_count(observer); line++) {
    if (syn_line_id(observer, line) == line_id) genome = syn_branch(observer, line)->genome;
  }
  put_genome(json, NULL, genome);
}

void syn_describe_organism(const SynWorld *world, uint32_t body_id, SynBuffer *json) {
  const SynBody *body = syn_world_body(world, body_id);
  if (!body || !body->organism) {
    syn_json_null(json, NULL);
    return;
  }
  const SynOrganism *organism = body->organism;
  syn_json_object(json, NULL);
  syn_json_int(json, "id", body->id);
  syn_json_int(json, "founder", body->founder);
  syn_json_int(json, "line", syn_line_id(world->observer, organism->line));
  syn_json_int(json, "parent", organism->parent);
  syn_json_int(json, "generation", organism->generation);
  syn_json_int(json, "birthTick", (int64_t)organism->birth_tick);
  syn_json_int(json, "children", organism->children);
  syn_json_hash(json, "genotype", organism->genome->genotype);
  put_genome(json, "genome", organism->genome);
  put_genome(json, "parentGenome", organism->parent_genome);
  // A random founder's source gives only its body.
  const SynFounder *founder = &syn_founders(world->observer)[body->founder];
  bool is_own_founder = founder->random && !organism->parent;
  put_genome(json, "founderGenome", is_own_founder ? organism->genome : founder->genome);
  syn_json_end_object(json);
}

void syn_describe_present_genome(const SynWorld *world, uint32_t body_id, SynBuffer *json) {
  const SynBody *body = syn_world_body(world, body_id);
  if (!body || body->first_computer == SYN_NO_UNIT) {
    syn_json_null(json, NULL);
    return;
  }
  SynBlueprint now = syn_body_blueprint(body);
  put_blueprint(json, NULL, &now);
}

void syn_describe_infection(const SynWorld *world, uint32_t body_id, SynBuffer *json) {
  const SynBody *body = syn_world_body(world, body_id);
  if (!body || !body->organism ||
      !(world->laws.contact || world->observer->counts.foreign_writes > 0)) {
    syn_json_null(json, NULL);
    return;
  }
  SynRunning running = syn_world_running(world, body);
  const SynUnit *unit = syn_oldest_computer(body);
  const SynMarks *marks = syn_marks_of(body->organism, unit);
  syn_json_object(json, NULL);
  syn_json_int(json, "code", running.code);
  syn_json_bool(json, "infected", running.infected);
  syn_json_bool(json, "carrier", running.carrier);
  syn_json_bool(json, "stalled", marks && unit->computer.first_tick > world->tick);
  syn_json_unless_zero(json, "link", syn_world_link(world, body));
  syn_json_array(json, "writers");
  for (int address = 0; address < unit->computer.state->size; address++) {
    syn_json_unless_zero(json, NULL, syn_world_writer(world, body, address));
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}
