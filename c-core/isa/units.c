#include "synthetica/units.h"

#include <stddef.h>

#define ROW(kind, address, name, writable) {#name, SYN_##kind, address, writable},

const SynBusRegister syn_bus_registers[] = {SYN_BUS_REGISTERS(ROW)};
const int syn_bus_register_count = sizeof syn_bus_registers / sizeof *syn_bus_registers;
const char *const syn_kind_names[] = {"HULL", "ASSEMBLER", "DISASSEMBLER", "COMPUTER"};
const uint16_t syn_register_map_sizes[] = {16, 32, 16, SYN_MAX_MEMORY};

const SynBusRegister *syn_bus_register(SynKind kind, uint8_t address) {
  for (int i = 0; i < syn_bus_register_count; i++) {
    const SynBusRegister *entry = &syn_bus_registers[i];
    if (entry->kind == kind && entry->address == address % syn_register_map_sizes[kind]) {
      return entry;
    }
  }
  return NULL;
}

bool syn_command_write(SynKind kind, uint8_t command, uint8_t b, uint8_t *address, uint8_t *value) {
  if (command == SYN_COMMAND_WRITE) {
    *address = b;
  } else if (command == SYN_COMMAND_ACT && kind == SYN_HULL) {
    *address = SYN_REG_INTAKE;
  } else if (command == SYN_COMMAND_ACT && kind != SYN_COMPUTER) {
    *address = kind == SYN_ASSEMBLER ? SYN_REG_START : SYN_REG_STRIP;
    *value = 1;
  } else if (command == SYN_COMMAND_DETACH && kind == SYN_HULL) {
    *address = SYN_REG_DETACH;
    *value = 1;
  } else {
    return false;
  }
  return true;
}

SynBlueprint syn_default_blueprint(void) {
  return (SynBlueprint){.isa = SYN_DEFAULT_ISA,
                        .clock = 1,
                        .clock_ticks = 1,
                        .hull = 32,
                        .assembler = 4,
                        .size = SYN_MAX_MEMORY};
}

bool syn_blueprint_is_valid(const SynBlueprint *blueprint) {
  return (blueprint->isa == 1 || blueprint->isa == 2) && blueprint->clock > 0 &&
         blueprint->clock_ticks > 0 && blueprint->hull > 0 && blueprint->size > 0 &&
         blueprint->size <= SYN_MAX_MEMORY;
}
