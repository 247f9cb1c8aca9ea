// The operators where Synthetica C defines what standard C does not, for a wide `int`.
#ifndef TESTS_DIFFERENTIAL_ARITHMETIC_H
#define TESTS_DIFFERENTIAL_ARITHMETIC_H

static inline int divide(int a, int b) {
  return b == 0 ? -1 : a / b;
}

static inline int modulo(int a, int b) {
  return b == 0 ? a : a % b;
}

static inline int shift_left(int a, int count) {
  return count >= 8 ? 0 : a * (1 << count);
}

static inline int shift_right(int a, int count) {
  return a >> (count >= 8 ? 8 : count);
}

#endif
