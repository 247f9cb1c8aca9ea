#include "random_ir.h"

#include "synthetica/units.h"
#include "util/random.h"

enum { MOST_FUNCTIONS = 4, MOST_PARAMETERS = 5, MOST_VARIABLES = 1024, ARRAY_SIZE = 4 };

typedef struct {
  CcProgram *program;
  uint64_t state;                        // of the random numbers
  int function_count;                    // main is the last
  int parameter_counts[MOST_FUNCTIONS];  // by function, from 0
  bool takes_pointer[MOST_FUNCTIONS];    // as its first parameter
  int current;                           // the function being written
  int scalars[16], scalar_count;         // those that it can name, globals first
  int arrays[2], array_count;            // likewise
  CcValue pointer;                       // its pointer parameter, if any
  int fuel;                              // a global that bounds recursion, or 0
  int way_out;                           // a label at the end of the function
  int heavy;                             // the one operator with a routine that this program has
} Maker;

static int below(Maker *maker, int limit) {
  return (int)syn_random_below(&maker->state, (uint32_t)limit);
}

static CcValue any_number(Maker *maker) {
  static const uint8_t edges[] = {0, 0, 1, 1, 2, 3, 4, 7, 8, 16, 127, 128, 129, 240, 254, 255};
  return cc_number(below(maker, 5) ? edges[below(maker, sizeof edges)] : below(maker, 256));
}

static CcValue any_scalar(Maker *maker) {
  return cc_value_of(maker->scalars[below(maker, maker->scalar_count)]);
}

static CcValue emit_for_result(Maker *maker, CcInstruction instruction) {
  instruction.result = cc_new_temporary(maker->program);
  cc_emit(maker->program, instruction);
  return instruction.result;
}

static CcValue read_bus(Maker *maker, CcValue unit, CcValue address) {
  return emit_for_result(
      maker, (CcInstruction){.op = CC_BUS_READ, .a = unit, .b = address, .target = SYN_HULL});
}

// An element's index may be negative, from a place further into the array.
static CcValue any_pointer(Maker *maker) {
  CcProgram *program = maker->program;
  if (maker->pointer.kind && below(maker, 2)) return maker->pointer;
  if (below(maker, 4) == 0) return cc_address_of(any_scalar(maker).id, 0);
  int array = maker->arrays[below(maker, maker->array_count)];
  if (below(maker, 3) == 0) return cc_address_of(array, below(maker, ARRAY_SIZE));
  CcValue index = cc_emit_operation(program, CC_MOD, any_scalar(maker), cc_number(ARRAY_SIZE));
  int shift = below(maker, 2) ? 0 : below(maker, 5) - 2;
  index = cc_emit_operation(program, CC_SUB, index, cc_number(shift));
  return cc_emit_operation(program, CC_ADD, cc_address_of(array, shift), index);
}

static CcValue expression(Maker *maker, int depth);

static CcValue call(Maker *maker, int callee) {
  CcValue arguments[MOST_PARAMETERS];
  for (int i = 0; i < maker->parameter_counts[callee]; i++) {
    bool is_pointer = i == 0 && maker->takes_pointer[callee];
    arguments[i] = is_pointer ? any_pointer(maker) : expression(maker, below(maker, 4) == 0);
  }
  return emit_for_result(maker, (CcInstruction){.op = CC_CALL,
                                                .target = callee + 1,
                                                .arguments = arguments,
                                                .argument_count = maker->parameter_counts[callee]});
}

static CcValue expression(Maker *maker, int depth) {
  int choice = below(maker, depth > 0 ? 12 : 4);
  if (choice == 0) return any_number(maker);
  if (choice < 4) return any_scalar(maker);
  if (choice == 4) return read_bus(maker, cc_number(0), cc_number(1));
  if (choice == 5) {
    return emit_for_result(maker, (CcInstruction){.op = CC_LOAD, .a = any_pointer(maker)});
  }
  if (choice < 8 && maker->current > 0) return call(maker, below(maker, maker->current));
  CcValue a = expression(maker, depth - 1), b = expression(maker, depth - 1);
  CcOp op = (CcOp)(below(maker, 4) ? CC_ADD + below(maker, 4) : maker->heavy);
  return cc_emit_operation(maker->program, op, a, b);
}

