#include "cc/back/liveness.h"

#include <stdlib.h>

int cc_name(CcLiveness *liveness, CcValue value) {
  if (!value.kind) return 0;
  enum { MASK = 2 * CC_SET_SIZE - 1 };
  unsigned slot = (value.id * 5u + value.number * 37u + value.kind * 211u) & MASK;
  for (; liveness->table[slot]; slot = (slot + 1) & MASK) {
    if (cc_same(liveness->values[liveness->table[slot]], value)) return liveness->table[slot];
  }
  liveness->is_full |= liveness->name_count == CC_SET_SIZE;
  if (liveness->is_full) return 0;
  int name = liveness->name_count++;
  liveness->table[slot] = (uint16_t)name;
  liveness->values[name] = value;
  if (cc_is_constant(value)) cc_add(&liveness->constants, name);
  if (cc_is_in_memory(liveness->back, value)) cc_add(&liveness->in_memory, name);
  return name;
}

static void name_all(CcLiveness *liveness, CcCode code) {
  liveness->name_count = 1;
  for (int i = 0; i < code.count; i++) {
    CcInstruction *instruction = &code.at[i];
    if (instruction->op != CC_NOTE) cc_name(liveness, instruction->result);
    for (int k = 0; k < cc_operand_count(instruction); k++) {
      cc_name(liveness, *cc_operand(instruction, k));
    }
  }
}

// Turns what is live after an instruction into what is live before it.
static void step_back(CcLiveness *liveness, CcInstruction *instruction, CcSet *live,
                      bool ignore_dead) {
  if (instruction->op >= CC_NOTE) return;
  int result = cc_name(liveness, instruction->result);
  bool is_needed = cc_has(live, result) || cc_has(&liveness->in_memory, result);
  if (ignore_dead && !is_needed && cc_is_pure(instruction)) return;
  cc_remove(live, result);
  for (int k = 0; k < cc_operand_count(instruction); k++) {
    CcValue operand = *cc_operand(instruction, k);
    if (operand.kind != CC_VARIABLE) continue;
    int name = cc_name(liveness, operand);
    if (!cc_has(&liveness->in_memory, name)) cc_add(live, name);
  }
}

CcLiveness *cc_find_liveness(CcBackend *back, CcCode code, bool ignore_dead) {
  CcLiveness *liveness = calloc(1, sizeof *liveness + sizeof(CcSet) * (size_t)code.count);
  back->program->failed |= !liveness;
  if (!liveness) return NULL;
  cc_find_labels(back, code);
  liveness->back = back;
  name_all(liveness, code);
  for (bool has_grown = true; has_grown;) {
    if (liveness->is_full || !cc_spend(back, code.count / 2)) {
      free(liveness);
      return NULL;
    }
    has_grown = false;
    CcSet live = {0};
    for (int i = code.count; i-- > 0;) {
      CcInstruction *instruction = &code.at[i];
      if (cc_ends_flow(instruction->op)) live = (CcSet){0};
      if (cc_goes_to_label(instruction->op)) {
        cc_add_all(&live, &liveness->after[back->labels[instruction->target].index]);
      }
      has_grown |= cc_add_all(&liveness->after[i], &live) && instruction->op == CC_LABEL;
      step_back(liveness, instruction, &live, ignore_dead);
    }
    liveness->at_entry = live;
  }
  return liveness;
}
