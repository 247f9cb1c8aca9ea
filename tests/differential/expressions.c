// The generator's expressions. None depends on an order of evaluation that C leaves open, and in
// the reference each has the value that it has in eight bits.
#include <stddef.h>

#include "generator.h"

#define PICK(g, choices) (choices)[below((g), sizeof(choices) / sizeof *(choices))]

bool conflict(Expression first, Expression second) {
  return (first.writes & (second.reads | second.writes)) || (second.writes & first.reads);
}

void add_effects(Expression *whole, Expression part) {
  whole->reads |= part.reads;
  whole->writes |= part.writes;
  whole->stores |= part.stores;
}

const char *full(Generator *g, Expression value) {
  g->reads |= value.reads;
  g->writes |= value.writes;
  return value.text;
}

static const Type *common_type(Generator *g, Expression first, Expression second) {
  return &g->types[first.type->kind == UNSIGNED || second.type->kind == UNSIGNED];
}

static const char *converted(Generator *g, const Type *type, Expression value) {
  return value.type == type ? value.text : text(g, "`(%s)`%s", type->name, value.text);
}

static Expression joined(const char *spelling, const Type *type, Expression first,
                         Expression second) {
  add_effects(&first, second);
  first.text = spelling;
  first.type = type;
  return first;
}

// An enum is wider than a byte in the reference.
static Expression narrowed(Generator *g, Expression value) {
  if (value.type->kind == ENUMERATION) value.text = converted(g, &g->types[SIGNED], value);
  return value;
}

Expression constant(Generator *g, const Type *type) {
  static const int edges[] = {0, 0,  1,  1,   1,   2,   2,   3,   4,  7,
                              8, 16, 64, 126, 127, 128, 129, 254, 255};
  int value = one_in(g, 4) ? below(g, 256) : PICK(g, edges);
  Expression result = {.type = &g->types[type->kind == UNSIGNED && value > 127]};
  if (type->kind == ENUMERATION) {
    result.text = text(g, "E%d@", value % 4);
  } else if (value > 127 && type->kind != UNSIGNED) {
    result.text = text(g, "(%d)", value - 256);
  } else {
    result.text = text(g, "%d", type->kind == BOOLEAN ? value % 2 : value);
  }
  return result;
}

static Expression bus_read(Generator *g, int depth) {
  Expression read = {"GET(1, 0)", &g->types[UNSIGNED], 0, THE_BUS, 0};
  if (!has(g, BUS_ADDRESSES) || depth == 0) return read;
  Expression unit = expression_beside(g, 0, read);
  add_effects(&read, unit);
  Expression address = expression_beside(g, depth - 1, read);
  return joined(text(g, "GET(%s, %s)", unit.text, address.text), read.type, read, address);
}

static Expression leaf(Generator *g) {
  if (one_in(g, 10)) return bus_read(g, 0);
  Place found = one_in(g, 6) ? (Place){0} : place(g, NULL, TO_READ, g->depth);
  if (!found.address.text) return constant(g, scalar_type(g));
  found.address.reads |= found.object;
  return narrowed(g, found.address);
}

Expression expression_beside(Generator *g, int depth, Expression other) {
  for (int tries = 0; tries < 4; tries++) {
    int budget = g->budget;
    Expression candidate = expression(g, depth);
    if (!conflict(candidate, other)) return candidate;
    g->budget = budget;
  }
  return constant(g, byte_type(g));
}

static Expression right_operand(Generator *g, int depth, Expression left) {
  return one_in(g, 3) ? constant(g, left.type) : expression_beside(g, depth, left);
}

static const char *wrapping_operator(Generator *g) {
  static const char *const operators[] = {"+", "+", "-", "-", "*", "^"};
  return has(g, BITWISE) && one_in(g, 3) ? (one_in(g, 2) ? "&" : "|") : PICK(g, operators);
}

static const char *safe_divisor(Generator *g, const Type *type, Expression value) {
  static const int divisors[] = {1, 2, 2, 3, 4, 7, 8, 10, 16, 64, 127};
  if (one_in(g, 2)) return text(g, "(%s)(%s | 1)", type->name, value.text);
  int sign = type->kind == SIGNED && one_in(g, 4) ? -1 : 1;
  return text(g, "%d", sign * PICK(g, divisors));
}

static const char *safe_count(Generator *g, Expression value) {
  return one_in(g, 3) ? text(g, "(%s & 7)", value.text) : text(g, "%d", below(g, 8));
}

