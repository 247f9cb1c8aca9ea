// Random programs under random laws, which change as they run: the fast path, stepping and saving
// all leave a world as the plain tick does, and its energy balances.
#include <stdio.h>
#include <string.h>

#include "observe/observer.h"
#include "organisms.h"
#include "util/random.h"

// Of all the worlds so far, to show that they put the laws to work.
static struct { int stalls, part_paid_strokes, open_ticks; } seen;

static int32_t random_value(SynLaw law, uint64_t *random) {
  const SynLawInfo *info = &syn_laws[law];
  uint32_t dice = syn_random_below(random, 8);
  if (law == SYN_LAW_contact) return dice > 1;
  if (dice < 2) return info->standard;
  uint32_t span = (uint32_t)(info->most - info->least) >> (dice - 2);
  return info->least + (int32_t)syn_random_below(random, span + 1);
}

// Each is mostly forecast, and now and then does something that must happen on time.
#define WAIT "LOAD_IMM 7\nwait: DEC_A\nJNZ wait\n"
static const char *const VISITORS[] = {
    ".memory 32\nloop: INC_A\nSTORE_ABS 30\nJMP loop",
    ".memory 32\n.clock 3\nloop: INC_A\nSTORE_ABS 30\nJMP loop",
    ".memory 32\nloop: " WAIT "UNIT_MEM_READ COMPUTER[15], 30\nADD_AB\nMOV_AB\nJMP loop",
    ".memory 32\nloop: " WAIT "INC_D\nMOV_DA\nUNIT_MEM_WRITE COMPUTER[1], 30\nJMP loop",
    ".memory 32\nloop: " WAIT "INC_D\nMOV_DA\nUNIT_MEM_WRITE COMPUTER[2], 30\nJMP loop",
    ".memory 32\nloop: " WAIT "INC_D\nMOV_DA\nUNIT_MEM_WRITE HULL[0], SWIM\nJMP loop",
    ".memory 32\n.hull 1\nLOAD_IMM 255\nUNIT_MEM_WRITE HULL[0], SWIM\n"
    "UNIT_MEM_WRITE ASSEMBLER[0], PARAM1\nUNIT_MEM_WRITE ASSEMBLER[0], START\n" PARKED,
};
enum { VISITOR_COUNT = sizeof VISITORS / sizeof *VISITORS };
static const char *const EXAMPLES[] = {"examples/ancestor.syn", "examples/virus.syn",
                                       "examples/forager.syn"};
enum { PROGRAM_COUNT = VISITOR_COUNT + sizeof EXAMPLES / sizeof *EXAMPLES, RANDOM_FOUNDERS = 8 };
static SynBlueprint programs[PROGRAM_COUNT];

static SynBlueprint random_build(uint64_t *random) {
  static const uint8_t clocks[] = {1, 1, 1, 2, 3, 7, 16, 40};
  SynBlueprint blueprint = syn_default_blueprint();
  blueprint.isa = syn_random_below(random, 8) == 0 ? 1 : 2;
  blueprint.clock = clocks[syn_random_below(random, sizeof clocks)];
  blueprint.clock_ticks = syn_random_below(random, 8) == 0 ? 3 : 1;
  blueprint.size = (uint16_t)(1 + syn_random_below(random, 40));
  blueprint.hull = (uint8_t)(1 + syn_random_below(random, 64));
  blueprint.disassembler = (uint8_t)syn_random_below(random, 3);
  return blueprint;
}

static void place_someone(SynWorld *world, uint64_t *random) {
  int founder = (int)syn_random_below(random, PROGRAM_COUNT + RANDOM_FOUNDERS);
  (founder < PROGRAM_COUNT ? syn_world_place : syn_world_place_random)(world, founder, -1, -1);
  SynBody *body = &world->bodies[world->body_count - 1];
  if (founder >= PROGRAM_COUNT && founder % 2 == 0) {
    write_meddler(body->units[body->first_computer].computer.state, random);
  }
  if (syn_random_below(random, 3) > 0) return;
  SynBlueprint build = random_build(random);
  SynComputer *second = add_computer(world, body, build.clock, 32, 2);
  if (syn_random_below(random, 2) == 0) {
    write_meddler(second, random);
  } else {
    memcpy(second->memory, programs[syn_random_below(random, VISITOR_COUNT)].memory, 31);
  }
}

