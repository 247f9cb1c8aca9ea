// Seeds: .c
#include <stdlib.h>
#include <string.h>
#include <synthetica.h>

static bool lies_in(SynRange range, size_t size) {
  return range.from <= range.to && range.to <= size;
}

static void check_ranges(const SynAssembly *result, size_t size) {
  for (size_t i = 0; i < SYN_COUNT(&result->diagnostics, SynDiagnostic); i++) {
    const SynDiagnostic *found = &SYN_ITEMS(&result->diagnostics, SynDiagnostic)[i];
    if (!lies_in(found->range, size) || !lies_in(found->fix_range, size)) abort();
    // Only the user's own assembly can give the assembler cause to complain.
    if (strcmp(found->code, "in-asm") == 0 && !strstr(result->source, "asm")) abort();
  }
  for (size_t i = 0; i < SYN_COUNT(&result->spans, SynSpan); i++) {
    if (!lies_in(SYN_ITEMS(&result->spans, SynSpan)[i].range, size)) abort();
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  SynBuffer text = {0}, json = {0};
  syn_buffer_append(&text, data, size);
  SynCompilation compiled =
      syn_compile((const char *)data, size, size % 2 ? SYN_CC_OPTIMISE : SYN_CC_PLAIN);
  syn_compilation_json(&compiled, &json);
  SynBlueprint blueprint;
  bool is_ok = syn_assembly_ok(&compiled.result);
  if (json.failed || (is_ok && !syn_image_to_blueprint(&compiled.result.image, &blueprint)))
    abort();
  // The same source, but as a string with no zero byte inside.
  for (size_t i = 0; i < size; i++) text.data[i] += !text.data[i];
  compiled.result.source = syn_buffer_text(&text);
  check_ranges(&compiled.result, size);
  syn_compilation_free(&compiled);
  syn_buffer_free(&text);
  syn_buffer_free(&json);
  return 0;
}
