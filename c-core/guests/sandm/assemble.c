// The assembler. Every line that is not empty is one cell, so a first pass finds the labels.
#include <math.h>
#include <stdlib.h>

#include "guests/sandm/sandm.h"
#include "guests/source.h"
#include "text/names.h"

typedef struct {
  SynAssembly *assembly;  // the result so far
  SynLexer lexer;
  SynNames names;  // the labels
} Parser;

typedef struct {
  uint8_t opcode;
  uint32_t argument;
  bool is_data;
} Cell;

static bool find_line(SynLexer *lexer) {
  while (lexer->now.kind == SYN_LEX_NEWLINE) syn_take(lexer);
  return lexer->now.kind != SYN_LEX_END;
}

// A label may be spelt like an op or a type: the author's own programs have `halt:`.
static bool at_label(const SynLexer *lexer) {
  return lexer->now.kind == SYN_LEX_WORD && syn_spelt(&lexer->next, ":");
}

static bool at_last_word(const SynLexer *lexer) {
  return lexer->next.kind == SYN_LEX_NEWLINE || lexer->next.kind == SYN_LEX_END;
}

static bool at_known_name(const Parser *parser) {
  const SynLexeme *now = &parser->lexer.now;
  return now->kind == SYN_LEX_WORD && syn_find(&parser->names, now->range) >= 0;
}

static int op_named(const SynLexeme *word) {
  for (int op = 0; op < SANDM_FIRST_DOUBLE; op++) {
    if (syn_sandm_ops[op].name && syn_spelt(word, syn_sandm_ops[op].name)) return op;
  }
  return -1;
}

static int type_named(const SynLexeme *word) {
  for (int type = 0; type < SANDM_TYPE_COUNT; type++) {
    if (syn_spelt(word, syn_sandm_type_names[type])) return type;
  }
  return -1;
}

// A word that is alone on its line could have been meant for a label.
static void unknown_mnemonic(Parser *parser) {
  SynRange word = parser->lexer.now.range;
  if (op_named(&parser->lexer.next) >= 0 && parser->lexer.now.starts_line) {
    syn_missing_colon(parser->assembly, word);
    syn_skip_line(&parser->lexer);
    return;
  }
  SynSuggestions suggestions = syn_suggestions(parser->assembly, word);
  for (int op = 0; op < SANDM_FIRST_DOUBLE; op++) {
    if (syn_sandm_ops[op].name) syn_suggest(&suggestions, syn_sandm_ops[op].name);
  }
  if (at_last_word(&parser->lexer)) syn_suggest_names(&parser->names, &suggestions);
  syn_error_suggesting(parser->assembly, word, "unknown-mnemonic", &suggestions);
  syn_skip_line(&parser->lexer);
}

// type = "C" | "W" | "SW" | "R"
static SandmType type(Parser *parser, SandmOp op) {
  SynLexer *lexer = &parser->lexer;
  int named = type_named(&lexer->now);
  bool uses_operand = syn_sandm_ops[op].operand != SANDM_TAKES_NOTHING;
  if (named < 0 || (uses_operand && at_last_word(lexer) && at_known_name(parser))) {
    return sandm_default_type(op);
  }
  SynRange range = syn_take(lexer).range;
  syn_mark(parser->assembly, range, SYN_TOKEN_BUILTIN);
  if (syn_sandm_ops[op].operand != SANDM_TAKES_ADDRESS || named == SANDM_W) return (SandmType)named;
  syn_error(parser->assembly, range, "word-only", "%s\t%s", syn_sandm_ops[op].name,
            syn_sandm_type_names[named]);
  syn_fix(parser->assembly, range, "W");
  return SANDM_W;
}

// references = "&" | "&&"
static int references(Parser *parser, SandmOp op) {
  SynLexer *lexer = &parser->lexer;
  uint32_t from = lexer->now.range.from;
  if (!syn_accept(lexer, "&")) return 0;
  int count = !lexer->now.spaced && syn_accept(lexer, "&") ? 2 : 1;
  SynRange range = {from, lexer->previous_end};
  syn_mark(parser->assembly, range, SYN_TOKEN_BUILTIN);
  if (count == 1 || syn_sandm_ops[op].doubled) return count;
  syn_error(parser->assembly, range, "no-double-reference", "%s", syn_sandm_ops[op].name);
  return 0;
}

static bool is_decimal(const SynLexeme *lexeme) {
  bool is_numeric = lexeme->kind == SYN_LEX_NUMBER || lexeme->kind == SYN_LEX_NUMERAL;
  return is_numeric && !strpbrk(lexeme->spelling, "XBH$%");
}

// Takes a numeral, with any sign before it.
static SynRange take_numeral(Parser *parser) {
  SynLexer *lexer = &parser->lexer;
  uint32_t from = lexer->now.range.from;
  if (lexer->now.kind == SYN_LEX_SYMBOL) syn_take(lexer);
  SynRange range = {from, syn_take(lexer).range.to};
  syn_mark(parser->assembly, range, SYN_TOKEN_NUMBER);
  return range;
}

// real = ["-" | "+"] digits ["." digits] [exponent]
static uint32_t real(Parser *parser, bool negative, const SynLexeme *digits) {
  SynRange range = take_numeral(parser);
  char *end;
  float value = strtof(digits->spelling, &end);
  if (end > digits->spelling && !*end && isfinite(value))
    return sandm_bits(negative ? -value : value);
  syn_error(parser->assembly, range, "bad-real", "%s", syn_quote(parser->assembly, range).text);
  return 0;
}

