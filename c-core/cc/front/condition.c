// The expressions of #if and #pragma, worked out in 64 bits as standard C has it.
#include "asm/settings.h"
#include "cc/front/literals.h"
#include "cc/front/preprocess.h"

typedef struct {
  Preprocessor *pp;
  const Token *directive;  // where an expression that ends too soon is reported
  Tokens rest;             // not yet read
  bool names_are_zero;     // see cc_work_out
  bool is_skipped;         // the value will not be used, so it may divide by zero
  bool failed;             // a mistake has been reported
  int depth;               // of recursion
} Evaluator;

static const Token *now(const Evaluator *e) {
  return e->failed || e->rest.first == e->rest.end ? &e->pp->end : e->rest.first;
}

static bool accept(Evaluator *e, const char *spelling) {
  if (!cc_is(now(e), spelling)) return false;
  e->rest.first++;
  return true;
}

static Literal fail(Evaluator *e, const char *code) {
  if (e->failed) return (Literal){0};
  if (now(e)->kind == TOKEN_END) {
    cc_error_at(e->pp->cc, e->directive, "unfinished-directive");
  } else if (code) {
    cc_error_at(e->pp->cc, now(e), code);
  } else {
    cc_error_unexpected(e->pp->cc, now(e));
  }
  e->failed = true;
  return (Literal){0};
}

static Literal conditional(Evaluator *e);
static Literal unary(Evaluator *e);

static Literal nested(Evaluator *e, Literal (*rule)(Evaluator *)) {
  if (e->depth == SYN_MAX_NESTING) {
    cc_stop(e->pp->cc, e->directive->range, "too-deep", SYN_MAX_NESTING);
    return fail(e, NULL);
  }
  e->depth++;
  Literal result = rule(e);
  e->depth--;
  return result;
}

// primary = number | character | name | "(" conditional ")"
static Literal primary(Evaluator *e) {
  const Token *token = now(e);
  Literal result = {0};
  if (accept(e, "(")) {
    result = nested(e, conditional);
    return accept(e, ")") ? result : fail(e, NULL);
  }
  if (token->kind == TOKEN_NUMBER || token->kind == TOKEN_CHARACTER) {
    e->failed = !cc_read_literal(e->pp->cc, token, &result);
  } else if (cc_is(token, "__memory_size")) {
    e->pp->memory_size_used = syn_setting(&e->pp->cc->result->image, SETTING_MEMORY);
    result = (Literal){.value = e->pp->memory_size_used, .is_unsigned = true};
  } else if (cc_is(token, "__program_end")) {
    cc_error(e->pp->cc, token->range, "program-end-unknown", NULL);
    e->failed = true;
  } else if (token->kind != TOKEN_WORD || cc_is(token, "defined")) {
    return fail(e, NULL);
  } else if (!e->names_are_zero) {
    return fail(e, "undefined-name");
  }
  e->rest.first++;
  return result;
}

// unary = ("+" | "-" | "~" | "!") unary | primary
static Literal unary(Evaluator *e) {
  const Token *op = now(e);
  if (!cc_is_among(op->name->text, "+ - ~ !")) return primary(e);
  e->rest.first++;
  Literal operand = nested(e, unary);
  if (cc_is(op, "!")) return (Literal){.value = !operand.value};
  if (cc_is(op, "-")) operand.value = cc_calculate(BINARY_SUBTRACT, 0, operand.value, true);
  if (cc_is(op, "~")) operand.value = ~operand.value;
  return operand;
}

// binary = unary (operator unary)*, with the operators that bind more tightly than `floor`
static Literal binary(Evaluator *e, int floor) {
  Literal left = unary(e);
  for (Binary op; cc_binaries[op = cc_binary_of(now(e), "")].precedence > floor;) {
    SynRange range = e->rest.first++->range;
    bool was_skipped = e->is_skipped;
    e->is_skipped |= (op == BINARY_AND && !left.value) || (op == BINARY_OR && left.value);
    Literal right = binary(e, cc_binaries[op].precedence);
    e->is_skipped = was_skipped;
    bool divides = op == BINARY_DIVIDE || op == BINARY_REMAINDER;
    if (divides && right.value == 0 && !was_skipped && !e->failed) {
      cc_error(e->pp->cc, range, "division-by-zero", NULL);
      e->failed = true;
    }
    bool is_unsigned = left.is_unsigned || (right.is_unsigned && !cc_is_shift(op));
    left.value = cc_calculate(op, left.value, right.value, is_unsigned);
    left.is_unsigned = is_unsigned && op < BINARY_LESS;
  }
  return left;
}

// conditional = binary ("?" conditional ":" conditional)?
static Literal conditional(Evaluator *e) {
  Literal test = binary(e, 0);
  if (!accept(e, "?")) return test;
  bool was_skipped = e->is_skipped;
  e->is_skipped = was_skipped || !test.value;
  Literal yes = nested(e, conditional);
  if (!accept(e, ":")) return fail(e, NULL);
  e->is_skipped = was_skipped || test.value;
  Literal no = nested(e, conditional);
  e->is_skipped = was_skipped;
  return (Literal){test.value ? yes.value : no.value,
                   .is_unsigned = yes.is_unsigned || no.is_unsigned};
}

bool cc_work_out(Preprocessor *pp, const Token *directive, Tokens tokens, bool names_are_zero,
                 int64_t *value) {
  Evaluator e = {pp, directive, tokens, .names_are_zero = names_are_zero};
  *value = conditional(&e).value;
  const Token *extra = now(&e);
  if (extra->kind != TOKEN_END) {
    fail(&e, NULL);
    if (cc_is(extra, ";")) cc_fix_replace(pp->cc, extra, "");
  }
  return !e.failed;
}
