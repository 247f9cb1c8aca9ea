// Parses arithmetic into terms. Each rule returns false after a syntax error.
#include "asm/program.h"

typedef struct {
  Program *program;    // takes the terms
  SynLexer *lexer;     // the statement's
  int depth;           // how many brackets are open
  bool stop_at_slash;  // outside brackets, a slash ends the expression
  bool faulty;         // it can be read on, but has no value
} Parser;

static bool sum(Parser *parser);

static void add_term(Parser *parser, TermKind kind, int32_t value, uint32_t from) {
  Term term = {kind, value, {from, parser->lexer->previous_end}};
  SYN_PUSH(&parser->program->terms, term);
}

static bool unexpected(Parser *parser) {
  syn_unexpected(parser->lexer);
  return false;
}

static bool at_sign(const SynLexer *lexer) {
  return syn_spelt(&lexer->now, "+") || syn_spelt(&lexer->now, "-");
}

bool syn_at_value(const SynLexer *lexer) {
  const SynLexeme *now = &lexer->now;
  if (now->kind == SYN_LEX_SYMBOL) return at_sign(lexer) || syn_spelt(now, "(");
  if (syn_at_line_end(lexer) || syn_spelt(&lexer->next, ":")) return false;
  return syn_mnemonic_of(now) < 0;
}

// Takes an opening bracket.
static bool descend(Parser *parser) {
  SynLexeme bracket = syn_take(parser->lexer);
  if (++parser->depth <= SYN_MAX_NESTING) return true;
  syn_error(parser->program->assembly, bracket.range, "nested-too-deeply", "%d", SYN_MAX_NESTING);
  syn_skip_line(parser->lexer);
  return false;
}

static bool ascend(Parser *parser, const char *bracket) {
  parser->depth--;
  if (syn_accept(parser->lexer, bracket)) return true;
  bool is_missing = syn_at_line_end(parser->lexer);
  uint32_t end = parser->lexer->previous_end;
  syn_unexpected(parser->lexer);
  if (is_missing) syn_fix(parser->program->assembly, (SynRange){end, end}, "%s", bracket);
  return false;
}

// unit = kind [ "[" ( sum | "D" [ "+" sum ] ) "]" ]
static bool unit(Parser *parser, const SynLexeme *kind) {
  SynLexer *lexer = parser->lexer;
  int32_t byte = syn_kind_of(kind) << SYN_UNIT_KIND_SHIFT;
  syn_mark(parser->program->assembly, kind->range, SYN_TOKEN_BUILTIN);
  if (!syn_spelt(&lexer->now, "[")) {
    add_term(parser, TERM_NUMBER, byte, kind->range.from);
    return true;
  }
  if (!descend(parser)) return false;
  if (syn_register_of(&lexer->now) == REGISTER_D) {
    syn_mark(parser->program->assembly, syn_take(lexer).range, SYN_TOKEN_BUILTIN);
    byte |= SYN_UNIT_ADDS_D;
  }
  if ((byte & SYN_UNIT_ADDS_D) && !at_sign(lexer)) {
    add_term(parser, TERM_NUMBER, 0, kind->range.from);
  } else if (!sum(parser)) {
    return false;
  }
  if (!ascend(parser, "]")) return false;
  add_term(parser, TERM_UNIT, byte, kind->range.from);
  return true;
}

static void report_undefined(const Program *program, SynRange name) {
  SynSuggestions nearest = syn_suggestions(program->assembly, name);
  if (syn_wants_errors(program->assembly)) {
    syn_suggest_names(&program->names, &nearest);
    for (int kind = 0; kind < SYN_KIND_COUNT; kind++) syn_suggest(&nearest, syn_kind_names[kind]);
    for (int i = 0; i < syn_bus_register_count; i++) {
      syn_suggest(&nearest, syn_bus_registers[i].name);
    }
  }
  syn_error_suggesting(program->assembly, name, "undefined-name", &nearest);
}

