// The C compiler's back end, on random programs in the intermediate form: the machine must do what
// an interpreter of that form does. Two arguments give another range of seeds.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cc/back.h"
#include "check.h"
#include "random_ir.h"
#include "synthetica/assembly.h"
#include "synthetica/computer.h"

typedef enum { AGREES, DIFFERS, NOT_RUN } Verdict;

static uint8_t read_bus(void *behaviour, SynKind kind, int index, uint8_t address) {
  return behaviour_note(behaviour, (int)kind, index, address, 0);
}

static void write_bus(void *behaviour, SynKind kind, int index, uint8_t address, uint8_t value) {
  behaviour_note(behaviour, (int)kind, index, address, value);
}

static int number_after(const CcOutput *output, const char *key) {
  const char *found = strstr(syn_buffer_text(&output->debug), key);
  return found ? (int)strtol(found + strlen(key), NULL, 10) : -1;
}

static Verdict run(const CcOutput *output, const SynBlueprint *blueprint, Behaviour expected) {
  Behaviour seen = {0};
  SynBus bus = {read_bus, write_bus, &seen};
  SynComputer computer = {.isa = blueprint->isa, .size = blueprint->size};
  memcpy(computer.memory, blueprint->memory, sizeof computer.memory);
  int pointer = number_after(output, "\"pointer\":");
  int room = number_after(output, "\"top\":") - number_after(output, "\"limit\":");
  for (int steps = 0, before = -1; computer.pc != before; steps++) {
    int32_t energy = 1000;
    before = computer.pc;
    syn_computer_run(&computer, &bus, &energy, 1);
    if (pointer >= 0 && (uint8_t)-computer.memory[pointer] > room) return NOT_RUN;
    if (steps > 2000000) return DIFFERS;
  }
  bool is_intact = computer.memory[blueprint->size - 1] == blueprint->memory[blueprint->size - 1];
  return seen.bus == expected.bus && computer.a == expected.result && is_intact ? AGREES : DIFFERS;
}

static Verdict judge(const CcOutput *output, Behaviour expected) {
  SynAssembly assembly = syn_assemble(&syn_synthetica_language, syn_buffer_text(&output->assembly),
                                      output->assembly.length);
  SynBlueprint blueprint;
  bool is_clean = syn_assembly_ok(&assembly) && (int)assembly.used == output->program_end &&
                  syn_image_to_blueprint(&assembly.image, &blueprint);
  syn_assembly_free(&assembly);
  return is_clean ? run(output, &blueprint, expected) : DIFFERS;
}

static Verdict try_seed(uint32_t seed, CcEffort effort) {
  CcProgram program;
  CcOutput output = {0};
  Behaviour expected = {0};
  Verdict verdict = NOT_RUN;
  if (cc_program_init(&program)) random_ir(&program, seed);
  if (interpret_ir(&program, &expected) && cc_generate(&program, effort, &output) == CC_GENERATED) {
    verdict = judge(&output, expected);
  }
  if (verdict == DIFFERS) {
    printf("seed %u, effort %d, %d bytes:\n%s", seed, effort, output.program_end,
           syn_buffer_text(&output.assembly));
  }
  cc_output_free(&output);
  cc_program_free(&program);
  return verdict;
}

static uint32_t first_seed = 0, end_seed = 400;

static void compiled_code_does_what_the_intermediate_form_says(void) {
  int counts[3] = {0};
  for (uint32_t seed = first_seed; seed < end_seed; seed++) {
    for (CcEffort effort = CC_OPTIMISE; effort <= CC_DONT_OPTIMISE; effort++) {
      counts[try_seed(seed, effort)]++;
    }
  }
  printf("%d agree, %d differ, %d not run\n", counts[AGREES], counts[DIFFERS], counts[NOT_RUN]);
  CHECK_INT(counts[DIFFERS], 0);
  CHECK(counts[AGREES] > counts[NOT_RUN]);
}

int main(int argc, char **argv) {
  if (argc > 2) {
    first_seed = (uint32_t)strtoul(argv[1], NULL, 10);
    end_seed = (uint32_t)strtoul(argv[2], NULL, 10);
  }
  RUN(compiled_code_does_what_the_intermediate_form_says);
  return check_summary();
}
