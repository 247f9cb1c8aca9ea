// Tests, bit operations and arithmetic, on CR and DR.
#include "guests/minivm/minivm.h"

enum { WORD_BITS = 8 * MINIVM_WORD };

static uint64_t shifted_right(uint64_t value, uint64_t bits) {
  return bits < WORD_BITS ? value >> bits : 0;
}

static bool test(MinivmOp op, uint64_t c, uint64_t d, bool flag) {
  switch (op) {
    case MINIVM_BOOL5BIT_INDEX: return shifted_right(c, d) & 1;
    case MINIVM_BOOL5LSB: return c & 1;
    case MINIVM_BOOL5NOT: return !flag;
    case MINIVM_BOOL5NE0: return c != 0;
    case MINIVM_BOOL5EQ0: return c == 0;
    case MINIVM_BOOL5MSB:
    case MINIVM_BOOL5SINT_LT0: return (int64_t)c < 0;
    case MINIVM_BOOL5SINT_GT0: return (int64_t)c > 0;
    case MINIVM_BOOL5NE: return c != d;
    case MINIVM_BOOL5EQ: return c == d;
    case MINIVM_BOOL5UINT_LT: return c < d;
    case MINIVM_BOOL5UINT_GT: return c > d;
    case MINIVM_BOOL5SINT_LT: return (int64_t)c < (int64_t)d;
    default: return (int64_t)c > (int64_t)d;
  }
}

static uint64_t compute(MinivmOp op, uint64_t c, uint64_t d) {
  switch (op) {
    case MINIVM_BITS5AND: return c & d;
    case MINIVM_BITS5OR: return c | d;
    case MINIVM_BITS5XOR: return c ^ d;
    case MINIVM_BITS5FLIP: return ~c;
    case MINIVM_BITS5UINT_SHIFT_LEFT: return d < WORD_BITS ? c << d : 0;
    case MINIVM_BITS5UINT_SHIFT_RIGHT: return shifted_right(c, d);
    case MINIVM_BITS5SINT_SHIFT_RIGHT:
      return (int64_t)c < 0 ? ~shifted_right(~c, d) : shifted_right(c, d);
    case MINIVM_UINT5SUB: return c - d;
    case MINIVM_UINT5RSUB: return d - c;
    case MINIVM_UINT5MUL: return c * d;
    case MINIVM_UINT5ADD: return c + d;
    default: return 0 - c;
  }
}

// `d` is not 0. The least word divided by -1 wraps round to itself.
static uint64_t floored_quotient(int64_t c, int64_t d) {
  if (d == -1) return 0 - (uint64_t)c;
  return (uint64_t)(c / d - (c % d != 0 && (c < 0) != (d < 0)));
}

static void divide(MinivmOp op, uint64_t *registers) {
  uint64_t c = registers[CR], d = registers[DR];
  if (d == 0) return;
  bool is_signed = op >= MINIVM_UINT5SINT_FLOOR_DIV_IF_NE0;
  uint64_t quotient = is_signed ? floored_quotient((int64_t)c, (int64_t)d) : c / d;
  uint64_t remainder = c - quotient * d;
  bool is_mod = op == MINIVM_UINT5UINT_MOD_IF_NE0 || op == MINIVM_UINT5SINT_MOD_IF_NE0;
  registers[CR] = is_mod ? remainder : quotient;
  if (op == MINIVM_UINT5UINT_DIV_MOD_IF_NE0 || op == MINIVM_UINT5SINT_DIV_MOD_IF_NE0) {
    registers[DR] = remainder;
  }
}

void syn_minivm_operate(MinivmOp op, uint64_t *registers) {
  if (op < MINIVM_BITS5AND) {
    registers[BR] = test(op, registers[CR], registers[DR], registers[BR]);
  } else if (minivm_is_division(op)) {
    divide(op, registers);
  } else {
    registers[CR] = compute(op, registers[CR], registers[DR]);
  }
}
