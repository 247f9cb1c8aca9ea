// Synthetica Script, by Mitsuyoshi Yamazaki: both instruction sets.
//
// SYN_INSTRUCTIONS is the specification. The decoder, the assembler, the disassembler and the
// reference are all drawn from it. Any byte is an instruction, and memory is a ring.
#ifndef SYNTHETICA_ISA_H
#define SYNTHETICA_ISA_H

#include <stdbool.h>
#include <stdint.h>

enum { SYN_MAX_MEMORY = 256, SYN_DEFAULT_ISA = 2, SYN_SEARCH_FAILED = 0xFF };

// What follows the opcode. x and y are the second and third bytes; s is x with a sign.
typedef enum {
  SYN_OPERANDS_NONE,
  SYN_OPERANDS_RELATIVE,        // s, counted from the next instruction
  SYN_OPERANDS_INDEXED,         // s, counted from B
  SYN_OPERANDS_VALUE,           // x
  SYN_OPERANDS_ADDRESS,         // x
  SYN_OPERANDS_REGISTER,        // x & 3: A, B, C, D
  SYN_OPERANDS_TEMPLATE,        // a run of NOPs
  SYN_OPERANDS_LIMIT_TEMPLATE,  // x, then a run of NOPs
  SYN_OPERANDS_UNIT_REGISTER,   // unit x, register y
  SYN_OPERANDS_UNIT_COMMAND,    // unit x, command y
} SynOperands;

enum { SYN_SETS_ZERO = 1, SYN_SETS_CARRY = 2, SYN_SETS_BOTH = 3 };

// Energy is in hundredths of 1 E. A search costs its table price and these on top.
enum { SYN_COST_PER_TEMPLATE_BIT = 5, SYN_COST_PER_DISTANCE = 1 };

// The columns: name; first opcode and how many, in ISA 2 and then ISA 1; length in bytes, without
// any template; operands; cost; flags set; effect. `_` is handed through to X.
// clang-format off
#define SYN_INSTRUCTIONS(X, _) \
  X(_, NOP0,           0x00,  4, 0x00,  4, 1, NONE,            10, 0,             "0") \
  X(_, NOP1,           0x04,  4, 0x04,  4, 1, NONE,            10, 0,             "1") \
  X(_, XCHG,           0x08,  8, 0x08,  8, 1, NONE,            10, 0,             "A ↔ B") \
  X(_, MOV_AB,         0x10,  4, 0x10,  8, 1, NONE,            10, 0,             "B = A") \
  X(_, MOV_AD,         0x14,  4, 0x00,  0, 1, NONE,            10, 0,             "D = A") \
  X(_, MOV_BA,         0x18,  4, 0x18,  8, 1, NONE,            10, 0,             "A = B") \
  X(_, MOV_DA,         0x1C,  4, 0x00,  0, 1, NONE,            10, 0,             "A = D") \
  X(_, INC_A,          0x20,  4, 0x20,  8, 1, NONE,            10, SYN_SETS_ZERO, "A = A + 1") \
  X(_, INC_D,          0x24,  4, 0x00,  0, 1, NONE,            10, SYN_SETS_ZERO, "D = D + 1") \
  X(_, DEC_A,          0x28,  4, 0x28,  8, 1, NONE,            10, SYN_SETS_ZERO, "A = A − 1") \
  X(_, DEC_D,          0x2C,  4, 0x00,  0, 1, NONE,            10, SYN_SETS_ZERO, "D = D − 1") \
  X(_, ADD_AB,         0x30,  4, 0x30,  8, 1, NONE,            10, SYN_SETS_BOTH, "A = A + B") \
  X(_, SUB_AB,         0x34,  4, 0x00,  0, 1, NONE,            10, SYN_SETS_BOTH, "A = A − B") \
  X(_, XOR_AB,         0x38,  4, 0x38,  8, 1, NONE,            10, SYN_SETS_ZERO, "A = A xor B") \
  X(_, CMP_AB,         0x3C,  4, 0x00,  0, 1, NONE,            10, SYN_SETS_BOTH, "A − B") \
  X(_, LOAD_A,         0x40,  8, 0x40,  8, 2, RELATIVE,        20, 0,             "A = mem[next + s]") \
  X(_, STORE_A,        0x48,  8, 0x48,  8, 2, RELATIVE,        20, 0,             "mem[next + s] = A") \
  X(_, LOAD_IND,       0x50,  8, 0x50,  8, 2, INDEXED,         20, 0,             "A = mem[B + s]") \
  X(_, STORE_IND,      0x58,  8, 0x58,  8, 2, INDEXED,         20, 0,             "mem[B + s] = A") \
  X(_, JMP,            0x60,  4, 0x60,  8, 2, RELATIVE,        20, 0,             "PC = next + s") \
  X(_, JZ,             0x64,  4, 0x68,  8, 2, RELATIVE,        20, 0,             "zero = 1 → PC = next + s") \
  X(_, JNZ,            0x68,  4, 0x70,  8, 2, RELATIVE,        20, 0,             "zero = 0 → PC = next + s") \
  X(_, JC,             0x6C,  4, 0x00,  0, 2, RELATIVE,        20, 0,             "carry = 1 → PC = next + s") \
  X(_, JNC,            0x70,  4, 0x00,  0, 2, RELATIVE,        20, 0,             "carry = 0 → PC = next + s") \
  X(_, CALL,           0x74,  4, 0x78,  8, 2, RELATIVE,        20, 0,             "C = next, PC = next + s") \
  X(_, JG,             0x78,  4, 0x00,  0, 2, RELATIVE,        20, 0,             "A > B → PC = next + s") \
  X(_, JLE,            0x7C,  4, 0x00,  0, 2, RELATIVE,        20, 0,             "A ≤ B → PC = next + s") \
  X(_, SEARCH_F,       0x80,  8, 0x80,  8, 1, TEMPLATE,        20, 0,             "B = match ahead") \
  X(_, SEARCH_B,       0x88,  8, 0x88,  8, 1, TEMPLATE,        20, 0,             "B = match behind") \
  X(_, SEARCH_F_MAX,   0x90,  8, 0x90,  8, 2, LIMIT_TEMPLATE,  20, 0,             "B = match ahead, d ≤ x") \
  X(_, SEARCH_B_MAX,   0x98,  8, 0x98,  8, 2, LIMIT_TEMPLATE,  20, 0,             "B = match behind, d ≤ x") \
  X(_, UNIT_MEM_READ,  0xA0,  8, 0x00,  0, 3, UNIT_REGISTER,  130, SYN_SETS_ZERO, "A = unit x[y]") \
  X(_, UNIT_MEM_WRITE, 0xA8,  8, 0x00,  0, 3, UNIT_REGISTER,  130, 0,             "unit x[y] = A") \
  X(_, UNIT_READ,      0x00,  0, 0xA0, 16, 3, UNIT_REGISTER,  130, SYN_SETS_ZERO, "A = unit x[y]") \
  X(_, UNIT_CMD,       0x00,  0, 0xB0, 16, 3, UNIT_COMMAND,   130, 0,             "unit x ← command y") \
  X(_, LOAD_ABS,       0xB0,  8, 0x00,  0, 3, ADDRESS,         50, 0,             "A = mem[x]") \
  X(_, STORE_ABS,      0xB8,  8, 0x00,  0, 3, ADDRESS,         50, 0,             "mem[x] = A") \
  X(_, JMP_IND,        0xC0,  4, 0xC0,  8, 3, REGISTER,        30, 0,             "PC = A | B | C | D") \
  X(_, JMP_ABS,        0xC4,  4, 0x00,  0, 3, ADDRESS,         50, 0,             "PC = x") \
  X(_, RET,            0xC8,  8, 0xC8,  8, 3, NONE,            30, 0,             "PC = C") \
  X(_, MUL_AB,         0xD0, 16, 0xD0, 16, 3, NONE,            30, SYN_SETS_ZERO, "A = A × B") \
  X(_, LOAD_IMM,       0xE0, 16, 0xE0, 16, 3, VALUE,           30, 0,             "A = x") \
  X(_, NOP3,           0xF0, 16, 0xF0, 16, 3, NONE,            30, 0,             "—")
