#include "text/echoes.h"

#include <string.h>

#include "text/diagnostics.h"

static bool is(const SynDiagnostic *diagnostic, const char *code) {
  return diagnostic->code && strcmp(diagnostic->code, code) == 0;
}

// The first of `count` diagnostics that has this code and is about the same word, or NULL.
static SynDiagnostic *about(SynAssembly *assembly, size_t count, const char *code, SynRange word) {
  for (size_t i = 0; i < count; i++) {
    SynDiagnostic *other = &SYN_ITEMS(&assembly->diagnostics, SynDiagnostic)[i];
    if (is(other, code) &&
        syn_same_letters(syn_letters(assembly, other->range), syn_letters(assembly, word))) {
      return other;
    }
  }
  return NULL;
}

static bool is_echo(SynAssembly *assembly, size_t index, size_t count) {
  const SynDiagnostic *diagnostic = &SYN_ITEMS(&assembly->diagnostics, SynDiagnostic)[index];
  SynRange word = diagnostic->range;
  if (is(diagnostic, "misplaced-register")) return about(assembly, count, "reserved-name", word);
  if (!is(diagnostic, "undefined-name")) return false;
  if (about(assembly, count, "missing-colon", word)) return true;
  SynDiagnostic *label = about(assembly, count, "unknown-mnemonic", word);
  if (label) syn_blame_colon(assembly, label);
  return label || about(assembly, index, "undefined-name", word);
}

void syn_drop_echoes(SynAssembly *assembly) {
  SynDiagnostic *all = SYN_ITEMS(&assembly->diagnostics, SynDiagnostic);
  size_t count = SYN_COUNT(&assembly->diagnostics, SynDiagnostic), kept = 0;
  for (size_t i = 0; i < count; i++) {
    if (is_echo(assembly, i, count)) all[i].code = NULL;
  }
  for (size_t i = 0; i < count; i++) {
    if (all[i].code) {
      all[kept++] = all[i];
    } else {
      assembly->counts[all[i].severity]--;
    }
  }
  assembly->diagnostics.length = kept * sizeof *all;
}
