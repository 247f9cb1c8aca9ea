// Lowering expressions.
//
// A variable as an operand is read only when its instruction runs. C allows that, since it leaves
// the order of operands open; but the value of an assignment must stay what was assigned.
#include "cc/front/lower.h"

static CcOp operation_of(const Node *node) {
  static const CcOp ops[][2] = {
      [BINARY_MULTIPLY] = {CC_MUL, CC_MUL},
      [BINARY_DIVIDE] = {CC_DIV_SIGNED, CC_DIV},
      [BINARY_REMAINDER] = {CC_MOD_SIGNED, CC_MOD},
      [BINARY_ADD] = {CC_ADD, CC_ADD},
      [BINARY_SUBTRACT] = {CC_SUB, CC_SUB},
      [BINARY_SHIFT_LEFT] = {CC_SHL, CC_SHL},
      [BINARY_SHIFT_RIGHT] = {CC_SHR_SIGNED, CC_SHR},
      [BINARY_BIT_AND] = {CC_AND, CC_AND},
      [BINARY_BIT_XOR] = {CC_XOR, CC_XOR},
      [BINARY_BIT_OR] = {CC_OR, CC_OR},
      [BINARY_LESS] = {CC_IF_LT_SIGNED, CC_IF_LT},
      [BINARY_GREATER] = {CC_IF_GT_SIGNED, CC_IF_GT},
      [BINARY_AT_MOST] = {CC_IF_LE_SIGNED, CC_IF_LE},
      [BINARY_AT_LEAST] = {CC_IF_GE_SIGNED, CC_IF_GE},
      [BINARY_EQUAL] = {CC_IF_EQ, CC_IF_EQ},
      [BINARY_UNEQUAL] = {CC_IF_NE, CC_IF_NE},
  };
  return ops[node->op][node->is_unsigned];
}

CcValue cc_snapshot(Lowerer *l, CcValue value) {
  if (value.kind != CC_VARIABLE) return value;
  if (cc_variable(l->program, value.id)->storage == CC_TEMPORARY) return value;
  CcValue copy = cc_new_temporary(l->program);
  cc_emit_copy(l->program, copy, value);
  return copy;
}

CcValue cc_load(Lowerer *l, Place place) {
  if (place.kind == PLACE_VARIABLE) return place.base;
  CcValue result = cc_new_temporary(l->program);
  cc_emit(l->program, place.kind == PLACE_BUS
                          ? (CcInstruction){CC_BUS_READ, result, place.base, place.address,
                                            .target = place.offset}
                          : (CcInstruction){CC_LOAD, result, place.base, .offset = place.offset,
                                            .is_volatile = place.is_volatile});
  return result;
}

void cc_store(Lowerer *l, Place place, CcValue value) {
  if (place.kind == PLACE_VARIABLE) {
    cc_emit_copy(l->program, place.base, value);
  } else if (place.kind == PLACE_BUS) {
    cc_emit(l->program, (CcInstruction){CC_BUS_WRITE, .a = place.base, .b = place.address,
                                        .c = value, .target = place.offset});
  } else {
    cc_emit(l->program, (CcInstruction){CC_STORE, .a = place.base, .b = value,
                                        .offset = place.offset, .is_volatile = place.is_volatile});
  }
}

Place cc_place_of_variable(Lowerer *l, Symbol *symbol, SynRange use) {
  if (symbol->kind == SYMBOL_MEMORY) return (Place){PLACE_MEMORY, .base = cc_number(0)};
  int id = cc_variable_of(l, symbol, use);
  bool is_volatile = cc_has_volatile(symbol->type);
  if (cc_is_scalar(symbol->type) && !is_volatile)
    return (Place){PLACE_VARIABLE, .base = cc_value_of(id)};
  return (Place){PLACE_MEMORY, cc_address_of(id, 0), .is_volatile = is_volatile};
}

