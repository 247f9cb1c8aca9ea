#include "guests/minivm/opcodes.h"

#include <string.h>

#include "guests/bytes.h"

const MinivmOpInfo syn_minivm_ops[MINIVM_OPCODES] = {
#define X(name, opcode, operand, effect) [opcode] = {#name, MINIVM_TAKES_##operand, effect},
    MINIVM_OPS(X)
#undef X
};

const MinivmSize syn_minivm_sizes[MINIVM_SIZE_COUNT] = {
    {"0", 0, 0},
    {"1", 1, 1},
    {"2", 2, 2},
    {"3", 3, 3},
    {"4", 4, 4},
    {"WCHAR", 5, MINIVM_WCHAR},
    {"ADDRESS", 6, MINIVM_ADDRESS},
    {"WORD", 7, MINIVM_WORD},
    {"5", 0, 5},
    {"6", 0, 6},
    {"7", 0, 7},
    {"8", 7, 8},
};

const MinivmSize *syn_minivm_size_named(const char *name) {
  for (int i = 0; i < MINIVM_SIZE_COUNT; i++) {
    if (strcmp(syn_minivm_sizes[i].name, name) == 0) return &syn_minivm_sizes[i];
  }
  return NULL;
}

const char *const syn_minivm_operand_forms[MINIVM_OPERAND_KINDS] = {
    "", "number", "address", "value", "value", "[size]", "[size,] value"};

const char *const syn_minivm_system_calls[MINIVM_SYSTEM_CALLS] = {"PRINT", "INPUT"};

// Dynamic bytes are groups of bits, the most significant first, with MORE set on all but the last.
enum { GROUP_BITS = 7, MORE = 0x80, MOST_GROUPS = 9, SIGNED = 8 };

static const char *read_dynamic(const uint8_t *bytes, uint32_t available,
                                MinivmInstruction *instruction) {
  for (uint8_t byte = MORE; byte & MORE; instruction->length++) {
    if (instruction->length > MOST_GROUPS) return "long-number";
    if (instruction->length == available) return "cut-short";
    byte = bytes[instruction->length];
    instruction->value = instruction->value << GROUP_BITS | (byte & (MORE - 1));
  }
  return NULL;
}

// The first bit of an extended size says whether the rest is the size or its logarithm.
static const char *read_size(const uint8_t *bytes, uint32_t available,
                             MinivmInstruction *instruction) {
  instruction->is_signed = bytes[0] & SIGNED;
  instruction->size = syn_minivm_sizes[bytes[0] % SIGNED];
  if (instruction->size.size_case != 0) return NULL;
  const char *fault = read_dynamic(bytes, available, instruction);
  if (fault) return fault;
  uint64_t size =
      minivm_extend(instruction->value, (instruction->length - 1) * GROUP_BITS - 1, false);
  if (size > MINIVM_WORD) return "bad-size";
  if (size != instruction->value) size = (uint64_t)1 << size;
  instruction->value = 0;
  for (int i = 0; i < MINIVM_SIZE_COUNT; i++) {
    instruction->size = syn_minivm_sizes[i];
    if (instruction->size.bytes == size) return NULL;
  }
  return "bad-size";
}

static const char *read_value(const uint8_t *bytes, uint32_t available, uint32_t size,
                              MinivmInstruction *instruction) {
  if (instruction->length + size > available) return "cut-short";
  uint64_t value = syn_load_bytes(bytes + instruction->length, size);
  instruction->value = minivm_extend(value, size * 8, instruction->is_signed);
  instruction->length += size;
  return NULL;
}

const char *syn_minivm_decode(const uint8_t *bytes, uint32_t available,
                              MinivmInstruction *instruction) {
  int op = bytes[0] < MINIVM_PTR5ROM_IR ? bytes[0] : bytes[0] & 0xF0;
  if (op > MINIVM_DAT5ROM_IR && op < MINIVM_DAT2HEAP) op = MINIVM_DAT5ROM_IR;
  *instruction = (MinivmInstruction){.op = (MinivmOp)op, .length = 1};
  if (!syn_minivm_ops[op].name) return "bad-opcode";
  MinivmOperand operand = syn_minivm_ops[op].operand;
  switch (operand) {
    case MINIVM_TAKES_NOTHING: return NULL;
    case MINIVM_TAKES_NUMBER: return read_dynamic(bytes, available, instruction);
    case MINIVM_TAKES_ADDRESS: return read_value(bytes, available, MINIVM_ADDRESS, instruction);
    case MINIVM_TAKES_SIZE: return read_size(bytes, available, instruction);
    case MINIVM_TAKES_VALUE: {
      const char *fault = read_size(bytes, available, instruction);
      return fault ? fault : read_value(bytes, available, instruction->size.bytes, instruction);
    }
    default:
      instruction->value = minivm_extend(bytes[0], minivm_bits_in_opcode(operand), true);
      return NULL;
  }
}

static void write_dynamic(SynBuffer *bytes, uint64_t value) {
  int group = MOST_GROUPS - 1;
  while (group > 0 && value >> (group * GROUP_BITS) == 0) group--;
  for (; group > 0; group--) syn_append_bytes(bytes, 1, value >> (group * GROUP_BITS) | MORE);
  syn_append_bytes(bytes, 1, value & (MORE - 1));
}

void syn_minivm_encode(const MinivmInstruction *instruction, SynBuffer *bytes) {
  MinivmOperand operand = syn_minivm_ops[instruction->op].operand;
  MinivmSize size = instruction->size;
  bool is_sized = operand >= MINIVM_TAKES_SIZE;
  uint64_t low = is_sized
                     ? (uint64_t)(instruction->is_signed * SIGNED + size.size_case)
                     : minivm_extend(instruction->value, minivm_bits_in_opcode(operand), false);
  syn_append_bytes(bytes, 1, instruction->op | low);
  if (is_sized && size.size_case == 0) write_dynamic(bytes, size.bytes);
  if (operand == MINIVM_TAKES_NUMBER) write_dynamic(bytes, instruction->value);
  if (operand == MINIVM_TAKES_ADDRESS) syn_append_bytes(bytes, MINIVM_ADDRESS, instruction->value);
  if (operand == MINIVM_TAKES_VALUE) syn_append_bytes(bytes, size.bytes, instruction->value);
}
