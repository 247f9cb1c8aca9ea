// MiniVM's instruction set, which its assembler, listing and interpreter share.
//
// The names are those of its design document, less "OP_". In them 2 means "to", 5 "from", 25
// "swap", 4 "of" and 6 "in"; DAT is the register DR, and PTR is ER. 0x3E to 0x47 are unassigned.
#ifndef SYN_GUESTS_MINIVM_OPCODES_H
#define SYN_GUESTS_MINIVM_OPCODES_H

#include "synthetica/buffer.h"

enum { MINIVM_MEMORY = 65536, MINIVM_WORD = 8, MINIVM_ADDRESS = 4, MINIVM_WCHAR = 4 };

typedef enum {
  MINIVM_TAKES_NOTHING,
  MINIVM_TAKES_NUMBER,   // dynamic bytes follow
  MINIVM_TAKES_ADDRESS,  // an address follows
  MINIVM_TAKES_4_BITS,   // the opcode's low bits are a number, in two's complement
  MINIVM_TAKES_6_BITS,
  MINIVM_TAKES_SIZE,   // the opcode's low bits are signed << 3 | size case
  MINIVM_TAKES_VALUE,  // the same, and a value of that size follows
  MINIVM_OPERAND_KINDS
} MinivmOperand;

// How each is written.
extern const char *const syn_minivm_operand_forms[MINIVM_OPERAND_KINDS];