// clang-format on

#define SYN_OP_NAME(_, name, ...) SYN_OP_##name,
typedef enum { SYN_INSTRUCTIONS(SYN_OP_NAME, 0) SYN_OP_COUNT } SynOp;
#undef SYN_OP_NAME

typedef struct {
  uint8_t first;  // opcode; the rest are its synonyms
  uint8_t count;  // 0 when the ISA lacks the instruction
} SynOpcodeRange;

typedef struct {
  const char *name;           // the mnemonic
  SynOpcodeRange opcodes[2];  // by ISA - 1
  uint8_t length;             // in bytes, without any template
  SynOperands operands;
  uint8_t cost;        // in hundredths of 1 E
  uint8_t flags;       // that it sets
  const char *effect;  // as a formula, for the reference
} SynInstruction;

extern const SynInstruction syn_instructions[SYN_OP_COUNT];
// By ISA - 1 and opcode / 4: every range is made of whole groups of four.
extern const uint8_t syn_opcode_groups[2][64];

static inline SynOp syn_op(int isa, uint8_t opcode) {
  return (SynOp)syn_opcode_groups[isa - 1][opcode >> 2];
}

// NOP0 and NOP1 are the same in both ISAs, in any byte of memory.
static inline bool syn_is_template_byte(uint8_t byte) {
  return byte < 8;
}

static inline int syn_template_bit(uint8_t byte) {
  return byte >> 2;
}

// Floored modulo. Most addresses are on the ring already, and skip the division.
static inline int syn_ring(int address, int size) {
  if ((unsigned)address < (unsigned)size) return address;
  int rest = address % size;
  return rest < 0 ? rest + size : rest;
}

// The instruction at an address, as the COMPUTER would read it.
typedef struct {
  SynOp op;
  uint8_t x, y;         // the second and third bytes
  int length;           // with the template
  int template_length;  // in NOPs
  int next;             // the address after it
  int cost;             // of a search: for this memory, match or failure included
  int distance;         // how far a search looks
  // Where a relative or absolute operand points, or the last byte of a search's match; else -1.
  int target;
} SynDecoded;

SynDecoded syn_decode(int isa, const uint8_t *memory, int size, int address);

// How many of an instruction's bytes, template aside, the machine pays attention to.
int syn_significant_length(SynOp op);

#endif
