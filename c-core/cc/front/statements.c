// Statements.
#include "cc/front/parser.h"

static Statement *statement(Parser *p);

Statement *cc_new_statement(Parser *p, StatementKind kind, SynRange range) {
  Statement *made = NEW(p->cc, Statement);
  *made = (Statement){.kind = kind, .range = range, .keyword = range};
  return made;
}

static Node *test(Parser *p) {
  Node *value = cc_expression(p);
  cc_warn_of_condition(p, value);
  return cc_scalar(p, value);
}

// condition = "(" expression ")"
static Node *condition(Parser *p) {
  cc_expect(p, "(");
  Node *value = test(p);
  cc_expect(p, ")");
  return value;
}

// What an `if`, a loop or a switch holds is a scope, even without braces.
static Statement *substatement(Parser *p) {
  cc_open_scope(p);
  Statement *inner = statement(p);
  cc_close_scope(p);
  return inner;
}

static Statement *loop_body(Parser *p) {
  p->loop_depth++;
  Statement *body = substatement(p);
  p->loop_depth--;
  return body;
}

// expression-statement = expression? ";"
static Statement *expression_statement(Parser *p) {
  const Token *first = cc_peek(p, 0);
  if (cc_accept(p, ";")) return cc_new_statement(p, STATEMENT_SEQUENCE, first->range);
  Statement *made = cc_new_statement(p, STATEMENT_EXPRESSION, first->range);
  made->value = cc_discarded(p, cc_expression(p));
  cc_warn_of_statement(p, made->value);
  // In `elif (x) y = 1;` the unknown word is the one mistake.
  if (cc_is_broken(made->value) && !cc_at(p, ";") && p->next->line == first->line) cc_lose(p);
  cc_expect(p, ";");
  made->range = cc_since(p, first);
  return made;
}

// if = "if" condition statement ("else" statement)?
static void if_statement(Parser *p, Statement *made) {
  made->value = condition(p);
  const Token *next = cc_peek(p, 0);
  if (cc_is(next, ";") && cc_is(next + 1, "{") && !next->from_macro) {
    cc_warning(p->cc, next->range, "empty-body", NULL);
    cc_fix_replace(p->cc, next, "");
  }
  made->body = substatement(p);
  if (cc_accept(p, "else")) made->otherwise = substatement(p);
}

// while = "while" condition statement
static void while_statement(Parser *p, Statement *made) {
  made->value = condition(p);
  made->body = loop_body(p);
}

// do = "do" statement "while" condition ";"
static void do_statement(Parser *p, Statement *made) {
  made->body = loop_body(p);
  cc_expect(p, "while");
  made->value = condition(p);
  cc_expect(p, ";");
}

// for = "for" "(" (declaration | expression-statement) expression? ";" expression? ")" statement
static void for_statement(Parser *p, Statement *made) {
  Statement *loop = cc_new_statement(p, STATEMENT_LOOP, made->range);
  cc_expect(p, "(");
  made->body = cc_at_declaration(p) ? cc_local_declaration(p) : expression_statement(p);
  if (p->is_unclosed) cc_unexpected(p);
  made->body->next = loop;
  if (!cc_at(p, ";")) loop->value = test(p);
  cc_expect(p, ";");
  if (!cc_at(p, ")")) loop->step = cc_discarded(p, cc_expression(p));
  cc_expect(p, ")");
  loop->body = loop_body(p);
}

// switch = "switch" "(" expression ")" statement
static void switch_statement(Parser *p, Statement *made) {
  cc_expect(p, "(");
  made->value = cc_scalar(p, cc_expression(p));
  if (made->value->type->kind == TYPE_POINTER) {
    cc_error(p->cc, made->value->range, "bad-operand", "switch\t%s",
             cc_spell_type(made->value->type).text);
  }
  cc_expect(p, ")");
  Switch *outer = p->in_switch;
  p->in_switch = NEW(p->cc, Switch);
  *p->in_switch = (Switch){made, &made->label, {0}};
  made->body = substatement(p);
  p->in_switch = outer;
}

