// The preprocessor. preprocess.c obeys the lines that start with #, macros.c expands macros in
// what is left, condition.c works out #if, and pragmas.c sets up the founder's body.
#ifndef SYN_CC_FRONT_PREPROCESS_H
#define SYN_CC_FRONT_PREPROCESS_H

#include "cc/front/lexer.h"
#include "cc/headers.h"

// Fills `cc->tokens` from the source.
void cc_preprocess(Compiler *cc);

// The rest is shared by those four files.

// Tokens that lie side by side.
typedef struct {
  const Token *first, *end;
} Tokens;

static inline Tokens cc_tokens_in(const SynBuffer *buffer) {
  const Token *first = SYN_ITEMS(buffer, Token);
  return (Tokens){first, first ? first + SYN_COUNT(buffer, Token) : NULL};
}

// A text that is being read.
typedef struct {
  CLexer lexer;
  Token ahead;  // read, but not yet used
} Input;

typedef struct {
  Compiler *cc;
  Input input;           // the source, or a header
  Input outer;           // the source, while a header is read
  bool in_header;        // `input` is a header
  SynRange hash;         // the # of the latest directive
  SynRange include;      // the line that included that header
  unsigned included;     // one bit for each Header that has been read
  uint32_t line_shift;   // what #line adds to the numbers of lines
  Name *file_name;       // what __FILE__ is
  SynBuffer scratch;     // for the lexers
  SynBuffer pending;     // Token: a stack of what macros gave, to be read before the input
  SynBuffer conditions;  // Condition: the #if groups that are open
  int depth;             // of macro arguments inside macro arguments
  size_t work;           // tokens that expansion has handled
  Token end;             // a TOKEN_END to copy
  int memory_size_used;  // the value that an #if took for MEMORY_SIZE, or 0
} Preprocessor;

// The next token of the input that is neither a directive nor skipped by one.
Token cc_next_input(Preprocessor *pp);

// Obeys a #define, given the rest of its line, which starts with a word.
void cc_define_macro(Preprocessor *pp, Tokens line);
// The next token, after every macro has been expanded.
Token cc_next_expanded(Preprocessor *pp);
// Appends the expansion of tokens that stand alone. In a condition it works out `defined` too.
void cc_expand_alone(Preprocessor *pp, Tokens tokens, bool is_condition, SynBuffer *out);
// Whether a macro has this name, which counts as a use of it.
bool cc_is_defined(Preprocessor *pp, const Token *name);

// Works out expanded tokens, which follow `directive`. Reports a mistake and returns false.
// A name that is left counts as 0 in an #if, and is a mistake in a #pragma.
bool cc_work_out(Preprocessor *pp, const Token *directive, Tokens tokens, bool names_are_zero,
                 int64_t *value);

// Obeys a #pragma, given the rest of its line.
void cc_pragma(Preprocessor *pp, Tokens line);
// Obeys _Pragma("…"), given its first token.
void cc_pragma_operator(Preprocessor *pp, const Token *keyword);

#endif
