// What C allows, but is seldom what was meant.
#include "cc/front/parser.h"

void cc_warn_of_change(Parser *p, const Node *node, const Type *type) {
  if (!node->is_constant || !cc_is_integer(node->type) || !cc_is_integer(type)) return;
  int becomes = cc_wrap(type, node->value);
  if (type->kind == TYPE_BOOL || node->exact == becomes) return;
  // In ~0 the bits are what is meant, and MEMORY_SIZE is meant to be 0 for 256.
  bool is_negated =
      node->kind == NODE_NUMBER || (node->kind == NODE_BINARY && cc_is(node->token, "-"));
  if ((node->exact < 0 && !is_negated) || (node->token && cc_is(node->token, "__memory_size")))
    return;
  cc_warning(p->cc, node->range, "constant-changes", "%lld\t%d\t%s", (long long)node->exact,
             becomes, type->is_unsigned ? "unsigned" : "int");
}

static bool can_point_as(const Type *from, const Type *to) {
  if (from->is_const && !to->is_const) return false;
  return from->kind == TYPE_VOID || to->kind == TYPE_VOID || cc_are_compatible(from, to, true);
}

void cc_warn_of_pointers(Parser *p, const Node *node, const Type *type) {
  bool from_pointer = node->type->kind == TYPE_POINTER, to_pointer = type->kind == TYPE_POINTER;
  bool is_fine = from_pointer && to_pointer ? can_point_as(node->type->base, type->base)
                 : from_pointer             ? type->kind == TYPE_BOOL
                                : !to_pointer || (node->is_constant && node->value == 0);
  if (is_fine) return;
  cc_warning(p->cc, node->range, "pointer-mismatch", "%s\t%s", cc_spell_type(node->type).text,
             cc_spell_type(type).text);
}

static bool is_whole_memory(const Node *node) {
  return node->kind == NODE_NUMBER && node->exact == SYN_MAX_MEMORY;
}

static bool is_truth_value(const Node *node) {
  return node->type->kind == TYPE_BOOL || (node->kind == NODE_BINARY && node->op >= BINARY_LESS);
}

void cc_warn_of_comparison(Parser *p, const Node *comparison) {
  const Node *left = comparison->left, *right = comparison->right;
  if (p->is_exact) return;
  if (comparison->op < BINARY_EQUAL && (is_whole_memory(left) || is_whole_memory(right))) {
    cc_warning(p->cc, comparison->range, "memory-size-is-zero", NULL);
    return;
  }
  // A macro may well compare whatever it is given with 0.
  if (left->is_constant == right->is_constant || comparison->token->from_macro) return;
  const Type *type = comparison->is_unsigned ? p->natural : p->integer;
  int least = comparison->is_unsigned ? 0 : INT8_MIN, most = least + UINT8_MAX;
  if (is_truth_value(left->is_constant ? right : left)) {
    least = 0;
    most = 1;
  }
  // If it comes out alike at both ends of the range and at the constant, it always does.
  int constant = cc_wrap(type, (left->is_constant ? left : right)->value), times_true = 0;
  const int samples[] = {least, most, constant < least || constant > most ? least : constant};
  for (int i = 0; i < 3; i++) {
    times_true += (int)cc_calculate(comparison->op, left->is_constant ? constant : samples[i],
                                    left->is_constant ? samples[i] : constant, false);
  }
  if (times_true % 3 != 0) return;
  cc_warning(p->cc, comparison->range, times_true ? "always-true" : "always-false", "%d\t%d", least,
             most);
}

void cc_warn_of_condition(Parser *p, const Node *condition) {
  if (condition->kind != NODE_ASSIGN || condition->is_enclosed) return;
  cc_warning(p->cc, condition->token->range, "assignment-as-condition", NULL);
  cc_fix_replace(p->cc, condition->token, "==");
}

void cc_warn_of_statement(Parser *p, const Node *expression) {
  if (expression->kind != NODE_BINARY || !cc_is(expression->token, "==")) return;
  cc_warning(p->cc, expression->token->range, "comparison-as-statement", NULL);
  cc_fix_replace(p->cc, expression->token, "=");
}

void cc_warn_of_bounds(Parser *p, const Node *element) {
  if (!element->is_out_of_bounds) return;
  cc_warning(p->cc, element->range, "out-of-bounds", "%d\t%d", element->value, element->offset - 1);
}
