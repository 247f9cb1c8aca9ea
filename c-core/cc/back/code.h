// Small questions about instructions of the intermediate form, which every stage asks.
#ifndef SYN_CC_CODE_H
#define SYN_CC_CODE_H

#include "cc/ir.h"
#include "synthetica/units.h"

// A view of a list of instructions.
typedef struct {
  CcInstruction *at;
  int count;
} CcCode;

static inline CcCode cc_code_in(const SynBuffer *buffer) {
  return (CcCode){SYN_ITEMS(buffer, CcInstruction), (int)SYN_COUNT(buffer, CcInstruction)};
}

static inline bool cc_same(CcValue a, CcValue b) {
  return a.id == b.id && a.kind == b.kind && a.number == b.number;
}

static inline bool cc_is_constant(CcValue value) {
  return value.kind != CC_NO_VALUE && value.kind != CC_VARIABLE;
}

static inline bool cc_is_number(CcValue value, int number) {
  return cc_same(value, cc_number(number));
}

// Whether `id` is that of a variable.
static inline bool cc_names_variable(CcValue value) {
  return value.kind == CC_VARIABLE || value.kind == CC_ADDRESS;
}

static inline CcValue cc_plus(CcValue constant, int number) {
  constant.number = (uint8_t)(constant.number + number);
  return constant;
}

// A byte, read with a sign.
static inline int cc_signed(int byte) {
  return ((byte + 128) & 0xFF) - 128;
}

static inline bool cc_is_arithmetic(CcOp op) {
  return op >= CC_ADD && op <= CC_MOD_SIGNED;
}

static inline bool cc_is_comparison(CcOp op) {
  return op >= CC_IF_EQ && op <= CC_IF_LE_SIGNED;
}

static inline bool cc_is_branch(CcOp op) {
  return op >= CC_IF_EQ && op <= CC_SUB_IF_NO_CARRY;
}

static inline bool cc_goes_to_label(CcOp op) {
  return cc_is_branch(op) || op == CC_JUMP;
}

static inline bool cc_ends_flow(CcOp op) {
  return op == CC_JUMP || op == CC_RETURN;
}

// Whether it may change variables that are in memory, other than its result.
static inline bool cc_changes_memory(const CcInstruction *instruction) {
  CcOp op = instruction->op;
  // Over the bus, a COMPUTER is its own number 0.
  CcValue unit = instruction->a;
  bool is_other = unit.kind == CC_NUMBER && (unit.number & SYN_UNIT_INDEX_MASK) != 0;
  return op == CC_STORE || op == CC_CALL || op == CC_ASM ||
         (op == CC_BUS_WRITE && instruction->target == SYN_COMPUTER && !is_other);
}

// Whether setting its result is all that it does.
static inline bool cc_is_pure(const CcInstruction *instruction) {
  CcOp op = instruction->op;
  return op == CC_COPY || cc_is_arithmetic(op) || (op == CC_LOAD && !instruction->is_volatile);
}

// The values that it reads are a, b, c and any arguments. A note reads nothing.
static inline int cc_operand_count(const CcInstruction *instruction) {
  return instruction->op >= CC_NOTE ? 0 : 3 + instruction->argument_count;
}

static inline CcValue *cc_operand(CcInstruction *instruction, int index) {
  if (index >= 3) return &instruction->arguments[index - 3];
  return index == 0 ? &instruction->a : index == 1 ? &instruction->b : &instruction->c;
}

// The first instruction from `index` on that is a label or does something; `count` if none is.
static inline int cc_skip_notes(CcCode code, int index) {
  while (index < code.count && code.at[index].op >= CC_NOTE) index++;
  return index;
}

static inline void cc_delete(CcInstruction *instruction) {
  *instruction = (CcInstruction){.op = CC_NOTHING};
}

#endif
