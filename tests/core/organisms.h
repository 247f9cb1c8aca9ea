// Organisms for the C tests of the world: from source, or from a seed.
#ifndef TESTS_ORGANISMS_H
#define TESTS_ORGANISMS_H

#include "world/state.h"
#include "worlds.h"

#define PARKED "park: JMP park"

SynBlueprint assembled(const char *source);
// By its path from the project's root.
SynBlueprint assembled_file(const char *path);

// As a founder of its own, anywhere. Pointers to other bodies go stale.
SynBody *place(SynWorld *world, const SynBlueprint *blueprint);
// Gives a founder another COMPUTER, as if it had come with one.
SynComputer *add_computer(SynWorld *world, SynBody *body, uint8_t clock, uint8_t size, uint8_t isa);

// A short program, thick with loops and with accesses to other COMPUTERs and to the ASSEMBLER.
void write_meddler(SynComputer *computer, uint64_t *random);

// A copy of the world that runs without the fast path.
SynWorld *plain_clone(const SynWorld *world);

#endif
