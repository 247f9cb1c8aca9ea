// What must hold of any world that the engine made or agreed to load.
#ifndef TESTS_FUZZ_WORLD_H
#define TESTS_FUZZ_WORLD_H

#include <synthetica.h>

// Builds a small world from any bytes: its laws first, then founders until the bytes run out.
SynWorld *world_from_bytes(const uint8_t *data, size_t size);

// Runs, follows, describes and saves it, and aborts if a promise is broken. Frees the world.
void exercise_world(SynWorld *world, uint32_t ticks);

#endif
