// The words that Synthetica's assembler knows.
#ifndef SYN_ASM_VOCABULARY_H
#define SYN_ASM_VOCABULARY_H

#include "text/lexer.h"

enum { REGISTER_A, REGISTER_B, REGISTER_C, REGISTER_D };

// Each gives -1, or NULL, for any other lexeme.
int syn_mnemonic_of(const SynLexeme *word);  // a SynOp
int syn_kind_of(const SynLexeme *word);
int syn_register_of(const SynLexeme *word);
const SynBusRegister *syn_bus_register_of(const SynLexeme *word);
// A mnemonic, a kind or a register, which no program may define.
bool syn_is_reserved(const SynLexeme *word);
// Whether it names .byte, here or in another assembler.
bool syn_means_byte(const SynLexeme *word);

// Without their dots; ends with NULL.
extern const char *const syn_directive_names[];

// How an instruction's operands are written, such as "unit, register".
const char *syn_operand_names(SynOp op);
// "jump", "call", "search", "data", or NULL if the instruction points nowhere.
const char *syn_target_kind(SynOp op);

static inline bool syn_is_search(SynOp op) {
  SynOperands operands = syn_instructions[op].operands;
  return operands == SYN_OPERANDS_TEMPLATE || operands == SYN_OPERANDS_LIMIT_TEMPLATE;
}

static inline bool syn_ends_flow(SynOp op) {
  return op == SYN_OP_JMP || op == SYN_OP_JMP_IND || op == SYN_OP_JMP_ABS || op == SYN_OP_RET;
}

// The opcode that a mnemonic without a suffix stands for.
static inline uint8_t syn_first_opcode(int isa, SynOp op) {
  return syn_instructions[op].opcodes[isa - 1].first;
}

// The offset with which an instruction that ends at `next` reaches `target`.
int syn_offset_to(int64_t target, int64_t next, int size);

#endif
