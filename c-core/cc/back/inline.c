// Replaces a call by a copy of the function, with variables and labels of its own.
#include "cc/back/backend.h"

typedef struct {
  CcBackend *back;
  int caller;
  const CcInstruction *call;
  bool is_routine;      // then all of the copy counts as the operator, and leaves no record
  int record;           // the CcInlinedCall of this call
  SynBuffer *out;       // the caller's new code
  SynBuffer records;    // of int, in pairs: an inlined call inside the callee, and its copy
  SynBuffer variables;  // of int: those that have been given a `copy`
} Inlining;

static int copy_record(Inlining *inlining, int record) {
  if (!record || inlining->is_routine) return inlining->record;
  const int *pairs = SYN_ITEMS(&inlining->records, int);
  for (size_t i = SYN_COUNT(&inlining->records, int); i > 0; i -= 2) {
    if (pairs[i - 2] == record) return pairs[i - 1];
  }
  CcInlinedCall call = *cc_inlined_call(inlining->back->program, record);
  call.site.inlined = copy_record(inlining, call.site.inlined);
  int pair[] = {record, cc_add_inlined_call(inlining->back->program, call)};
  SYN_PUSH(&inlining->records, pair);
  cc_spend(inlining->back, (int)SYN_COUNT(&inlining->records, int) / 16);
  return pair[1];
}

static CcValue copy_value(Inlining *inlining, CcValue value) {
  if (!cc_names_variable(value)) return value;
  CcBackend *back = inlining->back;
  CcVariable variable = *cc_variable(back->program, value.id);
  if (cc_lives_for_ever(&variable)) return value;
  int id = value.id;
  if (!back->variables[id].copy) {
    variable.function = inlining->caller;
    variable.inlined = copy_record(inlining, variable.inlined);
    if (inlining->is_routine) variable.storage = CC_TEMPORARY;
    int copy = cc_add_variable(back->program, variable);
    back->variables[copy] = (CcVariableInfo){0};
    back->variables[id].copy = copy;
    SYN_PUSH(&inlining->variables, id);
  }
  value.id = (uint16_t)back->variables[id].copy;
  return value;
}

static void copy_instruction(Inlining *inlining, CcInstruction copy, int end) {
  CcBackend *back = inlining->back;
  copy.site.inlined = copy_record(inlining, copy.site.inlined);
  if (inlining->is_routine) copy.site = inlining->call->site;
  copy.result = copy_value(inlining, copy.result);
  copy.a = copy_value(inlining, copy.a);
  copy.b = copy_value(inlining, copy.b);
  copy.c = copy_value(inlining, copy.c);
  if (copy.argument_count > 0) {
    CcValue *arguments = cc_keep(back, (size_t)copy.argument_count, sizeof *arguments);
    if (!arguments) return;
    for (int i = 0; i < copy.argument_count; i++) {
      arguments[i] = copy_value(inlining, copy.arguments[i]);
    }
    copy.arguments = arguments;
  }
  if (copy.op == CC_LABEL || cc_goes_to_label(copy.op))
    copy.target = back->labels[copy.target].copy;
  if (copy.op == CC_RETURN) {
    CcInstruction give = {
        .op = CC_COPY, .result = inlining->call->result, .a = copy.a, .site = copy.site};
    if (give.result.kind && give.a.kind) SYN_PUSH(inlining->out, give);
    copy = (CcInstruction){.op = CC_JUMP, .target = end, .site = copy.site};
  }
  SYN_PUSH(inlining->out, copy);
}

static void inline_call(CcBackend *back, int caller, const CcInstruction *call, SynBuffer *out) {
  CcProgram *program = back->program;
  int callee = cc_callee(back, call);
  const CcFunctionInfo *info = &back->functions[callee];
  CcCode code = cc_code(back, callee);
  Inlining inlining = {
      back, caller, call, cc_function(program, callee)->is_routine, call->site.inlined,
      out,  {0},    {0}};
  if (!inlining.is_routine) {
    inlining.record = cc_add_inlined_call(program, (CcInlinedCall){callee, call->site});
  }
  for (int i = 0; i < info->parameter_count; i++) {
    CcValue parameter = copy_value(&inlining, cc_value_of(info->parameters[i]));
    CcInstruction pass = {
        .op = CC_COPY, .result = parameter, .a = cc_argument(call, i), .site = call->site};
    SYN_PUSH(out, pass);
  }
  for (int i = 0; i < code.count; i++) {
    if (code.at[i].op == CC_LABEL) back->labels[code.at[i].target].copy = cc_new_label(program);
  }
  CcInstruction end = {.op = CC_LABEL, .target = cc_new_label(program), .site = call->site};
  for (int i = 0; i < code.count; i++) copy_instruction(&inlining, code.at[i], end.target);
  SYN_PUSH(out, end);

  for (size_t i = 0; i < SYN_COUNT(&inlining.variables, int); i++) {
    back->variables[SYN_ITEMS(&inlining.variables, int)[i]].copy = 0;
  }
  cc_buffer_ok(back, &inlining.variables);
  cc_buffer_ok(back, &inlining.records);
  syn_buffer_free(&inlining.variables);
  syn_buffer_free(&inlining.records);
  cc_spend(back, code.count);
}

bool cc_inline_calls(CcBackend *back, int caller, SynBuffer *old) {
  CcCode code = cc_code(back, caller);
  int first = 0;
  while (first < code.count && !back->functions[cc_callee(back, &code.at[first])].to_inline) {
    first++;
  }
  if (first == code.count) return false;
  SynBuffer out = {0};
  for (int i = 0; i < code.count && !cc_has_stopped(back); i++) {
    CcInstruction instruction = code.at[i];
    if (back->functions[cc_callee(back, &instruction)].to_inline) {
      inline_call(back, caller, &instruction, &out);
      continue;
    }
    if (instruction.argument_count > 0) {
      instruction.arguments = cc_keep(back, (size_t)instruction.argument_count, sizeof(CcValue));
      for (int k = 0; instruction.arguments && k < instruction.argument_count; k++) {
        instruction.arguments[k] = code.at[i].arguments[k];
      }
    }
    SYN_PUSH(&out, instruction);
  }
  cc_buffer_ok(back, &out);
  *old = cc_function(back->program, caller)->code;
  cc_function(back->program, caller)->code = out;
  return true;
}
