// Founders, births and deaths.
#include <stdlib.h>
#include <string.h>

#include "world/state.h"

const SynCounts *syn_world_counts(const SynWorld *world) {
  return &world->observer.counts;
}

int syn_world_founder_count(const SynWorld *world) {
  return syn_founder_count(&world->observer);
}

int syn_world_add_founder(SynWorld *world, const SynBlueprint *blueprint, const char *name) {
  SynObserver *observer = &world->observer;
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

static SynOrganism *enrol(SynWorld *world, SynBody *body, const SynBlueprint *blueprint,
                          SynGenome *like) {
  SynOrganism *organism = malloc(sizeof *organism);
  SynGenome *genome = organism ? syn_keep_genome(blueprint, like) : NULL;
  if (!genome) {
    free(organism);
    world->trouble = SYN_WORLD_NO_MEMORY;
    return NULL;
  }
  *organism = (SynOrganism){.genome = genome, .birth_tick = world->tick, .line = body->founder};
  body->organism = organism;
  world->observer.counts.population++;
  return organism;
}

void syn_observe_arrival(SynWorld *world, SynBody *body) {
  SynBlueprint blueprint = syn_body_blueprint(body);
  enrol(world, body, &blueprint, syn_founders(&world->observer)[body->founder].genome);
}

void syn_observe_birth(SynWorld *world, SynBody *child, SynBody *parent) {
  SynCounts *counts = &world->observer.counts;
  SynOrganism *elder = parent->organism;
  SynBlueprint blueprint = syn_body_blueprint(child);
  SynOrganism *newborn = enrol(world, child, &blueprint, elder ? elder->genome : NULL);
  bool exact = false;
  if (elder) {
    const SynBlueprint *original = &elder->genome->blueprint;
    exact = blueprint.size == original->size &&
            memcmp(blueprint.memory, original->memory, blueprint.size) == 0;
    elder->children++;
  }
  if (elder && newborn) {
    newborn->parent = parent->id;
    newborn->parent_genome = elder->genome;
    elder->genome->references++;
    newborn->line = elder->line;
    newborn->generation = elder->generation + 1;
    if (newborn->generation > counts->max_generation) counts->max_generation = newborn->generation;
  }
  if (counts->births++ == 0) counts->first_birth_tick = world->tick;
  counts->exact_births += exact;
  if (world->watcher.body == parent->id && world->watcher.born) {
    world->watcher.born(world->watcher.context, child, exact);
  }
}

SynDeath syn_explain_death(const SynWorld *world, const SynBody *body, SynDeath cause) {
  if (cause != SYN_DEATH_AGE || !body->organism) return cause;
  if (world->laws.radiation > 0 && body->organism->children == 0) {
    SynBlueprint now = syn_body_blueprint(body);
    if (syn_genotype(&now) != syn_founders(&world->observer)[body->founder].genome->genotype) {
      return SYN_DEATH_MUTATED;
    }
  }
  return body->energy < syn_instructions[SYN_OP_UNIT_MEM_READ].cost ? SYN_DEATH_STARVED : cause;
}

uint64_t syn_death_count(const SynCounts *counts) {
  uint64_t total = 0;
  for (int cause = 0; cause < SYN_DEATH_COUNT; cause++) total += counts->deaths[cause];
  return total;
}

void syn_observe_death(SynWorld *world, SynBody *body, SynDeath cause) {
  SynObserver *observer = &world->observer;
  observer->recent_deaths[syn_death_count(&observer->counts) % SYN_RECENT_DEATHS] = (uint8_t)cause;
  observer->counts.deaths[cause]++;
  observer->counts.population--;
  syn_free_organism(body->organism);
  body->organism = NULL;
}

void syn_free_organism(SynOrganism *organism) {
  if (!organism) return;
  syn_release_genome(organism->genome);
  syn_release_genome(organism->parent_genome);
  free(organism);
}

void syn_free_observer(SynObserver *observer) {
  for (int i = 0; i < syn_founder_count(observer); i++) {
    syn_release_genome(syn_founders(observer)[i].genome);
  }
  syn_buffer_free(&observer->founders);
  syn_buffer_free(&observer->branches);
  syn_buffer_free(&observer->samples);
}
