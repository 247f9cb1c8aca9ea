#include "cc/front/lexer.h"

#include "text/characters.h"

enum {
  END = 0x110000,       // past every character
  LONG_VOWEL = 0x30FC,  // what a Japanese keyboard gives for the minus key
  YEN = 0xA5,           // and for the backslash
  WIDE_YEN = 0xFFE5,
  FIRST_LIGATURE = 0xFB00,
};

CLexer cc_lexer(Compiler *cc, const char *text, size_t length, SynBuffer *scratch) {
  return (CLexer){
      .cc = cc, .text = text, .length = (uint32_t)length, .line = 1, .scratch = scratch};
}

void cc_append_character(SynBuffer *text, uint32_t character) {
  static const uint8_t leads[] = {0, 0xC0, 0xE0, 0xF0};
  int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
  uint8_t bytes[4] = {(uint8_t)(leads[more] | character >> 6 * more)};
  for (int i = 1; i <= more; i++) bytes[i] = 0x80 | (character >> 6 * (more - i) & 0x3F);
  syn_buffer_append(text, bytes, (size_t)more + 1);
}

static uint32_t plain(uint32_t character) {
  if (character >= ' ' && character < 0x7F) return character;
  if (character == YEN || character == WIDE_YEN) return '\\';
  return character == END ? END : syn_plain_character(character);
}

// One character as it is written, but that a trigraph is one, and so is every kind of line end.
static uint32_t read_written(const CLexer *lexer, uint32_t *position) {
  static const char trigraphs[] = "=(/)'<!>-", meanings[] = "#[\\]^{|}~";
  if (*position >= lexer->length) return END;
  const char *at = lexer->text + *position;
  uint32_t left = lexer->length - *position;
  if (left >= 3 && at[0] == '?' && at[1] == '?' && at[2] && strchr(trigraphs, at[2])) {
    *position += 3;
    return (uint8_t)meanings[strchr(trigraphs, at[2]) - trigraphs];
  }
  if (at[0] == '\r') {
    *position += left >= 2 && at[1] == '\n' ? 2 : 1;
    return '\n';
  }
  uint32_t character = syn_read_character(lexer->text, position, lexer->length);
  return character == 0 ? SYN_REPLACEMENT_CHARACTER : character;
}

// A backslash at the end of a line joins it to the next, even with spaces after it.
static uint32_t read_spliced(const CLexer *lexer, uint32_t *position) {
  for (;;) {
    uint32_t character = read_written(lexer, position);
    if (plain(character) != '\\') return character;
    uint32_t after = *position, next = ' ';
    while (next == ' ') next = plain(read_written(lexer, &after));
    if (next != '\n') return character;
    *position = after;
  }
}

static uint32_t read_plain(const CLexer *lexer, uint32_t *position) {
  for (;;) {
    uint32_t character = read_spliced(lexer, position);
    if (character < 0x80 || !syn_is_invisible(character)) return plain(character);
    lexer->cc->job->met_invisible = true;
    if (lexer->cc->job->invisible_is_space) return ' ';
  }
}

static uint32_t peek(const CLexer *lexer, int ahead) {
  uint32_t position = lexer->position;
  for (int i = 0; i < ahead; i++) read_plain(lexer, &position);
  return read_plain(lexer, &position);
}

static uint32_t advance(CLexer *lexer) {
  return read_plain(lexer, &lexer->position);
}

// Adds the next character to the spelling, and returns it. A PDF joins the "fi" of "define".
static uint32_t take(CLexer *lexer) {
  static const char *const ligatures[] = {"ff", "fi", "fl", "ffi", "ffl", "st", "st"};
  uint32_t character = advance(lexer), ligature = character - FIRST_LIGATURE;
  if (ligature < sizeof ligatures / sizeof *ligatures) {
    syn_buffer_append(lexer->scratch, ligatures[ligature], strlen(ligatures[ligature]));
  } else {
    cc_append_character(lexer->scratch, character);
  }
  return character;
}

static bool ends_line(uint32_t character) {
  return character == '\n' || character == END;
}

static bool is_digit(uint32_t character) {
  return character >= '0' && character <= '9';
}

static bool continues_word(uint32_t character, uint32_t previous) {
  if (character == LONG_VOWEL) return previous >= 0x80;
  return character != END && syn_is_name_character(character);
}

static bool at_fence(const CLexer *lexer, uint32_t first) {
  if (lexer->mid_line || (first != '`' && first != '~')) return false;
  uint32_t position = lexer->position, next = 0;
  int count = 0;
  while ((next = read_plain(lexer, &position)) == first && count < 16) count++;
  // `~~~x` is C, so a fence of tildes may name no language but C.
  if ((next | 0x20) == 'c') next = read_plain(lexer, &position);
  return count >= 3 && (first == '`' || ends_line(next));
}

static void skip_block_comment(CLexer *lexer) {
  uint32_t from = lexer->start + lexer->position;
  advance(lexer);
  advance(lexer);
  SynRange opening = {from, lexer->start + lexer->position};
  for (uint32_t previous = 0, now = advance(lexer); previous != '*' || now != '/';) {
    if (now == END) {
      cc_error(lexer->cc, opening, "unclosed-comment", NULL);
      lexer->cc->stopped = true;
      return;
    }
    previous = now;
    now = advance(lexer);
  }
}

static void skip_blanks(CLexer *lexer) {
  for (;;) {
    uint32_t first = peek(lexer, 0);
    if (first == ' ' || first == '\n') {
      if (advance(lexer) == '\n') lexer->mid_line = false;
    } else if (first == '/' && peek(lexer, 1) == '*') {
      skip_block_comment(lexer);
    } else if ((first == '/' && peek(lexer, 1) == '/') || at_fence(lexer, first)) {
      while (!ends_line(peek(lexer, 0))) advance(lexer);
    } else {
      return;
    }
  }
}

