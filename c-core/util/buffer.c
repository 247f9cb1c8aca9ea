#include "synthetica/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool make_room(SynBuffer *buffer, size_t length) {
  if (length >= SIZE_MAX / 2 - buffer->length) return false;
  size_t needed = buffer->length + length + 1;
  if (needed <= buffer->capacity) return true;
  size_t capacity = buffer->capacity + buffer->capacity / 2 + 64;
  if (capacity < needed) capacity = needed;
  uint8_t *data = realloc(buffer->data, capacity);
  if (!data) return false;
  buffer->data = data;
  buffer->capacity = capacity;
  return true;
}

void *syn_buffer_extend(SynBuffer *buffer, size_t length) {
  if (buffer->failed || !make_room(buffer, length)) {
    buffer->failed = true;
    return NULL;
  }
  uint8_t *added = buffer->data + buffer->length;
  memset(added, 0, length + 1);
  buffer->length += length;
  return added;
}

void syn_buffer_append(SynBuffer *buffer, const void *bytes, size_t length) {
  void *added = syn_buffer_extend(buffer, length);
  if (added && length > 0) memcpy(added, bytes, length);
}

void syn_buffer_printf(SynBuffer *buffer, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int length = vsnprintf(NULL, 0, format, arguments);
  va_end(arguments);
  char *added = length < 0 ? NULL : syn_buffer_extend(buffer, (size_t)length);
  if (!added) return;
  va_start(arguments, format);
  vsnprintf(added, (size_t)length + 1, format, arguments);
  va_end(arguments);
}

const char *syn_buffer_text(const SynBuffer *buffer) {
  return buffer->data ? (const char *)buffer->data : "";
}

void syn_buffer_clear(SynBuffer *buffer) {
  buffer->length = 0;
  buffer->failed = false;
  if (buffer->data) buffer->data[0] = 0;
}

void syn_buffer_free(SynBuffer *buffer) {
  free(buffer->data);
  *buffer = (SynBuffer){0};
}
