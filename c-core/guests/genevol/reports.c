// A world as its host sees it.
#include <inttypes.h>
#include <stdio.h>

#include "guests/genevol/world.h"
#include "synthetica/json.h"
#include "util/random.h"

enum { USUAL_WIDTH = 40, USUAL_HEIGHT = 30, ONE_COMMAND_A_TICK = 1000 };

static void put_hash(SynBuffer *json, const char *key, uint64_t hash) {
  char digits[17];
  snprintf(digits, sizeof digits, "%016" PRIx64, hash);
  syn_json_text(json, key, digits);
}

static void put_side(SynBuffer *json, const char *name, int usual) {
  syn_json_object(json, NULL);
  syn_json_text(json, "name", name);
  syn_json_int(json, "default", usual);
  syn_json_int(json, "least", GENEVOL_LEAST_SIDE);
  syn_json_int(json, "most", GENEVOL_MOST_SIDE);
  syn_json_bool(json, "fixed", true);
  syn_json_text(json, "unit", "cells");
  syn_json_end_object(json);
}

void syn_genevol_rules(SynBuffer *json) {
  syn_json_object(json, NULL);
  syn_json_array(json, "laws");
  put_side(json, "width", USUAL_WIDTH);
  put_side(json, "height", USUAL_HEIGHT);
  syn_json_end_array(json);
  syn_json_int(json, "maxFounders", GENEVOL_MAX_TRIBES);
  syn_json_int(json, "maxBodies", GENEVOL_MOST_SIDE * GENEVOL_MOST_SIDE);
  syn_json_int(json, "stepsPerCell", GENEVOL_CELL);
  syn_json_end_object(json);
}

static void put_means(SynBuffer *json, const Census *census) {
  syn_json_int(json, "tick", (int64_t)census->tick);
  syn_json_int(json, "births", (int64_t)census->births);
  syn_json_int(json, "meanClock", census->population > 0 ? ONE_COMMAND_A_TICK : 0);
  syn_json_int(json, "meanMemory", census->mean_length);
  syn_json_int(json, "meanVitality", (census->mean_vitality + 500) / 1000);
  syn_json_int(json, "genotypes", census->genotypes);
  syn_json_int(json, "diversity", census->diversity);
}

static void put_counts(SynBuffer *json, const Grid *grid) {
  const GridCounts *counts = &grid->counts;
  syn_json_int(json, "bodies", grid->population);
  syn_json_int(json, "population", grid->population);
  syn_json_int(json, "exactBirths", (int64_t)counts->exact_births);
  if (counts->births == 0) syn_json_null(json, "firstBirthTick");
  if (counts->births > 0) syn_json_int(json, "firstBirthTick", (int64_t)counts->first_birth_tick);
  syn_json_int(json, "maxGeneration", counts->max_generation);
  syn_json_int(json, "instructions", (int64_t)counts->commands);
  syn_json_object(json, "deaths");
  syn_json_int(json, "starved", (int64_t)counts->starved);
  syn_json_int(json, "eaten", (int64_t)counts->eaten);
  syn_json_end_object(json);
  // A fight leaves a winner, so the last to die always starved.
  if (grid->population == 0 && counts->starved > 0) syn_json_text(json, "extinctBy", "starved");
}

void syn_genevol_summary(const GenevolWorld *world, SynBuffer *json) {
  Census census;
  json->failed |= !syn_genevol_census(world->grid, &census);
  syn_json_object(json, NULL);
  put_means(json, &census);
  put_counts(json, world->grid);
  syn_json_object(json, "laws");
  syn_json_int(json, "width", world->grid->width);
  syn_json_int(json, "height", world->grid->height);
  syn_json_end_object(json);
  syn_json_bytes(json, "springs", NULL, 0);
  syn_json_array(json, "founders");
  for (int i = 0; i < world->tribe_count; i++) {
    syn_json_object(json, NULL);
    syn_json_text(json, "name", syn_buffer_text(&world->tribes[i].name));
    syn_json_int(json, "population", census.tribes[i]);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}

static uint64_t hash_individual(uint64_t hash, const Grid *grid, const Individual *one) {
  const uint64_t parts[] = {(uint64_t)(one - grid->cells), one->id, one->genotype, one->depth};
  for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) hash = syn_mix(hash + parts[i]);
  for (int i = 0; i < GENEVOL_REGISTER_COUNT; i++) {
    hash = syn_mix(hash + ((const uint8_t *)one)[syn_genevol_registers[i].offset]);
  }
  for (int i = 0; i < one->depth; i++) hash = syn_mix(hash + one->stack[i]);
  return hash;
}

