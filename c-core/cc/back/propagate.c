// Carries facts such as "x is 3", "y is a copy of x" and "t is &v + i" forwards through a function,
// simplifies each instruction with them, and deletes what cannot be reached. Where paths meet, only
// the facts that all of them bring survive.
#include <string.h>

#include "cc/back/backend.h"

enum { MOST_FACTS = 48, MOST_LABELS = 4000 };

// `result` holds what this pure instruction would give now.
typedef struct {
  CcValue result, a, b, c;  // as in CcInstruction
  int16_t op, offset;       // likewise
} Fact;

typedef struct {
  bool is_reached;         // some path leads here
  int count;               // of `facts`
  Fact facts[MOST_FACTS];  // the oldest first
} Knowledge;

typedef struct {
  CcBackend *back;
  Knowledge now;         // at the instruction in hand
  Knowledge *at_labels;  // by the label's `copy`
  bool must_repeat;      // a jump backwards brought news
  bool rewrites;         // the knowledge is final, so the code may be changed
  bool has_changed;      // it has been
} Propagation;

static inline bool same_fact(const Fact *x, const Fact *y) {
  return cc_same(x->result, y->result) && cc_same(x->a, y->a) && x->op == y->op &&
         cc_same(x->b, y->b) && cc_same(x->c, y->c) && x->offset == y->offset;
}

static const Fact *fact_about(const Propagation *pass, CcValue value) {
  if (value.kind != CC_VARIABLE) return NULL;
  for (int i = pass->now.count; i-- > 0;) {
    if (cc_same(pass->now.facts[i].result, value)) return &pass->now.facts[i];
  }
  return NULL;
}

static CcValue simplest(const Propagation *pass, CcValue value) {
  if (value.kind != CC_VARIABLE) return value;
  const CcVariable *variable = cc_variable(pass->back->program, value.id);
  if (variable->is_const && cc_lives_for_ever(variable) && !variable->is_volatile) {
    return variable->initial ? variable->initial[value.number] : cc_number(0);
  }
  const Fact *fact = fact_about(pass, value);
  if (!fact || fact->op != CC_COPY) return value;
  // A copy that is set again stays in use anyway, and the original would only be kept longer.
  bool can_vanish = !variable->in_memory && pass->back->variables[value.id].writes == 1;
  return cc_is_constant(fact->a) || can_vanish ? fact->a : value;
}

// The fact that `value` is something plus a constant.
static const Fact *sum_behind(const Propagation *pass, CcValue value) {
  const Fact *fact = fact_about(pass, value);
  return fact && fact->op == CC_ADD && cc_is_constant(fact->b) ? fact : NULL;
}

static bool is_read_once(const Propagation *pass, CcValue value) {
  return !cc_is_in_memory(pass->back, value) && pass->back->variables[value.id].reads == 1;
}

// LOAD_IND and STORE_IND add a constant to B for nothing, but they wrap at the size of the memory
// and C's sum wraps at 256. Unless those are the same, only a sum that cannot wrap may be left to
// them: the start of an array, or a little before it, plus an index.
static void fold_index(const Propagation *pass, CcInstruction *access) {
  const Fact *sum = sum_behind(pass, access->a);
  if (!sum) return;
  CcValue base = sum->b;
  int offset = cc_signed(base.number);
  if (base.kind != CC_NUMBER && access->c.kind) return;
  if (pass->back->memory_size != SYN_MAX_MEMORY) {
    if (base.kind != CC_ADDRESS) return;
    const CcVariable *array = cc_variable(pass->back->program, base.id);
    offset = base.number ? base.number - 256 : 0;
    if (array->size - offset > 255 || access->is_volatile != array->is_volatile) return;
  }
  access->a = sum->a;
  access->offset += offset;
  if (base.kind != CC_NUMBER) access->c = cc_plus(base, -base.number);
}

