// Declarations, function definitions, and the file that they make up.
#include "cc/front/parser.h"

// static-assertion = "_Static_assert" "(" conditional "," string ")" ";"
bool cc_static_assertion(Parser *p) {
  const Token *first = cc_peek(p, 0);
  if (!cc_accept(p, "_Static_assert")) return false;
  int64_t holds = 0;
  cc_expect(p, "(");
  bool is_constant = cc_exact_constant(p, "not-constant", &holds);
  cc_expect(p, ",");
  const Token *message = cc_peek(p, 0);
  cc_strings(p);
  cc_expect(p, ")");
  if (is_constant && !holds) {
    cc_error(p->cc, cc_since(p, first), "error-directive", "%s", cc_quote(message->name).text);
  }
  cc_expect(p, ";");
  return true;
}

static void define_at(Parser *p, Symbol *symbol, const Token *name) {
  if (symbol->setters || symbol->body) cc_report_duplicate(p, name, symbol->range);
  cc_move_definition(p->cc, name, symbol->definition);
  symbol->range = name->range;
  symbol->is_defined = true;
}

static void declare_linked(Parser *p, Specifiers specifiers, Declarator declared) {
  Symbol *symbol = cc_declare_linked(p, declared.name, declared.type);
  if (symbol->kind == SYMBOL_FUNCTION) return;
  // Without `extern` it is a tentative definition: zeroed, unless another gives it a value.
  symbol->is_defined |= !cc_has_storage(specifiers, "extern");
  if (!cc_at(p, "=")) return;
  if (p->function) cc_unexpected(p);
  cc_take(p);
  define_at(p, symbol, declared.name);
  cc_initialiser(p, symbol);
}

static Statement *declare_local(Parser *p, Specifiers specifiers, Declarator declared) {
  bool is_static = cc_has_storage(specifiers, "static");
  Symbol *symbol =
      cc_declare(p, is_static ? SYMBOL_STATIC_LOCAL : SYMBOL_LOCAL, declared.name, declared.type);
  symbol->is_defined = true;
  symbol->is_register = cc_has_storage(specifiers, "register");
  if (is_static) cc_add_to_unit(p, symbol);
  if (cc_accept(p, "=")) cc_initialiser(p, symbol);
  symbol->type = cc_object_type(p, symbol->type, symbol->range);
  Statement *statement = cc_new_statement(p, STATEMENT_DECLARE, cc_since(p, declared.name));
  statement->symbol = symbol;
  return statement;
}

// init-declarator = declarator ("=" initialiser)?
// Starts after the declarator. Only a local variable gives a statement.
static Statement *declare(Parser *p, Specifiers specifiers, Declarator declared) {
  if (!declared.name) return NULL;
  if (cc_has_storage(specifiers, "typedef")) {
    cc_declare(p, SYMBOL_TYPE, declared.name, declared.type);
  } else if (!p->function || cc_has_storage(specifiers, "extern") ||
             declared.type->kind == TYPE_FUNCTION) {
    declare_linked(p, specifiers, declared);
  } else {
    return declare_local(p, specifiers, declared);
  }
  return NULL;
}

// declaration = specifiers (init-declarator ("," init-declarator)*)? ";"
// Starts after the first declarator.
static Statement *declare_all(Parser *p, Specifiers specifiers, Declarator declared) {
  Statement *first = NULL, **end = &first;
  for (;; declared = cc_declarator(p, specifiers.type, NAME_NEEDED)) {
    *end = declare(p, specifiers, declared);
    if (*end) end = &(*end)->next;
    if (!cc_accept(p, ",")) break;
  }
  cc_expect(p, ";");
  return first;
}

// As in `struct point { int x, y; };`, whose `;` is easy to forget.
static bool declares_only_type(Parser *p) {
  if (cc_at_end(p) && p->next != p->end) return true;
  const Token *next = p->next;
  bool lacks_end = cc_is(next - 1, "}") && next->line != next[-1].line &&
                   (next == p->end || next->name->is_keyword);
  if (!lacks_end && !cc_at(p, ";")) return false;
  cc_expect(p, ";");
  return true;
}

