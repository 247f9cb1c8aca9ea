// The generator's statements. Every loop has a counter that its body cannot change, and no jump
// passes over a declaration.
#include <stddef.h>

#include "generator.h"

static const char *statement(Generator *g);

static const char *statements(Generator *g, int count) {
  const char *all = statement(g);
  for (int i = 1; i < count && g->budget > 0; i++) all = text(g, "%s%s", all, statement(g));
  return all;
}

static const char *droppable(Generator *g, int number, const char *spelling) {
  return number < MAX_DROPPABLE && (g->dropped >> number & 1) ? "" : spelling;
}

const char *show_variables(Generator *g, int depth) {
  const char *all = "";
  for (int i = 0; i < g->variable_count; i++) {
    const Variable *variable = &g->variables[i];
    if (variable->depth != depth || variable->is_fixed || variable->type->kind == POINTER) continue;
    // A local that is only ever reached through pointers is worth trying too.
    if (depth > 0 && variable->object == POINTED_AT && one_in(g, 2)) continue;
    const char *name = variable->name;
    const char *shown =
        is_scalar(variable->type)
            ? text(g, "PUT(1, 0, %s);\n", name)
            : text(g, "for (u8 i = 0; i != sizeof %s; i++) PUT(1, 0, ((volatile u8 *)&%s)[i]);\n",
                   name, name);
    full(g, (Expression){.reads = variable->object, .writes = THE_BUS});
    all = text(g, "%s%s", all, droppable(g, g->statement_count++, shown));
  }
  return all;
}

const char *block_items(Generator *g, int count) {
  const char *all = "";
  int declarations = g->depth == 1 ? below(g, 3) + !g->function : one_in(g, 3);
  for (int i = 0; i < declarations; i++) all = text(g, "%s%s", all, declaration(g));
  return text(g, "%s%s", all, statements(g, count));
}

static const char *block(Generator *g) {
  g->depth++;
  const char *items = block_items(g, 1 + below(g, 3));
  const char *shown = one_in(g, 2) ? show_variables(g, g->depth) : "";
  close_scope(g);
  return text(g, "{\n%s%s}\n", items, shown);
}

// Statements with a label among them.
static const char *block_with(Generator *g, const char *label) {
  const char *before = statement(g);
  return text(g, "{\n%s%s:;\n%s}\n", before, label, statement(g));
}

static const char *if_statement(Generator *g) {
  const char *test = full(g, condition(g, 1));
  const char *then = block(g);
  return one_in(g, 2) ? text(g, "if (%s) %s", test, then)
                      : text(g, "if (%s) %selse %s", test, then, block(g));
}

// A pointer goes along an array, forwards or backwards.
static const char *walk(Generator *g) {
  const Type *array = &g->types[ARRAY], *element = NULL;
  for (int i = ARRAY; i < g->type_count; i++)
    if (g->types[i].kind == POINTER && g->types[i].parts[0] == array->parts[0])
      element = &g->types[i];
  Expression row = place(g, array, TO_POINT_AT, g->depth).address;
  if (!element || !row.text) return block(g);
  const char *start = new_name(g, "start"), *name = new_name(g, "p");
  const char *head = text(g, "%s %s = %s;\n", element->name, start, full(g, row));
  add_variable(g, name, element)->is_fixed = true;
  const char *body = block(g);
  if (one_in(g, 2)) {
    return text(g, "%sfor (%s %s = %s; %s %s %s + %d; %s++) %s", head, element->name, name, start,
                name, one_in(g, 2) ? "<" : "!=", start, array->count, name, body);
  }
  return text(g, "%sfor (%s %s = %s + %d; %s - %s > 0;) {\n--%s;\n%s}\n", head, element->name, name,
              start, array->count, name, start, name, body);
}

static const char *counted_loop(Generator *g) {
  const char *i = new_name(g, "i");
  int form = below(g, has(g, GOTOS) ? 9 : 7), count = 2 + below(g, 3);
  const Type *type = form == 0 ? &g->types[SIGNED] : form < 3 ? &g->types[UNSIGNED] : byte_type(g);
  const char *first = form == 1 || form == 8 ? full(g, expression(g, 1)) : "";
  Variable *counter = add_variable(g, i, type);
  counter->is_fixed = true;
  counter->bound = form == 1 || form == 2 ? 0 : count;
  if (form == 7) g->can_continue = g->can_break = false;
  const char *label = new_name(g, "again");
  const char *body = form == 8 ? block_with(g, label) : block(g);
  const char *t = type->name;
  switch (form) {
    case 0: return text(g, "for (s8 %s = %d; %s >= 0; %s--) %s", i, count - 1, i, i, body);
    case 1: return text(g, "for (u8 %s = %s; %s > 60; %s -= 61) %s", i, first, i, i, body);
    case 2: {
      int start = below(g, 256), step = one_in(g, 2) ? 255 : 1 + below(g, 60);
      return text(g, "for (u8 %s = %d; %s != %d; %s += %d) %s", i, start, i,
                  (start + count * step) % 256, i, step, body);
    }
    case 3: return text(g, "%s %s = %d;\nwhile (%s--) %s", t, i, count, i, body);
    case 4: return text(g, "%s %s = 0;\ndo %swhile (++%s != %d);\n", t, i, body, i, count);
    case 5:
      return text(g, "for (%s %s = 0; %s <= %d && %s; ++%s) %s", t, i, i, count - 1,
                  full(g, condition(g, 0)), i, body);
    case 6: return text(g, "for (%s %s = 0; %s < %d; %s++) %s", t, i, i, count, i, body);
    case 7:
      return text(g, "%s %s = 0;\n%s: %sif (++%s < %d) goto %s;\n", t, i, label, body, i, count,
                  label);
    default:
      return text(g, "%s %s = 0;\nif (%s) goto %s;\nfor (; %s < %d; %s++) %s", t, i, first, label,
                  i, count, i, body);
  }
}

