// SANDM's instruction set, which its assembler, listing and interpreter share.
//
// A cell is an opcode, op << 3 | type << 1 | ref, and a little-endian 32-bit argument. An op that
// uses its operand has a second number, from SANDM_FIRST_DOUBLE on, for its `&&` form.
#ifndef SYN_GUESTS_SANDM_H
#define SYN_GUESTS_SANDM_H

#include <string.h>

#include "guests/bytes.h"
#include "synthetica/guests.h"

enum { SANDM_CELLS = 65536, SANDM_CELL_BYTES = 5, SANDM_ARGUMENT_BYTES = 4 };

// An op that takes an address has the type W only. One that takes nothing ignores its operand.
typedef enum { SANDM_TAKES_NOTHING, SANDM_TAKES_VALUE, SANDM_TAKES_ADDRESS } SandmOperand;

// name, op, op of the && form (0 for none), operand, effect
#define SANDM_OPS(X)                                      \
  X(NOPE, 0, 0, NOTHING, "")                              \
  X(ADD, 1, 18, VALUE, "ACC = ACC + AUX")                 \
  X(SUB, 2, 19, VALUE, "ACC = ACC − AUX")                 \
  X(MUL, 3, 20, VALUE, "ACC = ACC × AUX")                 \
  X(DIV, 4, 21, VALUE, "ACC = ACC ÷ AUX")                 \
  X(MOD, 5, 22, VALUE, "ACC = ACC mod AUX")               \
  X(LOAD, 8, 23, VALUE, "ACC = AUX")                      \
  X(STORE, 9, 24, ADDRESS, "[AUX] = ACC")                 \
  X(INPUT, 10, 0, NOTHING, "")                            \
  X(OUTPUT, 11, 0, NOTHING, "")                           \
  X(JUMP, 12, 25, ADDRESS, "IP = AUX")                    \
  X(JNS, 13, 26, ADDRESS, "[AUX] = IP + 1, IP = AUX + 1") \
  X(SKIPLO, 14, 27, VALUE, "ACC < AUX → IP = IP + 2")     \
  X(SKIPGT, 15, 28, VALUE, "ACC > AUX → IP = IP + 2")     \
  X(SKIPEQ, 16, 29, VALUE, "ACC = AUX → IP = IP + 2")     \
  X(HALT, 17, 0, NOTHING, "")

typedef enum {
#define X(name, op, doubled, operand, effect) SANDM_##name = (op),
  SANDM_OPS(X)
#undef X
      SANDM_FIRST_DOUBLE
} SandmOp;

typedef struct {
  const char *name;  // NULL where no op has this number
  uint8_t doubled;
  SandmOperand operand;
  const char *effect;
} SandmOpInfo;

typedef enum { SANDM_C, SANDM_W, SANDM_SW, SANDM_R, SANDM_TYPE_COUNT } SandmType;

extern const SandmOpInfo syn_sandm_ops[SANDM_FIRST_DOUBLE];
extern const char *const syn_sandm_type_names[SANDM_TYPE_COUNT];

typedef struct {
  SandmOp op;
  SandmType type;
  int references;  // how many `&`
} SandmInstruction;

// False for an opcode that is no instruction.
bool syn_sandm_decode(uint8_t opcode, SandmInstruction *instruction);
uint8_t syn_sandm_encode(SandmInstruction instruction);

static inline SandmType sandm_default_type(SandmOp op) {
  return syn_sandm_ops[op].operand == SANDM_TAKES_ADDRESS ? SANDM_W : SANDM_SW;
}

static inline uint32_t sandm_argument(const uint8_t *memory, uint32_t address) {
  return (uint32_t)syn_load_bytes(memory + address * SANDM_CELL_BYTES + 1, SANDM_ARGUMENT_BYTES);
}

static inline float sandm_real(uint32_t bits) {
  float real;
  memcpy(&real, &bits, sizeof real);
  return real;
}

static inline uint32_t sandm_bits(float real) {
  uint32_t bits;
  memcpy(&bits, &real, sizeof bits);
  return bits;
}

enum { SANDM_ACC, SANDM_AUX, SANDM_IP, SANDM_REGISTER_COUNT };

typedef struct {
  uint32_t acc, aux, ip;
  uint32_t program_cells;  // only these run
  uint8_t memory[SANDM_CELLS * SANDM_CELL_BYTES];
} Sandm;

SynRun syn_sandm_run(void *state, SynConsole *console, uint32_t budget);
SynRun syn_sandm_step(void *state, SynConsole *console, SynTrace *trace);

void syn_sandm_assemble(SynAssembly *assembly);
extern const SynLanguage syn_sandm_language;

#endif
