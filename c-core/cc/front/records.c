// Structs, unions and enums.
#include "cc/front/parser.h"

// A record whose members are being read.
typedef struct {
  Record *record;
  Member **end;         // where the next member goes
  bool has_open_array;  // the latest member is an array of no stated length
} Body;

static Member *append_member(Parser *p, Body *body, Name *name, Type *type, int offset) {
  Member *member = NEW(p->cc, Member);
  *member = (Member){name, type, offset, .definition = -1};
  *body->end = member;
  body->end = &member->next;
  return member;
}

static bool shares_name(const Record *record, const Record *inner) {
  for (const Member *member = inner->members; member; member = member->next) {
    if (member->name ? cc_member_holding(record, member->name) != NULL
                     : shares_name(record, member->type->record)) {
      return true;
    }
  }
  return false;
}

// `name` is NULL for an anonymous struct or union.
static void add_member(Parser *p, Body *body, const Token *name, Type *type, SynRange range) {
  Record *record = body->record;
  if (body->has_open_array) cc_error(p->cc, range, "misplaced-open-array", NULL);
  body->has_open_array =
      type->kind == TYPE_ARRAY && !cc_is_complete(type) && record->members && !record->is_union;
  if (!body->has_open_array && !cc_in_header(range)) type = cc_object_type(p, type, range);
  if (!name && type->kind != TYPE_STRUCT) return;
  record->name_count += name ? 1 : type->record->name_count;
  if (record->name_count > SYN_CC_MAX_ITEMS) {
    cc_stop(p->cc, range, "too-many-items", SYN_CC_MAX_ITEMS);
  }
  if (name ? cc_member_holding(record, name->name) != NULL : shares_name(record, type->record)) {
    cc_error(p->cc, range, "duplicate-member", NULL);
  }
  int offset = record->is_union ? 0 : record->size;
  Member *member = append_member(p, body, name ? name->name : NULL, type, offset);
  if (name) member->definition = cc_record_definition(p->cc, name, false, SYN_CC_NO_VALUE);
  if (offset + cc_size_of(type) > record->size) record->size = offset + cc_size_of(type);
  int depth = 1 + type->depth + (type->record ? type->record->depth : 0);
  if (type->kind != TYPE_POINTER && depth > record->depth) record->depth = depth;
  if (record->depth > SYN_MAX_NESTING) cc_stop(p->cc, range, "too-deep", SYN_MAX_NESTING);
  record->has_const |= cc_has_const(type);
  record->has_volatile |= cc_has_volatile(type);
}

// member = specifiers (declarator ("," declarator)*)? ";" | static-assertion
static void member(Parser *p, Body *body) {
  const Token *first = cc_peek(p, 0);
  if (cc_static_assertion(p) || cc_accept(p, ";")) return;
  Type *base = cc_specifiers(p, false).type;
  if (cc_accept(p, ";")) {
    bool is_anonymous = base->kind == TYPE_STRUCT && !base->record->tag;
    if (is_anonymous) add_member(p, body, NULL, base, cc_since(p, first));
    return;
  }
  do {
    Declarator declared = cc_at(p, ":") ? (Declarator){0} : cc_declarator(p, base, NAME_NEEDED);
    if (declared.name) add_member(p, body, declared.name, declared.type, declared.name->range);
    if (cc_at(p, ":")) {
      const Token *colon = cc_take(p);
      int64_t width = 0;
      cc_exact_constant(p, "not-constant", &width);
      cc_error(p->cc, cc_since(p, colon), "no-bit-fields", NULL);
    }
  } while (cc_accept(p, ","));
  cc_expect(p, ";");
}

