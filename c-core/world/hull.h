// The HULL: a store, senses, and the two actions that change a body's shape.
#ifndef SYN_WORLD_HULL_H
#define SYN_WORLD_HULL_H

#include "world/state.h"

// Registers, at an address already wrapped to the map. A write returns whether it did anything.
uint8_t syn_hull_read(const SynWorld *world, const SynBody *body, int slot, uint8_t address);
bool syn_hull_write(const SynWorld *world, SynBody *body, int slot, uint8_t address, uint8_t value);

// Each acts on what the body has requested. Detaching adds bodies, so pointers to them go stale.
void syn_detach_buds(SynWorld *world, size_t position);
void syn_merge_hulls(SynBody *body);

#endif
