#include "target.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// The longest run, that of an operator on every pair, takes over half of this.
enum { MAX_STEPS = 100000000, STEPS_BETWEEN_CHECKS = 256 };

static void describe_error(const SynAssembly *result, Target *target) {
  const SynDiagnostic *error = SYN_ITEMS(&result->diagnostics, SynDiagnostic);
  if (result->out_of_memory) abort();
  while (error->severity != SYN_ERROR) error++;
  target->verdict = strstr(error->code, "too-large") ? TOO_LARGE : REFUSED;
  snprintf(target->error, sizeof target->error, "%s %s, at: %.40s", error->code, error->args,
           result->source + error->range.from);
}

// The number after `key` in the JSON from `*at` on, which moves past the key.
static int read_number(const char **at, const char *key) {
  const char *found = strstr(*at, key);
  if (!found) abort();
  *at = found + strlen(key);
  return (int)strtol(*at, NULL, 10);
}

// Only initialised variables may change, of all that a child is given.
static void mark_fixed(const SynCompilation *compiled, Target *target) {
  const char *at = syn_buffer_text(&compiled->debug);
  memset(target->is_fixed, true, (size_t)read_number(&at, "\"programEnd\":"));
  target->is_fixed[target->fresh.size - 1] = true;
  at = strstr(syn_buffer_text(&compiled->debug), "\"data\":[");
  const char *end = strchr(at, ']');
  for (at = strchr(at, '{'); at && at < end; at = strchr(at, '{')) {
    int address = read_number(&at, "\"address\":");
    int length = read_number(&at, "\"length\":");
    bool is_compound_literal = compiled->result.source[read_number(&at, "\"from\":")] == '(';
    at = strchr(at, '}') + 1;  // past its range, where only "variable" can follow
    if (*at == ',' || is_compound_literal)
      memset(&target->is_fixed[address], false, (size_t)length);
  }
}

Target compile_target(const char *source, int memory, SynCompilerEffort effort,
                      SynBuffer *assembly) {
  SynBuffer sized = {0};
  if (memory) syn_buffer_printf(&sized, "#pragma memory %d\n", memory);
  syn_buffer_append(&sized, source, strlen(source));
  SynCompilation compiled = syn_compile(syn_buffer_text(&sized), sized.length, effort);
  if (assembly) syn_buffer_append(assembly, compiled.assembly.data, compiled.assembly.length);

  Target target = {.needed = 1};
  for (size_t i = 0; i < SYN_COUNT(&compiled.parts, SynProgramPart); i++) {
    const SynProgramPart *part = &SYN_ITEMS(&compiled.parts, SynProgramPart)[i];
    target.needed += part->bytes;
    if (!strcmp(part->kind, "other") && !strcmp(part->name, "stack")) target.frame = part->bytes;
  }
  SynBlueprint blueprint;
  if (!syn_assembly_ok(&compiled.result)) {
    describe_error(&compiled.result, &target);
  } else if (syn_image_to_blueprint(&compiled.result.image, &blueprint)) {
    target.fresh = (SynComputer){.isa = 2, .size = blueprint.size};
    memcpy(target.fresh.memory, blueprint.memory, blueprint.size);
    mark_fixed(&compiled, &target);
  } else {
    abort();
  }
  syn_compilation_free(&compiled);
  syn_buffer_free(&sized);
  return target;
}

static uint8_t read_nothing(void *context, SynKind kind, int index, uint8_t address) {
  (void)context, (void)kind, (void)index, (void)address;
  return 0xFF;
}

static void write_nothing(void *context, SynKind kind, int index, uint8_t address, uint8_t value) {
  (void)context, (void)kind, (void)index, (void)address, (void)value;
}

static bool has_changed(const Target *target, const SynComputer *computer) {
  int changes = 0;
  for (int i = 0; i < SYN_MAX_MEMORY; i++)
    changes |= target->is_fixed[i] * (computer->memory[i] ^ target->fresh.memory[i]);
  return changes;
}

static bool jumps_to_itself(const SynComputer *computer) {
  const uint8_t *code = computer->memory;
  return syn_op(2, code[computer->pc]) == SYN_OP_JMP &&
         code[syn_ring(computer->pc + 1, computer->size)] == 0xFE;
}

const char *run_target(const Target *target, const SynBus *bus, uint8_t *result) {
  static const SynBus no_units = {read_nothing, write_nothing, NULL};
  SynComputer computer = target->fresh;
  for (int steps = 0; !jumps_to_itself(&computer); steps += STEPS_BETWEEN_CHECKS) {
    if (steps > MAX_STEPS) return "it never ends";
    int32_t energy = INT32_MAX;
    syn_computer_run(&computer, bus ? bus : &no_units, &energy, STEPS_BETWEEN_CHECKS);
    if (has_changed(target, &computer)) return "it changes its code, a constant or the last byte";
  }
  *result = computer.a;
  return NULL;
}
