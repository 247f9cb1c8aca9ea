// The operators that the machine lacks, written in the intermediate form so that they are dropped,
// inlined and specialised like any function. They are made to be short, not quick.
#include "cc/back/backend.h"

typedef void Body(CcProgram *program, CcOp op, CcValue a, CcValue b);

static void set(CcProgram *program, CcValue result, CcOp op, CcValue a, CcValue b) {
  cc_emit(program, (CcInstruction){.op = op, .result = result, .a = a, .b = b});
}

static void count(CcProgram *program, CcValue variable, int step) {
  set(program, variable, CC_ADD, variable, cc_number(step));
}

// a = a + b or a - b, and a jump on the carry.
static void with_carry(CcProgram *program, CcOp op, CcValue a, CcValue b, int label) {
  cc_emit(program, (CcInstruction){.op = op, .result = a, .a = a, .b = b, .target = label});
}

static int label_here(CcProgram *program) {
  int label = cc_new_label(program);
  cc_emit_label(program, label);
  return label;
}

static CcValue starting_at(CcProgram *program, int number) {
  CcValue variable = cc_new_temporary(program);
  cc_emit_copy(program, variable, cc_number(number));
  return variable;
}

static void give(CcProgram *program, CcValue result) {
  cc_emit(program, (CcInstruction){.op = CC_RETURN, .a = result});
}

// The bits that only the smaller operand has are half of (a ^ b) - (a - b), which cannot overflow.
// AND takes them from the smaller, and OR adds them to the larger.
static void bitwise(CcProgram *program, CcOp op, CcValue a, CcValue b) {
  int ordered = cc_new_label(program);
  cc_emit_branch(program, op == CC_AND ? CC_IF_LT : CC_IF_GE, a, b, ordered);
  CcValue other = cc_emit_operation(program, CC_COPY, a, (CcValue){0});
  cc_emit_copy(program, a, b);
  cc_emit_copy(program, b, other);
  cc_emit_label(program, ordered);
  CcValue twice = cc_emit_operation(program, CC_XOR, a, b);
  set(program, twice, op == CC_AND ? CC_SUB : CC_ADD, twice, b);
  set(program, twice, op == CC_AND ? CC_ADD : CC_SUB, twice, a);
  int step = op == CC_AND ? -1 : 1;
  // One turn too many saves a test before the loop.
  count(program, a, -step);
  count(program, twice, 2);
  int again = label_here(program);
  count(program, a, step);
  count(program, twice, -2);
  cc_emit_branch(program, CC_IF_NE, twice, cc_number(0), again);
  give(program, a);
}

static void shift_left(CcProgram *program, CcOp op, CcValue a, CcValue b) {
  (void)op;
  int test = cc_new_label(program);
  CcValue left = cc_emit_operation(program, CC_ADD, b, cc_number(1));
  cc_emit_jump(program, test);
  int again = label_here(program);
  set(program, a, CC_ADD, a, a);
  cc_emit_label(program, test);
  count(program, left, -1);
  cc_emit_branch(program, CC_IF_NE, left, cc_number(0), again);
  give(program, a);
}

static void shift_right(CcProgram *program, CcOp op, CcValue a, CcValue b) {
  (void)op;
  int done = cc_new_label(program);
  CcValue result = cc_emit_operation(program, CC_SHL, cc_number(1), b);
  cc_emit_branch(program, CC_IF_EQ, result, cc_number(0), done);
  set(program, result, CC_DIV, a, result);
  cc_emit_label(program, done);
  give(program, result);
}

// A negative number is inverted before and after, so that ones come in at the top.
static void shift_right_signed(CcProgram *program, CcOp op, CcValue a, CcValue b) {
  (void)op;
  int ready = cc_new_label(program);
  CcValue sign = starting_at(program, 0);
  cc_emit_branch(program, CC_IF_GE_SIGNED, a, cc_number(0), ready);
  cc_emit_copy(program, sign, cc_number(-1));
  cc_emit_label(program, ready);
  CcValue shifted =
      cc_emit_operation(program, CC_SHR, cc_emit_operation(program, CC_XOR, a, sign), b);
  give(program, cc_emit_operation(program, CC_XOR, shifted, sign));
}

// Takes b from a until that borrows.
static void divide(CcProgram *program, CcOp op, CcValue a, CcValue b) {
  int done = cc_new_label(program);
  CcValue quotient = op == CC_DIV ? starting_at(program, -1) : a;
  cc_emit_branch(program, CC_IF_EQ, b, cc_number(0), done);
  int again = label_here(program);
  if (op == CC_DIV) count(program, quotient, 1);
  with_carry(program, CC_SUB_IF_NO_CARRY, a, b, again);
  if (op == CC_MOD) set(program, a, CC_ADD, a, b);
  cc_emit_label(program, done);
  give(program, quotient);
}

// Makes `value` positive. If it was not, `sign`, unless that is no value, is negated too.
static void drop_sign(CcProgram *program, CcValue value, CcValue sign) {
  int done = cc_new_label(program);
  cc_emit_branch(program, CC_IF_GE_SIGNED, value, cc_number(0), done);
  set(program, value, CC_SUB, cc_number(0), value);
  if (sign.kind) set(program, sign, CC_SUB, cc_number(0), sign);
  cc_emit_label(program, done);
}

static void divide_signed(CcProgram *program, CcOp op, CcValue a, CcValue b) {
  bool is_quotient = op == CC_DIV_SIGNED;
  int by_zero = cc_new_label(program);
  CcValue sign = starting_at(program, 1);
  if (is_quotient) cc_emit_branch(program, CC_IF_EQ, b, cc_number(0), by_zero);
  drop_sign(program, a, sign);
  cc_emit_label(program, by_zero);
  drop_sign(program, b, is_quotient ? sign : (CcValue){0});
  CcValue size = cc_emit_operation(program, is_quotient ? CC_DIV : CC_MOD, a, b);
  give(program, cc_emit_operation(program, CC_MUL, size, sign));
}

void cc_add_routines(CcBackend *back) {
  static const struct {
    CcOp op;
    const char *name;
    Body *body;
  } routines[] = {
      {CC_AND, "and", bitwise},
      {CC_OR, "or", bitwise},
      {CC_SHL, "shift_left", shift_left},
      {CC_SHR, "shift_right", shift_right},
      {CC_SHR_SIGNED, "shift_right_signed", shift_right_signed},
      {CC_DIV, "divide", divide},
      {CC_MOD, "remainder", divide},
      {CC_DIV_SIGNED, "divide_signed", divide_signed},
      {CC_MOD_SIGNED, "remainder_signed", divide_signed},
  };
  CcProgram *program = back->program;
  for (size_t i = 0; i < sizeof routines / sizeof *routines; i++) {
    int function = cc_add_function(program, routines[i].name, (CcOrigin){0});
    cc_function(program, function)->is_routine = true;
    back->routines[routines[i].op] = function;
    cc_begin_function(program, function);
    CcVariable parameter = {.storage = CC_PARAMETER, .size = 1, .function = function};
    CcValue a = cc_value_of(cc_add_variable(program, parameter));
    CcValue b = cc_value_of(cc_add_variable(program, parameter));
    routines[i].body(program, routines[i].op, a, b);
  }
}
