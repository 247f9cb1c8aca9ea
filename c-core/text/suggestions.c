// "Did you mean": the candidates that are the fewest edits away from a word.
#include <stdio.h>
#include <string.h>

#include "text/characters.h"
#include "text/diagnostics.h"

enum { LONGEST = 36, FARTHEST = 3 };

typedef struct {
  uint32_t characters[LONGEST];  // as syn_next_letter gives them
  int length;                    // how many there are
} Folded;

static bool fold(const char *text, Folded *folded) {
  SynLetters letters = {text, 0, (uint32_t)strlen(text), NULL};
  folded->length = 0;
  for (uint32_t letter; (letter = syn_next_letter(&letters)) != SYN_NO_LETTER;) {
    if (folded->length == LONGEST) return false;
    folded->characters[folded->length++] = letter;
  }
  return true;
}

static int least(int a, int b) {
  return a < b ? a : b;
}

// Insertions, deletions, changes and swaps of neighbours; anything over `limit` once it is passed.
static int edit_distance(const Folded *a, const Folded *b, int limit) {
  if (a->length - b->length > limit || b->length - a->length > limit) return limit + 1;
  int edits[LONGEST + 1][LONGEST + 1];
  for (int j = 0; j <= LONGEST; j++) edits[0][j] = j;
  int result = b->length;
  for (int i = 1; i <= a->length; i++) {
    int nearest = result = edits[i][0] = i;
    for (int j = 1; j <= b->length; j++) {
      result = least(edits[i - 1][j], edits[i][j - 1]) + 1;
      result = least(result, edits[i - 1][j - 1] + (a->characters[i - 1] != b->characters[j - 1]));
      if (i > 1 && j > 1 && a->characters[i - 1] == b->characters[j - 2] &&
          a->characters[i - 2] == b->characters[j - 1]) {
        result = least(result, edits[i - 2][j - 2] + 1);
      }
      edits[i][j] = result;
      nearest = least(nearest, result);
    }
    if (nearest > limit) return nearest;
  }
  return result;
}

// MOV for MOV_AB: the part before an underscore, as other assembly languages would have it.
static bool is_stem(const Folded *word, const Folded *name) {
  return word->length < name->length && name->characters[word->length] == '_' &&
         memcmp(word->characters, name->characters, (size_t)word->length * sizeof(uint32_t)) == 0;
}

SynSuggestions syn_suggestions(const SynAssembly *assembly, SynRange word) {
  return (SynSuggestions){.word = syn_quote(assembly, word), .distance = FARTHEST};
}

SynSuggestions syn_lenient_suggestions(const SynAssembly *assembly, SynRange word) {
  return (SynSuggestions){syn_quote(assembly, word), LONGEST, .is_lenient = true};
}

void syn_suggest(SynSuggestions *suggestions, const char *candidate) {
  Folded word, name;
  if (strlen(candidate) >= sizeof suggestions->word.text) return;
  if (!fold(suggestions->word.text, &word) || !fold(candidate, &name)) return;
  int limit =
      least(suggestions->distance, suggestions->is_lenient ? LONGEST : (word.length + 1) / 3);
  int distance = is_stem(&word, &name) ? 0 : edit_distance(&word, &name, limit);
  if (distance > limit) return;
  if (distance < suggestions->distance) suggestions->count = 0;
  suggestions->distance = distance;
  int room = sizeof suggestions->best / sizeof *suggestions->best;
  if (suggestions->count == room) return;
  SynQuote *added = &suggestions->best[suggestions->count++];
  snprintf(added->text, sizeof added->text, "%s", candidate);
}

static void report(SynAssembly *assembly, SynSeverity severity, SynRange word, const char *code,
                   const SynSuggestions *suggestions) {
  static const char *const formats[] = {"%s", "%s\t%s", "%s\t%s\t%s", "%s\t%s\t%s\t%s"};
  const SynQuote *best = suggestions->best;
  (severity == SYN_ERROR ? syn_error : syn_warning)(
      assembly, word, code, formats[suggestions->count], suggestions->word.text, best[0].text,
      best[1].text, best[2].text);
  if (suggestions->count == 1) syn_fix(assembly, word, "%s", best[0].text);
}

void syn_error_suggesting(SynAssembly *assembly, SynRange word, const char *code,
                          const SynSuggestions *suggestions) {
  report(assembly, SYN_ERROR, word, code, suggestions);
}

void syn_warning_suggesting(SynAssembly *assembly, SynRange word, const char *code,
                            const SynSuggestions *suggestions) {
  report(assembly, SYN_WARNING, word, code, suggestions);
}
