#include "text/lexer.h"

#include <stdio.h>
#include <string.h>

#include "text/characters.h"
#include "text/diagnostics.h"

// Past every character. The long-vowel mark is what a Japanese keyboard gives for the minus key.
enum { END = 0x110000, LONG_VOWEL = 0x30FC };

// The plain character at `*position`, which moves past it.
static uint32_t read_plain(const SynLexer *lexer, uint32_t *position) {
  const SynAssembly *assembly = lexer->assembly;
  if (*position >= assembly->source_length) return END;
  return syn_plain_character(
      syn_read_character(assembly->source, position, assembly->source_length));
}

static uint32_t peek(const SynLexer *lexer, int ahead) {
  uint32_t position = lexer->position;
  for (int i = 0; i < ahead; i++) read_plain(lexer, &position);
  return read_plain(lexer, &position);
}

static uint32_t advance(SynLexer *lexer) {
  return read_plain(lexer, &lexer->position);
}

static bool ends_line(uint32_t character) {
  return character == '\n' || character == '\r' || character == END;
}

static bool is_digit(uint32_t character) {
  return character >= '0' && character <= '9';
}

static bool continues_name(uint32_t character, uint32_t previous) {
  if (character == LONG_VOWEL) return previous >= 0x80;
  return character != END && syn_is_name_character(character);
}

// Other assemblers write both "# a comment" and "LOAD #5".
static bool at_hash_comment(const SynLexer *lexer) {
  uint32_t next = peek(lexer, 1);
  if (is_digit(next) || next == '$' || next == '%') return false;
  if (lexer->line_is_empty || ends_line(next) || next == '#' || next >= 0x80) return true;
  return next == ' ' && !is_digit(peek(lexer, 2));
}

static bool at_comment(const SynLexer *lexer) {
  uint32_t first = peek(lexer, 0);
  if (first == '#') return at_hash_comment(lexer);
  if (first == ';' || first == '/') return first == ';' || peek(lexer, 1) == '/';
  bool may_be_fence = lexer->line_is_empty && (first == '`' || first == '~');
  return may_be_fence && peek(lexer, 1) == first && peek(lexer, 2) == first;
}

// Where the next character that shows is.
static uint32_t past_invisible(const SynLexer *lexer) {
  const SynAssembly *assembly = lexer->assembly;
  uint32_t position = lexer->position;
  for (uint32_t after = position; after < assembly->source_length; position = after) {
    uint32_t character = syn_read_character(assembly->source, &after, assembly->source_length);
    if (!syn_is_invisible(character)) break;
  }
  return position;
}

// Moves over invisible characters if the word or numeral goes on after them.
static void join_across(SynLexer *lexer, uint32_t previous, bool is_numeral) {
  if (peek(lexer, 0) != ' ') return;
  uint32_t shown = past_invisible(lexer), after = shown;
  uint32_t next = read_plain(lexer, &after);
  if (!continues_name(next, previous)) return;
  if (lexer->assembly->joins_words || (is_numeral && is_digit(next))) {
    lexer->position = shown;
  } else {
    lexer->assembly->split_a_word = true;
  }
}

static void skip_blanks(SynLexer *lexer) {
  for (;; advance(lexer)) {
    lexer->position = past_invisible(lexer);
    if (peek(lexer, 0) != ' ') break;
  }
  if (!at_comment(lexer)) return;
  uint32_t from = lexer->position;
  while (!ends_line(peek(lexer, 0))) advance(lexer);
  syn_mark(lexer->assembly, (SynRange){from, lexer->position}, SYN_TOKEN_COMMENT);
}

static void scan_word(SynLexer *lexer, uint32_t previous) {
  for (;; previous = advance(lexer)) {
    join_across(lexer, previous, false);
    if (!continues_name(peek(lexer, 0), previous)) return;
  }
}

// Digits, letters, and the point and the exponent's sign of a fraction.
static void scan_numeral(SynLexer *lexer, uint32_t previous) {
  bool decimal = previous != '$';
  for (;;) {
    join_across(lexer, previous, true);
    uint32_t next = peek(lexer, 0);
    bool is_sign = (next == '-' || next == '+') && decimal && syn_upper_case(previous) == 'E';
    bool joins = (next == '.' || is_sign) && is_digit(peek(lexer, 1));
    if (!joins && !continues_name(next, previous)) return;
    if (syn_upper_case(next) == 'X') decimal = false;
    previous = advance(lexer);
  }
}

