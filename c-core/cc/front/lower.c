#include "cc/front/lower.h"

#include <stdlib.h>

#include "asm/settings.h"

CcOrigin cc_origin_at(SynRange range) {
  uint32_t start = cc_in_header(range) ? CC_HEADER_START : 0;
  return (CcOrigin){start ? CC_FILE_HEADER : CC_FILE_PROGRAM, (int)(range.from - start),
                    (int)(range.to - start)};
}

static void note_jump(Lowerer *l, int label) {
  size_t needed = (size_t)label + 1;
  if (l->reached.length < needed) syn_buffer_extend(&l->reached, needed - l->reached.length);
  if (!l->reached.failed) l->reached.data[label] |= l->is_reachable;
}

void cc_go_to(Lowerer *l, int label) {
  note_jump(l, label);
  cc_emit_jump(l->program, label);
  l->is_reachable = false;
}

void cc_go_to_if(Lowerer *l, CcOp comparison, CcValue a, CcValue b, int label) {
  note_jump(l, label);
  cc_emit_branch(l->program, comparison, a, b, label);
}

static void place_named_label(Lowerer *l, int label, const char *name) {
  l->is_reachable |= (size_t)label < l->reached.length && l->reached.data[label];
  cc_emit(l->program, (CcInstruction){CC_LABEL, .target = label, .text = name});
}

void cc_place_label(Lowerer *l, int label) {
  place_named_label(l, label, NULL);
}

static int id_of(Lowerer *l, Label *label) {
  if (!label->id) label->id = cc_new_label(l->program);
  return label->id;
}

static void begin_step(Lowerer *l, SynRange range) {
  cc_begin_statement(l->program, cc_origin_at(range));
}

static void lower_statement(Lowerer *l, const Statement *statement);

static void lower_all(Lowerer *l, const Statement *first) {
  for (; first && !l->program->too_large; first = first->next) lower_statement(l, first);
}

static void lower_block(Lowerer *l, const Statement *block) {
  int outer = l->scope;
  l->scope = cc_add_scope(l->program, outer, cc_origin_at(block->range));
  lower_all(l, block->body);
  l->scope = outer;
}

static void lower_test(Lowerer *l, const Node *test, bool when, int label) {
  begin_step(l, test->range);
  cc_lower_branch(l, test, when, label);
}

static void lower_if(Lowerer *l, const Statement *statement) {
  int otherwise = cc_new_label(l->program);
  lower_test(l, statement->value, false, otherwise);
  lower_statement(l, statement->body);
  int end = statement->otherwise ? cc_new_label(l->program) : otherwise;
  if (statement->otherwise) {
    cc_go_to(l, end);
    cc_place_label(l, otherwise);
    lower_statement(l, statement->otherwise);
  }
  cc_place_label(l, end);
}

static void lower_loop(Lowerer *l, const Statement *loop) {
  int outer_break = l->break_label, outer_continue = l->continue_label;
  int top = cc_new_label(l->program);
  l->break_label = cc_new_label(l->program);
  l->continue_label = cc_new_label(l->program);
  cc_place_label(l, top);
  if (loop->kind == STATEMENT_LOOP && loop->value)
    lower_test(l, loop->value, false, l->break_label);
  lower_statement(l, loop->body);
  cc_place_label(l, l->continue_label);
  if (loop->kind == STATEMENT_DO) {
    lower_test(l, loop->value, true, top);
  } else {
    begin_step(l, loop->step    ? loop->step->range
                  : loop->value ? loop->value->range
                                : loop->keyword);
    if (loop->step) cc_lower_effects(l, loop->step);
    cc_go_to(l, top);
  }
  cc_place_label(l, l->break_label);
  l->break_label = outer_break;
  l->continue_label = outer_continue;
}

static void lower_switch(Lowerer *l, const Statement *statement) {
  int outer_break = l->break_label;
  l->break_label = cc_new_label(l->program);
  begin_step(l, statement->value->range);
  CcValue value = cc_lower_value(l, statement->value);
  for (Label *label = statement->label; label; label = label->next) {
    cc_go_to_if(l, CC_IF_EQ, value, cc_number(label->value), id_of(l, label));
  }
  cc_go_to(l, statement->fallback ? id_of(l, statement->fallback) : l->break_label);
  lower_statement(l, statement->body);
  cc_place_label(l, l->break_label);
  l->break_label = outer_break;
}

// `template_C5:` also lays down the NOPs of its byte.
static void lower_label(Lowerer *l, const Statement *statement) {
  static const char prefix[] = "template_";
  const char *name = statement->label->token ? statement->label->token->name->text : NULL;
  place_named_label(l, id_of(l, statement->label), name);
  if (!name || strncmp(name, prefix, strlen(prefix)) != 0) return;
  const char *digits = name + strlen(prefix);
  if (strlen(digits) != 2 || strspn(digits, "0123456789ABCDEFabcdef") != 2) return;
  begin_step(l, statement->range);
  cc_emit(l->program, (CcInstruction){CC_TEMPLATE, .target = (int)strtol(digits, NULL, 16)});
}

