// Combines an instruction with the next one, when that alone reads its result.
#include "cc/back/backend.h"

// `t = a + b; x = t` is `x = a + b`.
static bool assign_directly(CcInstruction *first, CcInstruction *second) {
  if (second->op != CC_COPY || cc_is_branch(first->op)) return false;
  first->result = second->result;
  for (CcInstruction *note = first + 1; note < second; note++) {
    if (cc_same(note->a, first->result)) note->a = (CcValue){0};
    if (cc_same(note->result, first->result)) cc_delete(note);
  }
  cc_delete(second);
  return true;
}

// A run of bits is tested without AND: a multiplication shifts it to the top of the byte, and then
// it is all zeros if the byte is less than its lowest bit.
static bool test_bits(CcInstruction *first, CcInstruction *second) {
  if (second->op != CC_IF_EQ && second->op != CC_IF_NE) return false;
  if (!cc_is_number(second->b, 0) || first->b.kind != CC_NUMBER) return false;
  int b = first->b.number;
  bool is_mask = first->op == CC_AND;
  if (!is_mask && ((first->op != CC_MOD && first->op != CC_MOD_SIGNED) || (b & (b - 1)) != 0)) {
    return false;
  }
  int mask = is_mask ? b : b - 1, lowest = mask & -mask, factor = 1;
  if (mask <= 0 || ((mask + lowest) & mask) != 0) return false;
  while (mask * factor < 0x80) factor *= 2;
  first->op = CC_MUL;
  first->b = cc_number(factor);
  if (lowest == 1) return true;
  second->op = second->op == CC_IF_EQ ? CC_IF_LT : CC_IF_GE;
  second->b = cc_number(lowest * factor);
  return true;
}

bool cc_combine_pairs(CcBackend *back, int function) {
  CcCode code = cc_code(back, function);
  bool has_changed = false;
  for (int i = 0; i < code.count; i++) {
    CcInstruction *first = &code.at[i];
    CcValue link = first->result;
    if (!link.kind || first->op == CC_NOTE) continue;
    CcVariableInfo *uses = &back->variables[link.id];
    if (cc_variable(back->program, link.id)->storage != CC_TEMPORARY) continue;
    int next = cc_skip_notes(code, i + 1);
    if (next == code.count || !cc_same(code.at[next].a, link)) continue;
    if (uses->reads != 1 || uses->writes != 1) continue;
    if (!assign_directly(first, &code.at[next]) &&
        (back->effort == CC_DONT_OPTIMISE || !test_bits(first, &code.at[next]))) {
      continue;
    }
    has_changed = true;
    // The temporary no longer holds what notes took it for.
    if (cc_same(first->result, link)) {
      CcValue renamed = cc_new_temporary(back->program);
      first->result = code.at[next].a = renamed;
    }
  }
  return has_changed;
}