// name, first opcode, operand, effect
// clang-format off
#define MINIVM_OPS(X) \
  X(BAD,                                0x00, NOTHING, "") \
  X(NOP,                                0x01, NOTHING, "") \
  X(HALT,                               0x02, NOTHING, "") \
  X(YIELD,                              0x03, NOTHING, "") \
  X(MINOR_OPS,                          0x04, NUMBER,  "") \
  X(VM_SYS_CALL,                        0x05, NUMBER,  "") \
  X(NPUSH,                              0x06, NOTHING, "TR = TR + DR") \
  X(NPOP,                               0x07, NOTHING, "TR = TR − DR") \
  X(CALL___LEAN__INNER_ARGS,            0x08, NOTHING, "[TR − DR − 4] = NR, NR = RR") \
  X(CALL___LEAN__OUTER_ARGS,            0x09, NOTHING, "push NR, NR = RR") \
  X(CALL___RICH__INNER_ARGS,            0x0A, NOTHING, "[TR − DR − 8] = (NR, FR), FR = TR − DR, NR = RR") \
  X(CALL___RICH__OUTER_ARGS,            0x0B, NOTHING, "push (NR, FR), FR = TR, NR = RR") \
  X(RETURN___LEAN7TOUCH__ASIF_NO_ARGS,  0x0C, NOTHING, "pop NR") \
  X(RETURN___LEAN7TOUCH__SZ4ARGS6FRAME, 0x0D, NOTHING, "pop NR, TR = TR − [TR + 4]") \
  X(RETURN___LEAN7TOUCH__SZ4ARGS6ARGS,  0x0E, NOTHING, "pop NR, TR = TR − [TR − 8]") \
  X(RETURN___LEAN7TOUCH__SZ4ARGS6DR,    0x0F, NOTHING, "pop NR, TR = TR − DR") \
  X(RETURN___RICH7TOUCH__ASIF_NO_ARGS,  0x10, NOTHING, "pop (NR, FR)") \
  X(RETURN___RICH7TOUCH__SZ4ARGS6FRAME, 0x11, NOTHING, "pop (NR, FR), TR = TR − [TR + 8]") \
  X(RETURN___RICH7TOUCH__SZ4ARGS6ARGS,  0x12, NOTHING, "pop (NR, FR), TR = TR − [TR − 8]") \
  X(RETURN___RICH7TOUCH__SZ4ARGS6DR,    0x13, NOTHING, "pop (NR, FR), TR = TR − DR") \
  X(RETURN___RICH7AUTO__ASIF_NO_ARGS,   0x14, NOTHING, "TR = FR, pop (NR, FR)") \
  X(RETURN___RICH7AUTO__SZ4ARGS6FRAME,  0x15, NOTHING, "TR = FR, pop (NR, FR), TR = TR − [TR + 8]") \
  X(RETURN___RICH7AUTO__SZ4ARGS6ARGS,   0x16, NOTHING, "TR = FR, pop (NR, FR), TR = TR − [TR − 8]") \
  X(RETURN___RICH7AUTO__SZ4ARGS6DR,     0x17, NOTHING, "TR = FR, pop (NR, FR), TR = TR − DR") \
  X(JUMP_IF,                            0x18, NOTHING, "BR → NR = RR") \
  X(BOOL5BIT_INDEX,                     0x19, NOTHING, "BR = (CR >> DR) & 1") \
  X(BOOL5LSB,                           0x1A, NOTHING, "BR = CR & 1") \
  X(BOOL5MSB,                           0x1B, NOTHING, "BR = CR >> 63") \
  X(BOOL5NOT,                           0x1C, NOTHING, "BR = ¬BR") \
  X(BOOL5NE0,                           0x1D, NOTHING, "BR = (CR ≠ 0)") \
  X(BOOL5EQ0,                           0x1E, NOTHING, "BR = (CR = 0)") \
  X(BOOL5SINT_LT0,                      0x1F, NOTHING, "BR = (CR < 0)") \
  X(BOOL5SINT_GT0,                      0x20, NOTHING, "BR = (CR > 0)") \
  X(BOOL5NE,                            0x21, NOTHING, "BR = (CR ≠ DR)") \
  X(BOOL5EQ,                            0x22, NOTHING, "BR = (CR = DR)") \
  X(BOOL5UINT_LT,                       0x23, NOTHING, "BR = (CR < DR)") \
  X(BOOL5UINT_GT,                       0x24, NOTHING, "BR = (CR > DR)") \
  X(BOOL5SINT_LT,                       0x25, NOTHING, "BR = (CR < DR)") \
  X(BOOL5SINT_GT,                       0x26, NOTHING, "BR = (CR > DR)") \
  X(BITS5AND,                           0x27, NOTHING, "CR = CR & DR") \
  X(BITS5OR,                            0x28, NOTHING, "CR = CR | DR") \
  X(BITS5XOR,                           0x29, NOTHING, "CR = CR ^ DR") \
  X(BITS5FLIP,                          0x2A, NOTHING, "CR = ~CR") \
  X(BITS5UINT_SHIFT_LEFT,               0x2B, NOTHING, "CR = CR << DR") \
  X(BITS5UINT_SHIFT_RIGHT,              0x2C, NOTHING, "CR = CR >> DR") \
  X(BITS5SINT_SHIFT_RIGHT,              0x2D, NOTHING, "CR = CR >> DR") \
  X(UINT5UINT_FLOOR_DIV_IF_NE0,         0x2E, NOTHING, "CR = ⌊CR ÷ DR⌋") \
  X(UINT5UINT_MOD_IF_NE0,               0x2F, NOTHING, "CR = CR mod DR") \
  X(UINT5UINT_DIV_MOD_IF_NE0,           0x30, NOTHING, "(CR, DR) = (⌊CR ÷ DR⌋, CR mod DR)") \
  X(UINT5SINT_FLOOR_DIV_IF_NE0,         0x31, NOTHING, "CR = ⌊CR ÷ DR⌋") \
  X(UINT5SINT_MOD_IF_NE0,               0x32, NOTHING, "CR = CR mod DR") \
  X(UINT5SINT_DIV_MOD_IF_NE0,           0x33, NOTHING, "(CR, DR) = (⌊CR ÷ DR⌋, CR mod DR)") \
  X(UINT5SUB,                           0x34, NOTHING, "CR = CR − DR") \
  X(UINT5RSUB,                          0x35, NOTHING, "CR = DR − CR") \
  X(UINT5MUL,                           0x36, NOTHING, "CR = CR × DR") \
  X(UINT5ADD,                           0x37, NOTHING, "CR = CR + DR") \
  X(UINT5NEG,                           0x38, NOTHING, "CR = −CR") \
  X(ADDR5OFFSET4ARRAY,                  0x39, NOTHING, "RR = ER + DR") \
  X(ADDR5OFFSET4FRAME,                  0x3A, NOTHING, "RR = FR + DR") \
  X(ADDR5OFFSET4CODE,                   0x3B, NOTHING, "RR = NR + DR") \
  X(ADDR5OFFSET4STACK,                  0x3C, NOTHING, "RR = TR + DR") \
  X(ADDR5OFFSET4ITER,                   0x3D, NOTHING, "RR = RR + DR") \
  X(DAT25PTR,                           0x48, NOTHING, "DR ↔ ER") \
  X(DAT25CR,                            0x49, NOTHING, "DR ↔ CR") \
  X(PTR25RR,                            0x4A, NOTHING, "ER ↔ RR") \
  X(JUMP,                               0x4B, NOTHING, "NR = RR") \
  X(BOOL5ROM_IR__0,                     0x4C, NOTHING, "BR = 0") \
  X(BOOL5ROM_IR__1,                     0x4D, NOTHING, "BR = 1") \
  X(DAT2PTR,                            0x4E, NOTHING, "ER = DR") \
  X(DAT5PTR,                            0x4F, NOTHING, "DR = ER") \
  X(DAT2CR,                             0x50, NOTHING, "CR = DR") \
  X(DAT5CR,                             0x51, NOTHING, "DR = CR") \
  X(DAT5BR,                             0x52, NOTHING, "DR = BR") \
  X(PTR5ROM_NR,                         0x53, ADDRESS, "ER = address") \
  X(PTR2HEAP,                           0x54, NOTHING, "[RR] = ER") \
  X(PTR2STACK,                          0x55, NOTHING, "push ER") \
  X(PTR5HEAP,                           0x56, NOTHING, "ER = [RR]") \
  X(PTR5STACK,                          0x57, NOTHING, "pop ER") \
  X(PTR2NR,                             0x58, NOTHING, "NR = ER") \
  X(PTR2FR,                             0x59, NOTHING, "FR = ER") \
  X(PTR2TR,                             0x5A, NOTHING, "TR = ER") \
  X(PTR2RR,                             0x5B, NOTHING, "RR = ER") \
  X(PTR5NR,                             0x5C, NOTHING, "ER = NR") \
  X(PTR5FR,                             0x5D, NOTHING, "ER = FR") \
  X(PTR5TR,                             0x5E, NOTHING, "ER = TR") \
  X(PTR5RR,                             0x5F, NOTHING, "ER = RR") \
  X(PTR5ROM_IR,                         0x60, 4_BITS,  "ER = value") \
  X(DAT5ROM_NR,                         0x70, VALUE,   "DR = value") \
  X(DAT5ROM_IR,                         0x80, 6_BITS,  "DR = value") \
  X(DAT2HEAP,                           0xC0, SIZE,    "[RR] = DR") \
  X(DAT2STACK,                          0xD0, SIZE,    "push DR") \
  X(DAT5HEAP,                           0xE0, SIZE,    "DR = [RR]") \
  X(DAT5STACK,                          0xF0, SIZE,    "pop DR")