static void lower_return(Lowerer *l, const Node *value) {
  CcValue result = {0};
  if (value && value->type->kind == TYPE_VOID) {
    cc_lower_effects(l, value);
  } else if (value) {
    result = cc_lower_value(l, value);
  } else if (l->function == l->unit->main && l->function->type->base->kind != TYPE_VOID) {
    result = cc_number(0);
  }
  cc_emit(l->program, (CcInstruction){CC_RETURN, .a = result});
  l->is_reachable = false;
}

// One that is a single step of the debugger.
static void lower_simple(Lowerer *l, const Statement *statement) {
  begin_step(l, statement->range);
  switch (statement->kind) {
    case STATEMENT_DECLARE:
      cc_variable_of(l, statement->symbol, statement->range);
      if (statement->symbol->kind == SYMBOL_LOCAL) cc_initialise(l, statement->symbol);
      break;
    case STATEMENT_EXPRESSION: cc_lower_effects(l, statement->value); break;
    case STATEMENT_BREAK: cc_go_to(l, l->break_label); break;
    case STATEMENT_CONTINUE: cc_go_to(l, l->continue_label); break;
    case STATEMENT_RETURN: lower_return(l, statement->value); break;
    case STATEMENT_GOTO:
      l->is_tangled = true;
      cc_go_to(l, id_of(l, statement->label));
      break;
    default:
      l->has_asm = true;
      cc_emit(l->program, (CcInstruction){CC_ASM, .text = statement->text});
  }
}

static void lower_statement(Lowerer *l, const Statement *statement) {
  switch (statement->kind) {
    case STATEMENT_BLOCK: lower_block(l, statement); break;
    case STATEMENT_SEQUENCE: lower_all(l, statement->body); break;
    case STATEMENT_IF: lower_if(l, statement); break;
    case STATEMENT_LOOP:
    case STATEMENT_DO: lower_loop(l, statement); break;
    case STATEMENT_SWITCH: lower_switch(l, statement); break;
    case STATEMENT_LABEL: lower_label(l, statement); break;
    default: lower_simple(l, statement);
  }
}

static void lower_function(Lowerer *l, Symbol *function) {
  const Statement *body = function->body;
  bool is_main = function == l->unit->main;
  l->function = function;
  l->is_reachable = true;
  l->is_tangled = l->has_asm = false;
  cc_begin_function(l->program, function->id);
  // Nothing passes arguments to main, so its parameters may be declared but not used.
  for (Symbol *at = function->type->parameters->first; at && !is_main; at = at->next) {
    at->is_defined = at->may_be_set = true;
    cc_variable_of(l, at, at->range);
  }
  lower_all(l, body->body);
  bool owes_value = function->type->base->kind != TYPE_VOID && !is_main;
  if (owes_value && l->is_reachable && !l->has_asm && !l->program->too_large) {
    cc_warning(l->cc, body->closing, "missing-return", "%s", cc_quote(function->name).text);
  }
  begin_step(l, body->closing);
  lower_return(l, NULL);
  l->function = NULL;
}

static void pass_on_settings(const Compiler *cc, CcProgram *program) {
  int *const fields[SETTING_COUNT] = {
      [SETTING_MEMORY] = &program->pragmas.memory,
      [SETTING_CLOCK] = &program->pragmas.clock,
      [SETTING_CLOCK_TICKS] = &program->pragmas.clock_ticks,
      [SETTING_HULL] = &program->pragmas.hull,
      [SETTING_ASSEMBLER] = &program->pragmas.assembler,
      [SETTING_DISASSEMBLER] = &program->pragmas.disassembler,
  };
  for (SettingId id = SETTING_MEMORY; id < SETTING_COUNT; id++) {
    *fields[id] = syn_image_get(&cc->result->image, syn_settings[id].name, -1);
  }
  program->files[CC_FILE_PROGRAM] = (CcSourceText){cc->result->source, cc->result->source_length};
  program->files[CC_FILE_HEADER] =
      (CcSourceText){syn_buffer_text(&cc->job->header), cc->job->header.length};
}

// A child gets the present value of an initialised variable, so it is not an exact copy.
static void warn_of_inherited_changes(Lowerer *l) {
  for (const Symbol *at = l->unit->symbols; at && l->uses_program_end; at = at->next) {
    if (at->name && at->first_change.to && cc_variable(l->program, at->id)->initial) {
      cc_warning(l->cc, at->first_change, "inherited-change", "%s", cc_quote(at->name).text);
    }
  }
}

void cc_lower(Compiler *cc, const Unit *unit) {
  CcProgram *program = &cc->job->program;
  Lowerer l = {cc, program, unit, .is_reachable = true};
  pass_on_settings(cc, program);
  for (Symbol *at = unit->symbols; at; at = at->next) {
    if (at->body) at->id = cc_add_function(program, at->name->text, cc_origin_at(at->range));
    if (at->kind == SYMBOL_GLOBAL && at->name && at->is_defined) cc_variable_of(&l, at, at->range);
  }
  program->main = unit->main->id;
  for (Symbol *at = unit->symbols; at && !program->too_large && !program->failed; at = at->next) {
    if (at->body) lower_function(&l, at);
  }
  if (!program->too_large && !program->failed) cc_initialise_statics(&l);
  if (!program->too_large && !program->failed) warn_of_inherited_changes(&l);
  cc->out_of_memory |= l.reached.failed;
  syn_buffer_free(&l.reached);
}
