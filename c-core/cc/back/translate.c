// Translates one function. Registers are allocated by trial: each variable in turn is given each
// home, the function is generated again, and the home stays if the code got shorter.
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "cc/back/generator.h"

// The work that a rough search may take in one function. A thorough one takes half of what is left.
enum { ROUGH_WORK = 3000 };
// For how many instructions after a variable has died its home may still make a difference.
enum { AFTERMATH = 6 };

static void find_landings(CcGenerator *generator, SynBuffer *landings) {
  CcCode code = generator->code;
  CcLabelInfo *labels = generator->back->labels;
  bool falls_in = true;
  for (int i = 0; i < code.count; i++) {
    const CcInstruction *here = &code.at[i];
    if (here->op == CC_LABEL) {
      labels[here->target].copy = generator->landing_count++;
      CcLanding landing = {.index = i, .is_join = labels[here->target].jumps + falls_in > 1};
      SYN_PUSH(landings, landing);
    } else if (cc_goes_to_label(here->op) && labels[here->target].index < i && landings->data &&
               !landings->failed) {
      CcLanding *landing = &SYN_ITEMS(landings, CcLanding)[labels[here->target].copy];
      landing->is_loop = landing->is_join = true;
    }
    if (here->op < CC_NOTE) falls_in = !cc_ends_flow(here->op);
  }
  generator->landings = SYN_ITEMS(landings, CcLanding);
}

// The variables that are live at some join at which this one is; empty if it is at none.
static CcSet rivals_of(const CcGenerator *generator, int name) {
  CcSet rivals = {0};
  for (int i = 0; i < generator->landing_count; i++) {
    const CcSet *live = &generator->liveness->after[generator->landings[i].index];
    if (generator->landings[i].is_join && cc_has(live, name)) cc_add_all(&rivals, live);
  }
  return rivals;
}

static void set_home(CcGenerator *generator, int name, int home) {
  for (int i = 0; i < CC_REGISTER_COUNT; i++) cc_remove(&generator->at_home[i], name);
  generator->homes[name] = (uint8_t)home;
  if (home >= CC_HOME_A) cc_add(&generator->at_home[home - CC_HOME_A], name);
}

// Rivals that had the same register move to memory.
static void move_in(CcGenerator *generator, int name, int home, const CcSet *rivals) {
  if (home >= CC_HOME_A) {
    CC_FOR_EACH_IN_BOTH(rival, rivals, &generator->at_home[home - CC_HOME_A]) {
      set_home(generator, rival, CC_HOME_MEMORY);
    }
  }
  set_home(generator, name, home);
}

// The variables whose home can matter: those that outlast the instruction after their own.
static CcSet find_lasting(const CcGenerator *generator) {
  CcSet lasting = {0};
  const CcSet *before = &generator->liveness->at_entry;
  for (int i = 0; i < generator->code.count; i++) {
    CcInstruction *instruction = &generator->code.at[i];
    if (instruction->op >= CC_NOTE) continue;
    CcSet both = generator->liveness->after[i];
    cc_keep_only(&both, before);
    cc_add_all(&lasting, &both);
    before = &generator->liveness->after[i];
  }
  return lasting;
}

// Takes up the homes from last time, and returns the variables that had none.
static CcSet recall_homes(CcGenerator *generator, const CcSet *lasting) {
  CcSet undecided = {0};
  memset(generator->homes, CC_HOME_LATE_MEMORY, sizeof generator->homes);
  CC_FOR_EACH(name, lasting) {
    int home = generator->back->variables[generator->liveness->values[name].id].home;
    CcSet rivals = rivals_of(generator, name);
    if (home == CC_HOME_UNDECIDED) {
      cc_add(&undecided, name);
      home = cc_has(&rivals, name) ? CC_HOME_MEMORY : CC_HOME_LATE_MEMORY;
    }
    move_in(generator, name, home, &rivals);
  }
  return undecided;
}

typedef struct {
  uint8_t homes[CC_SET_SIZE];        // as in CcGenerator
  CcSet at_home[CC_REGISTER_COUNT];  // likewise
  int size;                          // of the function, with them
  int *sizes;                        // as in CcGenerator
} Allocation;

static void remember(const CcGenerator *generator, Allocation *best, int size) {
  memcpy(best->homes, generator->homes, sizeof best->homes);
  memcpy(best->at_home, generator->at_home, sizeof best->at_home);
  best->size = size;
  memcpy(best->sizes, generator->sizes, sizeof(int) * (size_t)(generator->code.count + 1));
}

static void restore(CcGenerator *generator, const Allocation *best) {
  memcpy(generator->homes, best->homes, sizeof best->homes);
  memcpy(generator->at_home, best->at_home, sizeof best->at_home);
}

