#include "guests/disassembly.h"

#include <stdio.h>
#include <stdlib.h>

enum { STARTS_ROW = 1, IS_TARGET = 2 };

static SynBuffer invent_labels(const SynLanguage *language, const SynListing *listing) {
  uint8_t *marks = calloc(listing->size, 1);
  SynBuffer labels = {.failed = !marks}, scratch = {0};
  if (!marks) return labels;
  for (uint32_t address = 0; address < listing->size;) {
    syn_buffer_clear(&scratch);
    SynRow row = language->read_row(listing, address, 0, &scratch);
    marks[address] |= STARTS_ROW;
    if (row.target_kind && row.target < listing->size) marks[row.target] |= IS_TARGET;
    address += row.length;
  }
  for (uint32_t address = 0; address < listing->size; address++) {
    if (marks[address] != (STARTS_ROW | IS_TARGET)) continue;
    SynLabel label = {.address = address};
    snprintf(label.name, sizeof label.name, "L%04X", (unsigned)address);
    SYN_PUSH(&labels, label);
  }
  syn_buffer_free(&scratch);
  free(marks);
  return labels;
}

void syn_disassemble_rows(const SynLanguage *language, const SynImage *image, SynBuffer *text) {
  uint32_t cells = (uint32_t)(image->bytes.length / language->cell_bytes);
  if (cells == 0) return;
  SynListing listing = {image, image->bytes.data, cells, NULL};
  SynBuffer labels = invent_labels(language, &listing);
  listing.labels = &labels;
  for (uint32_t address = 0; address < cells;) {
    const char *label = syn_label_at(&listing, address);
    syn_buffer_printf(text, label ? "%s:  " : "        ", label);
    address += language->read_row(&listing, address, 0, text).length;
    syn_buffer_append(text, "\n", 1);
  }
  text->failed |= labels.failed;
  syn_buffer_free(&labels);
}
