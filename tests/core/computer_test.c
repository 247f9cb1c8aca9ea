// The COMPUTER alone on its bus.
#include <stdlib.h>
#include <string.h>

#include "util/random.h"
#include "worlds.h"

static const char *value_of(const char *line, const char *quoted_key) {
  const char *value = strstr(line, quoted_key) + strlen(quoted_key) + 1;
  return *value == '"' ? value + 1 : value;
}

static long number_of(const char *line, const char *quoted_key) {
  return strtol(value_of(line, quoted_key), NULL, 10);
}

static const SynComputer *computer_of(SynWorld *bench) {
  return syn_world_edit(bench, SYN_BENCH_BODY, SYN_BENCH_COMPUTER);
}

static SynFollowed step(SynWorld *bench, uint32_t steps) {
  SynFollowed followed = {.body = SYN_BENCH_BODY, .computer = SYN_BENCH_COMPUTER};
  syn_world_step(bench, &followed, steps, UINT32_MAX, 0);
  return followed;
}

static void check_vector(const char *line) {
  SynBlueprint blueprint = syn_default_blueprint();
  blueprint.isa = (uint8_t)number_of(line, "\"isa\"");
  blueprint.size = (uint16_t)read_hex(value_of(line, "\"image\""), blueprint.memory);
  SynWorld *bench = syn_bench_new(&blueprint, true);
  CHECK_INT(step(bench, (uint32_t)number_of(line, "\"steps\"")).spent,
            number_of(line, "\"energy\""));
  const SynComputer *computer = computer_of(bench);
  CHECK_INT(computer->pc, number_of(line, "\"pc\""));
  CHECK_INT(computer->a, number_of(line, "\"a\""));
  CHECK_INT(computer->b, number_of(line, "\"b\""));
  CHECK_INT(computer->c, number_of(line, "\"c\""));
  CHECK_INT(computer->d, number_of(line, "\"d\""));
  CHECK_INT(computer->zero, *value_of(line, "\"zero\"") == 't');
  CHECK_INT(computer->carry, *value_of(line, "\"carry\"") == 't');
  uint8_t memory[SYN_MAX_MEMORY];
  CHECK_INT(read_hex(value_of(line, "\"memory\""), memory), computer->size);
  CHECK(memcmp(memory, computer->memory, computer->size) == 0);
  syn_world_free(bench);
}

static void passes_every_conformance_vector(void) {
  SynBuffer file = read_project_file("tests/cases/machine-vectors.jsonl");
  int count = 0;
  for (char *line = strtok((char *)file.data, "\n"); line; line = strtok(NULL, "\n"), count++) {
    check_vector(line);
  }
  CHECK_INT(count, 300);
  syn_buffer_free(&file);
}

static void any_bytes_run_in_any_memory(void) {
  uint64_t random = 1;
  for (int round = 0; round < 8 * SYN_MAX_MEMORY; round++) {
    SynBlueprint blueprint = syn_default_blueprint();
    blueprint.isa = (uint8_t)(1 + round / SYN_MAX_MEMORY % 2);
    blueprint.size = (uint16_t)(1 + round % SYN_MAX_MEMORY);
    for (int i = 0; i < blueprint.size; i++) blueprint.memory[i] = (uint8_t)syn_random(&random);
    SynWorld *bench = syn_bench_new(&blueprint, round % 3 == 0);
    CHECK_INT(step(bench, 500).steps, 500);
    CHECK(computer_of(bench)->pc < blueprint.size);
    CHECK(ledger_balances(bench));
    syn_world_free(bench);
  }
}

static void an_instruction_is_paid_in_full_or_not_run(void) {
  enum { INC_A = 0x20, LOAD_IMM = 0xE0 };
  SynComputer computer = {.isa = 2, .size = 8, .memory = {INC_A, LOAD_IMM, 9}};
  int32_t energy = 39;
  CHECK_INT(syn_computer_run(&computer, NULL, &energy, 5), 1);
  CHECK_INT(energy, 29);
  CHECK_INT(computer.a, 1);
  energy = 30;
  CHECK_INT(syn_computer_run(&computer, NULL, &energy, 5), 1);
  CHECK_INT(energy, 0);
  CHECK_INT(computer.a, 9);
}

static void a_fractional_clock_carries_its_remainder(void) {
  SynBlueprint blueprint = syn_default_blueprint();
  blueprint.clock = 3;
  blueprint.clock_ticks = 4;
  SynWorld *bench = syn_bench_new(&blueprint, false);
  const int expected[] = {0, 1, 2, 3, 3, 4, 5, 6};
  for (int tick = 0; tick < 8; tick++) {
    syn_world_run(bench, 1, 0);
    CHECK_INT(computer_of(bench)->pc, expected[tick]);
  }
  syn_world_free(bench);
}

int main(void) {
  RUN(passes_every_conformance_vector);
  RUN(any_bytes_run_in_any_memory);
  RUN(an_instruction_is_paid_in_full_or_not_run);
  RUN(a_fractional_clock_carries_its_remainder);
  return check_summary();
}
