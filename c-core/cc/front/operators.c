// What the arithmetic, logical and assigning operators mean.
#include "cc/front/parser.h"

static bool is_pointer(const Node *node) {
  return node->type->kind == TYPE_POINTER;
}

static Node *refuse_operand(Parser *p, const Token *op, const Node *operand) {
  cc_error(p->cc, operand->range, "bad-operand", "%s\t%s", op->name->text,
           cc_spell_type(operand->type).text);
  return cc_broken(p, operand->range);
}

// Nothing is promoted, but bool and enums to int. Signed with unsigned is unsigned.
static Type *common_type(const Parser *p, const Node *left, const Node *right) {
  return cc_is_unsigned(left->type) || cc_is_unsigned(right->type) ? p->natural : p->integer;
}

static Node *arithmetic(Parser *p, Binary op, const Token *token, Node *left, Node *right) {
  Type *operands = common_type(p, left, cc_is_shift(op) ? left : right);
  return cc_finish_node(
      p, (Node){NODE_BINARY, op, op >= BINARY_LESS ? p->integer : operands, .token = token,
                .left = left, .right = right, .is_unsigned = operands->is_unsigned});
}

// As in GCC, a pointer to void moves by bytes.
static int stride_of(Parser *p, const Node *pointer) {
  Type *element = pointer->type->base;
  return element->kind == TYPE_VOID ? 1 : cc_size_of(cc_object_type(p, element, pointer->range));
}

// pointer + count, and pointer - count.
static Node *move_pointer(Parser *p, Binary op, const Token *token, Node *pointer, Node *count) {
  int stride = stride_of(p, pointer);
  // A count that wrapped on the way is the byte that it came to.
  if (count->is_constant) count = cc_number_node(p, count->type, count->value, count->range);
  if (stride != 1) {
    Node *size = cc_number_node(p, p->natural, stride, count->range);
    count = arithmetic(p, BINARY_MULTIPLY, token, count, size);
  }
  return cc_finish_node(p, (Node){NODE_BINARY, op, pointer->type, .token = token, .left = pointer,
                                  .right = count, .is_unsigned = true});
}

static Node *with_pointer(Parser *p, Binary op, const Token *token, Node *left, Node *right) {
  if (cc_is_comparison(op)) {
    Node *other = is_pointer(left) ? right : left;
    const Type *base = (is_pointer(left) ? left : right)->type->base;
    Type loose = {TYPE_POINTER, .base = cc_qualified(p->cc, (Type *)base, true, true)};
    cc_warn_of_pointers(p, other, &loose);
    return arithmetic(p, op, token, left, right);
  }
  if (op == BINARY_ADD && !is_pointer(left)) return move_pointer(p, op, token, right, left);
  if (op != BINARY_ADD && op != BINARY_SUBTRACT) {
    return refuse_operand(p, token, is_pointer(left) ? left : right);
  }
  if (!is_pointer(right)) return move_pointer(p, op, token, left, right);
  if (op == BINARY_ADD || !cc_are_compatible(left->type, right->type, true)) {
    return refuse_operand(p, token, right);
  }
  stride_of(p, left);
  if (!cc_is_complete(left->type->base) && left->type->base->kind != TYPE_VOID) {
    return cc_broken(p, left->range);
  }
  return cc_new_node(p, NODE_DISTANCE, p->integer, token, left, right);
}

Node *cc_binary_node(Parser *p, Binary op, const Token *token, Node *left, Node *right) {
  left = cc_value(p, left);
  right = cc_value(p, right);
  if (cc_is_broken(left) || cc_is_broken(right))
    return cc_broken(p, cc_span(left->range, right->range));
  if (!cc_is_scalar(left->type)) return refuse_operand(p, token, left);
  if (!cc_is_scalar(right->type)) return refuse_operand(p, token, right);
  if (op < BINARY_AND && (is_pointer(left) || is_pointer(right))) {
    return with_pointer(p, op, token, left, right);
  }
  Node *node = arithmetic(p, op, token, left, right);
  if (cc_is_comparison(op)) cc_warn_of_comparison(p, node);
  bool divides = op == BINARY_DIVIDE || op == BINARY_REMAINDER;
  if (divides && right->is_constant && (p->is_exact ? right->exact : right->value) == 0) {
    cc_warning(p->cc, right->range, "division-by-zero", NULL);
    if (p->is_exact) node->is_constant = false;
  }
  return node;
}

