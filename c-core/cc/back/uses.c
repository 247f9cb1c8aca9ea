// Where a function's labels are, and how it uses its variables.
#include <string.h>

#include "cc/back/backend.h"

void cc_find_labels(CcBackend *back, CcCode code) {
  for (int i = 0; i < code.count; i++) {
    if (code.at[i].op != CC_LABEL) continue;
    back->labels[code.at[i].target].index = i;
    back->labels[code.at[i].target].jumps = 0;
  }
  for (int i = 0; i < code.count; i++) {
    if (cc_goes_to_label(code.at[i].op)) back->labels[code.at[i].target].jumps++;
  }
}

static void start_count(CcBackend *back, CcValue value) {
  if (!cc_names_variable(value)) return;
  CcVariable *variable = cc_variable(back->program, value.id);
  back->variables[value.id].reads = back->variables[value.id].writes = 0;
  variable->in_memory = cc_lives_for_ever(variable) || variable->size > 1 ||
                        variable->is_volatile ||
                        (back->effort == CC_DONT_OPTIMISE && variable->name);
}

void cc_count_uses(CcBackend *back, int function) {
  const CcFunctionInfo *info = &back->functions[function];
  CcCode code = cc_code(back, function);
  for (int i = 0; i < code.count; i++) {
    CcInstruction *instruction = &code.at[i];
    start_count(back, instruction->result);
    if (instruction->op == CC_NOTE) start_count(back, instruction->a);
    for (int k = 0; k < cc_operand_count(instruction); k++) {
      start_count(back, *cc_operand(instruction, k));
    }
  }
  for (int i = 0; i < info->parameter_count; i++) {
    start_count(back, cc_value_of(info->parameters[i]));
    back->variables[info->parameters[i]].writes = 1;
  }
  for (int i = 0; i < code.count; i++) {
    CcInstruction *instruction = &code.at[i];
    if (instruction->result.kind) back->variables[instruction->result.id].writes++;
    for (int k = 0; k < cc_operand_count(instruction); k++) {
      CcValue operand = *cc_operand(instruction, k);
      if (cc_names_variable(operand)) back->variables[operand.id].reads++;
      if (operand.kind == CC_ADDRESS) cc_variable(back->program, operand.id)->in_memory = true;
    }
  }
}

bool cc_is_in_memory(const CcBackend *back, CcValue value) {
  return value.kind == CC_VARIABLE && cc_variable(back->program, value.id)->in_memory;
}

bool cc_is_way_in(const CcBackend *back, const CcInstruction *instruction) {
  if (instruction->op == CC_TEMPLATE) return back->has_asm;
  return instruction->op == CC_ASM && strchr(instruction->text, ':');
}
