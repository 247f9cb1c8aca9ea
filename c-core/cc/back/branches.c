// Labels, jumps and comparisons. Loads, stores and moves leave the flags alone, so variables can be
// sent home between a comparison and its jump.
#include "cc/back/generator.h"

static int number_of(const CcGenerator *generator, int label) {
  return generator->back->labels[label].copy;
}

static const CcSet *live_at(const CcGenerator *generator, const CcLanding *landing) {
  return &generator->liveness->after[landing->index];
}

static int resident_of(const CcGenerator *generator, const CcLanding *landing, int place) {
  int name = cc_next_in_both(live_at(generator, landing), &generator->at_home[place], 0);
  return landing->is_join && name > 0 ? name : 0;
}

// Sends every variable that is live at a join to its home. `goal` may ask for more.
static void go_home(CcGenerator *generator, const CcLanding *landing, CcGoal goal) {
  if (!landing->is_join) return;
  CcSet store = *live_at(generator, landing);
  for (int i = 0; i < CC_REGISTER_COUNT; i++) {
    int name = resident_of(generator, landing, i);
    if (name) goal.wants[i] = name;
    cc_remove(&store, name);
  }
  goal.store = &store;
  cc_arrange(generator, &goal);
}

static void arrive(CcLanding *landing, const CcPicture *path) {
  CcPicture *agreed = &landing->agreed;
  if (landing->is_loop) return;
  if (!agreed->is_reached) {
    *agreed = *path;
    return;
  }
  for (int i = 0; i < CC_REGISTER_COUNT; i++) cc_keep_only(&agreed->holds[i], &path->holds[i]);
  cc_add_all(&agreed->unsaved, &path->unsaved);
  cc_keep_only(&agreed->tested, &path->tested);
  if (agreed->compared[0] != path->compared[0] || agreed->compared[1] != path->compared[1]) {
    agreed->compared[0] = 0;
  }
}

static void leave_for(CcGenerator *generator, CcLanding *landing) {
  go_home(generator, landing, (CcGoal){.keep = live_at(generator, landing)});
  arrive(landing, &generator->now);
}

static void put_jump(CcGenerator *generator, int op, int label) {
  cc_put(generator, (CcMachineInstruction){.op = op, .label = label});
}

static void generate_label(CcGenerator *generator, const CcInstruction *label) {
  int number = number_of(generator, label->target);
  CcLanding *landing = &generator->landings[number];
  if (generator->now.is_reached) leave_for(generator, landing);
  cc_put(generator, (CcMachineInstruction){.op = CC_M_LABEL, .label = number, .text = label->text});
  generator->now = landing->is_loop ? (CcPicture){.is_reached = true} : landing->agreed;
  for (int i = 0; landing->is_loop && i < CC_REGISTER_COUNT; i++) {
    int name = resident_of(generator, landing, i);
    if (!name) continue;
    cc_add(&generator->now.holds[i], name);
    cc_add(&generator->now.unsaved, name);
  }
}

// JG and JLE look at A and B themselves, which must then stay as the way left them.
static bool blocks_way_home(CcGenerator *generator, const CcWay *way, const CcLanding *landing) {
  if (way->jump != SYN_OP_JG && way->jump != SYN_OP_JLE) return false;
  for (int i = CC_A; i <= CC_B; i++) {
    int name = resident_of(generator, landing, i);
    if (name && name != way->wants[i]) return true;
  }
  return false;
}

typedef struct {
  CcGenerator *generator;
  const CcLanding *landing;  // where the branch goes
  CcWay best;                // so far
} Choice;

// A way that puts x in A and y in B, and compares them.
static void consider_comparing(Choice *choice, CcValue x, CcValue y, int jump) {
  CcGenerator *generator = choice->generator;
  CcWay way = {{cc_name_in(generator, x), cc_name_in(generator, y)}, .jump = jump};
  const int *compared = generator->now.compared;
  if (jump == SYN_OP_JG || jump == SYN_OP_JLE) {
    way.price = blocks_way_home(generator, &way, choice->landing) ? 5 : 0;
  } else if (compared[0] == way.wants[CC_A] && compared[1] == way.wants[CC_B]) {
    way = (CcWay){.jump = jump};
  } else {
    way.ops[0] = SYN_OP_CMP_AB;
  }
  cc_consider(generator, &choice->best, way);
}

// INC and DEC set the zero flag: there and back for 0, or straight to 0 from a small number.
static void consider_counting(Choice *choice, int name, int number, int jump) {
  CcGenerator *generator = choice->generator;
  if (number == 0 && cc_has(&generator->now.tested, name)) {
    cc_consider(generator, &choice->best, (CcWay){.jump = jump});
  }
  if (number < -4 || number > 4) return;
  for (CcRegister place = CC_A; place <= CC_D; place += CC_D) {
    int up = place == CC_A ? SYN_OP_INC_A : SYN_OP_INC_D;
    int down = place == CC_A ? SYN_OP_DEC_A : SYN_OP_DEC_D;
    CcWay way = {.ops = {(uint8_t)up, (uint8_t)down}, .jump = jump};
    if (number != 0) way = (CcWay){.clobbers = 1 << place, .jump = jump};
    for (int i = 0; i < number || i < -number; i++) way.ops[i] = (uint8_t)(number > 0 ? down : up);
    way.wants[place] = name;
    cc_consider(generator, &choice->best, way);
  }
}

