// The generator's variables, and the ways to reach a part of one. Every index is in bounds, and
// every pointer points at something that outlives it.
#include <stddef.h>

#include "generator.h"

Variable *add_variable(Generator *g, const char *name, const Type *type) {
  Variable *variable = &g->variables[g->variable_count];
  *variable = (Variable){.name = name, .type = type, .depth = g->depth, .lifetime = g->depth};
  variable->object = (OUTLIVES_A_CALL + 1) << g->variable_count++ % 48;
  return variable;
}

void close_scope(Generator *g) {
  while (g->variable_count && g->variables[g->variable_count - 1].depth == g->depth)
    g->variable_count--;
  for (int i = 0; i < g->variable_count; i++)
    if (g->variables[i].hidden_at == g->depth) g->variables[i].hidden_at = 0;
  g->depth--;
}

// Its text is NULL if a pointer has nothing to point at.
static Expression initialiser(Generator *g, const Type *type, bool is_part) {
  if (type->kind == POINTER) return pointer(g, type, g->needs_constant ? 0 : g->depth);
  if (is_scalar(type)) {
    if (g->needs_constant || one_in(g, is_part ? 2 : 5)) return constant(g, type);
    if (is_part) return expression_beside(g, 0, (Expression){.reads = ~(Objects)0});
    if (one_in(g, 2)) return expression(g, 1);
    return (Expression){.text = "GET(1, 0)", .writes = THE_BUS};
  }
  Expression list = {.text = ""};
  int count = type->kind == UNION ? 1 : one_in(g, 3) ? 1 + below(g, type->count) : type->count;
  for (int i = 0; i < count; i++) {
    Expression part = initialiser(g, type->parts[type->kind == ARRAY ? 0 : i], true);
    add_effects(&list, part);
    list.text = text(g, "%s%s%s", list.text, i ? ", " : "", part.text);
  }
  list.text = text(g, "{%s}", list.text);
  return list;
}

static const char *shadowing_name(Generator *g) {
  if (!has(g, SHADOWING) || !g->variable_count || one_in(g, 2)) return NULL;
  Variable *outer = &g->variables[below(g, g->variable_count)];
  if (outer->depth == g->depth || outer->hidden_at || outer->is_fixed) return NULL;
  outer->hidden_at = g->depth;
  return outer->name;
}

const char *declaration(Generator *g) {
  const Type *type = any_type(g);
  int qualifier = has(g, QUALIFIERS) ? below(g, 6) : -1;
  bool is_const = qualifier == 0, is_volatile = qualifier == 1;
  bool is_static = g->depth == 0 || (has(g, QUALIFIERS) && one_in(g, 3));
  const char *name = is_const ? NULL : shadowing_name(g);
  if (!name) name = new_name(g, is_const ? "k" : "v");

  g->needs_constant = is_static;
  Expression value = initialiser(g, type, false);
  if (!value.text) {
    type = byte_type(g);
    value = initialiser(g, type, false);
  }
  g->needs_constant = false;
  bool is_zeroed = is_static && !is_const && type->kind != POINTER && one_in(g, 3);

  Variable *variable = add_variable(g, name, type);
  variable->is_fixed = is_const;
  if (is_static) {
    variable->lifetime = 0;
    variable->object = (Objects)4 << g->static_count++ % 14;
  }
  if (has(g, POINTERS) && !is_const && !is_volatile && !one_in(g, 4)) variable->object = POINTED_AT;
  g->budget -= is_static ? 1 : 1 + type->count;
  const char *storage = is_static && (g->depth || one_in(g, 3)) ? "static " : "";
  return text(g, "%s%s%s %s%s%s;\n", storage,
              is_const      ? "const "
              : is_volatile ? "volatile "
                            : "",
              type->name, name, is_zeroed ? "" : " = ", is_zeroed ? "" : full(g, value));
}

