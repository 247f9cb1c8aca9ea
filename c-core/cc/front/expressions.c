// The grammar of expressions, from the comma down to postfix operators.
#include "cc/front/parser.h"

static Node *cast(Parser *p);
static Node *unary(Parser *p);

static Node *nested(Parser *p, Node *(*rule)(Parser *)) {
  cc_enter(p);
  Node *node = rule(p);
  cc_leave(p);
  return node;
}

static Node *spanning(const Parser *p, const Token *first, Node *node) {
  node->range = cc_span(node->range, cc_since(p, first));
  return node;
}

Node *cc_memory_size(Parser *p) {
  const Token *first = cc_peek(p, 0);
  int open = 0, closed = 0;
  while (cc_is(cc_peek(p, open), "(")) open++;
  while (closed < open && cc_is(cc_peek(p, open + 1 + closed), ")")) closed++;
  if (closed < open ||
      !cc_is_among(cc_peek(p, open)->name->text, "256 256u 256U 0x100 0X100 0400") ||
      !cc_is_among(cc_peek(p, 2 * open + 1)->name->text, ", ) ;")) {
    return cc_assignment(p);
  }
  p->next += 2 * open + 1;
  return cc_number_node(p, p->natural, 0, cc_since(p, first));
}

// argument = assignment
static Node *argument(Parser *p, const Symbol *function, const Symbol *parameter) {
  if (!parameter) return cc_value(p, cc_assignment(p));
  bool is_size = cc_in_header(function->range) && strcmp(parameter->name->text, "memory") == 0;
  return cc_converted(p, is_size ? cc_memory_size(p) : cc_assignment(p), parameter->type);
}

// arguments = "(" (argument ("," argument)*)? ")"
// Starts after the "(". `list` is NULL if the parameters are not known. Returns how many there
// were.
static int arguments(Parser *p, Node *call, const Parameters *list) {
  const Symbol *parameter = list ? list->first : NULL;
  Node **end = &call->left;
  int count = 0;
  for (bool more = !cc_at(p, ")") && !cc_at(p, ";"); more; more = cc_accept(p, ","), count++) {
    Node *value = *end = argument(p, call->symbol, parameter);
    end = &value->next;
    if (value->type->kind == TYPE_STRUCT && call->symbol) {
      cc_error(p->cc, value->range, "no-struct-values", NULL);
    }
    if (value->depth >= call->depth) call->depth = value->depth + 1;
    if (parameter) parameter = parameter->next;
    const Token *next = cc_peek(p, 0);
    if ((cc_is_name(next) || next->kind == TOKEN_NUMBER) && next->line == next[-1].line) {
      cc_expect(p, ",");
    }
  }
  cc_expect(p, ")");
  return count;
}

// call = postfix arguments
static Node *call(Parser *p, Node *callee) {
  const Token *open = cc_take(p);
  Symbol *function = callee->kind == NODE_SYMBOL ? callee->symbol : NULL;
  bool is_search = function && function->kind == SYMBOL_SEARCH;
  bool is_function = function && function->type->kind == TYPE_FUNCTION;
  if (!is_function && !is_search && !cc_is_broken(callee)) {
    cc_error(p->cc, callee->range, "not-a-function", NULL);
  }
  Node *made = cc_new_node(p, NODE_CALL, p->broken, open, NULL, NULL);
  const Parameters *list = is_function ? function->type->parameters : NULL;
  if (list && !list->is_prototype && !function->is_defined) list = NULL;
  made->symbol = is_function ? function : NULL;
  int count = arguments(p, made, list), wanted = is_search ? 1 : list ? list->count : count;
  made->range = cc_span(callee->range, cc_since(p, open));
  if (count != wanted) {
    cc_error(p->cc, made->range, "argument-count", "%s\t%d\t%d", cc_quote(function->name).text,
             wanted, count);
  } else if (is_search && cc_check_constant(p, made->left, "not-constant")) {
    made->kind = NODE_SEARCH;
    made->type = p->natural;
  } else if (is_function) {
    made->type = function->type->base;
  }
  return made;
}

// postfix = primary ("[" expression "]" | arguments | ("." | "->") name | "++" | "--")*
static Node *postfix(Parser *p, Node *node) {
  for (;;) {
    const Token *op = cc_peek(p, 0);
    if (cc_at(p, "(")) {
      node = call(p, node);
    } else if (cc_accept(p, "[")) {
      Node *index = cc_expression(p);
      cc_expect(p, "]");
      node = spanning(p, op, cc_index_node(p, op, node, index));
    } else if (cc_accept(p, ".") || cc_accept(p, "->")) {
      const Token *name = cc_expect_name(p);
      node = spanning(p, op, name ? cc_member_node(p, op, node, name) : cc_broken(p, node->range));
    } else if (cc_accept(p, "++") || cc_accept(p, "--")) {
      node = cc_unary_node(p, op, node);
      if (node->kind == NODE_UPDATE) node->kind = NODE_POSTFIX;
    } else {
      return node;
    }
  }
}

// compound-literal = "(" type-name ")" braced
// Starts at the "{".
static Node *compound_literal(Parser *p, const Token *first, Type *type) {
  Symbol *object = cc_new_symbol(p, p->function ? SYMBOL_LOCAL : SYMBOL_GLOBAL, NULL, type);
  object->range = cc_since(p, first);
  object->is_defined = true;
  if (!p->function) cc_add_to_unit(p, object);
  cc_initialiser(p, object);
  Node *node = cc_symbol_node(p, object, cc_since(p, first));
  if (p->function) node->kind = NODE_LITERAL;
  for (const Setter *setter = object->setters; setter; setter = setter->next) {
    if (setter->value && setter->value->depth >= node->depth)
      node->depth = setter->value->depth + 1;
  }
  return postfix(p, node);
}

