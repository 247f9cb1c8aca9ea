// Every Genevol command, on a grid of 5 by 5 with the individual under test in the middle.
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "guests/genevol/grid.h"
#include "util/random.h"

enum { SIDE = 5, MIDDLE = 12, NORTH = 1, EAST = 3, SOUTH = 5, WEST = 7 };

static Grid *grid;
static Individual *self;
static uint64_t seed;

static Genome genome_of(const char *source) {
  SynAssembly assembly = syn_assemble(&syn_genevol_language, source, strlen(source));
  Genome genome = {0};
  CHECK(syn_assembly_ok(&assembly) && syn_genevol_genome(&assembly.image, &genome));
  syn_assembly_free(&assembly);
  return genome;
}

static void start(const char *source) {
  free(grid);
  grid = syn_grid_new(SIDE, SIDE, ++seed);
  Genome genome = genome_of(source);
  self = syn_grid_found(grid, &grid->cells[MIDDLE], &genome, 1);
}

static Individual *neighbour(int direction, uint8_t sign, uint8_t vitality, const char *source) {
  Genome genome = genome_of(source);
  Individual *added = syn_grid_found(grid, syn_grid_beside(grid, self, direction), &genome, sign);
  added->vitality = vitality;
  return added;
}

static void surround(uint8_t sign) {
  for (int direction = 1; direction <= 8; direction++) neighbour(direction, sign, 99, "MARK");
}

// What the next command will cost before any trial.
static int toll(void) {
  uint64_t random = grid->random;
  return 1 + (int)syn_random_below(&random, 8);
}

static Deed step(void) {
  return syn_genevol_execute(grid, &self).deed;
}

// Runs one command with `vitality` left after its toll.
static Deed step_with(int vitality) {
  self->vitality = (uint8_t)(vitality + toll());
  return step();
}

static void arithmetic(void) {
  static const struct {
    const char *command;
    uint8_t a, b, result;
    int carry;  // -1 if it is left alone
  } cases[] = {
      {"CLEAR_A", 9, 0, 0, -1},   {"FILL_A", 9, 0, 255, -1}, {"SHL_A", 0x81, 0, 2, -1},
      {"SHR_A", 0x81, 0, 64, -1}, {"INC_A", 254, 0, 255, 0}, {"INC_A", 255, 0, 0, 1},
      {"DEC_A", 1, 0, 0, 0},      {"DEC_A", 0, 0, 255, 1},   {"NOT_A", 0x0F, 0, 0xF0, -1},
      {"ADD", 200, 55, 255, 0},   {"ADD", 200, 56, 0, 1},    {"SUB", 7, 7, 0, 0},
      {"SUB", 7, 8, 255, 1},      {"XOR", 12, 10, 6, -1},    {"AND", 12, 10, 8, -1},
      {"OR", 12, 10, 14, -1},     {"COPY_B", 1, 2, 2, -1},   {"COPY_C", 1, 2, 77, -1},
      {"MY_SIGN", 9, 0, 1, -1},   {"MARK", 9, 0, 9, -1},     {"ENTRY", 9, 0, 9, -1},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    for (uint8_t flag = 0; flag < 2; flag++) {
      start(cases[i].command);
      self->a = cases[i].a, self->b = cases[i].b, self->c = 77;
      self->carry = self->fail = flag;
      step_with(100);
      CHECK_INT(self->a, cases[i].result);
      CHECK_INT(self->carry, cases[i].carry < 0 ? flag : cases[i].carry);
      CHECK(self->b == cases[i].b && self->c == 77 && self->fail == flag && self->vitality == 100);
    }
  }
}

static void flags_and_self_survey(void) {
  for (uint8_t a = 4; a <= 6; a++) {
    start("COMPARE MY_FLAGS CLEAR_FLAGS MY_VITALITY");
    self->a = a, self->b = 5, self->carry = 1, self->fail = a > 5;
    step(), step();
    CHECK_INT(self->b, a > 5 ? 0x10 : 0x11);
    step();
    CHECK(!self->fail && !self->carry);
    step_with(123);
    CHECK_INT(self->a, 123);
    CHECK_INT(self->pc, 0);
  }
}

static void random_numbers_cover_their_ranges(void) {
  static const char *const commands[] = {"ROLL_A", "ROLL_C", "RANDOM_A", "MARK"};
  for (int i = 0; i < 4; i++) {
    bool seen[256] = {false};
    start(commands[i]);
    for (int draw = 0; draw < 4000; draw++) {
      self->vitality = 255;
      step();
      seen[i == 3 ? 255 - self->vitality : i == 1 ? self->c : self->a] = true;
    }
    for (int n = 0; n < 256; n++) CHECK_INT(seen[n], i == 2 || (n >= 1 && n <= 8));
  }
}

