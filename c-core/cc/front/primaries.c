// The smallest expressions: numbers, strings and names.
#include "cc/front/parser.h"

// A constant is an int up to 127, and unsigned up to 255.
static Node *constant(Parser *p, int64_t value, bool is_unsigned, SynRange range) {
  if (value <= UINT8_MAX || p->is_exact) {
    return cc_number_node(p, is_unsigned || value > INT8_MAX ? p->natural : p->integer, value,
                          range);
  }
  cc_error(p->cc, range, "constant-too-large", "%lld", (long long)value);
  return cc_broken(p, range);
}

Node *cc_size_node(Parser *p, int size, SynRange range) {
  return constant(p, size, true, range);
}

// number = decimal | hex | octal | binary | character
static Node *number(Parser *p, const Token *token) {
  Literal literal;
  if (!cc_read_literal(p->cc, token, &literal)) return cc_broken(p, token->range);
  if (literal.is_long) {
    cc_error(p->cc, token->range, "type-too-wide", "long");
    return cc_broken(p, token->range);
  }
  if (token->kind == TOKEN_NUMBER && literal.value < 0) literal.value = INT64_MAX;
  Node *node = constant(p, literal.value, literal.is_unsigned, token->range);
  node->token = token;
  return node;
}

Name *cc_strings(Parser *p) {
  SynBuffer bytes = {0};
  syn_buffer_append(&bytes, "\"", 1);
  if (cc_peek(p, 0)->kind != TOKEN_STRING) cc_unexpected(p);
  while (cc_peek(p, 0)->kind == TOKEN_STRING) {
    const Token *token = cc_take(p);
    p->string_bytes += token->name->length;
    if (p->string_bytes > SYN_MAX_SOURCE) {
      cc_stop(p->cc, token->range, "expansion-too-large", SYN_CC_MAX_EXPANSION);
    }
    cc_read_string(p->cc, token, &bytes);
  }
  Name *name = cc_intern(p->cc, syn_buffer_text(&bytes), bytes.length);
  syn_buffer_free(&bytes);
  return name;
}

// Equal strings share one array, which their Name keeps.
static Node *string_node(Parser *p, Name *string, SynRange range) {
  if (string->length == 0) return cc_broken(p, range);
  if (!string->linked) {
    Type *type = cc_array_of(p->cc, p->character, (int)string->length);
    Symbol *array = string->linked = cc_new_symbol(p, SYMBOL_GLOBAL, NULL, type);
    array->range = range;
    array->is_defined = array->is_string = true;
    array->setters = NEW(p->cc, Setter);
    *array->setters = (Setter){.size = type->length, .bytes = string->text + 1};
    cc_add_to_unit(p, array);
  }
  return cc_symbol_node(p, string->linked, range);
}

static Node *function_name(Parser *p, const Token *token) {
  SynBuffer text = {0};
  syn_buffer_printf(&text, "\"%.*s", CC_LARGEST_OBJECT, p->function->name->text);
  Name *string = cc_intern(p->cc, syn_buffer_text(&text), text.length);
  p->cc->out_of_memory |= text.failed;
  syn_buffer_free(&text);
  return string_node(p, string, token->range);
}

static Node *name(Parser *p, const Token *token) {
  Symbol *symbol = token->name->symbol;
  if (!symbol) {
    bool is_own_name = p->function && cc_is_among(token->name->text, "__func__ __FUNCTION__");
    if (is_own_name) return function_name(p, token);
    cc_report_unknown(p, token, false);
    return cc_broken(p, token->range);
  }
  cc_record_use(p->cc, token, symbol->definition);
  Node *node = symbol->kind == SYMBOL_CONSTANT
                   ? cc_number_node(p, symbol->type, symbol->value, token->range)
                   : cc_symbol_node(p, symbol, token->range);
  node->token = token;
  return node;
}

// enclosed = "(" expression ")"
static Node *enclosed(Parser *p, const Token *open) {
  if (cc_at(p, "{")) cc_refuse_extension(p, cc_span(open->range, p->next->range), "({ … })");
  Node *node = cc_expression(p);
  cc_expect(p, ")");
  node->is_enclosed = true;
  node->range = cc_span(node->range, cc_since(p, open));
  return node;
}

// primary = number | string+ | name | enclosed
Node *cc_primary(Parser *p) {
  const Token *token = cc_peek(p, 0);
  if (token->kind == TOKEN_NUMBER || token->kind == TOKEN_CHARACTER) return number(p, cc_take(p));
  if (token->kind == TOKEN_STRING) {
    Name *string = cc_strings(p);
    return string_node(p, string, cc_since(p, token));
  }
  if (cc_is_name(token) && !cc_starts_type(token)) return name(p, cc_take(p));
  if (cc_accept(p, "(")) return enclosed(p, token);
  bool follows_operator = token != p->end && token != p->first &&
                          token[-1].kind == TOKEN_PUNCTUATOR &&
                          !cc_is_among(token[-1].name->text, "; { } )");
  if (follows_operator && cc_is_among(token->name->text, "; ) ] , }")) {
    cc_error_at(p->cc, token - 1, "missing-value");
    cc_lose(p);
  } else if (cc_at(p, "&&") && cc_is_name(token + 1) &&
             cc_is_among(token[-1].name->text, "= { ,")) {
    cc_refuse_extension(p, token->range, "&&label");
  } else {
    cc_unexpected(p);
  }
  return cc_broken(p, token->range);
}
