// Synthetica as a SynMachine. A step is one instruction of the founder's COMPUTER, together with
// whatever the rest of the body did since the one before.
#include <stdlib.h>

#include "machine/subject.h"

enum { REGISTER_A, REGISTER_B, REGISTER_C, REGISTER_D, REGISTER_PC, ZERO, CARRY, REGISTER_COUNT };

static void *adopt_world(const SynSubject *like, SynWorld *world) {
  if (!world) return NULL;
  SynSubject *subject = malloc(sizeof *subject);
  if (!subject) {
    syn_world_free(world);
    return NULL;
  }
  *subject = *like;
  subject->world = world;
  return subject;
}

static void *create(const SynImage *image, bool bare) {
  SynSubject founder = {.followed = {.body = SYN_BENCH_BODY, .computer = SYN_BENCH_COMPUTER}};
  SynBlueprint blueprint;
  if (!syn_image_to_blueprint(image, &blueprint)) return NULL;
  return adopt_world(&founder, syn_bench_new(&blueprint, bare));
}

static void *clone(const void *state) {
  const SynSubject *subject = state;
  return adopt_world(subject, syn_world_clone(subject->world));
}

static void destroy(void *state) {
  SynSubject *subject = state;
  syn_world_free(subject->world);
  free(subject);
}

static SynRun advance(SynSubject *subject, SynConsole *console, uint32_t budget, SynTrace *trace) {
  uint64_t births = subject->births, steps = subject->followed.steps;
  SynFollowed followed = subject->followed;
  syn_subject_watch(subject, trace);
  SynWorldStop stop =
      syn_world_step(subject->world, &followed, budget, UINT32_MAX, SYN_UNTIL_BIRTH);
  subject->followed = followed;

  SynRun run = {SYN_STOP_BUDGET, (uint32_t)(followed.steps - steps)};
  // Unwatched, the hook could not know the step. The world stopped just after it.
  for (; births < subject->births; births++) {
    subject->shelf[births % SYN_SHELF].step = followed.steps;
    run.stop = SYN_STOP_BIRTH;
  }
  if (stop == SYN_WORLD_NO_MEMORY) run.stop = SYN_STOP_NO_MEMORY;
  if (stop == SYN_WORLD_GONE) {
    run.stop = SYN_STOP_ENDED;
    console->notice = syn_gone_notice;
  }
  return run;
}

static SynRun run(void *state, SynConsole *console, uint32_t budget) {
  return advance(state, console, budget, NULL);
}

static SynRun step(void *state, SynConsole *console, SynTrace *trace) {
  return advance(state, console, 1, trace);
}

static const SynComputer *own_computer(const SynSubject *subject) {
  const SynUnit *unit = syn_subject_unit(subject);
  return unit ? unit->computer.state : &subject->last_seen;
}

static uint32_t pc(const void *state) {
  return own_computer(state)->pc;
}

static uint64_t get_register(const void *state, int index) {
  const SynComputer *computer = own_computer(state);
  const uint8_t values[REGISTER_COUNT] = {computer->a,  computer->b,    computer->c,    computer->d,
                                          computer->pc, computer->zero, computer->carry};
  return values[index];
}

static SynComputer *editable(SynSubject *subject, uint32_t memory_id) {
  uint32_t id = memory_id == SYN_OWN_MEMORY ? subject->followed.computer : memory_id;
  SynComputer *computer = syn_world_edit(subject->world, subject->followed.body, id);
  return computer ? computer : &subject->last_seen;
}

static void set_register(void *state, int index, uint64_t value) {
  SynComputer *computer = editable(state, SYN_OWN_MEMORY);
  uint8_t byte = (uint8_t)value;
  switch (index) {
    case REGISTER_A: computer->a = byte; break;
    case REGISTER_B: computer->b = byte; break;
    case REGISTER_C: computer->c = byte; break;
    case REGISTER_D: computer->d = byte; break;
    case REGISTER_PC: computer->pc = syn_ring(byte, computer->size); break;
    case ZERO: computer->zero = byte & 1; break;
    default: computer->carry = byte & 1; break;
  }
}

static void set_byte(void *state, uint32_t memory_id, uint32_t offset, uint8_t value) {
  editable(state, memory_id)->memory[offset] = value;
}

static SynMemory memory_of(const SynComputer *computer, uint32_t id, SynRole role) {
  return (SynMemory){id, role, computer->size, computer->memory, computer->pc};
}

// The newest other COMPUTER of the body, or else the newest that was born.
static bool find_child(const SynSubject *subject, SynMemory *child) {
  const SynBody *body = syn_world_body(subject->world, subject->followed.body);
  for (int slot = body ? body->unit_count - 1 : -1; slot >= 0; slot--) {
    const SynUnit *unit = &body->units[slot];
    if (unit->kind != SYN_COMPUTER || unit->id == subject->followed.computer) continue;
    *child = memory_of(unit->computer.state, unit->id, SYN_ROLE_CHILD);
    return true;
  }
  if (subject->births == 0) return false;
  const SynOffspring *born = &subject->shelf[(subject->births - 1) % SYN_SHELF];
  *child = (SynMemory){born->memory_id, SYN_ROLE_BORN, born->blueprint.size, born->blueprint.memory,
                       born->pc};
  return true;
}

static bool memory(const void *state, int index, SynMemory *found) {
  if (index > 0) return index == 1 && find_child(state, found);
  *found = memory_of(own_computer(state), SYN_OWN_MEMORY, SYN_ROLE_OWN);
  return true;
}

static void settings(const void *state, SynImage *image) {
  syn_image_set(image, "isa", own_computer(state)->isa);
}

static void describe(const void *state, SynBuffer *json) {
  syn_subject_json(state, json);
}

static uint64_t energy(const void *state) {
  const SynSubject *subject = state;
  return subject->followed.spent;
}

const SynMachine syn_synthetica_machine = {
    .language = &syn_synthetica_language,
    .cell_bytes = 1,
    .register_count = REGISTER_COUNT,
    .state_bytes = 32768,
    .create = create,
    .clone = clone,
    .destroy = destroy,
    .run = run,
    .step = step,
    .pc = pc,
    .get_register = get_register,
    .set_register = set_register,
    .memory = memory,
    .set_byte = set_byte,
    .settings = settings,
    .describe = describe,
    .energy = energy,
};