Statement *cc_local_declaration(Parser *p) {
  const Token *first = p->next;
  Statement *sequence = cc_new_statement(p, STATEMENT_SEQUENCE, first->range);
  Specifiers specifiers = cc_specifiers(p, true);
  if (p->next != first && declares_only_type(p)) return sequence;
  Declarator declared = cc_declarator(p, specifiers.type, NAME_NEEDED);
  if (declared.type->kind == TYPE_FUNCTION && cc_at(p, "{")) {
    // Most likely the function before it was never closed: let that end, and read this again.
    p->is_unclosed = true;
    p->next = first;
    return sequence;
  }
  sequence->body = declare_all(p, specifiers, declared);
  if (sequence->body) sequence->body->range = cc_span(first->range, sequence->body->range);
  return sequence;
}

// old-parameters = (specifiers declarator ("," declarator)* ";")*
static void old_parameters(Parser *p, const Parameters *list) {
  uint32_t errors = p->cc->result->counts[SYN_ERROR];
  while (cc_starts_type(cc_peek(p, 0))) {
    Type *base = cc_specifiers(p, true).type;
    do {
      Declarator declared = cc_declarator(p, base, NAME_NEEDED);
      if (!declared.name) return;
      const Name *name = declared.name->name;
      if (name->symbol_depth == p->scope_depth && name->symbol->kind == SYMBOL_PARAMETER) {
        name->symbol->type = cc_parameter_type(p, declared.type, declared.name->range);
      } else {
        cc_error_at(p->cc, declared.name, "unexpected");
      }
    } while (cc_accept(p, ","));
    cc_expect(p, ";");
  }
  if (errors != p->cc->result->counts[SYN_ERROR]) return;
  for (const Symbol *at = list->first; at; at = at->next) {
    if (at->type != p->broken || !at->name) continue;
    Token name = {at->name, at->range, .from_macro = at->definition < 0};
    cc_error_at(p->cc, &name, "missing-type");
    cc_fix_before(p->cc, &name, "int ");
  }
}

// function = specifiers declarator old-parameters body
static void function(Parser *p, Declarator declared) {
  const Parameters *list = declared.type->parameters;
  Symbol *symbol = cc_declare_linked(p, declared.name, declared.type);
  const Parameters *promised = symbol->type->parameters;
  if (promised && promised->is_prototype && promised->count != list->count) {
    cc_error_at(p->cc, declared.name, "conflicting-types");
  }
  define_at(p, symbol, declared.name);
  symbol->type = declared.type;
  p->function = symbol;
  cc_open_scope(p);
  for (const Binding *at = list->bindings; at; at = at->older) cc_bind(p, at->symbol, at->is_tag);
  if (!list->is_prototype) old_parameters(p, list);
  for (const Symbol *at = list->first; at; at = at->next) {
    if (!at->name) cc_error(p->cc, at->range, "unnamed-parameter", NULL);
  }
  symbol->body = cc_function_body(p);
  cc_close_scope(p);
  p->function = NULL;
}

static bool at_function_body(Parser *p, Declarator declared) {
  if (declared.type->kind != TYPE_FUNCTION || !declared.name) return false;
  const Parameters *list = declared.type->parameters;
  if (cc_at(p, ";") && cc_is(cc_peek(p, 1), "{")) {
    cc_error_unexpected(p->cc, p->next);
    cc_fix_replace(p->cc, cc_take(p), "");
  }
  bool at_code = cc_is_among(cc_peek(p, 0)->name->text, "{ if for while do switch return");
  return at_code || (!list->is_prototype && list->count > 0 && cc_starts_type(cc_peek(p, 0)));
}

