// What the observers keep, and the events that the world tells them of. When memory runs out they
// miss a note rather than hold the world up.
#ifndef SYN_OBSERVE_OBSERVER_H
#define SYN_OBSERVE_OBSERVER_H

#include "synthetica/observe.h"
#include "world/state.h"

enum {
  // Lines 0 to SYN_MAX_FOUNDERS - 1 are the founders' own; the rest are branches.
  SYN_MAX_LINES = 192,
  SYN_MAX_BRANCHES = SYN_MAX_LINES - SYN_MAX_FOUNDERS,
  SYN_MAX_SAMPLES = 512,
  SYN_FIRST_SAMPLE_PERIOD = 128,
  SYN_RECENT_DEATHS = 32,
};

typedef struct {
  SynGenome *genome;            // what each copy is built from
  char name[SYN_MAX_NAME + 1];  // the host's, in UTF-8
  bool random;                  // copies have been placed with random memory
  bool tried, contagious;       // whether it has been tried for copying itself into others, and did
} SynFounder;

// A line of descent that began when a new genotype became common.
typedef struct {
  uint64_t genotype, tick;  // that began it, and when
  uint32_t serial;          // from 1, and never reused, as its place in the list is
  uint8_t parent, founder;  // the lines that it left, and that it began from
  SynGenome *genome;        // of its first member; NULL if it came from a file of version 1
} SynBranch;

// What a sample has that version 1 of the saved format lacks.
typedef struct {
  bool known;                                             // if not, the rest is 0
  uint32_t mean_hull, mean_assembler, mean_disassembler;  // in thousandths
  uint64_t exact_births, foreign_writes;                  // the totals by then
  uint32_t infected;                                      // organisms, carriers included
  bool has_order;                                         // it is measured only under `contact`
  uint32_t order;                                         // in thousandths
} SynSampleDetail;

// One moment of the history.
typedef struct {
  uint64_t tick, births, deaths;     // when, and the totals by then
  uint32_t mean_clock, mean_memory;  // in thousandths
  uint32_t genotypes;                // how many are alive
  uint32_t diversity;                // Simpson's reciprocal index, in thousandths
  SynSampleDetail detail;            // the rest of its figures
  uint32_t lines[SYN_MAX_LINES];     // the population of each
} SynSample;

typedef struct SynObserver {
  SynCounts counts;                       // what hosts read
  SynBuffer founders, branches, samples;  // of SynFounder, SynBranch and SynSample
  uint32_t last_serial;                   // of the newest branch
  uint8_t halvings;  // of the history, each of which doubles the time between samples
  uint8_t recent_deaths[SYN_RECENT_DEATHS];  // a ring of SynDeath, to explain an extinction
  uint32_t life_body;                        // id of the body in which life was found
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

// organisms.c. The first four are the world's hooks (world/events.h).
void syn_observe_building(SynWorld *world, SynBody *body);
void syn_observe_detachment(SynWorld *world, SynBody *child, SynBody *parent);
void syn_observe_dying(SynWorld *world, SynBody *body, SynHarm harm);
void syn_observe_leaving(SynWorld *world, SynBody *body);
uint64_t syn_death_count(const SynCounts *counts);
void syn_free_organism(SynOrganism *organism);

// worlds.c. All zeros but for its observers, or NULL. syn_world_free takes it as it is.
SynWorld *syn_blank_world(void);

// census.c
typedef struct {
  uint64_t genotype;                      // the key
  uint32_t count;                         // 0 in an empty place
  uint32_t in_line;                       // how many are in the line of the oldest
  const SynBody *oldest, *oldest_parent;  // that have it; the second is NULL if none has a child
} SynGenotypeCount;

typedef struct {
  SynSample sample;             // of this moment
  SynGenotypeCount *genotypes;  // a hash table; the caller frees it
  size_t places;                // in that table: a power of two, or 0
} SynCensus;

// Without memory for the table, it counts no genotypes.
SynCensus syn_take_census(const SynWorld *world);
// In thousandths.
uint32_t syn_body_clock(const SynBody *body);

// describe.c. As 16 hex digits, since JavaScript's numbers are too narrow.
void syn_json_hash(SynBuffer *json, const char *key, uint64_t hash);
// For a tick or an id, where 0 means none: null.
void syn_json_unless_zero(SynBuffer *json, const char *key, uint64_t value);

// lineage.c
// Whether the line exists, and descends from that founder.
bool syn_is_line_of(const SynObserver *observer, int line, int founder);
// The world's hook: looks for life, takes a sample when one is due, and starts lines.
void syn_observe_round(SynWorld *world);

#endif