static Expression division(Generator *g, Expression a, Expression b) {
  const Type *type = common_type(g, a, b);
  bool is_remainder = one_in(g, 2);
  const char *sign = is_remainder ? "%" : "/";
  const char *left = converted(g, type, a);
  const char *spelling =
      g->is_portable ? text(g, "(%s)(%s %s %s)", type->name, left, sign, safe_divisor(g, type, b))
                     : text(g, "`(%s)%s`(%s`,`$ %s$ %s)", type->name,
                            is_remainder ? "modulo" : "divide", left, sign, converted(g, type, b));
  return joined(spelling, type, a, b);
}

static Expression shift(Generator *g, Expression a, Expression b) {
  const Type *type = common_type(g, a, a);
  bool is_left = one_in(g, 3);
  const char *sign = is_left ? "<<" : ">>";
  const char *spelling = g->is_portable || one_in(g, 2)
                             ? text(g, "`(%s)`(%s%s %s %s)", type->name, is_left ? "`(u8)`" : "",
                                    a.text, sign, safe_count(g, b))
                             : text(g, "`(%s)shift_%s`(%s`,`$ %s$ (u8)%s)", type->name,
                                    is_left ? "left" : "right", a.text, sign, b.text);
  return joined(spelling, type, a, b);
}

static Expression arithmetic(Generator *g, int depth) {
  Expression a = expression(g, depth - 1);
  Expression b = right_operand(g, depth - 1, a);
  if (has(g, DIVISION) && one_in(g, 4)) return division(g, a, b);
  if (has(g, SHIFTS) && one_in(g, 3)) return shift(g, a, b);
  const Type *type = common_type(g, a, b);
  const char *sign = wrapping_operator(g);
  return joined(text(g, "`(%s)`(%s %s %s)", type->name, a.text, sign, b.text), type, a, b);
}

static Expression comparison(Generator *g, int depth) {
  static const char *const operators[] = {"==", "!=", "<", "<", "<=", ">", ">", ">="};
  Expression a = expression(g, depth - 1);
  Expression b = right_operand(g, depth - 1, a);
  const Type *type = common_type(g, a, b);
  const char *sign = PICK(g, operators);
  return joined(text(g, "(%s %s %s)", converted(g, type, a), sign, converted(g, type, b)),
                &g->types[SIGNED], a, b);
}

// Its text is NULL if there are no two pointers to compare.
static Expression pointer_comparison(Generator *g) {
  const Type *type = &g->types[g->type_count - 1];
  Expression a = pointer(g, type, g->depth);
  Expression b = pointer(g, type, g->depth);
  if (!a.text || !b.text || conflict(a, b)) return (Expression){0};
  return joined(text(g, "(%s == %s)", a.text, b.text), &g->types[SIGNED], a, b);
}

Expression condition(Generator *g, int depth) {
  g->budget--;
  if (has(g, POINTERS) && g->budget > 0 && one_in(g, 10)) {
    Expression test = pointer_comparison(g);
    if (test.text) return test;
  }
  if (depth > 0 && has(g, SEQUENCES) && one_in(g, 3)) {
    Expression a = condition(g, depth - 1);
    Expression b = condition(g, depth - 1);
    return joined(text(g, "(%s %s %s)", a.text, one_in(g, 2) ? "&&" : "||", b.text),
                  &g->types[SIGNED], a, b);
  }
  return one_in(g, 3) ? expression(g, depth) : comparison(g, depth > 0 ? depth : 1);
}

static Expression sequence(Generator *g, int depth) {
  if (one_in(g, 3)) {
    Expression first = assignment(g, depth - 1);
    Expression second = expression(g, depth - 1);
    return joined(text(g, "(%s, %s)", first.text, second.text), second.type, first, second);
  }
  Expression test = condition(g, depth - 1);
  Expression a = expression(g, depth - 1);
  Expression b = expression(g, depth - 1);
  const Type *type = common_type(g, a, b);
  add_effects(&a, test);
  return joined(text(g, "`(%s)`(%s ? %s : %s)", type->name, test.text, a.text, b.text), type, a, b);
}

