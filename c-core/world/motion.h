// Bodies are circles on a torus: they push each other apart, drift, swim and follow the currents.
#ifndef SYN_WORLD_MOTION_H
#define SYN_WORLD_MOTION_H

#include "world/collisions.h"

// Moves every body, once a round.
void syn_move_bodies(SynWorld *world);

// What a round of motion works out before any body moves.
typedef struct {
  SynCollisions collisions;  // where the bodies stood
  uint64_t random;           // the generator, with a draw set aside for each body
  int32_t drift, current;    // those laws, in steps
} SynMotion;

// The two parts of syn_move_bodies. A body leaves the heat that it made in the cell that it leaves.
SynMotion syn_begin_motion(SynWorld *world);
void syn_move_body(SynWorld *world, const SynMotion *motion, size_t position);

// x and y wrap round the torus.
void syn_put_body(const SynWorld *world, SynBody *body, int32_t x, int32_t y);
// Just touching `other`, on a random side.
void syn_put_beside(SynWorld *world, SynBody *body, const SynBody *other);

#endif
