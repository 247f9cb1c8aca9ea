// The last phase of a tick: each COMPUTER's turn. A COMPUTER reaches only its own body, so bodies
// may go in any order. They go grouped by next instruction, which the processor can then predict;
// a starved COMPUTER is passed over, and a parked one only pays.
#include <string.h>

#include "world/state.h"

enum {
  PARKED = SYN_OP_COUNT,  // the queues before this one are the instructions'
  QUEUE_COUNT,
  BATCH = 1024,  // bodies that stay in the processor's cache between being queued and run
  FEWEST_TO_QUEUE = 16,
};

void syn_reset_runners(SynBody *body) {
  int slot = body->first_computer;
  for (int i = 0; i < SYN_RUNNERS; i++) {
    if (slot == SYN_NO_UNIT) {
      body->runners[i] = (SynRunner){.cost = INT32_MAX, .slot = SYN_NO_UNIT};
    } else {
      body->runners[i] =
          (SynRunner){.computer = body->units[slot].computer.state, .slot = (uint8_t)slot};
      slot = body->units[slot].next;
    }
  }
  body->runners[SYN_RUNNERS - 1].has_more = slot != SYN_NO_UNIT;
}

void syn_wake_for_write(SynBody *body, int slot, const SynComputer *computer, int cell) {
  bool is_in_a_jump = cell == computer->pc || cell == syn_ring(computer->pc + 1, computer->size);
  const SynRunner *runner = &body->runners[body->runners[0].slot != slot];
  if (runner->queue != PARKED || is_in_a_jump) syn_wake(body, slot);
}

// A clock of n/m gives n instructions every m ticks, the remainder carried.
uint32_t syn_instructions_due(const SynWorld *world, const SynUnit *unit) {
  if (world->tick < unit->computer.first_tick) return 0;
  uint32_t n = unit->parameters[0], m = unit->parameters[2];
  if (m == 1) return n;
  uint32_t phase = (uint32_t)((world->tick - unit->computer.first_tick) % m);
  return (phase + 1) * n / m - phase * n / m;
}

static inline uint32_t run_unwatched(SynWorld *world, SynBody *body, int slot,
                                     SynComputer *computer, uint32_t budget) {
  SynBusPort port = {world, body, slot};
  SynBus bus = {syn_bus_read, syn_bus_write, &port};
  int32_t endless = SYN_ENDLESS;
  int32_t *purse = world->bench ? &endless : &body->energy;
  int32_t before = *purse;
  uint32_t ran = syn_computer_run(computer, &bus, purse, budget);
  if (world->bench) world->supplied += before - endless;
  syn_burn(world, body, before - *purse);
  world->observer.counts.instructions += ran;
  return ran;
}

uint32_t syn_run_computer(SynWorld *world, SynBody *body, int slot, uint32_t budget) {
  const SynUnit *unit = &body->units[slot];
  SynComputer *computer = unit->computer.state;
  syn_wake(body, slot);
  if (!syn_is_watched(world, body)) return run_unwatched(world, body, slot, computer, budget);
  for (uint32_t ran = 0; ran < budget; ran++) {
    SynComputer before = *computer;
    int64_t spent_before = world->spent;
    if (run_unwatched(world, body, slot, computer, 1) == 0) return ran;
    world->watcher.ran(world->watcher.context, unit, &before, (int)(world->spent - spent_before));
  }
  return budget;
}

void syn_take_turns(SynWorld *world, SynBody *body, int slot, int end) {
  for (; slot != end; slot = body->units[slot].next) {
    syn_run_computer(world, body, slot, syn_instructions_due(world, &body->units[slot]));
  }
}

