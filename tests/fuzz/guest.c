#include "guest.h"

#include <stdlib.h>

#include "../core/round_trip.h"

enum { STEPS = 300, MOST_INPUT = 64 };

static void run(const SynMachine *machine, const SynImage *image, const uint8_t *data,
                size_t size) {
  SynDebugger *debugger = syn_debugger_create(machine, image, (SynDebugOptions){.plain = true});
  if (!debugger) abort();
  syn_debugger_input(debugger, data, size < MOST_INPUT ? size : MOST_INPUT);
  syn_debugger_close_input(debugger);
  for (int i = 0; i < STEPS && syn_debugger_step(debugger) == SYN_STOP_BUDGET; i++) continue;
  syn_debugger_free(debugger);
}

static void exercise(const SynMachine *machine, SynAssembly assembly, const uint8_t *data,
                     size_t size) {
  SynBuffer json = {0};
  syn_assembly_json(machine->language, &assembly, &json);
  syn_buffer_free(&json);
  if (syn_assembly_ok(&assembly)) {
    if (!round_trips(machine->language, &assembly.image)) abort();
    run(machine, &assembly.image, data, size);
  }
  syn_assembly_free(&assembly);
}

int fuzz_guest(const SynMachine *machine, const uint8_t *data, size_t size) {
  exercise(machine, syn_assemble(machine->language, (const char *)data, size), data, size);
  exercise(machine, syn_adopt(machine->language, syn_image(data, size, "", 0)), data, size);
  return 0;
}