// Reads a letter of a name that is written as \u3042 or \U00003042. Returns 0 if none is here.
static uint32_t take_universal_letter(CLexer *lexer) {
  uint32_t position = lexer->position, letter = 0;
  if (read_plain(lexer, &position) != '\\') return 0;
  uint32_t form = read_plain(lexer, &position);
  for (int digits = form == 'u' ? 4 : form == 'U' ? 8 : 0; digits > 0; digits--) {
    uint32_t digit = read_plain(lexer, &position), lower = digit | 0x20;
    if (!is_digit(digit) && (lower < 'a' || lower > 'f')) return 0;
    letter = letter << 4 | (is_digit(digit) ? digit - '0' : lower - 'a' + 10);
  }
  bool is_surrogate = letter >= 0xD800 && letter <= 0xDFFF;
  if (letter < 0xA0 || letter >= END || is_surrogate || !syn_is_name_character(letter)) return 0;
  cc_append_character(lexer->scratch, letter);
  lexer->position = position;
  return letter;
}

// word = (letter | digit | "_")+
static bool scan_word(CLexer *lexer) {
  for (uint32_t last = 0;;) {
    last = continues_word(peek(lexer, 0), last) ? take(lexer) : take_universal_letter(lexer);
    if (last == 0) return lexer->scratch->length > 0;
  }
}

// number = "."? digit (letter | digit | "." | ("e" | "p") ("+" | "-"))*
static void scan_number(CLexer *lexer) {
  for (uint32_t last = take(lexer);; last = take(lexer)) {
    uint32_t next = peek(lexer, 0);
    bool is_sign = (next == '+' || next == '-') && ((last | 0x20) == 'e' || (last | 0x20) == 'p');
    if (!is_sign && next != '.' && !continues_word(next, last)) return;
  }
}

// Between plain quotes the text is kept as written. `made_plain` reads it as the rest is read.
static bool scan_quoted(CLexer *lexer, bool made_plain) {
  uint32_t quote = take(lexer);
  for (bool escaped = false; !ends_line(peek(lexer, 0));) {
    uint32_t character = (made_plain ? read_plain : read_spliced)(lexer, &lexer->position);
    cc_append_character(lexer->scratch, character);
    if (character == quote && !escaped) return true;
    escaped = character == '\\' && !escaped;
  }
  return false;
}

// quoted = "L"? ("'" character* "'" | '"' character* '"')
static TokenKind scan_literal(CLexer *lexer) {
  if (peek(lexer, 0) == 'L') take(lexer);
  uint32_t from = lexer->position, position = from;
  size_t prefix = lexer->scratch->length;
  TokenKind kind = peek(lexer, 0) == '"' ? TOKEN_STRING : TOKEN_CHARACTER;
  if (read_spliced(lexer, &position) == '"' && scan_quoted(lexer, false)) return kind;
  lexer->position = from;
  lexer->scratch->length = prefix;
  return scan_quoted(lexer, true) ? kind : TOKEN_STRAY;
}

static TokenKind scan_punctuator(CLexer *lexer) {
  static const char longer[][5] = {
      "%:%:", "...", "<<=", ">>=", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||",
      "*=",   "/=",  "%=",  "+=",  "-=", "&=", "^=", "|=", "##", "<:", ":>", "<%", "%>", "%:"};
  uint32_t first = advance(lexer);
  if (first == LONG_VOWEL) first = '-';
  cc_append_character(lexer->scratch, first);
  for (size_t i = 0; i < sizeof longer / sizeof *longer; i++) {
    if ((uint8_t)longer[i][0] != first) continue;
    uint32_t position = lexer->position;
    const char *rest = longer[i] + 1;
    for (; *rest; rest++) {
      uint32_t next = read_plain(lexer, &position);
      if ((next == LONG_VOWEL ? '-' : next) != (uint8_t)*rest) break;
    }
    if (*rest) continue;
    syn_buffer_append(lexer->scratch, longer[i] + 1, strlen(longer[i] + 1));
    lexer->position = position;
    break;
  }
  bool is_known = first < 0x80 && strchr("[](){}.&*+-~!/%<>^|?:;=,#", (int)first);
  return is_known ? TOKEN_PUNCTUATOR : TOKEN_STRAY;
}

static TokenKind scan(CLexer *lexer) {
  uint32_t first = peek(lexer, 0);
  uint32_t quote = first == 'L' ? peek(lexer, 1) : first;
  if (first == END) return TOKEN_END;
  if (quote == '"' || quote == '\'') return scan_literal(lexer);
  if (is_digit(first) || (first == '.' && is_digit(peek(lexer, 1)))) {
    scan_number(lexer);
    return TOKEN_NUMBER;
  }
  return scan_word(lexer) ? TOKEN_WORD : scan_punctuator(lexer);
}

Token cc_lex(CLexer *lexer) {
  uint32_t before = lexer->position;
  skip_blanks(lexer);
  uint32_t from = lexer->position;
  while (lexer->counted < from) lexer->line += plain(read_written(lexer, &lexer->counted)) == '\n';
  Token token = {.line = lexer->line, .starts_line = !lexer->mid_line, .spaced = from != before};
  syn_buffer_clear(lexer->scratch);
  token.kind = cc_is_stopped(lexer->cc) ? TOKEN_END : scan(lexer);
  token.name = cc_intern(lexer->cc, syn_buffer_text(lexer->scratch), lexer->scratch->length);
  token.range = (SynRange){lexer->start + from, lexer->start + lexer->position};
  token.starts_line |= token.kind == TOKEN_END;
  lexer->cc->out_of_memory |= lexer->scratch->failed;
  lexer->mid_line = true;
  return token;
}
