// Growable bytes. Start from {0}. When memory runs out, `failed` is set and later appends do
// nothing, so a writer checks once, at its end. The contents are always followed by a zero byte.
#ifndef SYNTHETICA_BUFFER_H
#define SYNTHETICA_BUFFER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
  uint8_t *data;    // NULL until first used
  size_t length;    // bytes in use
  size_t capacity;  // bytes allocated
  bool failed;      // memory ran out
} SynBuffer;

// Adds `length` zero bytes and returns them, or NULL. With it a buffer serves as an array of any
// type: see SYN_PUSH, SYN_ITEMS and SYN_COUNT.
void *syn_buffer_extend(SynBuffer *buffer, size_t length);
void syn_buffer_append(SynBuffer *buffer, const void *bytes, size_t length);
void syn_buffer_printf(SynBuffer *buffer, const char *format, ...);
const char *syn_buffer_text(const SynBuffer *buffer);
// Empties the buffer and forgets a failure, keeping its memory.
void syn_buffer_clear(SynBuffer *buffer);
void syn_buffer_free(SynBuffer *buffer);

#define SYN_PUSH(buffer, item) syn_buffer_append((buffer), &(item), sizeof(item))
#define SYN_ITEMS(buffer, Type) ((Type *)(void *)(buffer)->data)
#define SYN_COUNT(buffer, Type) ((buffer)->length / sizeof(Type))

#endif
