// The law `swimming`, and the names that it added.
#include <string.h>

#include "organisms.h"
#include "world/bus.h"
#include "world/units.h"

enum { SIDE = 8, START = 4 * SYN_CELL, STEP = SYN_CELL / 4, DIAGONAL_STEP = 724, EAST = 3 };

// One body that runs nothing, where nothing else moves or spends energy.
static SynWorld *pool(int32_t x, int32_t y) {
  SynLaws laws = {.width = SIDE, .height = SIDE, .overheating = 10000, .swimming = 25};
  SynWorld *world = syn_world_new(&laws, 1);
  SynBlueprint blueprint = assembled(".clock 1/255\n" PARKED);
  syn_world_place(world, syn_world_add_founder(world, &blueprint, ""), x, y);
  return world;
}

static SynBody *swimmer(SynWorld *world) {
  return (SynBody *)oldest_body(world);
}

static void write_to(SynWorld *world, SynKind kind, uint8_t address, uint8_t value) {
  SynBusPort port = {world, swimmer(world), swimmer(world)->first_computer};
  syn_bus_write(&port, kind, 0, address, value);
}

static uint8_t read_hull(SynWorld *world, uint8_t address) {
  return syn_world_read(world, swimmer(world), swimmer(world)->first_computer, 0, address);
}

static void set_store(SynWorld *world, int32_t energy) {
  world->supplied += energy - swimmer(world)->energy;
  swimmer(world)->energy = energy;
}

static void each_heading_goes_as_far_for_1_e_a_round(void) {
  static const int32_t steps[][2] = {{0, 0},
                                     {0, -STEP},
                                     {DIAGONAL_STEP, -DIAGONAL_STEP},
                                     {STEP, 0},
                                     {DIAGONAL_STEP, DIAGONAL_STEP},
                                     {0, STEP},
                                     {-DIAGONAL_STEP, DIAGONAL_STEP},
                                     {-STEP, 0},
                                     {-DIAGONAL_STEP, -DIAGONAL_STEP}};
  for (int value = 0; value <= UINT8_MAX; value++) {
    int heading = value == 0 ? 0 : value % 8 == 0 ? 8 : value % 8;
    SynWorld *world = pool(START, START);
    write_to(world, SYN_HULL, SYN_REG_SWIM, (uint8_t)value);
    syn_world_run(world, 3 * SYN_ROUND, 0);
    CHECK_INT(read_hull(world, SYN_REG_SWIM), heading);
    CHECK_INT(swimmer(world)->x - START, 3 * steps[heading][0]);
    CHECK_INT(swimmer(world)->y - START, 3 * steps[heading][1]);
    uint32_t heat = 0;
    for (int cell = 0; cell < SIDE * SIDE; cell++) heat += world->heat[cell];
    CHECK_INT(heat, heading ? 3 * SYN_E : 0);
    CHECK(world->spent == heat && ledger_balances(world));
    syn_world_free(world);
  }
}

static void a_stroke_is_paid_tick_by_tick_after_intake_and_before_jobs(void) {
  SynWorld *world = pool(START, START);
  syn_world_set_law(world, SYN_LAW_intake, 4);
  syn_world_set_law(world, SYN_LAW_sunlight, 5);  // 0.2 E in each of the ticks 5, 9 and 13
  set_store(world, 15);
  write_to(world, SYN_HULL, SYN_REG_SWIM, EAST);
  write_to(world, SYN_ASSEMBLER, SYN_REG_START, 1);
  syn_world_run(world, 5, 0);
  CHECK_INT(swimmer(world)->stroke, 35);
  SynWorld *loaded = syn_world_clone(world);
  syn_world_run(world, SYN_ROUND - 5, 0);
  syn_world_run(loaded, SYN_ROUND - 5, 0);
  CHECK(syn_world_hash(loaded) == syn_world_hash(world));
  CHECK_INT(swimmer(world)->x - START, STEP * 75 / 100);
  CHECK_INT(syn_job_paid(swimmer(world), swimmer(world)->first_job), 0);
  syn_world_free(world);
  syn_world_free(loaded);
}

static void a_stroke_goes_the_way_that_the_body_heads_when_it_moves(void) {
  for (uint8_t later = 0; later <= 1; later++) {
    SynWorld *world = pool(START, START);
    write_to(world, SYN_HULL, SYN_REG_SWIM, EAST);
    syn_world_run(world, 2, 0);
    write_to(world, SYN_HULL, SYN_REG_SWIM, later);
    syn_world_run(world, SYN_ROUND - 2, 0);
    CHECK(swimmer(world)->x == START && swimmer(world)->y == START - later * STEP);
    CHECK(swimmer(world)->stroke == 0 && world->spent == SYN_E);
    syn_world_free(world);
  }
}

