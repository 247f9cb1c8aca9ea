#include "guests/sandm/sandm.h"

const SandmOpInfo syn_sandm_ops[SANDM_FIRST_DOUBLE] = {
#define X(name, op, doubled, operand, effect) \
  [op] = {#name, doubled, SANDM_TAKES_##operand, effect},
    SANDM_OPS(X)
#undef X
};

const char *const syn_sandm_type_names[SANDM_TYPE_COUNT] = {"C", "W", "SW", "R"};

bool syn_sandm_decode(uint8_t opcode, SandmInstruction *instruction) {
  int op = opcode >> 3, references = opcode & 1;
  if (op >= SANDM_FIRST_DOUBLE) {
    int single = SANDM_HALT;
    while (single > SANDM_NOPE && syn_sandm_ops[single].doubled != op) single--;
    if (single == SANDM_NOPE) return false;
    op = single;
    references = 2;
  }
  *instruction = (SandmInstruction){(SandmOp)op, (SandmType)(opcode >> 1 & 3), references};
  return syn_sandm_ops[op].name &&
         (syn_sandm_ops[op].operand != SANDM_TAKES_ADDRESS || instruction->type == SANDM_W);
}

uint8_t syn_sandm_encode(SandmInstruction instruction) {
  int op =
      instruction.references == 2 ? syn_sandm_ops[instruction.op].doubled : (int)instruction.op;
  return (uint8_t)(op << 3 | (int)instruction.type << 1 | (instruction.references == 1));
}
