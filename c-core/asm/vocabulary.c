#include "asm/vocabulary.h"

const char *const syn_directive_names[] = {"isa",       "memory",       "clock", "hull",
                                           "assembler", "disassembler", "equ",   "byte",
                                           "org",       "template",     NULL};

int syn_mnemonic_of(const SynLexeme *word) {
  if (word->kind != SYN_LEX_WORD) return -1;
  for (int op = 0; op < SYN_OP_COUNT; op++) {
    if (syn_spelt(word, syn_instructions[op].name)) return op;
  }
  return syn_spelt(word, "NOP") ? SYN_OP_NOP0 : -1;
}

int syn_kind_of(const SynLexeme *word) {
  for (int kind = 0; kind < SYN_KIND_COUNT; kind++) {
    if (syn_spelt(word, syn_kind_names[kind])) return kind;
  }
  return -1;
}

int syn_register_of(const SynLexeme *word) {
  char letter = word->spelling[0];
  return letter >= 'A' && letter <= 'D' && word->spelling[1] == 0 ? letter - 'A' : -1;
}

const SynBusRegister *syn_bus_register_of(const SynLexeme *word) {
  for (int i = 0; i < syn_bus_register_count; i++) {
    if (syn_spelt(word, syn_bus_registers[i].name)) return &syn_bus_registers[i];
  }
  return NULL;
}

bool syn_is_reserved(const SynLexeme *word) {
  return syn_mnemonic_of(word) >= 0 || syn_kind_of(word) >= 0 || syn_register_of(word) >= 0;
}

bool syn_means_byte(const SynLexeme *word) {
  return syn_spelt(word, "BYTE") || syn_spelt(word, "DB") || syn_spelt(word, "DEFB");
}

const char *syn_operand_names(SynOp op) {
  static const char *const names[] = {
      [SYN_OPERANDS_NONE] = "",
      [SYN_OPERANDS_RELATIVE] = "label",
      [SYN_OPERANDS_INDEXED] = "offset",
      [SYN_OPERANDS_VALUE] = "value",
      [SYN_OPERANDS_ADDRESS] = "address",
      [SYN_OPERANDS_REGISTER] = "register",
      [SYN_OPERANDS_TEMPLATE] = "label",
      [SYN_OPERANDS_LIMIT_TEMPLATE] = "limit, label",
      [SYN_OPERANDS_UNIT_REGISTER] = "unit, register",
      [SYN_OPERANDS_UNIT_COMMAND] = "unit, command",
  };
  return names[syn_instructions[op].operands];
}

const char *syn_target_kind(SynOp op) {
  switch (op) {
    case SYN_OP_CALL: return "call";
    case SYN_OP_JMP_ABS: return "jump";
    case SYN_OP_LOAD_A:
    case SYN_OP_STORE_A:
    case SYN_OP_LOAD_ABS:
    case SYN_OP_STORE_ABS: return "data";
    default:
      if (syn_is_search(op)) return "search";
      return syn_instructions[op].operands == SYN_OPERANDS_RELATIVE ? "jump" : NULL;
  }
}

int syn_offset_to(int64_t target, int64_t next, int size) {
  int64_t direct = target - next;
  if (direct >= INT8_MIN && direct <= INT8_MAX) return (int)direct;
  int forwards = syn_ring((int)(direct % size), size);
  return forwards <= INT8_MAX ? forwards : forwards - size;
}
