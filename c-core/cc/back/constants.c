// LOAD_IMM takes three bytes and LOAD_A two. So a constant that is loaded twice or more is better
// kept in a byte of its own.
#include "cc/back/machine.h"

static bool is_shareable(const CcMachineInstruction *instruction) {
  return instruction->op == SYN_OP_LOAD_IMM && instruction->value.kind != CC_LABEL_ADDRESS;
}

// Counts the loads of a constant; with a variable, also turns them into loads of that.
static int visit_loads(CcBackend *back, CcValue value, int variable) {
  int count = 0;
  for (int f = 0; f < back->order_count; f++) {
    CcMachineCode code = cc_machine_code(back, back->order[f]);
    for (int i = 0; i < code.count; i++) {
      CcMachineInstruction *load = &code.at[i];
      if (!is_shareable(load) || !cc_same(load->value, value)) continue;
      count++;
      if (!variable) continue;
      load->op = SYN_OP_LOAD_A;
      load->value = cc_value_of(variable);
      load->size = cc_size_of(SYN_OP_LOAD_A);
    }
  }
  return count;
}

void cc_share_constants(CcBackend *back) {
  for (int f = 0; f < back->order_count; f++) {
    CcMachineCode code = cc_machine_code(back, back->order[f]);
    for (int i = 0; i < code.count; i++) {
      if (!is_shareable(&code.at[i]) || visit_loads(back, code.at[i].value, 0) < 2) continue;
      CcValue *value = cc_keep(back, 1, sizeof *value);
      if (!value) return;
      *value = code.at[i].value;
      CcVariable constant = {.storage = CC_GLOBAL,
                             .size = 1,
                             .origin = cc_origin_of(back, back->order[f], &code.at[i]),
                             .is_const = true,
                             .initial = value,
                             .in_memory = true};
      int variable = cc_add_variable(back->program, constant);
      back->variables[variable].is_shared_constant = true;
      visit_loads(back, *value, variable);
    }
  }
}
