// The law `contact`, and random founders.
#include <string.h>

#include "organisms.h"
#include "world/bodies.h"
#include "world/bus.h"
#include "world/damage.h"
#include "world/units.h"

enum { OLDER = 1, YOUNGER = 2, OUTSIDE = 15, LAST = 31 };

#define OPEN "\n.org 31\n.byte 1"
#define SMALL ".memory 32\n"
#define COUNTER SMALL "loop: INC_A\nINC_A\nINC_A\nINC_A\nINC_A\nINC_A\nINC_A\nINC_A\nJMP loop" OPEN

// Nothing moves or wears.
static SynWorld *still_world(void) {
  SynLaws laws = {.width = 8,
                  .height = 8,
                  .endowment = 500,
                  .intake = 4,
                  .yield = 64,
                  .overheating = 10000,
                  .contact = 1};
  return syn_world_new(&laws, 1);
}

static void put(SynWorld *world, const char *source, int32_t x) {
  SynBlueprint blueprint = assembled(source);
  syn_world_place(world, syn_world_add_founder(world, &blueprint, ""), x, SYN_CELL);
}

// Two bodies that have just been linked.
static SynWorld *pair(const char *older, const char *younger) {
  SynWorld *world = still_world();
  put(world, older, SYN_CELL);
  put(world, younger, SYN_CELL * 3 / 2);
  syn_world_run(world, SYN_ROUND, 0);
  return world;
}

static SynBody *body_of(SynWorld *world, uint32_t id) {
  return (SynBody *)syn_world_body(world, id);
}

static SynComputer *computer_of(SynWorld *world, uint32_t id) {
  SynBody *body = body_of(world, id);
  return body->units[body->first_computer].computer.state;
}

static SynBusPort port_of(SynWorld *world, uint32_t id) {
  SynBody *body = body_of(world, id);
  return (SynBusPort){world, body, body->first_computer};
}

static uint8_t peek(SynWorld *world, SynKind kind, int index, uint8_t address) {
  SynBusPort port = port_of(world, OLDER);
  return syn_bus_read(&port, kind, index, address);
}

static void poke(SynWorld *world, uint8_t address, uint8_t value) {
  SynBusPort port = port_of(world, OLDER);
  syn_bus_write(&port, SYN_COMPUTER, OUTSIDE, address, value);
}

static void a_body_is_linked_to_the_nearest_that_touched_it_when_they_moved(void) {
  SynWorld *world = still_world();
  const int32_t places[] = {4000, 7000, 9000, 20000};
  for (int i = 0; i < 4; i++) put(world, PARKED, places[i]);
  syn_world_run(world, SYN_ROUND - 1, 0);
  CHECK_INT(syn_world_link(world, body_of(world, 1)), 0);
  syn_world_run(world, 1, 0);
  const uint32_t links[] = {2, 3, 2, 0};
  for (uint32_t id = 1; id <= 4; id++)
    CHECK_INT(syn_world_link(world, body_of(world, id)), links[id - 1]);
  syn_world_free(world);
}

static void any_index_past_its_own_reaches_the_newest_computer_and_nothing_else(void) {
  SynWorld *world = pair(SMALL PARKED, ".disassembler 1\n" SMALL PARKED "\n.byte 11");
  for (int index = 1; index <= OUTSIDE; index++) CHECK_INT(peek(world, SYN_COMPUTER, index, 2), 11);
  CHECK_INT(peek(world, SYN_COMPUTER, OUTSIDE, 32 + 2), 11);
  for (SynKind kind = SYN_HULL; kind < SYN_COMPUTER; kind++) {
    CHECK_INT(peek(world, kind, 1, 2), SYN_ABSENT);
  }
  CHECK_INT(peek(world, SYN_DISASSEMBLER, 0, 2), SYN_ABSENT);
  add_computer(world, body_of(world, YOUNGER), 1, 8, 2)->memory[2] = 22;
  add_computer(world, body_of(world, YOUNGER), 1, 8, 2)->memory[2] = 33;
  add_computer(world, body_of(world, OLDER), 1, 8, 2)->memory[2] = 44;
  CHECK_INT(peek(world, SYN_COMPUTER, 1, 2), 44);
  CHECK_INT(peek(world, SYN_COMPUTER, 2, 2), 33);
  syn_world_free(world);
}

