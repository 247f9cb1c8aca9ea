// Forecasts: a COMPUTER's next instructions are tried and undone, to learn what they cost. They may
// then be paid for tick by tick and run later, as long as nothing could tell the difference.
#ifndef SYN_WORLD_FAST_FORECAST_H
#define SYN_WORLD_FAST_FORECAST_H

#include "world/state.h"

enum {
  SYN_COST_BITS = 4,  // for each noted cost
  SYN_COST_MASK = (1 << SYN_COST_BITS) - 1,
  SYN_COST_STEP = 10,  // costs are noted as multiples of this
  SYN_COSTS_NOTED = 64 / SYN_COST_BITS,
  // The length of a forecast after whose noted costs the COMPUTER is as it was.
  SYN_LOOP_LENGTH = 1 << 12,
};

typedef struct {
  uint64_t costs;  // in steps, from the lowest bits up and round again
  int32_t length;  // how many can run late; the one after them must run in its own tick
} SynForecast;

// False if the body's COMPUTERs cannot be forecast, or not with profit; one that it lacks is left
// alone.
bool syn_forecast(SynWorld *world, SynBody *body, SynForecast *elder, SynForecast *younger);

#endif
