#include "synthetica/json.h"

#include <string.h>

static void put(SynBuffer *json, const char *text) {
  syn_buffer_append(json, text, strlen(text));
}

static void put_string(SynBuffer *json, const char *text, size_t length) {
  put(json, "\"");
  size_t plain_from = 0;
  for (size_t i = 0; i < length; i++) {
    unsigned char byte = (unsigned char)text[i];
    if (byte >= ' ' && byte != '"' && byte != '\\') continue;
    syn_buffer_append(json, text + plain_from, i - plain_from);
    syn_buffer_printf(json, "\\u%04x", byte);
    plain_from = i + 1;
  }
  syn_buffer_append(json, text + plain_from, length - plain_from);
  put(json, "\"");
}

static void begin_value(SynBuffer *json, const char *key) {
  uint8_t last = json->length > 0 ? json->data[json->length - 1] : '[';
  if (last != '[' && last != '{') put(json, ",");
  if (!key) return;
  put_string(json, key, strlen(key));
  put(json, ":");
}

void syn_json_object(SynBuffer *json, const char *key) {
  begin_value(json, key);
  put(json, "{");
}

void syn_json_end_object(SynBuffer *json) {
  put(json, "}");
}

void syn_json_array(SynBuffer *json, const char *key) {
  begin_value(json, key);
  put(json, "[");
}

void syn_json_end_array(SynBuffer *json) {
  put(json, "]");
}

// Not printf: numbers are most of every snapshot, and this is several times quicker.
void syn_json_int(SynBuffer *json, const char *key, int64_t value) {
  char digits[20];
  size_t first = sizeof digits;
  uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
  do {
    digits[--first] = (char)('0' + rest % 10);
    rest /= 10;
  } while (rest > 0);
  if (value < 0) digits[--first] = '-';
  begin_value(json, key);
  syn_buffer_append(json, digits + first, sizeof digits - first);
}

void syn_json_bool(SynBuffer *json, const char *key, bool value) {
  begin_value(json, key);
  put(json, value ? "true" : "false");
}

void syn_json_null(SynBuffer *json, const char *key) {
  begin_value(json, key);
  put(json, "null");
}

void syn_json_text(SynBuffer *json, const char *key, const char *text) {
  syn_json_slice(json, key, text, strlen(text));
}

void syn_json_slice(SynBuffer *json, const char *key, const char *text, size_t length) {
  begin_value(json, key);
  put_string(json, text, length);
}

void syn_json_bytes(SynBuffer *json, const char *key, const uint8_t *bytes, size_t length) {
  syn_json_array(json, key);
  for (size_t i = 0; i < length; i++) syn_json_int(json, NULL, bytes[i]);
  syn_json_end_array(json);
}
