// What a random program is given and what is kept of its run. The reference includes this too.
#ifndef TESTS_DIFFERENTIAL_TRAFFIC_H
#define TESTS_DIFFERENTIAL_TRAFFIC_H

#include <stdint.h>

// Each program runs once on each of this many streams of input.
enum { STREAM_COUNT = 4 };

// A checksum of every access in its order, which starts as the stream's number.
typedef uint32_t Traffic;

static inline void traffic_add(Traffic *traffic, uint32_t event) {
  *traffic = (*traffic + event + 1) * 0x9E3779B1u;
  *traffic ^= *traffic >> 15;
}

static inline void traffic_write(Traffic *traffic, uint8_t unit, uint8_t address, uint8_t value) {
  traffic_add(traffic, 1u << 24 | (unit & 15u) << 16 | (uint32_t)address << 8 | value);
}

// Half of the bytes are near 0 or 128, where comparisons and cases turn.
static inline uint8_t traffic_read(Traffic *traffic, uint8_t unit, uint8_t address) {
  static const uint8_t edges[] = {0, 0, 1, 2, 3, 127, 128, 255};
  traffic_add(traffic, (unit & 15u) << 16 | (uint32_t)address << 8);
  return *traffic >> 31 ? edges[*traffic >> 8 & 7] : (uint8_t)(*traffic >> 8);
}

#endif
