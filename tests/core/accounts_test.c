// Accounts only save time: a world comes out the same if every body is ticked the plain way.
#include "world/fast/accounts.h"

#include <string.h>

#include "organisms.h"
#include "util/random.h"
#include "world/units.h"

// Leaves nothing in a body that was worked out before.
static void refresh_all(SynWorld *world) {
  for (size_t i = 0; i < world->body_count; i++) syn_refresh(&world->bodies[i]);
}

static void run_plainly(SynWorld *world, int ticks) {
  for (; ticks > 0; ticks--) {
    refresh_all(world);
    syn_world_run(world, 1, 0);
  }
}

static size_t open_accounts(const SynWorld *world) {
  size_t count = 0;
  for (size_t i = 0; i < world->body_count; i++) {
    count += syn_has_account(world, i);
  }
  return count;
}

static bool look_alike(const SynWorld *a, const SynWorld *b,
                       void (*show)(const SynWorld *, SynBuffer *)) {
  SynBuffer first = {0}, second = {0};
  show(a, &first);
  show(b, &second);
  bool alike = first.length == second.length &&
               (first.length == 0 || memcmp(first.data, second.data, first.length) == 0);
  syn_buffer_free(&first);
  syn_buffer_free(&second);
  return alike;
}

static void pack_all_units(const SynWorld *world, SynBuffer *out) {
  syn_pack_units(world, 0, 0, world->laws.width * SYN_CELL, world->laws.height * SYN_CELL, out);
}

static void describe_dominant(const SynWorld *world, SynBuffer *out) {
  const SynBody *body = syn_world_dominant(world);
  if (body) SYN_PUSH(out, body->energy);
}

// Frees the world. Returns how many accounts were seen open.
static size_t check_against_plain(SynWorld *quick, int ticks) {
  void (*const views[])(const SynWorld *, SynBuffer *) = {syn_pack_bodies, syn_describe_world,
                                                          describe_dominant, pack_all_units};
  SynWorld *plain = plain_clone(quick);
  size_t open = 0;
  for (int view = 0; view < 4; view++) {
    syn_world_run(quick, (uint32_t)ticks / 4, 0);
    run_plainly(plain, ticks / 4);
    refresh_all(plain);
    open += open_accounts(quick);
    CHECK(look_alike(quick, plain, views[view]));
  }
  syn_world_run(quick, 5, 0);
  run_plainly(plain, 5);
  CHECK(syn_world_hash(quick) == syn_world_hash(plain));
  syn_world_free(quick);
  syn_world_free(plain);
  return open;
}

static void wild_worlds_come_out_the_same(void) {
  for (uint32_t seed = 1; seed <= 4; seed++) {
    SynWorld *world = wild_world(seed);
    syn_world_set_law(world, SYN_LAW_sunlight, 20);
    CHECK(check_against_plain(world, 6000) > 0);
  }
}

static void a_colony_of_several_batches_comes_out_the_same(void) {
  SynWorld *world = ancestor_world(40, 1100, 20000, 1);
  syn_world_set_law(world, SYN_LAW_sunlight, 200);
  syn_world_run(world, 1100, 0);
  CHECK(check_against_plain(world, 400) > 4000);
}

static SynWorld *world_of_meddlers(uint32_t seed) {
  static const uint8_t clocks[] = {1, 1, 1, 2, 3, 7, 40};
  SynWorld *world = ancestor_world(12, 0, 20000, seed);
  syn_world_set_law(world, SYN_LAW_sunlight, 150);
  SynBlueprint founder = syn_default_blueprint();
  founder.size = 24;
  founder.disassembler = 1;
  uint64_t random = seed;
  for (int i = 0; i < 60; i++) {
    founder.clock = clocks[syn_random_below(&random, sizeof clocks)];
    SynBody *body = place(world, &founder);
    write_meddler(body->units[body->first_computer].computer.state, &random);
    uint8_t clock = clocks[syn_random_below(&random, sizeof clocks)];
    uint8_t size = (uint8_t)(1 + syn_random_below(&random, 40));
    write_meddler(add_computer(world, body, clock, size, i % 8 == 0 ? 1 : 2), &random);
  }
  return world;
}

static void computers_that_meddle_with_each_other_come_out_the_same(void) {
  for (uint32_t seed = 1; seed <= 60; seed++)
    CHECK(check_against_plain(world_of_meddlers(seed), 400) > 100);
}