static bool at_type_in_parentheses(const Parser *p) {
  if (!cc_at(p, "(")) return false;
  const Token *inside = cc_peek(p, 1);
  if (cc_starts_type(inside)) return true;
  // `(uint8_t)x`, with no header: an unknown name, and then what cannot follow a value.
  const Token *after = cc_peek(p, 3);
  return cc_is_name(inside) && !inside->name->symbol && cc_is(cc_peek(p, 2), ")") &&
         (cc_is_name(after) || after->kind == TOKEN_NUMBER) && after->line == inside->line;
}

static Type *type_in_parentheses(Parser *p) {
  Type *type = p->broken;
  cc_take(p);
  if (cc_starts_type(cc_peek(p, 0))) {
    type = cc_type_name(p);
  } else {
    cc_report_unknown(p, cc_take(p), true);
  }
  cc_expect(p, ")");
  return type;
}

// sizeof = "sizeof" ("(" type-name ")" | unary)
static Node *size_of(Parser *p, const Token *keyword) {
  const Token *first = cc_peek(p, 0);
  Type *type = at_type_in_parentheses(p) ? type_in_parentheses(p) : NULL;
  if (!type || cc_at(p, "{")) type = (type ? compound_literal(p, first, type) : unary(p))->type;
  SynRange range = cc_since(p, keyword);
  if (!cc_is_complete(type)) type = cc_object_type(p, type, range);
  return type->kind == TYPE_BROKEN ? cc_broken(p, range) : cc_size_node(p, cc_size_of(type), range);
}

// unary = ("++" | "--") unary | ("&" | "*" | "+" | "-" | "~" | "!") cast | sizeof | postfix
static Node *unary(Parser *p) {
  const Token *op = cc_peek(p, 0);
  if (cc_accept(p, "sizeof")) {
    cc_enter(p);
    Node *size = size_of(p, op);
    cc_leave(p);
    return size;
  }
  if (op->kind != TOKEN_PUNCTUATOR || !cc_is_among(op->name->text, "++ -- & * + - ~ !")) {
    return postfix(p, cc_primary(p));
  }
  cc_take(p);
  return spanning(p, op, cc_unary_node(p, op, nested(p, cast)));
}

// cast = "(" type-name ")" cast | compound-literal | unary
static Node *cast(Parser *p) {
  const Token *first = cc_peek(p, 0);
  if (!at_type_in_parentheses(p)) return unary(p);
  cc_enter(p);
  Type *type = type_in_parentheses(p);
  Node *node = cc_at(p, "{") ? compound_literal(p, first, type) : cc_cast(p, cast(p), type);
  cc_leave(p);
  return spanning(p, first, node);
}

// binary = cast (operator cast)*, with the operators that bind more tightly than `floor`
static Node *binary(Parser *p, int floor) {
  Node *left = cast(p);
  for (Binary op; cc_binaries[op = cc_binary_of(cc_peek(p, 0), "")].precedence > floor;) {
    const Token *token = cc_take(p);
    cc_enter(p);
    Node *right = binary(p, cc_binaries[op].precedence);
    cc_leave(p);
    left = cc_binary_node(p, op, token, left, right);
  }
  return left;
}

// conditional = binary ("?" expression ":" conditional)?
Node *cc_conditional(Parser *p) {
  Node *test = binary(p, 0);
  if (!cc_accept(p, "?")) return test;
  if (cc_at(p, ":")) cc_refuse_extension(p, cc_span(p->next[-1].range, p->next->range), "?:");
  Node *yes = cc_expression(p);
  cc_expect(p, ":");
  return cc_conditional_node(p, test, yes, nested(p, cc_conditional));
}

static bool takes_memory_size(const Node *target) {
  return target->kind == NODE_REGISTER && target->offset == SYN_ASSEMBLER &&
         target->right->value == SYN_REG_PARAM2;
}

// assignment = conditional (("=" | "+=" | "-=" | …) assignment)?
Node *cc_assignment(Parser *p) {
  cc_enter(p);
  Node *node = cc_conditional(p);
  const Token *token = cc_peek(p, 0);
  Binary op = cc_binary_of(token, "=");
  if (cc_accept(p, "=")) {
    Node *value = takes_memory_size(node) ? cc_memory_size(p) : cc_assignment(p);
    node = cc_assign_node(p, token, node, value);
  } else if (op != BINARY_NONE) {
    cc_take(p);
    node = cc_update_node(p, op, token, node, cc_assignment(p));
  }
  cc_leave(p);
  return node;
}

// expression = assignment ("," assignment)*
Node *cc_expression(Parser *p) {
  Node *node = cc_assignment(p);
  while (cc_at(p, ",")) {
    const Token *comma = cc_take(p);
    Node *first = cc_discarded(p, node), *last = cc_discarded(p, cc_assignment(p));
    node = cc_new_node(p, NODE_COMMA, last->type, comma, first, last);
  }
  return node;
}

bool cc_exact_constant(Parser *p, const char *code, int64_t *value) {
  bool was_exact = p->is_exact;
  p->is_exact = true;
  Node *node = cc_value(p, cc_conditional(p));
  p->is_exact = was_exact;
  *value = node->exact;
  return cc_check_constant(p, node, code);
}
