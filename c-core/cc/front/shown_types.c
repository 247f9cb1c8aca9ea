// Types as the debugger needs them, to show a variable's value.
#include "cc/front/lower.h"

static CcShownKind kind_of(const Type *type) {
  switch (type->kind) {
    case TYPE_BOOL: return CC_SHOWN_BOOL;
    case TYPE_ENUM: return CC_SHOWN_ENUM;
    case TYPE_POINTER: return CC_SHOWN_POINTER;
    case TYPE_ARRAY: return CC_SHOWN_ARRAY;
    case TYPE_STRUCT: return CC_SHOWN_STRUCT;
    default:
      if (type->is_unsigned) return CC_SHOWN_UNSIGNED;
      return type->kind == TYPE_CHAR ? CC_SHOWN_CHAR : CC_SHOWN_SIGNED;
  }
}

static void add_members(Lowerer *l, const Record *record, CcShownType *shown) {
  int count = 0;
  for (const Member *at = record->members; at; at = at->next) count++;
  CcShownMember *members = CC_NEW(l->cc->arena, CcShownMember, count);
  if (!members) return;
  for (const Member *at = record->members; at; at = at->next) {
    members[shown->member_count++] = (CcShownMember){at->name ? at->name->text : "", at->offset,
                                                     at->type ? cc_shown_type_of(l, at->type) : 0};
  }
  shown->members = members;
}

int cc_shown_type_of(Lowerer *l, Type *type) {
  int *id = type->record ? &type->record->shown : &type->shown;
  if (*id || l->program->too_large || l->program->failed) return *id;
  Type plain = *type;
  if (type->record) plain.is_const = plain.is_volatile = false;
  CcShownType shown = {kind_of(type), cc_named(l->cc, cc_spell_type(&plain).text)->text,
                       .size = cc_size_of(type)};
  if (type->kind == TYPE_ARRAY) shown.element = cc_shown_type_of(l, type->base);
  if (type->record) add_members(l, type->record, &shown);
  return *id = cc_add_type(l->program, shown);
}
