// The bench: one individual on a small grid, where a step is a round.
#include <stdlib.h>

#include "guests/genevol/subject.h"
#include "synthetica/json.h"

enum { BENCH_SIDE = 8, BENCH_SEED = 1, OWN_SIGN = 1, RIVAL_SIGN = 2, EAST = 3 };

const GenevolRegister syn_genevol_registers[GENEVOL_REGISTER_COUNT] = {
    {"A", 8, offsetof(Individual, a)},
    {"B", 8, offsetof(Individual, b)},
    {"C", 8, offsetof(Individual, c)},
    {"PC", 8, offsetof(Individual, pc)},
    {"vitality", 8, offsetof(Individual, vitality)},
    {"sign", 8, offsetof(Individual, sign)},
    {"fail", 1, offsetof(Individual, fail)},
    {"carry", 1, offsetof(Individual, carry)},
};

static void destroy(void *state) {
  Subject *subject = state;
  if (subject) free(subject->grid);
  free(subject);
}

// Takes over the grid, which may be NULL.
static Subject *with_grid(const Subject *subject, Grid *grid) {
  Subject *copy = grid ? malloc(sizeof *copy) : NULL;
  if (!copy) {
    free(grid);
    return NULL;
  }
  *copy = *subject;
  copy->grid = grid;
  return copy;
}

// To have someone to find, fight and cross with, the same genome lives next door under another
// sign.
static void *create(const SynImage *image, bool bare) {
  Genome genome;
  if (!syn_genevol_genome(image, &genome)) return NULL;
  Grid *grid = syn_grid_new(BENCH_SIDE, BENCH_SIDE, BENCH_SEED);
  if (!grid) return NULL;
  const Individual *own = syn_grid_found(grid, grid->cells, &genome, OWN_SIGN);
  if (!bare) {
    Individual *rival = syn_grid_beside(grid, own, EAST);
    syn_grid_found(grid, rival, &genome, RIVAL_SIGN)->vitality = GENEVOL_NEWBORN_VITALITY;
  }
  return with_grid(&(Subject){.id = own->id, .seen = *own}, grid);
}

static void *clone(const void *state) {
  const Subject *subject = state;
  return with_grid(subject, syn_grid_clone(subject->grid));
}

static SynRun advance(Subject *subject, SynConsole *console, SynTrace *trace, uint32_t budget) {
  SynRun run = {SYN_STOP_BUDGET, 0};
  uint64_t births = subject->births;
  while (!subject->death && run.steps < budget) {
    uint8_t command = subject->seen.genome.commands[subject->seen.pc];
    if (command >= GENEVOL_COMMAND_COUNT) {
      console->notice = (SynNotice){"noCommand", "u", .values = {command}};
      return (SynRun){SYN_STOP_FAULT, run.steps};
    }
    run.steps += syn_genevol_round(subject, trace);
    if (subject->births > births) return (SynRun){SYN_STOP_BIRTH, run.steps};
  }
  if (!subject->death) return run;
  console->notice = (SynNotice){.code = subject->death};
  return (SynRun){SYN_STOP_ENDED, run.steps};
}

static SynRun run(void *state, SynConsole *console, uint32_t budget) {
  return advance(state, console, NULL, budget);
}

static SynRun step(void *state, SynConsole *console, SynTrace *trace) {
  return advance(state, console, trace, 1);
}

static uint32_t pc(const void *state) {
  return ((const Subject *)state)->seen.pc;
}

static uint64_t get_register(const void *state, int index) {
  const uint8_t *bytes = (const uint8_t *)&((const Subject *)state)->seen;
  return bytes[syn_genevol_registers[index].offset];
}

// An edit is made to what is seen, and carried to the grid. The dead stay dead.
static void carry_edit(const Subject *subject) {
  if (!subject->death) *syn_grid_find(subject->grid, subject->id) = subject->seen;
}

static void set_register(void *state, int index, uint64_t value) {
  Subject *subject = state;
  const GenevolRegister *edited = &syn_genevol_registers[index];
  ((uint8_t *)&subject->seen)[edited->offset] = (uint8_t)(value & ((1u << edited->bits) - 1));
  subject->seen.pc %= subject->seen.genome.length;
  carry_edit(subject);
}

static void set_byte(void *state, uint32_t memory_id, uint32_t offset, uint8_t value) {
  Subject *subject = state;
  if (memory_id != SYN_OWN_MEMORY) return;
  subject->seen.genome.commands[offset] = value;
  carry_edit(subject);
}

static bool memory(const void *state, int index, SynMemory *shown) {
  const Subject *subject = state;
  if (index == 0) {
    const Genome *own = &subject->seen.genome;
    *shown = (SynMemory){.id = SYN_OWN_MEMORY,
                         .role = SYN_ROLE_OWN,
                         .cells = own->length,
                         .bytes = own->commands,
                         .pc = pc(state)};
    return true;
  }
  if (index > 1 || subject->births == 0) return false;
  const Genome *newest = &subject->shelf[(subject->births - 1) % GENEVOL_SHELF].genome;
  *shown = (SynMemory){.id = (uint32_t)subject->births,
                       .role = SYN_ROLE_BORN,
                       .cells = newest->length,
                       .bytes = newest->commands,
                       .pc = 0};
  return true;
}

static int64_t call_depth(const void *state) {
  return ((const Subject *)state)->seen.depth;
}

static void describe_child(SynBuffer *json, const Child *child, uint64_t number) {
  syn_json_object(json, NULL);
  syn_json_int(json, "number", (int64_t)number);
  syn_json_int(json, "step", (int64_t)child->step);
  syn_json_int(json, "tick", (int64_t)child->tick);
  syn_json_bool(json, "exact", child->exact);
  syn_json_bytes(json, "genome", child->genome.commands, child->genome.length);
  syn_image_settings_json(&(SynImage){0}, json, "settings");
  syn_json_end_object(json);
}

// An individual has children, but no units and no store beside its vitality.
static void describe(const void *state, SynBuffer *json) {
  const Subject *subject = state;
  syn_json_int(json, "tick", (int64_t)subject->grid->tick);
  syn_json_object(json, "body");
  syn_json_null(json, "store");
  syn_json_int(json, "capacity", 0);
  syn_json_bytes(json, "units", NULL, 0);
  syn_json_int(json, "births", (int64_t)subject->births);
  syn_json_array(json, "shelf");
  uint64_t first = subject->births > GENEVOL_SHELF ? subject->births - GENEVOL_SHELF : 0;
  for (uint64_t i = first; i < subject->births; i++) {
    describe_child(json, &subject->shelf[i % GENEVOL_SHELF], i + 1);
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}

const SynMachine syn_genevol_machine = {
    .language = &syn_genevol_language,
    .cell_bytes = 1,
    .register_count = GENEVOL_REGISTER_COUNT,
    .state_bytes = sizeof(Subject) + sizeof(Individual) * BENCH_SIDE * BENCH_SIDE,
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
    .call_depth = call_depth,
    .describe = describe,
};
