// Bodies are circles on a torus: they push each other apart, drift and follow the currents.
#include "util/random.h"
#include "world/state.h"

uint32_t syn_square_root(uint32_t value) {
  uint32_t root = 0;
  for (uint32_t bit = 1u << 15; bit > 0; bit >>= 1) {
    if ((root | bit) * (root | bit) <= value) root |= bit;
  }
  return root;
}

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

void syn_move_bodies(SynWorld *world) {
  const SynLaws laws = world->laws;
  const SynCollisions collisions = syn_collide(world);
  const int32_t drift = laws.drift * SYN_CELL / 100, speed = laws.current * SYN_CELL / 100;
  for (size_t i = 0; i < world->body_count; i++) {
    SynBody *body = &world->bodies[i];
    const SynContacts *contacts = &collisions.contacts[collisions.places[i]];
    body->touching = syn_saturate(contacts->touching);
    body->neighbour = contacts->nearest;

    SynAccounts *accounts = syn_accounts(world, i);
    size_t lane = i % SYN_LANES;
    uint32_t made = body->heat + (uint32_t)SYN_LANE(accounts->heat, lane);
    uint64_t heat = (uint64_t)world->heat[body->cell] + made;
    world->heat[body->cell] = heat < SYN_CELL_LIMIT ? (uint32_t)heat : SYN_CELL_LIMIT;
    body->heat = 0;
    SYN_LANE(accounts->heat, lane) = 0;

    // The dice are dealt by place, but going by body is kinder to the cache.
    uint64_t dice = syn_random_ahead(world->random, collisions.places[i]);
    int32_t dx = (int16_t)dice * drift / 32768 + current_at(body->y, laws.height * SYN_CELL, speed);
    int32_t dy =
        (int16_t)(dice >> 16) * drift / 32768 + current_at(body->x, laws.width * SYN_CELL, speed);
    syn_put_body(world, body, body->x + dx + (int32_t)((int64_t)contacts->push_x * laws.push / 100),
                 body->y + dy + (int32_t)((int64_t)contacts->push_y * laws.push / 100));
    SYN_LANE(accounts->cell, lane) = (int32_t)body->cell;
  }
  syn_random_skip(&world->random, world->body_count);
}