// A statement, as against a declaration that lacks its type, such as `main() {`.
static bool at_statement(const Parser *p) {
  const Token *first = p->next;
  if (!first->name->symbol && cc_is_among(first->name->text, "define pragma") &&
      !cc_is(first + 1, "("))
    return true;
  if (cc_at_declaration(p) || first->kind == TOKEN_STRAY) return false;
  if (!cc_is_name(first)) {
    return cc_is_among(first->name->text, "if else for while do switch return goto break asm {");
  }
  if (first->name->symbol || !cc_is(first + 1, "(")) return true;
  const Token *token = first;
  while (token != p->end && !cc_is_among(token->name->text, "; {")) token++;
  return !cc_is(token, "{");
}

// external = function | declaration | static-assertion | ";"
static void external(Parser *p) {
  const Token *first = p->next;
  if (cc_accept(p, ";") || cc_static_assertion(p)) return;
  if (cc_at(p, "}")) {
    if (!p->had_syntax_error) cc_error(p->cc, first->range, "extra-brace", NULL);
    if (!p->had_syntax_error) cc_fix_replace(p->cc, first, "");
    cc_take(p);
    return;
  }
  if (at_statement(p)) {
    cc_skip_outside_code(p);
    return;
  }
  p->had_syntax_error = false;
  Specifiers specifiers = cc_specifiers(p, true);
  if (cc_has_storage(specifiers, "auto") || cc_has_storage(specifiers, "register")) {
    cc_error_at(p->cc, specifiers.storage, "unexpected");
  }
  if (p->next != first && declares_only_type(p)) return;
  Declarator declared = cc_declarator(p, specifiers.type, NAME_NEEDED);
  bool may_have_body = !cc_has_storage(specifiers, "typedef") && declared.type != specifiers.type;
  if (may_have_body && at_function_body(p, declared)) {
    function(p, declared);
  } else {
    declare_all(p, specifiers, declared);
  }
}

static void complete_globals(Parser *p, const Unit *unit) {
  for (Symbol *symbol = unit->symbols; symbol; symbol = symbol->next) {
    if (symbol->kind != SYMBOL_GLOBAL || !symbol->is_defined) continue;
    // `int list[];` with no more said has one element.
    if (symbol->type->kind == TYPE_ARRAY && !cc_is_complete(symbol->type)) {
      symbol->type = cc_array_of(p->cc, symbol->type->base, 1);
    }
    if (symbol->name) symbol->type = cc_object_type(p, symbol->type, symbol->range);
  }
}

static Symbol *find_main(Parser *p) {
  Symbol *entry = cc_named(p->cc, "main")->linked;
  if (entry && entry->body) return entry;
  if (!syn_assembly_ok(p->cc->result)) return NULL;
  for (const Binding *at = p->bindings; at; at = at->older) {
    const Symbol *symbol = at->symbol;
    if (!symbol->body || !cc_is_among(symbol->name->text, "Main MAIN mian maim man mai")) continue;
    cc_error(p->cc, symbol->range, "no-main", NULL);
    cc_fix_replace(p->cc, &(Token){.range = symbol->range}, "main");
    return NULL;
  }
  uint32_t end = (uint32_t)p->cc->result->source_length;
  cc_error(p->cc, p->end->range, "no-main", NULL);
  syn_fix(p->cc->result, (SynRange){end, end}, "\nint main(void) {\n  return 0;\n}\n");
  return NULL;
}

// file = external*
Unit cc_parse(Compiler *cc) {
  Unit unit = {0};
  const Token *tokens = SYN_ITEMS(&cc->tokens, Token);
  Parser p = {cc, tokens, tokens, tokens + SYN_COUNT(&cc->tokens, Token) - 1,
              .symbols_end = &unit.symbols};
  cc_survey_tokens(&p);
  cc_declare_built_ins(&p);
  cc_open_scope(&p);
  while (!cc_at_end(&p)) {
    const Token *first = p.next;
    external(&p);
    cc_recover(&p, first);
  }
  complete_globals(&p, &unit);
  unit.main = find_main(&p);
  return unit;
}
