// A world as a host gets it: the physics, with observers listening and founders to place.
#include <stdlib.h>
#include <string.h>

#include "observe/contact.h"
#include "world/bodies.h"
#include "world/contact.h"
#include "world/fast_path.h"
#include "world/world.h"

SynWorld *syn_blank_world(void) {
  SynWorld *world = calloc(1, sizeof *world);
  SynObserver *observer = world ? calloc(1, sizeof *observer) : NULL;
  if (!observer) {
    free(world);
    return NULL;
  }
  world->observer = observer;
  world->hooks = (SynHooks){.built = syn_observe_building,
                            .detached = syn_observe_detachment,
                            .dying = syn_observe_dying,
                            .shelved = syn_observe_leaving,
                            .written = syn_observe_write,
                            .round_ended = syn_observe_round,
                            .instructions = &observer->counts.instructions};
  return world;
}

SynWorld *syn_world_new(const SynLaws *laws, uint32_t seed) {
  SynWorld *world = syn_blank_world();
  if (world && syn_start_world(world, laws, seed) && syn_attach_fast_path(world)) return world;
  syn_world_free(world);
  return NULL;
}

SynWorld *syn_bench_new(const SynBlueprint *blueprint, bool bare) {
  SynLaws laws = syn_default_laws();
  laws.width = syn_laws[SYN_LAW_width].least;
  laws.height = syn_laws[SYN_LAW_height].least;
  SynWorld *world = syn_blank_world();
  if (!world) return NULL;
  world->bench = true;
  world->bare = bare;
  if (syn_start_world(world, &laws, 0) &&
      syn_world_place(world, syn_world_add_founder(world, blueprint, ""), 0, 0))
    return world;
  syn_world_free(world);
  return NULL;
}

static void free_observer(SynObserver *observer) {
  for (int i = 0; i < syn_founder_count(observer); i++) {
    syn_release_genome(syn_founders(observer)[i].genome);
  }
  for (int i = 0; i < syn_branch_count(observer); i++) {
    syn_release_genome(syn_branch(observer, SYN_MAX_FOUNDERS + i)->genome);
  }
  syn_buffer_free(&observer->founders);
  syn_buffer_free(&observer->branches);
  syn_buffer_free(&observer->samples);
  free(observer);
}

void syn_world_free(SynWorld *world) {
  if (!world) return;
  for (size_t i = 0; i < world->body_count; i++) syn_free_organism(world->bodies[i].organism);
  free_observer(world->observer);
  syn_free_physics(world);
  free(world);
}

int syn_world_founder_count(const SynWorld *world) {
  return syn_founder_count(world->observer);
}

int syn_world_add_founder(SynWorld *world, const SynBlueprint *blueprint, const char *name) {
  SynObserver *observer = world->observer;
  int number = syn_founder_count(observer);
  if (number == SYN_MAX_FOUNDERS || !syn_blueprint_is_valid(blueprint)) return -1;
  SynGenome *genome = syn_keep_genome(blueprint, NULL);
  SynFounder *founder = genome ? syn_buffer_extend(&observer->founders, sizeof *founder) : NULL;
  if (!founder) {
    syn_release_genome(genome);
    return -1;
  }
  founder->genome = genome;
  size_t length = strlen(name);
  if (length > SYN_MAX_NAME) {
    length = SYN_MAX_NAME;
    while (length > 0 && (name[length] & 0xC0) == 0x80) length--;  // not inside a character
  }
  memcpy(founder->name, name, length);
  return number;
}

static uint32_t place(SynWorld *world, int founder, bool random, int32_t x, int32_t y) {
  if (founder < 0 || founder >= syn_founder_count(world->observer)) return 0;
  const SynBlueprint *blueprint = &syn_founders(world->observer)[founder].genome->blueprint;
  syn_founders(world->observer)[founder].random |= random;
  return syn_place_body(world, blueprint, founder, random, x, y);
}

uint32_t syn_world_place(SynWorld *world, int founder, int32_t x, int32_t y) {
  return place(world, founder, false, x, y);
}

uint32_t syn_world_place_random(SynWorld *world, int founder, int32_t x, int32_t y) {
  return place(world, founder, true, x, y);
}

uint32_t syn_bench_add_neighbour(SynWorld *bench, const SynBlueprint *blueprint) {
  if (!bench->bench || bench->bare || bench->body_count != 1) return 0;
  uint32_t id = syn_world_place(bench, syn_world_add_founder(bench, blueprint, ""), 0, 0);
  if (!id) return 0;
  syn_world_set_law(bench, SYN_LAW_contact, 1);
  syn_link_pair(bench, syn_find_body(bench, id), &bench->bodies[0]);
  return id;
}
