// Observers of a world: births and deaths, genotypes, lines of descent and a history. They never
// feed back, and their memory is bounded by the population however long the world runs.
#ifndef SYNTHETICA_OBSERVE_H
#define SYNTHETICA_OBSERVE_H

#include "synthetica/world.h"

// A body's blueprint at its birth. Exact copies share one.
typedef struct {
  uint32_t references;     // how many organisms and founders share it
  uint64_t genotype;       // syn_genotype of the blueprint
  SynBlueprint blueprint;  // its build and its memory
} SynGenome;

typedef struct SynMarks SynMarks;

struct SynOrganism {
  SynGenome *genome;         // its own
  SynGenome *parent_genome;  // NULL for a founder
  uint64_t birth_tick;       // or when it was placed
  uint32_t parent;           // a body's id, or 0
  uint32_t generation;       // 0 without a parent
  uint32_t children;         // births so far
  uint8_t line;              // of descent: below SYN_MAX_FOUNDERS, that founder's own
  uint8_t code;              // the founder whose code it was born with
  bool tainted;              // its genome has bytes that a stranger wrote before its birth
  SynMarks *marks;           // what strangers have written to its COMPUTERs, as a list
};

typedef enum {
  SYN_DEATH_AGE,
  SYN_DEATH_STARVED,  // wore out with an empty store
  SYN_DEATH_MUTATED,  // wore out childless, under radiation, unlike its founder
  SYN_DEATH_HEAT,
  SYN_DEATH_EATEN,
  SYN_DEATH_SELF,  // took its own body apart, or sent its only COMPUTER away
  SYN_DEATH_COUNT
} SynDeath;

typedef struct {
  uint32_t population;               // bodies with a COMPUTER
  uint32_t max_generation;           // ever born
  uint64_t births, exact_births;     // all, and those with the parent's genome
  uint64_t first_birth_tick;         // 0 before it
  uint64_t deaths[SYN_DEATH_COUNT];  // by cause
  uint64_t instructions;             // run by all COMPUTERs
  uint64_t foreign_writes;           // that landed in another body
  uint64_t life_tick;  // when self-copying code had first spread through bodies; 0 before it
} SynCounts;

const SynCounts *syn_world_counts(const SynWorld *world);

// The ISA and the genome, with synonym opcodes and ignored bytes folded, as a hash.
uint64_t syn_genotype(const SynBlueprint *blueprint);
// The same folding as bytes: each opcode the first of its synonyms, and ignored bits 0.
SynBlueprint syn_plain_genome(const SynBlueprint *blueprint);

// Of the commonest genotype that has a living parent, the oldest such parent. With no parent alive,
// syn_world_first_replicator.
const SynBody *syn_world_dominant(const SynWorld *world);

// What an organism's oldest COMPUTER runs now, which under `contact` may not be its genome.
typedef struct {
  uint8_t code;  // the founder that the code comes from, through however many bodies
  // Strangers wrote most of that code, and it is not what the body had; or the body is a carrier.
  bool infected;
  bool carrier;  // it runs its own code, and that is a founder's which copies itself into others
  uint64_t genotype;  // its genome's; or, of strangers' code, a hash of the instructions
} SynRunning;

// The body must be an organism, as must the next one's.
SynRunning syn_world_running(const SynWorld *world, const SynBody *body);
// The id of the stranger that wrote the byte now at an address of its oldest COMPUTER, or 0.
uint32_t syn_world_writer(const SynWorld *world, const SynBody *body, int address);
// The body in which life was found, while it still copies itself; after that, one that runs the
// commonest code that does. NULL before life appears, and when no such code is left.
const SynBody *syn_world_first_replicator(const SynWorld *world);

// JSON, in the shapes that web/bridge/world/world-types.ts declares.
void syn_describe_world_rules(SynBuffer *json);
void syn_describe_world(const SynWorld *world, SynBuffer *json);
void syn_describe_audit(const SynWorld *world, SynBuffer *json);
void syn_describe_history(const SynWorld *world, SynBuffer *json);
void syn_describe_line_genome(const SynWorld *world, uint32_t line_id, SynBuffer *json);
void syn_describe_infection(const SynWorld *world, uint32_t body_id, SynBuffer *json);
void syn_describe_present_genome(const SynWorld *world, uint32_t body_id, SynBuffer *json);
void syn_describe_organism(const SynWorld *world, uint32_t body_id, SynBuffer *json);

// Packed for drawing, as web/bridge/world/world-frame.ts reads them: int32 records of every body;
// int32 records of the units of the bodies in a rectangle; a byte a cell of energy, then of heat.
void syn_pack_bodies(const SynWorld *world, SynBuffer *out);
void syn_pack_units(const SynWorld *world, int32_t x, int32_t y, int32_t width, int32_t height,
                    SynBuffer *out);
void syn_pack_fields(const SynWorld *world, SynBuffer *out);

#endif
