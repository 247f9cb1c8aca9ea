// What is known of an expression before the program runs.
#include "cc/front/parser.h"

static void set_constant(Node *node, int64_t value, int64_t exact) {
  node->is_constant = true;
  node->value = cc_wrap(node->type, value);
  node->exact = exact;
  node->depth = 0;
}

static void fold_binary(Node *node) {
  const Node *left = node->left, *right = node->right;
  if (!left->is_constant) return;
  if (!right->is_constant) {
    bool is_settled = node->op == (left->value ? BINARY_OR : BINARY_AND);
    if (is_settled) set_constant(node, left->value != 0, left->value != 0);
    return;
  }
  const Type operands = {.kind = TYPE_INT, .is_unsigned = node->is_unsigned};
  int second = cc_is_shift(node->op) ? (uint8_t)right->value : cc_wrap(&operands, right->value);
  set_constant(node, cc_calculate(node->op, cc_wrap(&operands, left->value), second, false),
               cc_calculate(node->op, left->exact, right->exact, false));
}

static void fold_conditional(Node *node) {
  if (!node->test->is_constant) return;
  const Node *chosen = node->test->value ? node->left : node->right;
  const Node *exactly = node->test->exact ? node->left : node->right;
  if (!chosen->is_constant) return;
  set_constant(node, chosen->value, (exactly->is_constant ? exactly : chosen)->exact);
}

static void fold_cast(Node *node) {
  if (!node->left->is_constant) return;
  int value = node->left->value;
  value = node->type->kind == TYPE_BOOL ? value != 0 : cc_wrap(node->type, value);
  set_constant(node, value, value);
}

void cc_fold_constant(Node *node) {
  Fixed fixed;
  if (!cc_is_scalar(node->type)) return;
  if (node->kind == NODE_BINARY) fold_binary(node);
  if (node->kind == NODE_CONDITIONAL) fold_conditional(node);
  if (node->kind == NODE_CAST) fold_cast(node);
  // As in &memory[5], and offsetof.
  if (node->kind == NODE_ADDRESS && cc_fixed_value(node, &fixed) && !fixed.base) {
    set_constant(node, fixed.offset, (uint8_t)fixed.offset);
  }
}

static bool fixed_address(const Node *node, Fixed *fixed) {
  if (node->kind == NODE_DEREFERENCE) return cc_fixed_value(node->left, fixed);
  if (node->kind == NODE_MEMBER) {
    if (!fixed_address(node->left, fixed)) return false;
    fixed->offset += node->offset;
    return true;
  }
  if (node->kind != NODE_SYMBOL) return false;
  SymbolKind kind = node->symbol->kind;
  *fixed = (Fixed){kind == SYMBOL_MEMORY ? NULL : node->symbol, 0};
  return kind == SYMBOL_GLOBAL || kind == SYMBOL_STATIC_LOCAL || kind == SYMBOL_MEMORY;
}

static bool fixed_sum(const Node *node, Fixed *fixed) {
  Fixed right;
  if (!cc_fixed_value(node->left, fixed) || !cc_fixed_value(node->right, &right)) return false;
  if (node->kind == NODE_DISTANCE) {
    int size = cc_size_of(node->left->type->base);
    if (fixed->base != right.base) return false;
    *fixed = (Fixed){NULL, (fixed->offset - right.offset) / size};
    return true;
  }
  if (node->op == BINARY_SUBTRACT && right.base) return false;
  if (fixed->base && right.base) return false;
  if (right.base) fixed->base = right.base;
  fixed->offset = (uint8_t)cc_calculate(node->op, fixed->offset, right.offset, false);
  return true;
}

bool cc_fixed_value(const Node *node, Fixed *fixed) {
  if (node->is_constant) {
    *fixed = (Fixed){NULL, node->value};
    return true;
  }
  switch (node->kind) {
    case NODE_SYMBOL:
      *fixed = (Fixed){node->symbol, 0};
      return node->symbol->kind == SYMBOL_PROGRAM_END;
    case NODE_ADDRESS: return fixed_address(node->left, fixed);
    case NODE_CAST:
      if (!cc_fixed_value(node->left, fixed)) return false;
      if (node->type->kind == TYPE_BOOL) *fixed = (Fixed){NULL, fixed->base || fixed->offset};
      return true;
    case NODE_CONDITIONAL:
      return node->test->is_constant &&
             cc_fixed_value(node->test->value ? node->left : node->right, fixed);
    case NODE_DISTANCE: return fixed_sum(node, fixed);
    case NODE_BINARY:
      return (node->op == BINARY_ADD || node->op == BINARY_SUBTRACT) && fixed_sum(node, fixed);
    default: return false;
  }
}

static bool mentions_program_end(const Node *node) {
  if (!node || node->is_constant) return false;
  if (node->kind == NODE_SYMBOL) return node->symbol->kind == SYMBOL_PROGRAM_END;
  return mentions_program_end(node->left) || mentions_program_end(node->right) ||
         mentions_program_end(node->test);
}

bool cc_check_constant(Parser *p, const Node *node, const char *code) {
  if (cc_is_broken(node)) return false;
  if (node->is_constant && cc_is_integer(node->type)) return true;
  cc_error(p->cc, node->range, mentions_program_end(node) ? "program-end-unknown" : code, NULL);
  return false;
}
