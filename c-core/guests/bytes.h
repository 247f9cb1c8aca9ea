// Little-endian numbers of 0 to 8 bytes, the same on any host.
#ifndef SYN_GUESTS_BYTES_H
#define SYN_GUESTS_BYTES_H

#include "synthetica/buffer.h"

static inline uint64_t syn_load_bytes(const uint8_t *bytes, uint32_t size) {
  uint64_t value = 0;
  for (uint32_t i = 0; i < size; i++) value |= (uint64_t)bytes[i] << (8 * i);
  return value;
}

static inline void syn_store_bytes(uint8_t *bytes, uint32_t size, uint64_t value) {
  for (uint32_t i = 0; i < size; i++) bytes[i] = (uint8_t)(value >> (8 * i));
}

static inline void syn_append_bytes(SynBuffer *buffer, uint32_t size, uint64_t value) {
  uint8_t bytes[8];
  syn_store_bytes(bytes, size, value);
  syn_buffer_append(buffer, bytes, size);
}

#endif
