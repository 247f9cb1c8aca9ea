// Reads statements into items. Which instruction a bare value belongs to is left to the layout,
// because a stated address can decide it.
#include <stdio.h>
#include <string.h>

#include "asm/program.h"

typedef struct {
  Program *program;       // takes the items
  SynAssembly *assembly;  // the program's
  SynLexer lexer;         // at the next statement
  int instruction;        // the item that values would follow, or NONE
  int value_count;        // how many have followed it
  bool after_comma;       // a comma came just before this statement
} Parser;

// The symbol that this very word defines; NONE if it was refused.
static int defined_by(const Parser *parser, const SynLexeme *name) {
  int index = syn_find(&parser->program->names, name->range);
  bool is_own =
      index >= 0 && syn_definition(parser->assembly, index)->range.from == name->range.from;
  return is_own ? index : NONE;
}

// The item runs from `first` to the lexeme last taken.
static void add_item(Parser *parser, const SynLexeme *first, Item item) {
  item.range = (SynRange){first->range.from, parser->lexer.previous_end};
  if (item.range.from > item.range.to) item.range.from = item.range.to;  // a missing value
  item.line = first->line;
  if (item.kind != ITEM_LABEL) item.symbol = NONE;
  if (item.kind != ITEM_VALUE && item.kind != ITEM_ADDRESS) {
    parser->instruction = NONE;
    parser->value_count = 0;
  }
  SYN_PUSH(&parser->program->items, item);
}

static void add_break(Parser *parser, const SynLexeme *first) {
  add_item(parser, first, (Item){.kind = ITEM_BREAK});
}

static Expression expression(Parser *parser) {
  return syn_parse_expression(parser->program, &parser->lexer, false);
}

// label = name ":"
static void label(Parser *parser) {
  SynLexeme name = syn_take(&parser->lexer);
  syn_take(&parser->lexer);
  add_item(parser, &name, (Item){.kind = ITEM_LABEL, .symbol = defined_by(parser, &name)});
}

// address = number ":"
static void address(Parser *parser) {
  SynLexeme first = parser->lexer.now;
  Item item = {.kind = ITEM_ADDRESS, .expression = expression(parser)};
  syn_take(&parser->lexer);
  add_item(parser, &first, item);
}

// instruction = mnemonic [ "." number ]
static void instruction(Parser *parser) {
  SynLexer *lexer = &parser->lexer;
  SynLexeme word = syn_take(lexer);
  Item item = {.kind = ITEM_INSTRUCTION, .op = (uint8_t)syn_mnemonic_of(&word)};
  item.length = syn_instructions[item.op].length;
  if (syn_spelt(&lexer->now, ".") && !lexer->now.spaced && lexer->next.kind == SYN_LEX_NUMBER) {
    syn_take(lexer);
    uint64_t variant = syn_take(lexer).value;
    item.variant = variant < UINT32_MAX ? (uint32_t)variant : UINT32_MAX;
  }
  if (syn_is_nop(&item)) {
    uint8_t bit = item.op == SYN_OP_NOP1;
    item.first_bit = (uint32_t)parser->program->bits.length;
    SYN_PUSH(&parser->program->bits, bit);
  }
  syn_mark(parser->assembly, (SynRange){word.range.from, lexer->previous_end}, SYN_TOKEN_MNEMONIC);
  add_item(parser, &word, item);
  if (!syn_ran_out(parser->program)) parser->instruction = (int)syn_item_count(parser->program) - 1;
}

// In other assemblers "#" makes any instruction take a value, so it cannot just be passed over.
static void number_sign(Parser *parser, const Item *owner) {
  SynRange sign = syn_take(&parser->lexer).range;
  if (!owner || owner->op != SYN_OP_LOAD_IMM)
    syn_error(parser->assembly, sign, "number-sign", NULL);
}

// value = [ "#" ] sum | register [ ( "+" | "-" ) sum ]
static void value(Parser *parser, Item *owner) {
  SynLexer *lexer = &parser->lexer;
  if (syn_spelt(&lexer->now, "#")) number_sign(parser, owner);
  SynLexeme first = lexer->now;
  Item item = {.kind = ITEM_VALUE};
  item.owner = NONE;
  item.bus_name = NONE;
  item.reg = (int8_t)syn_register_of(&first);
  item.is_inline = owner && owner->line == first.line;
  if (item.is_inline) owner->has_inline_operand = true;
  if (item.reg != NONE) {
    syn_mark(parser->assembly, syn_take(lexer).range, SYN_TOKEN_BUILTIN);
    item.has_offset = syn_spelt(&lexer->now, "+") || syn_spelt(&lexer->now, "-");
  }
  if (item.reg == NONE || item.has_offset) item.expression = expression(parser);
  const SynBusRegister *named = syn_bus_register_of(&first);
  if (named && item.expression.count == 1) item.bus_name = (int8_t)(named - syn_bus_registers);
  parser->value_count++;
  add_item(parser, &first, item);
}

