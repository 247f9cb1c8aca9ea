// The generator's functions and whole programs.
#include <stddef.h>
#include <string.h>

#include "generator.h"
#include "util/random.h"

static void invent_signature(Generator *g, Function *function, bool is_recursive) {
  *function = (Function){.name = new_name(g, "f"), .is_recursive = is_recursive};
  function->result = one_in(g, 4) ? NULL : scalar_type(g);
  function->parameter_count = below(g, one_in(g, 5) ? 7 : 3);
  for (int i = 0; i < function->parameter_count; i++) {
    const Type *type = any_type(g);
    function->parameters[i] = type->kind == POINTER ? type : scalar_type(g);
  }
  if (is_recursive) function->reads = function->writes = OUTLIVES_A_CALL;
}

// Opens the function's scope, with its parameters in it.
static const char *heading(Generator *g, const Function *function) {
  g->depth++;
  const char *list = function->is_recursive ? "u8 depth" : "";
  if (function->is_recursive) {
    Variable *depth = add_variable(g, "depth", &g->types[UNSIGNED]);
    depth->is_fixed = true;
    depth->bound = MAX_RECURSION;
  }
  for (int i = 0; i < function->parameter_count; i++) {
    Variable *parameter = add_variable(g, new_name(g, "a"), function->parameters[i]);
    if (has(g, POINTERS) && one_in(g, 3)) parameter->object = POINTED_AT;
    list = text(g, "%s%s%s %s", list, *list ? ", " : "", parameter->type->name, parameter->name);
  }
  return text(g, "static %s %s(%s)", function->result ? function->result->name : "void",
              function->name, *list ? list : "void");
}

// A statement that calls the function, and shows what it gives.
static const char *use(Generator *g, const Function *function) {
  Expression result = call(g, function, 1);
  result.writes |= THE_BUS;
  return text(g, result.type ? "PUT(1, 0, %s);\n" : "%s;\n", full(g, result));
}

static const char *definition(Generator *g, Function *function, int budget) {
  g->function = function;
  g->budget = budget;
  g->reads = g->writes = 0;
  g->recursive_calls = 0;
  const char *head = heading(g, function), *body = "";
  if (function->is_recursive) {
    body = text(g, "if (!depth) return %s;\n", function->result ? full(g, expression(g, 0)) : "");
    g->recursive_calls = 1;
  }
  body = text(g, "%s%s", body, block_items(g, 1 + below(g, 3)));
  if (function->is_recursive && (!function->result || one_in(g, 2))) {
    g->recursive_calls = 1;
    int callee = g->callable_count - 1 - below(g, 2) % g->callable_count;
    body = text(g, "%s%s", body, use(g, &g->functions[callee]));
  }
  if (one_in(g, 3)) body = text(g, "%s%s", body, show_variables(g, 1));
  g->budget = 4;
  if (function->result) {
    g->recursive_calls = 1;
    bool is_tail_call = function->is_recursive && one_in(g, 2);
    Expression result = is_tail_call ? call(g, function, 1) : expression(g, 2);
    body = text(g, "%sreturn %s;\n", body, full(g, result));
  }
  close_scope(g);
  function->reads |= g->reads & OUTLIVES_A_CALL;
  function->writes |= g->writes & OUTLIVES_A_CALL;
  return text(g, "%s {\n%s}\n", head, body);
}

// Each may call those before it. The recursive ones come last, and may all call each other.
static const char *functions(Generator *g, int budget) {
  int recursive = has(g, RECURSION) ? 1 + one_in(g, 3) : 0;
  int plain = has(g, FUNCTIONS) ? 1 + (!recursive && one_in(g, 2)) : 0;
  int count = plain + recursive;
  const char *all = "";
  for (int i = 0; i < count; i++) {
    invent_signature(g, &g->functions[i], i >= plain);
    if (i < plain) continue;
    all = text(g, "%s%s;\n", all, heading(g, &g->functions[i]));
    close_scope(g);
  }
  for (int i = 0; i < count; i++) {
    g->callable_count = i < plain ? i : count;
    all = text(g, "%s%s", all, definition(g, &g->functions[i], budget / (count + 1)));
  }
  g->callable_count = count;
  g->function = NULL;
  return all;
}

static const char *whole_program(Generator *g) {
  const char *all = define_types(g);
  for (int i = below(g, 4); i > 0; i--) all = text(g, "%s%s", all, declaration(g));
  int budget = 8 + below(g, 24);
  all = text(g, "%s%s", all, functions(g, budget));
  g->budget = 4 + budget / (g->callable_count + 1);
  g->depth++;
  const char *body = block_items(g, 8);
  g->budget = 6;
  if (g->callable_count) body = text(g, "%s%s", body, use(g, &g->functions[g->callable_count - 1]));
  body = text(g, "%s%s", body, show_variables(g, 1));
  const char *result = full(g, expression(g, 0));
  close_scope(g);
  // The globals are shown outside the block, where nothing shadows them.
  return text(g, "%sint main@(void) {\nu8 result;\n{\n%sresult = %s;\n}\n%sreturn result;\n}\n",
              all, body, result, show_variables(g, 0));
}

static void remove_marks(const char *marked, bool is_wide, const char *suffix, SynBuffer *source) {
  bool skips = false;
  while (*marked) {
    size_t length = strcspn(marked, "`$@");
    if (!skips) syn_buffer_append(source, marked, length);
    marked += length;
    if (*marked == (is_wide ? '$' : '`')) skips = !skips;
    if (*marked == '@' && !skips) syn_buffer_append(source, suffix, strlen(suffix));
    if (*marked) marked++;
  }
}

void write_program(Recipe recipe, Reader reader, int number, SynBuffer *source) {
  static Generator generator;
  Generator *g = &generator;
  memset(g, 0, offsetof(Generator, texts));
  g->random = syn_mix(recipe.seed);
  g->dropped = recipe.dropped;
  g->is_portable = recipe.seed % 2 == 0;
  g->features = (uint32_t)syn_random(&g->random);
  // These take the most bytes, so they are rarer.
  g->features &= (uint32_t)syn_random(&g->random) | ~(1u << DIVISION | 1u << RECURSION);

  const char *marked = whole_program(g);
  if (reader == FOR_REFERENCE) {
    remove_marks(marked, true, text(g, "_%d", number), source);
    return;
  }
  syn_buffer_printf(source,
                    "#include <organism.h>\n"
                    "#define GET(unit, at) ((u8)computer[unit].memory[at])\n"
                    "#define PUT(unit, at, value) (computer[unit].memory[at] = (value))\n"
                    "typedef %s s8;\ntypedef %s u8;\n",
                    g->is_portable ? "signed char" : "int",
                    g->is_portable ? "unsigned char" : "unsigned");
  remove_marks(marked, g->is_portable, "", source);
}
