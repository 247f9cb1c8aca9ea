// Drops instructions whose results nobody reads. A global always counts as read: someone may be
// watching it. A dropped assignment leaves a note, so that the debugger shows no stale value.
#include <stdlib.h>

#include "cc/back/liveness.h"

static bool drop_result(CcBackend *back, CcInstruction *instruction) {
  bool must_run = !cc_is_pure(instruction);
  if (instruction->op == CC_NOTE || cc_is_branch(instruction->op)) return false;
  const CcVariable *variable = cc_variable(back->program, instruction->result.id);
  // An earlier value of a temporary may be what a note refers to.
  bool needs_note =
      variable->size == 1 && (variable->name || back->variables[instruction->result.id].writes > 1);
  if (must_run) {
    if (needs_note) return false;
    instruction->result = (CcValue){0};
    return true;
  }
  for (int k = 0; k < cc_operand_count(instruction); k++) {
    CcValue operand = *cc_operand(instruction, k);
    if (cc_names_variable(operand)) back->variables[operand.id].reads--;
  }
  CcInstruction note = {.op = CC_NOTE, .result = instruction->result, .site = instruction->site};
  if (instruction->op == CC_COPY) note.a = instruction->a;
  cc_delete(instruction);
  if (needs_note) *instruction = note;
  return true;
}

// Quick, and works on a function of any size.
static bool drop_never_read(CcBackend *back, CcCode code) {
  bool has_changed = false;
  for (int i = code.count; i-- > 0;) {
    CcValue result = code.at[i].result;
    if (!result.kind || back->variables[result.id].reads > 0) continue;
    const CcVariable *variable = cc_variable(back->program, result.id);
    if (cc_lives_for_ever(variable) || variable->is_volatile) continue;
    has_changed |= drop_result(back, &code.at[i]);
  }
  return has_changed;
}

bool cc_drop_dead_code(CcBackend *back, int function) {
  CcCode code = cc_code(back, function);
  bool has_changed = drop_never_read(back, code);
  CcLiveness *liveness = cc_find_liveness(back, code, true);
  for (int i = 0; liveness && i < code.count; i++) {
    CcValue result = code.at[i].result;
    if (!result.kind || code.at[i].op == CC_NOTE || cc_is_in_memory(back, result)) continue;
    if (cc_has(&liveness->after[i], cc_name(liveness, result))) continue;
    has_changed |= drop_result(back, &code.at[i]);
  }
  free(liveness);
  return has_changed;
}