static void jumps_go_to_the_next_mark(void) {
  // By carry * 2 + fail.
  static const char *const taken[] = {"yyyy", "y-y-", "-y-y", "yy--", "--yy"};
  for (int jump = 0; jump < 5; jump++) {
    for (int flags = 0; flags < 4; flags++) {
      start("MARK JMP ENTRY MARK MARK");
      self->genome.commands[1] = (uint8_t)(GENEVOL_JMP + jump);
      self->pc = 1, self->fail = flags & 1, self->carry = flags >> 1;
      step();
      CHECK_INT(self->pc, taken[jump][flags] == 'y' ? 3 : 2);
    }
  }
  start("ADD MARK JMP ADD");
  self->pc = 2;
  CHECK(step() == DID_JUMP && self->pc == 1);
  start("JMP ADD");
  CHECK(step() == DID_MISS_MARKER && self->pc == 1);
}

static void calls_and_returns(void) {
  start("CALL_2 CALL_1 RET ENTRY RET ENTRY RET ENTRY");
  static const int path[] = {5, 6, 1, 3, 4, 2, 0};
  for (size_t i = 0; i < sizeof path / sizeof *path; i++) {
    step();
    CHECK_INT(self->pc, path[i]);
  }
  start("CALL_2 ENTRY");
  CHECK(step() == DID_MISS_MARKER && self->pc == 1 && self->depth == 0);
}

static void the_ninth_call_drops_the_oldest_return(void) {
  start("ENTRY RET 08 08 08 08 08 08 08 08 08 ADD");
  for (uint8_t call = 2; call <= 10; call++) {
    self->pc = call;
    step_with(100);
  }
  for (int back = 11; back >= 3; back--) {
    self->pc = 1;
    step_with(100);
    CHECK_INT(self->pc, back > 3 ? back : 0);
  }
}

static void directions_run_clockwise_round_a_torus(void) {
  static const int from_middle[] = {7, 8, 13, 18, 17, 16, 11, 6};
  static const int from_corner[] = {20, 21, 1, 6, 5, 9, 4, 24};
  start("MARK");
  for (int i = 0; i < 8; i++) {
    CHECK_INT(syn_grid_beside(grid, self, i + 1) - grid->cells, from_middle[i]);
    CHECK_INT(syn_grid_beside(grid, grid->cells, i + 1) - grid->cells, from_corner[i]);
  }
}

static void searches(void) {
  start("FIND_KIN FIND_STRANGER FIND_SPACE");
  neighbour(EAST, 1, 99, "MARK");
  neighbour(WEST, 2, 99, "MARK");
  self->fail = 1;
  CHECK(step() == DID_FIND && self->c == EAST && !self->fail);
  CHECK(step() == DID_FIND && self->c == WEST);
  unsigned found = 0;
  for (int i = 0; i < 200; i++) {
    self->pc = 2;
    step_with(100);
    found |= 1u << self->c;
  }
  CHECK_INT(found, 0x1FE & ~(1u << EAST | 1u << WEST));

  static const char *const in_vain[] = {"FIND_KIN", "FIND_STRANGER", "FIND_SPACE"};
  for (int i = 0; i < 3; i++) {
    start(in_vain[i]);
    surround(i == 0 ? 2 : 1);
    self->c = 42;
    CHECK(step() == DID_NOT_FIND && self->c == 42 && self->fail);
  }
}

static void reading_a_neighbour(void) {
  start("READ_SIGN READ_VITALITY");
  neighbour(NORTH, 7, 99, "MARK");
  self->c = NORTH, self->fail = 1;
  CHECK(step() == DID_READ && self->b == 7 && !self->fail);
  CHECK(step() == DID_READ && self->b == 99);
  static const uint8_t nowhere[] = {SOUTH, SOUTH, 0, 9};
  for (int i = 0; i < 4; i++) {
    self->c = nowhere[i], self->fail = 0;
    step();
    CHECK(self->b == 99 && self->fail);
  }
}

