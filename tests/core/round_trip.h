// Shared by the guests' tests and their fuzz targets.
#ifndef TESTS_ROUND_TRIP_H
#define TESTS_ROUND_TRIP_H

#include <string.h>
#include <synthetica.h>

static inline bool same_bytes(const SynBuffer *a, const SynBuffer *b) {
  return a->length == b->length && memcmp(syn_buffer_text(a), syn_buffer_text(b), a->length) == 0;
}

// Whether the image's disassembly assembles to its bytes.
static inline bool round_trips(const SynLanguage *language, const SynImage *image) {
  SynBuffer source = {0};
  language->disassemble(image, &source);
  SynAssembly again = syn_assemble(language, syn_buffer_text(&source), source.length);
  bool same = syn_assembly_ok(&again) && same_bytes(&again.image.bytes, &image->bytes);
  syn_assembly_free(&again);
  syn_buffer_free(&source);
  return same;
}

#endif
