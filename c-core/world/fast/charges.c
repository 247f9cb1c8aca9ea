#include "world/fast/charges.h"

#include <string.h>

#include "world/fast/accounts.h"
#include "world/fast/forecast.h"
#include "world/turns.h"

// Bodies. The few of them that stop fit in the processor's cache together.
enum { BATCH = 1024 };

// Where a body's turns go on the plain way.
typedef struct {
  SynBody *body;    // whose forecast ran out
  bool in_younger;  // whether it was the second COMPUTER's
  uint8_t paid;     // instructions of that COMPUTER's turn
} Stop;

// What a block of accounts held before it was charged for this tick.
typedef struct {
  SynLanes energy, elder_left, younger_left;
} Receipt;

// Bodies that have all been charged for this tick, and of which some have yet to finish it.
typedef struct SynBatch {
  size_t first, end;                    // positions; the first starts a block
  int count, current;                   // of `stops`, and the one whose turn it is
  Stop stops[BATCH];                    // oldest first
  Receipt receipts[BATCH / SYN_LANES];  // by block; kept only under contact
} Batch;

static inline SynLanes next_costs(SynLanes low, SynLanes high) {
  return (SynLanes)((SynUnsignedLanes)low >> SYN_COST_BITS | (SynUnsignedLanes)high
                                                                 << (32 - SYN_COST_BITS));
}

// Charges four COMPUTERs for their turns, but for those that are `idle`, and returns those whose
// forecast ran out. Here negative means yes, which takes fewer operations than masks do.
static inline SynLanes charge(SynLanes *energy, SynForecastLanes *lanes, SynLanes idle) {
  SynLanes near = lanes->near, far = lanes->far, left = lanes->left, stopped = {0};
  SynLanes more = lanes->more;
  idle |= more;
  do {
    SynLanes cost = (near & SYN_COST_MASK) * SYN_COST_STEP;
    idle |= *energy - cost;
    stopped |= ~idle & (left - 1);
    idle = (idle | (left - 1)) >> 31;
    *energy -= ~idle & cost;
    left += ~idle;
    SynLanes next = syn_choose(idle, near, next_costs(near, far));
    far = syn_choose(idle, far, next_costs(far, near));
    near = next;
    more -= 1;
    idle |= more;
  } while (syn_lane_signs(idle) != SYN_EVERY_LANE);
  lanes->near = near;
  lanes->far = far;
  lanes->left = left;
  return stopped;
}

static void keep_receipts(const SynWorld *world, Batch *batch) {
  const SynAccounts *accounts = syn_accounts(world, batch->first);
  for (size_t i = 0; batch->first + i * SYN_LANES < batch->end; i++) {
    batch->receipts[i] =
        (Receipt){accounts[i].energy, accounts[i].elder.left, accounts[i].younger.left};
  }
}

// Returns how many bodies stopped.
static int charge_batch(SynWorld *world, size_t first, size_t end, Stop *stops) {
  int count = 0;
  SynLanes spent = {0}, instructions = {0};
  SynAccounts *accounts = syn_accounts(world, first);
  for (size_t start = first; start < end; start += SYN_LANES, accounts++) {
    SynForecastLanes *elder = &accounts->elder, *younger = &accounts->younger;
    SynLanes energy = accounts->energy, elder_paid = elder->left;
    SynLanes elder_stops = charge(&energy, elder, (SynLanes){0});
    elder_paid -= elder->left;
    SynLanes younger_paid = younger->left;
    SynLanes younger_stops = charge(&energy, younger, elder_stops);
    younger_paid -= younger->left;

    spent += accounts->energy - energy;
    accounts->heat += accounts->energy - energy;
    accounts->energy = energy;
    instructions += elder_paid + younger_paid;
    for (uint32_t bits = syn_lane_signs(elder_stops | younger_stops); bits != 0; bits &= bits - 1) {
      int lane = __builtin_ctz(bits);
      bool in_younger = syn_lane_signs(younger_stops) >> lane & 1;
      if (start + lane >= end) break;
      stops[count++] = (Stop){&world->bodies[start + lane], in_younger,
                              (uint8_t)(in_younger ? younger_paid : elder_paid)[lane]};
    }
  }
  world->spent += syn_lane_sum(spent);
  *world->hooks.instructions += (uint32_t)syn_lane_sum(instructions);
  return count;
}

// A byte from each cache line that most programs use.
static inline unsigned touch(const SynComputer *computer) {
  return computer->pc + computer->memory[50] + computer->memory[110] + computer->memory[170];
}

