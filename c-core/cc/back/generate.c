// Goes through a function, and writes copies, memory and bus accesses, calls and returns.
#include <limits.h>

#include "cc/back/generator.h"

enum { IN_A = 1 << CC_A, IN_B = 1 << CC_B };

static void prepare(CcGenerator *generator, int a, int b, int d, int clobbers) {
  cc_arrange(generator,
             &(CcGoal){.wants = {a, b, d}, .clobbers = clobbers, .keep = &generator->needed});
  cc_forget_registers(generator, clobbers);
}

static void take_result(CcGenerator *generator, const CcInstruction *instruction, int registers) {
  cc_assign(generator, instruction->result, registers, (CcValue){0});
  if (instruction->op == CC_BUS_READ) generator->now.tested = generator->now.holds[CC_A];
  cc_settle(generator, instruction->result, 0);
}

static void generate_copy(CcGenerator *generator, const CcInstruction *copy) {
  int source = cc_name_in(generator, copy->a);
  if (!cc_holders(generator, source)) prepare(generator, source, 0, 0, 0);
  bool is_tested = cc_has(&generator->now.tested, source);
  cc_assign(generator, copy->result, cc_holders(generator, source), copy->a);
  if (is_tested) cc_add(&generator->now.tested, cc_name_in(generator, copy->result));
  cc_settle(generator, copy->result, 0);
}

static void generate_access(CcGenerator *generator, const CcInstruction *access) {
  bool is_load = access->op == CC_LOAD;
  bool is_direct = cc_is_constant(access->a) && !access->c.kind;
  int pointer = is_direct ? 0 : cc_name_in(generator, access->a);
  prepare(generator, cc_name_in(generator, access->b), pointer, 0, is_load ? IN_A : 0);
  CcMachineInstruction made = {.op = is_load ? SYN_OP_LOAD_IND : SYN_OP_STORE_IND,
                               .value = access->c,
                               .offset = access->offset,
                               .frame = access->target};
  if (is_direct) {
    made = (CcMachineInstruction){.op = is_load ? SYN_OP_LOAD_A : SYN_OP_STORE_A,
                                  .value = cc_plus(access->a, access->offset)};
  }
  cc_put(generator, made);
  if (!is_load) {
    cc_forget_memory(generator);
    return;
  }
  // Fetching a saved variable gives it no new value, so the debugger is not told.
  SynBuffer *out = generator->out;
  if (access->target) generator->out = NULL;
  cc_assign(generator, access->result, IN_A, (CcValue){0});
  generator->out = out;
  cc_settle(generator, access->result, 0);
}

static void generate_bus(CcGenerator *generator, const CcInstruction *access) {
  bool is_read = access->op == CC_BUS_READ;
  CcMachineInstruction made = {.op = is_read ? SYN_OP_UNIT_MEM_READ : SYN_OP_UNIT_MEM_WRITE,
                               .unit = access->target << SYN_UNIT_KIND_SHIFT,
                               .value = cc_number(access->offset)};
  int index = 0, address = 0;
  if (access->a.kind == CC_NUMBER) {
    made.unit |= access->a.number & SYN_UNIT_INDEX_MASK;
  } else {
    made.unit |= SYN_UNIT_ADDS_D;
    index = cc_name_in(generator, access->a);
  }
  if (cc_is_constant(access->b)) {
    made.value = cc_plus(access->b, access->offset);
  } else {
    made.unit |= SYN_UNIT_ADDS_B;
    address = cc_name_in(generator, access->b);
  }
  prepare(generator, cc_name_in(generator, access->c), address, index, is_read ? IN_A : 0);
  cc_put(generator, made);
  if (cc_changes_memory(access)) cc_forget_memory(generator);
  if (!is_read) return;
  cc_forget_flags(generator);
  take_result(generator, access, IN_A);
}

static void generate_call(CcGenerator *generator, const CcInstruction *call, int callee) {
  const CcFunctionInfo *info = &generator->back->functions[callee];
  int wants[CC_REGISTER_COUNT] = {0};
  for (int i = info->parameter_count; i-- > 0;) {
    int name = cc_name_in(generator, cc_argument(call, i));
    int place = cc_argument_register(info, i);
    if (place < CC_REGISTER_COUNT) {
      wants[place] = name;
      continue;
    }
    CcSet keep = generator->needed;
    for (int k = 0; k < i; k++) cc_add(&keep, cc_name_in(generator, cc_argument(call, k)));
    cc_arrange(generator, &(CcGoal){.wants = {name}, .keep = &keep});
    cc_put(generator, (CcMachineInstruction){.op = SYN_OP_STORE_A,
                                             .value = cc_value_of(info->parameters[i]),
                                             .is_argument = true});
  }
  prepare(generator, wants[CC_A], wants[CC_B], wants[CC_D], info->changes);
  cc_put(generator, (CcMachineInstruction){.op = info->is_leaf ? SYN_OP_CALL : CC_M_FAR_CALL,
                                           .callee = callee});
  cc_forget_flags(generator);
  if (call->op == CC_CALL) cc_forget_memory(generator);
  take_result(generator, call, IN_A);
}

