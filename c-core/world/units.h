// What a body is made of: what units cost, adding them, and what follows from them.
#ifndef SYN_WORLD_UNITS_H
#define SYN_WORLD_UNITS_H

#include "world/state.h"

// A set of a body's units: a bit for each slot.
typedef uint64_t SynSlots;

static inline SynSlots syn_slot_bit(int slot) {
  return (SynSlots)1 << slot;
}

// What stays in a new unit as its structure.
int32_t syn_build_energy(SynKind kind, const uint8_t parameters[3]);
// The price of that much structure.
int32_t syn_with_overhead(SynKind kind, int32_t energy);
// The slot of the new unit, or SYN_NO_UNIT if memory ran out. Call syn_refresh afterwards.
int syn_add_unit(SynWorld *world, SynBody *body, SynKind kind, const uint8_t parameters[3],
                 int fixed_to, uint8_t isa);
// A unit and all that is fixed to it.
SynSlots syn_subtree(const SynBody *body, int slot);
// Copies some units to `to`, which may be body->units, renumbered. Returns how many.
uint8_t syn_gather_units(const SynBody *body, SynSlots slots, SynUnit *to);
// Works out what a body caches about its units.
void syn_refresh(SynBody *body);
// The part of that which chains the working ASSEMBLERs, from `first_job`.
void syn_link_jobs(SynBody *body);
// The energy in a unit's structure and job; and in all of a body's, with its store.
int32_t syn_held_by_unit(const SynUnit *unit);
int64_t syn_held_by(const SynBody *body);
void syn_free_units(SynBody *body);

#endif
