// Random programs in the C compiler's intermediate form, and what they do by its definition.
#ifndef TESTS_RANDOM_IR_H
#define TESTS_RANDOM_IR_H

#include "cc/ir.h"

// What can be seen of a run from outside.
typedef struct {
  uint32_t bus;  // a hash of every bus access so far, which also decides what the next read gives
  int result;    // of main
} Behaviour;

uint8_t behaviour_note(Behaviour *behaviour, int kind, int index, int address, int value);

// Fills a fresh program. It always ends, and reads nothing that it has not set.
void random_ir(CcProgram *program, uint32_t seed);
// False if the run was too long or too deep to follow.
bool interpret_ir(const CcProgram *program, Behaviour *behaviour);

#endif
