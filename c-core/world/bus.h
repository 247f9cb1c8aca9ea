// The bus: carries a COMPUTER's reads and writes to the units of its body, and across its link.
#ifndef SYN_WORLD_BUS_H
#define SYN_WORLD_BUS_H

#include "world/state.h"

// Where a COMPUTER is plugged in: the context of its SynBus.
typedef struct {
  SynWorld *world;  // that the body is in
  SynBody *body;    // that the COMPUTER is in
  int asker;        // its slot
} SynBusPort;

uint8_t syn_bus_read(void *port, SynKind kind, int index, uint8_t address);
void syn_bus_write(void *port, SynKind kind, int index, uint8_t address, uint8_t value);

// Addresses wrap at the size of a kind's map.
static inline uint8_t syn_wrap_address(SynKind kind, uint8_t address) {
  return address & (syn_register_map_sizes[kind] - 1);
}

#endif
