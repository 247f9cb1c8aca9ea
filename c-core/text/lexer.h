// The lexer of every assembler. It reads text as people save and paste it: any line end, odd
// spaces, full-width forms, a Unicode minus, a Markdown fence. Nothing is rewritten, so ranges are
// those of the source. `;`, `//` and a `#` that stands before no value start comments, which it
// marks as tokens itself.
#ifndef SYN_TEXT_LEXER_H
#define SYN_TEXT_LEXER_H

#include "synthetica/assembly.h"

typedef enum {
  SYN_LEX_END,
  SYN_LEX_NEWLINE,
  SYN_LEX_WORD,     // letters of any script, digits and `_`; not starting with a digit
  SYN_LEX_NUMBER,   // 42, 0x2A, $2A, 2Ah, 0b10 or %10; `value` stops growing at UINT64_MAX
  SYN_LEX_NUMERAL,  // starts with a digit but is no such number: 1F, 0x, 1.5e-3; see `spelling`
  SYN_LEX_QUOTED,  // '…' or "…" on one line, quotes included; a backslash escapes; `value` is the
                   // quote
  SYN_LEX_SYMBOL,  // any other character, such as : , & . + or an unclosed quote, in `value`
} SynLexemeKind;

typedef struct {
  SynLexemeKind kind;  // which also says what `value` means
  SynRange range;      // in the source; empty for a newline and the end
  uint32_t line;       // from 1
  uint64_t value;      // of a number, a symbol or a quote
  bool overflowed;     // a number of more than 64 bits
  bool starts_line;    // only blanks are before it on its line
  bool spaced;         // something was skipped just before it
  // In plain upper-case ASCII, for comparing with keywords and symbols. Empty if it does not fit
  // or has other characters.
  char spelling[64];
} SynLexeme;

typedef struct {
  SynAssembly *assembly;    // has the source, and takes the comments and errors
  SynLexeme now, next;      // the two that are not yet taken
  uint32_t previous_end;    // of the lexeme before `now`
  uint32_t position, line;  // just after `next`
  bool line_is_empty;       // that line has had no lexeme yet
} SynLexer;

// A copy of a lexer can look further ahead, and a source can be read twice: a comment that is
// marked again counts once.
SynLexer syn_lexer(SynAssembly *assembly);
// Returns `now`, and moves on.
SynLexeme syn_take(SynLexer *lexer);
// Moves on if `now` is spelt so.
bool syn_accept(SynLexer *lexer, const char *spelling);
bool syn_spelt(const SynLexeme *lexeme, const char *spelling);
bool syn_at_line_end(const SynLexer *lexer);
// Stops with the newline, or the end, as `now`.
void syn_skip_line(SynLexer *lexer);

// Reports `now` as out of place, with the code that fits it best, and skips the line.
void syn_unexpected(SynLexer *lexer);
// Whether `now` and the words after it are one of `count` mnemonics that has lost its underscores,
// as in "LOAD IMM". If so it reports that, and takes them. `name_of` may give NULL.
bool syn_report_broken_mnemonic(SynLexer *lexer, const char *(*name_of)(int), int count);

#endif
