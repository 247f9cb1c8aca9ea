// The second half of a declaration: `*rows[3]`.
//
// A declarator reads inside out, so it is first made into a list of steps, such as "pointer to" and
// "array of 3", in the order in which they apply to the type that the specifiers gave.
#include "cc/front/parser.h"

typedef struct Step {
  Type type;          // its kind, qualifiers, length and parameters; as yet it has no base
  SynRange range;     // where it is written
  struct Step *next;  // applies to what this one makes
} Step;

static Step *new_step(Parser *p, TypeKind kind, const Token *first, Step *next) {
  Step *step = NEW(p->cc, Step);
  *step = (Step){{.kind = kind}, first->range, next};
  return step;
}

// qualifiers = ("const" | "volatile" | "restrict")*
static void qualifiers(Parser *p, Type *type) {
  while (cc_is_among(cc_peek(p, 0)->name->text, "const volatile restrict")) {
    const Token *word = cc_take(p);
    type->is_const |= cc_is(word, "const");
    type->is_volatile |= cc_is(word, "volatile");
  }
}

Type *cc_object_type(Parser *p, Type *type, SynRange range) {
  if (!cc_is_complete(type)) {
    cc_error(p->cc, range, "incomplete-type", "%s", cc_spell_type(type).text);
  } else if (cc_size_of(type) > CC_LARGEST_OBJECT) {
    cc_error(p->cc, range, "object-too-large", "%d\t%d", cc_size_of(type), CC_LARGEST_OBJECT);
  } else {
    return type;
  }
  return p->broken;
}

Type *cc_parameter_type(Parser *p, Type *written, SynRange range) {
  if (written->kind == TYPE_ARRAY) return cc_new_type(p->cc, TYPE_POINTER, written->base);
  if (written->kind == TYPE_FUNCTION) {
    cc_error(p->cc, range, "no-function-pointers", NULL);
  } else if (written->kind == TYPE_STRUCT) {
    cc_error(p->cc, range, "no-struct-values", NULL);
  } else {
    return cc_object_type(p, written, range);
  }
  return p->broken;
}

// parameter = specifiers declarator
static Symbol *parameter(Parser *p) {
  const Token *first = cc_peek(p, 0);
  Specifiers specifiers = cc_specifiers(p, true);
  if (specifiers.storage && !cc_has_storage(specifiers, "register")) {
    cc_error_at(p->cc, specifiers.storage, "unexpected");
  }
  Declarator declared = cc_declarator(p, specifiers.type, NAME_OPTIONAL);
  Type *type = cc_parameter_type(p, declared.type, cc_since(p, first));
  Symbol *symbol = declared.name ? cc_declare(p, SYMBOL_PARAMETER, declared.name, type)
                                 : cc_new_symbol(p, SYMBOL_PARAMETER, NULL, type);
  if (!declared.name) symbol->range = cc_since(p, first);
  symbol->is_register = specifiers.storage != NULL;
  return symbol;
}

// In the old style only names are listed, and their types follow the list.
static Symbol *old_parameter(Parser *p) {
  const Token *name = cc_expect_name(p);
  return name ? cc_declare(p, SYMBOL_PARAMETER, name, p->broken)
              : cc_new_symbol(p, SYMBOL_PARAMETER, NULL, p->broken);
}

static bool at_lone_void(const Parser *p) {
  const Symbol *named = cc_peek(p, 0)->name->symbol;
  bool is_void = named && named->kind == SYMBOL_TYPE && named->type->kind == TYPE_VOID;
  return (is_void || cc_at(p, "void")) && cc_is(cc_peek(p, 1), ")");
}

// parameters = "(" ("void" | parameter ("," parameter)* | name ("," name)*)? ")"
static Parameters *parameters(Parser *p, const Token *name) {
  Parameters *list = NEW(p->cc, Parameters);
  bool lists_names = cc_is_name(cc_peek(p, 0)) && !cc_at_declaration(p) &&
                     cc_is_among(cc_peek(p, 1)->name->text, ", )");
  list->is_prototype = !lists_names && !cc_at(p, ")");
  if (at_lone_void(p)) cc_take(p);
  cc_open_scope(p);
  if (!cc_at_end(p) && !cc_is_among(p->next->name->text, ") {")) {
    Symbol **end = &list->first;
    do {
      if (cc_at(p, "...")) {
        const Token *dots = cc_take(p);
        bool prints = name && cc_is_among(name->name->text, "printf scanf fprintf");
        cc_error_at(p->cc, prints ? name : dots, prints ? "no-console" : "no-variadic-functions");
        list->is_prototype = false;
        break;
      }
      *end = lists_names ? old_parameter(p) : parameter(p);
      end = &(*end)->next;
      if (++list->count > SYN_CC_MAX_ITEMS) {
        cc_stop(p->cc, p->next[-1].range, "too-many-items", SYN_CC_MAX_ITEMS);
      }
      if (cc_starts_type(cc_peek(p, 0))) cc_expect(p, ",");
    } while (cc_accept(p, ","));
  }
  list->bindings = cc_close_scope(p);
  cc_expect(p, ")");
  return list;
}

