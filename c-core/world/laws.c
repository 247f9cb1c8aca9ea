#include "synthetica/laws.h"

#define ROW(name, ...) {#name, __VA_ARGS__},

const SynLawInfo syn_laws[SYN_LAW_COUNT] = {SYN_LAWS(ROW)};

SynLaws syn_default_laws(void) {
  SynLaws laws;
  for (int law = 0; law < SYN_LAW_COUNT; law++) laws.values[law] = syn_laws[law].standard;
  return laws;
}

bool syn_law_allows(SynLaw law, int64_t value) {
  return (unsigned)law < SYN_LAW_COUNT && value >= syn_laws[law].least &&
         value <= syn_laws[law].most;
}
