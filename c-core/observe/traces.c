// Who wrote each byte. Only strangers' writes are heard of: when the body's own program or
// radiation changes a byte, its mark simply ceases to hold.
#include <stdlib.h>

#include "observe/contact.h"

// A COMPUTER can be destroyed unheard of, so its trace stays until the body gets another.
static void drop_orphans(const SynBody *body) {
  for (SynTrace **link = &body->organism->traces; *link;) {
    SynTrace *trace = *link;
    if (syn_body_slot(body, trace->unit) != SYN_NO_UNIT) {
      link = &trace->next;
    } else {
      *link = trace->next;
      free(trace);
    }
  }
}

SynTrace *syn_add_trace(const SynBody *body, const SynUnit *unit) {
  drop_orphans(body);
  SynTrace *trace = calloc(1, sizeof *trace + unit->computer.state->size * sizeof(SynMark));
  if (!trace) return NULL;
  trace->unit = unit->id;
  trace->next = body->organism->traces;
  body->organism->traces = trace;
  return trace;
}

// A byte that is copied to the same address keeps its code. Any other is put down to the code that
// was last written to the writer. Its PC cannot tell, since that is stale in the middle of a turn.
static uint8_t code_of(const SynForeignWrite *write, uint8_t value) {
  const SynOrganism *organism = write->writer->organism;
  if (!organism) return write->writer->founder;
  const SynTrace *trace = syn_trace_of(organism, write->writer_unit);
  if (!trace) return organism->code;
  const SynComputer *computer = write->writer_unit->computer.state;
  int cell = write->cell;
  if (cell < computer->size && computer->memory[cell] == value) {
    if (!trace->marks[cell].writer) return organism->code;
    if (trace->marks[cell].value == value) return trace->marks[cell].code;
  }
  return syn_mark_holds(trace, computer, trace->last) ? trace->marks[trace->last].code
                                                      : organism->code;
}

void syn_observe_write(SynWorld *world, const SynForeignWrite *write) {
  world->observer->counts.foreign_writes++;
  if (!write->target->organism) return;
  SynTrace *trace = syn_trace_of(write->target->organism, write->target_unit);
  if (!trace) trace = syn_add_trace(write->target, write->target_unit);
  if (!trace) return;
  uint8_t value = write->target_unit->computer.state->memory[write->cell];
  trace->marks[write->cell] = (SynMark){write->writer->id, value, code_of(write, value)};
  trace->tick = world->tick;
  trace->writer = write->writer->id;
  trace->last = write->cell;
}

const SynTrace *syn_latest_trace(const SynBody *body) {
  if (!body->organism || !body->organism->traces) return NULL;
  const SynTrace *latest = NULL;
  for (int slot = body->first_computer; slot != SYN_NO_UNIT; slot = body->units[slot].next) {
    const SynTrace *trace = syn_trace_of(body->organism, &body->units[slot]);
    if (trace && (!latest || trace->tick >= latest->tick)) latest = trace;
  }
  return latest;
}

static void hand_over(const SynBody *child, SynOrganism *from) {
  for (SynTrace **link = &from->traces; *link;) {
    SynTrace *trace = *link;
    if (syn_body_slot(child, trace->unit) == SYN_NO_UNIT) {
      link = &trace->next;
    } else {
      *link = trace->next;
      trace->next = child->organism->traces;
      child->organism->traces = trace;
    }
  }
}

// Where the two wrote the same byte, the parent's write left the stranger's mark standing.
static void credit_parent(const SynBody *child, const SynBlueprint *parent) {
  const SynUnit *unit = syn_oldest_computer(child);
  SynTrace *trace = syn_trace_of(child->organism, unit);
  const SynComputer *computer = unit->computer.state;
  for (int cell = 0; trace && cell < computer->size && cell < parent->size; cell++) {
    if (computer->memory[cell] == parent->memory[cell]) trace->marks[cell] = (SynMark){0};
  }
}

void syn_inherit_traces(const SynWorld *world, SynBody *child, SynBody *parent) {
  SynOrganism *elder = parent->organism, *newborn = child->organism;
  newborn->code = elder->code;
  if (!elder->traces) return;
  hand_over(child, elder);
  SynRunning running;
  newborn->taken = syn_is_taken(child, elder->genome, &running);
  if (!newborn->taken) credit_parent(child, &elder->genome->blueprint);
  // Code that took the parent and builds children is handed down.
  bool is_like_genome = newborn->genome->genotype == elder->genome->genotype && !elder->taken;
  if (parent->first_computer != SYN_NO_UNIT && !is_like_genome) {
    newborn->code = syn_world_running(world, parent).code;
  }
}
