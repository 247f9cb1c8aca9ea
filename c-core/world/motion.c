#include "world/motion.h"

#include "util/random.h"
#include "world/swimming.h"

void syn_put_body(const SynWorld *world, SynBody *body, int32_t x, int32_t y) {
  body->x = syn_ring(x, world->laws.width * SYN_CELL);
  body->y = syn_ring(y, world->laws.height * SYN_CELL);
  body->cell = (uint32_t)(body->y / SYN_CELL * world->laws.width + body->x / SYN_CELL);
}

void syn_put_beside(SynWorld *world, SynBody *body, const SynBody *other) {
  static const int32_t sines[16] = {0, 98,  181,  237,  256,  237,  181,  98,
                                    0, -98, -181, -237, -256, -237, -181, -98};
  uint32_t angle = syn_random_below(&world->random, 16);
  int32_t distance = body->radius + other->radius;
  syn_put_body(world, body, other->x + distance * sines[(angle + 4) % 16] / 256,
               other->y + distance * sines[angle] / 256);
}

// A triangle wave from -speed to speed, once round the torus.
static int32_t current_at(int32_t position, int32_t length, int32_t speed) {
  int32_t phase = position / (length / 1024);
  return ((phase < 512 ? phase : 1024 - phase) - 256) * speed / 256;
}

SynMotion syn_begin_motion(SynWorld *world) {
  SynMotion motion = {syn_collide(world), world->random, world->laws.drift * SYN_CELL / 100,
                      world->laws.current * SYN_CELL / 100};
  syn_random_skip(&world->random, world->body_count);
  return motion;
}

static void leave_heat(SynWorld *world, SynBody *body) {
  uint64_t heat = (uint64_t)world->heat[body->cell] + body->heat;
  world->heat[body->cell] = heat < SYN_CELL_LIMIT ? (uint32_t)heat : SYN_CELL_LIMIT;
  body->heat = 0;
}

void syn_move_body(SynWorld *world, const SynMotion *motion, size_t position) {
  const SynLaws *laws = &world->laws;
  SynBody *body = &world->bodies[position];
  uint32_t place = motion->collisions.places[position];
  const SynContacts *contacts = &motion->collisions.contacts[place];
  body->touching = syn_saturate(contacts->touching);
  body->neighbour = contacts->nearest;
  leave_heat(world, body);

  // The dice are dealt by place, but going by body is kinder to the cache.
  uint64_t dice = syn_random_ahead(motion->random, place);
  int32_t dx = (int16_t)dice * motion->drift / 32768;
  int32_t dy = (int16_t)(dice >> 16) * motion->drift / 32768;
  dx += current_at(body->y, laws->height * SYN_CELL, motion->current);
  dy += current_at(body->x, laws->width * SYN_CELL, motion->current);
  dx += (int32_t)((int64_t)contacts->push_x * laws->push / 100);
  dy += (int32_t)((int64_t)contacts->push_y * laws->push / 100);
  if (body->stroke) {
    SynStep step = syn_take_stroke(world, body);
    dx += step.x;
    dy += step.y;
  }
  syn_put_body(world, body, body->x + dx, body->y + dy);
}

void syn_move_bodies(SynWorld *world) {
  const SynMotion motion = syn_begin_motion(world);
  for (size_t i = 0; i < world->body_count; i++) syn_move_body(world, &motion, i);
}
