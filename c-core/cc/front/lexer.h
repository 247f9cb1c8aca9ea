// Cuts text into C's tokens. It reads text as people save and paste it: any line end, odd spaces,
// full-width forms, curly quotes, a Markdown fence. Nothing is rewritten, so ranges are those of
// the source; a token's `name` has the plain spelling.
#ifndef SYN_CC_FRONT_LEXER_H
#define SYN_CC_FRONT_LEXER_H

#include "cc/front/compiler.h"

typedef struct {
  Compiler *cc;
  const char *text;    // borrowed
  uint32_t length;     // of the text
  uint32_t start;      // added to every position in a range
  uint32_t position;   // of the next character
  uint32_t counted;    // line ends before this position are in `line`
  uint32_t line;       // from 1
  bool mid_line;       // a token has been read from this line
  SynBuffer *scratch;  // where a spelling is put together
} CLexer;

CLexer cc_lexer(Compiler *cc, const char *text, size_t length, SynBuffer *scratch);
// At the end it gives TOKEN_END again and again.
Token cc_lex(CLexer *lexer);

// Appends a character as UTF-8.
void cc_append_character(SynBuffer *text, uint32_t character);

#endif
