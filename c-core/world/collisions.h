// Which bodies overlap, and how hard they push each other.
#ifndef SYN_WORLD_COLLISIONS_H
#define SYN_WORLD_COLLISIONS_H

#include "world/state.h"

// What one body's neighbours do to it.
typedef struct {
  int32_t push_x, push_y;  // summed over them, before the law `push` is applied
  int32_t nearest_gap;     // the square of the distance between the centres
  uint32_t nearest;        // an id, or 0
  uint32_t touching;       // how many there are
} SynContacts;

typedef struct {
  const uint32_t *places;       // by position: the body's rank in a sweep across the world
  const SynContacts *contacts;  // by place
} SynCollisions;

// The bytes that syn_collide needs to work in.
size_t syn_collision_room(size_t bodies);
// The result lasts until the list of bodies changes.
SynCollisions syn_collide(const SynWorld *world);

#endif