static SynWorld *random_world(int side, uint64_t *random) {
  SynLaws laws;
  for (int law = 0; law < SYN_LAW_COUNT; law++)
    laws.values[law] = random_value((SynLaw)law, random);
  bool is_poor = syn_random_below(random, 2);
  if (is_poor) {
    laws.endowment = 0;
    laws.sunlight = 1 + laws.sunlight % 40;
  }
  laws.width = side;
  laws.height = side + (int)syn_random_below(random, 2);
  SynWorld *world = syn_world_new(&laws, (uint32_t)syn_random(random));
  for (int i = 0; i < PROGRAM_COUNT + RANDOM_FOUNDERS; i++) {
    SynBlueprint blueprint = i < PROGRAM_COUNT ? programs[i] : random_build(random);
    syn_world_add_founder(world, &blueprint, "");
  }
  for (int i = 0; i < side * side; i++) {
    place_someone(world, random);
    if (!is_poor || i % 4 == 0) continue;
    world->supplied -= world->bodies[i].energy - 10 * SYN_E;
    world->bodies[i].energy = 10 * SYN_E;
  }
  return world;
}

// Leaves a tick open, without bringing the other bodies up to date.
static void step_in_both(SynWorld *quick, SynWorld *plain, uint64_t *random) {
  if (plain->body_count == 0) return;
  const SynBody *body = &plain->bodies[syn_random_below(random, (uint32_t)plain->body_count)];
  if (body->first_computer == SYN_NO_UNIT) return;
  SynFollowed one = {.body = body->id, .computer = body->units[body->first_computer].id};
  SynFollowed other = one;
  CHECK_INT(syn_world_step(quick, &one, 5, 9, 0), syn_world_step(plain, &other, 5, 9, 0));
  CHECK_INT(one.spent, other.spent);
}

static void note_what_is_under_way(const SynWorld *world) {
  seen.open_ticks += world->turn.open;
  for (const SynBody *body = world->bodies; body < world->bodies + world->body_count; body++) {
    seen.part_paid_strokes += body->stroke > 0 && body->stroke < SYN_E;
    if (body->first_computer == SYN_NO_UNIT) continue;
    seen.stalls += body->units[body->first_computer].computer.first_tick > world->tick + 1;
  }
}

// The whole file, so the observers' data as well as all that is hashed.
static bool save_alike(const SynWorld *a, const SynWorld *b) {
  SynBuffer first = save_world(a), second = save_world(b);
  bool alike = first.length == second.length && memcmp(first.data, second.data, first.length) == 0;
  syn_buffer_free(&first);
  syn_buffer_free(&second);
  return alike;
}

static void change_a_law(SynWorld *quick, SynWorld *plain, uint64_t *random) {
  uint32_t dice = syn_random_below(random, 2 * SYN_LAW_COUNT);
  SynLaw law = dice < SYN_LAW_COUNT ? (SynLaw)dice : dice % 2 ? SYN_LAW_contact : SYN_LAW_swimming;
  int32_t value = random_value(law, random);
  syn_world_set_law(quick, law, value);
  syn_world_set_law(plain, law, value);
}

// After each load the observers would try out every founder, which takes longer than the test.
static SynWorld *without_trials(SynWorld *world) {
  for (int i = 0; i < syn_world_founder_count(world); i++)
    syn_founders(world->observer)[i].tried = true;
  return world;
}

static void check_a_history(uint64_t seed, int side, int turns) {
  uint64_t random = seed;
  SynWorld *quick = without_trials(random_world(side, &random));
  SynWorld *plain = without_trials(plain_clone(quick));
  for (int turn = 0; turn < turns; turn++) {
    uint32_t ticks = 1 + syn_random_below(&random, 60), dice = syn_random_below(&random, 16);
    syn_world_run(quick, ticks, 0);
    syn_world_run(plain, ticks, 0);
    if (dice & 1) step_in_both(quick, plain, &random);
    if (dice & 2) change_a_law(quick, plain, &random);
    if (dice >= 4) continue;
    note_what_is_under_way(quick);
    SynWorld *loaded = syn_world_clone(quick);
    CHECK(loaded != NULL);
    if (!loaded) break;
    syn_world_free(quick);
    quick = without_trials(loaded);
  }
  if (!CHECK(save_alike(quick, plain) && ledger_balances(quick))) printf("seed %d\n", (int)seed);
  syn_world_free(quick);
  syn_world_free(plain);
}

static void small_worlds_come_out_the_same(void) {
  for (uint64_t seed = 1; seed <= 150; seed++) check_a_history(seed, 4 + (int)(seed % 5), 16);
  CHECK(seen.stalls > 100 && seen.part_paid_strokes > 10 && seen.open_ticks > 100);
}

static void worlds_of_several_batches_come_out_the_same(void) {
  for (uint64_t seed = 1; seed <= 4; seed++) check_a_history(seed, 48, 4);
}

int main(void) {
  for (int i = 0; i < PROGRAM_COUNT; i++) {
    programs[i] =
        i < VISITOR_COUNT ? assembled(VISITORS[i]) : assembled_file(EXAMPLES[i - VISITOR_COUNT]);
  }
  RUN(small_worlds_come_out_the_same);
  RUN(worlds_of_several_batches_come_out_the_same);
  return check_summary();
}