static void try_homes(CcGenerator *generator, Allocation *best, int name) {
  CcSet rivals = rivals_of(generator, name);
  int first = best->homes[name], end = generator->code.count;
  // A home that has saved nothing by soon after the variable's last use is given up.
  int last = end;
  while (last > 0 && !cc_has(&generator->liveness->after[last - 1], name)) last--;
  int checkpoint = last + AFTERMATH < end ? last + AFTERMATH : end;
  for (int home = CC_HOME_D; home >= CC_HOME_MEMORY; home--) {
    if (home == first || (home == CC_HOME_A && !cc_has(&rivals, name))) continue;
    restore(generator, best);
    move_in(generator, name, home, &rivals);
    int size = cc_generate_function(generator, checkpoint, best->sizes[checkpoint]);
    if (size < best->size) remember(generator, best, size);
  }
}

// A thorough search goes round until no single change helps.
static void improve(CcGenerator *generator, Allocation *best, const CcSet *names, bool thorough) {
  CcBackend *back = generator->back;
  int64_t deadline = back->work + (thorough ? back->spare_work / 2 : ROUGH_WORK);
  int before;
  do {
    before = best->size;
    CC_FOR_EACH(name, names) {
      if (back->work < deadline) try_homes(generator, best, name);
    }
  } while (thorough && best->size < before);
}

static void allocate_registers(CcGenerator *generator, CcSearch search) {
  CcBackend *back = generator->back;
  CcSet lasting = find_lasting(generator);
  CcSet undecided = recall_homes(generator, &lasting);
  if (search == CC_NO_SEARCH) return;
  int64_t start = back->work;
  Allocation best = {.sizes = generator->sizes + generator->code.count + 1};
  remember(generator, &best, cc_generate_function(generator, 0, INT_MAX));
  if (best.size < CC_HOPELESS_SIZE) {
    bool thorough = search == CC_THOROUGH_SEARCH;
    improve(generator, &best, thorough ? &lasting : &undecided, thorough);
    if (thorough) back->spare_work -= back->work - start;
  }
  restore(generator, &best);
  CC_FOR_EACH(name, &lasting) {
    back->variables[generator->liveness->values[name].id].home = best.homes[name];
  }
}

// A copy of the function's code, with its way back and its use of the stack spelt out.
static SynBuffer spell_out(CcBackend *back, int function) {
  CcFunctionInfo *info = &back->functions[function];
  const SynBuffer *original = &cc_function(back->program, function)->code;
  SynBuffer copy = {0};
  syn_buffer_append(&copy, original->data, original->length);
  cc_count_uses(back, function);
  back->program->function = function;
  bool needs_way_back = !info->is_leaf && function != back->program->main;
  if (needs_way_back && !info->way_back) info->way_back = cc_new_temporary(back->program).id;
  if (!needs_way_back) info->way_back = 0;
  CcCode code = cc_code_in(&copy);
  for (int i = 0; needs_way_back && i < code.count; i++) {
    if (code.at[i].op == CC_RETURN) code.at[i].b = cc_value_of(info->way_back);
  }
  info->stack_frame = 0;
  if (back->effort != CC_DONT_OPTIMISE && cc_buffer_ok(back, &copy))
    cc_count_down_chains(back, &copy);
  if (info->is_recursive) cc_use_stack(back, function, &copy);
  cc_buffer_ok(back, &copy);
  return copy;
}

static void sum_up(CcBackend *back, int function) {
  CcFunctionInfo *info = &back->functions[function];
  CcMachineCode code = cc_machine_code(back, function);
  // A holds the result, or the way back.
  int changes = 1 << CC_A;
  info->size = 0;
  for (int i = 0; i < code.count; i++) {
    info->size += code.at[i].size;
    changes |= cc_registers_changed(back, &code.at[i]);
  }
  if (!info->is_recursive) info->changes = (uint8_t)changes;
}

void cc_translate(CcBackend *back, int function, CcSearch search) {
  CcFunctionInfo *info = &back->functions[function];
  SynBuffer code = spell_out(back, function), landings = {0}, sizes = {0};
  CcGenerator generator = {.back = back, .function = function, .code = cc_code_in(&code)};
  syn_buffer_clear(&info->machine);
  if (!cc_has_stopped(back)) generator.liveness = cc_find_liveness(back, generator.code, false);
  if (generator.liveness) find_landings(&generator, &landings);
  generator.sizes = syn_buffer_extend(&sizes, 2 * sizeof(int) * (size_t)(generator.code.count + 1));
  if (generator.liveness && cc_buffer_ok(back, &landings) && cc_buffer_ok(back, &sizes)) {
    allocate_registers(&generator, search);
    generator.out = &info->machine;
    cc_generate_function(&generator, 0, INT_MAX);
    info->label_count = generator.label_count;
  }
  if (!generator.liveness || generator.liveness->is_full) back->program->too_large = true;
  if (cc_buffer_ok(back, &info->machine) && !cc_has_stopped(back)) cc_peephole(back, function);
  sum_up(back, function);
  free(generator.liveness);
  syn_buffer_free(&landings);
  syn_buffer_free(&sizes);
  syn_buffer_free(&code);
}
