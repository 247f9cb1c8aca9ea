// Slow: it runs 84 programs on 65,536 pairs each.
#include "../differential/operators.h"
#include "check.h"

// 21 operators, with each operand signed or unsigned.
enum { VARIANTS = 21 * 4 };

static void every_operator_is_right_on_every_pair(void) {
  Results results = check_unknown_operands(SYN_CC_OPTIMISE);
  CHECK_INT(results.wrong, 0);
  CHECK_INT(results.results, VARIANTS * 65536);
}

static void every_operator_is_right_with_a_constant_on_either_side(void) {
  static const uint8_t constants[] = {0, 1, 2, 7, 8, 127, 128, 254, 255};
  Results results = check_constant_operand(constants, sizeof constants);
  CHECK_INT(results.wrong, 0);
  CHECK_INT(results.results, VARIANTS * sizeof constants * 2 * 256);
}

static void folding_agrees_with_running(void) {
  static const uint8_t constants[] = {0, 3, 9, 128, 255};
  Results results = check_folding(constants, sizeof constants);
  CHECK_INT(results.wrong, 0);
  CHECK_INT(results.results, VARIANTS * 5 * 5 * 2);
}

int main(void) {
  RUN(every_operator_is_right_on_every_pair);
  RUN(every_operator_is_right_with_a_constant_on_either_side);
  RUN(folding_agrees_with_running);
  return check_summary();
}
