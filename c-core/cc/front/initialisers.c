// Initialisers. However they are braced and designated, they come out as a flat list of Setters.
#include "cc/front/parser.h"

// Which member a union was last given.
typedef struct Choice {
  int offset;            // of the union, in the variable
  const Record *record;  // its type, since one union may start another
  const Member *member;  // the one chosen
  struct Choice *next;   // or NULL
} Choice;

typedef struct {
  Parser *p;
  Setter **end;     // where the next one goes
  bool is_static;   // so every value must be known before the program runs
  Node *waiting;    // a value that was read to learn its type, and has not found its place yet
  Choice *choices;  // for each union so far
} Filler;

// An array, struct or union, and how far it has been filled.
typedef struct {
  Type *type;            // of the whole
  int offset;            // of the whole, in the variable
  int index;             // of an array: the next element
  int length;            // of an array: one past the highest element so far
  const Member *member;  // otherwise: the next member, or NULL
} Cursor;

static Setter *add_setter(Filler *f, int offset, int size) {
  Setter *setter = NEW(f->p->cc, Setter);
  *setter = (Setter){.offset = offset, .size = size};
  *f->end = setter;
  f->end = &setter->next;
  return setter;
}

static bool is_aggregate(const Type *type) {
  return type->kind == TYPE_ARRAY || type->kind == TYPE_STRUCT;
}

static bool at_designator(const Parser *p, int ahead) {
  return cc_is(cc_peek(p, ahead), "[") || cc_is(cc_peek(p, ahead), ".");
}

static Node *next_value(Filler *f) {
  Node *value = f->waiting ? f->waiting : cc_value(f->p, cc_assignment(f->p));
  f->waiting = NULL;
  return value;
}

static void set_value(Filler *f, Type *type, int offset) {
  Node *value = cc_converted(f->p, next_value(f), type);
  Fixed fixed;
  if (f->is_static && !cc_is_broken(value) && !cc_fixed_value(value, &fixed)) {
    cc_error(f->p->cc, value->range, "initialiser-not-constant", NULL);
  }
  add_setter(f, offset, cc_size_of(type))->value = value;
}

// Whether an array of characters is about to get a string, and not something like "abc"[0].
static bool at_string_for(const Filler *f, const Type *type) {
  if (f->waiting || type->kind != TYPE_ARRAY || !cc_is_integer(type->base)) return false;
  int ahead = 0;
  while (cc_peek(f->p, ahead)->kind == TOKEN_STRING) ahead++;
  const Token *after = cc_peek(f->p, ahead);
  return ahead > 0 && !cc_is_among(after->name->text, "[ ?") &&
         cc_binary_of(after, "") == BINARY_NONE;
}

static int set_string(Filler *f, const Type *type, int offset) {
  const Token *first = f->p->next;
  const Name *string = cc_strings(f->p);
  int length = string->length ? (int)string->length - 1 : 0;
  if (cc_is_complete(type) && length > type->length) {
    cc_error(f->p->cc, cc_since(f->p, first), "too-many-initialisers", "%s",
             cc_spell_type(type).text);
  }
  add_setter(f, offset, cc_size_of(type));
  add_setter(f, offset, length)->bytes = string->text + 1;
  return length + 1;
}

static bool has_room(const Cursor *cursor) {
  if (cursor->type->kind == TYPE_STRUCT)
    return cursor->member && cc_is_complete(cursor->member->type);
  return !cc_is_complete(cursor->type) || cursor->index < cursor->type->length;
}

static Cursor start_of(Type *type, int offset) {
  return (Cursor){type, offset, .member = type->kind == TYPE_STRUCT ? type->record->members : NULL};
}

