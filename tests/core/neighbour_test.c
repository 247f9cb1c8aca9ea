// Two on the bench, under the debugger.
#include <string.h>

#include "check.h"
#include "util/random.h"

static uint64_t seed = 1;

static uint32_t below(uint32_t limit) {
  return syn_random_below(&seed, limit);
}

static SynImage assembled(const char *source) {
  SynAssembly assembly = syn_assemble(&syn_synthetica_language, source, strlen(source));
  SynImage image = assembly.image;
  assembly.image = (SynImage){0};
  syn_assembly_free(&assembly);
  return image;
}

// A host or a virus with a few bytes changed, at any clock, and as often as not left unlocked.
static SynImage random_program(void) {
  SynBuffer source = read_project_file(below(2) ? "examples/virus.syn" : "examples/ancestor.syn");
  SynImage image = assembled(syn_buffer_text(&source));
  syn_buffer_free(&source);
  SynBlueprint plan;
  CHECK(syn_image_to_blueprint(&image, &plan));
  syn_image_free(&image);
  for (uint32_t i = below(3); i > 0; i--) plan.memory[below(120)] = below(256);
  plan.memory[plan.size - 1] = below(2);
  plan.clock = 1 + below(8);
  plan.clock_ticks = 1 + below(3);
  plan.disassembler = below(2) * 50;
  return syn_image_from_blueprint(&plan);
}

static SynDebugger *debug(const SynImage *own, const SynImage *neighbour, bool plain) {
  SynDebugOptions options = {.plain = plain, .neighbour = neighbour};
  return syn_debugger_create(&syn_synthetica_machine, own, options);
}

static SynBuffer snapshot(const SynDebugger *debugger) {
  SynBuffer json = {0};
  syn_debugger_snapshot(debugger, (SynWindow){0, SYN_MAX_MEMORY}, &json);
  return json;
}

static bool shows(const SynDebugger *debugger, const char *text) {
  SynBuffer json = snapshot(debugger);
  bool found = strstr(syn_buffer_text(&json), text) != NULL;
  syn_buffer_free(&json);
  return found;
}

static void seeking_gives_back_both_bodies(void) {
  enum { MOMENTS = 5 };
  int infected = 0;
  for (int round = 0; round < 16; round++) {
    SynImage own = random_program(), other = random_program();
    SynDebugger *debugger = debug(&own, &other, false);
    SynBuffer seen[MOMENTS];
    uint64_t steps[MOMENTS];
    int count = 0;
    while (count < MOMENTS && syn_debugger_run(debugger, 1 + below(9000)) == SYN_STOP_BUDGET) {
      uint8_t byte = below(256);
      uint32_t memory = below(2) ? SYN_NEIGHBOUR_MEMORY : SYN_OWN_MEMORY;
      CHECK_INT(syn_debugger_set_memory(debugger, memory, 150 + below(10), &byte, 1),
                SYN_EDIT_DONE);
      steps[count] = syn_debugger_steps(debugger);
      seen[count++] = snapshot(debugger);
    }
    infected += shows(debugger, "infectedAt");
    while (count-- > 0) {
      CHECK_INT(syn_debugger_seek(debugger, steps[count], UINT32_MAX), SYN_STOP_GOAL);
      SynBuffer again = snapshot(debugger);
      CHECK_TEXT(syn_buffer_text(&again), syn_buffer_text(&seen[count]));
      syn_buffer_free(&again);
      syn_buffer_free(&seen[count]);
    }
    syn_debugger_free(debugger);
    syn_image_free(&own);
    syn_image_free(&other);
  }
  CHECK(infected >= 4);
}

// The memory of the first body, after the world has run by itself for as many instructions.
static void stepping_is_the_worlds_own_law(void) {
  int overwritten = 0;
  for (int round = 0; round < 40; round++) {
    SynImage own = random_program(), other = random_program();
    const SynMachine *machine = &syn_synthetica_machine;
    void *state = machine->create(&own, false);
    CHECK(machine->add_neighbour(state, &other));
    SynConsole console = {0};
    SynTrace trace = {0};
    SynFollowed followed = {.body = SYN_BENCH_BODY, .computer = SYN_BENCH_COMPUTER};
    uint32_t instructions = 0;
    // It ends on an instruction, unless it is stalled for good.
    for (int i = 0; i < 3000 && (i < 2000 || trace.seen.stalled); i++) {
      trace.seen = (SynSeen){0};
      instructions += machine->step(state, &console, &trace).steps - trace.seen.stalled;
    }
    SynBlueprint first, second;
    CHECK(syn_image_to_blueprint(&own, &first) && syn_image_to_blueprint(&other, &second));
    SynWorld *bench = syn_bench_new(&first, false);
    syn_bench_add_neighbour(bench, &second);
    if (syn_world_step(bench, &followed, instructions, 100000, 0) == SYN_WORLD_DONE &&
        !trace.seen.stalled) {
      SynMemory memory;
      machine->memory(state, 0, &memory);
      const SynComputer *expected = syn_world_edit(bench, followed.body, followed.computer);
      CHECK(memcmp(memory.bytes, expected->memory, memory.cells) == 0);
      CHECK_INT(memory.pc, expected->pc);
      CHECK_INT(machine->energy(state), followed.spent);
      overwritten += syn_trace_memory(&trace, SYN_OWN_MEMORY)->foreign_writes > 0;
    }
    syn_world_free(bench);
    syn_trace_free(&trace);
    machine->destroy(state);
    syn_image_free(&own);
    syn_image_free(&other);
  }
  CHECK(overwritten >= 2);
}

static void a_stall_without_end_still_steps(void) {
  SynImage own = assembled(".memory 4\ntop: INC_A\nJMP top\n.byte 1");
  SynImage other = assembled(".clock 2\ntop: UNIT_MEM_WRITE COMPUTER[15], 0\nJMP top");
  for (int plain = 0; plain < 2; plain++) {
    SynDebugger *debugger = debug(&own, &other, plain);
    syn_debugger_step(debugger);
    syn_debugger_add_breakpoint(debugger, 1);  // where it is held
    CHECK_INT(syn_debugger_run(debugger, 99), SYN_STOP_BUDGET);
    CHECK_INT(syn_debugger_steps(debugger), 100);
    CHECK(shows(debugger, "\"registers\":[\"1\",\"0\",\"0\",\"0\",\"1\""));
    CHECK(shows(debugger, "\"stalled\":true"));
    CHECK(shows(debugger, "\"tick\":100"));
    syn_debugger_free(debugger);
  }
  SynDebugOptions bare = {.bare = true, .neighbour = &other};
  CHECK(!syn_debugger_create(&syn_synthetica_machine, &own, bare));
  syn_image_free(&own);
  syn_image_free(&other);
}

int main(void) {
  RUN(seeking_gives_back_both_bodies);
  RUN(stepping_is_the_worlds_own_law);
  RUN(a_stall_without_end_still_steps);
  return check_summary();
}
