#include "world/bodies.h"

#include <stdlib.h>

#include "world/collisions.h"
#include "world/fast_path.h"
#include "world/units.h"

bool syn_reserve_bodies(SynWorld *world, size_t count) {
  if (count <= world->body_capacity) return true;
  size_t capacity = count + count / 4;
  void *room = realloc(world->collision_room, syn_collision_room(capacity));
  if (!room) return false;
  world->collision_room = room;
  if (world->fast && !world->fast->reserve(world, capacity)) return false;
  SynBody *bodies = realloc(world->bodies, capacity * sizeof *bodies);
  if (!bodies) return false;
  world->bodies = bodies;
  world->body_capacity = capacity;
  return true;
}

SynBody *syn_append_body(SynWorld *world) {
  if (world->body_count >= SYN_MAX_BODIES || world->last_body_id == UINT32_MAX) {
    world->trouble = SYN_WORLD_FULL;
    return NULL;
  }
  if (!syn_reserve_bodies(world, world->body_count + 1)) {
    world->trouble = SYN_WORLD_NO_MEMORY;
    return NULL;
  }
  SynBody *body = &world->bodies[world->body_count++];
  *body = (SynBody){.id = ++world->last_body_id};
  return body;
}

SynBody *syn_find_body(const SynWorld *world, uint32_t id) {
  size_t low = 0, high = world->body_count;
  if (high == 0) return NULL;
  // Where no older body has gone, as in a world without wear, the id gives the position.
  size_t guess = id - world->bodies[0].id;
  if (guess < high && world->bodies[guess].id == id) {
    low = guess;
    high = guess + 1;
  }
  while (low < high) {
    size_t middle = (low + high) / 2;
    SynBody *body = &world->bodies[middle];
    if (body->id == id) return body->unit_count > 0 ? body : NULL;
    if (body->id < id) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return NULL;
}

void syn_close_gaps(SynWorld *world) {
  if (!world->has_gaps) return;
  world->has_gaps = false;
  if (world->fast) world->fast->close_gaps(world);
  size_t kept = 0;
  for (size_t i = 0; i < world->body_count; i++) {
    if (world->bodies[i].unit_count > 0) {
      world->bodies[kept++] = world->bodies[i];
    } else {
      syn_free_units(&world->bodies[i]);
    }
  }
  world->body_count = kept;
}
