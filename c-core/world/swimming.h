// The law `swimming`: a body pays for one stroke a round, and takes it when bodies move.
#ifndef SYN_WORLD_SWIMMING_H
#define SYN_WORLD_SWIMMING_H

#include "world/state.h"

enum { SYN_STROKE = SYN_E };  // its price

typedef struct {
  int32_t x, y;  // in steps; north is towards y = 0
} SynStep;

// What is still to pay for this round's stroke.
static inline int32_t syn_stroke_owed(const SynBody *body) {
  return body->heading ? SYN_STROKE - body->stroke : 0;
}

// A write to SWIM. Returns whether it did anything.
bool syn_steer(const SynWorld *world, SynBody *body, uint8_t value);
// What UPHILL reads.
uint8_t syn_uphill(const SynWorld *world, const SynBody *body);
// Takes from the store as much as it can of what is owed.
void syn_pay_for_stroke(SynWorld *world, SynBody *body);
// How far the stroke carries the body. The next one is then unpaid.
SynStep syn_take_stroke(const SynWorld *world, SynBody *body);

#endif
