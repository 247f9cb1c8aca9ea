// What the operators that reach into memory mean: & * [] . and ->. The bus is reached by them too.
#include "cc/front/parser.h"
#include "cc/headers.h"

static bool is_symbol(const Node *node, SymbolKind kind) {
  return node->kind == NODE_SYMBOL && node->symbol->kind == kind;
}

// An lvalue: something that is stored, and so has an address.
static bool is_object(const Node *node) {
  while (node->kind == NODE_MEMBER) node = node->left;
  if (node->kind == NODE_SYMBOL) {
    return node->symbol->kind <= SYMBOL_GLOBAL || node->symbol->kind == SYMBOL_MEMORY;
  }
  return node->kind == NODE_DEREFERENCE || node->kind == NODE_LITERAL;
}

bool cc_is_memory_cell(const Node *node) {
  if (node->kind != NODE_DEREFERENCE || node->left->kind != NODE_BINARY) return false;
  const Node *array = node->left->left;
  return array->kind == NODE_ADDRESS && is_symbol(array->left, SYMBOL_MEMORY);
}

static bool is_on_bus(const Node *node) {
  return node->kind == NODE_UNIT || node->kind == NODE_REGISTER || is_symbol(node, SYMBOL_UNITS);
}

bool cc_check_target(Parser *p, const Node *target) {
  const char *code = NULL;
  if (cc_is_broken(target)) return false;
  if (target->kind == NODE_REGISTER) {
    if (target->type->is_const) {
      cc_warning(p->cc, target->range, "read-only-register", "%s", target->token->name->text);
    }
  } else if (is_on_bus(target)) {
    code = "no-bus-pointers";
  } else if (!is_object(target) || target->type->kind == TYPE_VOID) {
    code = "not-assignable";
  } else if (target->type->kind == TYPE_ARRAY) {
    code = "array-assignment";
  } else if (cc_has_const(target->type)) {
    code = "const-assignment";
  }
  if (code) cc_error(p->cc, target->range, code, NULL);
  if (!code) cc_warn_of_bounds(p, target);
  return !code;
}

Node *cc_address_node(Parser *p, const Token *token, Node *operand) {
  if (cc_is_broken(operand)) return operand;
  SynRange range = cc_span(token->range, operand->range);
  if (is_on_bus(operand)) {
    cc_error(p->cc, range, "no-bus-pointers", NULL);
  } else if (is_symbol(operand, SYMBOL_FUNCTION) || is_symbol(operand, SYMBOL_SEARCH)) {
    cc_error(p->cc, range, "no-function-pointers", NULL);
  } else if (!is_object(operand) ||
             (operand->kind == NODE_SYMBOL && operand->symbol->is_register)) {
    cc_error(p->cc, range, "no-address", NULL);
  } else {
    Type *pointer = cc_new_type(p->cc, TYPE_POINTER, operand->type);
    return cc_new_node(p, NODE_ADDRESS, pointer, token, operand, NULL);
  }
  return cc_broken(p, range);
}

Node *cc_dereference_node(Parser *p, const Token *token, Node *pointer) {
  pointer = cc_value(p, pointer);
  if (pointer->type->kind == TYPE_POINTER) {
    return cc_new_node(p, NODE_DEREFERENCE, pointer->type->base, token, pointer, NULL);
  }
  if (!cc_is_broken(pointer)) {
    cc_error(p->cc, pointer->range, "not-a-pointer", "%s", cc_spell_type(pointer->type).text);
  }
  return cc_broken(p, pointer->range);
}

static bool is_bus_array(const Node *node) {
  return is_on_bus(node) && node->type->kind == TYPE_ARRAY;
}

// hull[n] is a unit, and computer[n].memory[i] is a register of one.
static Node *index_bus(Parser *p, const Token *token, Node *array, Node *index) {
  index = cc_value(p, index);
  if (!cc_is_integer(index->type)) index = cc_converted(p, index, p->natural);
  if (cc_is_broken(index)) return index;
  bool is_unit = array->kind == NODE_SYMBOL;
  if (is_unit && index->is_constant && (uint8_t)index->value >= SYN_MAX_UNITS_OF_A_KIND) {
    cc_warning(p->cc, index->range, "out-of-bounds", "%d\t%d", index->value,
               SYN_MAX_UNITS_OF_A_KIND - 1);
  }
  Node *node = is_unit
                   ? cc_new_node(p, NODE_UNIT, array->type->base, token, index, NULL)
                   : cc_new_node(p, NODE_REGISTER, array->type->base, token, array->left, index);
  node->offset = is_unit ? array->symbol->value : array->offset;
  node->range = cc_span(node->range, array->range);
  return node;
}

