// Making and freeing a world's physics, placing bodies, and what hosts may read and set.
#ifndef SYN_WORLD_WORLD_H
#define SYN_WORLD_WORLD_H

#include "world/state.h"

// Gives laws, fields and a generator to a world that is all zeros but for its hooks. False for a
// law out of range, or when memory runs out.
bool syn_start_world(SynWorld *world, const SynLaws *laws, uint32_t seed);
// The part of that which a loader needs: empty fields, of the size that the laws give.
bool syn_allocate_fields(SynWorld *world);
// Frees all but the struct itself and what the hooks keep, however far the two above got.
void syn_free_physics(SynWorld *world);

// As syn_world_place, with the founder's blueprint given; with `random`, as syn_world_place_random.
uint32_t syn_place_body(SynWorld *world, const SynBlueprint *blueprint, int founder, bool random,
                        int32_t x, int32_t y);

#endif