// The author's assembler drops the fraction, so this one must too; but that is rarely meant.
static uint32_t truncated(Parser *parser, bool negative, const SynLexeme *digits) {
  SynAssembly *assembly = parser->assembly;
  SynInteger whole = {take_numeral(parser), negative, false, strtoull(digits->spelling, NULL, 10)};
  syn_warning(assembly, whole.range, "fraction-dropped", "%s",
              syn_quote(assembly, whole.range).text);
  return (uint32_t)syn_integer_within(assembly, whole, INT32_MIN, UINT32_MAX);
}

static bool is_plain_fraction(const SynLexeme *lexeme) {
  const char *point = strchr(lexeme->spelling, '.');
  return lexeme->kind == SYN_LEX_NUMERAL && point && !strchr(point + 1, '.') &&
         strspn(lexeme->spelling, "0123456789.") == strlen(lexeme->spelling);
}

// operand = name | real | integer | character
static uint32_t operand(Parser *parser, bool is_real) {
  SynLexer *lexer = &parser->lexer;
  SynAssembly *assembly = parser->assembly;
  syn_accept(lexer, "#");
  if (lexer->now.kind == SYN_LEX_WORD) {
    return (uint32_t)syn_value_of(&parser->names, syn_take(lexer).range, NULL);
  }
  bool negative = syn_spelt(&lexer->now, "-");
  SynLexeme digits = negative || syn_spelt(&lexer->now, "+") ? lexer->next : lexer->now;
  if (is_real && is_decimal(&digits)) return real(parser, negative, &digits);
  if (is_plain_fraction(&digits)) return truncated(parser, negative, &digits);
  SynInteger integer;
  if (!syn_read_integer(lexer, &integer)) return 0;
  return (uint32_t)syn_integer_within(assembly, integer, INT32_MIN, UINT32_MAX);
}

// raw = ".cell" integer "," operand
static Cell raw_cell(Parser *parser) {
  SynLexer *lexer = &parser->lexer;
  uint32_t from = syn_take(lexer).range.from;
  syn_mark(parser->assembly, (SynRange){from, syn_take(lexer).range.to}, SYN_TOKEN_DIRECTIVE);
  Cell cell = {0};
  SynInteger opcode;
  if (!syn_read_integer(lexer, &opcode)) return cell;
  cell.opcode = (uint8_t)syn_integer_within(parser->assembly, opcode, 0, UINT8_MAX);
  if (syn_accept(lexer, ",")) cell.argument = operand(parser, false);
  return cell;
}

// instruction = [op] [type] [references] [operand]
static Cell instruction(Parser *parser) {
  SynLexer *lexer = &parser->lexer;
  int op = op_named(&lexer->now);
  if (op >= 0) {
    syn_mark(parser->assembly, syn_take(lexer).range, SYN_TOKEN_MNEMONIC);
  } else if (lexer->now.kind == SYN_LEX_WORD && type_named(&lexer->now) < 0 &&
             !(at_known_name(parser) && at_last_word(lexer))) {
    unknown_mnemonic(parser);
  }
  SandmInstruction parsed = {.op = op < 0 ? SANDM_NOPE : (SandmOp)op};
  parsed.type = type(parser, parsed.op);
  parsed.references = references(parser, parsed.op);
  Cell cell = {.opcode = syn_sandm_encode(parsed)};
  if (syn_at_line_end(lexer)) return cell;
  uint32_t from = lexer->now.range.from;
  cell.argument = operand(parser, parsed.type == SANDM_R && parsed.references == 0);
  cell.is_data = op < 0;
  if (parsed.op != SANDM_NOPE && syn_sandm_ops[parsed.op].operand == SANDM_TAKES_NOTHING) {
    SynRange range = {from, lexer->previous_end};
    syn_warning(parser->assembly, range, "operand-ignored", "%s", syn_sandm_ops[parsed.op].name);
  }
  return cell;
}

// line = [name ":"] (raw | instruction)
static void line(Parser *parser, uint32_t address) {
  SynAssembly *assembly = parser->assembly;
  SynLexer *lexer = &parser->lexer;
  SynSpan span = {lexer->now.range, lexer->now.line, address, 1, false};
  if (at_label(lexer)) {
    syn_take(lexer);
    syn_take(lexer);
    if (!syn_at_line_end(lexer)) span.range = lexer->now.range;
  }
  bool is_raw = syn_spelt(&lexer->now, ".") && syn_spelt(&lexer->next, "CELL");
  Cell cell = is_raw ? raw_cell(parser) : instruction(parser);
  if (!syn_at_line_end(lexer)) syn_unexpected(lexer);
  span.range.to = lexer->previous_end;
  span.is_data = cell.is_data;
  if (span.address >= SANDM_CELLS) return;
  SYN_PUSH(&assembly->spans, span);
  SYN_PUSH(&assembly->image.bytes, cell.opcode);
  syn_append_bytes(&assembly->image.bytes, SANDM_ARGUMENT_BYTES, cell.argument);
}

static void define_labels(Parser *parser) {
  SynLexer lexer = syn_lexer(parser->assembly);
  uint32_t cells = 0;
  SynRange first_excess = {0, 0};
  for (; find_line(&lexer); cells++) {
    if (cells == SANDM_CELLS) first_excess = lexer.now.range;
    if (at_label(&lexer)) syn_define(&parser->names, &lexer.now, true, cells);
    syn_skip_line(&lexer);
  }
  parser->assembly->used = cells;
  syn_check_fit(parser->assembly, first_excess);
}

void syn_sandm_assemble(SynAssembly *assembly) {
  Parser parser = {assembly, syn_lexer(assembly), {.assembly = assembly}};
  assembly->capacity = SANDM_CELLS;
  define_labels(&parser);
  for (uint32_t address = 0; find_line(&parser.lexer); address++) line(&parser, address);
  syn_names_free(&parser.names);
}