static void actions_pay_for_the_trial_and_then_for_success(void) {
  static const struct {
    const char *command;
    uint8_t c, before, after;  // a stranger is to the east
    Deed deed;
  } cases[] = {
      {"BREED", NORTH, 200, 124, DID_BREED},
      {"BREED", NORTH, 76, 0, DID_BREED},
      {"BREED", NORTH, 75, 63, DID_LACK_VITALITY},
      {"BREED", EAST, 200, 188, DID_FIND_TAKEN},
      {"BREED", 0, 200, 188, DID_MISDIRECT},
      {"BREED", NORTH, 12, 0, DID_EXHAUST},
      {"MOVE", NORTH, 200, 184, DID_MOVE},
      {"MOVE", NORTH, 16, 0, DID_MOVE},
      {"MOVE", NORTH, 15, 11, DID_LACK_VITALITY},
      {"MOVE", EAST, 200, 196, DID_FIND_TAKEN},
      {"MOVE", 9, 200, 196, DID_MISDIRECT},
      {"FIGHT", EAST, 24, 13, DID_WIN},
      {"FIGHT", EAST, 23, 11, DID_LACK_VITALITY},
      {"FIGHT", NORTH, 200, 188, DID_FIND_NOBODY},
      {"CROSS", EAST, 200, 124, DID_CROSS},
      {"CROSS", EAST, 76, 0, DID_CROSS},
      {"CROSS", EAST, 75, 63, DID_LACK_VITALITY},
      {"CROSS", NORTH, 200, 188, DID_FIND_NOBODY},
      {"MARK", 0, 1, 1, DID_NOTHING},
      {"MARK", 0, 0, 0, DID_EXHAUST},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    start(cases[i].command);
    neighbour(EAST, 2, 1, "MARK");
    self->c = cases[i].c;
    CHECK_INT(step_with(cases[i].before), cases[i].deed);
    CHECK_INT(self->vitality, cases[i].after);
    CHECK_INT(self->id != 0, cases[i].after > 0);
    CHECK_INT(grid->counts.births, cases[i].deed == DID_BREED || cases[i].deed == DID_CROSS);
  }
}

static void a_child_starts_afresh_in_the_next_round(void) {
  start("BREED FILL_A");
  self->a = 9, self->c = SOUTH;
  syn_grid_round(grid, NULL);
  const Individual *child = syn_grid_beside(grid, self, SOUTH);
  CHECK(child->vitality == 192 && child->sign == 1 && child->a == 0 && child->c == 0);
  CHECK(child->pc == 0 && syn_same_genome(&child->genome, &self->genome));
  syn_grid_round(grid, NULL);
  CHECK_INT(child->pc, 1);
}

static void moving_keeps_the_individual_and_its_one_turn(void) {
  start("MOVE MARK MARK");
  self->c = SOUTH, self->a = 9;
  syn_grid_round(grid, NULL);
  const Individual *moved = syn_grid_find(grid, 1);
  CHECK(moved == &grid->cells[MIDDLE + SIDE] && grid->cells[MIDDLE].id == 0);
  CHECK(moved && moved->a == 9 && moved->pc == 1);
}

static void a_fight_is_decided_by_the_vitalities_before_it(void) {
  for (int theirs = 99; theirs <= 101; theirs++) {
    start("FIGHT");
    const Individual *other = neighbour(EAST, 2, (uint8_t)theirs, "MARK");
    self->c = EAST, self->vitality = 100;
    int left = 100 - toll() - 12;
    step();
    CHECK_INT(self->vitality, theirs < 100 ? left + theirs : theirs == 100 ? left : 0);
    CHECK_INT(other->vitality, theirs > 100 ? left + theirs : theirs == 100 ? 88 : 0);
    CHECK_INT(grid->population, theirs == 100 ? 2 : 1);
  }
  start("FIGHT");
  const Individual *kin = neighbour(EAST, 1, 200, "FILL_A");
  self->c = EAST;
  syn_grid_round(grid, NULL);
  CHECK(self->vitality == 255 && kin->id == 0 && kin->a == 0);
}

static void crossing_joins_a_head_to_a_tail(void) {
  unsigned cuts = 0;
  for (int i = 0; i < 60; i++) {
    start("CROSS CROSS CROSS");
    neighbour(EAST, 2, 99, "ADD ADD ADD ADD ADD");
    self->c = EAST;
    Outcome outcome = syn_genevol_execute(grid, &self);
    const Individual *child = syn_grid_beside(grid, self, outcome.details[0]);
    CHECK(child->sign == 1 && child->vitality == 192 && child->genome.length == 5);
    for (int at = 0; at < 5; at++) {
      CHECK_INT(child->genome.commands[at], at < outcome.details[1] ? GENEVOL_CROSS : GENEVOL_ADD);
    }
    cuts |= 1u << outcome.details[1];
  }
  CHECK_INT(cuts, 0xE);
  start("CROSS");
  surround(2);
  self->c = EAST;
  CHECK(step_with(200) == DID_FIND_NO_ROOM && self->vitality == 188);
}

int main(void) {
  RUN(arithmetic);
  RUN(flags_and_self_survey);
  RUN(random_numbers_cover_their_ranges);
  RUN(jumps_go_to_the_next_mark);
  RUN(calls_and_returns);
  RUN(the_ninth_call_drops_the_oldest_return);
  RUN(directions_run_clockwise_round_a_torus);
  RUN(searches);
  RUN(reading_a_neighbour);
  RUN(actions_pay_for_the_trial_and_then_for_success);
  RUN(a_child_starts_afresh_in_the_next_round);
  RUN(moving_keeps_the_individual_and_its_one_turn);
  RUN(a_fight_is_decided_by_the_vitalities_before_it);
  RUN(crossing_joins_a_head_to_a_tail);
  free(grid);
  return check_summary();
}
