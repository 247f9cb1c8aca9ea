// Seeded random C programs, free of undefined behaviour, that always end.
//
// A program reads unknown bytes with GET and shows its state with PUT, which are bus accesses on
// the machine and calls in the reference. Even seeds give one text for both compilers, with casts
// that make the width of `int` irrelevant. Odd seeds leave the casts out for Synthetica C, whose
// own rules must then give the same values, and may divide by 0 or shift by 8 or more.
#ifndef TESTS_DIFFERENTIAL_PROGRAM_H
#define TESTS_DIFFERENTIAL_PROGRAM_H

#include <synthetica/buffer.h>

enum {
  MAX_RECURSION = 4,  // the most frames that recursive functions have at once
  MAX_DROPPABLE = 64,
};

typedef struct {
  uint32_t seed;     // decides the whole program
  uint64_t dropped;  // a bit for each of the first statements that is left out, to reduce a fault
} Recipe;

typedef enum {
  FOR_SYNTHETICA,  // a whole source, but for `#pragma memory`
  FOR_REFERENCE,   // every name ends in `_NUMBER`, so that many programs share one file
} Reader;

void write_program(Recipe recipe, Reader reader, int number, SynBuffer *source);

#endif