// Gives the start of the next element or member, and moves past it.
static Cursor step(Filler *f, Cursor *cursor) {
  if (cursor->type->kind == TYPE_ARRAY) {
    int size = cc_size_of(cursor->type->base), offset = cursor->index++ * size;
    if (cursor->index > cursor->length) cursor->length = cursor->index;
    if (offset > CC_LARGEST_TYPE) {
      cc_error(f->p->cc, f->p->next->range, "object-too-large", "%d\t%d", offset,
               CC_LARGEST_OBJECT);
      cc_lose(f->p);
    }
    return start_of(cursor->type->base, cursor->offset + offset);
  }
  const Member *member = cursor->member;
  if (!member) return start_of(f->p->broken, 0);
  cursor->member = cursor->type->record->is_union ? NULL : member->next;
  return start_of(member->type, cursor->offset + member->offset);
}

static int initialiser(Filler *f, Type *type, int offset);

// Goes on filling an aggregate that has no braces of its own, while there are values for it.
static void fill_rest(Filler *f, Cursor *cursor) {
  Parser *p = f->p;
  while (has_room(cursor) && cc_at(p, ",") && !cc_is(cc_peek(p, 1), "}") && !at_designator(p, 1)) {
    cc_take(p);
    Cursor part = step(f, cursor);
    initialiser(f, part.type, part.offset);
  }
}

// index = "[" conditional "]"
static bool seek_element(Parser *p, Cursor *cursor) {
  const Token *open = cc_take(p);
  int64_t index = 0;
  bool is_constant = cc_exact_constant(p, "not-constant", &index);
  if (cc_at(p, "...")) cc_refuse_extension(p, p->next->range, "[first ... last]");
  cc_expect(p, "]");
  const Type *type = cursor->type;
  if (!is_constant) return false;
  if (type->kind == TYPE_ARRAY && index >= 0 &&
      index < (cc_is_complete(type) ? type->length : CC_LARGEST_OBJECT)) {
    cursor->index = (int)index;
    return true;
  }
  cc_error(p->cc, cc_since(p, open), "bad-designator", "%s", cc_spell_type(type).text);
  return false;
}

// field = "." name
// A member of an anonymous member leaves the field unread, for that member to find.
static bool seek_member(Parser *p, Cursor *cursor) {
  const Token *dot = cc_take(p), *name = cc_expect_name(p);
  if (!name) return false;
  if (cursor->type->kind == TYPE_STRUCT) {
    cursor->member = cc_member_holding(cursor->type->record, name->name);
    if (!cursor->member) {
      cc_report_no_member(p, name, cursor->type);
      return false;
    }
    if (!cursor->member->name) p->next = dot;
    if (cursor->member->name) cc_record_use(p->cc, name, cursor->member->definition);
    if (has_room(cursor)) return true;
  }
  cc_error(p->cc, cc_since(p, dot), "bad-designator", "%s", cc_spell_type(cursor->type).text);
  return false;
}

// To name another member of a union drops what the one before was given.
static void choose_member(Filler *f, const Cursor *cursor) {
  const Record *record = cursor->type->record;
  if (cursor->type->kind != TYPE_STRUCT || !record->is_union) return;
  Choice *choice = f->choices;
  while (choice && (choice->offset != cursor->offset || choice->record != record)) {
    choice = choice->next;
  }
  if (!choice) {
    choice = NEW(f->p->cc, Choice);
    *choice = (Choice){cursor->offset, record, cursor->member, f->choices};
    if (cursor->offset < CC_LARGEST_OBJECT) f->choices = choice;
  }
  if (choice->member != cursor->member) add_setter(f, cursor->offset, record->size);
  choice->member = cursor->member;
}

// designated = (index | field)+ "=" initialiser
static void designated(Filler *f, Cursor *cursor) {
  Parser *p = f->p;
  if (!(cc_at(p, "[") ? seek_element : seek_member)(p, cursor)) {
    cc_lose(p);
    return;
  }
  choose_member(f, cursor);
  Cursor part = step(f, cursor);
  if (at_designator(p, 0) && part.type->kind != TYPE_BROKEN) {
    designated(f, &part);
    fill_rest(f, &part);
  } else {
    if (part.type->kind == TYPE_BROKEN) cc_lose(p);
    cc_expect(p, "=");
    initialiser(f, part.type, part.offset);
  }
}