// Looks through the instruction that made an operand.
static void fold_with_facts(const Propagation *pass, CcInstruction *instruction) {
  CcOp op = instruction->op;
  if (op == CC_LOAD || op == CC_STORE) {
    fold_index(pass, instruction);
  } else if (op == CC_BUS_READ || op == CC_BUS_WRITE) {
    const Fact *sum = sum_behind(pass, instruction->b);
    if (!sum || sum->b.kind != CC_NUMBER) return;
    instruction->b = sum->a;
    instruction->offset = (instruction->offset + sum->b.number) & 0xFF;
  } else if (instruction->b.kind == CC_NUMBER) {
    const Fact *fact = fact_about(pass, instruction->a);
    if (!fact || !is_read_once(pass, instruction->a)) return;
    bool tests_equality = op == CC_IF_EQ || op == CC_IF_NE;
    uint8_t b = instruction->b.number;
    if (fact->op == (int)op && op >= CC_ADD && op <= CC_OR && fact->b.kind == CC_NUMBER) {
      instruction->b = cc_number(cc_evaluate(op, fact->b.number, b));
    } else if (tests_equality && b == 0 && (fact->op == CC_SUB || fact->op == CC_XOR)) {
      instruction->b = fact->b;
    } else {
      return;
    }
    instruction->a = fact->a;
  }
}

static Fact fact_from(const CcInstruction *instruction) {
  return (Fact){instruction->result, instruction->a,           instruction->b,
                instruction->c,      (int16_t)instruction->op, (int16_t)instruction->offset};
}

// A result that is at hand need not be worked out again.
static void reuse_result(const Propagation *pass, CcInstruction *instruction) {
  CcOp op = instruction->op;
  if (!cc_is_pure(instruction) || op == CC_COPY) return;
  Fact wanted = fact_from(instruction);
  for (int i = 0; i < pass->now.count; i++) {
    wanted.result = pass->now.facts[i].result;
    if (!same_fact(&wanted, &pass->now.facts[i])) continue;
    *instruction = (CcInstruction){.op = CC_COPY,
                                   .result = instruction->result,
                                   .a = wanted.result,
                                   .site = instruction->site};
    return;
  }
}

static CcInstruction simplified(Propagation *pass, CcInstruction instruction) {
  instruction.a = simplest(pass, instruction.a);
  instruction.b = simplest(pass, instruction.b);
  instruction.c = simplest(pass, instruction.c);
  for (int i = 0; i < instruction.argument_count && pass->rewrites; i++) {
    CcValue argument = simplest(pass, instruction.arguments[i]);
    pass->has_changed |= !cc_same(argument, instruction.arguments[i]);
    instruction.arguments[i] = argument;
  }
  cc_fold(pass->back, &instruction);
  fold_with_facts(pass, &instruction);
  reuse_result(pass, &instruction);
  if (instruction.op == CC_COPY) instruction.a = simplest(pass, instruction.a);
  cc_fold(pass->back, &instruction);
  return instruction;
}

static bool reads(const Fact *fact, CcValue value) {
  return cc_same(fact->a, value) || cc_same(fact->b, value);
}

// Locals in memory may share it with others whose block has ended.
static bool may_overlap(const CcBackend *back, CcValue written, CcValue other) {
  return cc_is_in_memory(back, other) && other.id != written.id &&
         !cc_lives_for_ever(cc_variable(back->program, other.id));
}

static void forget(Propagation *pass, const CcInstruction *instruction) {
  const CcBackend *back = pass->back;
  CcValue result = instruction->result;
  bool anywhere = cc_changes_memory(instruction);
  if (!anywhere && !result.kind) return;
  bool writes_memory = anywhere || cc_is_in_memory(back, result);
  bool is_object = may_overlap(back, (CcValue){0}, result);
  int kept = 0;
  for (int i = 0; i < pass->now.count; i++) {
    const Fact *fact = &pass->now.facts[i];
    if (result.kind && (cc_same(fact->result, result) || reads(fact, result))) continue;
    if (writes_memory && fact->op == CC_LOAD) continue;
    if (is_object && (may_overlap(back, result, fact->result) ||
                      may_overlap(back, result, fact->a) || may_overlap(back, result, fact->b))) {
      continue;
    }
    if (anywhere && (cc_is_in_memory(back, fact->result) || cc_is_in_memory(back, fact->a) ||
                     cc_is_in_memory(back, fact->b))) {
      continue;
    }
    pass->now.facts[kept++] = *fact;
  }
  pass->now.count = kept;
}

