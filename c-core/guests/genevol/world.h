// A tournament: tribes on a grid, with the history and the reports that a host shows. It answers
// as Synthetica's world does (synthetica/world.h and observe.h), so one bridge serves both. There
// a tick is a round, a founder a tribe, and memory the length of a genome.
#ifndef SYN_GENEVOL_WORLD_H
#define SYN_GENEVOL_WORLD_H

#include "guests/genevol/subject.h"
#include "synthetica/trace.h"

enum {
  GENEVOL_MAX_TRIBES = 64,
  GENEVOL_LEAST_SIDE = 4,
  GENEVOL_MOST_SIDE = 256,
  GENEVOL_CELL = 2,  // positions count half cells, so that a centre is a whole number
};

typedef struct {
  Genome genome;   // that its founders start with
  SynBuffer name;  // the host's
} Tribe;

// Means and diversity are in thousandths.
typedef struct {
  uint64_t tick, births, deaths;  // when, and the totals by then
  uint32_t population, mean_vitality, mean_length, genotypes, diversity;
  uint32_t dominant;  // the oldest parent of the commonest genotype that has one, or 0
  uint32_t tribes[GENEVOL_MAX_TRIBES];  // the population of each
} Census;

typedef struct Follower Follower;

typedef struct {
  Grid *grid;
  Tribe tribes[GENEVOL_MAX_TRIBES];  // by sign - 1
  int tribe_count;                   // in use
  SynBuffer history;                 // of Census
  uint64_t sample_period;            // ticks between entries of the history
  Follower *follower;                // or NULL
} GenevolWorld;

// NULL if a side is out of range or memory runs out.
GenevolWorld *syn_genevol_world_new(int32_t width, int32_t height, uint64_t seed);
void syn_genevol_world_free(GenevolWorld *world);
// The tribe's number, from 0; or -1.
int syn_genevol_add_tribe(GenevolWorld *world, const SynImage *image, const char *name,
                          size_t name_length);
// In the empty cell nearest to a position, or with a negative `x` in any. The id, or 0 if full.
uint32_t syn_genevol_place(GenevolWorld *world, int tribe, int32_t x, int32_t y);
// `until` holds SYN_UNTIL_ flags.
SynWorldStop syn_genevol_run(GenevolWorld *world, uint32_t ticks, unsigned until);

// A world has one follower at a time, to be freed before it. NULL if there is no such individual.
Follower *syn_genevol_follow(GenevolWorld *world, uint32_t id);
void syn_genevol_unfollow(Follower *follower);
SynWorldStop syn_genevol_follower_step(Follower *follower, uint32_t most_ticks);
void syn_genevol_follower_snapshot(const Follower *follower, SynBuffer *json);

// False when memory runs out.
bool syn_genevol_census(const Grid *grid, Census *census);

// JSON, in the shapes of web/bridge/world/world-types.ts.
void syn_genevol_rules(SynBuffer *json);
void syn_genevol_summary(const GenevolWorld *world, SynBuffer *json);
void syn_genevol_audit(const GenevolWorld *world, SynBuffer *json);
void syn_genevol_history(const GenevolWorld *world, SynBuffer *json);
void syn_genevol_organism(const GenevolWorld *world, uint32_t id, SynBuffer *json);
// In the layout BODY of web/bridge/world/world-frame.ts.
void syn_genevol_pack(const GenevolWorld *world, SynBuffer *out);

#endif