// The ways to jump if `low` < `high`, or with `is_opposite`, unless so.
static void consider_less(Choice *choice, CcValue low, CcValue high, bool is_signed,
                          bool is_opposite) {
  int less = is_signed ? SYN_OP_JG : SYN_OP_JC;
  if (is_opposite) less = cc_opposite_jump(less);
  int not_less = cc_opposite_jump(less), least = is_signed ? 0x80 : 0;
  consider_comparing(choice, is_signed ? high : low, is_signed ? low : high, less);
  // With a number, the operands can change sides: x < 5 is not 4 < x.
  CcValue new_low = high, new_high = low;
  if (high.kind == CC_NUMBER && high.number != least) {
    new_low = cc_plus(high, -1);
  } else if (low.kind == CC_NUMBER && low.number != (least ^ 0xFF)) {
    new_high = cc_plus(low, 1);
  } else {
    return;
  }
  consider_comparing(choice, is_signed ? new_high : new_low, is_signed ? new_low : new_high,
                     not_less);
  // Doubling puts the top bit in the carry.
  int middle = least ^ 0x80;
  bool is_below = cc_is_number(high, middle);
  if (!is_below && !cc_is_number(low, middle - 1)) return;
  int name = cc_name_in(choice->generator, is_below ? low : high);
  int jump = (is_below == is_signed) != is_opposite ? SYN_OP_JC : SYN_OP_JNC;
  cc_consider(choice->generator, &choice->best,
              (CcWay){{name, name}, 1 << CC_A, {SYN_OP_ADD_AB}, .jump = jump});
}

static CcWay compare(CcGenerator *generator, const CcInstruction *branch, CcLanding *landing) {
  Choice choice = {.generator = generator, .landing = landing};
  CcValue a = branch->a, b = branch->b;
  if (branch->op <= CC_IF_NE) {
    int jump = branch->op == CC_IF_EQ ? SYN_OP_JZ : SYN_OP_JNZ;
    if (b.kind == CC_NUMBER) {
      consider_counting(&choice, cc_name_in(generator, a), cc_signed(b.number), jump);
    }
    consider_comparing(&choice, a, b, jump);
    consider_comparing(&choice, b, a, jump);
  } else {
    // LT, GE, GT and LE, twice over.
    int which = (int)(branch->op - CC_IF_LT);
    consider_less(&choice, which & 2 ? b : a, which & 2 ? a : b, which & 4, which & 1);
  }
  const CcWay *way = &choice.best;
  cc_follow(generator, way);
  CcPicture *now = &generator->now;
  if (way->ops[0] == SYN_OP_CMP_AB) {
    now->compared[0] = way->wants[CC_A];
    now->compared[1] = way->wants[CC_B];
  } else if (way->ops[0] && !way->clobbers) {
    now->tested = now->holds[way->wants[CC_A] ? CC_A : CC_D];
  }
  return choice.best;
}

static CcWay add_or_subtract(CcGenerator *generator, const CcInstruction *branch) {
  int which = (int)(branch->op - CC_ADD_IF_CARRY);
  CcWay way = {{cc_name_in(generator, branch->a), cc_name_in(generator, branch->b)},
               1 << CC_A,
               {which & 2 ? SYN_OP_SUB_AB : SYN_OP_ADD_AB},
               .jump = which & 1 ? SYN_OP_JNC : SYN_OP_JC};
  cc_follow(generator, &way);
  cc_assign(generator, branch->result, 1 << CC_A, (CcValue){0});
  return way;
}

// On the path where a equals a constant, a register that holds the one holds the other.
static void learn_equality(CcGenerator *generator, const CcInstruction *branch) {
  if (!cc_is_constant(branch->b) || cc_holders(generator, cc_name_in(generator, branch->b))) return;
  int registers = cc_holders(generator, cc_name_in(generator, branch->a));
  for (int i = 0; i < CC_REGISTER_COUNT; i++) {
    if (registers >> i & 1) cc_add(&generator->now.holds[i], cc_name_in(generator, branch->b));
  }
}

static void generate_branch(CcGenerator *generator, const CcInstruction *branch) {
  int label = number_of(generator, branch->target);
  CcLanding *landing = &generator->landings[label];
  CcWay way = cc_is_comparison(branch->op) ? compare(generator, branch, landing)
                                           : add_or_subtract(generator, branch);
  if (blocks_way_home(generator, &way, landing)) {
    int past = generator->label_count++;
    CcPicture not_taken = generator->now;
    put_jump(generator, cc_opposite_jump(way.jump), past);
    leave_for(generator, landing);
    put_jump(generator, SYN_OP_JMP, label);
    put_jump(generator, CC_M_LABEL, past);
    generator->now = not_taken;
    return;
  }
  CcGoal goal = {.keeps_flags = true, .keep = generator->live};
  for (int i = CC_A; i <= CC_B && way.jump >= SYN_OP_JG; i++) goal.wants[i] = way.wants[i];
  go_home(generator, landing, goal);
  put_jump(generator, way.jump, label);
  if (branch->op == CC_IF_EQ) {
    CcPicture not_taken = generator->now;
    learn_equality(generator, branch);
    arrive(landing, &generator->now);
    generator->now = not_taken;
    return;
  }
  arrive(landing, &generator->now);
  if (branch->op == CC_IF_NE) learn_equality(generator, branch);
}

void cc_generate_flow(CcGenerator *generator, const CcInstruction *instruction) {
  if (instruction->op == CC_LABEL) {
    generate_label(generator, instruction);
  } else if (instruction->op == CC_JUMP) {
    int label = number_of(generator, instruction->target);
    leave_for(generator, &generator->landings[label]);
    put_jump(generator, SYN_OP_JMP, label);
    generator->now.is_reached = false;
  } else {
    generate_branch(generator, instruction);
  }
}
