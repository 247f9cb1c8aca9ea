// What every stage of the front end shares: names, tokens, and the way to report a mistake.
//
//   lexer.h → preprocess.h → parser.h → syntax.h → lower.h → cc/ir.h
#ifndef SYN_CC_FRONT_COMPILER_H
#define SYN_CC_FRONT_COMPILER_H

#include <string.h>

#include "cc/front.h"
#include "synthetica/cc.h"
#include "text/diagnostics.h"

typedef struct Macro Macro;
typedef struct Symbol Symbol;
typedef struct Label Label;

// A spelling, stored once, with all that it means at the point that the compiler has reached.
typedef struct Name {
  const char *text;          // ends with a zero byte
  uint32_t length;           // in bytes
  bool is_keyword;           // of C, or of an extension that is refused by name
  bool is_outer_function;    // somewhere in the file it stands before a `(`, outside all braces
  bool is_excused;           // a mistake may have hidden its declaration, so it is not reported
  int symbol_depth;          // of the scope that declares `symbol`
  int tag_depth;             // and `tag`
  int parameter;             // while a #define is read: its place among the parameters, from 1
  Macro *macro;              // or NULL, as are the next four
  Symbol *symbol;            // the innermost variable, function, typedef or enum constant
  Symbol *tag;               // the innermost struct, union or enum
  Symbol *linked;            // the one global that every `extern` of this name means
  Label *label;              // in the current function
  struct Name *children[4];  // of the trie that finds names by their hash
  struct Name *older;        // the name stored before this one
} Name;

typedef enum {
  TOKEN_END,
  TOKEN_WORD,
  TOKEN_NUMBER,
  TOKEN_CHARACTER,
  TOKEN_STRING,
  TOKEN_PUNCTUATOR,
  TOKEN_STRAY,  // a character that C has no use for, or an unclosed quote and the rest of its line
  TOKEN_MACRO_END,  // inside the preprocessor: here the expansion of the macro `name` ends
} TokenKind;

typedef struct {
  Name *name;          // its spelling, in plain characters
  SynRange range;      // for a token from a macro's body, that of the macro's use
  uint32_t line;       // what __LINE__ is here
  uint8_t kind;        // a TokenKind
  bool starts_line;    // it is the first on its line
  bool spaced;         // a space or a comment comes before it
  bool from_macro;     // `range` does not hold its spelling
  bool never_expands;  // it was met inside the expansion of the macro that it names
} Token;

// Positions from here on lie in organism.h, and not in the user's source.
enum { CC_HEADER_START = 1 << 24 };

typedef struct {
  CcTranslation *job;   // what was asked for
  SynAssembly *result;  // the job's: takes diagnostics, definitions and the #pragma settings
  CcArena *arena;       // the program's: holds names, macros, types and the syntax tree
  char *reserve;        // stands in for the arena once memory has run out
  size_t reserve_used;  // in bytes
  Name *names;          // the root of their trie
  Name *newest_name;    // the start of the chain of `older`
  SynBuffer tokens;     // Token: what the preprocessor made, ending with TOKEN_END
  uint32_t top;         // where the source's first token or directive is
  bool lacks_header;    // an #include or #define failed, which explains any unknown name
  bool is_lost;         // the parser is getting past a syntax error, and reports nothing
  bool stopped;         // a limit was passed: every stage ends at once, and reports no more
  bool out_of_memory;   // the same
} Compiler;

// Far more than a stage allocates between two looks at cc_is_stopped.
enum { CC_RESERVE_SIZE = 1 << 18 };

// Zeroed memory for one struct. It is never NULL, so that only main loops need to check.
void *cc_new(Compiler *cc, size_t size);
#define NEW(cc, Type) ((Type *)cc_new((cc), sizeof(Type)))

Name *cc_intern(Compiler *cc, const char *text, size_t length);
Name *cc_named(Compiler *cc, const char *text);
// Whether `word` is in a list such as "short long float".
bool cc_is_among(const char *word, const char *list);

static inline bool cc_is(const Token *token, const char *spelling) {
  return token->name->text[0] == spelling[0] && strcmp(token->name->text, spelling) == 0;
}

static inline bool cc_in_header(SynRange range) {
  return range.from >= CC_HEADER_START;
}

// The least range that holds both.
SynRange cc_span(SynRange first, SynRange last);
// The range itself, or for one in organism.h the line that included it.
SynRange cc_in_source(const Compiler *cc, SynRange range);
// A spelling that is safe as an argument of a diagnostic.
SynQuote cc_quote(const Name *name);

// `args` is a printf format, with a tab between arguments. codes.c lists the codes.
void cc_error(Compiler *cc, SynRange range, const char *code, const char *args, ...);
void cc_warning(Compiler *cc, SynRange range, const char *code, const char *args, ...);
// An error whose one argument is the token's spelling.
void cc_error_at(Compiler *cc, const Token *token, const char *code);
// Reports a token that is out of place, with the code that fits it best.
void cc_error_unexpected(Compiler *cc, const Token *token);
// Reports a limit and stops the compiler.
void cc_stop(Compiler *cc, SynRange range, const char *code, int limit);
bool cc_is_stopped(const Compiler *cc);

// Fixes for the latest diagnostic. None is offered inside a macro's expansion.
void cc_fix_replace(Compiler *cc, const Token *token, const char *text);
void cc_fix_before(Compiler *cc, const Token *token, const char *text);
void cc_fix_after(Compiler *cc, const Token *token, const char *text);

// For the editor's go-to-definition. Returns an index, or -1 if the user did not write the name.
int cc_record_definition(Compiler *cc, const Token *name, bool is_label, int64_t value);
// For a name that was declared or used before it was defined.
void cc_move_definition(Compiler *cc, const Token *name, int definition);
void cc_record_use(Compiler *cc, const Token *name, int definition);

#endif
