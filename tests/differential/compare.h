// Random programs on the machine against the reference.
#ifndef TESTS_DIFFERENTIAL_COMPARE_H
#define TESTS_DIFFERENTIAL_COMPARE_H

#include "program.h"

typedef struct {
  int ran;        // programs that fitted, and were compared
  int too_large;  // programs that fitted in no way
  int plain;      // of those that ran, how many did so without optimisation too
  int builds;     // how many compiled programs ran, at all sizes and efforts
  int failed;     // programs with a fault, each of which was printed
} Tally;

// Adds the programs of `count` seeds to the tally. `flags` are for the reference's compiler.
void compare_seeds(uint32_t first, int count, const char *flags, Tally *tally);

// Prints a seed's program. If it has a fault, that is the least program that still has one, and
// its assembly follows. Returns whether it is sound.
bool explain_seed(uint32_t seed);

#endif
