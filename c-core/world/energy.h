// The few ways in which energy moves. Each keeps supplied = held + spent.
#ifndef SYN_WORLD_ENERGY_H
#define SYN_WORLD_ENERGY_H

#include "world/state.h"

// Both of a cell's senses count in steps of 2 E.
static inline uint8_t syn_sense(uint32_t energy) {
  return syn_saturate(energy / (2 * SYN_E));
}

// The most that an ASSEMBLER pays in a tick.
static inline int32_t syn_power(const SynUnit *assembler) {
  return assembler->parameters[0] * SYN_E;
}

// The most that a HULL takes in in a tick.
static inline int32_t syn_hull_appetite(const SynWorld *world) {
  return world->laws.intake * SYN_E;
}

// Takes what it can from a cell, and returns that.
static inline int32_t syn_draw(uint32_t *cell, int32_t wanted) {
  int32_t taken = syn_least(wanted, (int32_t)*cell);
  *cell -= (uint32_t)taken;
  return taken;
}

// What a body can spend.
static inline int32_t syn_funds(const SynWorld *world, const SynBody *body) {
  return world->bench ? SYN_ENDLESS : body->energy;
}

// Takes from those funds. The caller puts the energy somewhere else.
static inline void syn_withdraw(SynWorld *world, SynBody *body, int32_t amount) {
  if (world->bench) {
    world->supplied += amount;
  } else {
    body->energy -= amount;
  }
}

// Turns energy that has been taken from somewhere into heat.
static inline void syn_burn(SynWorld *world, SynBody *body, int32_t amount) {
  world->spent += amount;
  body->heat += (uint32_t)amount;
}

// Gives energy to a cell; what a full cell cannot hold is lost.
static inline void syn_spill(SynWorld *world, uint32_t cell, int32_t amount) {
  int32_t kept = syn_least(amount, SYN_CELL_LIMIT - (int32_t)world->energy[cell]);
  world->energy[cell] += (uint32_t)kept;
  world->spent += amount - kept;
}

#endif
