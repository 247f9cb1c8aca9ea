// What time does to a body, once a round: random hits on its units, and flipped bits.
#ifndef SYN_WORLD_WEAR_H
#define SYN_WORLD_WEAR_H

#include "world/state.h"

void syn_wear_and_radiate(SynWorld *world);

#endif
