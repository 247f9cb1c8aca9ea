// Who wrote each byte. Only strangers' writes are heard of: when the body's own program or
// radiation changes a byte, its mark simply ceases to hold.
#include <stdlib.h>
#include <string.h>

#include "observe/contact.h"

// A COMPUTER can be destroyed unheard of, so its marks stay until the body gets another.
static void drop_orphans(const SynBody *body) {
  for (SynMarks **link = &body->organism->marks; *link;) {
    SynMarks *marks = *link;
    if (syn_body_slot(body, marks->unit) != SYN_NO_UNIT) {
      link = &marks->next;
    } else {
      *link = marks->next;
      free(marks);
    }
  }
}

SynMarks *syn_add_marks(const SynBody *body, const SynUnit *unit) {
  drop_orphans(body);
  SynMarks *marks = calloc(1, sizeof *marks + unit->computer.state->size * sizeof(SynMark));
  if (!marks) return NULL;
  marks->unit = unit->id;
  marks->next = body->organism->marks;
  body->organism->marks = marks;
  return marks;
}

// A byte that is copied to the same address keeps its code. Any other is put down to the code that
// was last written to the writer. Its PC cannot tell, since that is stale in the middle of a turn.
static uint8_t traced_code(const SynForeignWrite *write, uint8_t value) {
  const SynOrganism *organism = write->writer->organism;
  if (!organism) return write->writer->founder;
  const SynMarks *marks = syn_marks_of(organism, write->writer_unit);
  if (!marks) return organism->code;
  const SynComputer *computer = write->writer_unit->computer.state;
  int cell = write->cell;
  if (cell < computer->size && computer->memory[cell] == value) {
    if (!marks->at[cell].writer) return organism->code;
    if (marks->at[cell].value == value) return marks->at[cell].code;
  }
  return syn_mark_holds(marks, computer, marks->last) ? marks->at[marks->last].code
                                                      : organism->code;
}

static bool has_byte(const SynFounder *founder, int cell, uint8_t value) {
  const SynBlueprint *blueprint = &founder->genome->blueprint;
  return cell < blueprint->size && blueprint->memory[cell] == value;
}

// Tracing loses the odd byte, as when a parent copies it, and a loss would be passed on for ever.
// So a byte that its founder never had goes to a contagious founder that has it, if there is one,
// or else with most of what strangers gave the writer.
static uint8_t code_of(const SynObserver *observer, const SynForeignWrite *write, uint8_t value) {
  if (syn_founder_count(observer) == 1) return 0;
  SynFounder *founders = syn_founders(observer);
  uint8_t code = traced_code(write, value);
  if (has_byte(&founders[code], write->cell, value)) return code;
  for (int i = 0; i < syn_founder_count(observer); i++) {
    if (has_byte(&founders[i], write->cell, value) && syn_is_contagious(&founders[i]))
      return (uint8_t)i;
  }
  const SynOrganism *organism = write->writer->organism;
  const SynMarks *marks = organism ? syn_marks_of(organism, write->writer_unit) : NULL;
  const SynComputer *computer = write->writer_unit->computer.state;
  if (!marks || write->cell >= computer->size || !marks->at[write->cell].writer) return code;
  uint16_t votes[SYN_MAX_FOUNDERS] = {0};
  for (int cell = 0; cell < computer->size; cell++) {
    if (!syn_is_alien(marks, computer, cell, syn_own_blueprint(organism))) continue;
    if (++votes[marks->at[cell].code] > votes[code]) code = marks->at[cell].code;
  }
  return code;
}

void syn_observe_write(SynWorld *world, const SynForeignWrite *write) {
  world->observer->counts.foreign_writes++;
  if (!write->target->organism) return;
  SynMarks *marks = syn_marks_of(write->target->organism, write->target_unit);
  if (!marks) marks = syn_add_marks(write->target, write->target_unit);
  if (!marks) return;
  uint8_t value = write->target_unit->computer.state->memory[write->cell];
  marks->at[write->cell] =
      (SynMark){write->writer->id, value, code_of(world->observer, write, value)};
  marks->tick = world->tick;
  marks->writer = write->writer->id;
  marks->last = write->cell;
}

const SynMarks *syn_latest_marks(const SynBody *body) {
  if (!body->organism || !body->organism->marks) return NULL;
  const SynMarks *latest = NULL;
  for (int slot = body->first_computer; slot != SYN_NO_UNIT; slot = body->units[slot].next) {
    const SynMarks *marks = syn_marks_of(body->organism, &body->units[slot]);
    if (marks && (!latest || marks->tick >= latest->tick)) latest = marks;
  }
  return latest;
}

static void hand_over(const SynBody *child, SynOrganism *from) {
  for (SynMarks **link = &from->marks; *link;) {
    SynMarks *marks = *link;
    if (syn_body_slot(child, marks->unit) == SYN_NO_UNIT) {
      link = &marks->next;
    } else {
      *link = marks->next;
      marks->next = child->organism->marks;
      child->organism->marks = marks;
    }
  }
}

// Whether any byte of a stranger's is left, where the parent has another. If not, the marks that
// still hold are of bytes that the parent wrote again, and they are wiped.
static bool settle_marks(SynMarks *marks, const SynComputer *computer, const SynBlueprint *parent) {
  for (int cell = 0; cell < computer->size; cell++) {
    if (syn_is_alien(marks, computer, cell, parent)) return true;
  }
  memset(marks->at, 0, computer->size * sizeof *marks->at);
  return false;
}

void syn_inherit_marks(SynBody *child, SynBody *parent) {
  SynOrganism *elder = parent->organism, *newborn = child->organism;
  newborn->code = elder->code;
  if (!elder->marks) return;
  hand_over(child, elder);
  const SynUnit *unit = syn_oldest_computer(child);
  const SynComputer *computer = unit->computer.state;
  SynMarks *marks = syn_marks_of(newborn, unit);
  newborn->tainted = marks && settle_marks(marks, computer, syn_own_blueprint(elder));

  // A parent hands a stranger's code down when it copies its own memory.
  if (parent->first_computer == SYN_NO_UNIT) return;
  const SynUnit *source = syn_oldest_computer(parent);
  const SynMarks *copied = syn_marks_of(elder, source);
  SynRunning running;
  if (copied && source->computer.state->size >= computer->size &&
      syn_runs_marked_code(computer, copied, syn_own_blueprint(elder), &running)) {
    newborn->code = running.code;
  }
}