// A label's first mention makes it, whether that is its definition or a `goto`.
static Label *label_named(Parser *p, const Token *name) {
  if (name->name->label) return name->name->label;
  Label *label = NEW(p->cc, Label);
  *label = (Label){name, .next = p->labels};
  label->definition = cc_record_definition(p->cc, name, true, SYN_CC_NO_VALUE);
  return name->name->label = p->labels = label;
}

// goto = "goto" name ";"
static void goto_statement(Parser *p, Statement *made) {
  if (cc_at(p, "*")) cc_refuse_extension(p, p->next->range, "goto *");
  const Token *name = cc_expect_name(p);
  if (!name) return;
  made->label = label_named(p, name);
  cc_record_use(p->cc, name, made->label->definition);
  cc_expect(p, ";");
}

// break = "break" ";"     continue = "continue" ";"
static void leap_statement(Parser *p, Statement *made) {
  if (p->loop_depth == 0 && !(made->kind == STATEMENT_BREAK && p->in_switch)) {
    cc_error_at(p->cc, p->next - 1, "outside-loop");
  }
  cc_expect(p, ";");
}

// return = "return" expression? ";"
static void return_statement(Parser *p, Statement *made) {
  Type *wanted = p->function->type->base;
  const Name *function = p->function->name;
  if (cc_at(p, ";") || cc_at(p, "}")) {
    if (cc_is_scalar(wanted)) {
      cc_warning(p->cc, made->range, "missing-return", "%s", cc_quote(function).text);
    }
  } else if (wanted->kind == TYPE_VOID) {
    made->value = cc_discarded(p, cc_expression(p));
    if (made->value->type->kind > TYPE_VOID) {
      cc_error(p->cc, made->value->range, "return-in-void", "%s", cc_quote(function).text);
    }
  } else {
    // The value of main is only a byte in A, so it has no sign to lose.
    Node *value = cc_value(p, cc_expression(p));
    bool is_byte = strcmp(function->text, "main") == 0 && cc_is_integer(value->type);
    made->value = (is_byte ? cc_cast : cc_converted)(p, value, wanted);
  }
  cc_expect(p, ";");
}

// asm = "asm" "volatile"? "(" string ")" ";"
static void asm_statement(Parser *p, Statement *made) {
  cc_accept(p, "volatile");
  cc_expect(p, "(");
  const Name *text = cc_strings(p);
  made->text = text->text + (text->length > 0);
  if (cc_at(p, ":")) cc_refuse_extension(p, p->next->range, "asm(… : …)");
  cc_expect(p, ")");
  cc_expect(p, ";");
}

static void add_case(Parser *p, Label *label, const Token *keyword, Node *value) {
  Switch *in = p->in_switch;
  bool is_repeat = false;
  if (!in) {
    cc_error_at(p->cc, keyword, "outside-switch");
  } else if (!value) {
    is_repeat = in->statement->fallback != NULL;
    in->statement->fallback = label;
  } else if (cc_check_constant(p, value, "not-constant")) {
    const Type *type = in->statement->value->type;
    if (cc_is_integer(type))
      cc_warn_of_change(p, value, type->is_unsigned ? p->natural : p->integer);
    uint8_t byte = (uint8_t)value->value, bit = (uint8_t)(1 << byte % 8);
    is_repeat = in->seen[byte / 8] & bit;
    in->seen[byte / 8] |= bit;
    label->value = byte;
    *in->cases_end = label;
    in->cases_end = &label->next;
  }
  if (is_repeat) cc_error(p->cc, cc_since(p, keyword), "duplicate-case", NULL);
}

static bool at_label(const Parser *p) {
  if (cc_is_name(cc_peek(p, 0))) return cc_is(cc_peek(p, 1), ":");
  return cc_at(p, "case") || cc_at(p, "default");
}