static Expression subscript(Generator *g, int count, Expression array) {
  for (int i = g->variable_count - 1; i >= 0 && !g->needs_constant; i--) {
    const Variable *counter = &g->variables[i];
    if (!counter->bound || counter->bound > count || one_in(g, 4)) continue;
    if (one_in(g, 4)) return (Expression){.text = text(g, "(%d - %s)", count - 1, counter->name)};
    return (Expression){.text = counter->name};
  }
  if (g->needs_constant || g->budget <= 0 || one_in(g, 2))
    return (Expression){.text = text(g, "%d", below(g, count))};
  g->budget -= 2;
  Expression index = expression_beside(g, 0, array);
  if (has(g, DIVISION) && one_in(g, 2)) {
    index.text = text(g, "((u8)%s %% %d)", index.text, count);
  } else if (has(g, BITWISE) && one_in(g, 2)) {
    index.text = text(g, "(%s & %d)", index.text, count - 1);
  } else {
    index.text = text(g, "(!%s + %d)", index.text, below(g, count - 1));
  }
  return index;
}

static const char *element(Generator *g, const char *array, const char *index, int count) {
  switch (g->needs_constant ? 0 : below(g, 10)) {
    case 1: return text(g, "(*(%s + %s))", array, index);
    case 2: return text(g, "(%s + %s + 1)[-1]", array, index);
    case 3: {
      int middle = 1 + below(g, count);
      return text(g, "(%s + %d)[(s8)%s - %d]", array, middle, index, middle);
    }
    default: return text(g, "%s[%s]", array, index);
  }
}

// Goes from an array, struct, union or pointer to a part of it, or to its target.
static void descend(Generator *g, Place *place) {
  Expression *address = &place->address;
  const Type *type = address->type;
  address->type = type->parts[0];
  if (type->kind == ARRAY) {
    Expression index = subscript(g, type->count, *address);
    add_effects(address, index);
    address->text = element(g, address->text, index.text, type->count);
  } else if (type->kind == POINTER) {
    address->reads |= place->object;
    place->object = POINTED_AT;
    place->lifetime = 0;
    if (address->type->kind == STRUCT && one_in(g, 2)) {
      int member = below(g, address->type->count);
      address->type = address->type->parts[member];
      address->text = text(g, "%s->m%d", address->text, member);
    } else {
      address->text = text(g, one_in(g, 4) ? "%s[0]" : "(*%s)", address->text);
    }
  } else {
    int member = below(g, type->count);
    address->type = type->parts[member];
    address->text = text(g, "%s.m%d", address->text, member);
  }
}

Place place(Generator *g, const Type *type, Purpose purpose, int lifetime) {
  for (int tries = 0; tries < 12 && g->variable_count; tries++) {
    const Variable *variable = &g->variables[below(g, g->variable_count)];
    if (variable->hidden_at || variable->lifetime > lifetime) continue;
    int budget = g->budget;
    bool is_fixed = variable->is_fixed, is_constant = true;
    Place found = {
        {.text = variable->name, .type = variable->type}, variable->object, variable->lifetime};
    while (found.address.type != type && !is_scalar(found.address.type)) {
      if (found.address.type->kind == POINTER) is_fixed = is_constant = false;
      descend(g, &found);
    }
    bool suits = purpose == TO_READ || !is_fixed;
    if (purpose == TO_POINT_AT && found.object != POINTED_AT) suits = false;
    if (g->needs_constant && !is_constant) suits = false;
    if (suits && (!type || found.address.type == type) && !(found.address.writes & found.object))
      return found;
    g->budget = budget;
  }
  return (Place){0};
}

Expression pointer(Generator *g, const Type *type, int lifetime) {
  if (!g->needs_constant && one_in(g, 4)) {
    // Chosen as it runs, so that the compiler cannot tell where it points.
    Expression first = pointer(g, type, lifetime);
    Expression second = first.text ? pointer(g, type, lifetime) : first;
    if (!second.text) return first;
    add_effects(&first, second);
    first.writes |= THE_BUS;
    first.text = text(g, "(GET(3, 0) < 100 ? %s : %s)", first.text, second.text);
    return first;
  }
  if (!g->needs_constant && one_in(g, 3)) {
    Place other = place(g, type, TO_READ, lifetime);
    other.address.reads |= other.object;
    if (other.address.text) return other.address;
  }
  Expression address = place(g, type->parts[0], TO_POINT_AT, lifetime).address;
  if (address.text) address.text = text(g, "(&%s)", address.text);
  address.type = type;
  return address;
}
