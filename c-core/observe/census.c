// Counting the living: by line, by genotype, and their mean build.
#include <stdlib.h>

#include "observe/contact.h"

uint32_t syn_body_clock(const SynBody *body) {
  const uint8_t *parameters = body->units[body->first_computer].parameters;
  return parameters[0] * 1000u / parameters[2];
}

static void count_genotype(SynCensus *census, const SynBody *body) {
  uint64_t genotype = body->organism->genome->genotype;
  size_t place = (size_t)(genotype & (census->places - 1));
  while (census->genotypes[place].count > 0 && census->genotypes[place].genotype != genotype) {
    place = (place + 1) & (census->places - 1);
  }
  SynGenotypeCount *entry = &census->genotypes[place];
  if (entry->count++ == 0) {
    entry->genotype = genotype;
    entry->oldest = body;
    census->sample.genotypes++;
  }
  entry->in_line += body->organism->line == entry->oldest->organism->line;
  if (!entry->oldest_parent && body->organism->children > 0) entry->oldest_parent = body;
}

SynCensus syn_take_census(const SynWorld *world) {
  const SynCounts *counts = &world->observer->counts;
  uint64_t population = counts->population;
  SynCensus census = {.sample = {.tick = world->tick,
                                 .births = counts->births,
                                 .deaths = syn_death_count(counts),
                                 .detail = {.known = true,
                                            .exact_births = counts->exact_births,
                                            .foreign_writes = counts->foreign_writes,
                                            .has_order = world->laws.contact}}};
  if (population == 0) return census;
  size_t places = 2;
  while (places <= population + population / 4) places *= 2;
  census.genotypes = calloc(places, sizeof *census.genotypes);
  if (census.genotypes) census.places = places;

  SynSampleDetail *detail = &census.sample.detail;
  uint64_t clocks = 0, memories = 0, hulls = 0, assemblers = 0, disassemblers = 0;
  for (size_t i = 0; i < world->body_count; i++) {
    const SynBody *body = &world->bodies[i];
    if (!body->organism) continue;
    census.sample.lines[body->organism->line]++;
    clocks += syn_body_clock(body);
    memories += body->units[body->first_computer].computer.state->size;
    const SynBlueprint *build = &body->organism->genome->blueprint;
    hulls += build->hull;
    assemblers += build->assembler;
    disassemblers += build->disassembler;
    if (counts->foreign_writes > 0 || world->laws.contact)
      detail->infected += syn_world_running(world, body).infected;
    if (census.genotypes) count_genotype(&census, body);
  }
  census.sample.mean_clock = (uint32_t)(clocks / population);
  census.sample.mean_memory = (uint32_t)(memories * 1000 / population);
  if (detail->has_order) detail->order = syn_measure_likeness(world, false).order;
  detail->mean_hull = (uint32_t)(hulls * 1000 / population);
  detail->mean_assembler = (uint32_t)(assemblers * 1000 / population);
  detail->mean_disassembler = (uint32_t)(disassemblers * 1000 / population);

  // Simpson's reciprocal index: how many equally common genotypes would be as diverse.
  uint64_t squares = 0;
  for (size_t place = 0; census.genotypes && place < places; place++) {
    squares += (uint64_t)census.genotypes[place].count * census.genotypes[place].count;
  }
  if (squares > 0) census.sample.diversity = (uint32_t)(population * population * 1000 / squares);
  return census;
}

const SynBody *syn_world_dominant(const SynWorld *world) {
  SynCensus census = syn_take_census(world);
  const SynBody *dominant = NULL;
  uint32_t most = 0;
  for (size_t place = 0; place < census.places; place++) {
    const SynGenotypeCount *entry = &census.genotypes[place];
    if (!entry->oldest_parent || entry->count < most) continue;
    if (!dominant || entry->count > most || entry->oldest_parent < dominant) {
      dominant = entry->oldest_parent;
      most = entry->count;
    }
  }
  free(census.genotypes);
  return dominant ? syn_world_body(world, dominant->id) : syn_world_first_replicator(world);
}
