// The values of numbers, characters and strings, and exact arithmetic on numbers.
#ifndef SYN_CC_FRONT_LITERALS_H
#define SYN_CC_FRONT_LITERALS_H

#include "cc/front/compiler.h"

typedef struct {
  int64_t value;     // one of 64 bits or more is INT64_MAX
  bool is_unsigned;  // it has the suffix u
  bool is_long;      // it has the suffix l or ll
} Literal;

// Reads a TOKEN_NUMBER or a TOKEN_CHARACTER. Reports a bad one and returns false.
bool cc_read_literal(Compiler *cc, const Token *token, Literal *literal);
// Appends the bytes of a TOKEN_STRING, without a final zero.
bool cc_read_string(Compiler *cc, const Token *token, SynBuffer *bytes);

// clang-format off
typedef enum {
  BINARY_MULTIPLY, BINARY_DIVIDE, BINARY_REMAINDER, BINARY_ADD, BINARY_SUBTRACT,
  BINARY_SHIFT_LEFT, BINARY_SHIFT_RIGHT, BINARY_BIT_AND, BINARY_BIT_XOR, BINARY_BIT_OR,
  BINARY_LESS, BINARY_GREATER, BINARY_AT_MOST, BINARY_AT_LEAST, BINARY_EQUAL, BINARY_UNEQUAL,
  BINARY_AND, BINARY_OR, BINARY_NONE,
} Binary;
// clang-format on

typedef struct {
  char spelling[3];
  int precedence;  // higher binds more tightly; BINARY_NONE has 0
} BinaryInfo;

extern const BinaryInfo cc_binaries[BINARY_NONE + 1];

// The operator that a token is, if `suffix` is taken off its end: "=" finds the + of +=.
Binary cc_binary_of(const Token *token, const char *suffix);
// In 64 bits. As on the machine, x / 0 is all ones and x % 0 is x.
int64_t cc_calculate(Binary op, int64_t left, int64_t right, bool is_unsigned);

static inline bool cc_is_comparison(Binary op) {
  return op >= BINARY_LESS && op <= BINARY_UNEQUAL;
}

static inline bool cc_is_shift(Binary op) {
  return op == BINARY_SHIFT_LEFT || op == BINARY_SHIFT_RIGHT;
}

#endif
