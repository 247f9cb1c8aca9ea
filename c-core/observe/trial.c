// Whether code copies itself is found by trying it, in a small world of its own with kind laws.
#include <string.h>

#include "observe/contact.h"
#include "world/world.h"

enum {
  GENERATIONS = 3,
  INSTRUCTIONS_PER_BYTE = 48,  // allowed for making a copy
  MOST_TICKS = 16384,          // for that, however slow the clock
  FEWEST_VALUES = 4,           // of bytes: filling memory with one or two is not copying
};

static void ignore_round(SynWorld *world) {
  (void)world;
}

static SynLaws kind_laws(void) {
  SynLaws laws = syn_default_laws();
  laws.width = syn_laws[SYN_LAW_width].least;
  laws.height = syn_laws[SYN_LAW_height].least;
  laws.endowment = syn_laws[SYN_LAW_endowment].most;
  laws.sunlight = syn_laws[SYN_LAW_sunlight].most;
  laws.intake = syn_laws[SYN_LAW_intake].most;
  laws.overheating = syn_laws[SYN_LAW_overheating].most;
  laws.lifespan = laws.drift = laws.current = laws.push = 0;
  laws.contact = 1;
  return laws;
}

static SynComputer *oldest_state(const SynWorld *world, uint32_t id) {
  const SynBody *body = syn_world_body(world, id);
  return body && body->organism ? syn_oldest_computer(body)->computer.state : NULL;
}

// Whether three quarters of the original's code are in the copy, somewhere round its ring.
static bool is_copy(const SynComputer *copy, const SynComputer *original, const SynReach *reach) {
  for (int shift = 0; shift < copy->size; shift++) {
    bool found[UINT8_MAX + 1] = {false};
    int bytes = 0, same = 0, values = 0;
    for (int cell = 0, at = shift; cell < original->size; cell++, at++) {
      if (at == copy->size) at = 0;
      uint8_t byte = original->memory[cell];
      if (!reach->covers[cell] || byte == 0) continue;  // blank memory has zeros already
      bytes++;
      if (copy->memory[at] != byte) continue;
      same++;
      values += !found[byte];
      found[byte] = true;
    }
    if (4 * same >= 3 * bytes && values >= FEWEST_VALUES) return true;
  }
  return false;
}

// Runs `state` beside a blank body, and replaces it with what that body has become.
static bool pass_on(const SynBlueprint *blank, SynComputer *state) {
  SynWorld *world = syn_blank_world();
  if (!world) return false;
  world->hooks.round_ended = ignore_round;
  SynLaws laws = kind_laws();
  int founder = syn_start_world(world, &laws, 0) ? syn_world_add_founder(world, blank, "") : -1;
  uint32_t giver = syn_world_place(world, founder, 0, 0);
  uint32_t taker = syn_world_place(world, founder, 1, 0);
  const SynComputer *taken = NULL;
  if (giver && taker) {
    syn_world_run(world, SYN_ROUND, 0);  // which links them
    *oldest_state(world, giver) = *state;
    int ticks = blank->size * INSTRUCTIONS_PER_BYTE * blank->clock_ticks / blank->clock;
    syn_world_run(world, (uint32_t)syn_least(ticks + 1, MOST_TICKS), 0);
    if (world->observer->counts.foreign_writes > 0) taken = oldest_state(world, taker);
  }
  if (taken) *state = *taken;
  syn_world_free(world);
  return taken != NULL;
}

bool syn_copies_itself(const SynBlueprint *blueprint, const SynComputer *state) {
  SynComputer original = {.isa = blueprint->isa, .size = blueprint->size};
  memcpy(original.memory, blueprint->memory, blueprint->size);
  if (state) original = *state;
  SynBlueprint blank = *blueprint;
  memset(blank.memory, 0, blank.size);
  blank.memory[blank.size - 1] = 1;
  SynReach reach;
  syn_find_reach(&original, &reach);
  SynComputer copy = original;
  for (int generation = 0; generation < GENERATIONS; generation++) {
    if (!pass_on(&blank, &copy) || !is_copy(&copy, &original, &reach)) return false;
  }
  return true;
}

bool syn_is_contagious(SynFounder *founder) {
  if (founder->random) return false;
  if (!founder->tried) {
    founder->tried = true;
    founder->contagious = syn_copies_itself(&founder->genome->blueprint, NULL);
  }
  return founder->contagious;
}
