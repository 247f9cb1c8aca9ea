// The history and the lines of descent, both of bounded size. A genotype that becomes common
// starts a line, to which its descendants belong until one of them starts another. When the lines
// run out, the least of the extinct ones is folded into its parent; when the samples do, every
// other one is dropped.
#include <stdlib.h>

#include "observe/contact.h"

enum { FEWEST_FOR_A_LINE = 8, PERCENT_FOR_A_LINE = 2 };

bool syn_is_line_of(const SynObserver *observer, int line, int founder) {
  if (line < SYN_MAX_FOUNDERS) return line == founder && founder < syn_founder_count(observer);
  return line - SYN_MAX_FOUNDERS < syn_branch_count(observer) &&
         syn_branch(observer, line)->founder == founder;
}

static bool has_line(const SynObserver *observer, uint64_t genotype, int founder) {
  for (int i = 0; i < syn_branch_count(observer); i++) {
    const SynBranch *branch = syn_branch(observer, SYN_MAX_FOUNDERS + i);
    if (branch->genotype == genotype && branch->founder == founder) return true;
  }
  return syn_founders(observer)[founder].genome->genotype == genotype;
}

static int least_extinct_line(const SynObserver *observer, const SynSample *now) {
  const SynSample *samples = SYN_ITEMS(&observer->samples, SynSample);
  uint64_t least_weight = UINT64_MAX;
  int least = -1;
  for (int line = SYN_MAX_FOUNDERS; line < SYN_MAX_LINES; line++) {
    if (now->lines[line] > 0) continue;
    uint64_t weight = 0;
    for (size_t i = 0; i < SYN_COUNT(&observer->samples, SynSample); i++) {
      weight += samples[i].lines[line];
    }
    if (weight < least_weight) {
      least_weight = weight;
      least = line;
    }
  }
  return least;
}

static void fold_into_parent(SynObserver *observer, int line) {
  uint8_t parent = syn_branch(observer, line)->parent;
  SynSample *samples = SYN_ITEMS(&observer->samples, SynSample);
  for (size_t i = 0; i < SYN_COUNT(&observer->samples, SynSample); i++) {
    samples[i].lines[parent] += samples[i].lines[line];
    samples[i].lines[line] = 0;
  }
  for (int other = SYN_MAX_FOUNDERS; other < SYN_MAX_LINES; other++) {
    if (syn_branch(observer, other)->parent == line) syn_branch(observer, other)->parent = parent;
  }
}

// -1 if every line is alive.
static int free_line(SynObserver *observer, const SynSample *now) {
  int count = syn_branch_count(observer);
  if (count < SYN_MAX_BRANCHES) {
    return syn_buffer_extend(&observer->branches, sizeof(SynBranch)) ? SYN_MAX_FOUNDERS + count
                                                                     : -1;
  }
  int line = least_extinct_line(observer, now);
  if (line >= 0) fold_into_parent(observer, line);
  return line;
}

static void start_line(SynWorld *world, const SynGenotypeCount *genotype, SynSample *now) {
  SynObserver *observer = world->observer;
  int line = free_line(observer, now);
  if (line < 0) return;
  uint8_t parent = genotype->oldest->organism->line;
  SynBranch *branch = syn_branch(observer, line);
  syn_release_genome(branch->genome);
  *branch = (SynBranch){.genotype = genotype->genotype,
                        .tick = world->tick,
                        .serial = ++observer->last_serial,
                        .parent = parent,
                        .founder = genotype->oldest->founder,
                        .genome = genotype->oldest->organism->genome};
  branch->genome->references++;
  for (size_t i = 0; i < world->body_count; i++) {
    SynOrganism *organism = world->bodies[i].organism;
    if (organism && organism->line == parent && organism->genome->genotype == genotype->genotype) {
      organism->line = (uint8_t)line;
    }
  }
  now->lines[parent] -= genotype->in_line;
  now->lines[line] = genotype->in_line;
}

static void halve_history(SynObserver *observer) {
  SynSample *samples = SYN_ITEMS(&observer->samples, SynSample);
  for (int i = 0; i < SYN_MAX_SAMPLES / 2; i++) samples[i] = samples[2 * i + 1];
  observer->samples.length /= 2;
  observer->halvings++;
}

void syn_observe_round(SynWorld *world) {
  SynObserver *observer = world->observer;
  if (world->laws.contact && world->tick % SYN_FIRST_SAMPLE_PERIOD == 0) syn_look_for_life(world);
  if (world->tick % ((uint64_t)SYN_FIRST_SAMPLE_PERIOD << observer->halvings) != 0) return;
  SynCensus census = syn_take_census(world);
  for (size_t place = 0; place < census.places; place++) {
    const SynGenotypeCount *entry = &census.genotypes[place];
    if (entry->in_line >= FEWEST_FOR_A_LINE &&
        entry->in_line * 100 >= observer->counts.population * PERCENT_FOR_A_LINE &&
        !has_line(observer, entry->genotype, entry->oldest->founder)) {
      start_line(world, entry, &census.sample);
    }
  }
  free(census.genotypes);
  SYN_PUSH(&observer->samples, census.sample);
  if (SYN_COUNT(&observer->samples, SynSample) == SYN_MAX_SAMPLES) halve_history(observer);
}
