// The four kinds of unit, how a program names one on the bus, and their registers.
#ifndef SYNTHETICA_UNITS_H
#define SYNTHETICA_UNITS_H

#include "synthetica/isa.h"

typedef enum { SYN_HULL, SYN_ASSEMBLER, SYN_DISASSEMBLER, SYN_COMPUTER, SYN_KIND_COUNT } SynKind;

// The unit byte: the kind, two bits that only ISA 2 heeds, and the index.
enum {
  SYN_UNIT_KIND_SHIFT = 6,
  SYN_UNIT_ADDS_B = 0x20,  // to the register's address
  SYN_UNIT_ADDS_D = 0x10,  // to the index
  SYN_UNIT_INDEX_MASK = 0x0F,
  SYN_MAX_UNITS_OF_A_KIND = 16,
  SYN_ABSENT = 0xFF,  // what an absent unit reads as
};

// ISA 1's UNIT_CMD.
enum { SYN_COMMAND_READ, SYN_COMMAND_ACT, SYN_COMMAND_WRITE, SYN_COMMAND_DETACH };

// Turns a command into the register write that it stands for, if any. *value comes in as A.
bool syn_command_write(SynKind kind, uint8_t command, uint8_t b, uint8_t *address, uint8_t *value);

// The columns: kind, address, the name that programs use, whether a write does anything.
// clang-format off
#define SYN_BUS_REGISTERS(X) \
  X(HULL,         0x00, FULLNESS,      false) \
  X(HULL,         0x01, ENERGY,        false) \
  X(HULL,         0x02, INTAKE,        true)  \
  X(HULL,         0x03, MERGE,         true)  \
  X(HULL,         0x04, CELL_ENERGY,   false) \
  X(HULL,         0x05, CELL_HEAT,     false) \
  X(HULL,         0x06, TOUCHING,      false) \
  X(HULL,         0x07, HEALTH,        false) \
  X(HULL,         0x08, DETACH,        true)  \
  X(HULL,         0x09, SWIM,          true)  \
  X(HULL,         0x0A, UPHILL,        false) \
  X(ASSEMBLER,    0x00, STATUS,        false) \
  X(ASSEMBLER,    0x01, PROGRESS,      false) \
  X(ASSEMBLER,    0x02, PRODUCT_KIND,  false) \
  X(ASSEMBLER,    0x03, PRODUCT_INDEX, false) \
  X(ASSEMBLER,    0x10, KIND,          true)  \
  X(ASSEMBLER,    0x11, PARAM1,        true)  \
  X(ASSEMBLER,    0x12, PARAM2,        true)  \
  X(ASSEMBLER,    0x13, PARAM3,        true)  \
  X(ASSEMBLER,    0x1D, REPAIR,        true)  \
  X(ASSEMBLER,    0x1E, PLACE,         true)  \
  X(ASSEMBLER,    0x1F, START,         true)  \
  X(DISASSEMBLER, 0x00, BUSY,          false) \
  X(DISASSEMBLER, 0x01, WON,           false) \
  X(DISASSEMBLER, 0x02, TARGET_MODE,   true)  \
  X(DISASSEMBLER, 0x03, TARGET_UNIT,   true)  \
  X(DISASSEMBLER, 0x04, EFFORT,        true)  \
  X(DISASSEMBLER, 0x05, STRIP,         true)  \
  X(COMPUTER,     0xFF, WRITABLE,      true)
// clang-format on

#define SYN_REGISTER_NAME(kind, address, name, writable) SYN_REG_##name = (address),
enum { SYN_BUS_REGISTERS(SYN_REGISTER_NAME) };
#undef SYN_REGISTER_NAME

typedef struct {
  const char *name;  // that programs use
  SynKind kind;      // of the unit that has it
  uint8_t address;   // in that kind's map
  bool writable;     // whether a write does anything
} SynBusRegister;

extern const SynBusRegister syn_bus_registers[];
extern const int syn_bus_register_count;
extern const char *const syn_kind_names[SYN_KIND_COUNT];
// Addresses wrap at the size of a kind's map.
extern const uint16_t syn_register_map_sizes[SYN_KIND_COUNT];

// The register that an address reaches, or NULL if it has no name.
const SynBusRegister *syn_bus_register(SynKind kind, uint8_t address);

// Whether it exists only under the law `swimming`. Programs older than that law may use its name.
static inline bool syn_is_swimming_register(const SynBusRegister *entry) {
  return entry->kind == SYN_HULL &&
         (entry->address == SYN_REG_SWIM || entry->address == SYN_REG_UPHILL);
}

// A founder: one HULL with a COMPUTER and, unless their power is 0, an ASSEMBLER and a
// DISASSEMBLER. The COMPUTER runs `clock` instructions every `clock_ticks` ticks.
typedef struct {
  uint8_t isa;  // 1 or 2
  uint8_t clock, clock_ticks;
  uint8_t hull, assembler, disassembler;  // its size, and their powers
  uint16_t size;                          // bytes of `memory` in use
  uint8_t memory[SYN_MAX_MEMORY];         // what the COMPUTER starts with
} SynBlueprint;

// What a program gets when it has no directives.
SynBlueprint syn_default_blueprint(void);
bool syn_blueprint_is_valid(const SynBlueprint *blueprint);

#endif
