// Every operator, signed, unsigned and mixed, against the arithmetic that the language defines.
#ifndef TESTS_DIFFERENTIAL_OPERATORS_H
#define TESTS_DIFFERENTIAL_OPERATORS_H

#include <synthetica/cc.h>

typedef struct {
  long results;  // how many were checked
  long wrong;    // how many were wrong or missing; the first few are printed
} Results;

// Neither operand is known to the compiler, and all 65,536 pairs are run.
Results check_unknown_operands(SynCompilerEffort effort);
// One operand, on either side, is each of these constants, and the other takes all 256 values.
Results check_constant_operand(const uint8_t *constants, int count);
// Both are among these constants: as literals, and as variables whose values the compiler knows.
Results check_folding(const uint8_t *constants, int count);

#endif
