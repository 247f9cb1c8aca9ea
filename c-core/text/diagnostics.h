// How an assembler reports what it finds.
//
//   syn_error(assembly, range, "out-of-range", "%lld\t%d\t%d", value, low, high);
//   syn_fix(assembly, range, "%d", high);
#ifndef SYN_TEXT_DIAGNOSTICS_H
#define SYN_TEXT_DIAGNOSTICS_H

#include "synthetica/assembly.h"
#include "text/characters.h"

// The codes that any machine may use, and their arguments. web/bridge/program/assembly-texts.ts has
// their sentences.
//   source-too-large      limit in bytes          too-many-diagnostics  limit
//   bad-character         it, U+code              bad-number            text
//   unclosed-quote                                unexpected            text
//   unfinished-line
//   unknown-mnemonic      word, nearest names     undefined-name        name, nearest names
//   duplicate-name        name, line of the first reserved-name         name
//   missing-operand       mnemonic, its operands  out-of-range          value, least, most
//   program-too-large     used, capacity, excess  bad-setting           name, value, least, most
//   missing-colon         word                    line-numbers, pasted-listing, pasted-marks
// Writes the description's "diagnosticCodes": those, and then `own`, which ends with NULL.
void syn_describe_codes(SynBuffer *json, const char *const *own);

// `args` is a printf format, with a tab between arguments; NULL for none. `code` is not copied.
void syn_error(SynAssembly *assembly, SynRange range, const char *code, const char *args, ...);
void syn_warning(SynAssembly *assembly, SynRange range, const char *code, const char *args, ...);
// Gives the latest diagnostic a fix: `range` replaced by the formatted text.
void syn_fix(SynAssembly *assembly, SynRange range, const char *insert, ...);
// The same for text of any length, which only one diagnostic of an assembly may have.
void syn_long_fix(SynAssembly *assembly, SynRange range, const char *insert, size_t length);
void syn_forget_diagnostics(SynAssembly *assembly);
// Turns an error about a word into missing-colon, with its fix.
void syn_blame_colon(const SynAssembly *assembly, SynDiagnostic *diagnostic);
// Reports a word that was meant as a label.
void syn_missing_colon(SynAssembly *assembly, SynRange word);
// Reports program-too-large if `used` is over `capacity`, and says whether the program fits.
bool syn_check_fit(SynAssembly *assembly, SynRange range);
// Whether another error would be kept, and so is worth any costly preparation.
bool syn_wants_errors(const SynAssembly *assembly);

void syn_mark(SynAssembly *assembly, SynRange range, SynTokenKind kind);

// A piece of the source that is safe as an argument: one line, cut with "…" if it is long.
typedef struct {
  char text[60];  // UTF-8, ending with 0
  bool whole;     // nothing was cut off
} SynQuote;

SynQuote syn_quote(const SynAssembly *assembly, SynRange range);

static inline SynLetters syn_letters(const SynAssembly *assembly, SynRange range) {
  return (SynLetters){assembly->source, range.from, range.to, NULL};
}

// Finds the names nearest to a misspelt one: start, offer each candidate, and report.
typedef struct {
  SynQuote word;     // as it was written
  int distance;      // in edits, of those in `best`; until there is one, the most that is allowed
  int count;         // how many are in `best`
  SynQuote best[3];  // the nearest so far, in the order offered
  bool is_lenient;   // the nearest is wanted, however far away it is
} SynSuggestions;

SynSuggestions syn_suggestions(const SynAssembly *assembly, SynRange word);
// The same start, for a search that ends with the nearest name even if none is near.
SynSuggestions syn_lenient_suggestions(const SynAssembly *assembly, SynRange word);
void syn_suggest(SynSuggestions *suggestions, const char *candidate);
// An error whose arguments are the word and the nearest names; one clear winner is its fix.
void syn_error_suggesting(SynAssembly *assembly, SynRange word, const char *code,
                          const SynSuggestions *suggestions);
void syn_warning_suggesting(SynAssembly *assembly, SynRange word, const char *code,
                            const SynSuggestions *suggestions);

#endif