// What a pointer points at. A constant step, as in p[2], becomes the place's offset.
static Place pointed_at(Lowerer *l, const Node *pointer) {
  if (pointer->kind == NODE_BINARY && !pointer->is_constant && pointer->right->is_constant) {
    int64_t step = pointer->op == BINARY_ADD ? pointer->right->exact : -pointer->right->exact;
    if (step >= INT8_MIN && step <= INT8_MAX) {
      return (Place){PLACE_MEMORY, cc_lower_value(l, pointer->left), .offset = (int)step};
    }
  }
  return (Place){PLACE_MEMORY, .base = cc_lower_value(l, pointer)};
}

static Place place_of(Lowerer *l, const Node *node) {
  Place place;
  if (node->kind == NODE_REGISTER) {
    place = (Place){PLACE_BUS, cc_lower_value(l, node->left), .offset = node->offset};
    place.address = cc_lower_value(l, node->right);
  } else if (node->kind == NODE_SYMBOL || node->kind == NODE_LITERAL) {
    if (node->kind == NODE_LITERAL) cc_initialise(l, node->symbol);
    place = cc_place_of_variable(l, node->symbol, node->range);
  } else if (node->kind == NODE_DEREFERENCE) {
    place = pointed_at(l, node->left);
  } else if (node->kind == NODE_MEMBER) {
    place = place_of(l, node->left);
    place.offset += node->offset;
  } else {
    place =
        (Place){PLACE_MEMORY, .base = cc_lower_value(l, node)};  // a struct, as in (c ? a : b).x
  }
  place.is_volatile = cc_has_volatile(node->type);
  return place;
}

static CcValue address_of(Lowerer *l, Place place) {
  if (place.kind == PLACE_VARIABLE) return cc_address_of(place.base.id, 0);
  if (place.offset == 0) return place.base;
  return cc_emit_operation(l->program, CC_ADD, place.base, cc_number(place.offset));
}

// The variable that an lvalue is part of, as far as can be seen without following a pointer.
static Symbol *root_of(const Node *node) {
  for (;;) {
    if (node->kind == NODE_SYMBOL) return node->symbol;
    if (node->kind == NODE_DEREFERENCE) {
      do {
        node = node->left;
      } while (node->kind == NODE_BINARY);
      if (node->kind != NODE_ADDRESS) return NULL;
    } else if (node->kind != NODE_MEMBER) {
      return NULL;
    }
    node = node->left;
  }
}

static void note_read(Lowerer *l, const Node *node) {
  Symbol *root = root_of(node);
  if (!root || root->kind != SYMBOL_LOCAL || root->may_be_set) return;
  if (!l->is_reachable || l->is_tangled || !root->name) return;
  cc_warning(l->cc, node->range, "read-before-set", "%s", cc_quote(root->name).text);
  root->may_be_set = true;
}

static void note_change(const Node *target) {
  Symbol *root = root_of(target);
  if (!root) return;
  root->may_be_set = true;
  if (!root->first_change.to) root->first_change = target->range;
}

// The value is 1 if the node is true, and else 0.
static CcValue truth_of(Lowerer *l, const Node *node) {
  CcValue result = cc_new_temporary(l->program);
  int is_false = cc_new_label(l->program), end = cc_new_label(l->program);
  cc_lower_branch(l, node, false, is_false);
  cc_emit_copy(l->program, result, cc_number(1));
  cc_go_to(l, end);
  cc_place_label(l, is_false);
  cc_emit_copy(l->program, result, cc_number(0));
  cc_place_label(l, end);
  return result;
}

void cc_lower_branch(Lowerer *l, const Node *node, bool when, int label) {
  bool is_binary = node->kind == NODE_BINARY;
  if (node->is_constant) {
    if ((node->value != 0) == when) cc_go_to(l, label);
  } else if (is_binary && node->op >= BINARY_AND) {
    bool settles = node->op == BINARY_OR;  // the truth of the left that decides the whole
    int skip = settles == when ? label : cc_new_label(l->program);
    cc_lower_branch(l, node->left, settles, skip);
    cc_lower_branch(l, node->right, when, label);
    if (skip != label) cc_place_label(l, skip);
  } else if (is_binary && node->op >= BINARY_EQUAL && node->right->is_constant &&
             !node->right->value) {
    cc_lower_branch(l, node->left, when == (node->op == BINARY_UNEQUAL), label);
  } else if (is_binary && cc_is_comparison(node->op)) {
    CcValue left = cc_lower_value(l, node->left), right = cc_lower_value(l, node->right);
    cc_go_to_if(l, when ? operation_of(node) : cc_opposite(operation_of(node)), left, right, label);
  } else if (node->kind == NODE_CAST) {
    cc_lower_branch(l, node->left, when, label);
  } else {
    cc_go_to_if(l, when ? CC_IF_NE : CC_IF_EQ, cc_lower_value(l, node), cc_number(0), label);
  }
}