static void a_locked_computer_can_be_read_but_not_written_or_stalled(void) {
  SynWorld *world = pair(PARKED, COUNTER);
  poke(world, SYN_REG_WRITABLE, 0);
  CHECK_INT(computer_of(world, YOUNGER)->memory[LAST], 0);
  syn_world_run(world, 1, 0);
  uint64_t hash = syn_world_hash(world);
  poke(world, 20, 5);
  poke(world, SYN_REG_WRITABLE, 1);
  CHECK(syn_world_hash(world) == hash);
  CHECK_INT(peek(world, SYN_COMPUTER, OUTSIDE, 0), 0x20);
  syn_world_free(world);
}

// Its one write falls in tick 18.
#define WRITER SMALL "LOAD_IMM 8\nwait: DEC_A\nJNZ wait\nUNIT_MEM_WRITE COMPUTER[15], 20\n" PARKED

// A character for each of the ticks from 17: how many instructions the victim ran in it.
static void check_turns(SynWorld *world, const char *expected) {
  char turns[16] = {0};
  for (size_t tick = 0; tick < strlen(expected); tick++) {
    uint64_t before = syn_world_counts(world)->instructions;
    SynWorld *loaded = syn_world_clone(world);
    syn_world_run(loaded, 1, 0);
    syn_world_run(world, 1, 0);
    CHECK(syn_world_hash(loaded) == syn_world_hash(world));
    turns[tick] = (char)('0' + syn_world_counts(world)->instructions - before - 1);
    syn_world_free(loaded);
  }
  CHECK_TEXT(turns, expected);
  syn_world_free(world);
}

static void a_write_stalls_for_the_rest_of_the_tick_and_all_the_next(void) {
  check_turns(pair(WRITER, COUNTER), "10011");
  check_turns(pair(COUNTER, WRITER), "11011");  // the older has had its turn
}

static void a_fractional_clock_starts_its_count_again(void) {
  check_turns(pair(PARKED, ".clock 1/3\n" COUNTER), "010010010");
  check_turns(pair(WRITER, ".clock 1/3\n" COUNTER), "000001001");
}

static void a_stall_outlasts_the_law_and_a_link_does_not(void) {
  SynWorld *world = pair(PARKED, COUNTER);
  poke(world, 20, 9);
  syn_world_set_law(world, SYN_LAW_contact, 0);
  CHECK_INT(syn_world_link(world, body_of(world, OLDER)), 0);
  CHECK_INT(peek(world, SYN_COMPUTER, OUTSIDE, 20), SYN_ABSENT);
  SynWorld *again = syn_world_clone(world);
  check_turns(world, "011");
  syn_world_set_law(again, SYN_LAW_contact, 1);
  CHECK_INT(peek(again, SYN_COMPUTER, OUTSIDE, 20), 9);
  syn_world_free(again);
}

static void a_link_to_remains_or_to_nothing_is_an_absent_unit(void) {
  SynWorld *world = pair(PARKED, COUNTER);
  for (int slot = 1; slot >= 0; slot--) {  // its COMPUTER, then its HULL
    SynBody *victim = body_of(world, YOUNGER);
    world->spent += syn_damage(world, victim, slot, INT32_MAX, SYN_HARM_WEAR);
    for (int tick = 0; tick < 2; tick++) {
      poke(world, 0, 1);
      CHECK_INT(peek(world, SYN_COMPUTER, OUTSIDE, 0), SYN_ABSENT);
      CHECK_INT(syn_world_link(world, body_of(world, OLDER)), slot == 1 ? YOUNGER : 0);
      syn_world_run(world, 1, 0);
    }
  }
  CHECK(ledger_balances(world));
  syn_world_free(world);
}

