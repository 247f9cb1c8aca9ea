#include "world/contact.h"

#include "world/bodies.h"
#include "world/fast_path.h"
#include "world/motion.h"

static int newest_computer(const SynBody *body) {
  int slot = body->first_computer;
  while (body->units[slot].next != SYN_NO_UNIT) slot = body->units[slot].next;
  return slot;
}

// Ids are never used twice, so a link to a body that has gone leads nowhere.
static SynBody *linked_body(const SynWorld *world, const SynBody *body) {
  return world->laws.contact && body->neighbour ? syn_find_body(world, body->neighbour) : NULL;
}

uint32_t syn_world_link(const SynWorld *world, const SynBody *body) {
  return linked_body(world, body) ? body->neighbour : 0;
}

SynPlace syn_reach_out(SynWorld *world, const SynBody *body) {
  SynBody *other = linked_body(world, body);
  if (!other || other->first_computer == SYN_NO_UNIT) return SYN_NOWHERE;
  syn_catch_up(world, other);
  return (SynPlace){other, newest_computer(other)};
}

void syn_link_pair(SynWorld *bench, SynBody *body, SynBody *other) {
  syn_put_body(bench, body, other->x + other->radius + body->radius - 1, other->y);
  body->neighbour = other->id;
  other->neighbour = body->id;
  body->touching = other->touching = 1;
}

void syn_stall(const SynWorld *world, SynUnit *computer) {
  computer->computer.first_tick = world->tick + 2;
}
