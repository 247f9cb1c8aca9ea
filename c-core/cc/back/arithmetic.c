// The ways to add, subtract, multiply and XOR.
#include "cc/back/generator.h"

enum { MOST_OPS = 7 };

// What it is likely to cost later that the result is left in this register.
static int trouble(CcGenerator *generator, CcValue result, CcRegister place) {
  int name = cc_name_in(generator, result), home = generator->homes[name];
  if (home == CC_HOME_D) return place == CC_D ? 0 : 2;
  if (place == CC_A) return 0;
  return home == CC_HOME_LATE_MEMORY ? 1 : 2;
}

static void consider_steps(CcGenerator *generator, CcWay *best, const CcInstruction *instruction) {
  int steps = cc_signed(instruction->b.number), count = steps < 0 ? -steps : steps;
  if (count == 0 || count > MOST_OPS) return;
  for (CcRegister place = CC_A; place <= CC_D; place += CC_D) {
    CcWay way = {.clobbers = 1 << place, .price = trouble(generator, instruction->result, place)};
    way.wants[place] = cc_name_in(generator, instruction->a);
    int op = steps > 0 ? SYN_OP_INC_A : SYN_OP_DEC_A;
    for (int i = 0; i < count; i++) way.ops[i] = (uint8_t)(place == CC_D ? op + 1 : op);
    cc_consider(generator, best, way);
  }
}

// With a in both A and B, each ADD_AB adds it once more, and MOV_AB starts on the next factor.
static void consider_additions(CcGenerator *generator, CcWay *best, int a, int times, int price) {
  CcWay way = {.wants = {a, a}, .clobbers = 1 << CC_A, .price = price};
  int count = 0;
  for (int factor = 2; times > 1; factor++) {
    while (times % factor == 0) {
      // Four is as short in one go, and leaves B alone.
      int taken = factor == 2 && times % 4 == 0 ? 4 : factor;
      if (count + taken - (count == 0) > MOST_OPS) return;
      if (count > 0) way.clobbers |= 1 << CC_B;
      if (count > 0) way.ops[count++] = SYN_OP_MOV_AB;
      for (int i = 1; i < taken; i++) way.ops[count++] = SYN_OP_ADD_AB;
      times /= taken;
    }
  }
  if (count > 0) cc_consider(generator, best, way);
}

void cc_generate_arithmetic(CcGenerator *generator, const CcInstruction *instruction) {
  static const uint8_t ops[] = {[CC_ADD] = SYN_OP_ADD_AB,
                                [CC_SUB] = SYN_OP_SUB_AB,
                                [CC_MUL] = SYN_OP_MUL_AB,
                                [CC_XOR] = SYN_OP_XOR_AB};
  CcOp op = instruction->op;
  CcValue constant = instruction->b;
  int a = cc_name_in(generator, instruction->a), b = cc_name_in(generator, instruction->b);
  int price = trouble(generator, instruction->result, CC_A), in_a = 1 << CC_A;
  CcWay best = {0};
  if (op == CC_ADD && constant.kind == CC_NUMBER) consider_steps(generator, &best, instruction);
  if (op == CC_MUL && constant.kind == CC_NUMBER) {
    consider_additions(generator, &best, a, constant.number, price);
  }
  cc_consider(generator, &best, (CcWay){{a, b}, in_a, {ops[op]}, .price = price});
  if (op != CC_SUB && a != b) {
    cc_consider(generator, &best, (CcWay){{b, a}, in_a, {ops[op]}, .price = price});
  }
  if (op == CC_MUL && cc_is_number(constant, -1)) {
    int zero = cc_name_in(generator, cc_number(0));
    cc_consider(generator, &best, (CcWay){{zero, a}, in_a, {SYN_OP_SUB_AB}, .price = price});
  }
  if (op == CC_ADD && constant.kind == CC_NUMBER && constant.number > 0x80) {
    // The same, but it reads as the C does.
    int amount = cc_name_in(generator, cc_number(-constant.number));
    cc_consider(generator, &best, (CcWay){{a, amount}, in_a, {SYN_OP_SUB_AB}, .price = price});
  }
  cc_follow(generator, &best);
  int place = best.clobbers & in_a ? CC_A : CC_D;
  cc_assign(generator, instruction->result, 1 << place, (CcValue){0});
  generator->now.tested = generator->now.holds[place];
  cc_settle(generator, instruction->result, instruction->target);
}
