#include "compare.h"

#include <stdio.h>
#include <stdlib.h>

#include "reference.h"
#include "target.h"
#include "util/random.h"

// A compilation, and what was wrong with it.
typedef struct {
  SynCompilerEffort effort;  // how it was compiled
  int memory;                // for what size
  char fault[420];           // empty if there was none
} Attempt;

static uint8_t read_bus(void *traffic, SynKind kind, int index, uint8_t address) {
  if (kind != SYN_COMPUTER) traffic_add(traffic, kind);
  return traffic_read(traffic, (uint8_t)index, address);
}

static void write_bus(void *traffic, SynKind kind, int index, uint8_t address, uint8_t value) {
  if (kind != SYN_COMPUTER) traffic_add(traffic, kind);
  traffic_write(traffic, (uint8_t)index, address, value);
}

static const char *fault_of(const Target *target, const Answers *answers) {
  for (int stream = 0; stream < STREAM_COUNT; stream++) {
    Traffic traffic = (Traffic)stream;
    uint8_t result = 0;
    const char *fault = run_target(target, &(SynBus){read_bus, write_bus, &traffic}, &result);
    if (fault) return fault;
    traffic_add(&traffic, result);
    if (traffic != answers->streams[stream]) return "it differs from the reference";
  }
  return NULL;
}

// Gives the memory that the program needs with its deepest stack, or 0 if it did not run.
static int try(const char *source, const Answers *answers, Attempt *attempt, Tally *tally) {
  Target target = compile_target(source, attempt->memory, attempt->effort, NULL);
  int needed = target.needed + (MAX_RECURSION - 1) * target.frame;
  if (target.verdict == REFUSED)
    snprintf(attempt->fault, sizeof attempt->fault, "%s", target.error);
  if (target.verdict != COMPILED || needed > attempt->memory) return 0;
  const char *fault = fault_of(&target, answers);
  if (fault) snprintf(attempt->fault, sizeof attempt->fault, "%s", fault);
  tally->builds++;
  return needed;
}

// A size that leaves no byte spare, a well-known one, or any other.
static int smaller_memory(uint64_t *random, int needed) {
  static const int sizes[] = {97, 128, 129, 160, 200, 255};
  int size = sizes[syn_random_below(random, 6)];
  if (size >= needed) return size;
  return syn_random_below(random, 2) ? needed
                                     : needed + (int)syn_random_below(random, 257 - needed);
}

// Gives the first attempt with a fault, or the last.
static Attempt compare(Recipe recipe, const Answers *answers, Tally *tally) {
  SynBuffer buffer = {0};
  write_program(recipe, FOR_SYNTHETICA, 0, &buffer);
  const char *source = syn_buffer_text(&buffer);
  uint64_t random = recipe.seed;
  Attempt attempt = {.effort = SYN_CC_OPTIMISE, .memory = 256};
  int needed = try(source, answers, &attempt, tally);
  if (needed && !*attempt.fault) {
    attempt.effort = syn_random_below(&random, 4) ? SYN_CC_OPTIMISE : SYN_CC_KEEP_CALLS;
    attempt.memory = smaller_memory(&random, needed);
    try(source, answers, &attempt, tally);
  }
  if (needed && !*attempt.fault) {
    attempt.effort = SYN_CC_PLAIN;
    attempt.memory = smaller_memory(&random, needed < 128 ? needed * 2 : 255 + (needed & 1));
    tally->plain += try(source, answers, &attempt, tally) > 0;
  }
  tally->ran += needed > 0;
  tally->too_large += !needed && !*attempt.fault;
  syn_buffer_free(&buffer);
  return attempt;
}

static void print_fault(uint32_t seed, const Attempt *attempt) {
  printf("Seed %u, in %d bytes, %s: %s\n", seed, attempt->memory,
         attempt->effort == SYN_CC_PLAIN ? "not optimised" : "optimised", attempt->fault);
}

void compare_seeds(uint32_t first, int count, const char *flags, Tally *tally) {
  Recipe *recipes = calloc((size_t)count, sizeof *recipes);
  Answers *answers = calloc((size_t)count, sizeof *answers);
  if (!recipes || !answers) abort();
  for (int i = 0; i < count; i++) recipes[i].seed = first + (uint32_t)i;
  run_reference(recipes, count, flags, answers);
  for (int i = 0; i < count; i++) {
    Attempt attempt = compare(recipes[i], &answers[i], tally);
    if (!*attempt.fault) continue;
    tally->failed++;
    print_fault(recipes[i].seed, &attempt);
  }
  free(recipes);
  free(answers);
}

// Leaves out one more statement, if the fault outlasts that.
static bool reduce(Recipe *recipe, Attempt *worst) {
  Recipe recipes[MAX_DROPPABLE];
  Answers answers[MAX_DROPPABLE];
  for (int i = 0; i < MAX_DROPPABLE; i++)
    recipes[i] = (Recipe){recipe->seed, recipe->dropped | (uint64_t)1 << i};
  run_reference(recipes, MAX_DROPPABLE, "-O0", answers);
  SynBuffer before = {0}, after = {0};
  write_program(*recipe, FOR_SYNTHETICA, 0, &before);
  bool is_reduced = false;
  for (int i = 0; i < MAX_DROPPABLE && !is_reduced; i++) {
    syn_buffer_clear(&after);
    write_program(recipes[i], FOR_SYNTHETICA, 0, &after);
    if (after.length == before.length) continue;
    Attempt attempt = {.effort = worst->effort, .memory = worst->memory};
    try(syn_buffer_text(&after), &answers[i], &attempt, &(Tally){0});
    is_reduced = *attempt.fault;
    if (is_reduced) *recipe = recipes[i], *worst = attempt;
  }
  syn_buffer_free(&before);
  syn_buffer_free(&after);
  return is_reduced;
}

bool explain_seed(uint32_t seed) {
  Recipe recipe = {.seed = seed};
  Answers answers;
  run_reference(&recipe, 1, "-O0", &answers);
  Attempt attempt = compare(recipe, &answers, &(Tally){0});
  bool is_sound = !*attempt.fault;
  while (!is_sound && reduce(&recipe, &attempt)) continue;

  SynBuffer source = {0}, assembly = {0};
  write_program(recipe, FOR_SYNTHETICA, 0, &source);
  if (!is_sound) {
    print_fault(seed, &attempt);
    compile_target(syn_buffer_text(&source), attempt.memory, attempt.effort, &assembly);
  }
  printf("%s\n%s", syn_buffer_text(&source), syn_buffer_text(&assembly));
  syn_buffer_free(&source);
  syn_buffer_free(&assembly);
  return is_sound;
}
