// The first phase of a tick, on accounts: four at a time take in and pay towards their strokes and
// jobs. A body with anything else to do is settled, and acts the plain way.
#ifndef SYN_WORLD_FAST_FEEDING_H
#define SYN_WORLD_FAST_FEEDING_H

#include "world/state.h"

void syn_feed_accounts(SynWorld *world);

#endif
