// Shortens a function's machine code: paths that end alike share their tail, and jumps that this
// leaves behind are tidied.
#include <string.h>

#include "cc/back/machine.h"

typedef struct {
  CcBackend *back;
  CcFunctionInfo *info;
  CcMachineCode code;
} Peephole;

static void look_again(Peephole *pass) {
  CcMachineInstruction *at = SYN_ITEMS(&pass->info->machine, CcMachineInstruction);
  int count = (int)SYN_COUNT(&pass->info->machine, CcMachineInstruction), kept = 0;
  for (int i = 0; i < count; i++) {
    if (at[i].op != CC_M_NOTHING) at[kept++] = at[i];
  }
  pass->info->machine.length = sizeof *at * (size_t)kept;
  pass->code = (CcMachineCode){at, kept};
}

static void insert(Peephole *pass, int index, CcMachineInstruction instruction) {
  if (!syn_buffer_extend(&pass->info->machine, sizeof instruction)) return;
  CcMachineInstruction *at = SYN_ITEMS(&pass->info->machine, CcMachineInstruction);
  memmove(at + index + 1, at + index, sizeof *at * (size_t)(pass->code.count - index));
  at[index] = instruction;
  pass->code = (CcMachineCode){at, pass->code.count + 1};
}

static int place_of(const Peephole *pass, int label) {
  int i = 0;
  while (pass->code.at[i].op != CC_M_LABEL || pass->code.at[i].label != label) i++;
  return i;
}

// The first instruction from `index` on, or before it, that takes memory; out of range if none.
static int next_real(const Peephole *pass, int index) {
  while (index < pass->code.count && !cc_takes_memory(&pass->code.at[index])) index++;
  return index;
}

static int previous_real(const Peephole *pass, int index) {
  do index--;
  while (index >= 0 && !cc_takes_memory(&pass->code.at[index]));
  return index;
}

static int count_of(const Peephole *pass, int op, int from, int to) {
  int count = 0;
  for (int i = from; i < to; i++) count += pass->code.at[i].op == op;
  return count;
}

static void blank_binds(Peephole *pass, int from, int to) {
  for (int i = from; i < to; i++) {
    CcMachineInstruction *bind = &pass->code.at[i];
    if (bind->op == CC_M_BIND)
      *bind = (CcMachineInstruction){.op = CC_M_BIND, .value = bind->value};
  }
}

static bool alike(const CcMachineInstruction *x, const CcMachineInstruction *y) {
  return x->op == y->op && cc_same(x->value, y->value) && cc_same(x->given, y->given) &&
         x->offset == y->offset && x->unit == y->unit && x->label == y->label &&
         x->callee == y->callee && x->frame == y->frame && x->is_argument == y->is_argument &&
         x->op != CC_M_ASM && x->op != CC_M_TEMPLATE && x->op != SYN_OP_SEARCH_F;
}

// Whether the binds after `doomed` are those after `kept`, up to where each path ends.
static bool binds_agree(const Peephole *pass, int doomed, int doomed_end, int kept, int kept_end) {
  for (kept++, doomed++;; kept++, doomed++) {
    while (kept < kept_end && pass->code.at[kept].op != CC_M_BIND) kept++;
    if (kept == kept_end || doomed == doomed_end) return kept == kept_end && doomed == doomed_end;
    if (!alike(&pass->code.at[kept], &pass->code.at[doomed])) return false;
  }
}

// Makes the instruction at `doomed`, and all up to `end`, a jump to its twin at `kept`. If the two
// paths set different variables on the way, the debugger can trust none of them.
static void merge(Peephole *pass, int doomed, int end, int kept, int kept_end) {
  bool agree = binds_agree(pass, doomed, end, kept, kept_end);
  if (!agree) blank_binds(pass, kept, kept_end);
  if (!agree) blank_binds(pass, doomed, end);
  int label = pass->info->label_count++;
  CcSite site = pass->code.at[doomed].site;
  for (int i = doomed; i < end; i++) {
    if (agree || i == doomed) pass->code.at[i].op = CC_M_NOTHING;
  }
  pass->code.at[end] =
      (CcMachineInstruction){.op = SYN_OP_JMP, .label = label, .size = 2, .site = site};
  insert(pass, kept, (CcMachineInstruction){.op = CC_M_LABEL, .label = label});
}

// `end` is a JMP. Its target is also reached at `other`, by falling in or by another JMP.
static bool share_tail(Peephole *pass, int end, int other) {
  int doomed = previous_real(pass, end), kept = previous_real(pass, other);
  if (doomed < 0 || kept < 0 || doomed == kept || kept == end) return false;
  const CcMachineInstruction *at = pass->code.at;
  if (!alike(&at[doomed], &at[kept]) || cc_never_goes_on(&at[kept])) return false;
  if (count_of(pass, CC_M_LABEL, doomed, end) > 0) return false;
  merge(pass, doomed, end, kept, other);
  return true;
}

// A jump is shorter than a return, and as short as an exit whose tail can then be shared.
static bool share_ending(Peephole *pass, int end, int other) {
  CcMachineInstruction *at = pass->code.at;
  if (other <= end || !alike(&at[end], &at[other])) return false;
  if (at[end].op == CC_M_EXIT) {
    int mine = previous_real(pass, end), its = previous_real(pass, other);
    if (mine < 0 || !alike(&at[mine], &at[its])) return false;
  }
  int label = pass->info->label_count++;
  at[end] =
      (CcMachineInstruction){.op = SYN_OP_JMP, .label = label, .size = 2, .site = at[end].site};
  insert(pass, other, (CcMachineInstruction){.op = CC_M_LABEL, .label = label});
  return true;
}