// Wasm has no prefetch. In loops this short the processor waits for many misses at once, where
// in the turns it would wait for each alone.
static void warm_cache(const Stop *stops, int count) {
  unsigned sum = 0;
  for (int i = 0; i < count; i++) sum += stops[i].body->id + (unsigned)stops[i].body->energy;
  for (int i = 0; i < count; i++) {
    const SynUnit *units = stops[i].body->units;
    unsigned last = stops[i].body->unit_count - 1u;
    sum += units[0].kind + units[last / 4].kind + units[last / 2].kind + units[last * 3 / 4].kind +
           units[last].kind + units[last].assembler.isa;
  }
  for (int i = 0; i < count; i++) {
    const SynUnit *units = stops[i].body->units;
    int elder = stops[i].body->first_computer;
    if (elder == SYN_NO_UNIT) continue;
    int youngest = units[elder].next == SYN_NO_UNIT ? elder : units[elder].next;
    sum += touch(units[elder].computer.state) + touch(units[youngest].computer.state);
  }
  volatile unsigned kept = sum;
  (void)kept;
}

static void finish_turns(SynWorld *world, Stop stop) {
  SynBody *body = stop.body;
  syn_settle_account(world, body);
  int slot = stop.in_younger ? body->units[body->first_computer].next : body->first_computer;
  if (slot != SYN_NO_UNIT) {
    syn_resume_turns(world, body, slot,
                     syn_instructions_due(world, &body->units[slot]) - stop.paid);
  }
  syn_open_account(world, body);
}

static void run_batch(SynWorld *world, size_t first, size_t end) {
  Batch batch;
  batch.first = first;
  batch.end = end;
  if (world->laws.contact) {
    keep_receipts(world, &batch);
    world->batch = &batch;
  }
  batch.count = charge_batch(world, first, end, batch.stops);
  if (world->body_count > BATCH) warm_cache(batch.stops, batch.count);
  for (batch.current = 0; batch.current < batch.count; batch.current++) {
    finish_turns(world, batch.stops[batch.current]);
  }
  world->batch = NULL;
}

void syn_charge_accounts(SynWorld *world, size_t first, size_t end) {
  // Stepping one COMPUTER cuts a block in two, and the bodies of such a block go one by one.
  while (first < end && first % SYN_LANES != 0) {
    finish_turns(world, (Stop){.body = &world->bodies[first++]});
  }
  if (first == end) return;
  size_t cut = end < world->body_count ? end - end % SYN_LANES : end;
  size_t batches = (cut - first + BATCH - 1) / BATCH;
  for (size_t i = 0; i < batches; i++) {
    // If any order will do, from the end, where the phase before left off and the cache is warm.
    size_t start = first + (world->laws.contact ? i : batches - 1 - i) * BATCH;
    run_batch(world, start, cut - start > BATCH ? start + BATCH : cut);
  }
  for (; cut < end; cut++) finish_turns(world, (Stop){.body = &world->bodies[cut]});
}

// Undoes this tick's charge. The forecast's costs stay rotated, so the account must be settled.
static void refund(SynWorld *world, const Batch *batch, size_t position) {
  SynAccounts *accounts = syn_accounts(world, position);
  const Receipt *receipt = &batch->receipts[(position - batch->first) / SYN_LANES];
  size_t lane = position % SYN_LANES;
  int32_t energy = SYN_LANE(receipt->energy, lane) - SYN_LANE(accounts->energy, lane);
  int32_t elder = SYN_LANE(receipt->elder_left, lane) - SYN_LANE(accounts->elder.left, lane);
  int32_t younger = SYN_LANE(receipt->younger_left, lane) - SYN_LANE(accounts->younger.left, lane);
  SYN_LANE(accounts->energy, lane) += energy;
  SYN_LANE(accounts->heat, lane) -= energy;
  SYN_LANE(accounts->elder.left, lane) += elder;
  SYN_LANE(accounts->younger.left, lane) += younger;
  world->spent -= energy;
  *world->hooks.instructions -= (uint32_t)(elder + younger);
}

// Has a body that is younger than the current one take all its turns the plain way.
static void stop_at_start(Batch *batch, SynBody *body) {
  Stop *stop = &batch->stops[batch->current], *end = &batch->stops[batch->count];
  while (stop < end && stop->body < body) stop++;
  if (stop == end || stop->body != body) {
    memmove(stop + 1, stop, (size_t)(end - stop) * sizeof *stop);
    batch->count++;
  }
  *stop = (Stop){.body = body};
}

void syn_settle_in_order(SynWorld *world, SynBody *body) {
  size_t position = (size_t)(body - world->bodies);
  if (!syn_has_account(world, position)) return;
  Batch *batch = world->batch;
  if (batch && body > batch->stops[batch->current].body && position < batch->end) {
    refund(world, batch, position);
    stop_at_start(batch, body);
  }
  syn_settle_account(world, body);
}