// bound = "[" ("static" | qualifiers)* conditional? "]"
static void bound(Parser *p, Step *step) {
  // These matter only to a parameter's pointer, and change nothing that it does.
  while (cc_is_among(cc_peek(p, 0)->name->text, "static const volatile restrict")) cc_take(p);
  const Token *first = cc_peek(p, 0);
  int64_t length = CC_UNKNOWN_LENGTH;
  if (cc_at(p, "*") && cc_is(cc_peek(p, 1), "]")) {
    cc_error(p->cc, cc_take(p)->range, "no-variable-length-arrays", NULL);
    step->type.kind = TYPE_BROKEN;
  } else if (!cc_at(p, "]")) {
    if (!cc_exact_constant(p, "no-variable-length-arrays", &length)) {
      step->type.kind = TYPE_BROKEN;
    } else if (length < 1) {
      cc_error(p->cc, cc_since(p, first), "bad-array-length", "%lld", (long long)length);
      step->type.kind = TYPE_BROKEN;
    }
  }
  step->type.length = length < 0 ? CC_UNKNOWN_LENGTH : length > INT32_MAX ? INT32_MAX : (int)length;
  cc_expect(p, "]");
}

// In `int (x)` the parentheses only group, but in `int (int)` they hold parameters.
static bool at_group(const Parser *p, Naming naming) {
  if (!cc_at(p, "(")) return false;
  const Token *inside = cc_peek(p, 1);
  return naming == NAME_NEEDED || !(cc_is(inside, ")") || cc_starts_type(inside));
}

// declarator = ("*" qualifiers)* (name | "(" declarator ")")? (bound | parameters)*
static Step *steps(Parser *p, Naming naming, const Token **name) {
  Step *pointers = NULL, **pointers_end = &pointers, *rest = NULL;
  cc_enter(p);
  while (cc_at(p, "*")) {
    *pointers_end = new_step(p, TYPE_POINTER, cc_take(p), NULL);
    qualifiers(p, &(*pointers_end)->type);
    pointers_end = &(*pointers_end)->next;
  }
  if (at_group(p, naming)) {
    cc_take(p);
    rest = steps(p, naming, name);
    cc_expect(p, ")");
  } else if (cc_at(p, "__attribute__")) {
    cc_unexpected(p);
  } else if (naming == NAME_NEEDED || (naming == NAME_OPTIONAL && cc_is_name(cc_peek(p, 0)))) {
    *name = cc_expect_name(p);
  }
  while (cc_at(p, "[") || cc_at(p, "(")) {
    const Token *open = cc_take(p);
    rest = new_step(p, cc_is(open, "[") ? TYPE_ARRAY : TYPE_FUNCTION, open, rest);
    if (cc_is(open, "[")) {
      bound(p, rest);
    } else {
      rest->type.parameters = parameters(p, *name);
    }
    rest->range = cc_since(p, open);
  }
  cc_leave(p);
  *pointers_end = rest;
  return pointers;
}

static Type *array_of(Parser *p, const Step *step, Type *element) {
  if (element->kind == TYPE_BROKEN) return element;
  if (!cc_is_complete(element)) return cc_object_type(p, element, step->range);
  long long size = (long long)step->type.length * cc_size_of(element);
  if (size <= CC_LARGEST_TYPE) return cc_array_of(p->cc, element, step->type.length);
  cc_error(p->cc, step->range, "object-too-large", "%lld\t%d", size, CC_LARGEST_OBJECT);
  return p->broken;
}

static Type *function_returning(Parser *p, const Step *step, Type *result, SynRange name) {
  if (result->kind == TYPE_STRUCT) {
    cc_error(p->cc, name, "no-struct-values", NULL);
    result = p->broken;
  } else if (result->kind == TYPE_ARRAY || result->kind == TYPE_FUNCTION) {
    cc_error(p->cc, name, "bad-return-type", NULL);
    result = p->broken;
  }
  Type *function = cc_new_type(p->cc, TYPE_FUNCTION, result);
  function->parameters = step->type.parameters;
  return function;
}

static Type *apply(Parser *p, const Step *step, Type *base, const Token *name) {
  SynRange range = name ? name->range : step->range;
  if (step->type.kind == TYPE_ARRAY) return array_of(p, step, base);
  if (step->type.kind == TYPE_FUNCTION) return function_returning(p, step, base, range);
  if (step->type.kind == TYPE_BROKEN || base->kind == TYPE_BROKEN) return p->broken;
  if (base->kind == TYPE_FUNCTION) {
    cc_error(p->cc, range, "no-function-pointers", NULL);
    return p->broken;
  }
  Type *pointer = cc_new_type(p->cc, TYPE_POINTER, base);
  return cc_qualified(p->cc, pointer, step->type.is_const, step->type.is_volatile);
}

Declarator cc_declarator(Parser *p, Type *base, Naming naming) {
  Declarator result = {base, NULL};
  for (const Step *step = steps(p, naming, &result.name); step; step = step->next) {
    result.type = apply(p, step, result.type, result.name);
    if (result.type->depth > SYN_MAX_NESTING)
      cc_stop(p->cc, step->range, "too-deep", SYN_MAX_NESTING);
    if (cc_is_stopped(p->cc)) break;
  }
  if (cc_is_stopped(p->cc) || p->cc->is_lost) result.type = p->broken;
  return result;
}

// type-name = specifiers declarator, with no name
Type *cc_type_name(Parser *p) {
  return cc_declarator(p, cc_specifiers(p, false).type, NAME_FORBIDDEN).type;
}
