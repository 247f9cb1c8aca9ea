// The compiler sees every call of a function. So an argument that is always the same constant, or
// that is never read, need not be passed, and a result that no caller wants need not be given.
#include "cc/back/backend.h"

// The calls of a function, as pointers to instructions.
static SynBuffer calls_of(CcBackend *back, int callee) {
  SynBuffer calls = {0};
  for (int f = 0; f < back->order_count; f++) {
    CcCode code = cc_code(back, back->order[f]);
    for (int i = 0; i < code.count; i++) {
      CcInstruction *call = &code.at[i];
      if (call->op != CC_CALL || call->target != callee) continue;
      syn_buffer_append(&calls, &call, sizeof(CcInstruction *));
    }
    cc_spend(back, 1 + code.count / 16);
  }
  cc_buffer_ok(back, &calls);
  return calls;
}

// The constant that every call passes, or no value. A local's address means nothing elsewhere.
static CcValue common_argument(const CcBackend *back, CcInstruction **calls, int count, int index) {
  CcValue value = cc_argument(calls[0], index);
  bool is_local =
      value.kind == CC_ADDRESS && !cc_lives_for_ever(cc_variable(back->program, value.id));
  for (int i = 1; i < count; i++) {
    if (!cc_same(cc_argument(calls[i], index), value)) return (CcValue){0};
  }
  return cc_is_constant(value) && !is_local ? value : (CcValue){0};
}

static void drop_parameter(CcFunctionInfo *info, CcInstruction **calls, int count, int index) {
  info->parameter_count--;
  for (int k = index; k < info->parameter_count; k++) info->parameters[k] = info->parameters[k + 1];
  for (int i = 0; i < count; i++) {
    CcInstruction *call = calls[i];
    if (index >= call->argument_count) continue;
    call->argument_count--;
    for (int k = index; k < call->argument_count; k++) call->arguments[k] = call->arguments[k + 1];
  }
}

static bool drop_result(CcCode code, CcInstruction **calls, int count) {
  for (int i = 0; i < count; i++) {
    if (calls[i]->result.kind) return false;
  }
  bool has_changed = false;
  for (int i = 0; i < code.count; i++) {
    if (code.at[i].op != CC_RETURN || !code.at[i].a.kind) continue;
    code.at[i].a = (CcValue){0};
    has_changed = true;
  }
  return has_changed;
}

static bool trim(CcBackend *back, int function, CcInstruction **calls, int count) {
  CcFunctionInfo *info = &back->functions[function];
  CcFunction *definition = cc_function(back->program, function);
  bool has_changed = drop_result(cc_code(back, function), calls, count);
  cc_count_uses(back, function);
  SynBuffer code = {0};
  for (int i = info->parameter_count; i-- > 0;) {
    int parameter = info->parameters[i];
    CcInstruction start = {.op = CC_COPY,
                           .result = cc_value_of(parameter),
                           .a = common_argument(back, calls, count, i),
                           .site = {.origin = definition->origin}};
    if (!start.a.kind && back->variables[parameter].reads > 0) continue;
    if (start.a.kind) SYN_PUSH(&code, start);
    drop_parameter(info, calls, count, i);
    has_changed = true;
  }
  if (code.length > 0) {
    syn_buffer_append(&code, definition->code.data, definition->code.length);
    syn_buffer_free(&definition->code);
    definition->code = code;
  }
  cc_buffer_ok(back, &code);
  return has_changed;
}

bool cc_trim_signatures(CcBackend *back) {
  bool has_changed = false;
  for (int f = back->order_count; f-- > 0 && !cc_has_stopped(back);) {
    int function = back->order[f];
    if (cc_function(back->program, function)->is_routine) continue;
    SynBuffer calls = calls_of(back, function);
    int count = (int)SYN_COUNT(&calls, CcInstruction *);
    if (count > 0 && !calls.failed) {
      has_changed |= trim(back, function, SYN_ITEMS(&calls, CcInstruction *), count);
    }
    syn_buffer_free(&calls);
  }
  return has_changed;
}
