// Keeps the generator's picture true as instructions are written.
#include "cc/back/generator.h"

int cc_registers_changed(const CcBackend *back, const CcMachineInstruction *instruction) {
  if (instruction->callee) return back->functions[instruction->callee].changes;
  switch (instruction->op) {
    case SYN_OP_XCHG: return 1 << CC_A | 1 << CC_B;
    case SYN_OP_MOV_AB:
    case SYN_OP_SEARCH_F: return 1 << CC_B;
    case SYN_OP_MOV_AD:
    case SYN_OP_INC_D:
    case SYN_OP_DEC_D: return 1 << CC_D;
    case SYN_OP_MOV_BA:
    case SYN_OP_MOV_DA:
    case SYN_OP_INC_A:
    case SYN_OP_DEC_A:
    case SYN_OP_ADD_AB:
    case SYN_OP_SUB_AB:
    case SYN_OP_XOR_AB:
    case SYN_OP_MUL_AB:
    case SYN_OP_LOAD_A:
    case SYN_OP_LOAD_IND:
    case SYN_OP_LOAD_IMM:
    case SYN_OP_UNIT_MEM_READ: return 1 << CC_A;
    case CC_M_ASM: return CC_ALL_REGISTERS;
    default: return 0;
  }
}

void cc_put(CcGenerator *generator, CcMachineInstruction instruction) {
  generator->size += cc_size_of(instruction.op);
  if (!generator->out) return;
  instruction.size = cc_size_of(instruction.op);
  instruction.site = generator->site;
  SYN_PUSH(generator->out, instruction);
}

void cc_put_op(CcGenerator *generator, int op) {
  cc_put(generator, (CcMachineInstruction){.op = op});
}

int cc_holders(const CcGenerator *generator, int name) {
  int registers = 0;
  for (int i = 0; i < CC_REGISTER_COUNT; i++) {
    registers |= cc_has(&generator->now.holds[i], name) << i;
  }
  return registers;
}

void cc_forget_flags(CcGenerator *generator) {
  generator->now.tested = (CcSet){0};
  generator->now.compared[0] = generator->now.compared[1] = 0;
}

void cc_forget_registers(CcGenerator *generator, int registers) {
  for (int i = 0; i < CC_REGISTER_COUNT; i++) {
    if (registers >> i & 1) generator->now.holds[i] = (CcSet){0};
  }
}

void cc_forget_memory(CcGenerator *generator) {
  CcPicture *now = &generator->now;
  CcSet lost = generator->liveness->in_memory;
  int function = generator->function, pointer = generator->back->stack_pointer;
  // No pointer reaches the stack pointer, and a call leaves it as it was.
  if (generator->back->functions[function].is_recursive) {
    cc_remove(&lost, cc_name_in(generator, cc_value_of(pointer)));
  }
  for (int i = 0; i < CC_REGISTER_COUNT; i++) cc_remove_all(&now->holds[i], &lost);
  cc_remove_all(&now->tested, &lost);
  if (cc_has(&lost, now->compared[0]) || cc_has(&lost, now->compared[1])) now->compared[0] = 0;
}

void cc_assign(CcGenerator *generator, CcValue variable, int registers, CcValue given) {
  CcPicture *now = &generator->now;
  int name = cc_name_in(generator, variable);
  if (!name) return;
  for (int i = CC_REGISTER_COUNT; i-- > 0;) {
    cc_remove(&now->holds[i], name);
    if (registers >> i & 1) cc_add(&now->holds[i], name);
  }
  cc_add(&now->unsaved, name);
  cc_remove(&now->tested, name);
  if (now->compared[0] == name || now->compared[1] == name) now->compared[0] = 0;
  if (!generator->out || cc_has(&generator->liveness->in_memory, name)) return;
  cc_put(generator, (CcMachineInstruction){
                        .op = CC_M_BIND, .value = variable, .offset = registers, .given = given});
}

void cc_settle(CcGenerator *generator, CcValue variable, int frame) {
  int name = cc_name_in(generator, variable);
  bool is_due = generator->homes[name] == CC_HOME_MEMORY && cc_has(generator->live, name);
  if (!is_due && !cc_has(&generator->liveness->in_memory, name)) return;
  CcSet store = {0};
  cc_add(&store, name);
  size_t first = generator->out ? SYN_COUNT(generator->out, CcMachineInstruction) : 0;
  cc_arrange(generator, &(CcGoal){.keep = generator->live, .store = &store});
  if (!generator->out) return;
  for (size_t i = first; i < SYN_COUNT(generator->out, CcMachineInstruction); i++) {
    CcMachineInstruction *made = &SYN_ITEMS(generator->out, CcMachineInstruction)[i];
    if (made->op == SYN_OP_STORE_A && cc_same(made->value, variable)) made->frame = frame;
  }
}

static CcGoal goal_of(const CcGenerator *generator, const CcWay *way) {
  return (CcGoal){.wants = {way->wants[CC_A], way->wants[CC_B], way->wants[CC_D]},
                  .clobbers = way->clobbers,
                  .keep = &generator->needed};
}

void cc_consider(CcGenerator *generator, CcWay *best, CcWay way) {
  // One more, so that no way is free and {0} can mean none.
  way.price += 1;
  for (int i = 0; way.ops[i]; i++) way.price += 2 * cc_size_of(way.ops[i]);
  if (best->price && way.price >= best->price) return;
  CcGoal goal = goal_of(generator, &way);
  way.price += cc_price(generator, &goal);
  if (!best->price || way.price < best->price) *best = way;
}

void cc_follow(CcGenerator *generator, const CcWay *way) {
  CcGoal goal = goal_of(generator, way);
  cc_arrange(generator, &goal);
  for (int i = 0; way->ops[i]; i++) cc_put_op(generator, way->ops[i]);
  if (way->ops[0]) cc_forget_flags(generator);
  cc_forget_registers(generator, way->clobbers);
}
