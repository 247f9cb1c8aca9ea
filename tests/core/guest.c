#include "guest.h"

#include <stdio.h>

#include "round_trip.h"

enum { MOST_STEPS = 5000 };

static SynBuffer answer;

static SynAssembly assembled(const SynMachine *machine, const char *source) {
  SynAssembly assembly = syn_assemble(machine->language, source, strlen(source));
  if (!CHECK(syn_assembly_ok(&assembly))) printf("%s\n", diagnostics_of(machine, source));
  return assembly;
}

static GuestRun run_one_way(const SynMachine *machine, void *state, const char *input,
                            SynTrace *trace) {
  SynConsole console = {.closed = input != NULL};
  if (input) syn_buffer_append(&console.input, input, strlen(input));
  GuestRun result = {.stop = SYN_STOP_BUDGET};
  while (result.stop < SYN_STOP_ENDED && result.steps < MOST_STEPS) {
    SynRun run = trace ? machine->step(state, &console, trace)
                       : machine->run(state, &console, MOST_STEPS - result.steps);
    result.stop = run.stop;
    result.steps += run.steps;
  }
  result.code = result.stop < SYN_STOP_ENDED ? "" : console.notice.code;
  result.pc = machine->pc(state);
  for (int i = 0; i < machine->register_count; i++) {
    result.registers[i] = machine->get_register(state, i);
  }
  snprintf(result.output, sizeof result.output, "%s", syn_buffer_text(&console.output));
  syn_buffer_free(&console.input);
  syn_buffer_free(&console.output);
  return result;
}

static GuestRun run_image(const SynMachine *machine, const SynImage *image, const char *input) {
  void *fast = machine->create(image, false);
  void *watched = machine->clone(fast);
  SynTrace trace = {0};
  GuestRun run = run_one_way(machine, fast, input, NULL);
  GuestRun stepped = run_one_way(machine, watched, input, &trace);
  SynMemory a, b;
  machine->memory(fast, 0, &a);
  machine->memory(watched, 0, &b);
  CHECK(memcmp(a.bytes, b.bytes, a.cells * machine->cell_bytes) == 0);
  CHECK(memcmp(run.registers, stepped.registers, sizeof run.registers) == 0);
  CHECK_INT(stepped.steps, run.steps);
  CHECK_TEXT(stepped.code, run.code);
  CHECK_TEXT(stepped.output, run.output);
  syn_trace_free(&trace);
  machine->destroy(fast);
  machine->destroy(watched);
  return run;
}

GuestRun run_guest(const SynMachine *machine, const char *source, const char *input) {
  SynAssembly assembly = assembled(machine, source);
  GuestRun run = run_image(machine, &assembly.image, input);
  syn_assembly_free(&assembly);
  return run;
}

const char *hex_of(const SynMachine *machine, const char *source) {
  SynAssembly assembly = assembled(machine, source);
  syn_buffer_clear(&answer);
  for (size_t i = 0; i < assembly.image.bytes.length; i++) {
    syn_buffer_printf(&answer, i > 0 ? " %02x" : "%02x", assembly.image.bytes.data[i]);
  }
  syn_assembly_free(&assembly);
  return syn_buffer_text(&answer);
}

const char *diagnostics_of(const SynMachine *machine, const char *source) {
  SynAssembly assembly = syn_assemble(machine->language, source, strlen(source));
  syn_buffer_clear(&answer);
  for (size_t i = 0; i < SYN_COUNT(&assembly.diagnostics, SynDiagnostic); i++) {
    SynDiagnostic *found = &SYN_ITEMS(&assembly.diagnostics, SynDiagnostic)[i];
    int line = 1;
    for (uint32_t at = 0; at < found->range.from; at++) line += source[at] == '\n';
    for (char *tab; (tab = strchr(found->args, '\t'));) *tab = ' ';
    syn_buffer_printf(&answer, "%s%d %s%s%s%s", i > 0 ? "; " : "", line,
                      found->severity == SYN_WARNING ? "warning " : "", found->code,
                      *found->args ? " " : "", found->args);
    if (found->has_fix) syn_buffer_printf(&answer, " -> %s", found->fix);
  }
  syn_assembly_free(&assembly);
  return syn_buffer_text(&answer);
}

const char *disassembly_of(const SynMachine *machine, const char *source) {
  SynAssembly assembly = assembled(machine, source);
  syn_buffer_clear(&answer);
  machine->language->disassemble(&assembly.image, &answer);
  syn_assembly_free(&assembly);
  return syn_buffer_text(&answer);
}

void check_any_bytes(const SynMachine *machine, const uint8_t *bytes, size_t length) {
  SynImage image = syn_image(bytes, length, "", 0);
  CHECK(round_trips(machine->language, &image));
  run_image(machine, &image, "1 -2 3.5 word\n");
  syn_image_free(&image);
}
