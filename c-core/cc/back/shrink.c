// Decides what to inline. A function that is called once always is. For any other the compiler
// tries it, translates the program both ways, and keeps the smaller.
#include "cc/back/backend.h"

enum {
  // Trials end when they have taken this much work, which keeps a compilation short.
  TRIAL_WORK = 40000,

  // More instructions than this cannot fit, so a function is not made longer.
  LONGEST_USEFUL = 400,
};

// A caller as it was before a trial.
typedef struct {
  int function;
  SynBuffer code;
} Original;

static int length_of(const CcBackend *back, int function) {
  CcCode code = cc_code(back, function);
  int length = 0;
  for (int i = 0; i < code.count; i++)
    length += code.at[i].op != CC_LABEL && code.at[i].op < CC_NOTE;
  return length;
}

static bool may_inline(CcBackend *back, int function) {
  const CcFunctionInfo *info = &back->functions[function];
  if (info->calls == 0 || info->is_recursive) return false;
  if (back->effort == CC_KEEP_CALLS && !cc_function(back->program, function)->is_routine) {
    return false;
  }
  CcCode code = cc_code(back, function);
  for (int i = 0; i < code.count; i++) {
    // A second copy would define its labels again, or answer searches.
    if (info->calls > 1 && (code.at[i].op == CC_ASM || code.at[i].op == CC_TEMPLATE)) return false;
  }
  return length_of(back, function) < LONGEST_USEFUL;
}

static void inline_single_calls(CcBackend *back) {
  cc_trace_calls(back);
  for (int i = 0; i < back->order_count && !cc_has_stopped(back); i++) {
    int function = back->order[i];
    SynBuffer old = {0};
    if (cc_inline_calls(back, function, &old)) cc_optimise(back, function);
    syn_buffer_free(&old);
    // More uses of a routine may yet be folded away, or brought in by another routine.
    bool is_routine = cc_function(back->program, function)->is_routine;
    back->functions[function].to_inline =
        !is_routine && back->functions[function].calls == 1 && may_inline(back, function);
  }
  for (int i = 0; i < back->order_count; i++) back->functions[back->order[i]].to_inline = false;
}

static int program_size(CcBackend *back) {
  cc_trace_calls(back);
  int size = 0;
  for (int i = 0; i < back->order_count && !cc_has_stopped(back); i++) {
    CcFunctionInfo *info = &back->functions[back->order[i]];
    CcSearch search = size < CC_HOPELESS_SIZE ? CC_ROUGH_SEARCH : CC_NO_SEARCH;
    if (info->size == 0) cc_translate(back, back->order[i], search);
    size += info->size + 2 * info->stack_frame;
  }
  return size;
}

// Marks the functions that call this one as out of date.
static void touch_callers(CcBackend *back, int callee) {
  for (int f = 0; f < back->order_count; f++) {
    CcCode code = cc_code(back, back->order[f]);
    for (int i = 0; i < code.count; i++) {
      if (cc_callee(back, &code.at[i]) == callee) back->functions[back->order[f]].size = 0;
    }
  }
}

// Keeps the change if it saves at least `margin` bytes. Returns the size of the program afterwards.
static int try_inlining(CcBackend *back, int callee, int size, int margin) {
  SynBuffer originals = {0};
  back->functions[callee].to_inline = true;
  for (int i = 0; i < back->order_count && !cc_has_stopped(back); i++) {
    Original original = {back->order[i], {0}};
    bool was_leaf = back->functions[original.function].is_leaf;
    if (!cc_inline_calls(back, original.function, &original.code)) continue;
    SYN_PUSH(&originals, original);
    if (!cc_buffer_ok(back, &originals)) syn_buffer_free(&original.code);
    cc_optimise(back, original.function);
    if (!was_leaf) touch_callers(back, original.function);
  }
  back->functions[callee].to_inline = false;
  int tried = program_size(back);
  bool is_better = tried + margin <= size && !cc_has_stopped(back);
  // A trial that outgrew a limit has only failed.
  back->program->too_large = false;
  for (size_t i = 0; i < SYN_COUNT(&originals, Original); i++) {
    Original *original = &SYN_ITEMS(&originals, Original)[i];
    SynBuffer *code = &cc_function(back->program, original->function)->code;
    syn_buffer_free(is_better ? &original->code : code);
    if (is_better) continue;
    *code = original->code;
    back->functions[original->function].size = 0;
    touch_callers(back, original->function);
  }
  syn_buffer_free(&originals);
  return is_better ? tried : program_size(back);
}

static bool is_worth_trying(CcBackend *back, int function) {
  if (!may_inline(back, function)) return false;
  int growth = cc_code(back, function).count * back->functions[function].calls;
  int items = cc_variable_count(back) + back->program->label_count;
  return growth < 4 * LONGEST_USEFUL && items < CC_MAX_IR_ITEMS / 2;
}

// Callers come first, so that constants reach a function before it is judged. But a function that
// calls others may yet become a leaf, which is cheaper to call. So in the first round it has to
// save more than that would, and it gets a second chance.
static void try_each(CcBackend *back) {
  int64_t deadline = back->work + TRIAL_WORK;
  int count = (int)SYN_COUNT(&back->program->functions, CcFunction);
  bool *is_settled = cc_keep(back, (size_t)count, sizeof *is_settled);
  int *tried_in = cc_keep(back, (size_t)count, sizeof *tried_in);
  int size = program_size(back);
  for (int round = 1; round <= 2; round++) {
    for (int i = back->order_count; i-- > 0 && back->work < deadline && !cc_has_stopped(back);) {
      int function = back->order[i];
      if (is_settled[function] || tried_in[function] == round) continue;
      tried_in[function] = round;
      if (!is_worth_trying(back, function)) continue;
      const CcFunctionInfo *info = &back->functions[function];
      bool may_improve = round == 1 && !info->is_leaf && info->calls > 1;
      is_settled[function] = !may_improve;
      size = try_inlining(back, function, size, may_improve ? 4 * info->calls + 4 : 0);
      i = back->order_count;
    }
  }
}

static void optimise_all(CcBackend *back) {
  cc_trace_calls(back);
  for (int i = 0; i < back->order_count; i++) cc_optimise(back, back->order[i]);
}

void cc_shrink(CcBackend *back) {
  optimise_all(back);
  if (back->effort == CC_DONT_OPTIMISE) return;
  inline_single_calls(back);
  for (int round = 0; round < 4 && back->effort == CC_OPTIMISE; round++) {
    cc_trace_calls(back);
    if (cc_has_stopped(back) || !cc_trim_signatures(back)) break;
    optimise_all(back);
    inline_single_calls(back);
  }
  if (!cc_has_stopped(back)) try_each(back);
}