static inline void look_ahead(SynRunner *runner, int32_t energy, bool fell_short) {
  const SynComputer *computer = runner->computer;
  SynOp op = syn_op(computer->isa, computer->memory[computer->pc]);
  int8_t offset = (int8_t)computer->memory[syn_ring(computer->pc + 1, computer->size)];
  bool jumps_to_itself = (op == SYN_OP_JMP) & (offset == -syn_instructions[SYN_OP_JMP].length);
  runner->queue = jumps_to_itself ? PARKED : op;
  runner->cost = syn_instructions[op].cost;
  // Only a search costs more than the table says.
  if (fell_short & (energy >= runner->cost)) {
    runner->cost = syn_decode(computer->isa, computer->memory, computer->size, computer->pc).cost;
  }
}

static inline void take_turn(SynWorld *world, SynBody *body, SynRunner *runner) {
  if (runner->has_more || syn_is_watched(world, body)) {
    int end = runner->has_more ? SYN_NO_UNIT : body->units[runner->slot].next;
    syn_take_turns(world, body, runner->slot, end);
    return;
  }
  uint32_t due = runner->clock;
  if (due == 0) {
    const SynUnit *unit = &body->units[runner->slot];
    due = syn_instructions_due(world, unit);
    if (unit->parameters[2] == 1) runner->clock = (uint8_t)due;
  }
  int32_t price = runner->cost * (int32_t)due;
  if (runner->queue == PARKED && body->energy >= price) {
    syn_withdraw(world, body, price);
    syn_burn(world, body, price);
    world->observer.counts.instructions += due;
    return;
  }
  uint32_t ran = run_unwatched(world, body, runner->slot, runner->computer, due);
  look_ahead(runner, body->energy, ran < due);
}

// Wasm has no prefetch. In a loop this short the processor waits for many misses at once, where
// in the turns it would wait for each alone.
static void warm_cache(const SynBody *bodies, int rank, int queue, int first, const int16_t *next) {
  unsigned sum = 0;
  for (int i = first; i >= 0; i = next[i]) {
    const SynComputer *computer = bodies[i].runners[rank].computer;
    sum += computer->memory[computer->pc];
  }
  if (queue == SYN_OP_UNIT_MEM_READ || queue == SYN_OP_UNIT_MEM_WRITE) {
    for (int i = first; i >= 0; i = next[i]) {
      const SynBody *body = &bodies[i];
      for (int slot = 0; slot < body->unit_count; slot++) sum += body->units[slot].kind;
      const SynComputer *other = body->runners[!rank].computer;
      if (other) sum += other->memory[other->size - 1];
    }
  }
  volatile unsigned kept = sum;
  (void)kept;
}

// Gives their turns to the runners of one rank.
static void run_batch(SynWorld *world, SynBody *bodies, int count, int rank) {
  int16_t funded[BATCH], heads[QUEUE_COUNT], next[BATCH];
  int funded_count = 0;
  for (int i = 0; i < count; i++) {
    funded[funded_count] = (int16_t)i;
    funded_count += bodies[i].energy >= bodies[i].runners[rank].cost;
  }
  memset(heads, -1, sizeof heads);
  while (funded_count > 0) {
    int16_t i = funded[--funded_count];
    next[i] = heads[bodies[i].runners[rank].queue];
    heads[bodies[i].runners[rank].queue] = i;
  }
  for (int queue = 0; queue < PARKED; queue++) warm_cache(bodies, rank, queue, heads[queue], next);
  for (int queue = 0; queue < QUEUE_COUNT; queue++) {
    for (int i = heads[queue]; i >= 0; i = next[i]) {
      take_turn(world, &bodies[i], &bodies[i].runners[rank]);
    }
  }
}

// From the end, where the phase before left off and so where the cache is warm.
void syn_run_bodies(SynWorld *world, size_t first, size_t end) {
  while (end - first >= FEWEST_TO_QUEUE) {
    int count = syn_least((int32_t)(end - first), BATCH);
    end -= (size_t)count;
    for (int rank = 0; rank < SYN_RUNNERS; rank++)
      run_batch(world, world->bodies + end, count, rank);
  }
  for (; first < end; first++) {
    syn_take_turns(world, &world->bodies[first], world->bodies[first].first_computer, SYN_NO_UNIT);
  }
}