#define SUM_UP "\nADD_AB\nMOV_AB\nJMP loop"
#define START \
  "LOAD_IMM 200\nUNIT_MEM_WRITE ASSEMBLER[0], PARAM1\nUNIT_MEM_WRITE ASSEMBLER[0], START\n"

static void what_could_tell_the_time_runs_on_time(void) {
  static const char *const pairs[][2] = {
      {"loop: INC_A\nUNIT_MEM_WRITE COMPUTER[1], 20\nJMP loop", "loop: LOAD_ABS 20" SUM_UP},
      {"LOAD_IMM 5\nloop: NOP0\nNOP0\nUNIT_MEM_WRITE COMPUTER[1], 20\nJMP loop", PARKED},
      {"LOAD_IMM 5\nloop: NOP0\nNOP0\nSTORE_ABS 20\nJMP loop", PARKED},
      {START "loop: UNIT_MEM_READ ASSEMBLER[0], PROGRESS" SUM_UP, PARKED},
      {"LOAD_IMM 1\nUNIT_MEM_WRITE ASSEMBLER[0], PARAM1\n"
       "loop: UNIT_MEM_READ ASSEMBLER[0], PARAM1\nJZ loop",
       PARKED},
  };
  for (size_t pair = 0; pair < sizeof pairs / sizeof *pairs; pair++) {
    SynBlueprint elder = assembled(pairs[pair][0]), younger = assembled(pairs[pair][1]);
    for (int ticks = 1; ticks <= 40; ticks++) {
      SynWorld *quick = ancestor_world(4, 0, 0, 1);
      memcpy(add_computer(quick, place(quick, &elder), 1, 32, 2)->memory, younger.memory, 16);
      SynWorld *plain = plain_clone(quick);
      syn_world_run(quick, (uint32_t)ticks, 0);
      run_plainly(plain, ticks);
      CHECK(syn_world_hash(quick) == syn_world_hash(plain));
      syn_world_free(quick);
      syn_world_free(plain);
    }
  }
}

static void a_loop_outlasts_its_forecast(void) {
  SynLaws laws = {.width = 4, .height = 4, .endowment = 10000, .intake = 4, .overheating = 1};
  SynWorld *world = syn_world_new(&laws, 1);
  SynBlueprint blueprint = assembled("loop: INC_A\nNOP0\nDEC_A\nJMP loop");
  place(world, &blueprint);
  syn_world_run(world, 10001, 0);
  CHECK_INT(open_accounts(world), 1);
  CHECK_INT(syn_world_counts(world)->instructions, 10001);
  const SynBody *body = oldest_body(world);
  CHECK_INT(body->units[body->first_computer].computer.state->a, 1);
  CHECK_INT(syn_world_ledger(world).spent, 2500 * 50 + 10);
  syn_world_free(world);
}

static void an_edit_by_hand_takes_effect_in_the_next_tick(void) {
  SynWorld *world = ancestor_world(4, 1, 0, 1);
  syn_world_run(world, 40, 0);
  CHECK_INT(open_accounts(world), 1);
  SynComputer *computer = syn_world_edit(world, SYN_BENCH_BODY, SYN_BENCH_COMPUTER);
  computer->memory[computer->pc] = 0x20;  // INC_A
  computer->a = 7;
  int64_t spent = world->spent;
  syn_world_run(world, 1, 0);
  CHECK_INT(world->spent - spent, 10);
  CHECK_INT(syn_world_edit(world, SYN_BENCH_BODY, SYN_BENCH_COMPUTER)->a, 8);
  syn_world_free(world);
}

static void accounts_stay_open_under_contact_and_swimming(void) {
  SynWorld *world = ancestor_world(16, 100, 0, 1);
  syn_world_set_law(world, SYN_LAW_contact, 1);
  syn_world_set_law(world, SYN_LAW_swimming, 25);
  for (size_t i = 0; i < world->body_count; i++) world->bodies[i].heading = (uint8_t)(i % 9);
  syn_world_run(world, 600, 0);
  CHECK(check_against_plain(world, 400) > 4 * 90);
}

int main(void) {
  RUN(accounts_stay_open_under_contact_and_swimming);
  RUN(wild_worlds_come_out_the_same);
  RUN(a_colony_of_several_batches_comes_out_the_same);
  RUN(computers_that_meddle_with_each_other_come_out_the_same);
  RUN(what_could_tell_the_time_runs_on_time);
  RUN(a_loop_outlasts_its_forecast);
  RUN(an_edit_by_hand_takes_effect_in_the_next_tick);
  return check_summary();
}