// template = ".template" bits
static void template(Parser *parser, const SynLexeme *dot) {
  SynBuffer *bits = &parser->program->bits;
  SynLexeme digits = parser->lexer.now;
  Item item = {.kind = ITEM_TEMPLATE, .first_bit = (uint32_t)bits->length};
  bool valid = digits.kind == SYN_LEX_NUMBER;
  SynLetters letters = syn_letters(parser->assembly, digits.range);
  for (uint32_t digit; valid && (digit = syn_next_letter(&letters)) != SYN_NO_LETTER;
       item.length++) {
    uint8_t bit = digit == '1';
    valid = bit || digit == '0';
    SYN_PUSH(bits, bit);
  }
  if (valid) {
    syn_mark(parser->assembly, syn_take(&parser->lexer).range, SYN_TOKEN_NUMBER);
  } else {
    bool is_missing = syn_at_line_end(&parser->lexer);
    SynRange directive = {dot->range.from, parser->lexer.previous_end};
    syn_error(parser->assembly, is_missing ? directive : digits.range, "bad-template", NULL);
    syn_skip_line(&parser->lexer);
    item = (Item){.kind = ITEM_FAULT};
  }
  add_item(parser, dot, item);
}

static void define_constant(Parser *parser, const SynLexeme *name) {
  Expression definition = expression(parser);
  int index = defined_by(parser, name);
  if (index != NONE) syn_symbol(parser->program, index)->expression = definition;
}

// constant = ".equ" name [ "," | "=" ] sum
static void constant(Parser *parser) {
  SynLexer *lexer = &parser->lexer;
  if (lexer->now.kind != SYN_LEX_WORD) {
    syn_unexpected(lexer);
    return;
  }
  SynLexeme name = syn_take(lexer);
  if (!syn_accept(lexer, ",")) syn_accept(lexer, "=");
  define_constant(parser, &name);
}

// setting = "." name sum | ".clock" sum [ "/" sum ]
static void setting(Parser *parser, SettingId id, SynRange name, uint32_t line) {
  Program *program = parser->program;
  if (program->settings[id].line != 0) {
    syn_warning(parser->assembly, name, "repeated-setting", "%s\t%u", syn_settings[id].name,
                (unsigned)program->settings[id].line);
  }
  bool is_clock = id == SETTING_CLOCK;
  program->settings[id].line = line;
  program->settings[id].expression = syn_parse_expression(program, &parser->lexer, is_clock);
  if (!is_clock) return;
  bool is_fraction = syn_accept(&parser->lexer, "/");
  program->settings[SETTING_CLOCK_TICKS].line = is_fraction ? line : 0;
  if (is_fraction) program->settings[SETTING_CLOCK_TICKS].expression = expression(parser);
}

static void suggest_directives(SynSuggestions *nearest) {
  for (const char *const *name = syn_directive_names; *name; name++) {
    char dotted[16];
    snprintf(dotted, sizeof dotted, ".%s", *name);
    syn_suggest(nearest, dotted);
  }
}

static void directive(Parser *parser) {
  SynLexer *lexer = &parser->lexer;
  SynLexeme dot = lexer->now;
  syn_accept(lexer, ".");
  SynLexeme word = syn_take(lexer);
  SynRange name = {dot.range.from, word.range.to};
  SettingId id = 0;
  while (id < SETTING_COUNT &&
         !(syn_settings[id].directive && syn_spelt(&word, syn_settings[id].directive))) {
    id++;
  }
  syn_mark(parser->assembly, name, SYN_TOKEN_DIRECTIVE);
  if (syn_spelt(&word, "TEMPLATE")) {
    template(parser, &dot);
    return;
  }
  if (syn_spelt(&word, "ORG")) {
    add_item(parser, &dot, (Item){.kind = ITEM_ORG, .expression = expression(parser)});
    return;
  }
  add_break(parser, &dot);
  if (id < SETTING_COUNT) {
    setting(parser, id, name, word.line);
  } else if (syn_spelt(&word, "EQU")) {
    constant(parser);
  } else if (syn_means_byte(&word)) {
    do {
      value(parser, NULL);
      syn_accept(lexer, ",");
    } while (syn_at_value(lexer));
  } else {
    SynSuggestions nearest = syn_suggestions(parser->assembly, name);
    suggest_directives(&nearest);
    syn_error_suggesting(parser->assembly, name, "unknown-directive", &nearest);
    syn_skip_line(lexer);
    add_item(parser, &dot, (Item){.kind = ITEM_FAULT});
  }
}