// Two pointers may be more than 127 bytes apart, so the sign comes from comparing them.
static CcValue lower_distance(Lowerer *l, const Node *node) {
  CcProgram *program = l->program;
  CcValue left = cc_lower_value(l, node->left), right = cc_lower_value(l, node->right);
  int size = cc_size_of(node->left->type->base);
  CcValue bytes = cc_emit_operation(program, CC_SUB, left, right);
  if (size % 2 == 1) {
    // The division is exact, so it is a multiplication by the inverse modulo 256.
    int inverse = 1;
    while (inverse * size % 256 != 1) inverse += 2;
    return cc_emit_operation(program, CC_MUL, bytes, cc_number(inverse));
  }
  int end = cc_new_label(program);
  CcValue count = cc_emit_operation(program, CC_DIV, bytes, cc_number(size));
  cc_go_to_if(l, CC_IF_GE, left, right, end);
  // The bytes came out 256 too many, which added just this to the count.
  cc_emit_copy(program, count, cc_emit_operation(program, CC_SUB, count, cc_number(256 / size)));
  cc_place_label(l, end);
  return count;
}

static CcValue lower_conditional(Lowerer *l, const Node *node, bool is_used) {
  CcValue result = is_used ? cc_new_temporary(l->program) : (CcValue){0};
  int otherwise = cc_new_label(l->program), end = cc_new_label(l->program);
  cc_lower_branch(l, node->test, false, otherwise);
  for (int side = 0; side < 2; side++) {
    const Node *arm = side ? node->right : node->left;
    if (is_used) {
      cc_emit_copy(l->program, result, cc_lower_value(l, arm));
    } else {
      cc_lower_effects(l, arm);
    }
    if (!side) cc_go_to(l, end);
    cc_place_label(l, side ? end : otherwise);
  }
  return result;
}

static CcValue lower_assignment(Lowerer *l, const Node *node, bool is_used) {
  if (node->type->kind == TYPE_STRUCT) {
    // The copy may overwrite the very pointers that it goes by.
    Place from = place_of(l, node->right);
    from.base = cc_snapshot(l, from.base);
    note_change(node->left);
    Place to = place_of(l, node->left);
    to.base = cc_snapshot(l, to.base);
    cc_copy_bytes(l, to, &from, cc_size_of(node->type));
    return address_of(l, to);
  }
  CcValue value = cc_lower_value(l, node->right);
  if (is_used) value = cc_snapshot(l, value);
  cc_store(l, place_of(l, node->left), value);
  note_change(node->left);
  return value;
}

static CcValue lower_update(Lowerer *l, const Node *node) {
  CcValue operand = cc_lower_value(l, node->right);
  note_read(l, node->left);
  note_change(node->left);
  Place place = place_of(l, node->left);
  CcValue before = cc_load(l, place);
  if (node->kind == NODE_POSTFIX) before = cc_snapshot(l, before);
  CcValue after = cc_emit_operation(l->program, operation_of(node), before, operand);
  if (node->type->kind == TYPE_BOOL) {
    int end = cc_new_label(l->program);
    cc_go_to_if(l, CC_IF_EQ, after, cc_number(0), end);
    cc_emit_copy(l->program, after, cc_number(1));
    cc_place_label(l, end);
  }
  cc_store(l, place, after);
  return node->kind == NODE_POSTFIX ? before : after;
}

