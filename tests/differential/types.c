// The generator's random choices, strings and types.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "generator.h"
#include "util/random.h"

int below(Generator *g, int bound) {
  return (int)syn_random_below(&g->random, (uint32_t)bound);
}

bool one_in(Generator *g, int count) {
  return below(g, count) == 0;
}

bool has(const Generator *g, Feature feature) {
  return g->features >> feature & 1;
}

const char *text(Generator *g, const char *format, ...) {
  char *start = g->texts + g->text_length;
  size_t room = sizeof g->texts - g->text_length;
  va_list arguments;
  va_start(arguments, format);
  size_t length = (size_t)vsnprintf(start, room, format, arguments);
  va_end(arguments);
  if (length >= room) abort();
  g->text_length += length + 1;
  return start;
}

const char *new_name(Generator *g, const char *stem) {
  return text(g, "%s%d@", stem, g->name_count++);
}

const Type *byte_type(Generator *g) {
  return &g->types[below(g, 2)];
}

const Type *scalar_type(Generator *g) {
  return has(g, SMALL_TYPES) && one_in(g, 3) ? &g->types[BOOLEAN + below(g, 2)] : byte_type(g);
}

static const Type *compound_type(Generator *g) {
  int count = g->type_count - ARRAY;
  return count ? &g->types[ARRAY + below(g, count)] : byte_type(g);
}

const Type *any_type(Generator *g) {
  return one_in(g, 2) ? compound_type(g) : scalar_type(g);
}

static const Type *add_type(Generator *g, Type type, const char **definitions) {
  type.name = new_name(g, "t");
  const char *part = type.parts[0]->name;
  const char *definition;
  if (type.kind == ARRAY) {
    definition = text(g, "%s %s[%d]", part, type.name, type.count);
  } else if (type.kind == POINTER) {
    definition = text(g, "%s *%s", part, type.name);
  } else {
    definition = type.kind == UNION ? "union {" : "struct {";
    for (int i = 0; i < type.count; i++)
      definition = text(g, "%s %s m%d;", definition, type.parts[i]->name, i);
    definition = text(g, "%s } %s", definition, type.name);
  }
  *definitions = text(g, "%stypedef %s;\n", *definitions, definition);
  g->types[g->type_count] = type;
  return &g->types[g->type_count++];
}

const char *define_types(Generator *g) {
  static const char *const scalars[] = {"s8", "u8", "_Bool", "enum e@"};
  for (Kind kind = SIGNED; kind <= ENUMERATION; kind++)
    g->types[g->type_count++] = (Type){.kind = kind, .name = scalars[kind]};
  const char *all = has(g, SMALL_TYPES) ? "enum e@ { E0@, E1@ = -3, E2@, E3@ = 100 };\n" : "";

  const Type *row = byte_type(g);
  if (has(g, ARRAYS)) {
    int count = 2 + below(g, 3);
    row = add_type(g, (Type){.kind = ARRAY, .count = count, .parts = {row}}, &all);
    if (one_in(g, 3)) add_type(g, (Type){.kind = ARRAY, .count = 2, .parts = {row}}, &all);
  }
  if (has(g, STRUCTS)) {
    // A union's first member is its largest, so that initialising that sets every byte.
    Type record = {.kind = one_in(g, 4) ? UNION : STRUCT};
    record.count = 2 + below(g, 2);
    for (int i = 0; i < record.count; i++) record.parts[i] = byte_type(g);
    if (one_in(g, 2)) record.parts[record.kind == UNION ? 0 : below(g, record.count)] = row;
    const Type *added = add_type(g, record, &all);
    if (one_in(g, 3)) add_type(g, (Type){.kind = ARRAY, .count = 2, .parts = {added}}, &all);
  }
  for (int i = 0; has(g, POINTERS) && i < 3; i++) {
    const Type *target = i == 0 ? (row->kind == ARRAY ? row->parts[0] : row) : compound_type(g);
    if (i == 0 || one_in(g, 2)) add_type(g, (Type){.kind = POINTER, .parts = {target}}, &all);
  }
  return all;
}