// Leaves `digits` without the prefix or suffix that gives their base.
static uint32_t take_base(SynLetters *digits) {
  SynLetters rest = *digits;
  uint32_t first = syn_next_letter(&rest);
  uint32_t prefix = first == '0' ? syn_next_letter(&rest) : first;
  uint32_t last = 0, last_from = 0;
  for (SynLetters all = *digits; all.position < all.end;) {
    uint32_t from = all.position, letter = syn_next_letter(&all);
    if (letter == SYN_NO_LETTER) break;
    last = letter;
    last_from = from;
  }
  if (last == 'H') {
    digits->end = last_from;
    return 16;
  }
  uint32_t base = prefix == 'X' || prefix == '$' ? 16 : prefix == 'B' || prefix == '%' ? 2 : 10;
  if (base != 10) *digits = rest;
  return base;
}

static bool read_number(const SynLexer *lexer, SynLexeme *lexeme) {
  SynLetters digits = syn_letters(lexer->assembly, lexeme->range);
  uint32_t base = take_base(&digits);
  uint32_t character = syn_next_letter(&digits);
  if (character == SYN_NO_LETTER) return false;
  for (; character != SYN_NO_LETTER; character = syn_next_letter(&digits)) {
    uint32_t digit = is_digit(character) ? character - '0'
                     : character >= 'A'  ? character - 'A' + 10
                                         : base;
    if (digit >= base) return false;
    if (lexeme->value > (UINT64_MAX - digit) / base) lexeme->overflowed = true;
    lexeme->value = lexeme->overflowed ? UINT64_MAX : lexeme->value * base + digit;
  }
  return true;
}

// An unclosed quote takes the rest of its line. '\' and ''' are one character each.
static bool scan_quoted(SynLexer *lexer, uint32_t quote) {
  bool escapes_quote = peek(lexer, 0) == '\\' && peek(lexer, 2) == quote;
  if (quote == '\'' && !ends_line(peek(lexer, 0)) && peek(lexer, 1) == quote && !escapes_quote) {
    advance(lexer);
  }
  while (!ends_line(peek(lexer, 0))) {
    uint32_t character = advance(lexer);
    if (character == quote) return true;
    if (character == '\\' && !ends_line(peek(lexer, 0))) advance(lexer);
  }
  return false;
}

static void spell(const SynLexer *lexer, SynLexeme *lexeme) {
  SynLetters letters = syn_letters(lexer->assembly, lexeme->range);
  for (size_t length = 0;; length++) {
    uint32_t character = syn_next_letter(&letters);
    if (character == SYN_NO_LETTER) return;
    if (character == 0 || character >= 0x80 || length == sizeof lexeme->spelling - 1) {
      lexeme->spelling[0] = 0;
      return;
    }
    lexeme->spelling[length] = (char)character;
  }
}

static SynLexeme scan(SynLexer *lexer) {
  uint32_t before = lexer->position;
  skip_blanks(lexer);
  SynLexeme lexeme = {.kind = SYN_LEX_SYMBOL,
                      .range = {lexer->position, lexer->position},
                      .line = lexer->line,
                      .starts_line = lexer->line_is_empty,
                      .spaced = lexer->position > before};
  uint32_t first = advance(lexer);
  lexer->line_is_empty = ends_line(first);
  if (ends_line(first)) {
    if (first == '\r' && peek(lexer, 0) == '\n') advance(lexer);
    if (first != END) lexer->line++;
    lexeme.kind = first == END ? SYN_LEX_END : SYN_LEX_NEWLINE;
    return lexeme;
  }
  bool is_prefix = (first == '$' || first == '%') && continues_name(peek(lexer, 0), first);
  if (is_digit(first) || is_prefix) {
    scan_numeral(lexer, first);
    lexeme.range.to = lexer->position;
    lexeme.kind = read_number(lexer, &lexeme) ? SYN_LEX_NUMBER : SYN_LEX_NUMERAL;
  } else if (continues_name(first, 0)) {
    scan_word(lexer, first);
    lexeme.kind = SYN_LEX_WORD;
  } else {
    lexeme.value = first == LONG_VOWEL ? '-' : first;
    if ((first == '\'' || first == '"') && scan_quoted(lexer, first)) lexeme.kind = SYN_LEX_QUOTED;
  }
  lexeme.range.to = lexer->position;
  if (first == LONG_VOWEL) {
    lexeme.spelling[0] = '-';
  } else {
    spell(lexer, &lexeme);
  }
  return lexeme;
}

