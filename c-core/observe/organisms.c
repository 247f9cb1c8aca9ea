// Births and deaths, as told by the world's hooks.
#include <stdlib.h>
#include <string.h>

#include "observe/contact.h"

const SynCounts *syn_world_counts(const SynWorld *world) {
  return &world->observer->counts;
}

// Counts a body as an organism. NULL when memory runs out.
static SynOrganism *enrol(SynWorld *world, SynBody *body, const SynBlueprint *blueprint,
                          SynGenome *like) {
  SynOrganism *organism = malloc(sizeof *organism);
  SynGenome *genome = organism ? syn_keep_genome(blueprint, like) : NULL;
  if (!genome) {
    free(organism);
    world->trouble = SYN_WORLD_NO_MEMORY;
    return NULL;
  }
  *organism = (SynOrganism){
      .genome = genome, .birth_tick = world->tick, .line = body->founder, .code = body->founder};
  body->organism = organism;
  world->observer->counts.population++;
  return organism;
}

// A founder, or a body that has built itself its first COMPUTER, is an organism without a birth.
void syn_observe_building(SynWorld *world, SynBody *body) {
  if (body->first_computer == SYN_NO_UNIT || body->organism) return;
  SynBlueprint blueprint = syn_body_blueprint(body);
  enrol(world, body, &blueprint, syn_founders(world->observer)[body->founder].genome);
}

static void note_birth(SynWorld *world, SynBody *child, SynBody *parent) {
  SynCounts *counts = &world->observer->counts;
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
    syn_inherit_marks(child, parent);
  }
  if (counts->births++ == 0) counts->first_birth_tick = world->tick;
  counts->exact_births += exact;
  if (syn_watches(world, parent) && world->watcher.born) {
    world->watcher.born(world->watcher.context, child, exact);
  }
}

// Wear ends most bodies. This names what is to blame, from the body as it last was.
static SynDeath cause_of_death(const SynWorld *world, const SynBody *body, SynHarm harm) {
  if (harm == SYN_HARM_HEAT) return SYN_DEATH_HEAT;
  if (harm == SYN_HARM_EATEN) return SYN_DEATH_EATEN;
  if (harm == SYN_HARM_SELF) return SYN_DEATH_SELF;
  const SynFounder *founder = &syn_founders(world->observer)[body->founder];
  if (world->laws.radiation > 0 && body->organism->children == 0 && !founder->random) {
    SynBlueprint now = syn_body_blueprint(body);
    if (syn_genotype(&now) != founder->genome->genotype) {
      return SYN_DEATH_MUTATED;
    }
  }
  return body->energy < syn_instructions[SYN_OP_UNIT_MEM_READ].cost ? SYN_DEATH_STARVED
                                                                    : SYN_DEATH_AGE;
}

uint64_t syn_death_count(const SynCounts *counts) {
  uint64_t total = 0;
  for (int cause = 0; cause < SYN_DEATH_COUNT; cause++) total += counts->deaths[cause];
  return total;
}

void syn_observe_leaving(SynWorld *world, SynBody *body) {
  if (body->organism) world->observer->counts.population--;
  syn_free_organism(body->organism);
  body->organism = NULL;
}

void syn_observe_dying(SynWorld *world, SynBody *body, SynHarm harm) {
  if (!body->organism) return;
  SynObserver *observer = world->observer;
  SynDeath cause = cause_of_death(world, body, harm);
  observer->recent_deaths[syn_death_count(&observer->counts) % SYN_RECENT_DEATHS] = (uint8_t)cause;
  observer->counts.deaths[cause]++;
  syn_observe_leaving(world, body);
}

void syn_observe_detachment(SynWorld *world, SynBody *child, SynBody *parent) {
  if (child->first_computer != SYN_NO_UNIT) note_birth(world, child, parent);
  if (parent->first_computer == SYN_NO_UNIT) syn_observe_dying(world, parent, SYN_HARM_SELF);
}

void syn_free_organism(SynOrganism *organism) {
  if (!organism) return;
  syn_release_genome(organism->genome);
  syn_release_genome(organism->parent_genome);
  while (organism->marks) {
    SynMarks *marks = organism->marks;
    organism->marks = marks->next;
    free(marks);
  }
  free(organism);
}
