// How an assembler reports what it finds.
//
//   syn_error(assembly, range, "out-of-range", "%lld\t%d\t%d", value, low, high);
//   syn_fix(assembly, range, "%d", high);
#ifndef SYN_TEXT_DIAGNOSTICS_H
#define SYN_TEXT_DIAGNOSTICS_H

#include "synthetica/assembly.h"

// The codes that any machine may use, and their arguments. web/bridge/assembly-texts.ts has their
// sentences.
//   source-too-large      limit in bytes          too-many-diagnostics  limit
//   bad-character         it, U+code              bad-number            text
//   unclosed-quote                                unexpected            text
//   unfinished-line
//   unknown-mnemonic      word, nearest names     undefined-name        name, nearest names
//   duplicate-name        name, line of the first reserved-name         name
//   missing-operand       mnemonic, its operands  out-of-range          value, least, most
//   program-too-large     used, capacity, excess  bad-setting           name, value, least, most
// Writes the description's "diagnosticCodes": those, and then `own`, which ends with NULL.
void syn_describe_codes(SynBuffer *json, const char *const *own);

// `args` is a printf format, with a tab between arguments; NULL for none. `code` is not copied.
void syn_error(SynAssembly *assembly, SynRange range, const char *code, const char *args, ...);
void syn_warning(SynAssembly *assembly, SynRange range, const char *code, const char *args, ...);
// Gives the latest diagnostic a fix: `range` replaced by the formatted text.
void syn_fix(SynAssembly *assembly, SynRange range, const char *insert, ...);
// Reports program-too-large if `used` is over `capacity`, and says whether the program fits.
bool syn_check_fit(SynAssembly *assembly, SynRange range);
// Whether another error would be kept, and so is worth any costly preparation.
bool syn_wants_errors(const SynAssembly *assembly);

void syn_mark(SynAssembly *assembly, SynRange range, SynTokenKind kind);

// A piece of the source that is safe as an argument: one line, cut with "…" if it is long.
typedef struct {
  char text[60];
  bool whole;
} SynQuote;

SynQuote syn_quote(const SynAssembly *assembly, SynRange range);

// Finds the names nearest to a misspelt one: start, offer each candidate, and report.
typedef struct {
  SynQuote word;
  int distance;
  int count;
  SynQuote best[3];
} SynSuggestions;

SynSuggestions syn_suggestions(const SynAssembly *assembly, SynRange word);
void syn_suggest(SynSuggestions *suggestions, const char *candidate);
// An error whose arguments are the word and the nearest names; one clear winner is its fix.
void syn_error_suggesting(SynAssembly *assembly, SynRange word, const char *code,
                          const SynSuggestions *suggestions);

#endif
