// Turns what the world's hooks say into a trace.
#include "machine/subject.h"

// Whose COMPUTER it is, of those that the hooks tell of.
static SynSide *side_of(SynSubject *subject, const SynUnit *unit) {
  if (!syn_has_neighbour(subject)) return &subject->own;
  const SynBody *other = syn_world_body(subject->world, subject->neighbour.followed.body);
  bool is_theirs = other && syn_body_slot(other, unit->id) != SYN_NO_UNIT;
  return is_theirs ? &subject->neighbour : &subject->own;
}

static uint32_t memory_id(SynSubject *subject, const SynUnit *unit) {
  return syn_side_memory_id(subject, side_of(subject, unit), unit->id);
}

static bool is_childs(uint32_t memory_id) {
  return memory_id % SYN_NEIGHBOUR_MEMORY != SYN_OWN_MEMORY;
}

// One instruction of any watched COMPUTER.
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

static void note_foreign_write(const Step *step, uint32_t victim, int cell,
                               const SynBusEvent *access) {
  bool landed = access->outcome == SYN_BUS_DONE;
  if (landed) syn_trace_foreign_write(step->trace, victim, cell);
  syn_trace_contact(step->trace,
                    (SynContact){.kind = landed ? SYN_CONTACT_LANDED : SYN_CONTACT_REFUSED,
                                 .by_neighbour = step->memory_id >= SYN_NEIGHBOUR_MEMORY,
                                 .by_child = is_childs(step->memory_id),
                                 .to_child = is_childs(victim),
                                 .address = (uint8_t)cell,
                                 .value = access->value});
}

static void note_infection(const Step *step) {
  uint8_t pc = step->before->pc;
  if (!syn_trace_infects(step->trace, step->memory_id, pc)) return;
  syn_trace_contact(step->trace,
                    (SynContact){.kind = SYN_CONTACT_INFECTED,
                                 .by_neighbour = step->memory_id < SYN_NEIGHBOUR_MEMORY,
                                 .to_child = is_childs(step->memory_id),
                                 .address = pc,
                                 .value = step->before->memory[pc]});
}

static void touch_over_bus(SynSubject *subject, const Step *step, const SynBusEvent *access) {
  if (access->kind != SYN_COMPUTER || access->outcome == SYN_BUS_ABSENT) return;
  if (access->neighbour && !syn_has_neighbour(subject)) return;  // in a world, that is not watched
  uint32_t id = memory_id(subject, access->unit);
  SynTouch write = id == step->memory_id ? SYN_TOUCH_WRITE : SYN_TOUCH_OUTSIDE;
  int cell = syn_computer_bus_cell(access->unit->computer.state, access->address);
  if (access->outcome == SYN_BUS_DONE) {
    syn_trace_touch(step->trace, id, cell, access->write ? write : SYN_TOUCH_READ, step->writer);
  }
  if (access->neighbour && access->write) note_foreign_write(step, id, cell, access);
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

static void finish_own_step(const SynSubject *subject, const Step *step, const SynComputer *after,
                            const SynBusEvent *access, int cost) {
  SynTrace *trace = step->trace;
  const SynDecoded *decoded = &step->decoded;
  syn_trace_instruction(trace, step->before->pc, 1, cost);
  SynNotice explanation = syn_explain(subject, decoded, step->before, after, access);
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
  const SynSide *side = side_of(subject, unit);
  uint32_t id = syn_side_memory_id(subject, side, unit->id);
  int32_t other = id < SYN_NEIGHBOUR_MEMORY ? SYN_WRITER_OTHER : SYN_WRITER_NEIGHBOUR;
  Step step = {subject->trace, id, id == SYN_OWN_MEMORY ? before->pc : other, before,
               syn_decode(before->isa, before->memory, before->size, before->pc)};
  const SynBusEvent *access = subject->used_bus ? &subject->access : NULL;
  subject->used_bus = false;

  if (side->last_victim) note_infection(&step);
  touch(&step, before->pc, step.decoded.length, SYN_TOUCH_RUN);
  touch_operands(&step);
  if (access) touch_over_bus(subject, &step, access);
  if (id != SYN_OWN_MEMORY) return;
  finish_own_step(subject, &step, unit->computer.state, access, cost);
  subject->own.followed.steps++;
  subject->own.followed.spent += cost;
}

static void on_bus(void *context, const SynBusEvent *event) {
  SynSubject *subject = context;
  subject->used_bus = true;
  subject->access = *event;
}

static void note_strangers_part(SynOffspring *child, const SynTrace *trace) {
  const SynHeat *activity = syn_trace_memory(trace, child->memory_id);
  if (!activity || activity->foreign_writes == 0) return;
  child->stranger.writes = activity->foreign_writes;
  for (int address = 0; address < child->blueprint.size; address++) {
    bool is_foreign = syn_trace_cell(trace, child->memory_id, address)->foreign;
    child->stranger.cells[address / 8] |= is_foreign << address % 8;
  }
}

static void on_born(void *context, const SynBody *child, bool exact) {
  SynSubject *subject = context;
  // The child has left its parent, but on the bench each body is a founder of its own.
  bool is_theirs = syn_has_neighbour(subject) && child->founder > 0;
  SynSide *side = is_theirs ? &subject->neighbour : &subject->own;
  const SynUnit *computer = &child->units[child->first_computer];
  SynOffspring *born = &side->shelf[side->births++ % SYN_SHELF];
  *born = (SynOffspring){
      .blueprint = syn_body_blueprint(child),
      .memory_id = syn_side_memory_id(subject, side, computer->id),
      .pc = computer->computer.state->pc,
      .exact = exact,
      .step = subject->own.followed.steps + 1,
      .tick = syn_world_tick(subject->world),
  };
  if (computer->id == side->followed.computer) side->last_seen = *computer->computer.state;
  if (!subject->trace) return;
  note_strangers_part(born, subject->trace);
  subject->trace->seen.neighbour_born |= is_theirs;
}

static void on_lost(void *context, const SynUnit *unit) {
  SynSide *side = side_of(context, unit);
  if (unit->id == side->followed.computer) side->last_seen = *unit->computer.state;
}

static void on_written(void *context, const SynUnit *unit, int cell, const SynBody *writer) {
  SynSubject *subject = context;
  side_of(subject, unit)->last_victim = unit->id;
  // The bench's neighbour reports its own writes, with the rest of its instruction.
  bool is_watched =
      writer->id == subject->own.followed.body || writer->id == subject->neighbour.followed.body;
  if (is_watched || !subject->trace) return;
  uint32_t id = memory_id(subject, unit);
  syn_trace_touch(subject->trace, id, cell, SYN_TOUCH_OUTSIDE, SYN_WRITER_NEIGHBOUR);
  syn_trace_foreign_write(subject->trace, id, cell);
}

void syn_subject_watch(SynSubject *subject, SynTrace *trace) {
  subject->trace = trace;
  SynWatcher watcher = {.body = subject->own.followed.body,
                        .also = subject->neighbour.followed.body,
                        .context = subject,
                        .ran = trace ? on_ran : NULL,
                        .bus = trace ? on_bus : NULL,
                        .born = on_born,
                        .lost = on_lost,
                        .written = on_written};
  syn_world_watch(subject->world, &watcher);
}

void syn_trace_stall(SynTrace *trace, const SynComputer *computer) {
  trace->address = computer->pc;
  syn_trace_explain(trace, &(SynNotice){.code = "stalled"});
  trace->seen.stalled = true;
}