static bool share(Peephole *pass, int end) {
  const CcMachineInstruction *at = pass->code.at;
  if (!cc_never_goes_on(&at[end])) return false;
  bool is_jump = at[end].op == SYN_OP_JMP;
  if (is_jump && share_tail(pass, end, place_of(pass, at[end].label))) return true;
  for (int other = pass->code.count; other-- > 0;) {
    if (other == end || at[other].op != at[end].op || !alike(&at[end], &at[other])) continue;
    if (is_jump ? share_tail(pass, end, other) : share_ending(pass, end, other)) return true;
  }
  return false;
}

static bool tidy_jump(Peephole *pass, int index) {
  CcMachineInstruction *at = pass->code.at, *jump = &at[index];
  if (!cc_is_jump(jump)) return false;
  int place = place_of(pass, jump->label), next = next_real(pass, index + 1);
  if (place > index && place < next) {
    blank_binds(pass, index, place);
    jump->op = CC_M_NOTHING;
    return true;
  }
  bool goes_over_jump = next < pass->code.count && at[next].op == SYN_OP_JMP && place > next &&
                        place < next_real(pass, next + 1) &&
                        count_of(pass, CC_M_LABEL, index, next) == 0;
  if (goes_over_jump && jump->op != SYN_OP_JMP) {
    blank_binds(pass, index, place);
    at[next].op = cc_opposite_jump(jump->op);
    at[next].site = jump->site;
    jump->op = CC_M_NOTHING;
    return true;
  }
  int there = next_real(pass, place);
  if (there == pass->code.count || at[there].op != SYN_OP_JMP || at[there].callee) return false;
  int beyond = next_real(pass, place_of(pass, at[there].label));
  if (beyond < pass->code.count && at[beyond].op == SYN_OP_JMP) return false;
  if (count_of(pass, CC_M_BIND, place, there) > 0) return false;
  jump->label = at[there].label;
  return true;
}

// Sharing tails can bring a store and a load of the same local together.
static bool drop_reload(Peephole *pass, int index) {
  CcMachineInstruction *at = pass->code.at;
  int store = previous_real(pass, index);
  if (at[index].op != SYN_OP_LOAD_A || at[index].value.kind != CC_VARIABLE || store < 0)
    return false;
  if (at[store].op != SYN_OP_STORE_A || !cc_same(at[store].value, at[index].value)) return false;
  if (count_of(pass, CC_M_LABEL, store, index) > 0) return false;
  at[index].op = CC_M_NOTHING;
  return true;
}

static bool drop_unreached(Peephole *pass) {
  CcMachineCode code = pass->code;
  SynBuffer memory = {0};
  bool *is_used = syn_buffer_extend(&memory, (size_t)pass->info->label_count);
  bool has_changed = false, is_reached = true;
  for (int i = 0; is_used && i < code.count; i++) {
    if (cc_is_jump(&code.at[i])) is_used[code.at[i].label] = true;
  }
  for (int i = 0; is_used && i < code.count; i++) {
    CcMachineInstruction *here = &code.at[i];
    bool is_label = here->op == CC_M_LABEL;
    if (is_label ? is_used[here->label] : here->op == CC_M_ASM || here->op == CC_M_TEMPLATE) {
      is_reached = true;
    } else if (is_label || !is_reached) {
      here->op = CC_M_NOTHING;
      has_changed = true;
    }
    if (cc_never_goes_on(here)) is_reached = false;
  }
  cc_buffer_ok(pass->back, &memory);
  syn_buffer_free(&memory);
  return has_changed;
}

static void split_far_calls(Peephole *pass) {
  for (int i = 0; i < pass->code.count; i++) {
    CcMachineInstruction *call = &pass->code.at[i];
    if (call->op != CC_M_FAR_CALL) continue;
    int label = pass->info->label_count++;
    CcMachineInstruction load = {.op = SYN_OP_LOAD_IMM,
                                 .value = {CC_LABEL_ADDRESS, 0, (uint16_t)label},
                                 .size = 3,
                                 .site = call->site};
    call->op = SYN_OP_JMP;
    call->size = 2;
    insert(pass, i + 1, (CcMachineInstruction){.op = CC_M_LABEL, .label = label});
    insert(pass, i, load);
  }
}

void cc_peephole(CcBackend *back, int function) {
  Peephole pass = {back, &back->functions[function], cc_machine_code(back, function)};
  int size = 0;
  for (int i = 0; i < pass.code.count; i++) size += pass.code.at[i].size;
  // The search is slow on code so long that it cannot fit anyway.
  bool has_changed = back->effort != CC_DONT_OPTIMISE && size < 4 * SYN_MAX_MEMORY;
  drop_unreached(&pass);
  look_again(&pass);
  while (has_changed && !pass.info->machine.failed && cc_spend(back, pass.code.count / 4)) {
    has_changed = false;
    for (int i = 0; i < pass.code.count && !pass.info->machine.failed; i++) {
      if (!tidy_jump(&pass, i) && !share(&pass, i) && !drop_reload(&pass, i)) continue;
      has_changed = true;
      look_again(&pass);
      drop_unreached(&pass);
      look_again(&pass);
    }
  }
  split_far_calls(&pass);
  cc_buffer_ok(back, &pass.info->machine);
}