// members = "{" member+ "}"
static void members(Parser *p, Record *record, const Token *keyword) {
  Body body = {record, &record->members, false};
  uint32_t errors = p->cc->result->counts[SYN_ERROR];
  while (!cc_at(p, "}") && !cc_at_end(p)) member(p, &body);
  cc_expect(p, "}");
  if (record->size == 0 && errors == p->cc->result->counts[SYN_ERROR]) {
    cc_error_at(p->cc, keyword, "no-members");
  } else if (record->size > CC_LARGEST_OBJECT && !cc_in_header(keyword->range)) {
    cc_error(p->cc, keyword->range, "object-too-large", "%d\t%d", record->size, CC_LARGEST_OBJECT);
    record->size = 0;
  }
  if (record->size == 0) record->size = 1;
}

// enumerators = "{" enumerator ("," enumerator)* ","? "}"
// enumerator = name ("=" conditional)?
static void enumerators(Parser *p, Record *record) {
  Body body = {record, &record->members, false};
  bool was_exact = p->is_exact;
  p->is_exact = false;
  int value = 0;
  do {
    if (record->members && cc_at(p, "}")) break;
    const Token *name = cc_expect_name(p);
    if (!name) break;
    Node *given = cc_accept(p, "=") ? cc_value(p, cc_conditional(p))
                                    : cc_number_node(p, p->integer, value, name->range);
    if (cc_check_constant(p, given, "not-constant"))
      value = cc_converted(p, given, p->integer)->value;
    Symbol *constant = cc_declare(p, SYMBOL_CONSTANT, name, p->integer);
    constant->value = value;
    if (constant->definition >= 0) {
      SYN_ITEMS(&p->cc->result->definitions, SynDefinition)[constant->definition].value = value;
    }
    append_member(p, &body, name->name, NULL, value++);
    if (cc_is_name(cc_peek(p, 0))) cc_expect(p, ",");
  } while (cc_accept(p, ","));
  p->is_exact = was_exact;
  cc_expect(p, "}");
}

static Type *new_record(Parser *p, const Token *keyword, const Token *tag) {
  Type *type = cc_new_type(p->cc, cc_is(keyword, "enum") ? TYPE_ENUM : TYPE_STRUCT, NULL);
  type->record = NEW(p->cc, Record);
  *type->record =
      (Record){keyword->name->text, tag ? tag->name : NULL, .is_union = cc_is(keyword, "union")};
  if (tag) cc_bind(p, cc_new_symbol(p, SYMBOL_TYPE, tag, type), true);
  return type;
}

// A tag means the innermost one, unless it is given a body or stands alone: then it belongs to the
// present scope.
static Type *tagged(Parser *p, const Token *keyword, const Token *tag) {
  Symbol *known = tag->name->tag;
  bool is_own = cc_at(p, "{") || cc_at(p, ";");
  if (!known || (is_own && tag->name->tag_depth != p->scope_depth)) {
    return new_record(p, keyword, tag);
  }
  const Record *record = known->type->record;
  bool has_body = record->is_complete || record->is_open;
  if (!cc_is(keyword, record->keyword) || (cc_at(p, "{") && has_body)) {
    cc_report_duplicate(p, tag, known->range);
    return cc_at(p, "{") ? new_record(p, keyword, tag) : p->broken;
  }
  cc_record_use(p->cc, tag, known->definition);
  return known->type;
}

// record = ("struct" | "union") (name members? | members) | "enum" (name enumerators? |
// enumerators)
Type *cc_record(Parser *p, const Token *keyword) {
  const Token *tag = cc_at(p, "{") ? NULL : cc_expect_name(p);
  Type *type = tag ? tagged(p, keyword, tag) : new_record(p, keyword, NULL);
  if (!cc_accept(p, "{")) return type;
  cc_enter(p);
  type->record->is_open = true;
  if (type->kind == TYPE_ENUM) {
    enumerators(p, type->record);
  } else {
    members(p, type->record, keyword);
  }
  type->record->is_open = false;
  type->record->is_complete = true;
  cc_leave(p);
  // With members missing, every use of it would be one more error.
  if (p->cc->is_lost) type->kind = TYPE_BROKEN;
  return type;
}
