// Each access to a unit is one bus instruction, never dropped or reordered.
#include "../differential/target.h"
#include "check.h"

// Reads give 1, 2, 3 and so on.
typedef struct {
  SynBuffer text;  // every access, as "HULL[1].ENERGY" or "COMPUTER[1].5=7", each with a space
  uint8_t reads;   // how many there have been
} Log;

static void name_access(Log *log, SynKind kind, int index, uint8_t address) {
  syn_buffer_printf(&log->text, "%s[%d].", syn_kind_names[kind], index);
  const SynBusRegister *named = syn_bus_register(kind, address);
  if (named) {
    syn_buffer_printf(&log->text, "%s", named->name);
  } else {
    syn_buffer_printf(&log->text, "%d", address);
  }
}

static uint8_t log_read(void *context, SynKind kind, int index, uint8_t address) {
  Log *log = context;
  name_access(log, kind, index, address);
  syn_buffer_printf(&log->text, " ");
  return ++log->reads;
}

static void log_write(void *context, SynKind kind, int index, uint8_t address, uint8_t value) {
  Log *log = context;
  name_access(log, kind, index, address);
  syn_buffer_printf(&log->text, "=%d ", value);
}

static void check_accesses_after(const char *opening, const char *body, const char *expected) {
  SynBuffer source = {0};
  syn_buffer_printf(&source, "%s\n#include <organism.h>\nvoid main() { %s }\n", opening, body);
  for (SynCompilerEffort effort = SYN_CC_PLAIN; effort <= SYN_CC_OPTIMISE; effort++) {
    Target target = compile_target(syn_buffer_text(&source), 200, effort, NULL);
    if (!CHECK_TEXT(target.error, "")) break;
    Log log = {0};
    CHECK(!run_target(&target, &(SynBus){log_read, log_write, &log}, &(uint8_t){0}));
    CHECK_TEXT(syn_buffer_text(&log.text), expected);
    syn_buffer_free(&log.text);
  }
  syn_buffer_free(&source);
}

static void check_accesses(const char *body, const char *expected) {
  check_accesses_after("", body, expected);
}

static void a_read_whose_value_does_not_matter_still_happens(void) {
  const char *once = "HULL[0].ENERGY ";
  check_accesses("hull[0].energy;", once);
  check_accesses("(void)hull[0].energy;", once);
  check_accesses("unsigned unused = hull[0].energy * 0;", once);
  check_accesses("if (hull[0].energy) {}", once);
  check_accesses("if (hull[0].energy <= 255) return;", once);
  check_accesses("switch (hull[0].energy) { case 4: case 1: case 9: break; }", once);
  check_accesses("hull[0].energy, sizeof hull[1].energy, 0 && hull[2].energy;", once);
  check_accesses("unpark(0 * hull[0].energy);", "HULL[0].ENERGY COMPUTER[0].1=0 ");
}

static void repeated_accesses_are_not_merged(void) {
  check_accesses("hull[0].intake = 1; hull[0].intake = 1;", "HULL[0].INTAKE=1 HULL[0].INTAKE=1 ");
  check_accesses("hull[0].intake = hull[0].energy == hull[0].energy;",
                 "HULL[0].ENERGY HULL[0].ENERGY HULL[0].INTAKE=0 ");
  check_accesses("while (hull[0].energy != 3) {}", "HULL[0].ENERGY HULL[0].ENERGY HULL[0].ENERGY ");
}

static void a_value_that_is_used_twice_is_read_once(void) {
  check_accesses("unsigned e = hull[0].energy; hull[1].intake = 9; hull[e].intake = e + e;",
                 "HULL[0].ENERGY HULL[1].INTAKE=9 HULL[1].INTAKE=2 ");
  check_accesses("hull[1].intake = hull[2].intake = 5;", "HULL[2].INTAKE=5 HULL[1].INTAKE=5 ");
  check_accesses("hull[hull[0].energy].intake += 4;",
                 "HULL[0].ENERGY HULL[1].INTAKE HULL[1].INTAKE=6 ");
  check_accesses("hull[0].intake = computer[1].memory[7]++;",
                 "COMPUTER[1].7 COMPUTER[1].7=2 HULL[0].INTAKE=1 ");
}

static void an_index_and_an_address_may_be_computed(void) {
  check_accesses("unsigned n = hull[0].energy; computer[n + 2].memory[n - 3] = n * 7;",
                 "HULL[0].ENERGY COMPUTER[3].254=7 ");
  check_accesses("for (unsigned i = 1; i != 3; i++) computer[i].memory[i] = assembler[i].status;",
                 "ASSEMBLER[1].STATUS COMPUTER[1].1=1 ASSEMBLER[2].STATUS COMPUTER[2].2=2 ");
  check_accesses("lock(hull[0].energy + 14);", "HULL[0].ENERGY COMPUTER[15].WRITABLE=0 ");
}

static void a_program_may_use_the_names_of_later_registers(void) {
  const char *three = "HULL[0].INTAKE=3 ";
  check_accesses_after("#define swim 1\n#define UPHILL 2", "hull[0].intake = swim + UPHILL;",
                       three);
  check_accesses_after("typedef unsigned swim; enum { uphill = 3, SWIM = 0 };",
                       "hull[SWIM].intake = (swim)uphill;", three);
  check_accesses_after("unsigned swim = 3;",
                       "asm(\"LOAD_ABS swim\\nUNIT_MEM_WRITE HULL[0], INTAKE\");", three);
  check_accesses_after("unsigned Swim = 3;",
                       "asm(\"LOAD_ABS swim\\nUNIT_MEM_WRITE HULL[0], INTAKE\");", three);
  check_accesses_after(
      "volatile unsigned uphill = 2; unsigned swim(unsigned n) { return n + uphill; }",
      "hull[0].swim = swim(hull[0].uphill);", "HULL[0].UPHILL HULL[0].SWIM=3 ");
}

int main(void) {
  RUN(a_program_may_use_the_names_of_later_registers);
  RUN(a_read_whose_value_does_not_matter_still_happens);
  RUN(repeated_accesses_are_not_merged);
  RUN(a_value_that_is_used_twice_is_read_once);
  RUN(an_index_and_an_address_may_be_computed);
  return check_summary();
}
