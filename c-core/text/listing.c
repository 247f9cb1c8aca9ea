#include "text/listing.h"

#include <string.h>

#include "synthetica/json.h"
#include "text/sort.h"

static uint64_t label_order(const void *item) {
  return ((const SynLabel *)item)->address;
}

static void add_label(SynBuffer *labels, uint32_t address, const char *name, size_t length) {
  SynLabel label = {.address = address};
  if (length >= sizeof label.name) return;
  memcpy(label.name, name, length);
  SYN_PUSH(labels, label);
}

void syn_labels_read(SynBuffer *labels, const char *text, size_t length) {
  for (size_t at = 0; at < length; at++) {
    uint32_t address = 0;
    while (at < length && text[at] >= '0' && text[at] <= '9') {
      address = address * 10 + (uint32_t)(text[at++] - '0');
    }
    size_t space = at;
    while (at < length && text[at] != '\n') at++;
    if (at > space + 1 && text[space] == ' ') {
      add_label(labels, address, text + space + 1, at - space - 1);
    }
  }
  syn_sort(labels, sizeof(SynLabel), label_order);
}

// The first label at or after an address, or NULL.
static const SynLabel *label_from(const SynListing *listing, uint32_t address) {
  if (!listing->labels) return NULL;
  const SynLabel *labels = SYN_ITEMS(listing->labels, SynLabel);
  size_t count = SYN_COUNT(listing->labels, SynLabel);
  size_t low = 0;
  for (size_t high = count; low < high;) {
    size_t middle = low + (high - low) / 2;
    if (labels[middle].address < address) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low < count ? &labels[low] : NULL;
}

const char *syn_label_at(const SynListing *listing, uint32_t address) {
  const SynLabel *label = label_from(listing, address);
  return label && label->address == address ? label->name : NULL;
}

typedef struct {
  const SynLanguage *language;  // reads the rows
  const SynListing *listing;    // the memory that they come from
  SynBuffer text;               // of the row last read
  SynBuffer *json;              // where the rows are written
} Lister;

static SynRow read_row(Lister *lister, uint32_t address, uint32_t data_length) {
  syn_buffer_clear(&lister->text);
  SynRow row = lister->language->read_row(lister->listing, address, data_length, &lister->text);
  if (lister->text.failed) lister->json->failed = true;
  return row;
}

static void write_row(const Lister *lister, uint32_t address, const SynRow *row) {
  SynBuffer *json = lister->json;
  const SynListing *listing = lister->listing;
  uint32_t cell_bytes = lister->language->cell_bytes;
  syn_json_object(json, NULL);
  syn_json_int(json, "address", address);
  syn_json_int(json, "length", row->length);
  syn_json_array(json, "bytes");
  for (uint32_t i = address * cell_bytes; i < (address + row->length) * cell_bytes; i++) {
    syn_json_int(json, NULL, listing->memory[i % (listing->size * cell_bytes)]);
  }
  syn_json_end_array(json);
  syn_json_text(json, "text", syn_buffer_text(&lister->text));
  const char *label = syn_label_at(listing, address);
  if (label) syn_json_text(json, "label", label);
  if (row->cost > 0) syn_json_int(json, "cost", row->cost);
  if (row->target_kind) {
    syn_json_object(json, "target");
    syn_json_int(json, "address", row->target);
    syn_json_text(json, "kind", row->target_kind);
    syn_json_end_object(json);
  }
  syn_json_end_object(json);
}

void syn_list(const SynLanguage *language, const SynListing *listing, uint32_t from, uint32_t to,
              uint32_t pc, SynBuffer *json, const char *key) {
  Lister lister = {language, listing, .json = json};
  bool running = false;  // on the straight run from the PC
  syn_json_array(json, key);
  for (uint32_t address = from; address < to && address < listing->size;) {
    running |= address == pc;
    const SynLabel *label = running ? NULL : label_from(listing, address + 1);
    uint32_t next_start = label && label->address < listing->size ? label->address : UINT32_MAX;
    if (pc > address && pc < next_start) next_start = pc;
    SynRow row = read_row(&lister, address, 0);
    if (address + row.length > next_start) row = read_row(&lister, address, next_start - address);
    write_row(&lister, address, &row);
    running &= !row.ends_flow;
    address += row.length;
  }
  syn_json_end_array(json);
  syn_buffer_free(&lister.text);
}

static SynBuffer labels_of(const SynAssembly *assembly) {
  SynBuffer labels = {0};
  const SynDefinition *definitions = SYN_ITEMS(&assembly->definitions, SynDefinition);
  for (size_t i = 0; i < SYN_COUNT(&assembly->definitions, SynDefinition); i++) {
    SynRange name = definitions[i].range;
    if (!definitions[i].is_label || definitions[i].value >= assembly->capacity) continue;
    add_label(&labels, (uint32_t)definitions[i].value, assembly->source + name.from,
              name.to - name.from);
  }
  syn_sort(&labels, sizeof(SynLabel), label_order);
  return labels;
}

static void list_span(Lister *lister, const SynSpan *span) {
  uint32_t end = span->address + span->length;
  for (uint32_t address = span->address; address < end && address < lister->listing->size;) {
    SynRow row = read_row(lister, address, span->is_data ? end - address : 0);
    if (row.length > end - address) row.length = end - address;
    write_row(lister, address, &row);
    address += row.length;
  }
}

void syn_list_assembly(const SynLanguage *language, const SynAssembly *assembly, SynBuffer *json,
                       const char *key) {
  SynBuffer labels = labels_of(assembly);
  SynBuffer memory = {0};
  size_t memory_bytes = (size_t)assembly->capacity * language->cell_bytes;
  const SynBuffer *bytes = &assembly->image.bytes;
  syn_buffer_append(&memory, bytes->data, bytes->length);
  if (memory.length < memory_bytes) syn_buffer_extend(&memory, memory_bytes - memory.length);
  if (labels.failed || memory.failed) json->failed = true;

  SynListing listing = {&assembly->image, memory.data, assembly->capacity, &labels};
  Lister lister = {language, &listing, .json = json};
  syn_json_array(json, key);
  for (size_t i = 0; i < SYN_COUNT(&assembly->spans, SynSpan) && !json->failed; i++) {
    list_span(&lister, &SYN_ITEMS(&assembly->spans, SynSpan)[i]);
  }
  syn_json_end_array(json);
  syn_buffer_free(&lister.text);
  syn_buffer_free(&memory);
  syn_buffer_free(&labels);
}
