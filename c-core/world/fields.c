// The two fields over the cells: energy, which feeds bodies, and heat, which wears them.
#include "world/state.h"

typedef struct {
  uint32_t spread, loss;  // in 1024ths
  uint32_t gain;
} Flow;

// Adds to *lost what leaves the field here: the decay, and anything over the limit.
static inline uint32_t next_value(Flow flow, uint32_t own, uint32_t west, uint32_t east,
                                  uint32_t north, uint32_t south, uint32_t *lost) {
  uint32_t received = (west * flow.spread >> 10) + (east * flow.spread >> 10) +
                      (north * flow.spread >> 10) + (south * flow.spread >> 10);
  uint32_t decayed = own * flow.loss >> 10;
  uint32_t value = own - 4 * (own * flow.spread >> 10) - decayed + received + flow.gain;
  uint32_t kept = value < SYN_CELL_LIMIT ? value : SYN_CELL_LIMIT;
  *lost += decayed + value - kept;
  return kept;
}

// Written without branches or aliasing, so that the compiler turns it into SIMD.
static uint32_t flow_row(Flow flow, int width, const uint32_t *restrict north,
                         const uint32_t *restrict row, const uint32_t *restrict south,
                         uint32_t *restrict out) {
  uint32_t lost = 0;
  int last = width - 1;
  out[0] = next_value(flow, row[0], row[last], row[1], north[0], south[0], &lost);
  for (int x = 1; x < last; x++) {
    out[x] = next_value(flow, row[x], row[x - 1], row[x + 1], north[x], south[x], &lost);
  }
  out[last] = next_value(flow, row[last], row[last - 1], row[0], north[last], south[last], &lost);
  return lost;
}

// Returns what the field lost.
static int64_t flow_field(SynWorld *world, uint32_t **field, Flow flow) {
  int width = world->laws.width, height = world->laws.height;
  uint32_t *before = *field, *after = world->spare_field;
  int64_t lost = 0;
  for (int y = 0; y < height; y++) {
    lost += flow_row(flow, width, before + syn_ring(y - 1, height) * width, before + y * width,
                     before + syn_ring(y + 1, height) * width, after + y * width);
  }
  *field = after;
  world->spare_field = before;
  return lost;
}

// Evenly spread for any number of springs: Roberts' R2 sequence, in 65536ths.
uint32_t syn_spring_cell(const SynLaws *laws, int spring) {
  int x = (uint16_t)(32768 + spring * 49472) * laws->width >> 16;
  int y = (uint16_t)(32768 + spring * 37345) * laws->height >> 16;
  return (uint32_t)(y * laws->width + x);
}

void syn_flow_energy(SynWorld *world) {
  const SynLaws *laws = &world->laws;
  Flow flow = {(uint32_t)laws->diffusion, (uint32_t)laws->decay,
               (uint32_t)laws->sunlight * SYN_FIELD_PERIOD};
  world->spent += flow_field(world, &world->energy, flow);
  world->supplied += (int64_t)flow.gain * (int64_t)syn_cell_count(world);
  for (int spring = 0; spring < laws->springs; spring++) {
    int32_t amount = laws->flow * SYN_E * SYN_FIELD_PERIOD;
    world->supplied += amount;
    syn_spill(world, syn_spring_cell(laws, spring), amount);
  }
}

void syn_flow_heat(SynWorld *world) {
  flow_field(world, &world->heat,
             (Flow){(uint32_t)world->laws.conduction, (uint32_t)world->laws.cooling, 0});
}
