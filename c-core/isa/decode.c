#include "synthetica/isa.h"

static bool is_inverse(const uint8_t *memory, int size, int pattern, int candidate, int length) {
  for (int i = 0; i < length; i++) {
    uint8_t byte = memory[candidate];
    if (!syn_is_template_byte(byte)) return false;
    if (syn_template_bit(byte) == syn_template_bit(memory[pattern])) return false;
    if (++candidate == size) candidate = 0;
    if (++pattern == size) pattern = 0;
  }
  return true;
}

static void decode_search(SynDecoded *search, const uint8_t *memory, int size, int address) {
  int pattern = syn_ring(address + search->length, size);
  while (search->length < size &&
         syn_is_template_byte(memory[syn_ring(address + search->length, size)])) {
    search->length++;
    search->template_length++;
  }
  int length = search->template_length;
  int limit = size - 1;
  bool limited = syn_instructions[search->op].operands == SYN_OPERANDS_LIMIT_TEMPLATE;
  if (limited && search->x < limit) limit = search->x;

  bool forwards = search->op == SYN_OP_SEARCH_F || search->op == SYN_OP_SEARCH_F_MAX;
  int step = forwards ? 1 : -1;
  int candidate = syn_ring(forwards ? address + search->length : address - length + 1, size);
  search->distance = limit;
  for (int distance = 1; length > 0 && distance <= limit; distance++) {
    candidate = syn_ring(candidate + step, size);
    if (!is_inverse(memory, size, pattern, candidate, length)) continue;
    search->distance = distance;
    search->target = syn_ring(candidate + length - 1, size);
    search->cost += SYN_COST_PER_TEMPLATE_BIT * length;
    break;
  }
  search->cost += SYN_COST_PER_DISTANCE * search->distance;
}

SynDecoded syn_decode(int isa, const uint8_t *memory, int size, int address) {
  SynOp op = syn_op(isa, memory[address]);
  const SynInstruction *instruction = &syn_instructions[op];
  SynDecoded decoded = {.op = op,
                        .x = memory[syn_ring(address + 1, size)],
                        .y = memory[syn_ring(address + 2, size)],
                        .length = instruction->length,
                        .cost = instruction->cost,
                        .target = -1};
  switch (instruction->operands) {
    case SYN_OPERANDS_RELATIVE:
      decoded.target = syn_ring(address + decoded.length + (int8_t)decoded.x, size);
      break;
    case SYN_OPERANDS_ADDRESS: decoded.target = syn_ring(decoded.x, size); break;
    case SYN_OPERANDS_TEMPLATE:
    case SYN_OPERANDS_LIMIT_TEMPLATE: decode_search(&decoded, memory, size, address); break;
    default: break;
  }
  decoded.next = syn_ring(address + decoded.length, size);
  return decoded;
}
