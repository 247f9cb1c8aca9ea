// A set of small numbers. Start from {0}.
#ifndef SYN_CC_SET_H
#define SYN_CC_SET_H

#include <stdbool.h>
#include <stdint.h>

enum { CC_SET_SIZE = 512, CC_SET_WORDS = CC_SET_SIZE / 64 };

typedef struct {
  uint64_t words[CC_SET_WORDS];  // a bit for each number
} CcSet;

static inline bool cc_has(const CcSet *set, int number) {
  return set->words[number >> 6] >> (number & 63) & 1;
}

static inline void cc_add(CcSet *set, int number) {
  set->words[number >> 6] |= (uint64_t)1 << (number & 63);
}

static inline void cc_remove(CcSet *set, int number) {
  set->words[number >> 6] &= ~((uint64_t)1 << (number & 63));
}

// Says whether the set grew.
static inline bool cc_add_all(CcSet *set, const CcSet *other) {
  uint64_t added = 0;
  for (int i = 0; i < CC_SET_WORDS; i++) {
    added |= other->words[i] & ~set->words[i];
    set->words[i] |= other->words[i];
  }
  return added != 0;
}

static inline void cc_remove_all(CcSet *set, const CcSet *other) {
  for (int i = 0; i < CC_SET_WORDS; i++) set->words[i] &= ~other->words[i];
}

static inline void cc_keep_only(CcSet *set, const CcSet *other) {
  for (int i = 0; i < CC_SET_WORDS; i++) set->words[i] &= other->words[i];
}

static inline bool cc_overlap(const CcSet *set, const CcSet *other) {
  uint64_t both = 0;
  for (int i = 0; i < CC_SET_WORDS; i++) both |= set->words[i] & other->words[i];
  return both != 0;
}

// The least number from `from` on that is in both sets, or -1.
static inline int cc_next_in_both(const CcSet *set, const CcSet *other, int from) {
  for (int i = from >> 6; i < CC_SET_WORDS; i++) {
    uint64_t word = set->words[i] & other->words[i];
    if (i == from >> 6) word &= ~(uint64_t)0 << (from & 63);
    if (!word) continue;
    int number = i * 64;
    for (; !(word & 0xFF); word >>= 8) number += 8;
    for (; !(word & 1); word >>= 1) number++;
    return number;
  }
  return -1;
}

#define CC_FOR_EACH_IN_BOTH(number, set, other)                     \
  for (int(number) = cc_next_in_both(set, other, 0); (number) >= 0; \
       (number) = cc_next_in_both(set, other, (number) + 1))
#define CC_FOR_EACH(number, set) CC_FOR_EACH_IN_BOTH(number, set, set)

#endif