// braced = "{" ((designated | initialiser) ("," (designated | initialiser))* ","?)? "}"
static int braced(Filler *f, Type *type, int offset) {
  Parser *p = f->p;
  Cursor cursor = start_of(type, offset);
  add_setter(f, offset, cc_size_of(type));
  if (type->kind == TYPE_BROKEN) cc_lose(p);
  for (int count = 0; !cc_at(p, "}") && !cc_at_end(p); count++) {
    if (at_designator(p, 0)) {
      designated(f, &cursor);
    } else if (count == 0 && (!is_aggregate(type) || at_string_for(f, type))) {
      cursor.index = cursor.length = initialiser(f, type, offset);
      if (type->kind == TYPE_ARRAY && cc_is_complete(type)) cursor.index = type->length;
    } else if (is_aggregate(type) && has_room(&cursor)) {
      choose_member(f, &cursor);
      Cursor part = step(f, &cursor);
      initialiser(f, part.type, part.offset);
    } else {
      cc_error(p->cc, p->next->range, "too-many-initialisers", "%s", cc_spell_type(type).text);
      cc_lose(p);
    }
    if (cc_at(p, "}") || cc_at(p, ";")) break;
    cc_expect(p, ",");
  }
  cc_expect(p, "}");
  return cursor.length;
}

// An aggregate with no braces takes a whole struct, or else as many values as it has room for.
static void unbraced(Filler *f, Type *type, int offset) {
  bool at_string = !f->waiting && cc_peek(f->p, 0)->kind == TOKEN_STRING;
  if (type->kind == TYPE_STRUCT && !at_string) {
    f->waiting = next_value(f);
    if (cc_are_compatible(f->waiting->type, type, false)) {
      set_value(f, type, offset);
      return;
    }
  }
  Cursor cursor = start_of(type, offset);
  if (!has_room(&cursor)) {
    next_value(f);  // the struct was reported as having no members
    return;
  }
  choose_member(f, &cursor);
  Cursor part = step(f, &cursor);
  initialiser(f, part.type, part.offset);
  fill_rest(f, &cursor);
}

// initialiser = braced | string | assignment
// Returns how many elements an array was given.
static int initialiser(Filler *f, Type *type, int offset) {
  int length = 0;
  cc_enter(f->p);
  if (at_string_for(f, type)) {
    length = set_string(f, type, offset);
  } else if (!f->waiting && cc_accept(f->p, "{")) {
    length = braced(f, type, offset);
  } else if (is_aggregate(type)) {
    unbraced(f, type, offset);
  } else {
    set_value(f, type, offset);
  }
  cc_leave(f->p);
  return length;
}

void cc_initialiser(Parser *p, Symbol *variable) {
  Filler f = {p, &variable->setters, .is_static = variable->kind != SYMBOL_LOCAL};
  bool is_open = variable->type->kind == TYPE_ARRAY && !cc_is_complete(variable->type);
  if (!is_open) variable->type = cc_object_type(p, variable->type, variable->range);
  Type *type = variable->type;
  if (cc_at(p, "{") || at_string_for(&f, type)) {
    int length = initialiser(&f, type, 0);
    if (!is_open) return;
    if (length == 0) cc_error(p->cc, variable->range, "bad-array-length", "0");
    type = length ? cc_array_of(p->cc, type->base, length) : p->broken;
    variable->type = cc_object_type(p, type, variable->range);
  } else if (type->kind == TYPE_ARRAY) {
    Node *value = next_value(&f);
    if (!cc_is_broken(value)) cc_error(p->cc, value->range, "array-needs-braces", NULL);
    variable->type = p->broken;
  } else {
    set_value(&f, type, 0);
  }
}
