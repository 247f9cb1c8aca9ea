// The four units, driven through the bus on behalf of a founder that only runs NOPs.
#include "world/bus.h"
#include "world/numbering.h"
#include "worlds.h"

enum { HULL = 0x00, ASSEMBLER = 0x40, DISASSEMBLER = 0x80, COMPUTER = 0xC0 };

static SynWorld *world;

static SynBody *body(void) {
  return (SynBody *)syn_world_body(world, SYN_BENCH_BODY);
}

static SynBusPort port(void) {
  return (SynBusPort){world, body(), syn_body_slot(body(), SYN_BENCH_COMPUTER)};
}

static void put(int unit, int address, int value) {
  SynBusPort own = port();
  syn_bus_write(&own, (SynKind)(unit >> 6), unit & 15, (uint8_t)address, (uint8_t)value);
}

static int get(int unit, int address) {
  SynBusPort own = port();
  return syn_bus_read(&own, (SynKind)(unit >> 6), unit & 15, (uint8_t)address);
}

static SynUnit *unit_named(int unit) {
  return &body()->units[syn_body_find(body(), port().asker, (SynKind)(unit >> 6), unit & 15)];
}

static void tick(void) {
  syn_world_run(world, 1, 0);
  CHECK(ledger_balances(world));
}

static SynBlueprint idler(void) {
  SynBlueprint blueprint = syn_default_blueprint();
  blueprint.disassembler = 4;
  return blueprint;
}

static void start_bench(void) {
  syn_world_free(world);
  SynBlueprint blueprint = idler();
  world = syn_bench_new(&blueprint, false);
}

// Nothing wears, moves or shines.
static void start_still_world(void) {
  syn_world_free(world);
  SynLaws laws = {.width = 8, .height = 8, .endowment = 500, .yield = 4, .overheating = 10000};
  world = syn_world_new(&laws, 1);
  SynBlueprint blueprint = idler();
  syn_world_place(world, syn_world_add_founder(world, &blueprint, ""), 0, 0);
}

// Returns how many ticks the job took.
static int run_job(void) {
  put(ASSEMBLER, SYN_REG_START, 1);
  int ticks = 0;
  for (; get(ASSEMBLER, SYN_REG_STATUS) == 1; ticks++) tick();
  return ticks;
}

static int build(int kind, int parameter, int hull) {
  put(ASSEMBLER, SYN_REG_KIND, kind);
  put(ASSEMBLER, SYN_REG_PARAM1, parameter);
  put(ASSEMBLER, SYN_REG_PLACE, hull);
  return run_job();
}

static void a_job_takes_its_price_over_the_power(void) {
  start_bench();
  CHECK_INT(build(HULL, 32, 0), 13);          // 48 E + 5%, at 4 E a tick
  CHECK_INT(build(ASSEMBLER, 4, 1), 60);      // 160 E + 50%
  CHECK_INT(build(DISASSEMBLER, 10, 1), 12);  // 40 E + 20%
  put(ASSEMBLER, SYN_REG_PARAM2, 10);
  put(ASSEMBLER, SYN_REG_PARAM3, 2);
  CHECK_INT(build(COMPUTER, 10, 1), 33);  // 50 + 50 + 0.4 × 5² E + 20%
  CHECK_INT(get(ASSEMBLER, SYN_REG_PRODUCT_KIND), COMPUTER);
  CHECK_INT(get(ASSEMBLER, SYN_REG_PRODUCT_INDEX), 1);
  CHECK_INT(get(ASSEMBLER, SYN_REG_PARAM2), 10);
}

static void a_busy_assembler_keeps_to_the_order_it_started_with(void) {
  start_bench();
  put(ASSEMBLER, SYN_REG_PARAM1, 32);
  put(ASSEMBLER, SYN_REG_START, 1);
  tick();
  CHECK_INT(get(ASSEMBLER, SYN_REG_PROGRESS), 400 * 255 / 5040);
  CHECK_INT(build(COMPUTER, 9, 0), 12);
  CHECK_INT(unit_named(HULL + 1)->parameters[0], 32);
  CHECK_INT(get(COMPUTER + 1, 0), SYN_ABSENT);
}

