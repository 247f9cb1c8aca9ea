// The COMPUTER: one caller-owned struct and the interpreter. Nothing traps and nothing halts.
// It reaches other units through two hooks and knows nothing else of them.
#ifndef SYNTHETICA_COMPUTER_H
#define SYNTHETICA_COMPUTER_H

#include "synthetica/units.h"

typedef struct {
  uint8_t a, b, c, d, pc;          // the registers; CALL leaves its return address in C
  bool zero, carry;                // the flags
  uint8_t isa;                     // 1 or 2
  uint16_t size;                   // bytes of `memory` in use, from 1
  uint8_t memory[SYN_MAX_MEMORY];  // a ring of code and data
} SynComputer;

typedef struct {
  uint8_t (*read)(void *context, SynKind kind, int index, uint8_t address);
  void (*write)(void *context, SynKind kind, int index, uint8_t address, uint8_t value);
  void *context;  // handed to both
} SynBus;

// Runs up to `budget` instructions, paying for each from *energy, and returns how many ran.
// It stops short only at an instruction that it cannot pay for in full.
uint32_t syn_computer_run(SynComputer *computer, const SynBus *bus, int32_t *energy,
                          uint32_t budget);

// A COMPUTER whose last byte is 0 takes writes only from itself.
static inline bool syn_computer_is_locked(const SynComputer *computer) {
  return computer->memory[computer->size - 1] == 0;
}

// The byte of memory that a bus address reaches.
static inline int syn_computer_bus_cell(const SynComputer *computer, uint8_t address) {
  return address == SYN_REG_WRITABLE ? computer->size - 1 : syn_ring(address, computer->size);
}

#endif
