#include "save/codec.h"

#include <string.h>

uint64_t syn_checksum(uint64_t checksum, const uint8_t *bytes, size_t length) {
  for (size_t i = 0; i < length; i++) checksum = (checksum ^ bytes[i]) * UINT64_C(0x100000001B3);
  return checksum;
}

static bool fail_unless(SynCodec *codec, bool condition, SynLoadResult failure) {
  if (codec->reading && !condition && codec->result == SYN_LOAD_OK) codec->result = failure;
  return condition && codec->result == SYN_LOAD_OK;
}

bool syn_require(SynCodec *codec, bool condition) {
  return fail_unless(codec, condition, SYN_LOAD_DAMAGED);
}

bool syn_require_known(SynCodec *codec, bool known) {
  return fail_unless(codec, known, SYN_LOAD_NEWER);
}

bool syn_require_memory(SynCodec *codec, bool allocated) {
  return fail_unless(codec, allocated, SYN_LOAD_NO_MEMORY);
}

void syn_transfer_bytes(SynCodec *codec, uint8_t *bytes, size_t length) {
  if (!codec->reading) {
    codec->checksum = syn_checksum(codec->checksum, bytes, length);
    if (codec->out) syn_buffer_append(codec->out, bytes, length);
  } else if (syn_require(codec, length <= (size_t)(codec->end - codec->at))) {
    memcpy(bytes, codec->at, length);
    codec->at += length;
  }
}

static uint64_t read_number(SynCodec *codec, uint64_t most) {
  uint64_t value = 0;
  for (int shift = 0; syn_require(codec, shift < 64 && codec->at < codec->end); shift += 7) {
    uint8_t byte = *codec->at++;
    value |= (uint64_t)(byte & 0x7F) << shift;
    if (byte < 0x80) return syn_require(codec, value <= most) ? value : 0;
  }
  return 0;
}

uint64_t syn_transfer_number(SynCodec *codec, uint64_t value, uint64_t most) {
  if (codec->reading) return read_number(codec, most);
  uint8_t bytes[10];
  size_t length = 0;
  uint64_t rest = value;
  for (; rest >= 0x80; rest >>= 7) bytes[length++] = (uint8_t)(rest | 0x80);
  bytes[length++] = (uint8_t)rest;
  syn_transfer_bytes(codec, bytes, length);
  return value;
}
