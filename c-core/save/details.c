// What the observers know beyond version 1 of the saved format. None of it is hashed, and what a
// file of version 1 lacks stays unknown.
#include "observe/contact.h"
#include "save/codec.h"

enum { MOST_MEAN = UINT8_MAX * 1000 };

bool syn_observer_needs_version_2(const SynObserver *observer) {
  if (observer->counts.foreign_writes > 0) return true;
  for (int i = 0; i < syn_founder_count(observer); i++) {
    if (syn_founders(observer)[i].random) return true;
  }
  // Lines start only when a sample is taken, so a line's genome comes with a detailed sample.
  size_t count = SYN_COUNT(&observer->samples, SynSample);
  return count > 0 && SYN_ITEMS(&observer->samples, SynSample)[count - 1].detail.known;
}

void syn_transfer_sample_detail(SynCodec *codec, SynWorld *world, size_t index) {
  SynSample *sample = &SYN_ITEMS(&world->observer->samples, SynSample)[index];
  SynSampleDetail *detail = &sample->detail;
  SYN_TRANSFER(codec, detail->known, 1);
  if (!detail->known) return;
  SYN_TRANSFER(codec, detail->exact_births, sample->births);
  SYN_TRANSFER(codec, detail->mean_hull, MOST_MEAN);
  SYN_TRANSFER(codec, detail->mean_assembler, MOST_MEAN);
  SYN_TRANSFER(codec, detail->mean_disassembler, MOST_MEAN);
  uint64_t population = 0;
  for (int line = 0; line < SYN_MAX_LINES; line++) population += sample->lines[line];
  SYN_TRANSFER(codec, detail->infected, population);
  SYN_TRANSFER(codec, detail->foreign_writes, SYN_MOST_COUNT);
  SYN_TRANSFER(codec, detail->has_order, 1);
  if (detail->has_order) SYN_TRANSFER(codec, detail->order, SYN_WHOLE_ORDER);
}

void syn_transfer_line_genome(SynCodec *codec, SynWorld *world, size_t branch_index) {
  SynBranch *branch = syn_branch(world->observer, SYN_MAX_FOUNDERS + (int)branch_index);
  if (!syn_transfer_number(codec, branch->genome != NULL, 1)) return;
  syn_transfer_genome(codec, &branch->genome, NULL);
  syn_require(codec, branch->genome && branch->genome->genotype == branch->genotype);
}

void syn_transfer_contact(SynCodec *codec, SynWorld *world) {
  SynObserver *observer = world->observer;
  for (int i = 0; i < syn_founder_count(observer); i++) {
    SYN_TRANSFER(codec, syn_founders(observer)[i].random, 1);
  }
  SYN_TRANSFER(codec, observer->counts.foreign_writes, SYN_MOST_COUNT);
  if (observer->counts.foreign_writes == 0) return;
  SYN_TRANSFER(codec, observer->counts.life_tick, world->tick);
  SYN_TRANSFER(codec, observer->life_body, world->last_body_id);
}

static void transfer_computer_marks(SynCodec *codec, SynWorld *world, const SynBody *body,
                                    const SynUnit *unit) {
  SynMarks *marks = syn_marks_of(body->organism, unit);
  if (!syn_transfer_number(codec, marks != NULL, 1)) return;
  if (codec->reading) marks = syn_add_marks(body, unit);
  syn_require_memory(codec, marks != NULL);
  if (!marks) return;
  int size = unit->computer.state->size;
  SYN_TRANSFER(codec, marks->tick, world->tick);
  SYN_TRANSFER(codec, marks->writer, world->last_body_id);
  SYN_TRANSFER(codec, marks->last, (uint64_t)size - 1);
  syn_require(codec, marks->writer != 0);
  for (SynMark *mark = marks->at; mark < marks->at + size; mark++) {
    SYN_TRANSFER(codec, mark->writer, world->last_body_id);
    if (!mark->writer) continue;
    syn_transfer_bytes(codec, &mark->value, 1);
    SYN_TRANSFER(codec, mark->code, (uint64_t)syn_founder_count(world->observer) - 1);
  }
}

// Until a stranger has written, each organism has its founder's code, and there is nothing to say.
void syn_transfer_marks(SynCodec *codec, SynWorld *world, size_t position) {
  const SynBody *body = &world->bodies[position];
  SynOrganism *organism = body->organism;
  if (!organism || world->observer->counts.foreign_writes == 0) return;
  SYN_TRANSFER(codec, organism->code, (uint64_t)syn_founder_count(world->observer) - 1);
  SYN_TRANSFER(codec, organism->tainted, organism->parent_genome != NULL);
  for (int slot = body->first_computer; slot != SYN_NO_UNIT; slot = body->units[slot].next) {
    transfer_computer_marks(codec, world, body, &body->units[slot]);
  }
}
