#include "world/actions.h"

#include "world/assembler.h"
#include "world/disassembler.h"
#include "world/energy.h"
#include "world/hull.h"
#include "world/swimming.h"

static void take_in(SynWorld *world, SynBody *body) {
  body->energy +=
      syn_draw(&world->energy[body->cell],
               syn_least(body->intakes * syn_hull_appetite(world), body->capacity - body->energy));
}

// With nothing requested this only takes in, so `has_request` is not saved.
static void act_on_requests(SynWorld *world, size_t position) {
  world->bodies[position].has_request = false;
  syn_detach_buds(world, position);
  SynBody *body = &world->bodies[position];
  syn_merge_hulls(body);
  take_in(world, body);
  syn_disassemble_all(world, body);
  syn_review_jobs(world, body);
}

void syn_act_body(SynWorld *world, size_t position) {
  SynBody *body = &world->bodies[position];
  if (body->has_request) {
    act_on_requests(world, position);
  } else {
    take_in(world, body);
  }
  body = &world->bodies[position];  // a bud that left may have moved the list
  if (body->heading) syn_pay_for_stroke(world, body);
  syn_pay_for_jobs(world, body);
}

void syn_act(SynWorld *world) {
  for (size_t position = 0; position < world->body_count; position++) syn_act_body(world, position);
}
