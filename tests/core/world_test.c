// The open world: its physics, its ledger, and that nothing but its state decides what happens.
#include <stdlib.h>

#include "world/fields.h"
#include "worlds.h"

static void energy_is_conserved_at_every_tick_of_wild_worlds(void) {
  uint64_t births = 0, deaths[SYN_DEATH_COUNT] = {0};
  for (uint32_t seed = 1; seed <= 12; seed++) {
    SynWorld *world = wild_world(seed);
    for (int tick = 0; tick < 9000 && CHECK(ledger_balances(world)); tick++) {
      syn_world_run(world, 1, 0);
    }
    const SynCounts *counts = syn_world_counts(world);
    births += counts->births;
    for (int cause = 0; cause < SYN_DEATH_COUNT; cause++) deaths[cause] += counts->deaths[cause];
    syn_world_free(world);
  }
  CHECK(births > 0 && deaths[SYN_DEATH_EATEN] > 0 && deaths[SYN_DEATH_SELF] > 0);
  CHECK(deaths[SYN_DEATH_HEAT] > 0);
}

static void energy_is_conserved_with_every_law_at_a_limit(void) {
  for (int law = 0; law < SYN_LAW_COUNT; law++) {
    SynWorld *world = wild_world(1);
    for (int each = 0; each < SYN_LAW_COUNT; each++) {
      const SynLawInfo *info = &syn_laws[each];
      syn_world_set_law(world, (SynLaw)each, each == law ? info->least : info->most);
    }
    syn_world_run(world, 3000, 0);
    CHECK(ledger_balances(world));
    syn_world_free(world);
  }
}

static void watching_and_stepping_change_nothing(void) {
  for (uint32_t seed = 1; seed <= 8; seed++) {
    SynWorld *watched = wild_world(seed), *alone = wild_world(seed);
    SynBuffer json = {0};
    for (uint32_t id = 1; id <= 19; id++) {
      SynFollower *follower = syn_follow(watched, id);
      if (!follower) continue;
      for (int step = 0; step < 150; step++) syn_follower_step(follower, 10);
      syn_follower_snapshot(follower, &json);
      syn_describe_world(watched, &json);
      syn_describe_history(watched, &json);
      syn_describe_organism(watched, id, &json);
      if (id % 2 == 0) syn_world_run(watched, 50, 0);
      syn_follower_free(follower);
    }
    syn_world_run(watched, 0, 0);
    syn_world_run(alone, (uint32_t)syn_world_tick(watched), 0);
    CHECK(syn_world_tick(watched) > 500);
    CHECK(syn_world_hash(watched) == syn_world_hash(alone));
    syn_buffer_free(&json);
    syn_world_free(watched);
    syn_world_free(alone);
  }
}

static SynWorld *idle_world(SynLaws laws, int copies) {
  SynWorld *world = syn_world_new(&laws, 1);
  SynBlueprint blueprint = syn_default_blueprint();
  blueprint.assembler = 0;
  syn_world_add_founder(world, &blueprint, "");
  for (int copy = 0; copy < copies; copy++) syn_world_place(world, 0, -1, -1);
  return world;
}

static void energy_spreads_from_a_spring_round_the_torus(void) {
  SynLaws laws = {
      .width = 4, .height = 4, .springs = 1, .flow = 16, .diffusion = 128, .overheating = 1};
  SynWorld *world = idle_world(laws, 0);
  uint32_t spring = syn_spring_cell(&laws, 0);
  CHECK_INT(spring, 2 * 4 + 2);
  syn_world_run(world, 2 * SYN_FIELD_PERIOD, 0);
  CHECK_INT(world->energy[spring], 6400 / 2 + 6400);
  CHECK_INT(world->energy[spring + 1], 6400 / 8);
  syn_world_run(world, SYN_FIELD_PERIOD, 0);
  CHECK_INT(world->energy[spring - 2], 2 * 6400 / 64);
  syn_world_free(world);
}

