// Simplifies one instruction by looking at nothing else. Constants end up on the right.
#include "cc/back/backend.h"

static void become_copy(CcInstruction *instruction, CcValue value) {
  *instruction = (CcInstruction){
      .op = CC_COPY, .result = instruction->result, .a = value, .site = instruction->site};
}

static void become(CcInstruction *instruction, CcOp op, int b) {
  instruction->op = op;
  instruction->b = cc_number(b);
}

static void swap_operands(CcInstruction *instruction) {
  CcValue a = instruction->a;
  instruction->a = instruction->b;
  instruction->b = a;
}

// Whether they are constants that differ by a known number.
static bool share_base(CcValue a, CcValue b) {
  return cc_is_constant(a) && a.kind == b.kind && a.id == b.id;
}

// Puts an operator with a number on its right in terms of a cheaper one.
static void cheapen(CcInstruction *instruction) {
  int b = instruction->b.number;
  switch (instruction->op) {
    case CC_SUB: become(instruction, CC_ADD, -b); break;
    case CC_SHL: become(instruction, CC_MUL, b < 8 ? 1 << b : 0); break;
    case CC_SHR: become(instruction, b < 8 ? CC_DIV : CC_MUL, b < 8 ? 1 << b : 0); break;
    case CC_SHR_SIGNED: become(instruction, CC_SHR_SIGNED, b < 7 ? b : 7); break;
    case CC_AND:
      // A mask of low bits. 255 becomes x % 0, which is x.
      if ((b & (b + 1)) == 0) become(instruction, CC_MOD, b + 1);
      break;
    case CC_DIV_SIGNED:
      if (b == 0xFF) become(instruction, CC_MUL, b);
      break;
    default: break;
  }
}

static void fold_with_number(CcInstruction *instruction) {
  cheapen(instruction);
  CcOp op = instruction->op;
  CcValue a = instruction->a;
  int b = instruction->b.number;
  bool divides = op == CC_DIV || op == CC_DIV_SIGNED;
  bool leaves_rest = op == CC_MOD || op == CC_MOD_SIGNED;
  if (op == CC_ADD && cc_is_constant(a)) {
    become_copy(instruction, cc_plus(a, b));
  } else if ((op == CC_MUL && b == 0) || (leaves_rest && b == 1)) {
    become_copy(instruction, cc_number(0));
  } else if ((divides && b == 0) || (op == CC_OR && b == 0xFF)) {
    become_copy(instruction, cc_number(0xFF));
  } else if (b == (divides || op == CC_MUL ? 1 : 0)) {
    become_copy(instruction, a);
  }
}

static void fold_arithmetic(CcInstruction *instruction) {
  CcOp op = instruction->op;
  bool commutes = op == CC_ADD || (op >= CC_MUL && op <= CC_OR);
  if (commutes && cc_is_constant(instruction->a) && instruction->b.kind != CC_NUMBER &&
      (instruction->a.kind == CC_NUMBER || instruction->b.kind == CC_VARIABLE)) {
    swap_operands(instruction);
  }
  CcValue a = instruction->a, b = instruction->b;
  if (a.kind == CC_NUMBER && b.kind == CC_NUMBER) {
    become_copy(instruction, cc_number(cc_evaluate(op, a.number, b.number)));
  } else if (b.kind == CC_NUMBER) {
    fold_with_number(instruction);
  } else if (op == CC_SUB && share_base(a, b)) {
    become_copy(instruction, cc_number(a.number - b.number));
  } else if (cc_same(a, b) && (op == CC_SUB || op == CC_XOR)) {
    become_copy(instruction, cc_number(0));
  } else if (cc_same(a, b) && (op == CC_AND || op == CC_OR)) {
    become_copy(instruction, a);
  }
}

// The comparison that gives the same with its operands swapped.
static CcOp mirrored(CcOp op) {
  if (op <= CC_IF_NE) return op;
  return (CcOp)(CC_IF_LT + ((op - CC_IF_LT) ^ 2));
}

// The least that an operand can be: nothing lies on the first jump.
static int least_value(const CcBackend *back, CcValue value) {
  if (value.kind == CC_PROGRAM_END && value.number == 0) return 3;
  if (value.kind == CC_ADDRESS && value.number <= cc_variable(back->program, value.id)->size) {
    return 2;
  }
  return 0;
}

// 1 or 0 if the comparison with a number comes out so for everything that `a` can be, else -1.
static int outcome(const CcBackend *back, CcOp op, CcValue a, uint8_t b) {
  int least = least_value(back, a);
  if (op <= CC_IF_NE) return b < least ? op == CC_IF_NE : -1;
  bool is_signed = op >= CC_IF_LT_SIGNED;
  int at_least = cc_evaluate(op, is_signed ? 0x80 : (uint8_t)least, b);
  return at_least == cc_evaluate(op, is_signed ? 0x7F : 0xFF, b) ? at_least : -1;
}

static void fold_comparison(const CcBackend *back, CcInstruction *instruction) {
  if (instruction->a.kind == CC_NUMBER && instruction->b.kind != CC_NUMBER) {
    swap_operands(instruction);
    instruction->op = mirrored(instruction->op);
  }
  CcOp op = instruction->op;
  CcValue a = instruction->a, b = instruction->b;
  int taken = -1;
  bool are_in_one_object = op <= CC_IF_LE && least_value(back, a) && least_value(back, b);
  if (cc_same(a, b) ||
      (share_base(a, b) && (a.kind == CC_NUMBER || op <= CC_IF_NE || are_in_one_object))) {
    taken = cc_evaluate(op, a.number, b.number);
  } else if (b.kind == CC_NUMBER) {
    taken = outcome(back, op, a, b.number);
    if ((op == CC_IF_GT && b.number == 0) || (op == CC_IF_GE && b.number == 1)) {
      become(instruction, CC_IF_NE, 0);
    } else if ((op == CC_IF_LE && b.number == 0) || (op == CC_IF_LT && b.number == 1)) {
      become(instruction, CC_IF_EQ, 0);
    }
  }
  if (taken < 0) return;
  *instruction = (CcInstruction){
      .op = taken ? CC_JUMP : CC_NOTHING, .target = instruction->target, .site = instruction->site};
}

// An access at a known place in a variable needs no pointer.
static void fold_access(const CcBackend *back, CcInstruction *instruction) {
  if (instruction->c.kind && instruction->a.kind == CC_NUMBER) {
    instruction->a = cc_plus(instruction->c, instruction->a.number);
    instruction->c = (CcValue){0};
  }
  if (!cc_is_constant(instruction->a) || instruction->c.kind) return;
  CcValue place = instruction->a = cc_plus(instruction->a, instruction->offset);
  instruction->offset = 0;
  if (place.kind != CC_ADDRESS || instruction->is_volatile) return;
  const CcVariable *variable = cc_variable(back->program, place.id);
  if (place.number >= variable->size || variable->is_volatile) return;
  place.kind = CC_VARIABLE;
  if (instruction->op == CC_STORE) instruction->result = place;
  become_copy(instruction, instruction->op == CC_STORE ? instruction->b : place);
}

void cc_fold(const CcBackend *back, CcInstruction *instruction) {
  CcOp op = instruction->op;
  if (cc_is_arithmetic(op)) fold_arithmetic(instruction);
  if (cc_is_comparison(op)) fold_comparison(back, instruction);
  if (op == CC_LOAD || op == CC_STORE) fold_access(back, instruction);
  if (instruction->op == CC_COPY && cc_same(instruction->result, instruction->a)) {
    cc_delete(instruction);
  }
}
