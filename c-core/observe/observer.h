// What the observers keep, and the events that the world tells them of. When memory runs out they
// miss a note rather than hold the world up.
#ifndef SYN_OBSERVE_OBSERVER_H
#define SYN_OBSERVE_OBSERVER_H

#include "synthetica/observe.h"

enum {
  // Lines 0 to SYN_MAX_FOUNDERS - 1 are the founders' own; the rest are branches.
  SYN_MAX_LINES = 192,
  SYN_MAX_BRANCHES = SYN_MAX_LINES - SYN_MAX_FOUNDERS,
  SYN_MAX_SAMPLES = 512,
  SYN_FIRST_SAMPLE_PERIOD = 128,
  SYN_RECENT_DEATHS = 32,
};

typedef struct {
  SynGenome *genome;
  char name[SYN_MAX_NAME + 1];
} SynFounder;

// A line of descent that began when a new genotype became common.
typedef struct {
  uint64_t genotype, tick;
  uint32_t serial;  // from 1, and never reused, as its place in the list is
  uint8_t parent, founder;
} SynBranch;

// Means and diversity are in thousandths.
typedef struct {
  uint64_t tick, births, deaths;
  uint32_t mean_clock, mean_memory, genotypes, diversity;
  uint32_t lines[SYN_MAX_LINES];
} SynSample;

typedef struct {
  SynCounts counts;
  SynBuffer founders, branches, samples;
  uint32_t last_serial;
  uint8_t halvings;  // of the history, each of which doubles the time between samples
  uint8_t recent_deaths[SYN_RECENT_DEATHS];
} SynObserver;

static inline SynFounder *syn_founders(const SynObserver *observer) {
  return SYN_ITEMS(&observer->founders, SynFounder);
}

static inline int syn_founder_count(const SynObserver *observer) {
  return (int)SYN_COUNT(&observer->founders, SynFounder);
}

static inline int syn_branch_count(const SynObserver *observer) {
  return (int)SYN_COUNT(&observer->branches, SynBranch);
}

static inline SynBranch *syn_branch(const SynObserver *observer, int line) {
  return &SYN_ITEMS(&observer->branches, SynBranch)[line - SYN_MAX_FOUNDERS];
}

// A line's place in the list is reused; this never is.
static inline uint32_t syn_line_id(const SynObserver *observer, int line) {
  return line < SYN_MAX_FOUNDERS ? (uint32_t)line
                                 : SYN_MAX_FOUNDERS - 1 + syn_branch(observer, line)->serial;
}

// genome.c
bool syn_same_blueprint(const SynBlueprint *a, const SynBlueprint *b);
// Shares `like`, which may be NULL, if it is the same. NULL when memory runs out.
SynGenome *syn_keep_genome(const SynBlueprint *blueprint, SynGenome *like);
void syn_release_genome(SynGenome *genome);

// organisms.c. An arrival is a founder, or a body that has built itself its first COMPUTER.
void syn_observe_arrival(SynWorld *world, SynBody *body);
void syn_observe_birth(SynWorld *world, SynBody *child, SynBody *parent);
// Asked while the body is still whole: what would be to blame if it died of `cause` now.
SynDeath syn_explain_death(const SynWorld *world, const SynBody *body, SynDeath cause);
void syn_observe_death(SynWorld *world, SynBody *body, SynDeath cause);
uint64_t syn_death_count(const SynCounts *counts);
void syn_free_organism(SynOrganism *organism);
void syn_free_observer(SynObserver *observer);

// census.c
typedef struct {
  uint64_t genotype;
  uint32_t count;    // 0 in an empty place
  uint32_t in_line;  // how many are in the line of the oldest
  const SynBody *oldest, *oldest_parent;
} SynGenotypeCount;

typedef struct {
  SynSample sample;
  SynGenotypeCount *genotypes;  // a hash table; the caller frees it
  size_t places;
} SynCensus;

// Without memory for the table, it counts no genotypes.
SynCensus syn_take_census(const SynWorld *world);
// In thousandths.
uint32_t syn_body_clock(const SynBody *body);

// lineage.c
bool syn_is_line_of(const SynObserver *observer, int line, int founder);
void syn_observe_round(SynWorld *world);

#endif
