// Gives a recursive function a frame on the stack, for what a call of itself would overwrite: the
// variables that are live across such a call, and those that pointers can reach. The first sort are
// saved whenever they are set, and fetched when they are next read.
//
// The stack grows down from the last byte. Its pointer holds minus the number of bytes in use, so
// fresh memory is an empty stack and no code has to set it up.
#include <stdlib.h>

#include "cc/back/liveness.h"

typedef struct {
  CcBackend *back;
  int function;
  CcLiveness *liveness;
  CcSet saved;    // the names that are live across a call that may come back here
  CcSet at_hand;  // those of them that need no fetching now
  int size;       // of the frame
  CcSite site;    // for new instructions
  SynBuffer out;  // the new code
} Frame;

static bool may_reenter(const Frame *frame, const CcInstruction *instruction) {
  return instruction->op == CC_CALL &&
         cc_reenters(frame->back, frame->function, instruction->target);
}

static bool is_object(const Frame *frame, CcValue value) {
  if (!cc_names_variable(value)) return false;
  const CcVariable *variable = cc_variable(frame->back->program, value.id);
  return variable->in_memory && !cc_lives_for_ever(variable);
}

static void plan_frame(Frame *frame, CcCode code) {
  CcLiveness *liveness = frame->liveness;
  CcVariableInfo *variables = frame->back->variables;
  for (int i = 0; i < code.count; i++) {
    if (!may_reenter(frame, &code.at[i])) continue;
    CcSet across = liveness->after[i];
    cc_remove(&across, cc_name(liveness, code.at[i].result));
    cc_add_all(&frame->saved, &across);
  }
  for (int name = 1; name < liveness->name_count; name++) {
    if (cc_names_variable(liveness->values[name]))
      variables[liveness->values[name].id].on_stack = false;
  }
  for (int name = 1; name < liveness->name_count; name++) {
    CcValue value = liveness->values[name];
    if (!cc_has(&frame->saved, name) && !is_object(frame, value)) continue;
    if (variables[value.id].on_stack) continue;
    variables[value.id].on_stack = true;
    variables[value.id].stack_offset = frame->size;
    frame->size += cc_variable(frame->back->program, value.id)->size;
  }
}

static void put(Frame *frame, CcInstruction instruction) {
  instruction.site = frame->site;
  SYN_PUSH(&frame->out, instruction);
}

static CcValue temporary(Frame *frame) {
  CcValue value = cc_new_temporary(frame->back->program);
  frame->back->variables[value.id] = (CcVariableInfo){0};
  return value;
}

static CcValue compute(Frame *frame, CcOp op, CcValue a, CcValue b) {
  CcValue result = temporary(frame);
  put(frame, (CcInstruction){.op = op, .result = result, .a = a, .b = b});
  return result;
}

// What to add to the stack pointer to reach a byte of a variable. The pointer is never 0 here, so
// the sum is exact, and the size of the ring does not matter.
static int distance_to(const Frame *frame, CcValue place) {
  const CcBackend *back = frame->back;
  return back->memory_size - 1 - 256 + back->variables[place.id].stack_offset + place.number;
}

// A LOAD or STORE of a variable's own place. For one that is saved, `target` is its offset plus 1.
static void access(Frame *frame, CcOp op, CcValue place, CcValue value) {
  CcInstruction instruction = {
      .op = op, .a = cc_value_of(frame->back->stack_pointer), .offset = distance_to(frame, place)};
  if (!is_object(frame, place))
    instruction.target = frame->back->variables[place.id].stack_offset + 1;
  *(op == CC_LOAD ? &instruction.result : &instruction.b) = value;
  put(frame, instruction);
}

static CcValue fetch(Frame *frame, CcValue value) {
  if (is_object(frame, value) && value.kind == CC_ADDRESS) {
    CcValue distance = cc_number(distance_to(frame, value));
    return compute(frame, CC_ADD, cc_value_of(frame->back->stack_pointer), distance);
  }
  if (is_object(frame, value)) {
    CcValue copy = temporary(frame);
    access(frame, CC_LOAD, value, copy);
    return copy;
  }
  int name = value.kind == CC_VARIABLE ? cc_name(frame->liveness, value) : 0;
  if (cc_has(&frame->saved, name) && !cc_has(&frame->at_hand, name)) {
    access(frame, CC_LOAD, value, value);
    cc_add(&frame->at_hand, name);
  }
  return value;
}

static void save(Frame *frame, CcValue variable) {
  int name = cc_name(frame->liveness, variable);
  if (!cc_has(&frame->saved, name) && !is_object(frame, variable)) return;
  access(frame, CC_STORE, variable, variable);
  cc_add(&frame->at_hand, name);
}

// `target` is the size of the frame afterwards.
static void move_pointer(Frame *frame, bool opens) {
  CcValue pointer = cc_value_of(frame->back->stack_pointer);
  CcValue step = cc_number(opens ? -frame->size : frame->size);
  put(frame, (CcInstruction){.op = CC_ADD,
                             .result = pointer,
                             .a = pointer,
                             .b = step,
                             .target = opens ? frame->size : 0});
}

