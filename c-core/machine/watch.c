// Turns what the world's hooks say into a trace.
#include "machine/subject.h"

static uint32_t memory_id(const SynSubject *subject, const SynUnit *unit) {
  return unit->id == subject->followed.computer ? SYN_OWN_MEMORY : unit->id;
}

// One instruction of any of the body's COMPUTERs.
typedef struct {
  SynTrace *trace;            // to report to
  uint32_t memory_id;         // of the COMPUTER that ran it
  int32_t writer;             // to blame for its writes
  const SynComputer *before;  // that COMPUTER, before it ran
  SynDecoded decoded;         // the instruction
} Step;

static void touch(const Step *step, int first, int count, SynTouch how) {
  for (int i = 0; i < count; i++) {
    uint32_t address = (uint32_t)syn_ring(first + i, step->before->size);
    syn_trace_touch(step->trace, step->memory_id, address, how, step->writer);
  }
}

static void touch_operands(const Step *step) {
  const SynDecoded *decoded = &step->decoded;
  switch (decoded->op) {
    case SYN_OP_LOAD_A:
    case SYN_OP_LOAD_ABS: touch(step, decoded->target, 1, SYN_TOUCH_READ); break;
    case SYN_OP_STORE_A:
    case SYN_OP_STORE_ABS: touch(step, decoded->target, 1, SYN_TOUCH_WRITE); break;
    case SYN_OP_LOAD_IND:
      touch(step, syn_indexed_address(decoded, step->before), 1, SYN_TOUCH_READ);
      break;
    case SYN_OP_STORE_IND:
      touch(step, syn_indexed_address(decoded, step->before), 1, SYN_TOUCH_WRITE);
      break;
    default: break;
  }
}

static void touch_over_bus(const SynSubject *subject, const Step *step, const SynBusEvent *access) {
  if (access->kind != SYN_COMPUTER || access->outcome != SYN_BUS_DONE) return;
  uint32_t id = memory_id(subject, access->unit);
  SynTouch write = id == step->memory_id ? SYN_TOUCH_WRITE : SYN_TOUCH_OUTSIDE;
  int cell = syn_computer_bus_cell(access->unit->computer.state, access->address);
  syn_trace_touch(step->trace, id, cell, access->write ? write : SYN_TOUCH_READ, step->writer);
}

static void note_search(const Step *step) {
  const SynDecoded *search = &step->decoded;
  int size = step->before->size;
  bool backwards = search->op == SYN_OP_SEARCH_B || search->op == SYN_OP_SEARCH_B_MAX;
  int first = syn_ring(search->target - search->template_length + 1, size);
  step->trace->last.search = (SynSearch){
      .happened = true,
      .backwards = backwards,
      .from = syn_ring(backwards ? step->before->pc - 1 : search->next + 1, size),
      .distance = search->distance,
      .length = search->template_length,
      .match = search->target < 0 ? -1 : first,
  };
  if (search->target >= 0) touch(step, first, search->template_length, SYN_TOUCH_READ);
}

static void finish_own_step(const Step *step, const SynComputer *after, const SynBusEvent *access,
                            int cost) {
  SynTrace *trace = step->trace;
  const SynDecoded *decoded = &step->decoded;
  syn_trace_instruction(trace, step->before->pc, 1, cost);
  SynNotice explanation = syn_explain(decoded, step->before, after, access);
  syn_trace_explain(trace, &explanation);
  if (decoded->op == SYN_OP_CALL) syn_trace_call(trace, decoded->next);
  if (decoded->op >= SYN_OP_SEARCH_F && decoded->op <= SYN_OP_SEARCH_B_MAX) note_search(step);
  if (access) {
    syn_trace_bus(trace,
                  (SynBusEntry){.write = access->write,
                                .kind = access->kind,
                                .index = access->index,
                                .address = access->address % syn_register_map_sizes[access->kind],
                                .value = access->value,
                                .outcome = access->outcome});
  }
  trace->steps++;
}

static void on_ran(void *context, const SynUnit *unit, const SynComputer *before, int cost) {
  SynSubject *subject = context;
  uint32_t id = memory_id(subject, unit);
  Step step = {subject->trace, id, id == SYN_OWN_MEMORY ? before->pc : SYN_WRITER_OTHER, before,
               syn_decode(before->isa, before->memory, before->size, before->pc)};
  const SynBusEvent *access = subject->used_bus ? &subject->access : NULL;
  subject->used_bus = false;

  touch(&step, before->pc, step.decoded.length, SYN_TOUCH_RUN);
  touch_operands(&step);
  if (access) touch_over_bus(subject, &step, access);
  if (id != SYN_OWN_MEMORY) return;
  finish_own_step(&step, unit->computer.state, access, cost);
  subject->followed.steps++;
  subject->followed.spent += cost;
}

static void on_bus(void *context, const SynBusEvent *event) {
  SynSubject *subject = context;
  subject->used_bus = true;
  subject->access = *event;
}

static void on_born(void *context, const SynBody *child, bool exact) {
  SynSubject *subject = context;
  const SynUnit *computer = &child->units[child->first_computer];
  subject->shelf[subject->births++ % SYN_SHELF] = (SynOffspring){
      .blueprint = syn_body_blueprint(child),
      .memory_id = computer->id,
      .pc = computer->computer.state->pc,
      .exact = exact,
      .step = subject->followed.steps + 1,
      .tick = syn_world_tick(subject->world),
  };
}

static void on_lost(void *context, const SynUnit *unit) {
  SynSubject *subject = context;
  if (unit->id == subject->followed.computer) subject->last_seen = *unit->computer.state;
}

void syn_subject_watch(SynSubject *subject, SynTrace *trace) {
  subject->trace = trace;
  SynWatcher watcher = {.body = subject->followed.body,
                        .context = subject,
                        .ran = trace ? on_ran : NULL,
                        .bus = trace ? on_bus : NULL,
                        .born = on_born,
                        .lost = on_lost};
  syn_world_watch(subject->world, &watcher);
}

const SynUnit *syn_subject_unit(const SynSubject *subject) {
  const SynBody *body = syn_world_body(subject->world, subject->followed.body);
  int slot = body ? syn_body_slot(body, subject->followed.computer) : SYN_NO_UNIT;
  return slot == SYN_NO_UNIT ? NULL : &body->units[slot];
}