static void a_child_that_leaves_is_out_of_reach_and_has_no_link(void) {
  SynWorld *world = pair(PARKED, SMALL PARKED "\n.byte 11");
  SynBody *parent = body_of(world, YOUNGER);
  int bud = syn_add_unit(world, parent, SYN_HULL, (uint8_t[3]){1}, 0, 2);
  add_computer(world, parent, 1, 8, 2)->memory[2] = 22;
  parent->units[bud + 1].fixed_to = (uint8_t)bud;
  parent->units[bud].hull.detach = 1;
  CHECK_INT(peek(world, SYN_COMPUTER, OUTSIDE, 2), 22);
  syn_world_run(world, 1, 0);
  CHECK_INT(peek(world, SYN_COMPUTER, OUTSIDE, 2), 11);
  CHECK_INT(syn_world_link(world, body_of(world, 3)), 0);
  syn_world_free(world);
}

static SynForeignWrite reported;
static int report_count;

static void note_write(SynWorld *world, const SynForeignWrite *write) {
  (void)world;
  reported = *write;
  report_count++;
}

static void note_access(void *context, const SynBusEvent *event) {
  *(SynBusEvent *)context = *event;
}

static void a_write_that_lands_is_reported(void) {
  SynWorld *world = pair(PARKED, COUNTER);
  world->hooks.written = note_write;
  SynBusEvent access;
  syn_world_watch(world, &(SynWatcher){.body = OLDER, .context = &access, .bus = note_access});
  poke(world, SYN_REG_WRITABLE, 0);
  CHECK(reported.writer->id == OLDER && reported.target->id == YOUNGER);
  CHECK(reported.writer_unit == access.asker && reported.target_unit == access.unit);
  CHECK(reported.cell == LAST && reported.replaced == 1);
  CHECK(access.neighbour == reported.target && access.outcome == SYN_BUS_DONE);
  poke(world, 0, 0);
  CHECK(report_count == 1 && access.outcome == SYN_BUS_IGNORED);
  peek(world, SYN_COMPUTER, 0, 0);
  CHECK(access.neighbour == NULL);
  syn_world_free(world);
}

static SynWorld *soup(uint32_t seed) {
  SynWorld *world = ancestor_world(8, 0, 0, seed);
  for (int copy = 0; copy < 40; copy++) syn_world_place_random(world, 0, -1, -1);
  return world;
}

static void random_founders_keep_the_body_and_draw_the_memory(void) {
  SynWorld *world = soup(1), *same = soup(1), *other = soup(2);
  SynBlueprint ancestor = ancestor_blueprint();
  int counts[UINT8_MAX + 1] = {0};
  for (uint32_t id = 1; id <= 40; id++) {
    SynBlueprint drawn = syn_body_blueprint(body_of(world, id));
    CHECK(drawn.size == ancestor.size && drawn.hull == ancestor.hull &&
          drawn.assembler == ancestor.assembler);
    for (int cell = 0; cell < drawn.size; cell++) counts[drawn.memory[cell]]++;
  }
  for (int byte = 0; byte <= UINT8_MAX; byte++)
    CHECK(counts[byte] > 5 && counts[byte] < 50);  // 25 on average
  CHECK(syn_world_hash(world) == syn_world_hash(same));
  CHECK(memcmp(computer_of(world, 1)->memory, computer_of(other, 1)->memory, ancestor.size) != 0);
  CHECK_INT(syn_world_place_random(world, 1, -1, -1), 0);
  syn_world_free(world);
  syn_world_free(same);
  syn_world_free(other);
}

int main(void) {
  RUN(a_body_is_linked_to_the_nearest_that_touched_it_when_they_moved);
  RUN(any_index_past_its_own_reaches_the_newest_computer_and_nothing_else);
  RUN(a_locked_computer_can_be_read_but_not_written_or_stalled);
  RUN(a_write_stalls_for_the_rest_of_the_tick_and_all_the_next);
  RUN(a_fractional_clock_starts_its_count_again);
  RUN(a_stall_outlasts_the_law_and_a_link_does_not);
  RUN(a_link_to_remains_or_to_nothing_is_an_absent_unit);
  RUN(a_child_that_leaves_is_out_of_reach_and_has_no_link);
  RUN(a_write_that_lands_is_reported);
  RUN(random_founders_keep_the_body_and_draw_the_memory);
  return check_summary();
}
