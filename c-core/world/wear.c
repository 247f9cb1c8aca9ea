#include "world/wear.h"

#include "util/random.h"
#include "world/damage.h"
#include "world/energy.h"
#include "world/fast_path.h"

enum { HITS_TO_DESTROY = 32, HITS_TO_COLLAPSE = HITS_TO_DESTROY / 2, MOST_HEAT_FACTOR = 16 };
enum { HITS_AT_ONCE = 64 };

// A whole number whose mean is `expected`, which counts in units of 2^-32.
static uint32_t round_by_chance(uint64_t expected, uint32_t dice) {
  return (uint32_t)((expected + dice) >> 32);
}

static void flip_a_bit(SynWorld *world, SynBody *body) {
  syn_catch_up(world, body);
  uint32_t bit = syn_random_below(&world->random, body->memory_bytes * 8u);
  const SynUnit *unit = &body->units[body->first_computer];
  for (; bit / 8 >= unit->computer.state->size; unit = &body->units[unit->next]) {
    bit -= unit->computer.state->size * 8u;
  }
  unit->computer.state->memory[bit / 8] ^= 1 << bit % 8;
}

typedef struct {
  SynBody *body;  // that takes it
  uint8_t slot;   // of the unit that it falls on
  uint8_t harm;   // a SynHarm
} Hit;

// Hits are dealt many at a time, so that the processor fetches their units together.
static void deal_hits(SynWorld *world, const Hit *hits, int count) {
  for (const Hit *hit = hits; hit < hits + count; hit++) {
    int32_t amount =
        (hit->body->units[hit->slot].build_energy + HITS_TO_DESTROY - 1) / HITS_TO_DESTROY;
    syn_burn(world, hit->body, syn_damage(world, hit->body, hit->slot, amount, (SynHarm)hit->harm));
  }
}

void syn_wear_and_radiate(SynWorld *world) {
  const SynLaws *laws = &world->laws;
  uint64_t flips_per_byte = ((uint64_t)laws->radiation * SYN_ROUND << 32) / 1000000000;
  uint64_t hits_per_unit =
      laws->lifespan > 0 ? ((uint64_t)HITS_TO_COLLAPSE * SYN_ROUND << 32) / (uint64_t)laws->lifespan
                         : 0;
  uint32_t threshold = (uint32_t)laws->overheating * SYN_E;
  Hit waiting[HITS_AT_ONCE];
  int waiting_count = 0;

  for (size_t i = 0; i < world->body_count; i++) {
    SynBody *body = &world->bodies[i];
    uint64_t dice = syn_random(&world->random);
    uint32_t flips = round_by_chance(flips_per_byte * body->memory_bytes, (uint32_t)dice);
    for (; flips > 0; flips--) flip_a_bit(world, body);

    uint64_t expected = hits_per_unit * body->unit_count;
    uint32_t heat = world->heat[body->cell];
    if (heat > threshold) {
      expected = expected *
                 (uint64_t)syn_least((int32_t)(heat * 128 / threshold), MOST_HEAT_FACTOR * 128) /
                 128;
    }
    uint32_t hits = round_by_chance(expected, (uint32_t)(dice >> 32));
    for (; hits > 0 && body->unit_count > 0; hits--) {
      waiting[waiting_count++] =
          (Hit){body, (uint8_t)syn_random_below(&world->random, body->unit_count),
                heat > threshold ? SYN_HARM_HEAT : SYN_HARM_WEAR};
      // A body's next hit falls on what this one leaves of it.
      if (hits == 1 && waiting_count < HITS_AT_ONCE) break;
      deal_hits(world, waiting, waiting_count);
      waiting_count = 0;
    }
  }
  deal_hits(world, waiting, waiting_count);
}
