// The DISASSEMBLER: strips structure from a touching body, or from its own, into its store.
#ifndef SYN_WORLD_DISASSEMBLER_H
#define SYN_WORLD_DISASSEMBLER_H

#include "world/state.h"

// Registers, at an address already wrapped to the map. A write returns whether it did anything.
uint8_t syn_disassembler_read(const SynUnit *unit, uint8_t address);
bool syn_disassembler_write(SynUnit *unit, uint8_t address, uint8_t value);

// Each DISASSEMBLER of the body that was asked to acts once.
void syn_disassemble_all(SynWorld *world, SynBody *body);

#endif
