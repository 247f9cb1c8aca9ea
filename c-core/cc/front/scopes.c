// What names mean. Each Name points at its innermost meaning, and a scope undoes its own bindings
// when it ends, so finding a name takes no search.
#include "asm/settings.h"
#include "cc/front/parser.h"
#include "cc/headers.h"
#include "cc/lines.h"

Symbol *cc_new_symbol(Parser *p, SymbolKind kind, const Token *name, Type *type) {
  Symbol *symbol = NEW(p->cc, Symbol);
  *symbol = (Symbol){.kind = kind, .type = type, .range = p->next->range, .definition = -1};
  if (!name) return symbol;
  symbol->name = name->name;
  symbol->range = name->range;
  symbol->definition = cc_record_definition(p->cc, name, kind == SYMBOL_FUNCTION, SYN_CC_NO_VALUE);
  return symbol;
}

void cc_add_to_unit(Parser *p, Symbol *symbol) {
  *p->symbols_end = symbol;
  p->symbols_end = &symbol->next;
}

void cc_open_scope(Parser *p) {
  p->scope_depth++;
}

Binding *cc_close_scope(Parser *p) {
  Binding *closed = NULL;
  while (p->bindings && p->bindings->depth == p->scope_depth) {
    Binding *binding = p->bindings;
    Name *name = binding->symbol->name;
    *(binding->is_tag ? &name->tag : &name->symbol) = binding->hidden;
    *(binding->is_tag ? &name->tag_depth : &name->symbol_depth) = binding->hidden_depth;
    p->bindings = binding->older;
    binding->older = closed;
    closed = binding;
  }
  p->scope_depth--;
  return closed;
}

void cc_bind(Parser *p, Symbol *symbol, bool is_tag) {
  Symbol **meaning = is_tag ? &symbol->name->tag : &symbol->name->symbol;
  int *depth = is_tag ? &symbol->name->tag_depth : &symbol->name->symbol_depth;
  Binding *binding = NEW(p->cc, Binding);
  *binding = (Binding){symbol, is_tag, *meaning, *depth, p->scope_depth, p->bindings};
  p->bindings = binding;
  *meaning = symbol;
  *depth = p->scope_depth;
}

void cc_report_duplicate(Parser *p, const Token *name, SynRange earlier) {
  if (cc_in_header(earlier)) {
    cc_error_at(p->cc, name, "name-in-header");
  } else if (cc_in_header(name->range)) {
    cc_error(p->cc, earlier, "name-in-header", "%s", cc_quote(name->name).text);
  } else {
    uint32_t line = cc_line_at(&p->cc->job->lines, earlier.from);
    cc_error(p->cc, name->range, "duplicate-name", "%s\t%u", cc_quote(name->name).text,
             (unsigned)line);
  }
}

static Symbol *in_this_scope(const Parser *p, const Token *name) {
  return name->name->symbol_depth == p->scope_depth ? name->name->symbol : NULL;
}

Symbol *cc_declare(Parser *p, SymbolKind kind, const Token *name, Type *type) {
  Symbol *earlier = in_this_scope(p, name);
  bool repeats_typedef = earlier && earlier->kind == SYMBOL_TYPE && kind == SYMBOL_TYPE &&
                         cc_are_compatible(earlier->type, type, false);
  if (earlier && !repeats_typedef) cc_report_duplicate(p, name, earlier->range);
  Symbol *symbol = cc_new_symbol(p, kind, name, type);
  cc_bind(p, symbol, false);
  return symbol;
}

// The arrays of organism.h are not variables, though they are declared like them.
static void recognise(Symbol *symbol) {
  if (strcmp(symbol->name->text, "memory") == 0) symbol->kind = SYMBOL_MEMORY;
  for (SynKind kind = 0; kind < SYN_KIND_COUNT; kind++) {
    if (strcmp(symbol->name->text, cc_lower_case(syn_kind_names[kind]).text) != 0) continue;
    symbol->kind = SYMBOL_UNITS;
    symbol->value = (int)kind;
  }
}

static bool says_more(const Type *newer, const Type *older) {
  if (newer->kind != older->kind) return newer->kind == TYPE_BROKEN;
  if (newer->kind == TYPE_FUNCTION) return newer->parameters->is_prototype;
  if (newer->kind == TYPE_POINTER) return says_more(newer->base, older->base);
  return !cc_is_complete(older);
}

Symbol *cc_declare_linked(Parser *p, const Token *name, Type *type) {
  Symbol *symbol = name->name->linked, *earlier = in_this_scope(p, name);
  Symbol *clash = earlier && earlier != symbol ? earlier : NULL;
  if (symbol && cc_in_header(symbol->range) != cc_in_header(name->range)) clash = symbol;
  bool conflicts = !clash && symbol && !cc_are_compatible(symbol->type, type, false);
  if (clash) cc_report_duplicate(p, name, clash->range);
  if (conflicts) cc_error_at(p->cc, name, "conflicting-types");
  if (symbol && !clash && !conflicts) {
    // A function's body goes by the parameters of its definition.
    bool is_settled = symbol->kind == SYMBOL_FUNCTION && symbol->is_defined;
    if (!is_settled && says_more(type, symbol->type)) symbol->type = type;
    cc_record_use(p->cc, name, symbol->definition);
  } else {
    symbol =
        cc_new_symbol(p, type->kind == TYPE_FUNCTION ? SYMBOL_FUNCTION : SYMBOL_GLOBAL, name, type);
    if (cc_in_header(name->range)) recognise(symbol);
    name->name->linked = symbol;
    cc_add_to_unit(p, symbol);
  }
  if (earlier != symbol) cc_bind(p, symbol, false);
  return symbol;
}

static void declare_built_in(Parser *p, SymbolKind kind, const char *name, Type *type, int value) {
  Symbol *symbol = cc_new_symbol(p, kind, NULL, type);
  symbol->name = cc_named(p->cc, name);
  symbol->value = value;
  cc_bind(p, symbol, false);
}

void cc_declare_built_ins(Parser *p) {
  p->broken = cc_new_type(p->cc, TYPE_BROKEN, NULL);
  p->nothing = cc_new_type(p->cc, TYPE_VOID, NULL);
  p->boolean = cc_new_type(p->cc, TYPE_BOOL, NULL);
  p->character = cc_new_type(p->cc, TYPE_CHAR, NULL);
  p->integer = cc_new_type(p->cc, TYPE_INT, NULL);
  p->natural = cc_new_type(p->cc, TYPE_INT, NULL);
  p->natural->is_unsigned = true;
  int memory = syn_setting(&p->cc->result->image, SETTING_MEMORY);
  declare_built_in(p, SYMBOL_TYPE, "bool", p->boolean, 0);
  declare_built_in(p, SYMBOL_CONSTANT, "false", p->integer, 0);
  declare_built_in(p, SYMBOL_CONSTANT, "true", p->integer, 1);
  declare_built_in(p, SYMBOL_CONSTANT, "__memory_size", p->natural, memory);
  declare_built_in(p, SYMBOL_PROGRAM_END, "__program_end", p->natural, 0);
  declare_built_in(p, SYMBOL_SEARCH, "search_template", p->natural, 0);
}