static void a_job_fails_without_a_hull_or_a_free_index(void) {
  start_bench();
  CHECK_INT(build(HULL, 1, 5), 1);
  CHECK_INT(get(ASSEMBLER, SYN_REG_PRODUCT_INDEX), 0xFF);
  for (int index = 1; index < 16; index++) {
    build(HULL, 1, 0);
    CHECK_INT(get(ASSEMBLER, SYN_REG_PRODUCT_INDEX), index);
  }
  CHECK_INT(build(HULL, 1, 0), 1);
  CHECK_INT(get(ASSEMBLER, SYN_REG_PRODUCT_INDEX), 0xFF);
}

static void addresses_wrap_and_unlisted_registers_do_nothing(void) {
  start_bench();
  put(ASSEMBLER, SYN_REG_PARAM1 + 32, 7);
  CHECK_INT(get(ASSEMBLER, SYN_REG_PARAM1), 7);
  put(HULL, 0x0F, 7);
  CHECK_INT(get(HULL, 0x0F), 0);
  CHECK_INT(get(HULL, SYN_REG_INTAKE + 16), 1);
  CHECK_INT(get(HULL, SYN_REG_FULLNESS), 255);
  CHECK_INT(get(HULL, SYN_REG_ENERGY), 32);
}

static void units_of_the_own_hull_are_numbered_before_older_ones(void) {
  start_bench();
  build(HULL, 8, 0);
  build(DISASSEMBLER, 2, 1);
  build(DISASSEMBLER, 3, 0);
  CHECK_INT(unit_named(DISASSEMBLER + 1)->parameters[0], 3);
  CHECK_INT(unit_named(DISASSEMBLER + 2)->parameters[0], 2);
}

static void the_last_byte_guards_a_new_computer(void) {
  start_bench();
  put(ASSEMBLER, SYN_REG_PARAM2, 10);
  build(COMPUTER, 1, 0);
  CHECK_INT(unit_named(COMPUTER + 1)->computer.state->pc, 0);
  tick();
  CHECK_INT(unit_named(COMPUTER + 1)->computer.state->pc, 1);
  CHECK_INT(get(COMPUTER + 1, 9), 1);
  put(COMPUTER + 1, 13, 5);
  put(COMPUTER + 1, SYN_REG_WRITABLE, 0);
  put(COMPUTER + 1, 3, 6);
  CHECK_INT(get(COMPUTER + 1, 3), 5);
  put(COMPUTER, 3, 6);
  CHECK_INT(get(COMPUTER, 3), 6);
}

static void a_root_lets_its_newest_bud_go_with_its_share(void) {
  start_still_world();
  build(HULL, 8, 0);
  build(HULL, 10, 0);
  build(DISASSEMBLER, 1, 2);
  int32_t before = body()->energy;
  put(HULL, SYN_REG_DETACH, 1);
  CHECK_INT(world->body_count, 1);
  tick();
  CHECK_INT(world->body_count, 2);
  CHECK_INT(world->bodies[1].unit_count, 2);
  CHECK_INT(syn_world_body(world, world->bodies[1].id)->energy, before * 10 / 50);
  CHECK_INT(unit_named(HULL + 1)->parameters[0], 8);
  CHECK_INT(syn_world_counts(world)->births, 0);
}

static void merge_with_bud(void) {
  put(HULL, SYN_REG_MERGE, 1);
  put(HULL + 1, SYN_REG_MERGE, 1);
  tick();
}

static void hulls_merge_when_each_names_the_other(void) {
  start_bench();
  build(HULL, 223, 0);
  build(ASSEMBLER, 1, 1);
  put(HULL, SYN_REG_MERGE, 1);
  tick();
  CHECK_INT(syn_count_units(body(), SYN_HULL), 2);
  merge_with_bud();
  CHECK_INT(syn_count_units(body(), SYN_HULL), 1);
  CHECK_INT(unit_named(HULL)->parameters[0], 255);
  CHECK_INT(unit_named(HULL)->build_energy, (48 + 239) * SYN_E);
  CHECK_INT(unit_named(ASSEMBLER + 1)->fixed_to, body()->root);
  build(HULL, 1, 0);
  merge_with_bud();
  CHECK_INT(syn_count_units(body(), SYN_HULL), 2);
}