// clang-format on

typedef enum {
#define X(name, opcode, operand, effect) MINIVM_##name = (opcode),
  MINIVM_OPS(X)
#undef X
} MinivmOp;

typedef struct {
  const char *name;  // NULL unless this is the first opcode of an op
  MinivmOperand operand;
  const char *effect;
} MinivmOpInfo;

enum { MINIVM_OPCODES = 256 };
extern const MinivmOpInfo syn_minivm_ops[MINIVM_OPCODES];

// The low bits of a call's opcode, and of a return's.
enum { MINIVM_CALL_OUTER = 1, MINIVM_CALL_RICH = 2 };
enum { MINIVM_NO_ARGS, MINIVM_SIZE_IN_FRAME, MINIVM_SIZE_IN_ARGS, MINIVM_SIZE_IN_DR };

static inline bool minivm_is_call(MinivmOp op) {
  return op >= MINIVM_CALL___LEAN__INNER_ARGS && op <= MINIVM_CALL___RICH__OUTER_ARGS;
}

static inline bool minivm_is_return(MinivmOp op) {
  return op >= MINIVM_RETURN___LEAN7TOUCH__ASIF_NO_ARGS && op < MINIVM_JUMP_IF;
}

static inline bool minivm_is_operation(MinivmOp op) {
  return op >= MINIVM_BOOL5BIT_INDEX && op <= MINIVM_UINT5NEG;
}

static inline bool minivm_is_division(MinivmOp op) {
  return op >= MINIVM_UINT5UINT_FLOOR_DIV_IF_NE0 && op <= MINIVM_UINT5SINT_DIV_MOD_IF_NE0;
}

// A size is written U or S and then its name. The first eight are in the order of their size cases.
// In case 0, dynamic bytes after the opcode give the size.
typedef struct {
  const char *name;
  uint8_t size_case, bytes;
} MinivmSize;

enum { MINIVM_SIZE_COUNT = 12, MINIVM_WORD_CASE = 7 };
extern const MinivmSize syn_minivm_sizes[MINIVM_SIZE_COUNT];
const MinivmSize *syn_minivm_size_named(const char *name);

enum { MINIVM_PRINT, MINIVM_INPUT, MINIVM_SYSTEM_CALLS };
extern const char *const syn_minivm_system_calls[MINIVM_SYSTEM_CALLS];

typedef struct {
  MinivmOp op;
  uint32_t length;
  MinivmSize size;
  bool is_signed;
  uint64_t value;  // already extended to 64 bits
} MinivmInstruction;

// Decodes the instruction at the start of `available` bytes, at least 1. Gives NULL, or the code of
// the fault if they are none.
const char *syn_minivm_decode(const uint8_t *bytes, uint32_t available,
                              MinivmInstruction *instruction);
// Appends the shortest encoding, and ignores `length`.
void syn_minivm_encode(const MinivmInstruction *instruction, SynBuffer *bytes);

static inline int minivm_bits_in_opcode(MinivmOperand operand) {
  return operand == MINIVM_TAKES_6_BITS ? 6 : operand >= MINIVM_TAKES_4_BITS ? 4 : 0;
}

static inline uint64_t minivm_extend(uint64_t value, uint32_t bits, bool is_signed) {
  if (bits == 0) return 0;
  uint64_t top = (uint64_t)1 << (bits - 1);
  value &= top * 2 - 1;
  return is_signed ? (value ^ top) - top : value;
}

#endif