Node *cc_index_node(Parser *p, const Token *token, Node *array, Node *index) {
  if (cc_is_integer(array->type) && !cc_is_integer(index->type) && !cc_is_broken(index)) {
    Node *first = array;  // i[a] is a[i]
    array = index;
    index = first;
  }
  if (is_bus_array(array)) return index_bus(p, token, array, index);
  int length = array->type->kind == TYPE_ARRAY ? array->type->length : CC_UNKNOWN_LENGTH;
  array = cc_value(p, array);
  if (array->type->kind != TYPE_POINTER) return cc_dereference_node(p, token, array);
  Node *node = cc_dereference_node(p, token, cc_binary_node(p, BINARY_ADD, token, array, index));
  if (length > 0 && index->is_constant && (index->value < 0 || index->value >= length)) {
    node->is_out_of_bounds = true;
    node->value = index->value;
    node->offset = length;
  }
  return node;
}

static Node *register_of(Parser *p, Node *unit, const Member *member, const Token *name) {
  Node *node = cc_new_node(p, NODE_UNIT, member->type, name, unit->left, NULL);
  node->offset = unit->offset;
  node->range = cc_span(node->range, unit->range);
  for (int i = 0; i < syn_bus_register_count; i++) {
    const SynBusRegister *entry = &syn_bus_registers[i];
    if ((int)entry->kind != unit->offset || !cc_is(name, cc_lower_case(entry->name).text)) continue;
    node->kind = NODE_REGISTER;
    node->right = cc_number_node(p, p->natural, entry->address, name->range);
  }
  return node;
}

// What stands before a `.` or `->`, as a struct. The two operators are easily confused.
static Node *struct_before(Parser *p, const Token *op, Node *whole) {
  if (is_symbol(whole, SYMBOL_UNITS) && cc_is(op, ".")) {
    cc_error_at(p->cc, whole->token, "missing-unit-index");
    cc_fix_after(p->cc, whole->token, "[0]");
    return cc_broken(p, whole->range);
  }
  const Type *type = whole->type;
  bool leads_to_struct =
      type->kind != TYPE_FUNCTION && type->base && type->base->kind == TYPE_STRUCT;
  if (cc_is_broken(whole) || (type->base && type->base->kind == TYPE_BROKEN)) {
    return cc_broken(p, whole->range);
  }
  if (type->kind != TYPE_STRUCT && !leads_to_struct) {
    cc_error(p->cc, whole->range, "not-a-struct", "%s", cc_spell_type(type).text);
    return cc_broken(p, whole->range);
  }
  const char *right = leads_to_struct ? "->" : ".";
  if (!cc_is(op, right)) {
    cc_error(p->cc, op->range, "wrong-member-operator", "%s", right);
    cc_fix_replace(p->cc, op, right);
  }
  return leads_to_struct ? cc_dereference_node(p, op, whole) : whole;
}

Node *cc_member_node(Parser *p, const Token *op, Node *whole, const Token *name) {
  Node *node = struct_before(p, op, whole);
  if (cc_is_broken(node)) return node;
  if (!cc_is_complete(node->type)) return cc_value(p, node);
  cc_warn_of_bounds(p, node);
  for (;;) {
    const Member *member = cc_member_holding(node->type->record, name->name);
    if (!member) {
      cc_report_no_member(p, name, node->type);
      return cc_broken(p, node->range);
    }
    if (node->kind == NODE_UNIT) return register_of(p, node, member, name);
    Type *type = cc_qualified(p->cc, member->type, node->type->is_const, node->type->is_volatile);
    node = cc_new_node(p, NODE_MEMBER, type, name, node, NULL);
    node->offset = member->offset;
    if (!member->name) continue;
    cc_record_use(p->cc, name, member->definition);
    return node;
  }
}
