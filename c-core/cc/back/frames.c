// Places the locals of a function in memory.
#include "cc/back/machine.h"
#include "cc/back/set.h"

typedef struct {
  CcBackend *back;
  int function;
  int locals[CC_SET_SIZE];  // those that need memory; a variable's `copy` is its index here
  int count;                // how many, after an unused first
  CcSet *overlaps;          // by index: the cells that hold something while this one is written
  CcSet passed;             // parameters that callers store, whenever they like
} Frame;

static int index_of(Frame *frame, CcValue value) {
  if (!cc_names_variable(value)) return 0;
  if (cc_lives_for_ever(cc_variable(frame->back->program, value.id))) return 0;
  CcVariableInfo *info = &frame->back->variables[value.id];
  if (!info->copy && frame->count < CC_SET_SIZE) {
    info->copy = frame->count;
    frame->locals[frame->count++] = value.id;
  }
  frame->back->program->too_large |= !info->copy;
  return info->copy;
}

static void find_locals(Frame *frame, CcMachineCode code) {
  const CcFunctionInfo *info = &frame->back->functions[frame->function];
  for (int i = 0; i < info->parameter_count; i++) {
    if (cc_argument_register(info, i) < CC_REGISTER_COUNT) continue;
    cc_add(&frame->passed, index_of(frame, cc_value_of(info->parameters[i])));
  }
  for (int i = 0; i < code.count; i++) {
    if (!cc_takes_memory(&code.at[i]) || code.at[i].is_argument) continue;
    CcValue value = code.at[i].value;
    // A shared constant may be all that names a local.
    if (cc_names_variable(value) && frame->back->variables[value.id].is_shared_constant) {
      value = cc_variable(frame->back->program, value.id)->initial[0];
    }
    index_of(frame, value);
  }
}

// Liveness again, now of cells. `at_labels` has room for a set for each label.
static void find_overlaps(Frame *frame, CcMachineCode code, CcSet *at_labels) {
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    CcSet live = {0};
    for (int i = code.count; i-- > 0;) {
      const CcMachineInstruction *here = &code.at[i];
      if (cc_never_goes_on(here)) live = (CcSet){0};
      if (cc_is_jump(here)) cc_add_all(&live, &at_labels[here->label]);
      if (here->op == CC_M_LABEL) has_grown |= cc_add_all(&at_labels[here->label], &live);
      if (here->op == SYN_OP_LOAD_A) cc_add(&live, index_of(frame, here->value));
      if (here->op != SYN_OP_STORE_A || here->is_argument) continue;
      int cell = index_of(frame, here->value);
      cc_add_all(&frame->overlaps[cell], &live);
      cc_remove(&live, cell);
    }
  }
}

static bool is_in_call(const CcProgram *program, int inner, int outer) {
  while (inner && inner != outer) inner = cc_inlined_call(program, inner)->site.inlined;
  return inner == outer;
}

static bool is_in_scope(const CcProgram *program, int inner, int outer) {
  while (inner && inner != outer) inner = cc_scope(program, inner)->parent;
  return inner == outer;
}

static bool can_share(const Frame *frame, int x, int y) {
  const CcProgram *program = frame->back->program;
  const CcVariable *a = cc_variable(program, frame->locals[x]);
  const CcVariable *b = cc_variable(program, frame->locals[y]);
  if (cc_has(&frame->passed, x) || cc_has(&frame->passed, y)) return false;
  if (a->in_memory != b->in_memory) return false;
  if (!a->in_memory) return !cc_has(&frame->overlaps[x], y) && !cc_has(&frame->overlaps[y], x);
  if (a->inlined != b->inlined) {
    return !is_in_call(program, a->inlined, b->inlined) &&
           !is_in_call(program, b->inlined, a->inlined);
  }
  return !is_in_scope(program, a->scope, b->scope) && !is_in_scope(program, b->scope, a->scope);
}

static int end_of(const Frame *frame, int index) {
  int id = frame->locals[index];
  return frame->back->variables[id].address + cc_variable(frame->back->program, id)->size;
}

// The lowest address from `start` on where it is in the way of none that came before.
static void place(Frame *frame, int index, int start, bool tight) {
  CcVariableInfo *variables = frame->back->variables, *info = &variables[frame->locals[index]];
  info->has_address = true;
  info->address = start;
  for (bool has_moved = true; has_moved;) {
    has_moved = false;
    for (int other = 1; other < index; other++) {
      bool collides = info->address < end_of(frame, other) &&
                      variables[frame->locals[other]].address < end_of(frame, index);
      if (!collides || (tight && can_share(frame, index, other))) continue;
      info->address = end_of(frame, other);
      has_moved = true;
    }
  }
}

int cc_place_locals(CcBackend *back, int function, int start, bool tight) {
  Frame frame = {.back = back, .function = function, .count = 1};
  CcMachineCode code = cc_machine_code(back, function);
  find_locals(&frame, code);
  SynBuffer memory = {0};
  int set_count = frame.count + back->functions[function].label_count, end = start;
  frame.overlaps = syn_buffer_extend(&memory, sizeof(CcSet) * (size_t)set_count);
  if (cc_buffer_ok(back, &memory)) {
    if (tight) find_overlaps(&frame, code, frame.overlaps + frame.count);
    for (int i = 1; i < frame.count; i++) {
      place(&frame, i, start, tight);
      if (end_of(&frame, i) > end) end = end_of(&frame, i);
    }
  }
  for (int i = 1; i < frame.count; i++) back->variables[frame.locals[i]].copy = 0;
  syn_buffer_free(&memory);
  return end;
}
