// Four integers at once, in the vector types of GCC and Clang: SIMD wherever the target has it.
// A comparison gives a mask, -1 in the lanes where it holds and 0 elsewhere.
#ifndef SYN_UTIL_SIMD_H
#define SYN_UTIL_SIMD_H

#include <stdint.h>

enum { SYN_LANES = 4, SYN_EVERY_LANE = (1 << SYN_LANES) - 1 };

// They may be read from any array of integers.
typedef int32_t SynLanes __attribute__((vector_size(16), aligned(4), may_alias));
typedef uint32_t SynUnsignedLanes __attribute__((vector_size(16), aligned(4), may_alias));

// One lane of a vector in memory. Indexing the vector itself would load and store all four.
#define SYN_LANE(lanes, lane) (((int32_t *)&(lanes))[lane])
#define SYN_LANE_NUMBERS ((SynLanes){0, 1, 2, 3})

static inline SynUnsignedLanes syn_four_from(const void *integers) {
  return *(const SynUnsignedLanes *)integers;
}

static inline int32_t syn_lane_sum(SynLanes lanes) {
  return lanes[0] + lanes[1] + lanes[2] + lanes[3];
}

// A bit for each lane that is negative.
static inline uint32_t syn_lane_signs(SynLanes lanes) {
#ifdef __wasm_simd128__
  return __builtin_wasm_bitmask_i32x4(lanes);
#else
  return (uint32_t)syn_lane_sum((lanes >> 31) & (SynLanes){1, 2, 4, 8});
#endif
}

static inline SynLanes syn_choose(SynLanes mask, SynLanes yes, SynLanes no) {
  return (mask & yes) | (~mask & no);
}

static inline SynLanes syn_least_lanes(SynLanes a, SynLanes b) {
  return syn_choose(a < b, a, b);
}

#endif
