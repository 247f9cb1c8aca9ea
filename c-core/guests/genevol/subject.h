// One individual under observation, on the bench or in a world: the state of syn_genevol_machine.
#ifndef SYN_GENEVOL_SUBJECT_H
#define SYN_GENEVOL_SUBJECT_H

#include "guests/genevol/grid.h"
#include "synthetica/guests.h"

enum { GENEVOL_REGISTER_COUNT = 8, GENEVOL_SHELF = 8 };

typedef struct {
  const char *name;
  int bits;
  size_t offset;  // of its byte in an Individual
} GenevolRegister;

extern const GenevolRegister syn_genevol_registers[GENEVOL_REGISTER_COUNT];

typedef struct {
  uint64_t step, tick;  // of its birth
  bool exact;           // whether it has its parent's genome
  Genome genome;
} Child;

typedef struct {
  Grid *grid;                  // that it lives in
  uint32_t id;                 // of the individual
  Individual seen;             // as it is, or last was
  const char *death;           // the code of its notice; NULL while it lives
  uint64_t steps, births;      // while watched
  Child shelf[GENEVOL_SHELF];  // a ring
} Subject;

// Runs one round of the grid. `trace` may be NULL. Says whether the subject had its turn.
bool syn_genevol_round(Subject *subject, SynTrace *trace);

#endif
