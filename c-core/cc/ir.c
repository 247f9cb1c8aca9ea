#include "cc/ir.h"

#include <string.h>

bool cc_program_init(CcProgram *program) {
  *program = (CcProgram){.pragmas = {-1, -1, -1, -1, -1, -1}};
  program->failed = !syn_buffer_extend(&program->variables, sizeof(CcVariable)) ||
                    !syn_buffer_extend(&program->functions, sizeof(CcFunction)) ||
                    !syn_buffer_extend(&program->scopes, sizeof(CcScope)) ||
                    !syn_buffer_extend(&program->types, sizeof(CcShownType)) ||
                    !syn_buffer_extend(&program->inlined_calls, sizeof(CcInlinedCall));
  return !program->failed;
}

void cc_program_free(CcProgram *program) {
  for (size_t i = 0; i < SYN_COUNT(&program->functions, CcFunction); i++) {
    syn_buffer_free(&cc_function(program, (int)i)->code);
  }
  syn_buffer_free(&program->variables);
  syn_buffer_free(&program->functions);
  syn_buffer_free(&program->scopes);
  syn_buffer_free(&program->types);
  syn_buffer_free(&program->inlined_calls);
  cc_arena_free(&program->arena);
}

static bool has_room(CcProgram *program, size_t count) {
  if (count >= CC_MAX_IR_ITEMS) program->too_large = true;
  return count < CC_MAX_IR_ITEMS;
}

static int add(CcProgram *program, SynBuffer *table, const void *item, size_t size) {
  size_t id = table->length / size;
  if (!has_room(program, id)) return 0;
  syn_buffer_append(table, item, size);
  program->failed |= table->failed;
  return table->failed ? 0 : (int)id;
}

int cc_add_variable(CcProgram *program, CcVariable variable) {
  return add(program, &program->variables, &variable, sizeof variable);
}

int cc_add_function(CcProgram *program, const char *name, CcOrigin origin) {
  CcFunction function = {.name = name, .origin = origin};
  return add(program, &program->functions, &function, sizeof function);
}

int cc_add_scope(CcProgram *program, int parent, CcOrigin origin) {
  CcScope scope = {parent, origin};
  return add(program, &program->scopes, &scope, sizeof scope);
}

int cc_add_type(CcProgram *program, CcShownType type) {
  return add(program, &program->types, &type, sizeof type);
}

int cc_add_inlined_call(CcProgram *program, CcInlinedCall call) {
  return add(program, &program->inlined_calls, &call, sizeof call);
}

int cc_new_label(CcProgram *program) {
  return has_room(program, (size_t)program->label_count) ? ++program->label_count : 0;
}

CcValue cc_new_temporary(CcProgram *program) {
  CcVariable temporary = {.storage = CC_TEMPORARY, .size = 1, .function = program->function};
  return cc_value_of(cc_add_variable(program, temporary));
}

void cc_begin_function(CcProgram *program, int function) {
  program->function = function;
  cc_begin_statement(program, cc_function(program, function)->origin);
}

void cc_begin_statement(CcProgram *program, CcOrigin origin) {
  program->site = (CcSite){.origin = origin, .statement = ++program->statement_count};
}

void cc_emit(CcProgram *program, CcInstruction instruction) {
  if (!has_room(program, (size_t)program->instruction_count)) return;
  program->instruction_count++;
  if (instruction.argument_count > 0) {
    CcValue *copy = CC_NEW(&program->arena, CcValue, instruction.argument_count);
    if (!copy) return;
    memcpy(copy, instruction.arguments, sizeof *copy * (size_t)instruction.argument_count);
    instruction.arguments = copy;
  }
  instruction.site = program->site;
  add(program, &cc_function(program, program->function)->code, &instruction, sizeof instruction);
}

CcValue cc_emit_operation(CcProgram *program, CcOp op, CcValue a, CcValue b) {
  CcValue result = cc_new_temporary(program);
  cc_emit(program, (CcInstruction){.op = op, .result = result, .a = a, .b = b});
  return result;
}

void cc_emit_copy(CcProgram *program, CcValue result, CcValue a) {
  cc_emit(program, (CcInstruction){.op = CC_COPY, .result = result, .a = a});
}

void cc_emit_branch(CcProgram *program, CcOp op, CcValue a, CcValue b, int label) {
  cc_emit(program, (CcInstruction){.op = op, .a = a, .b = b, .target = label});
}

void cc_emit_jump(CcProgram *program, int label) {
  cc_emit(program, (CcInstruction){.op = CC_JUMP, .target = label});
}

void cc_emit_label(CcProgram *program, int label) {
  cc_emit(program, (CcInstruction){.op = CC_LABEL, .target = label});
}

uint8_t cc_evaluate(CcOp op, uint8_t a, uint8_t b) {
  int signed_a = a < 128 ? a : a - 256, signed_b = b < 128 ? b : b - 256;
  switch (op) {
    case CC_ADD: return (uint8_t)(a + b);
    case CC_SUB: return (uint8_t)(a - b);
    case CC_MUL: return (uint8_t)(a * b);
    case CC_XOR: return a ^ b;
    case CC_AND: return a & b;
    case CC_OR: return a | b;
    case CC_SHL: return b < 8 ? (uint8_t)(a << b) : 0;
    case CC_SHR: return b < 8 ? a >> b : 0;
    case CC_SHR_SIGNED: return (uint8_t)((a < 128 ? a : a | 0xFF00) >> (b < 8 ? b : 8));
    case CC_DIV: return b ? a / b : 0xFF;
    case CC_DIV_SIGNED: return b ? (uint8_t)(signed_a / signed_b) : 0xFF;
    case CC_MOD: return b ? a % b : a;
    case CC_MOD_SIGNED: return b ? (uint8_t)(signed_a % signed_b) : a;
    case CC_IF_EQ: return a == b;
    case CC_IF_NE: return a != b;
    case CC_IF_LT: return a < b;
    case CC_IF_GE: return a >= b;
    case CC_IF_GT: return a > b;
    case CC_IF_LE: return a <= b;
    case CC_IF_LT_SIGNED: return signed_a < signed_b;
    case CC_IF_GE_SIGNED: return signed_a >= signed_b;
    case CC_IF_GT_SIGNED: return signed_a > signed_b;
    case CC_IF_LE_SIGNED: return signed_a <= signed_b;
    default: return a;
  }
}