static void strip(int mode, int target, int effort) {
  put(DISASSEMBLER, SYN_REG_TARGET_MODE, mode);
  put(DISASSEMBLER, SYN_REG_TARGET_UNIT, target);
  put(DISASSEMBLER, SYN_REG_EFFORT, effort);
  put(DISASSEMBLER, SYN_REG_STRIP, 1);
  CHECK_INT(get(DISASSEMBLER, SYN_REG_BUSY), 1);
  tick();
}

static void a_stripped_unit_can_be_repaired(void) {
  start_bench();
  strip(1, ASSEMBLER, 200);
  CHECK_INT(get(DISASSEMBLER, SYN_REG_WON), 16);
  CHECK_INT(get(HULL, SYN_REG_HEALTH), 255 - 255 * 16 / 80);
  put(ASSEMBLER, SYN_REG_REPAIR, 1);
  CHECK_INT(run_job(), 6);  // 16 E + 50%
  CHECK_INT(get(HULL, SYN_REG_HEALTH), 255);
  CHECK_INT(body()->unit_count, 4);
}

static void a_collapsing_hull_takes_its_units_along(void) {
  start_bench();
  build(HULL, 8, 0);
  build(ASSEMBLER, 1, 1);
  strip(1, HULL + 1, 2);
  CHECK_INT(body()->unit_count, 6);
  strip(1, HULL + 1, 1);
  CHECK_INT(body()->unit_count, 4);
}

static void a_disassembler_eats_only_what_it_touches(void) {
  start_still_world();
  uint32_t far = syn_world_place(world, 0, 4 * SYN_CELL, 4 * SYN_CELL);
  syn_world_run(world, SYN_ROUND, 0);
  strip(0, 0, 4);
  CHECK_INT(get(DISASSEMBLER, SYN_REG_WON), 0);

  uint32_t across_the_edge = syn_world_place(world, 0, 8 * SYN_CELL - 100, 0);
  syn_world_run(world, SYN_ROUND, 0);
  CHECK_INT(get(HULL, SYN_REG_TOUCHING), 1);
  strip(0, 0, 4);
  CHECK_INT(get(DISASSEMBLER, SYN_REG_WON), 16);
  strip(0, 0, 2);
  CHECK(syn_world_body(world, across_the_edge) == NULL);
  CHECK(syn_world_body(world, far) != NULL);
  CHECK_INT(syn_world_counts(world)->deaths[SYN_DEATH_EATEN], 1);
}

static void a_hull_feeds_from_its_cell_while_intake_is_on(void) {
  start_still_world();
  syn_world_run(world, 100, 0);
  CHECK_INT(body()->energy, 502 * SYN_E);
  syn_world_set_law(world, SYN_LAW_intake, 4);
  tick();
  CHECK_INT(body()->energy, 506 * SYN_E - 10);
  CHECK_INT(get(HULL, SYN_REG_CELL_ENERGY), 496 / 2);
  put(HULL, SYN_REG_INTAKE, 0);
  tick();
  CHECK_INT(body()->energy, 506 * SYN_E - 20);
}

int main(void) {
  RUN(a_job_takes_its_price_over_the_power);
  RUN(a_busy_assembler_keeps_to_the_order_it_started_with);
  RUN(a_job_fails_without_a_hull_or_a_free_index);
  RUN(addresses_wrap_and_unlisted_registers_do_nothing);
  RUN(units_of_the_own_hull_are_numbered_before_older_ones);
  RUN(the_last_byte_guards_a_new_computer);
  RUN(a_root_lets_its_newest_bud_go_with_its_share);
  RUN(hulls_merge_when_each_names_the_other);
  RUN(a_stripped_unit_can_be_repaired);
  RUN(a_collapsing_hull_takes_its_units_along);
  RUN(a_disassembler_eats_only_what_it_touches);
  RUN(a_hull_feeds_from_its_cell_while_intake_is_on);
  syn_world_free(world);
  return check_summary();
}
