#include "world/fields.h"

#include "util/simd.h"
#include "world/energy.h"

typedef struct {
  uint32_t spread, loss;  // to each neighbour and to nowhere, in 1024ths
  uint32_t gain;          // added to every cell
} Flow;

static inline SynUnsignedLanes share(SynUnsignedLanes values, uint32_t rate) {
  return values * rate >> 10;
}

// Returns what leaves the field in this row: the decay, and anything over the limit.
static uint32_t flow_row(Flow flow, int width, const uint32_t *north, const uint32_t *row,
                         const uint32_t *south, uint32_t *out) {
  SynUnsignedLanes lost = {0};
  for (int fresh = 0; fresh < width; fresh += SYN_LANES) {
    int x = syn_least(fresh, width - SYN_LANES);  // the last four may overlap the ones before
    SynUnsignedLanes own = syn_four_from(row + x);
    SynUnsignedLanes west = x > 0 ? syn_four_from(row + x - 1)
                                  : (SynUnsignedLanes){row[width - 1], own[0], own[1], own[2]};
    SynUnsignedLanes east = x + SYN_LANES < width
                                ? syn_four_from(row + x + 1)
                                : (SynUnsignedLanes){own[1], own[2], own[3], row[0]};
    SynUnsignedLanes received = share(west, flow.spread) + share(east, flow.spread) +
                                share(syn_four_from(north + x), flow.spread) +
                                share(syn_four_from(south + x), flow.spread);
    SynUnsignedLanes gross = own - 4 * share(own, flow.spread) + received + flow.gain;
    SynUnsignedLanes kept = (SynUnsignedLanes)syn_least_lanes(
        (SynLanes)(gross - share(own, flow.loss)), (SynLanes){0} + SYN_CELL_LIMIT);
    *(SynUnsignedLanes *)(out + x) = kept;
    lost += (gross - kept) & (SynUnsignedLanes)(SYN_LANE_NUMBERS >= fresh - x);
  }
  return lost[0] + lost[1] + lost[2] + lost[3];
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
