// A program's own names, found whatever their case or width, in time that depends only on the
// length of the name: no choice of names can make it slow.
#ifndef SYN_TEXT_NAMES_H
#define SYN_TEXT_NAMES_H

#include "text/diagnostics.h"
#include "text/lexer.h"

// Start from {.assembly = assembly}.
typedef struct {
  SynAssembly *assembly;  // holds the definitions and their uses
  SynBuffer nodes;        // the index into them
} SynNames;

// Adds a SynDefinition, marks its token and returns its index. Reports a duplicate and returns -1.
int syn_define(SynNames *names, const SynLexeme *name, bool is_label, int64_t value);
// The index of the definition, or -1.
int syn_find(const SynNames *names, SynRange name);
// Records a use of a definition, and marks its token.
void syn_use(SynNames *names, SynRange name, int definition);
// Offers the program's names; of a great many, only the first.
void syn_suggest_names(const SynNames *names, SynSuggestions *suggestions);
void syn_suggest_labels(const SynNames *names, SynSuggestions *suggestions);
void syn_names_free(SynNames *names);

static inline SynDefinition *syn_definition(const SynAssembly *assembly, int index) {
  return &SYN_ITEMS(&assembly->definitions, SynDefinition)[index];
}

#endif
