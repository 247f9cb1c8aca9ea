// What happens before and after any machine's assembler.
#include "synthetica/assembly.h"

#include "text/diagnostics.h"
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
                             assembly->uses.failed || assembly->spans.failed;
}

SynAssembly syn_assemble(const SynLanguage *language, const char *source, size_t length) {
  // Source that is refused is assembled as if empty, for the default settings and capacity.
  bool refused = length > SYN_MAX_SOURCE;
  SynAssembly assembly = {.source = source, .source_length = refused ? 0 : length};
  language->assemble(&assembly);
  if (refused) {
    assembly.diagnostics.length = 0;
    syn_error(&assembly, (SynRange){0, 0}, "source-too-large", "%d", SYN_MAX_SOURCE);
  }
  finish(&assembly);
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
}