static void overlapping_bodies_push_apart(void) {
  SynWorld *world = idle_world((SynLaws){.width = 8, .height = 8, .push = 50, .overheating = 1}, 0);
  syn_world_place(world, 0, 10000, 10000);
  syn_world_place(world, 0, 11000, 10000);
  syn_world_run(world, 100 * SYN_ROUND, 0);
  const SynBody *bodies = world->bodies;
  CHECK_INT(bodies[0].x + bodies[1].x, 21000);
  CHECK(abs(bodies[1].x - bodies[0].x - 2 * bodies[0].radius) < SYN_CELL / 64);
  syn_world_free(world);
}

// The mean number of ticks until a body's HULL or COMPUTER collapses.
static uint64_t mean_life(int overheating) {
  enum { COPIES = 200 };
  SynLaws laws = {.width = 16, .height = 16, .lifespan = 2048, .overheating = overheating};
  SynWorld *world = idle_world(laws, COPIES);
  uint64_t lived = 0;
  while (syn_world_run(world, SYN_ROUND, SYN_UNTIL_EXTINCT) == SYN_WORLD_DONE) {
    lived += (uint64_t)syn_world_counts(world)->population * SYN_ROUND;
  }
  syn_world_free(world);
  return lived / COPIES;
}

static void bodies_wear_out_and_faster_in_heat(void) {
  // The sooner of two sums of 16 exponential waits comes at 0.86 of their mean.
  uint64_t cool = mean_life(10000);
  CHECK(cool > 2048 * 81 / 100 && cool < 2048 * 91 / 100);
  CHECK(mean_life(1) < cool / 3);
}

static void radiation_flips_bits_at_its_stated_rate(void) {
  SynWorld *world =
      idle_world((SynLaws){.width = 16, .height = 16, .overheating = 1, .radiation = 5000}, 500);
  // With empty stores nothing runs, so nothing else writes.
  for (size_t i = 0; i < world->body_count; i++) world->bodies[i].energy = 0;
  syn_world_run(world, 1600, 0);
  int flipped = 0;
  for (size_t i = 0; i < world->body_count; i++) {
    SynBlueprint now = syn_body_blueprint(&world->bodies[i]);
    for (int bit = 0; bit < 8 * now.size; bit++) flipped += now.memory[bit / 8] >> bit % 8 & 1;
  }
  CHECK(abs(flipped - 1024) < 100);  // 500 × 256 bytes × 1,600 ticks × 5,000 / 10⁹
  syn_world_free(world);
}

static void genotypes_fold_synonyms_and_ignored_bytes(void) {
  SynBlueprint ancestor = ancestor_blueprint(), variant = ancestor;
  variant.memory[2] ^= 1;  // another LOAD_IMM
  variant.memory[4] = 77;  // the byte that it ignores
  CHECK(syn_genotype(&variant) == syn_genotype(&ancestor));
  variant.memory[3] ^= 1;
  CHECK(syn_genotype(&variant) != syn_genotype(&ancestor));
  variant = ancestor;
  variant.isa = 1;
  CHECK(syn_genotype(&variant) != syn_genotype(&ancestor));
}

static void founders_stop_at_their_limit(void) {
  SynWorld *world = ancestor_world(4, 0, 0, 1);
  SynBlueprint ancestor = ancestor_blueprint();
  for (int i = 1; i < SYN_MAX_FOUNDERS; i++)
    CHECK_INT(syn_world_add_founder(world, &ancestor, ""), i);
  CHECK_INT(syn_world_add_founder(world, &ancestor, ""), -1);
  syn_world_free(world);
}

int main(void) {
  RUN(energy_is_conserved_at_every_tick_of_wild_worlds);
  RUN(energy_is_conserved_with_every_law_at_a_limit);
  RUN(watching_and_stepping_change_nothing);
  RUN(energy_spreads_from_a_spring_round_the_torus);
  RUN(overlapping_bodies_push_apart);
  RUN(bodies_wear_out_and_faster_in_heat);
  RUN(radiation_flips_bits_at_its_stated_rate);
  RUN(genotypes_fold_synonyms_and_ignored_bytes);
  RUN(founders_stop_at_their_limit);
  return check_summary();
}
