// Runs the stages of the back end.
#include "cc/back/machine.h"
#include "cc/back/puzzle.h"

enum {
  // About a fifth of a second.
  MOST_WORK = 1000000,
  // For the final choice of registers.
  SEARCH_WORK = 50000,
  // Code of more bytes than this is not laid out, which would take long and tell nobody anything.
  MOST_BYTES = 8000,
};

bool cc_has_stopped(const CcBackend *back) {
  return back->work > MOST_WORK || back->program->too_large || back->program->failed;
}

bool cc_spend(CcBackend *back, int work) {
  back->work += work;
  return !cc_has_stopped(back);
}

void *cc_keep(CcBackend *back, size_t count, size_t size) {
  void *memory = cc_allocate(&back->program->arena, count * size);
  back->program->failed |= !memory || back->program->arena.failed;
  return memory;
}

bool cc_buffer_ok(CcBackend *back, const SynBuffer *buffer) {
  back->program->failed |= buffer->failed;
  return !back->program->failed;
}

static void find_parameters(CcBackend *back) {
  for (int id = 1; id < cc_variable_count(back); id++) {
    CcVariable *variable = cc_variable(back->program, id);
    variable->in_memory = cc_lives_for_ever(variable);
    back->functions[variable->function].parameter_count += variable->storage == CC_PARAMETER;
  }
  for (size_t i = 0; i < SYN_COUNT(&back->program->functions, CcFunction); i++) {
    CcFunctionInfo *info = &back->functions[i];
    info->parameters = cc_keep(back, (size_t)info->parameter_count + 1, sizeof(int));
    info->parameter_count = 0;
  }
  for (int id = 1; id < cc_variable_count(back) && !back->program->failed; id++) {
    const CcVariable *variable = cc_variable(back->program, id);
    CcFunctionInfo *info = &back->functions[variable->function];
    if (variable->storage == CC_PARAMETER) info->parameters[info->parameter_count++] = id;
  }
}

// A main that is called has to return like any function, so another one starts it.
static void start_main_from(CcBackend *back, int starter) {
  CcProgram *program = back->program;
  cc_begin_function(program, starter);
  CcValue result = back->main_returns_value ? cc_new_temporary(program) : (CcValue){0};
  cc_emit(program, (CcInstruction){.op = CC_CALL, .result = result, .target = program->main});
  cc_emit(program, (CcInstruction){.op = CC_RETURN, .a = result});
  program->main = starter;
  cc_trace_calls(back);
}

static void begin(CcBackend *back) {
  CcProgram *program = back->program;
  back->memory_size = program->pragmas.memory > 0 ? program->pragmas.memory : SYN_MAX_MEMORY;
  CcCode main = cc_code(back, program->main);
  for (int i = 0; i < main.count; i++) {
    back->main_returns_value |= main.at[i].op == CC_RETURN && main.at[i].a.kind;
  }
  cc_add_routines(back);
  int starter = cc_add_function(program, "start", cc_function(program, program->main)->origin);
  back->stack_pointer = cc_add_variable(program, (CcVariable){.storage = CC_GLOBAL, .size = 1});
  size_t function_count = SYN_COUNT(&program->functions, CcFunction);
  back->functions = cc_keep(back, function_count, sizeof *back->functions);
  back->order = cc_keep(back, function_count, sizeof *back->order);
  back->variables = cc_keep(back, CC_MAX_IR_ITEMS + 1, sizeof *back->variables);
  back->labels = cc_keep(back, CC_MAX_IR_ITEMS + 1, sizeof *back->labels);
  back->solved = cc_new_solved(back);
  if (!cc_has_stopped(back)) find_parameters(back);
  if (!cc_has_stopped(back)) cc_trace_calls(back);
  if (cc_has_stopped(back)) return;
  if (back->functions[program->main].calls > 0) start_main_from(back, starter);
  cc_read_asm(back);
}

static void translate_all(CcBackend *back) {
  cc_trace_calls(back);
  for (int id = 1; id < cc_variable_count(back); id++) back->variables[id].on_stack = false;
  int size = 0, rough_size = 0;
  for (int i = 0; i < back->order_count; i++) rough_size += back->functions[back->order[i]].size;
  bool has_hope = rough_size < CC_HOPELESS_SIZE;
  for (int i = 0; i < back->order_count && !cc_has_stopped(back); i++) {
    cc_translate(back, back->order[i],
                 has_hope && size < CC_HOPELESS_SIZE ? CC_THOROUGH_SEARCH : CC_NO_SEARCH);
    size += back->functions[back->order[i]].size;
    back->program->too_large |= size > MOST_BYTES;
  }
  if (back->effort == CC_OPTIMISE && !cc_has_stopped(back)) cc_share_constants(back);
}

static void finish(CcBackend *back, CcOutput *output) {
  cc_find_lines(back);
  cc_lay_out(back, output);
  if (back->has_asm && output->needed < 2 * SYN_MAX_MEMORY && !cc_has_stopped(back)) {
    cc_write_text(back, output);
    if (!cc_has_stopped(back)) cc_measure_asm(back, output);
    cc_lay_out(back, output);
  }
  if (output->needed > output->available || cc_has_stopped(back)) return;
  cc_write_text(back, output);
  if (!cc_has_stopped(back)) cc_write_debug(back, output);
}

CcOutcome cc_generate(CcProgram *program, CcEffort effort, CcOutput *output) {
  CcBackend back = {.program = program, .effort = effort, .spare_work = SEARCH_WORK};
  program->failed |= program->arena.failed;
  if (!cc_has_stopped(&back)) begin(&back);
  if (!cc_has_stopped(&back)) cc_shrink(&back);
  if (!cc_has_stopped(&back)) translate_all(&back);
  if (!cc_has_stopped(&back)) finish(&back, output);
  for (size_t i = 0; back.functions && i < SYN_COUNT(&program->functions, CcFunction); i++) {
    syn_buffer_free(&back.functions[i].machine);
  }
  for (int file = 0; file < CC_FILE_COUNT; file++) syn_buffer_free(&back.line_starts[file]);
  syn_buffer_free(&back.asm_parts);
  if (program->failed) return CC_OUT_OF_MEMORY;
  if (cc_has_stopped(&back)) return CC_FAR_TOO_LARGE;
  return output->needed > output->available ? CC_TOO_LARGE : CC_GENERATED;
}

void cc_output_free(CcOutput *output) {
  syn_buffer_free(&output->assembly);
  syn_buffer_free(&output->origins);
  syn_buffer_free(&output->debug);
  syn_buffer_free(&output->parts);
}