static void branch(Maker *maker, int label) {
  CcValue a = expression(maker, below(maker, 2));
  CcValue b = below(maker, 2) ? any_number(maker) : expression(maker, 0);
  cc_emit_branch(maker->program, (CcOp)(CC_IF_EQ + below(maker, 10)), a, b, label);
}

static int add_variable(Maker *maker, CcStorage storage, int size) {
  CcVariable variable = {.name = "v", .storage = storage, .size = size};
  if (storage != CC_GLOBAL) variable.function = maker->current + 1;
  if (storage == CC_GLOBAL && below(maker, 2)) {
    CcValue *initial = cc_allocate(&maker->program->arena, sizeof *initial * (size_t)size);
    for (int i = 0; initial && i < size; i++) initial[i] = any_number(maker);
    variable.initial = initial;
  }
  return cc_add_variable(maker->program, variable);
}

static void statements(Maker *maker, int depth, int count);

static void loop(Maker *maker, int depth) {
  CcProgram *program = maker->program;
  int top = cc_new_label(program), end = cc_new_label(program);
  CcValue i = cc_value_of(add_variable(maker, CC_LOCAL, 1));
  cc_emit_copy(program, i, cc_number(0));
  cc_emit_label(program, top);
  CcOp test = (CcOp[]){CC_IF_EQ, CC_IF_GE, CC_IF_GT_SIGNED}[below(maker, 3)];
  cc_emit_branch(program, test, i, cc_number(below(maker, 4)), end);
  if (below(maker, 2)) cc_emit_copy(program, any_scalar(maker), i);
  statements(maker, depth - 1, 1 + below(maker, 2));
  if (below(maker, 4) == 0) branch(maker, end);
  cc_emit_copy(program, i, cc_emit_operation(program, CC_ADD, i, cc_number(1)));
  cc_emit_jump(program, top);
  cc_emit_label(program, end);
}

static void choice(Maker *maker, int depth) {
  CcProgram *program = maker->program;
  int other = cc_new_label(program), end = cc_new_label(program);
  do branch(maker, other);
  while (below(maker, 4) == 0);
  statements(maker, depth - 1, 1);
  if (below(maker, 6) == 0)
    cc_emit(program, (CcInstruction){.op = CC_RETURN, .a = any_scalar(maker)});
  cc_emit_jump(program, below(maker, 6) ? end : maker->way_out);
  cc_emit_label(program, other);
  statements(maker, depth - 1, below(maker, 2));
  cc_emit_label(program, end);
}

static void recurse(Maker *maker) {
  CcProgram *program = maker->program;
  CcValue fuel = cc_value_of(maker->fuel);
  int end = cc_new_label(program);
  cc_emit_branch(program, CC_IF_GE, fuel, cc_number(3), end);
  cc_emit_copy(program, fuel, cc_emit_operation(program, CC_ADD, fuel, cc_number(1)));
  CcValue result =
      call(maker, below(maker, 3) ? maker->current : below(maker, maker->function_count - 1));
  cc_emit_copy(program, any_scalar(maker), result);
  cc_emit_label(program, end);
}

static void write_bus(Maker *maker) {
  CcInstruction write = {.op = CC_BUS_WRITE, .target = SYN_ASSEMBLER};
  write.a = below(maker, 4) ? cc_number(1) : expression(maker, 0);
  write.b = below(maker, 4) ? cc_number(0x11) : expression(maker, 1);
  write.c = expression(maker, 1);
  cc_emit(maker->program, write);
}