static void fetch_arguments(Frame *frame, CcInstruction *call) {
  CcValue *arguments = cc_keep(frame->back, (size_t)call->argument_count, sizeof *arguments);
  if (!arguments) return;
  for (int i = 0; i < call->argument_count; i++) {
    CcValue argument = fetch(frame, call->arguments[i]);
    // Later arguments are passed in the parameters themselves, which this one may be.
    bool may_be_overwritten =
        call->target == frame->function && call->argument_count > 2 && argument.kind == CC_VARIABLE;
    arguments[i] = may_be_overwritten ? compute(frame, CC_COPY, argument, (CcValue){0}) : argument;
  }
  call->arguments = arguments;
}

// A branch that sets a variable has to save it on both paths.
static void split_branch(Frame *frame, CcInstruction *branch) {
  int past = cc_new_label(frame->back->program);
  CcInstruction opposite = *branch;
  opposite.op = cc_opposite(branch->op);
  opposite.target = past;
  put(frame, opposite);
  save(frame, branch->result);
  put(frame, (CcInstruction){.op = CC_JUMP, .target = branch->target});
  *branch = (CcInstruction){.op = CC_LABEL, .target = past};
}

static void rewrite(Frame *frame, CcInstruction instruction) {
  frame->site = instruction.site;
  if (instruction.op == CC_NOTE) {
    if (is_object(frame, instruction.a)) instruction.a = (CcValue){0};
    put(frame, instruction);
    return;
  }
  if (instruction.op != CC_BUS_WRITE && is_object(frame, instruction.c)) {
    CcValue start = fetch(frame, cc_plus(instruction.c, instruction.offset));
    instruction.a = compute(frame, CC_ADD, start, fetch(frame, instruction.a));
    instruction.c = (CcValue){0};
    instruction.offset = 0;
  }
  instruction.a = fetch(frame, instruction.a);
  instruction.b = fetch(frame, instruction.b);
  instruction.c = fetch(frame, instruction.c);
  if (instruction.argument_count > 0) fetch_arguments(frame, &instruction);
  if (instruction.op == CC_RETURN) move_pointer(frame, false);
  CcValue result = instruction.result;
  if (is_object(frame, result)) instruction.result = temporary(frame);
  if (cc_is_branch(instruction.op) && cc_has(&frame->saved, cc_name(frame->liveness, result))) {
    split_branch(frame, &instruction);
  }
  put(frame, instruction);
  if (instruction.op == CC_LABEL || may_reenter(frame, &instruction) ||
      cc_is_way_in(frame->back, &instruction)) {
    frame->at_hand = (CcSet){0};
  }
  if (is_object(frame, result)) {
    access(frame, CC_STORE, result, instruction.result);
  } else if (result.kind) {
    save(frame, result);
  }
}

// Leaves one RETURN, at the end, so that the frame is closed in one place.
static void join_returns(Frame *frame, SynBuffer *buffer) {
  CcCode code = cc_code_in(buffer);
  CcInstruction last = {0};
  int returns = 0;
  for (int i = 0; i < code.count; i++) returns += code.at[i].op == CC_RETURN;
  if (returns < 2) return;
  CcValue result = temporary(frame), given = {0};
  int end = cc_new_label(frame->back->program);
  for (int i = 0; i < code.count; i++) {
    frame->site = code.at[i].site;
    if (code.at[i].op != CC_RETURN) {
      put(frame, code.at[i]);
      continue;
    }
    last = code.at[i];
    if (last.a.kind)
      put(frame, (CcInstruction){.op = CC_COPY, .result = given = result, .a = last.a});
    put(frame, (CcInstruction){.op = CC_JUMP, .target = end});
  }
  frame->site = last.site;
  last.a = given;
  put(frame, (CcInstruction){.op = CC_LABEL, .target = end});
  put(frame, last);
  syn_buffer_free(buffer);
  *buffer = frame->out;
  frame->out = (SynBuffer){0};
}

void cc_use_stack(CcBackend *back, int function, SynBuffer *buffer) {
  CcFunctionInfo *info = &back->functions[function];
  Frame frame = {.back = back, .function = function};
  back->program->function = function;
  join_returns(&frame, buffer);
  CcCode code = cc_code_in(buffer);
  frame.liveness = cc_buffer_ok(back, buffer) ? cc_find_liveness(back, code, false) : NULL;
  if (!frame.liveness) {
    back->program->too_large = true;
    return;
  }
  // A function that never returns still takes its share, so that runaway recursion is caught.
  cc_add(&frame.saved, cc_name(frame.liveness, cc_value_of(info->way_back)));
  for (int i = 0; i < info->parameter_count; i++) {
    cc_name(frame.liveness, cc_value_of(info->parameters[i]));
  }
  plan_frame(&frame, code);
  info->stack_frame = frame.size;
  frame.site = (CcSite){.origin = cc_function(back->program, function)->origin};
  move_pointer(&frame, true);
  save(&frame, cc_value_of(info->way_back));
  for (int i = 0; i < info->parameter_count; i++) save(&frame, cc_value_of(info->parameters[i]));
  // The return address is needed last, and is not worth keeping until then.
  cc_remove(&frame.at_hand, cc_name(frame.liveness, cc_value_of(info->way_back)));
  for (int i = 0; i < code.count; i++) rewrite(&frame, code.at[i]);
  back->program->too_large |= frame.liveness->is_full;
  free(frame.liveness);
  cc_buffer_ok(back, &frame.out);
  syn_buffer_free(buffer);
  *buffer = frame.out;
}