void syn_genevol_audit(const GenevolWorld *world, SynBuffer *json) {
  const Grid *grid = world->grid;
  uint64_t hash = syn_mix(syn_mix(grid->random + grid->tick) + (grid->width << 16 | grid->height));
  int64_t held = 0;
  for (uint32_t i = 0; i < grid->population; i++) {
    hash = hash_individual(hash, grid, syn_grid_living(grid, i));
    held += syn_grid_living(grid, i)->vitality;
  }
  syn_json_object(json, NULL);
  put_hash(json, "hash", hash);
  syn_json_object(json, "ledger");
  syn_json_int(json, "supplied", (int64_t)grid->counts.supplied);
  syn_json_int(json, "held", held);
  syn_json_int(json, "spent", (int64_t)grid->counts.spent);
  syn_json_end_object(json);
  syn_json_end_object(json);
}

static void put_sample(SynBuffer *json, const Census *sample, int tribe_count) {
  syn_json_object(json, NULL);
  put_means(json, sample);
  syn_json_int(json, "deaths", (int64_t)sample->deaths);
  syn_json_array(json, "founders");
  for (int i = 0; i < tribe_count; i++) syn_json_int(json, NULL, sample->tribes[i]);
  syn_json_end_array(json);
  syn_json_bytes(json, "lines", NULL, 0);
  syn_json_end_object(json);
}

void syn_genevol_history(const GenevolWorld *world, SynBuffer *json) {
  Census now;
  json->failed |= !syn_genevol_census(world->grid, &now);
  syn_json_object(json, NULL);
  syn_json_bytes(json, "lines", NULL, 0);
  syn_json_array(json, "samples");
  for (size_t i = 0; i < SYN_COUNT(&world->history, Census); i++) {
    const Census *sample = &SYN_ITEMS(&world->history, Census)[i];
    if (sample->tick < now.tick) put_sample(json, sample, world->tribe_count);
  }
  put_sample(json, &now, world->tribe_count);
  syn_json_end_array(json);
  syn_json_end_object(json);
}

static void put_genome(SynBuffer *json, const char *key, const Genome *genome) {
  if (genome->length == 0) {
    syn_json_null(json, key);
    return;
  }
  syn_json_object(json, key);
  syn_json_bytes(json, "bytes", genome->commands, genome->length);
  syn_image_settings_json(&(SynImage){0}, json, "settings");
  syn_json_end_object(json);
}

void syn_genevol_organism(const GenevolWorld *world, uint32_t id, SynBuffer *json) {
  const Individual *individual = syn_grid_find(world->grid, id);
  if (!individual) {
    syn_json_null(json, NULL);
    return;
  }
  int tribe = individual->sign - 1;
  syn_json_object(json, NULL);
  syn_json_int(json, "id", id);
  syn_json_int(json, "founder", tribe);
  syn_json_int(json, "line", tribe);
  syn_json_int(json, "parent", individual->parent);
  syn_json_int(json, "generation", individual->generation);
  syn_json_int(json, "birthTick", (int64_t)individual->birth_tick);
  syn_json_int(json, "children", individual->children);
  put_hash(json, "genotype", individual->genotype);
  put_genome(json, "genome", &individual->genome);
  put_genome(json, "parentGenome", &individual->parent_genome);
  put_genome(json, "founderGenome", &world->tribes[tribe].genome);
  syn_json_end_object(json);
}

void syn_genevol_pack(const GenevolWorld *world, SynBuffer *out) {
  const Grid *grid = world->grid;
  for (uint32_t i = 0; i < grid->population; i++) {
    const Individual *one = syn_grid_living(grid, i);
    uint32_t cell = (uint32_t)(one - grid->cells);
    const uint32_t record[] = {one->id,
                               cell % grid->width * GENEVOL_CELL + GENEVOL_CELL / 2,
                               cell / grid->width * GENEVOL_CELL + GENEVOL_CELL / 2,
                               GENEVOL_CELL / 2,
                               one->vitality,
                               one->sign - 1u,
                               one->sign - 1u,
                               (uint32_t)(one->genotype >> 33),
                               one->generation,
                               ONE_COMMAND_A_TICK,
                               one->parent};
    SYN_PUSH(out, record);
    // Nothing here is linked, swims or is written by a stranger, and a genome is all its body.
    const int32_t rest[] = {-1, 0, one->sign - 1, 0, -1, -1, one->genome.length, 0, 0, 0};
    SYN_PUSH(out, rest);
  }
}
