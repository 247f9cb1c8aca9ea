#include "world/swimming.h"

#include "world/energy.h"

// By heading.
static const int EAST[SYN_HEADINGS + 1] = {0, 0, 1, 1, 1, 0, -1, -1, -1};
static const int SOUTH[SYN_HEADINGS + 1] = {0, -1, -1, 0, 1, 1, 1, 0, -1};

bool syn_steer(const SynWorld *world, SynBody *body, uint8_t value) {
  if (!world->laws.swimming) return false;
  body->heading = value ? (uint8_t)((value - 1) % SYN_HEADINGS + 1) : 0;
  return true;
}

uint8_t syn_uphill(const SynWorld *world, const SynBody *body) {
  if (!world->laws.swimming) return 0;
  int width = world->laws.width, height = world->laws.height;
  int x = body->x / SYN_CELL, y = body->y / SYN_CELL;
  uint32_t richest = world->energy[body->cell];
  uint8_t best = 0;
  for (int heading = 1; heading <= SYN_HEADINGS; heading++) {
    int cell = syn_ring(y + SOUTH[heading], height) * width + syn_ring(x + EAST[heading], width);
    if (world->energy[cell] <= richest) continue;
    richest = world->energy[cell];
    best = (uint8_t)heading;
  }
  return best;
}

void syn_pay_for_stroke(SynWorld *world, SynBody *body) {
  int32_t paid = syn_least(syn_stroke_owed(body), syn_funds(world, body));
  syn_withdraw(world, body, paid);
  syn_burn(world, body, paid);
  body->stroke += (uint8_t)paid;
}

SynStep syn_take_stroke(const SynWorld *world, SynBody *body) {
  int32_t east = EAST[body->heading], south = SOUTH[body->heading];
  int32_t length = world->laws.swimming * SYN_CELL * body->stroke / (100 * SYN_STROKE);
  if (east && south) length = length * 181 / 256;  // 1/√2: a diagonal stroke is no longer
  body->stroke = 0;
  return (SynStep){east * length, south * length};
}