static void statements(Maker *maker, int depth, int count) {
  for (int i = 0; i < count; i++) {
    cc_begin_statement(maker->program, (CcOrigin){0});
    int kind = below(maker, depth > 0 ? 12 : 7);
    if (kind < 4) {
      CcValue value = expression(maker, below(maker, 3));
      cc_emit_copy(maker->program, any_scalar(maker), value);
    } else if (kind < 6) {
      write_bus(maker);
    } else if (kind == 6) {
      CcValue value = expression(maker, 1);
      cc_emit(maker->program, (CcInstruction){.op = CC_STORE, .a = any_pointer(maker), .b = value});
    } else if (kind < 9 && maker->fuel && maker->current < maker->function_count - 1) {
      recurse(maker);
    } else if (kind < 10) {
      choice(maker, depth);
    } else {
      loop(maker, depth);
    }
  }
}

static void declare_locals(Maker *maker) {
  CcProgram *program = maker->program;
  maker->pointer = (CcValue){0};
  for (int i = 0; i < maker->parameter_counts[maker->current]; i++) {
    int parameter = add_variable(maker, CC_PARAMETER, 1);
    if (i == 0 && maker->takes_pointer[maker->current]) {
      maker->pointer = cc_value_of(parameter);
    } else {
      maker->scalars[maker->scalar_count++] = parameter;
    }
  }
  for (int left = 1 + below(maker, 3); left > 0; left--) {
    CcValue value =
        below(maker, 2) ? any_number(maker) : read_bus(maker, cc_number(0), cc_number(0));
    int local = maker->scalars[maker->scalar_count++] = add_variable(maker, CC_LOCAL, 1);
    cc_emit_copy(program, cc_value_of(local), value);
  }
  if (below(maker, 4)) return;
  int array = maker->arrays[maker->array_count++] = add_variable(maker, CC_LOCAL, ARRAY_SIZE);
  for (int i = 0; i < ARRAY_SIZE; i++) {
    cc_emit(program,
            (CcInstruction){.op = CC_STORE, .a = cc_address_of(array, i), .b = any_scalar(maker)});
  }
}

void random_ir(CcProgram *program, uint32_t seed) {
  Maker maker = {.program = program, .state = seed};
  program->pragmas.memory = (int[]){256, 256, 255, 231, 200}[below(&maker, 5)];
  program->files[CC_FILE_PROGRAM].text = "";
  maker.function_count = 1 + below(&maker, MOST_FUNCTIONS);
  maker.heavy = CC_AND + below(&maker, CC_MOD_SIGNED - CC_AND + 1);
  if (below(&maker, 3) == 0) {
    maker.fuel =
        cc_add_variable(program, (CcVariable){.name = "fuel", .storage = CC_GLOBAL, .size = 1});
  }
  maker.scalars[0] = add_variable(&maker, CC_GLOBAL, 1);
  maker.arrays[0] = add_variable(&maker, CC_GLOBAL, ARRAY_SIZE);
  for (int i = 0; i < maker.function_count; i++) {
    program->main = cc_add_function(program, "f", (CcOrigin){0});
    if (i == maker.function_count - 1) break;
    maker.parameter_counts[i] =
        below(&maker, 2) ? below(&maker, 3) : below(&maker, MOST_PARAMETERS + 1);
    maker.takes_pointer[i] = below(&maker, 4) == 0;
  }
  for (; maker.current < maker.function_count; maker.current++) {
    cc_begin_function(program, maker.current + 1);
    maker.scalar_count = maker.array_count = 1;
    maker.way_out = cc_new_label(program);
    declare_locals(&maker);
    statements(&maker, 2, 1 + below(&maker, 3));
    if (maker.current > 0 && below(&maker, 2)) {
      CcValue result = call(&maker, maker.current - 1);
      cc_emit_copy(program, any_scalar(&maker), result);
    }
    cc_emit_label(program, maker.way_out);
    CcValue a = any_scalar(&maker), b = expression(&maker, 1);
    cc_emit(program,
            (CcInstruction){.op = CC_RETURN, .a = cc_emit_operation(program, CC_XOR, a, b)});
  }
}

