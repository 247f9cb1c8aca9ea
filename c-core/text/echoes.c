#include "text/echoes.h"

#include <string.h>

#include "text/diagnostics.h"

static bool is(const SynDiagnostic *diagnostic, const char *code) {
  return diagnostic->code && strcmp(diagnostic->code, code) == 0;
}

typedef struct {
  SynAssembly *assembly;  // whose diagnostics are compared
  // By diagnostic: a hash of the word that it is about, so that few long words are read twice.
  uint32_t hashes[2 * (SYN_MAX_DIAGNOSTICS + 1)];
} Words;

static uint32_t hash_of(SynLetters letters) {
  uint32_t hash = 2166136261u;  // FNV-1a
  for (uint32_t letter; (letter = syn_next_letter(&letters)) != SYN_NO_LETTER;) {
    hash = (hash ^ letter) * 16777619u;
  }
  return hash;
}

// The first diagnostic that has this code and is about the same word as number `index`, or NULL.
static SynDiagnostic *first_about(const Words *words, size_t index, const char *code) {
  const SynAssembly *assembly = words->assembly;
  SynDiagnostic *all = SYN_ITEMS(&assembly->diagnostics, SynDiagnostic);
  SynLetters word = syn_letters(assembly, all[index].range);
  for (size_t i = 0; i < SYN_COUNT(&assembly->diagnostics, SynDiagnostic); i++) {
    if (words->hashes[i] != words->hashes[index] || !is(&all[i], code)) continue;
    if (syn_same_letters(syn_letters(assembly, all[i].range), word)) return &all[i];
  }
  return NULL;
}

static bool is_echo(const Words *words, size_t index) {
  const SynDiagnostic *own = &SYN_ITEMS(&words->assembly->diagnostics, SynDiagnostic)[index];
  if (is(own, "misplaced-register")) return first_about(words, index, "reserved-name");
  if (!is(own, "undefined-name")) return false;
  if (first_about(words, index, "missing-colon")) return true;
  SynDiagnostic *label = first_about(words, index, "unknown-mnemonic");
  if (label) syn_blame_colon(words->assembly, label);
  return label || first_about(words, index, "undefined-name") != own;
}

void syn_drop_echoes(SynAssembly *assembly) {
  SynDiagnostic *all = SYN_ITEMS(&assembly->diagnostics, SynDiagnostic);
  size_t count = SYN_COUNT(&assembly->diagnostics, SynDiagnostic), kept = 0;
  Words words = {.assembly = assembly};
  for (size_t i = 0; i < count; i++) words.hashes[i] = hash_of(syn_letters(assembly, all[i].range));
  for (size_t i = 0; i < count; i++) {
    if (is_echo(&words, i)) all[i].code = NULL;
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
