// The one seeded generator: SplitMix64 (Steele, Lea and Flood). Any value is a good seed.
#ifndef SYN_UTIL_RANDOM_H
#define SYN_UTIL_RANDOM_H

#include <stdint.h>

static inline uint64_t syn_mix(uint64_t value) {
  value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9u;
  value = (value ^ (value >> 27)) * 0x94D049BB133111EBu;
  return value ^ (value >> 31);
}

static inline void syn_random_skip(uint64_t *state, uint64_t count) {
  *state += count * 0x9E3779B97F4A7C15u;
}

static inline uint64_t syn_random(uint64_t *state) {
  syn_random_skip(state, 1);
  return syn_mix(*state);
}

// What would be drawn after `count` others.
static inline uint64_t syn_random_ahead(uint64_t state, uint64_t count) {
  syn_random_skip(&state, count);
  return syn_random(&state);
}

// From 0 to bound - 1.
static inline uint32_t syn_random_below(uint64_t *state, uint32_t bound) {
  return (uint32_t)(((syn_random(state) >> 32) * bound) >> 32);
}

#endif
