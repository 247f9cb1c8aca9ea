// The one seeded generator: SplitMix64 (Steele, Lea and Flood). Any value is a good seed.
#ifndef SYN_UTIL_RANDOM_H
#define SYN_UTIL_RANDOM_H

#include <stdint.h>

static inline uint64_t syn_mix(uint64_t value) {
  value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9u;
  value = (value ^ (value >> 27)) * 0x94D049BB133111EBu;
  return value ^ (value >> 31);
}

static inline uint64_t syn_random(uint64_t *state) {
  return syn_mix(*state += 0x9E3779B97F4A7C15u);
}

// From 0 to bound - 1.
static inline uint32_t syn_random_below(uint64_t *state, uint32_t bound) {
  return (uint32_t)(((syn_random(state) >> 32) * bound) >> 32);
}

#endif