static Expression unary(Generator *g, int depth) {
  Expression value = expression(g, depth - 1);
  int choice = below(g, 5);
  if (choice == 0) {
    value.type = &g->types[SIGNED];
    value.text = text(g, "(!%s)", value.text);
  } else if (choice <= 2) {
    value.type = common_type(g, value, value);
    value.text = text(g, "`(%s)`(%s%s)", value.type->name, choice == 1 ? "-" : "~", value.text);
  } else {
    value.type = scalar_type(g);
    value.text = text(g, "(%s)%s", value.type->name, value.text);
    value = narrowed(g, value);
  }
  return value;
}

// What follows the place in an assignment of `value`, such as `+= x`.
static const char *assigning(Generator *g, const Type *type, Expression value) {
  if (type->kind == BOOLEAN) return text(g, "^= %s", value.text);
  if (type->kind == ENUMERATION) return text(g, "-= %s", value.text);
  if (has(g, DIVISION) && one_in(g, 4)) {
    const char *sign = one_in(g, 2) ? "/" : "%";
    return text(g, "%s= %s", sign, safe_divisor(g, type, value));
  }
  if (has(g, SHIFTS) && one_in(g, 3)) {
    const char *sign = type->kind == UNSIGNED && one_in(g, 2) ? "<<" : ">>";
    return text(g, "%s= %s", sign, safe_count(g, value));
  }
  return text(g, "%s= %s", wrapping_operator(g), value.text);
}

Expression assignment(Generator *g, int depth) {
  static const char *const steps[] = {"(%s++)", "(%s--)", "(++%s)", "(--%s)"};
  g->budget--;
  Place target = place(g, NULL, TO_WRITE, g->depth);
  Expression result = target.address;
  if (!result.text) return leaf(g);
  if (one_in(g, 4)) {
    result.text = text(g, PICK(g, steps), result.text);
  } else {
    Expression value = expression_beside(g, depth, result);
    if (value.stores & target.object) value = constant(g, result.type);
    bool is_plain = (value.writes & target.object) || one_in(g, 2);
    const char *rest = is_plain ? text(g, "= %s", value.text) : assigning(g, result.type, value);
    result = joined(text(g, "(%s %s)", result.text, rest), result.type, result, value);
  }
  add_effects(&result, (Expression){.writes = target.object, .stores = target.object});
  return narrowed(g, result);
}

// The argument that limits a recursion, or NULL if this call may not be made.
static Expression recursion_depth(Generator *g) {
  if (g->function && g->function->is_recursive) {
    bool is_allowed = g->recursive_calls-- > 0 && g->loop_depth < 2;
    return (Expression){.text = is_allowed ? "depth - 1" : NULL};
  }
  if (one_in(g, 2)) return (Expression){.text = text(g, "%d", 1 + below(g, MAX_RECURSION - 1))};
  return (Expression){.text = text(g, "GET(2, 0) %% %d", MAX_RECURSION), .writes = THE_BUS};
}

Expression call(Generator *g, const Function *function, int depth) {
  g->budget -= 2;
  Expression list = function->is_recursive ? recursion_depth(g) : (Expression){.text = ""};
  for (int i = 0; list.text && i < function->parameter_count; i++) {
    const Type *type = function->parameters[i];
    Expression argument =
        is_scalar(type) ? expression_beside(g, depth, list) : pointer(g, type, g->depth);
    if (!argument.text || conflict(argument, list)) return leaf(g);
    add_effects(&list, argument);
    list.text = text(g, "%s%s%s", list.text, *list.text ? ", " : "", argument.text);
  }
  if (!list.text) return leaf(g);
  Expression result = {text(g, "%s(%s)", function->name, list.text), function->result,
                       list.reads | function->reads, list.writes | function->writes, 0};
  return result.type ? narrowed(g, result) : result;
}

Expression expression(Generator *g, int depth) {
  g->budget--;
  if (depth <= 0 || g->budget <= 0) return leaf(g);
  if (g->callable_count && one_in(g, 4)) {
    const Function *function = &g->functions[below(g, g->callable_count)];
    if (function->result) return call(g, function, depth - 1);
  }
  if (has(g, INNER_EFFECTS) && one_in(g, 4)) return assignment(g, depth - 1);
  if (has(g, SEQUENCES) && one_in(g, 5)) return sequence(g, depth);
  if (has(g, BUS_ADDRESSES) && one_in(g, 8)) return bus_read(g, depth);
  int choice = below(g, 10);
  if (choice < 2) return leaf(g);
  if (choice < 3) return condition(g, depth - 1);
  return choice < 5 ? unary(g, depth) : arithmetic(g, depth);
}