static CcValue lower_call(Lowerer *l, const Node *node, bool is_used) {
  Symbol *function = node->symbol;
  SynBuffer arguments = {0};
  for (const Node *argument = node->left; argument; argument = argument->next) {
    CcValue value = cc_lower_value(l, argument);
    SYN_PUSH(&arguments, value);
  }
  int count = (int)SYN_COUNT(&arguments, CcValue), wanted = function->type->parameters->count;
  CcValue result = is_used ? cc_new_temporary(l->program) : (CcValue){0};
  l->cc->out_of_memory |= arguments.failed;
  if (!function->body) {
    cc_report_undefined(l, function, node->range);
  } else if (count != wanted) {
    cc_error(l->cc, node->range, "argument-count", "%s\t%d\t%d", cc_quote(function->name).text,
             wanted, count);
  } else {
    cc_emit(l->program, (CcInstruction){CC_CALL, result, .target = function->id,
                                        .argument_count = function == l->unit->main ? 0 : count,
                                        .arguments = SYN_ITEMS(&arguments, CcValue)});
  }
  syn_buffer_free(&arguments);
  return result;
}

static CcValue lower_read(Lowerer *l, const Node *node) {
  if (node->kind == NODE_SYMBOL && node->symbol->kind == SYMBOL_PROGRAM_END) {
    l->uses_program_end = true;
    return (CcValue){.kind = CC_PROGRAM_END};
  }
  if (node->type->kind == TYPE_STRUCT) return address_of(l, place_of(l, node));
  note_read(l, node);
  return cc_load(l, place_of(l, node));
}

static CcValue lower_binary(Lowerer *l, const Node *node) {
  if (node->op >= BINARY_LESS) return truth_of(l, node);
  CcValue left = cc_lower_value(l, node->left), right = cc_lower_value(l, node->right);
  return cc_emit_operation(l->program, operation_of(node), left, right);
}

static CcValue lower_address(Lowerer *l, const Node *node) {
  Symbol *root = root_of(node->left);
  if (root) root->may_be_set = true;
  return address_of(l, place_of(l, node->left));
}

static CcValue lower_node(Lowerer *l, const Node *node, bool is_used) {
  switch (node->kind) {
    case NODE_ADDRESS: return lower_address(l, node);
    case NODE_BINARY: return lower_binary(l, node);
    case NODE_DISTANCE: return lower_distance(l, node);
    case NODE_CONDITIONAL: return lower_conditional(l, node, is_used);
    case NODE_ASSIGN: return lower_assignment(l, node, is_used);
    case NODE_UPDATE:
    case NODE_POSTFIX: return lower_update(l, node);
    case NODE_CALL: return lower_call(l, node, is_used);
    case NODE_SEARCH: {
      CcValue found = cc_new_temporary(l->program);
      cc_emit(l->program, (CcInstruction){CC_SEARCH, found, .target = (uint8_t)node->left->value});
      return found;
    }
    case NODE_CAST:
    case NODE_COMMA: {
      const Node *last = node->kind == NODE_COMMA ? node->right : node->left;
      if (node->kind == NODE_COMMA) cc_lower_effects(l, node->left);
      if (!is_used) {
        cc_lower_effects(l, last);
        return (CcValue){0};
      }
      bool becomes_bool = node->type->kind == TYPE_BOOL && last->type->kind != TYPE_BOOL;
      return becomes_bool ? truth_of(l, last) : cc_lower_value(l, last);
    }
    default: return lower_read(l, node);
  }
}

CcValue cc_lower_value(Lowerer *l, const Node *node) {
  if (node->is_constant) return cc_number(node->value);
  CcOrigin outer = l->program->site.origin;
  l->program->site.origin = cc_origin_at(node->range);
  CcValue value = lower_node(l, node, true);
  l->program->site.origin = outer;
  return value;
}

void cc_lower_effects(Lowerer *l, const Node *node) {
  bool is_plain_variable = node->kind == NODE_SYMBOL && !node->type->is_volatile;
  if (node->is_constant || is_plain_variable) return;
  if (node->kind == NODE_DEREFERENCE && node->type->kind == TYPE_VOID) {
    cc_lower_effects(l, node->left);
  } else {
    lower_node(l, node, false);
  }
}
