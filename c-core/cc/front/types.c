#include "cc/front/types.h"

#include "cc/front/syntax.h"

Type *cc_new_type(Compiler *cc, TypeKind kind, Type *base) {
  Type *type = NEW(cc, Type);
  *type = (Type){.kind = kind, .base = base};
  if (base) type->depth = 1 + base->depth + (base->record ? base->record->depth : 0);
  return type;
}

Type *cc_array_of(Compiler *cc, Type *element, int length) {
  Type *array = cc_new_type(cc, TYPE_ARRAY, element);
  array->length = length;
  array->is_const = element->is_const;
  array->is_volatile = element->is_volatile;
  return array;
}

Type *cc_qualified(Compiler *cc, Type *type, bool is_const, bool is_volatile) {
  if (is_const <= type->is_const && is_volatile <= type->is_volatile) return type;
  Type *copy = NEW(cc, Type);
  *copy = *type;
  copy->is_const |= is_const;
  copy->is_volatile |= is_volatile;
  copy->shown = 0;
  if (type->kind == TYPE_ARRAY) copy->base = cc_qualified(cc, type->base, is_const, is_volatile);
  return copy;
}

int cc_size_of(const Type *type) {
  int count = 1;
  for (; type->kind == TYPE_ARRAY; type = type->base) count *= type->length < 0 ? 0 : type->length;
  return type->kind == TYPE_STRUCT ? count * type->record->size : count;
}

bool cc_is_complete(const Type *type) {
  if (type->kind == TYPE_ARRAY) return type->length != CC_UNKNOWN_LENGTH;
  if (type->kind == TYPE_STRUCT) return type->record->is_complete;
  return type->kind != TYPE_VOID && type->kind != TYPE_FUNCTION;
}

static const Type *innermost_element(const Type *type) {
  while (type->kind == TYPE_ARRAY) type = type->base;
  return type;
}

bool cc_has_const(const Type *type) {
  type = innermost_element(type);
  return type->is_const || (type->record && type->record->has_const);
}

bool cc_has_volatile(const Type *type) {
  type = innermost_element(type);
  return type->is_volatile || (type->record && type->record->has_volatile);
}

static bool parameters_agree(const Parameters *a, const Parameters *b) {
  if (!a->is_prototype || !b->is_prototype) return true;
  const Symbol *one = a->first, *other = b->first;
  while (one && other && cc_are_compatible(one->type, other->type, false)) {
    one = one->next;
    other = other->next;
  }
  return !one && !other;
}

bool cc_are_compatible(const Type *a, const Type *b, bool any_sign) {
  if (a->kind == TYPE_BROKEN || b->kind == TYPE_BROKEN) return true;
  if (cc_is_integer(a) && cc_is_integer(b) && a->kind != TYPE_BOOL && b->kind != TYPE_BOOL) {
    return any_sign || a->is_unsigned == b->is_unsigned;
  }
  if (a->kind != b->kind || a->record != b->record) return false;
  if (a->kind == TYPE_ARRAY && a->length > 0 && b->length > 0 && a->length != b->length) {
    return false;
  }
  if (a->kind == TYPE_FUNCTION && !parameters_agree(a->parameters, b->parameters)) return false;
  return !a->base || cc_are_compatible(a->base, b->base, any_sign);
}

Member *cc_member_holding(const Record *record, const Name *name) {
  for (Member *member = record->members; member; member = member->next) {
    if (member->name == name) return member;
    if (!member->name && cc_member_holding(member->type->record, name)) return member;
  }
  return NULL;
}

// A declarator is written round the place of the name: this is what comes before that place.
static void spell_start(const Type *type, SynBuffer *text) {
  static const char *const names[] = {"?", "void", "bool", "char", "int"};
  if (type->base) {
    spell_start(type->base, text);
    if (type->kind != TYPE_POINTER) return;
    bool follows_word = type->base->kind != TYPE_POINTER || type->base->is_const;
    syn_buffer_printf(text, "%s%s*%s", follows_word ? " " : "",
                      type->base->kind == TYPE_ARRAY ? "(" : "", type->is_const ? "const" : "");
    return;
  }
  syn_buffer_printf(text, "%s%s", type->is_const ? "const " : "",
                    type->is_volatile ? "volatile " : "");
  if (type->record) {
    const Name *tag = type->record->tag;
    syn_buffer_printf(text, "%s%s%s", type->record->keyword, tag ? " " : "",
                      tag ? cc_quote(tag).text : "");
  } else if (type->is_unsigned) {
    syn_buffer_printf(text, type->kind == TYPE_CHAR ? "unsigned char" : "unsigned");
  } else {
    syn_buffer_printf(text, "%s", names[type->kind]);
  }
}

SynQuote cc_spell_type(const Type *type) {
  SynBuffer text = {0};
  spell_start(type, &text);
  for (; type->base; type = type->base) {
    if (type->kind == TYPE_ARRAY) {
      syn_buffer_printf(&text, type->length < 0 ? "[]" : "[%d]", type->length);
    } else if (type->kind == TYPE_FUNCTION) {
      syn_buffer_printf(&text, "()");
    } else if (type->base->kind == TYPE_ARRAY) {
      syn_buffer_printf(&text, ")");
    }
  }
  SynQuote quote =
      cc_quote(&(Name){.text = syn_buffer_text(&text), .length = (uint32_t)text.length});
  syn_buffer_free(&text);
  return quote;
}
