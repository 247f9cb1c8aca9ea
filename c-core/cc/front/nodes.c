// Making nodes, and converting values from one type to another.
#include "cc/front/parser.h"

static void adopt(Node *node, const Node *child) {
  if (!child) return;
  node->range = cc_span(node->range, child->range);
  if (child->depth >= node->depth) node->depth = child->depth + 1;
}

Node *cc_finish_node(Parser *p, Node parts) {
  Node *node = NEW(p->cc, Node);
  *node = parts;
  if (parts.token || parts.left) node->range = parts.token ? parts.token->range : parts.left->range;
  adopt(node, node->left);
  adopt(node, node->right);
  adopt(node, node->test);
  if (node->depth > SYN_CC_MAX_DEPTH) cc_stop(p->cc, node->range, "too-deep", SYN_CC_MAX_DEPTH);
  cc_fold_constant(node);
  return node;
}

Node *cc_new_node(Parser *p, NodeKind kind, Type *type, const Token *token, Node *left,
                  Node *right) {
  return cc_finish_node(p,
                        (Node){kind, .type = type, .token = token, .left = left, .right = right});
}

Node *cc_number_node(Parser *p, Type *type, int64_t value, SynRange range) {
  return cc_finish_node(p, (Node){NODE_NUMBER, .type = type, .range = range, .is_constant = true,
                                  .value = cc_wrap(type, value), .exact = value});
}

Node *cc_symbol_node(Parser *p, Symbol *symbol, SynRange range) {
  return cc_finish_node(
      p, (Node){NODE_SYMBOL, .type = symbol->type, .range = range, .symbol = symbol});
}

Node *cc_broken(Parser *p, SynRange range) {
  return cc_finish_node(p, (Node){NODE_NUMBER, .type = p->broken, .range = range});
}

static Node *refuse_function(Parser *p, const Node *node) {
  const Token *name = node->token;
  const Parameters *list = node->type->parameters;
  if (cc_is_among(name[1].name->text, "; [") && name != p->first &&
      cc_is_among(name[-1].name->text, "; { } ) else")) {
    cc_error_at(p->cc, name, "missing-call");
    if (list && list->count == 0 && cc_is(name + 1, ";")) cc_fix_after(p->cc, name, "()");
  } else {
    cc_error(p->cc, node->range, "no-function-pointers", NULL);
  }
  return cc_broken(p, node->range);
}

Node *cc_discarded(Parser *p, Node *node) {
  SymbolKind kind = node->kind == NODE_SYMBOL ? node->symbol->kind : SYMBOL_LOCAL;
  if (cc_is_broken(node)) return node;
  if (kind == SYMBOL_FUNCTION || kind == SYMBOL_SEARCH) return refuse_function(p, node);
  if (kind == SYMBOL_UNITS || node->kind == NODE_UNIT) {
    cc_error(p->cc, node->range, "no-bus-pointers", NULL);
    return cc_broken(p, node->range);
  }
  if (node->type->kind == TYPE_ARRAY) {
    Type *pointer = cc_new_type(p->cc, TYPE_POINTER, node->type->base);
    return cc_new_node(p, NODE_ADDRESS, pointer, NULL, node, NULL);
  }
  cc_warn_of_bounds(p, node);
  node->is_out_of_bounds = false;
  return node;
}

Node *cc_value(Parser *p, Node *node) {
  node = cc_discarded(p, node);
  if (node->type->kind == TYPE_VOID) {
    cc_error(p->cc, node->range, "void-value", NULL);
  } else if (cc_object_type(p, node->type, node->range) == node->type) {
    return node;
  }
  return cc_broken(p, node->range);
}

static Node *refuse_conversion(Parser *p, const Node *node, const Type *type) {
  cc_error(p->cc, node->range, "cannot-convert", "%s\t%s", cc_spell_type(node->type).text,
           cc_spell_type(type).text);
  return cc_broken(p, node->range);
}

Node *cc_scalar(Parser *p, Node *node) {
  node = cc_value(p, node);
  return node->type->kind == TYPE_STRUCT ? refuse_conversion(p, node, p->integer) : node;
}

Node *cc_cast(Parser *p, Node *node, Type *type) {
  node = type->kind == TYPE_VOID ? cc_discarded(p, node) : cc_value(p, node);
  if (cc_is_broken(node) || type->kind == TYPE_BROKEN) return cc_broken(p, node->range);
  if (type->kind != TYPE_VOID && (!cc_is_scalar(type) || !cc_is_scalar(node->type))) {
    return refuse_conversion(p, node, type);
  }
  return cc_new_node(p, NODE_CAST, type, NULL, node, NULL);
}

Node *cc_converted(Parser *p, Node *node, Type *type) {
  node = cc_value(p, node);
  if (type->kind == TYPE_STRUCT && node->type->record == type->record) return node;
  if (cc_is_scalar(type) && cc_is_scalar(node->type)) {
    cc_warn_of_change(p, node, type);
    cc_warn_of_pointers(p, node, type);
  }
  return cc_cast(p, node, type);
}