SynLexer syn_lexer(SynAssembly *assembly) {
  SynLexer lexer = {.assembly = assembly, .line = 1, .line_is_empty = true};
  lexer.now = scan(&lexer);
  lexer.next = scan(&lexer);
  return lexer;
}

SynLexeme syn_take(SynLexer *lexer) {
  SynLexeme taken = lexer->now;
  lexer->previous_end = taken.range.to;
  lexer->now = lexer->next;
  lexer->next = scan(lexer);
  return taken;
}

bool syn_spelt(const SynLexeme *lexeme, const char *spelling) {
  return lexeme->spelling[0] == spelling[0] && strcmp(lexeme->spelling, spelling) == 0;
}

bool syn_accept(SynLexer *lexer, const char *spelling) {
  if (!syn_spelt(&lexer->now, spelling)) return false;
  syn_take(lexer);
  return true;
}

bool syn_at_line_end(const SynLexer *lexer) {
  return lexer->now.kind == SYN_LEX_NEWLINE || lexer->now.kind == SYN_LEX_END;
}

void syn_skip_line(SynLexer *lexer) {
  while (!syn_at_line_end(lexer)) syn_take(lexer);
}

void syn_unexpected(SynLexer *lexer) {
  SynAssembly *assembly = lexer->assembly;
  const SynLexeme *now = &lexer->now;
  SynQuote quote = syn_quote(assembly, now->range);
  bool is_symbol = now->kind == SYN_LEX_SYMBOL;
  if (syn_at_line_end(lexer)) {
    syn_error(assembly, (SynRange){lexer->previous_end, lexer->previous_end}, "unfinished-line",
              NULL);
  } else if (now->kind == SYN_LEX_NUMERAL) {
    syn_error(assembly, now->range, "bad-number", "%s", quote.text);
  } else if (is_symbol && (now->value == '\'' || now->value == '"')) {
    syn_error(assembly, now->range, "unclosed-quote", NULL);
  } else if (is_symbol && (now->value < ' ' || now->value > '~')) {
    syn_error(assembly, now->range, "bad-character", "%s\tU+%04X", quote.text,
              (unsigned)now->value);
    syn_fix(assembly, now->range, "");
  } else {
    syn_error(assembly, now->range, "unexpected", "%s", quote.text);
  }
  syn_skip_line(lexer);
}

bool syn_report_broken_mnemonic(SynLexer *lexer, const char *(*name_of)(int), int count) {
  enum { MOST_PARTS = 4 };
  SynLexer ahead = *lexer;
  SynLexeme whole = syn_take(&ahead);
  const char *found = NULL;
  for (int parts = 1; parts < MOST_PARTS && syn_wants_errors(lexer->assembly); parts++) {
    // Markdown writes an underscore as \_.
    if (!syn_accept(&ahead, "\\")) syn_accept(&ahead, "-");
    if (syn_at_line_end(&ahead)) break;
    SynLexeme part = syn_take(&ahead);
    size_t length = strlen(whole.spelling), room = sizeof whole.spelling - length;
    const char *joint = part.spelling[0] == '_' ? "" : "_";
    if ((size_t)snprintf(whole.spelling + length, room, "%s%s", joint, part.spelling) >= room)
      break;
    // "LOAD A, 5" means something else than LOAD_A does.
    for (int i = 0; i < count && !syn_spelt(&ahead.now, ","); i++) {
      if (!name_of(i) || !syn_spelt(&whole, name_of(i))) continue;
      found = name_of(i);
      whole.range.to = part.range.to;
      *lexer = ahead;
    }
  }
  if (!found) return false;
  SynSuggestions only = syn_suggestions(lexer->assembly, whole.range);
  snprintf(only.best[only.count++].text, sizeof only.best->text, "%s", found);
  syn_error_suggesting(lexer->assembly, whole.range, "unknown-mnemonic", &only);
  return true;
}
