// The first phase of a tick: detach, merge, intake, disassemble, assemble, body by body.
#include "world/state.h"

static inline void take_in(SynWorld *world, SynBody *body) {
  uint32_t *cell = &world->energy[body->cell];
  int32_t wanted =
      syn_least(body->intakes * world->laws.intake * SYN_E, body->capacity - body->energy);
  int32_t taken = syn_least(wanted, (int32_t)*cell);
  *cell -= (uint32_t)taken;
  body->energy += taken;
}

static inline void pay_for_jobs(SynWorld *world, SynBody *body) {
  syn_enter_credit(body);
  bool any_paid_off = false;
  for (int slot = body->first_job; slot != SYN_NO_UNIT; slot = body->units[slot].next) {
    SynUnit *unit = &body->units[slot];
    int32_t owed = unit->assembler.price - unit->assembler.paid;
    int32_t moved = syn_least(syn_least(owed, unit->parameters[0] * SYN_E), syn_funds(world, body));
    syn_withdraw(world, body, moved);
    unit->assembler.paid += moved;
    if (body->owed > 0) body->owed -= moved;
    any_paid_off |= moved == owed;
  }
  if (any_paid_off) syn_finish_jobs(world, body);
}

// With nothing requested this does what the short way in syn_act does, so `unsettled` may be set
// more often than needed and is not saved.
static void act_on_requests(SynWorld *world, size_t position) {
  world->bodies[position].unsettled = false;
  syn_enter_credit(&world->bodies[position]);
  syn_detach_buds(world, position);
  SynBody *body = &world->bodies[position];
  syn_merge_hulls(body);
  take_in(world, body);
  syn_disassemble_all(world, body);
  syn_review_jobs(world, body);
  pay_for_jobs(world, body);
}

// Most bodies only feed and pay towards one job or none, which needs no look at their units.
void syn_act(SynWorld *world) {
  for (size_t position = 0; position < world->body_count; position++) {
    SynBody *body = &world->bodies[position];
    if (body->unsettled) {
      act_on_requests(world, position);
      continue;
    }
    take_in(world, body);
    int32_t moved = syn_least(body->power, body->energy);
    if (body->credit + moved >= body->owed || world->bench) {
      pay_for_jobs(world, body);
    } else {
      body->energy -= moved;
      body->credit += moved;
    }
  }
}