// 128 is unsigned, and yet -128 is an int.
static bool is_least_int(const Node *node) {
  return node->kind == NODE_NUMBER && node->exact == -INT8_MIN && node->token &&
         node->token->kind == TOKEN_NUMBER && !strpbrk(node->token->name->text, "uU");
}

Node *cc_unary_node(Parser *p, const Token *op, Node *operand) {
  if (cc_is(op, "&")) return cc_address_node(p, op, operand);
  if (cc_is(op, "*")) return cc_dereference_node(p, op, operand);
  if (cc_is(op, "++") || cc_is(op, "--")) {
    Node *one = cc_number_node(p, p->integer, 1, op->range);
    return cc_update_node(p, cc_is(op, "++") ? BINARY_ADD : BINARY_SUBTRACT, op, operand, one);
  }
  operand = cc_value(p, operand);
  if (cc_is_broken(operand)) return operand;
  if (!(cc_is(op, "!") ? cc_is_scalar : cc_is_integer)(operand->type)) {
    return refuse_operand(p, op, operand);
  }
  if (cc_is(op, "-") && is_least_int(operand)) {
    return cc_number_node(p, p->integer, INT8_MIN, operand->range);
  }
  Node *other = cc_number_node(p, p->integer, cc_is(op, "~") ? -1 : 0, op->range);
  if (cc_is(op, "-")) return arithmetic(p, BINARY_SUBTRACT, op, other, operand);
  Binary binary = cc_is(op, "!") ? BINARY_EQUAL : cc_is(op, "~") ? BINARY_BIT_XOR : BINARY_ADD;
  return arithmetic(p, binary, op, operand, other);
}

static bool is_null(const Node *node) {
  bool is_typeless = !is_pointer(node) || node->type->base->kind == TYPE_VOID;
  return node->is_constant && node->value == 0 && is_typeless;
}

// The type of `test ? yes : no`; NULL if the two have none in common.
static Type *either_type(Parser *p, const Node *yes, const Node *no) {
  if (cc_is_broken(yes) || cc_is_broken(no)) return p->broken;
  if (yes->type->kind == TYPE_VOID || no->type->kind == TYPE_VOID) return p->nothing;
  if (!cc_is_scalar(yes->type) || !cc_is_scalar(no->type)) {
    return cc_are_compatible(yes->type, no->type, false) ? yes->type : NULL;
  }
  if (!is_pointer(yes) && !is_pointer(no)) return common_type(p, yes, no);
  if (!is_pointer(no) || (is_pointer(yes) && is_null(no))) return yes->type;
  if (!is_pointer(yes) || is_null(yes)) return no->type;
  Type *a = yes->type->base, *b = no->type->base;
  Type *base = cc_are_compatible(a, b, true) ? a : p->nothing;
  base = cc_qualified(p->cc, base, a->is_const || b->is_const, a->is_volatile || b->is_volatile);
  return cc_new_type(p->cc, TYPE_POINTER, base);
}

Node *cc_conditional_node(Parser *p, Node *test, Node *yes, Node *no) {
  test = cc_scalar(p, test);
  yes = cc_discarded(p, yes);
  no = cc_discarded(p, no);
  Type *type = cc_is_broken(test) ? p->broken : either_type(p, yes, no);
  if (!type) return cc_converted(p, no, yes->type);
  return cc_finish_node(
      p, (Node){NODE_CONDITIONAL, .type = type, .test = test, .left = yes, .right = no});
}

Node *cc_assign_node(Parser *p, const Token *token, Node *target, Node *value) {
  if (!cc_check_target(p, target)) return cc_broken(p, cc_span(target->range, value->range));
  // Registers and `memory` hold plain bytes, for which -2 is as good as 254.
  bool takes_byte = target->kind == NODE_REGISTER || cc_is_memory_cell(target);
  value = cc_value(p, value);
  value =
      (takes_byte && cc_is_integer(value->type) ? cc_cast : cc_converted)(p, value, target->type);
  Type *type = cc_is_broken(value) ? p->broken : target->type;
  return cc_new_node(p, NODE_ASSIGN, type, token, target, value);
}

Node *cc_update_node(Parser *p, Binary op, const Token *token, Node *target, Node *value) {
  if (!cc_check_target(p, target)) return cc_broken(p, cc_span(target->range, value->range));
  target->is_out_of_bounds = false;
  value = cc_value(p, value);
  if (is_pointer(value)) return refuse_operand(p, token, value);
  Node *node = cc_binary_node(p, op, token, target, value);
  if (cc_is_broken(node)) return node;
  node->kind = NODE_UPDATE;
  node->type = target->type;
  return node;
}