static void learn(Propagation *pass, const CcInstruction *instruction) {
  Knowledge *now = &pass->now;
  Fact fact = fact_from(instruction);
  if (!cc_is_pure(instruction) || reads(&fact, fact.result)) return;
  if (now->count == MOST_FACTS) {
    // What is known of a temporary is seldom needed for long.
    int oldest = 0;
    while (oldest < MOST_FACTS - 8 &&
           cc_variable(pass->back->program, now->facts[oldest].result.id)->name) {
      oldest++;
    }
    if (oldest == MOST_FACTS - 8) oldest = 0;
    now->count--;
    memmove(&now->facts[oldest], &now->facts[oldest + 1], sizeof fact * (now->count - oldest));
  }
  now->facts[now->count++] = fact;
}

// Adds a path to those that lead to a label, and says whether that changed anything.
static bool meet(Knowledge *label, const Knowledge *path) {
  if (!path->is_reached) return false;
  if (!label->is_reached) {
    *label = *path;
    return true;
  }
  int before = label->count;
  label->count = 0;
  for (int i = 0; i < before; i++) {
    int k = 0;
    while (k < path->count && !same_fact(&label->facts[i], &path->facts[k])) k++;
    if (k < path->count) label->facts[label->count++] = label->facts[i];
  }
  return label->count != before;
}

static void step(Propagation *pass, CcInstruction *original, int index) {
  const CcLabelInfo *labels = pass->back->labels;
  if (original->op == CC_LABEL) {
    Knowledge *here = &pass->at_labels[labels[original->target].copy];
    meet(here, &pass->now);
    pass->now = *here;
    return;
  }
  if (cc_is_way_in(pass->back, original)) pass->now = (Knowledge){.is_reached = true};
  if (original->op == CC_TEMPLATE) return;
  CcInstruction instruction = {.op = CC_NOTHING};
  if (pass->now.is_reached) instruction = simplified(pass, *original);
  if (pass->rewrites) {
    Fact before = fact_from(original), after = fact_from(&instruction);
    pass->has_changed |= !same_fact(&before, &after);
    *original = instruction;
  }
  forget(pass, &instruction);
  learn(pass, &instruction);
  if (cc_goes_to_label(instruction.op)) {
    const CcLabelInfo *label = &labels[instruction.target];
    bool is_news = meet(&pass->at_labels[label->copy], &pass->now);
    pass->must_repeat |= is_news && label->index < index;
  }
  if (cc_ends_flow(instruction.op)) pass->now.is_reached = false;
}

static void sweep(Propagation *pass, CcCode code) {
  pass->now = (Knowledge){.is_reached = true};
  pass->must_repeat = false;
  for (int i = 0; i < code.count; i++) step(pass, &code.at[i], i);
}

bool cc_propagate(CcBackend *back, int function) {
  CcCode code = cc_code(back, function);
  cc_find_labels(back, code);
  int label_count = 0;
  for (int i = 0; i < code.count; i++) {
    if (code.at[i].op == CC_LABEL) back->labels[code.at[i].target].copy = label_count++;
  }
  if (label_count > MOST_LABELS) return false;
  SynBuffer memory = {0};
  Propagation pass = {.back = back, .must_repeat = label_count > 0};
  pass.at_labels = syn_buffer_extend(&memory, sizeof(Knowledge) * (size_t)label_count);
  if (cc_buffer_ok(back, &memory)) {
    while (pass.must_repeat && cc_spend(back, code.count)) sweep(&pass, code);
    pass.rewrites = true;
    if (cc_spend(back, code.count)) sweep(&pass, code);
  }
  syn_buffer_free(&memory);
  return pass.has_changed;
}
