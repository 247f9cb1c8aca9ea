// Runs random programs with the system's C compiler, `cc`, many to a file.
#ifndef TESTS_DIFFERENTIAL_REFERENCE_H
#define TESTS_DIFFERENTIAL_REFERENCE_H

#include "program.h"
#include "traffic.h"

typedef struct {
  Traffic streams[STREAM_COUNT];  // after each run, with main's value added
} Answers;

// Exits if the compiler or a program fails. `flags` are for `cc`.
void run_reference(const Recipe *recipes, int count, const char *flags, Answers *answers);

#endif