// For a function that is no leaf, b is its way back.
static void generate_return(CcGenerator *generator, const CcInstruction *instruction) {
  int result = cc_name_in(generator, instruction->a);
  int way_back = cc_name_in(generator, instruction->b);
  CcWay best = {0};
  for (int place = result ? CC_B : CC_A; way_back && place < CC_REGISTER_COUNT; place++) {
    CcWay way = {{result}, .jump = place};
    way.wants[place] = way_back;
    cc_consider(generator, &best, way);
  }
  if (!way_back) best.wants[CC_A] = result;
  cc_follow(generator, &best);
  int op = way_back ? SYN_OP_JMP_IND : SYN_OP_RET;
  if (generator->function == generator->back->program->main) op = CC_M_EXIT;
  cc_put(generator, (CcMachineInstruction){.op = op, .offset = best.jump});
  generator->now.is_reached = false;
}

static void generate_verbatim(CcGenerator *generator, const CcInstruction *instruction) {
  if (instruction->op == CC_ASM || cc_is_way_in(generator->back, instruction)) {
    if (generator->now.is_reached) prepare(generator, 0, 0, 0, CC_ALL_REGISTERS);
    generator->now = (CcPicture){.is_reached = true};
  }
  cc_put(generator, (CcMachineInstruction){
                        .op = instruction->op == CC_ASM ? CC_M_ASM : CC_M_TEMPLATE,
                        .value = cc_number(instruction->target),
                        .text = instruction->text,
                        .named = instruction->arguments,
                        .named_count = instruction->argument_count,
                    });
}

// The move that follows also ends the template, whatever comes next.
static void generate_search(CcGenerator *generator, const CcInstruction *search) {
  prepare(generator, 0, 0, 0, IN_A | IN_B);
  cc_put(generator,
         (CcMachineInstruction){.op = SYN_OP_SEARCH_F, .value = cc_number(search->target)});
  cc_put_op(generator, SYN_OP_MOV_BA);
  take_result(generator, search, IN_A | IN_B);
}

static void generate(CcGenerator *generator, const CcInstruction *instruction) {
  int callee = cc_callee(generator->back, instruction);
  if (callee) {
    generate_call(generator, instruction, callee);
    return;
  }
  switch (instruction->op) {
    case CC_COPY: generate_copy(generator, instruction); break;
    case CC_ADD:
    case CC_SUB:
    case CC_MUL:
    case CC_XOR: cc_generate_arithmetic(generator, instruction); break;
    case CC_LOAD:
    case CC_STORE: generate_access(generator, instruction); break;
    case CC_BUS_READ:
    case CC_BUS_WRITE: generate_bus(generator, instruction); break;
    case CC_RETURN: generate_return(generator, instruction); break;
    case CC_ASM:
    case CC_TEMPLATE: generate_verbatim(generator, instruction); break;
    case CC_SEARCH: generate_search(generator, instruction); break;
    default: cc_generate_flow(generator, instruction); break;
  }
}

static void receive_arguments(CcGenerator *generator) {
  const CcFunctionInfo *info = &generator->back->functions[generator->function];
  CcValue arrived[CC_REGISTER_COUNT] = {0};
  if (info->way_back) arrived[CC_A] = cc_value_of(info->way_back);
  for (int i = 0; i < info->parameter_count; i++) {
    int place = cc_argument_register(info, i);
    if (place < CC_REGISTER_COUNT) arrived[place] = cc_value_of(info->parameters[i]);
  }
  CcSet store = {0};
  for (int i = 0; i < CC_REGISTER_COUNT; i++) {
    cc_assign(generator, arrived[i], 1 << i, (CcValue){0});
    int name = cc_name_in(generator, arrived[i]);
    bool is_due = generator->homes[name] == CC_HOME_MEMORY && cc_has(generator->live, name);
    if (is_due || cc_has(&generator->liveness->in_memory, name)) cc_add(&store, name);
  }
  cc_arrange(generator, &(CcGoal){.keep = generator->live, .store = &store});
}

int cc_generate_function(CcGenerator *generator, int checkpoint, int limit) {
  CcCode code = generator->code;
  generator->size = 0;
  generator->label_count = generator->landing_count;
  for (int i = 0; i < generator->landing_count; i++)
    generator->landings[i].agreed.is_reached = false;
  generator->now = (CcPicture){.is_reached = true};
  generator->live = &generator->liveness->at_entry;
  generator->site =
      (CcSite){cc_function(generator->back->program, generator->function)->origin, 0, 0};
  receive_arguments(generator);
  int i = 0;
  for (; i < code.count && (i > checkpoint || generator->size < limit); i++) {
    generator->sizes[i] = generator->size;
    const CcInstruction *instruction = &code.at[i];
    if (instruction->op == CC_NOTE && generator->out) {
      cc_put(generator,
             (CcMachineInstruction){
                 .op = CC_M_BIND, .value = instruction->result, .given = instruction->a});
    }
    if (instruction->op >= CC_NOTE) continue;
    if (!generator->now.is_reached && instruction->op != CC_LABEL &&
        instruction->op != CC_TEMPLATE && !cc_is_way_in(generator->back, instruction)) {
      continue;
    }
    // Moves that lead into a label belong to what came before.
    if (instruction->op != CC_LABEL) generator->site = instruction->site;
    generator->live = &generator->liveness->after[i];
    generator->needed = *generator->live;
    cc_remove(&generator->needed, cc_name_in(generator, instruction->result));
    generate(generator, instruction);
  }
  cc_spend(generator->back, i);
  generator->sizes[i] = generator->size;
  return i < code.count ? INT_MAX : generator->size;
}
