#include "debug/moment.h"

#include <stdlib.h>
#include <string.h>

SynMoment *syn_moment_create(const SynMachine *machine, const SynImage *image,
                             SynDebugOptions options) {
  if (options.neighbour && !machine->add_neighbour) return NULL;
  SynMoment *moment = calloc(1, sizeof *moment);
  if (!moment) return NULL;
  moment->machine = machine;
  moment->state = machine->create(image, options.bare);
  if (moment->state &&
      (!options.neighbour || machine->add_neighbour(moment->state, options.neighbour)))
    return moment;
  syn_moment_free(moment);
  return NULL;
}

static bool copy_from(SynBuffer *copy, const SynBuffer *buffer, size_t from) {
  *copy = (SynBuffer){0};
  if (from < buffer->length) syn_buffer_append(copy, buffer->data + from, buffer->length - from);
  return !copy->failed;
}

SynMoment *syn_moment_copy(const SynMoment *moment) {
  SynMoment *copy = malloc(sizeof *copy);
  if (!copy) return NULL;
  *copy = *moment;
  const SynConsole *console = &moment->console;
  copy->state = moment->machine->clone(moment->state);
  copy->console.consumed = 0;
  bool has_input = copy_from(&copy->console.input, &console->input, console->consumed);
  bool has_output = copy_from(&copy->console.output, &console->output, 0);
  bool has_trace = syn_trace_copy(&copy->trace, &moment->trace);
  if (copy->state && has_input && has_output && has_trace) return copy;
  syn_moment_free(copy);
  return NULL;
}

void syn_moment_free(SynMoment *moment) {
  if (!moment) return;
  if (moment->state) moment->machine->destroy(moment->state);
  syn_buffer_free(&moment->console.input);
  syn_buffer_free(&moment->console.output);
  syn_trace_free(&moment->trace);
  free(moment);
}

size_t syn_moment_bytes(const SynMoment *moment) {
  return sizeof *moment + moment->machine->state_bytes + moment->trace.heat_bytes +
         moment->console.input.capacity + moment->console.output.capacity;
}

// Counts the steps of a run, and notes whether it stalled.
static SynRun record_run(SynMoment *moment, uint64_t steps_before, SynRun run) {
  moment->trace.steps = steps_before + run.steps;
  if (moment->trace.failed || moment->console.output.failed) run.stop = SYN_STOP_NO_MEMORY;
  if (syn_is_stall(run.stop)) moment->stalled = run.stop;
  return run;
}

SynRun syn_moment_step(SynMoment *moment) {
  SynTrace *trace = &moment->trace;
  uint64_t steps = trace->steps;
  trace->seen = (SynSeen){0};
  return record_run(moment, steps, moment->machine->step(moment->state, &moment->console, trace));
}

SynRun syn_moment_run_unwatched(SynMoment *moment, uint32_t budget) {
  SynRun run = moment->machine->run(moment->state, &moment->console, budget);
  if (run.steps > 0) moment->trace.last.explanation.code = NULL;
  return record_run(moment, moment->trace.steps, run);
}

void syn_moment_apply(SynMoment *moment, const SynInput *input) {
  const SynMachine *machine = moment->machine;
  uint8_t byte = (uint8_t)input->value;
  SynStop cured = moment->stalled;
  switch (input->kind) {
    case SYN_INPUT_REGISTER:
      machine->set_register(moment->state, (int)input->place, input->value);
      break;
    case SYN_INPUT_BYTE:
      machine->set_byte(moment->state, input->place, input->offset, byte);
      syn_trace_hand_edit(&moment->trace, input->place, input->offset / machine->cell_bytes);
      break;
    case SYN_INPUT_CONSOLE:
      SYN_PUSH(&moment->console.input, byte);
      cured = SYN_STOP_INPUT;
      break;
    case SYN_INPUT_CLOSE:
      moment->console.closed = true;
      cured = SYN_STOP_INPUT;
      break;
    case SYN_INPUT_ATTEMPT: syn_moment_step(moment); return;
  }
  if (moment->stalled == cured && cured != SYN_STOP_NO_MEMORY) moment->stalled = SYN_STOP_BUDGET;
  if (moment->console.input.failed) moment->stalled = SYN_STOP_NO_MEMORY;
}

void syn_moment_drop_output(SynMoment *moment, size_t length) {
  if (length == 0) return;
  SynBuffer *output = &moment->console.output;
  output->length -= length;
  memmove(output->data, output->data + length, output->length + 1);
  moment->output_dropped += length;
}
