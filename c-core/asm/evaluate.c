// Works out expressions. Nothing here recurses, so a chain of constants may be of any length.
#include "asm/program.h"

// Each level of brackets holds back at most the left sides of a sum and of a product.
enum { MOST_PENDING = 2 * (SYN_MAX_NESTING + 1) + 1 };

static const Value unknown = {0};

static void report_about(Program *program, const Term *term, const char *code) {
  syn_error(program->assembly, term->range, code, "%s",
            syn_quote(program->assembly, term->range).text);
}

static Value look_up(Program *program, const Term *name) {
  const Symbol *symbol = syn_symbol(program, name->value);
  if (symbol->state == SYMBOL_SETTLED) return symbol->value;
  bool is_label = syn_definition(program->assembly, name->value)->is_label;
  report_about(program, name, is_label ? "label-not-placed" : "circular-constant");
  return unknown;
}

static Value within(Program *program, Value value, SynRange range, int least, int most) {
  if (!value.known || (value.number >= least && value.number <= most)) return value;
  syn_error(program->assembly, range, "out-of-range", "%d\t%d\t%d", (int)value.number, least, most);
  return unknown;
}

static Value combine(Program *program, const Term *term, Value left, Value right) {
  if (!left.known || !right.known) return unknown;
  if (term->kind == TERM_DIVIDE && right.number == 0) {
    report_about(program, term, "division-by-zero");
    return unknown;
  }
  int64_t result = left.number;
  switch (term->kind) {
    case TERM_ADD: result += right.number; break;
    case TERM_SUBTRACT: result -= right.number; break;
    case TERM_MULTIPLY: result *= right.number; break;
    default: result /= right.number;
  }
  if (result > INT32_MAX || result < -INT32_MAX) {
    syn_error(program->assembly, term->range, "number-too-large", "%s\t%d",
              syn_quote(program->assembly, term->range).text, INT32_MAX);
    return unknown;
  }
  return (Value){(int32_t)result, true, left.has_label || right.has_label,
                 left.adds_d || right.adds_d};
}

// Once its constants have been settled.
static Value compute(Program *program, Expression expression) {
  Value stack[MOST_PENDING + 1] = {unknown};
  Value *top = stack;
  for (uint32_t i = 0; i < expression.count; i++) {
    const Term *term = syn_term(program, expression.first + i);
    switch (term->kind) {
      case TERM_BUS_REGISTER:
      case TERM_NUMBER: *++top = (Value){.number = term->value, .known = true}; break;
      case TERM_NAME: *++top = look_up(program, term); break;
      case TERM_NEGATE: top->number = -top->number; break;
      case TERM_UNIT:
        *top = within(program, *top, term->range, 0, SYN_UNIT_INDEX_MASK);
        top->number |= term->value;
        top->adds_d = term->value & SYN_UNIT_ADDS_D;
        break;
      default:
        if (top == stack) return unknown;
        top--;
        *top = combine(program, term, top[0], top[1]);
    }
  }
  return *top;
}

typedef struct {
  int symbol;          // a constant that is being worked out
  uint32_t next_term;  // the first of its terms that has not been looked at
} Visit;

static void visit(Program *program, SynBuffer *path, int index) {
  Symbol *symbol = syn_symbol(program, index);
  if (symbol->state != SYMBOL_WAITING || syn_definition(program->assembly, index)->is_label) return;
  symbol->state = SYMBOL_OPEN;
  Visit added = {index, 0};
  SYN_PUSH(path, added);
}

void syn_settle(Program *program, int symbol) {
  SynBuffer path = {0};
  visit(program, &path, symbol);
  while (path.length > 0 && !path.failed) {
    Visit *last = &SYN_ITEMS(&path, Visit)[SYN_COUNT(&path, Visit) - 1];
    Symbol *constant = syn_symbol(program, last->symbol);
    if (last->next_term < constant->expression.count) {
      const Term *term = syn_term(program, constant->expression.first + last->next_term++);
      if (term->kind == TERM_NAME) visit(program, &path, term->value);
      continue;
    }
    constant->value = compute(program, constant->expression);
    constant->state = SYMBOL_SETTLED;
    syn_definition(program->assembly, last->symbol)->value = constant->value.number;
    path.length -= sizeof *last;
  }
  program->assembly->out_of_memory |= path.failed;
  syn_buffer_free(&path);
}

Value syn_evaluate(Program *program, Expression expression) {
  for (uint32_t i = 0; i < expression.count; i++) {
    const Term *term = syn_term(program, expression.first + i);
    if (term->kind == TERM_NAME) syn_settle(program, term->value);
  }
  return compute(program, expression);
}

Value syn_evaluate_within(Program *program, Expression expression, int least, int most) {
  return within(program, syn_evaluate(program, expression), expression.range, least, most);
}
