#include "synthetica/isa.h"

// NOLINTBEGIN(bugprone-macro-parentheses,bugprone-branch-clone): pieces of one long expression
#define ROW(_, name, first2, count2, first1, count1, length, operands, cost, flags, effect)   \
  {#name, {{first1, count1}, {first2, count2}}, length, SYN_OPERANDS_##operands, cost, flags, \
   effect},

const SynInstruction syn_instructions[SYN_OP_COUNT] = {SYN_INSTRUCTIONS(ROW, 0)};

// The decoding tables are worked out by the compiler: each entry is a chain of range tests.
#define IF_IN_ISA_1(byte, name, first2, count2, first1, count1, ...) \
  (byte) >= (first1) && (byte) < (first1) + (count1) ? SYN_OP_##name:
#define IF_IN_ISA_2(byte, name, first2, count2, ...) \
  (byte) >= (first2) && (byte) < (first2) + (count2) ? SYN_OP_##name:
#define GROUP(X, byte) (SYN_INSTRUCTIONS(X, byte) SYN_OP_NOP3)
#define GROUPS_4(X, at) GROUP(X, at), GROUP(X, (at) + 4), GROUP(X, (at) + 8), GROUP(X, (at) + 12)
#define GROUPS_16(X, at) \
  GROUPS_4(X, at), GROUPS_4(X, (at) + 16), GROUPS_4(X, (at) + 32), GROUPS_4(X, (at) + 48)
#define GROUPS_64(X) GROUPS_16(X, 0), GROUPS_16(X, 64), GROUPS_16(X, 128), GROUPS_16(X, 192)

const uint8_t syn_opcode_groups[2][64] = {{GROUPS_64(IF_IN_ISA_1)}, {GROUPS_64(IF_IN_ISA_2)}};
// NOLINTEND(bugprone-macro-parentheses,bugprone-branch-clone)

int syn_significant_length(SynOp op) {
  switch (syn_instructions[op].operands) {
    case SYN_OPERANDS_NONE:
    case SYN_OPERANDS_TEMPLATE: return 1;
    case SYN_OPERANDS_UNIT_REGISTER:
    case SYN_OPERANDS_UNIT_COMMAND: return 3;
    default: return 2;
  }
}
