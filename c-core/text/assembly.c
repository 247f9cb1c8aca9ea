// What happens before and after any machine's assembler.
#include "synthetica/assembly.h"

#include "text/columns.h"
#include "text/diagnostics.h"
#include "text/echoes.h"
#include "text/sort.h"

static uint64_t diagnostic_order(const void *item) {
  return ((const SynDiagnostic *)item)->range.from;
}

static uint64_t token_order(const void *item) {
  return ((const SynToken *)item)->range.from;
}

static uint64_t use_order(const void *item) {
  const SynUse *use = item;
  return (uint64_t)use->definition << 32 | use->range.from;
}

static uint64_t span_order(const void *item) {
  return ((const SynSpan *)item)->address;
}

static void drop_repeated_tokens(SynBuffer *buffer) {
  SynToken *tokens = SYN_ITEMS(buffer, SynToken);
  size_t kept = 0;
  for (size_t i = 0; i < SYN_COUNT(buffer, SynToken); i++) {
    if (kept == 0 || tokens[i].range.from >= tokens[kept - 1].range.to) tokens[kept++] = tokens[i];
  }
  buffer->length = kept * sizeof *tokens;
}

static void finish(SynAssembly *assembly) {
  syn_sort(&assembly->diagnostics, sizeof(SynDiagnostic), diagnostic_order);
  syn_sort(&assembly->tokens, sizeof(SynToken), token_order);
  syn_sort(&assembly->uses, sizeof(SynUse), use_order);
  syn_sort(&assembly->spans, sizeof(SynSpan), span_order);
  drop_repeated_tokens(&assembly->tokens);
  assembly->out_of_memory |= assembly->image.bytes.failed || assembly->diagnostics.failed ||
                             assembly->tokens.failed || assembly->definitions.failed ||
                             assembly->uses.failed || assembly->spans.failed ||
                             assembly->long_fix.failed;
}

static uint64_t trouble_of(const SynAssembly *assembly) {
  return (uint64_t)assembly->counts[SYN_ERROR] << 32 | assembly->counts[SYN_WARNING];
}

// An invisible character between two letters may be the only gap between two words, or may have
// strayed into one. Only the language can tell, so the reading with less trouble wins.
static SynAssembly read_source(const SynLanguage *language, const char *source, size_t length) {
  SynAssembly split = {.source = source, .source_length = length};
  language->assemble(&split);
  if (!split.split_a_word || trouble_of(&split) == 0) return split;
  SynAssembly joined = {.source = source, .source_length = length, .joins_words = true};
  language->assemble(&joined);
  bool is_better = trouble_of(&joined) < trouble_of(&split);
  syn_assembly_free(is_better ? &split : &joined);
  return is_better ? joined : split;
}

// Reports a column that was pasted with the program, if the program reads better without it.
static bool report_column(const SynLanguage *language, SynAssembly *assembly, SynColumnKind kind) {
  SynColumn column = syn_find_column(assembly, kind);
  uint32_t errors = assembly->counts[SYN_ERROR], errors_without = UINT32_MAX;
  assembly->out_of_memory |= column.rest.failed;
  if (column.code && (column.is_certain || errors > 0)) {
    SynAssembly without = read_source(language, syn_buffer_text(&column.rest), column.rest.length);
    errors_without = without.counts[SYN_ERROR];
    syn_assembly_free(&without);
  }
  bool causes_errors = errors_without < errors;
  bool is_reported = causes_errors || (column.is_certain && errors_without == errors);
  if (is_reported) {
    // Whatever else was said is about a program that nobody meant.
    if (causes_errors || errors == 0) syn_forget_diagnostics(assembly);
    (causes_errors ? syn_error : syn_warning)(assembly, column.first, column.code, NULL);
    size_t after = assembly->source_length - column.all.to;
    syn_long_fix(assembly, column.all, syn_buffer_text(&column.rest) + column.all.from,
                 column.rest.length - column.all.from - after);
  }
  syn_buffer_free(&column.rest);
  return is_reported;
}

SynAssembly syn_assemble(const SynLanguage *language, const char *source, size_t length) {
  // Source that is refused is assembled as if empty, for the default settings and capacity.
  bool refused = length > SYN_MAX_SOURCE;
  SynAssembly assembly = read_source(language, source, refused ? 0 : length);
  if (refused) {
    syn_forget_diagnostics(&assembly);
    syn_error(&assembly, (SynRange){0, 0}, "source-too-large", "%d", SYN_MAX_SOURCE);
  }
  SynColumnKind kind = 0;
  while (kind < SYN_COLUMN_KINDS && !report_column(language, &assembly, kind)) kind++;
  finish(&assembly);
  syn_drop_echoes(&assembly);
  return assembly;
}

SynAssembly syn_adopt(const SynLanguage *language, SynImage image) {
  SynAssembly assembly = {.source = "", .image = image};
  if (!image.bytes.failed) language->adopt(&assembly);
  finish(&assembly);
  return assembly;
}

bool syn_assembly_ok(const SynAssembly *assembly) {
  return assembly->counts[SYN_ERROR] == 0 && !assembly->out_of_memory;
}

void syn_assembly_free(SynAssembly *assembly) {
  syn_image_free(&assembly->image);
  syn_buffer_free(&assembly->diagnostics);
  syn_buffer_free(&assembly->tokens);
  syn_buffer_free(&assembly->definitions);
  syn_buffer_free(&assembly->uses);
  syn_buffer_free(&assembly->spans);
  syn_buffer_free(&assembly->long_fix);
}