static const char *name_of(int op) {
  return syn_instructions[op].name;
}

static SynSuggestions nearest_mnemonics(const Parser *parser, const SynLexeme *word) {
  SynSuggestions nearest = syn_suggestions(parser->assembly, word->range);
  for (int op = 0; op < SYN_OP_COUNT && syn_wants_errors(parser->assembly); op++) {
    syn_suggest(&nearest, name_of(op));
  }
  return nearest;
}

static void report_unknown_word(Parser *parser) {
  SynLexeme word = syn_take(&parser->lexer);
  SynSuggestions nearest = nearest_mnemonics(parser, &word);
  if (nearest.count == 0 && syn_wants_errors(parser->assembly)) suggest_directives(&nearest);
  const SynLexeme *next = &parser->lexer.now;
  bool is_before_code = syn_mnemonic_of(next) >= 0 || (syn_spelt(next, ".") && next->spaced);
  if (nearest.count == 0 && word.starts_line && is_before_code) {
    syn_missing_colon(parser->assembly, word.range);
  } else {
    syn_error_suggesting(parser->assembly, word.range, "unknown-mnemonic", &nearest);
  }
}

static void unknown_word(Parser *parser) {
  SynLexer *lexer = &parser->lexer;
  SynLexeme word = lexer->now;
  if (!syn_report_broken_mnemonic(lexer, name_of, SYN_OP_COUNT)) report_unknown_word(parser);
  while (!syn_at_line_end(lexer) && syn_mnemonic_of(&lexer->now) < 0) syn_take(lexer);
  add_item(parser, &word, (Item){.kind = ITEM_FAULT});
}

// "org 16" and "db 1, 2", as other assemblers have them.
static bool at_dotless_directive(const Parser *parser) {
  const SynLexeme *word = &parser->lexer.now;
  if (!syn_spelt(word, "ORG") && !syn_means_byte(word)) return false;
  SynLexer ahead = parser->lexer;
  syn_take(&ahead);
  return syn_at_value(&ahead) && syn_find(&parser->program->names, word->range) < 0;
}

// As INC_B does. Without an underscore, too many short names would.
static bool resembles_mnemonic(const Parser *parser, const SynLexeme *word) {
  return strchr(word->spelling, '_') && nearest_mnemonics(parser, word).count > 0;
}

// Whether a word that is no mnemonic was meant as a value, and not as a mnemonic or a label.
static bool is_meant_as_value(const Parser *parser, const Item *owner) {
  const SynLexeme *word = &parser->lexer.now;
  if (syn_find(&parser->program->names, word->range) >= 0 || syn_is_reserved(word)) return true;
  if (!owner) return false;
  int wanted = syn_significant_length(owner->op) - 1;
  if (owner->line == word->line) {
    return parser->after_comma || parser->value_count < wanted + syn_is_search(owner->op);
  }
  // On a later line it is a value only where one is due: "start INC_A" lacks its colon.
  if (owner->has_inline_operand || parser->value_count >= wanted) return false;
  if (syn_bus_register_of(word)) return true;
  SynLexemeKind next = parser->lexer.next.kind;
  return next != SYN_LEX_WORD && next != SYN_LEX_NUMBER && !resembles_mnemonic(parser, word);
}

static void statement(Parser *parser) {
  SynLexer *lexer = &parser->lexer;
  SynLexeme first = lexer->now;
  Item *owner = parser->instruction == NONE ? NULL : syn_item(parser->program, parser->instruction);
  bool has_colon = syn_spelt(&lexer->next, ":");
  if (syn_accept_name_first(parser->program, lexer)) {
    add_break(parser, &first);
    define_constant(parser, &first);
  } else if (first.kind == SYN_LEX_WORD && has_colon) {
    label(parser);
  } else if (first.kind == SYN_LEX_NUMBER && has_colon) {
    address(parser);
  } else if (syn_mnemonic_of(&first) >= 0) {
    instruction(parser);
  } else if ((syn_spelt(&first, ".") && lexer->next.kind == SYN_LEX_WORD) ||
             at_dotless_directive(parser)) {
    directive(parser);
  } else if (first.kind == SYN_LEX_WORD && !is_meant_as_value(parser, owner)) {
    unknown_word(parser);
  } else {
    value(parser, owner);  // which reports whatever is none
  }
}

void syn_parse(Program *program) {
  Parser parser = {program, program->assembly, syn_lexer(program->assembly), .instruction = NONE};
  SynLexer *lexer = &parser.lexer;
  while (lexer->now.kind != SYN_LEX_END) {
    parser.after_comma = syn_accept(lexer, ",");
    if (syn_at_line_end(lexer)) {
      syn_take(lexer);
    } else {
      statement(&parser);
    }
  }
}
