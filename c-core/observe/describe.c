// The world and its history as JSON.
#include <stdlib.h>

#include "observe/observer.h"
#include "synthetica/json.h"
#include "world/fields.h"

static const char *const death_names[SYN_DEATH_COUNT] = {"age",  "starved", "mutated",
                                                         "heat", "eaten",   "self"};

void syn_json_hash(SynBuffer *json, const char *key, uint64_t hash) {
  char digits[16];
  for (int i = 0; i < 16; i++) digits[i] = "0123456789abcdef"[hash >> (60 - 4 * i) & 15];
  syn_json_slice(json, key, digits, sizeof digits);
}

void syn_json_unless_zero(SynBuffer *json, const char *key, uint64_t value) {
  if (value > 0) {
    syn_json_int(json, key, (int64_t)value);
  } else {
    syn_json_null(json, key);
  }
}

void syn_describe_world_rules(SynBuffer *json) {
  syn_json_object(json, NULL);
  syn_json_array(json, "laws");
  for (const SynLawInfo *law = syn_laws; law < syn_laws + SYN_LAW_COUNT; law++) {
    syn_json_object(json, NULL);
    syn_json_text(json, "name", law->name);
    syn_json_int(json, "default", law->standard);
    syn_json_int(json, "least", law->least);
    syn_json_int(json, "most", law->most);
    syn_json_bool(json, "fixed", law->fixed);
    syn_json_text(json, "unit", law->unit);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
  syn_json_int(json, "maxFounders", SYN_MAX_FOUNDERS);
  syn_json_int(json, "maxBodies", SYN_MAX_BODIES);
  syn_json_int(json, "stepsPerCell", SYN_CELL);
  syn_json_end_object(json);
}

static int founder_of(const SynObserver *observer, int line) {
  return line < SYN_MAX_FOUNDERS ? line : syn_branch(observer, line)->founder;
}

static uint32_t founder_population(const SynObserver *observer, const SynSample *sample,
                                   int founder) {
  uint32_t population = sample->lines[founder];
  for (int line = SYN_MAX_FOUNDERS; line < SYN_MAX_FOUNDERS + syn_branch_count(observer); line++) {
    if (founder_of(observer, line) == founder) population += sample->lines[line];
  }
  return population;
}

// The commonest cause among the last deaths.
static const char *cause_of_extinction(const SynObserver *observer) {
  uint64_t deaths = syn_death_count(&observer->counts);
  int tally[SYN_DEATH_COUNT] = {0};
  int commonest = 0;
  for (uint64_t i = 0; i < deaths && i < SYN_RECENT_DEATHS; i++) {
    int cause = observer->recent_deaths[i];
    if (++tally[cause] > tally[commonest]) commonest = cause;
  }
  return death_names[commonest];
}

static void put_figures(SynBuffer *json, const SynSample *sample) {
  syn_json_int(json, "meanClock", sample->mean_clock);
  syn_json_int(json, "meanMemory", sample->mean_memory);
  syn_json_int(json, "genotypes", sample->genotypes);
  syn_json_int(json, "diversity", sample->diversity);
  if (!sample->detail.known) return;
  syn_json_int(json, "meanHull", sample->detail.mean_hull);
  syn_json_int(json, "meanAssembler", sample->detail.mean_assembler);
  syn_json_int(json, "meanDisassembler", sample->detail.mean_disassembler);
  uint32_t population = 0;
  for (int line = 0; line < SYN_MAX_LINES; line++) population += sample->lines[line];
  syn_json_int(json, "hosts", (int64_t)population - sample->detail.infected);
  syn_json_int(json, "infected", sample->detail.infected);
  syn_json_int(json, "foreignWrites", (int64_t)sample->detail.foreign_writes);
  if (sample->detail.has_order) syn_json_int(json, "order", sample->detail.order);
}

static void put_counts(SynBuffer *json, const SynObserver *observer) {
  const SynCounts *counts = &observer->counts;
  syn_json_int(json, "population", counts->population);
  syn_json_int(json, "births", (int64_t)counts->births);
  syn_json_int(json, "exactBirths", (int64_t)counts->exact_births);
  syn_json_unless_zero(json, "firstBirthTick", counts->first_birth_tick);
  syn_json_unless_zero(json, "lifeTick", counts->life_tick);
  syn_json_int(json, "maxGeneration", counts->max_generation);
  syn_json_int(json, "instructions", (int64_t)counts->instructions);
  syn_json_object(json, "deaths");
  for (int cause = 0; cause < SYN_DEATH_COUNT; cause++) {
    syn_json_int(json, death_names[cause], (int64_t)counts->deaths[cause]);
  }
  syn_json_end_object(json);
  if (counts->population == 0 && syn_death_count(counts) > 0) {
    syn_json_text(json, "extinctBy", cause_of_extinction(observer));
  }
}

static void put_laws(SynBuffer *json, const SynLaws *laws) {
  syn_json_object(json, "laws");
  for (int law = 0; law < SYN_LAW_COUNT; law++)
    syn_json_int(json, syn_laws[law].name, laws->values[law]);
  syn_json_end_object(json);
  syn_json_array(json, "springs");
  for (int spring = 0; spring < laws->springs; spring++) {
    uint32_t cell = syn_spring_cell(laws, spring);
    syn_json_object(json, NULL);
    syn_json_int(json, "x", cell % (uint32_t)laws->width);
    syn_json_int(json, "y", cell / (uint32_t)laws->width);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}

void syn_describe_world(const SynWorld *world, SynBuffer *json) {
  const SynObserver *observer = world->observer;
  SynCensus census = syn_take_census(world);
  free(census.genotypes);
  syn_json_object(json, NULL);
  syn_json_int(json, "tick", (int64_t)world->tick);
  syn_json_int(json, "bodies", (int64_t)world->body_count);
  put_counts(json, observer);
  put_figures(json, &census.sample);
  if (!census.sample.detail.has_order) syn_json_null(json, "order");
  put_laws(json, &world->laws);
  syn_json_array(json, "founders");
  for (int founder = 0; founder < syn_founder_count(observer); founder++) {
    syn_json_object(json, NULL);
    syn_json_text(json, "name", syn_founders(observer)[founder].name);
    syn_json_int(json, "population", founder_population(observer, &census.sample, founder));
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}

static bool line_exists(const SynObserver *observer, int line) {
  return syn_is_line_of(observer, line, founder_of(observer, line));
}

static void put_line(SynBuffer *json, const SynObserver *observer, int line) {
  syn_json_object(json, NULL);
  syn_json_int(json, "id", syn_line_id(observer, line));
  syn_json_int(json, "founder", founder_of(observer, line));
  if (line < SYN_MAX_FOUNDERS) {
    syn_json_null(json, "parent");
    syn_json_int(json, "tick", 0);
    syn_json_hash(json, "genotype", syn_founders(observer)[line].genome->genotype);
  } else {
    const SynBranch *branch = syn_branch(observer, line);
    syn_json_int(json, "parent", syn_line_id(observer, branch->parent));
    syn_json_int(json, "tick", (int64_t)branch->tick);
    syn_json_hash(json, "genotype", branch->genotype);
  }
  syn_json_end_object(json);
}

static void put_sample(SynBuffer *json, const SynObserver *observer, const SynSample *sample) {
  syn_json_object(json, NULL);
  syn_json_int(json, "tick", (int64_t)sample->tick);
  syn_json_int(json, "births", (int64_t)sample->births);
  syn_json_int(json, "deaths", (int64_t)sample->deaths);
  if (sample->detail.known) syn_json_int(json, "exactBirths", (int64_t)sample->detail.exact_births);
  put_figures(json, sample);
  syn_json_array(json, "founders");
  for (int founder = 0; founder < syn_founder_count(observer); founder++) {
    syn_json_int(json, NULL, founder_population(observer, sample, founder));
  }
  syn_json_end_array(json);
  syn_json_array(json, "lines");
  for (int line = 0; line < SYN_MAX_FOUNDERS + syn_branch_count(observer); line++) {
    if (line_exists(observer, line)) syn_json_int(json, NULL, sample->lines[line]);
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}

void syn_describe_history(const SynWorld *world, SynBuffer *json) {
  const SynObserver *observer = world->observer;
  syn_json_object(json, NULL);
  syn_json_array(json, "lines");
  for (int line = 0; line < SYN_MAX_FOUNDERS + syn_branch_count(observer); line++) {
    if (line_exists(observer, line)) put_line(json, observer, line);
  }
  syn_json_end_array(json);
  syn_json_array(json, "samples");
  const SynSample *samples = SYN_ITEMS(&observer->samples, SynSample);
  size_t count = SYN_COUNT(&observer->samples, SynSample);
  for (size_t i = 0; i < count; i++) put_sample(json, observer, &samples[i]);
  if (count == 0 || samples[count - 1].tick < world->tick) {
    SynCensus now = syn_take_census(world);
    free(now.genotypes);
    put_sample(json, observer, &now.sample);
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}