uint8_t behaviour_note(Behaviour *behaviour, int kind, int index, int address, int value) {
  uint32_t access =
      (uint32_t)(kind << 24 | (index & SYN_UNIT_INDEX_MASK) << 16 | address << 8 | value);
  behaviour->bus = (behaviour->bus ^ access) * 2654435761u + 12345;
  uint8_t noise = (uint8_t)(behaviour->bus >> 20);
  return behaviour->bus >> 31 ? noise : (uint8_t)(noise % 4 - 1);
}

typedef struct {
  const CcProgram *program;
  Behaviour *behaviour;
  uint8_t memory[256];              // for the variables that have names
  uint8_t globals[MOST_VARIABLES];  // by variable: its address
  int used;                         // bytes of `memory`
  int steps;                        // left
} Interpreter;

// By variable: the value of a temporary, or the address of any other.
typedef uint8_t Activation[MOST_VARIABLES];

static uint8_t *byte_of(Interpreter *run, uint8_t *own, CcValue value) {
  CcStorage storage = cc_variable(run->program, value.id)->storage;
  if (storage == CC_TEMPORARY) return &own[value.id];
  return &run->memory[(uint8_t)((storage == CC_GLOBAL ? run->globals : own)[value.id] +
                                value.number)];
}

static uint8_t value_of(Interpreter *run, uint8_t *own, CcValue value) {
  if (value.kind == CC_ADDRESS) return (uint8_t)(byte_of(run, own, value) - run->memory);
  return value.kind == CC_VARIABLE ? *byte_of(run, own, value) : value.number;
}

static void allocate(Interpreter *run, uint8_t *own, int function, const uint8_t *arguments) {
  for (int id = 1; id < (int)SYN_COUNT(&run->program->variables, CcVariable); id++) {
    const CcVariable *variable = cc_variable(run->program, id);
    if (variable->function != function || variable->storage == CC_TEMPORARY) continue;
    if (run->used + variable->size > 256) run->steps = 0;
    if (run->steps <= 0) return;
    own[id] = (uint8_t)run->used;
    if (variable->storage == CC_PARAMETER && arguments) run->memory[run->used] = *arguments++;
    for (int i = 0; variable->initial && i < variable->size; i++) {
      run->memory[run->used + i] = variable->initial[i].number;
    }
    run->used += variable->size;
  }
}

static uint8_t interpret(Interpreter *run, int function, const uint8_t *arguments) {
  const CcInstruction *code = SYN_ITEMS(&cc_function(run->program, function)->code, CcInstruction);
  Activation own = {0};
  int used = run->used;
  allocate(run, own, function, arguments);
  for (const CcInstruction *at = code; run->steps-- > 0; at++) {
    uint8_t a = value_of(run, own, at->a), b = value_of(run, own, at->b);
    uint8_t result = cc_evaluate(at->op, a, b), passed[MOST_PARAMETERS] = {0};
    for (int i = 0; i < at->argument_count; i++) passed[i] = value_of(run, own, at->arguments[i]);
    if (at->op == CC_RETURN) {
      run->used = used;
      return a;
    }
    if (at->op == CC_CALL) result = interpret(run, at->target, passed);
    if (at->op == CC_LOAD) result = run->memory[a];
    if (at->op == CC_STORE) run->memory[a] = b;
    if (at->op == CC_BUS_READ || at->op == CC_BUS_WRITE) {
      result = behaviour_note(run->behaviour, at->target, a, b, value_of(run, own, at->c));
    }
    if (at->result.kind) *byte_of(run, own, at->result) = result;
    if (at->op == CC_JUMP || (at->op >= CC_IF_EQ && at->op <= CC_IF_LE_SIGNED && result)) {
      int label = at->target;
      for (at = code; at->op != CC_LABEL || at->target != label;) at++;
    }
  }
  return 0;
}

bool interpret_ir(const CcProgram *program, Behaviour *behaviour) {
  if (SYN_COUNT(&program->variables, CcVariable) > MOST_VARIABLES) return false;
  Interpreter run = {.program = program, .behaviour = behaviour, .steps = 3000};
  allocate(&run, run.globals, 0, NULL);
  behaviour->result = interpret(&run, program->main, NULL);
  return run.steps > 0;
}
