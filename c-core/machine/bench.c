// Synthetica as a SynMachine. A step is one instruction of the founder's COMPUTER, together with
// whatever the rest of the body did since the one before.
#include <stdlib.h>

#include "machine/subject.h"
#include "synthetica/json.h"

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
  SynSubject founder = {.own.followed = {.body = SYN_BENCH_BODY, .computer = SYN_BENCH_COMPUTER}};
  SynBlueprint blueprint;
  if (!syn_image_to_blueprint(image, &blueprint)) return NULL;
  return adopt_world(&founder, syn_bench_new(&blueprint, bare));
}

static bool add_neighbour(void *state, const SynImage *image) {
  SynSubject *subject = state;
  SynBlueprint blueprint;
  if (!syn_image_to_blueprint(image, &blueprint)) return false;
  const SynBody *body =
      syn_world_body(subject->world, syn_bench_add_neighbour(subject->world, &blueprint));
  if (!body) return false;
  subject->neighbour.followed =
      (SynFollowed){.body = body->id, .computer = body->units[body->first_computer].id};
  return true;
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

// A neighbour can stall the COMPUTER for ever, so each tick of a stall counts as a step.
static SynWorldStop step_beside_neighbour(SynSubject *subject, SynFollowed *followed) {
  for (;;) {
    SynWorldStop stop = syn_world_step(subject->world, followed, 1, 1, 0);
    if (stop != SYN_WORLD_WAITING) return stop;
    const SynUnit *unit = syn_side_unit(subject, &subject->own);
    if (!syn_side_is_stalled(subject, &subject->own, unit)) continue;
    followed->steps++;
    if (subject->trace) syn_trace_stall(subject->trace, unit->computer.state);
    return SYN_WORLD_DONE;
  }
}

static SynRun advance(SynSubject *subject, SynConsole *console, uint32_t budget, SynTrace *trace) {
  SynSide *own = &subject->own;
  uint64_t births = own->births, steps = own->followed.steps;
  SynFollowed followed = own->followed;
  syn_subject_watch(subject, trace);
  SynWorldStop stop =
      syn_has_neighbour(subject) && budget > 0
          ? step_beside_neighbour(subject, &followed)
          : syn_world_step(subject->world, &followed, budget, UINT32_MAX, SYN_UNTIL_BIRTH);
  own->followed = followed;

  SynRun run = {SYN_STOP_BUDGET, (uint32_t)(followed.steps - steps)};
  // Unwatched, the hook could not know the step. The world stopped just after it.
  for (; births < own->births; births++) {
    own->shelf[births % SYN_SHELF].step = followed.steps;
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
  return syn_side_computer(subject, &subject->own);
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
  SynSide *side = memory_id & SYN_NEIGHBOUR_MEMORY ? &subject->neighbour : &subject->own;
  uint32_t id = memory_id % SYN_NEIGHBOUR_MEMORY;
  if (id == SYN_OWN_MEMORY) id = side->followed.computer;
  SynComputer *computer = syn_world_edit(subject->world, side->followed.body, id);
  return computer ? computer : &side->last_seen;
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

static bool memory(const void *state, int index, SynMemory *found) {
  return syn_subject_memory(state, index, found);
}

static void settings(const void *state, SynImage *image) {
  syn_image_set(image, "isa", own_computer(state)->isa);
}

static void describe(const void *state, SynBuffer *json) {
  const SynSubject *subject = state;
  syn_json_int(json, "tick", (int64_t)syn_world_tick(subject->world));
  syn_side_json(subject, &subject->own, json);
}

static void describe_neighbour(const void *state, SynBuffer *json) {
  const SynSubject *subject = state;
  syn_side_json(subject, &subject->neighbour, json);
}

static uint64_t energy(const void *state) {
  const SynSubject *subject = state;
  return subject->own.followed.spent;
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
    .add_neighbour = add_neighbour,
    .describe_neighbour = describe_neighbour,
};