static void name(Parser *parser, const SynLexeme *word) {
  Program *program = parser->program;
  int definition = syn_find(&program->names, word->range);
  const SynBusRegister *predefined = syn_bus_register_of(word);
  if (definition >= 0) {
    syn_use(&program->names, word->range, definition);
    add_term(parser, TERM_NAME, definition, word->range.from);
  } else if (predefined) {
    syn_mark(program->assembly, word->range, SYN_TOKEN_BUILTIN);
    add_term(parser, TERM_BUS_REGISTER, predefined->address, word->range.from);
  } else if (syn_register_of(word) >= 0) {
    syn_error(program->assembly, word->range, "misplaced-register", "%s", word->spelling);
    parser->faulty = true;
  } else {
    report_undefined(program, word->range);
    parser->faulty = true;
  }
}

static void number(Parser *parser, const SynLexeme *digits) {
  SynAssembly *assembly = parser->program->assembly;
  syn_mark(assembly, digits->range, SYN_TOKEN_NUMBER);
  if (digits->value <= INT32_MAX) {
    add_term(parser, TERM_NUMBER, (int32_t)digits->value, digits->range.from);
    return;
  }
  syn_error(assembly, digits->range, "number-too-large", "%s\t%d",
            syn_quote(assembly, digits->range).text, INT32_MAX);
  parser->faulty = true;
}

// primary = number | name | unit | "(" sum ")"
static bool primary(Parser *parser) {
  SynLexer *lexer = parser->lexer;
  if (syn_spelt(&lexer->now, "(")) return descend(parser) && sum(parser) && ascend(parser, ")");
  bool is_word = lexer->now.kind == SYN_LEX_WORD && syn_mnemonic_of(&lexer->now) < 0;
  if (!is_word && lexer->now.kind != SYN_LEX_NUMBER) return unexpected(parser);
  SynLexeme taken = syn_take(lexer);
  if (syn_kind_of(&taken) >= 0) return unit(parser, &taken);
  (is_word ? name : number)(parser, &taken);
  return true;
}

// signed = { "+" | "-" } primary
static bool signed_primary(Parser *parser) {
  uint32_t from = parser->lexer->now.range.from;
  bool negative = false;
  while (at_sign(parser->lexer)) negative ^= syn_take(parser->lexer).value == '-';
  if (!primary(parser)) return false;
  if (negative) add_term(parser, TERM_NEGATE, 0, from);
  return true;
}

// product = signed { ( "*" | "/" ) signed }
static bool product(Parser *parser) {
  SynLexer *lexer = parser->lexer;
  uint32_t from = lexer->now.range.from;
  bool may_divide = parser->depth > 0 || !parser->stop_at_slash;
  if (!signed_primary(parser)) return false;
  while (syn_spelt(&lexer->now, "*") || (may_divide && syn_spelt(&lexer->now, "/"))) {
    TermKind kind = syn_take(lexer).value == '*' ? TERM_MULTIPLY : TERM_DIVIDE;
    if (!signed_primary(parser)) return false;
    add_term(parser, kind, 0, from);
  }
  return true;
}

// sum = product { ( "+" | "-" ) product }
static bool sum(Parser *parser) {
  SynAssembly *assembly = parser->program->assembly;
  SynLexer *lexer = parser->lexer;
  uint32_t from = lexer->now.range.from;
  if (!product(parser)) return false;
  while (at_sign(lexer)) {
    uint32_t gap = lexer->previous_end;
    SynLexeme sign = syn_take(lexer);
    bool looks_apart = parser->depth == 0 && sign.spaced && !lexer->now.spaced;
    if (!product(parser)) return false;
    add_term(parser, sign.value == '+' ? TERM_ADD : TERM_SUBTRACT, 0, from);
    if (!looks_apart) continue;
    SynRange whole = {from, lexer->previous_end};
    syn_warning(assembly, whole, "greedy-sign", "%s", syn_quote(assembly, whole).text);
    syn_fix(assembly, (SynRange){gap, gap}, ",");
  }
  return true;
}

Expression syn_parse_expression(Program *program, SynLexer *lexer, bool stop_at_slash) {
  Parser parser = {program, lexer, .stop_at_slash = stop_at_slash};
  Expression expression = {(uint32_t)SYN_COUNT(&program->terms, Term), 0, lexer->now.range};
  if (sum(&parser) && !parser.faulty) {
    expression.count = (uint32_t)SYN_COUNT(&program->terms, Term) - expression.first;
  }
  if (lexer->previous_end > expression.range.to) expression.range.to = lexer->previous_end;
  return expression;
}