static const char *loop(Generator *g) {
  bool could_break = g->can_break, could_continue = g->can_continue;
  g->can_break = g->can_continue = true;
  g->budget -= 3;
  g->loop_depth++;
  g->depth++;
  bool walks = has(g, ARRAYS) && has(g, POINTERS) && one_in(g, 2);
  // Where there is no array to walk along, the body runs once, and `break` must still have a loop.
  const char *whole = walks ? text(g, "do {\n%s} while (0);\n", walk(g)) : counted_loop(g);
  close_scope(g);
  g->loop_depth--;
  g->can_break = could_break;
  g->can_continue = could_continue;
  return text(g, "{\n%s}\n", whole);
}

static const char *switch_statement(Generator *g) {
  Expression value = expression(g, 1);
  const char *all =
      text(g, "switch ((%s)%s) {\n", value.type->kind == UNSIGNED ? "u8" : "s8", full(g, value));
  bool could_break = g->can_break;
  g->can_break = true;
  int count = 2 + below(g, 3), default_at = below(g, count + 2), number = 254 + below(g, 4);
  for (int i = 0; i < count; i++, number += one_in(g, 4) ? 42 : 1) {
    int byte = number % 256, signed_byte = byte > 127 ? byte - 256 : byte;
    const char *label = text(g, "case %d", value.type->kind == UNSIGNED ? byte : signed_byte);
    if (i == default_at) label = "default";
    g->budget--;
    if (i > 0 && one_in(g, 6)) {
      const char *test = full(g, condition(g, 0));
      all = text(g, "%sif (%s) %s", all, test, block_with(g, label));
    } else {
      all = text(g, "%s%s:;\n%s", all, label, one_in(g, 5) ? "" : statement(g));
    }
    if (one_in(g, 2)) all = text(g, "%sbreak;\n", all);
  }
  g->can_break = could_break;
  return text(g, "%s}\n", all);
}

static const char *goto_statement(Generator *g) {
  const char *label = new_name(g, "label");
  if (one_in(g, 2)) {
    const char *jumps = full(g, condition(g, 0));
    const char *enters = full(g, condition(g, 0));
    const char *body = block_with(g, label);
    return text(g, "if (%s) goto %s;\nif (%s) %selse %s", jumps, label, enters, body, block(g));
  }
  const char *outer = g->way_out;
  g->way_out = label;
  const char *body = block(g);
  g->way_out = outer;
  return text(g, "%s%s:;\n", body, label);
}

// NULL if there is nowhere to go.
static const char *jump(Generator *g) {
  if (g->way_out && one_in(g, 2)) return text(g, "goto %s", g->way_out);
  if (g->can_continue && one_in(g, 2)) return "continue";
  if (g->can_break && !one_in(g, 4)) return "break";
  if (!g->function) return NULL;
  return g->function->result ? text(g, "return %s", full(g, expression(g, 1))) : "return";
}

// Of a pointer, a struct or a union. NULL if the types that were tried have no variables.
static const char *whole_assignment(Generator *g) {
  const Type *type = any_type(g);
  if (type->kind <= ARRAY) return NULL;
  Place target = place(g, type, TO_WRITE, g->depth);
  if (!target.address.text) return NULL;
  Place source = type->kind == POINTER ? (Place){.address = pointer(g, type, target.lifetime)}
                                       : place(g, type, TO_READ, g->depth);
  source.address.reads |= source.object;
  if (!source.address.text || conflict(source.address, target.address)) return NULL;
  if (source.address.writes & target.object) return NULL;
  g->budget -= 2 + type->count;
  target.address.writes |= target.object;
  return text(g, "%s = %s;\n", full(g, target.address), full(g, source.address));
}

static const char *bus_write(Generator *g) {
  Expression all = {.text = "1, 0"};
  if (has(g, BUS_ADDRESSES)) {
    all = expression(g, 0);
    Expression address = expression_beside(g, 1, all);
    add_effects(&all, address);
    all.text = text(g, "%s, %s", all.text, address.text);
  }
  Expression value = expression_beside(g, 2, all);
  all.writes |= THE_BUS;
  return text(g, "PUT(%s, %s);\n", full(g, all), full(g, value));
}

static const char *any_statement(Generator *g) {
  if (g->budget > 3 && g->depth < 6) {
    if (has(g, LOOPS) && g->loop_depth < 2 && one_in(g, 4)) return loop(g);
    if (has(g, SWITCHES) && one_in(g, 7)) return switch_statement(g);
    if (has(g, GOTOS) && one_in(g, 7)) return goto_statement(g);
    if (one_in(g, 7)) return if_statement(g);
  }
  const char *made = one_in(g, 6) ? jump(g) : NULL;
  if (made) return text(g, "if (%s) %s;\n", full(g, condition(g, 0)), made);
  made = one_in(g, 2) ? whole_assignment(g) : NULL;
  if (made) return made;
  if (g->callable_count && one_in(g, 5))
    return text(g, "%s;\n", full(g, call(g, &g->functions[below(g, g->callable_count)], 1)));
  return one_in(g, 4) ? bus_write(g) : text(g, "%s;\n", full(g, assignment(g, 2)));
}

static const char *statement(Generator *g) {
  int number = g->statement_count++;
  return droppable(g, number, any_statement(g));
}
