// The laws of the world: every constant that a user may change, with its range.
#ifndef SYNTHETICA_LAWS_H
#define SYNTHETICA_LAWS_H

#include <stdbool.h>
#include <stdint.h>

// Fields change every SYN_FIELD_PERIOD ticks; motion, heat, wear and radiation every SYN_ROUND.
enum { SYN_FIELD_PERIOD = 4, SYN_ROUND = 16 };

// Saved worlds list the laws in this order: add new ones at the end, with a default at which they
// do nothing. They then change no hash and no saved file until they are turned on.
// The columns: name, default, least, most, whether it is fixed once the world exists, unit.
// clang-format off
#define SYN_LAWS(X) \
  X(width,        40,   4, 1024,    true,  "cells") \
  X(height,       30,   4, 1024,    true,  "cells") \
  X(endowment,    500,  0, 10000,   true,  "E per cell") \
  X(sunlight,     24,   0, 1000,    false, "0.01 E per cell per tick") \
  X(springs,      0,    0, 16,      false, "springs") \
  X(flow,         30,   0, 1000,    false, "E per spring per tick") \
  X(diffusion,    128,  0, 192,     false, "1/1024 to each neighbour per 4 ticks") \
  X(decay,        2,    0, 128,     false, "1/1024 per 4 ticks") \
  X(intake,       4,    0, 255,     false, "E per HULL per tick") \
  X(lifespan,     8192, 0, 1000000, false, "ticks; 0 for no wear") \
  X(yield,        4,    0, 64,      false, "E per E") \
  X(conduction,   128,  0, 192,     false, "1/1024 to each neighbour per 16 ticks") \
  X(cooling,      64,   0, 128,     false, "1/1024 per 16 ticks") \
  X(overheating,  300,  1, 10000,   false, "E of heat per cell") \
  X(drift,        25,   0, 100,     false, "0.01 cell per 16 ticks") \
  X(current,      2,    0, 100,     false, "0.01 cell per 16 ticks") \
  X(push,         50,   0, 100,     false, "% of an overlap per 16 ticks") \
  X(radiation,    0,    0, 1000000, false, "flips per 10⁹ bytes per tick") \
  X(contact,      0,    0, 1,       false, "0 for off, 1 for on") \
  X(swimming,     0,    0, 100,     false, "0.01 cell per 16 ticks")
// clang-format on

#define SYN_LAW_NAME(name, ...) SYN_LAW_##name,
typedef enum { SYN_LAWS(SYN_LAW_NAME) SYN_LAW_COUNT } SynLaw;
#undef SYN_LAW_NAME

// The laws that version 1 of the saved format lists: those up to `radiation`.
#define SYN_VERSION_1_LAWS 18

#define SYN_LAW_MEMBER(name, ...) int32_t name;
typedef union {
  struct {
    SYN_LAWS(SYN_LAW_MEMBER)
  };
  int32_t values[SYN_LAW_COUNT];
} SynLaws;
#undef SYN_LAW_MEMBER

typedef struct {
  const char *name;               // as scenarios and the command line spell it
  int32_t standard, least, most;  // its default and its range
  bool fixed;                     // once the world exists
  const char *unit;               // in English
} SynLawInfo;

extern const SynLawInfo syn_laws[SYN_LAW_COUNT];

SynLaws syn_default_laws(void);
bool syn_law_allows(SynLaw law, int64_t value);

// For the laws after version 1's, which do nothing at their defaults.
static inline bool syn_law_is_on(const SynLaws *laws, SynLaw law) {
  return laws->values[law] != syn_laws[law].standard;
}

#endif