static void a_stroke_adds_to_drift_and_currents(void) {
  SynWorld *worlds[] = {pool(START, START), pool(START, START)};
  write_to(worlds[1], SYN_HULL, SYN_REG_SWIM, EAST);
  for (int i = 0; i < 2; i++) {
    syn_world_set_law(worlds[i], SYN_LAW_drift, 50);
    syn_world_set_law(worlds[i], SYN_LAW_current, 10);
    syn_world_run(worlds[i], SYN_ROUND, 0);
  }
  CHECK(swimmer(worlds[0])->x != START);
  CHECK_INT(swimmer(worlds[1])->x - swimmer(worlds[0])->x, STEP);
  for (int i = 0; i < 2; i++) syn_world_free(worlds[i]);
}

static void uphill_is_the_richest_cell_around_and_the_lowest_heading_on_a_tie(void) {
  static const int around_the_corner[] = {56, 57, 1, 9, 8, 15, 7, 63};
  SynWorld *world = pool(0, 0);
  CHECK_INT(read_hull(world, SYN_REG_UPHILL), 0);
  for (int heading = 8; heading >= 1; heading--) {
    world->energy[around_the_corner[heading - 1]] = 1;
    CHECK_INT(read_hull(world, SYN_REG_UPHILL), heading);
  }
  world->energy[0] = 1;
  CHECK_INT(read_hull(world, SYN_REG_UPHILL), 0);
  world->energy[around_the_corner[1]] = 2;
  world->energy[around_the_corner[5]] = 3;
  CHECK_INT(read_hull(world, SYN_REG_UPHILL), 6);
  syn_world_free(world);
}

static void a_newborn_rests_and_its_parent_swims_on(void) {
  SynWorld *world = pool(START, START);
  write_to(world, SYN_HULL, SYN_REG_SWIM, EAST);
  syn_world_run(world, 1, 0);
  syn_add_unit(world, swimmer(world), SYN_HULL, (uint8_t[3]){1}, 0, 2);
  syn_refresh(swimmer(world));
  write_to(world, SYN_HULL, SYN_REG_DETACH, 1);
  syn_world_run(world, 1, 0);
  CHECK(swimmer(world)->heading == EAST && swimmer(world)->stroke == SYN_E);
  CHECK(syn_world_body(world, 2)->heading == 0 && syn_world_body(world, 2)->stroke == 0);
  syn_world_free(world);
}

static void without_the_law_both_read_0_and_every_body_comes_to_rest(void) {
  SynWorld *world = pool(START, START);
  write_to(world, SYN_HULL, SYN_REG_SWIM, EAST);
  syn_world_run(world, 5, 0);
  syn_world_set_law(world, SYN_LAW_swimming, 0);
  write_to(world, SYN_HULL, SYN_REG_SWIM, EAST);
  CHECK(ledger_balances(world));
  world->energy[swimmer(world)->cell + 1] = 1;
  CHECK(read_hull(world, SYN_REG_SWIM) == 0 && read_hull(world, SYN_REG_UPHILL) == 0);
  syn_world_set_law(world, SYN_LAW_swimming, 25);
  CHECK(swimmer(world)->stroke == 0 && read_hull(world, SYN_REG_UPHILL) == EAST);
  syn_world_run(world, SYN_ROUND, 0);
  CHECK_INT(swimmer(world)->x, START);
  syn_world_free(world);
}

static void a_file_with_a_body_that_cannot_be_is_refused(void) {
  for (int fault = 0; fault < 4; fault++) {
    SynWorld *world = pool(START, START);
    swimmer(world)->heading = SYN_HEADINGS + (fault == 1);
    swimmer(world)->stroke = SYN_E + (fault == 2);
    swimmer(world)->neighbour = fault == 3 ? swimmer(world)->id : 99;
    SynWorld *loaded = syn_world_clone(world);
    CHECK_INT(loaded != NULL, fault == 0);
    syn_world_free(loaded);
    syn_world_free(world);
  }
}

static void a_source_may_use_the_registers_names_for_its_own_things(void) {
  SynBlueprint own = assembled(
      ".equ UPHILL 3\nswim: LOAD_IMM uphill\n"
      "UNIT_MEM_READ HULL[0], UPHILL\nUNIT_MEM_WRITE COMPUTER[1], SWIM\nJMP Swim");
  CHECK(memcmp(own.memory, (uint8_t[]){0xE0, 3, 0, 0xA0, 0, 3, 0xA8, 0xC1, 0, 0x60, 0xF5}, 11) ==
        0);
}

int main(void) {
  RUN(each_heading_goes_as_far_for_1_e_a_round);
  RUN(a_stroke_is_paid_tick_by_tick_after_intake_and_before_jobs);
  RUN(a_stroke_goes_the_way_that_the_body_heads_when_it_moves);
  RUN(a_stroke_adds_to_drift_and_currents);
  RUN(uphill_is_the_richest_cell_around_and_the_lowest_heading_on_a_tie);
  RUN(a_newborn_rests_and_its_parent_swims_on);
  RUN(without_the_law_both_read_0_and_every_body_comes_to_rest);
  RUN(a_file_with_a_body_that_cannot_be_is_refused);
  RUN(a_source_may_use_the_registers_names_for_its_own_things);
  return check_summary();
}
