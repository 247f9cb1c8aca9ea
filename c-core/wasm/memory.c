#include <stdlib.h>

#include "wasm/exports.h"

static SynBuffer reply;

SynBuffer *begin_reply(void) {
  syn_buffer_clear(&reply);
  return &reply;
}

const uint8_t *EXPORT(reply_data)(void) {
  return reply.data;
}

// -1 when memory ran out.
int32_t EXPORT(reply_length)(void) {
  return reply.failed ? -1 : (int32_t)reply.length;
}

void *EXPORT(allocate)(size_t length) {
  return malloc(length + 1);
}

void EXPORT(release)(void *bytes) {
  free(bytes);
}