// label = (name | "case" conditional | "default") ":"
static Statement *label(Parser *p) {
  const Token *first = cc_take(p);
  Statement *made = cc_new_statement(p, STATEMENT_LABEL, first->range);
  if (cc_is_name(first)) {
    Label *named = made->label = label_named(p, first);
    if (named->is_defined) cc_report_duplicate(p, first, named->token->range);
    named->is_defined = true;
    named->token = first;
    cc_move_definition(p->cc, first, named->definition);
  } else {
    made->label = NEW(p->cc, Label);
    Node *value = cc_is(first, "case") ? cc_value(p, cc_conditional(p)) : NULL;
    if (cc_at(p, "...")) cc_refuse_extension(p, p->next->range, "case first ... last");
    add_case(p, made->label, first, value);
  }
  cc_expect(p, ":");
  return made;
}

// labelled = label+ statement
static Statement *labelled(Parser *p) {
  Statement *sequence = cc_new_statement(p, STATEMENT_SEQUENCE, p->next->range);
  Statement **end = &sequence->body;
  for (; at_label(p); end = &(*end)->next) *end = label(p);
  if (!cc_at(p, "}")) *end = statement(p);
  return sequence;
}

// block = "{" (declaration | static-assertion | label | statement)* "}"
// Starts after the "{".
static void block(Parser *p, Statement *made) {
  Statement **end = &made->body;
  while (!p->is_unclosed && !cc_accept(p, "}")) {
    const Token *first = p->next;
    if (cc_at_end(p)) {
      p->is_unclosed = true;
    } else if (!cc_static_assertion(p)) {
      *end = at_label(p) ? label(p) : cc_at_declaration(p) ? cc_local_declaration(p) : statement(p);
      end = &(*end)->next;
    }
    cc_recover(p, first);
  }
}

static const struct {
  const char *keyword;                  // that starts the statement
  StatementKind kind;                   // of what it makes
  void (*rule)(Parser *, Statement *);  // reads the rest
} rules[] = {
    {"{", STATEMENT_BLOCK, block},
    {"if", STATEMENT_IF, if_statement},
    {"while", STATEMENT_LOOP, while_statement},
    {"do", STATEMENT_DO, do_statement},
    {"for", STATEMENT_BLOCK, for_statement},
    {"switch", STATEMENT_SWITCH, switch_statement},
    {"goto", STATEMENT_GOTO, goto_statement},
    {"break", STATEMENT_BREAK, leap_statement},
    {"continue", STATEMENT_CONTINUE, leap_statement},
    {"return", STATEMENT_RETURN, return_statement},
    {"asm", STATEMENT_ASM, asm_statement},
    {"__asm", STATEMENT_ASM, asm_statement},
    {"__asm__", STATEMENT_ASM, asm_statement},
};

// statement = block | if | while | do | for | switch | goto | break | continue | return | asm
//           | labelled | expression-statement
static Statement *statement(Parser *p) {
  const Token *first = cc_peek(p, 0);
  if (at_label(p)) return labelled(p);
  for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
    if (!cc_accept(p, rules[i].keyword)) continue;
    Statement *made = cc_new_statement(p, rules[i].kind, first->range);
    cc_enter(p);
    cc_open_scope(p);
    rules[i].rule(p, made);
    cc_close_scope(p);
    cc_leave(p);
    made->range = cc_since(p, first);
    return made;
  }
  if (cc_at(p, "else")) {
    cc_error(p->cc, first->range, "else-without-if", NULL);
    cc_lose(p);
  }
  return expression_statement(p);
}

// body = block, in the scope of the parameters
Statement *cc_function_body(Parser *p) {
  const Token *open = p->next;
  Statement *body = cc_new_statement(p, STATEMENT_BLOCK, open->range);
  if (!cc_accept(p, "{")) {
    cc_error(p->cc, open[-1].range, "missing-token", "{");
    cc_fix_after(p->cc, open - 1, " {");
    p->had_syntax_error = true;
  }
  if (p->cc->is_lost) return body;
  block(p, body);
  body->range = cc_since(p, open);
  body->closing = p->next[-1].range;
  if (p->is_unclosed && !p->had_syntax_error) cc_report_unclosed(p, open);
  p->had_syntax_error |= p->is_unclosed;
  p->is_unclosed = false;
  for (const Label *at = p->labels; at; at = at->next) {
    if (!at->is_defined && !p->had_syntax_error) cc_report_unknown_label(p, at->token);
    at->token->name->label = NULL;
  }
  p->labels = NULL;
  return body;
}
