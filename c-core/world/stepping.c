#include "world/stepping.h"

#include "world/bodies.h"
#include "world/fast_path.h"
#include "world/tick.h"
#include "world/turns.h"

void syn_end_open_tick(SynWorld *world) {
  SynTurn turn = world->turn;
  if (!turn.open) return;
  world->turn = (SynTurn){0};
  syn_resume_turns(world, &world->bodies[turn.body], turn.slot, turn.instructions);
  syn_give_turns(world, turn.body + 1, world->body_count);
}

static int followed_slot(const SynBody *body, const SynFollowed *followed) {
  int slot = body ? body->first_computer : SYN_NO_UNIT;
  while (slot != SYN_NO_UNIT && body->units[slot].id != followed->computer) {
    slot = body->units[slot].next;
  }
  return slot;
}

// Runs a new tick up to the followed COMPUTER's turn. If that has gone, runs all of it.
static bool open_tick(SynWorld *world, const SynFollowed *followed) {
  syn_begin_tick(world);
  SynBody *body = syn_find_body(world, followed->body);
  int slot = followed_slot(body, followed);
  size_t position = slot == SYN_NO_UNIT ? world->body_count : (size_t)(body - world->bodies);
  syn_give_turns(world, 0, position);
  if (slot == SYN_NO_UNIT) return false;
  syn_catch_up(world, body);
  syn_take_turns(world, body, body->first_computer, slot);
  uint8_t due = (uint8_t)syn_instructions_due(world, &body->units[slot]);
  world->turn = (SynTurn){true, (uint8_t)slot, due, (uint32_t)position};
  return true;
}

static uint32_t run_followed(SynWorld *world, SynFollowed *followed, uint32_t budget) {
  int64_t spent_before = world->spent;
  uint32_t ran =
      syn_run_computer(world, &world->bodies[world->turn.body], world->turn.slot, budget);
  followed->steps += ran;
  followed->spent += (uint64_t)(world->spent - spent_before);
  return ran;
}

// Alone on its bus, a COMPUTER is all that happens in a tick: whole clock periods go in one call.
static uint32_t skip_bare_ticks(SynWorld *world, SynFollowed *followed, uint32_t steps,
                                uint32_t *ticks_left) {
  enum { MOST_AT_ONCE = 1 << 19 };  // the dearest search, this often, is within SYN_ENDLESS
  const SynUnit *unit = &world->bodies[world->turn.body].units[world->turn.slot];
  uint32_t n = unit->parameters[0], m = unit->parameters[2];
  uint32_t periods = (steps < MOST_AT_ONCE ? steps - 1 : MOST_AT_ONCE) / n;
  if (periods > *ticks_left / m) periods = *ticks_left / m;
  world->tick += (uint64_t)periods * m;
  *ticks_left -= periods * m;
  return run_followed(world, followed, periods * n);
}

SynWorldStop syn_step(SynWorld *world, SynFollowed *followed, uint32_t steps, uint32_t most_ticks,
                      SynChildCount *children_of) {
  const SynBody *body = syn_find_body(world, followed->body);
  int slot = followed_slot(body, followed);
  if (slot == SYN_NO_UNIT) return SYN_WORLD_GONE;
  SynTurn *turn = &world->turn;
  if (steps > 0 && turn->open && (&world->bodies[turn->body] != body || turn->slot != slot)) {
    syn_end_open_tick(world);
  }
  uint32_t children = children_of ? children_of(body) : 0;
  SynWorldStop result = world->trouble = SYN_WORLD_DONE;

  while (steps > 0) {
    if (turn->instructions > 0) {
      uint32_t budget = steps < turn->instructions ? steps : turn->instructions;
      uint32_t ran = run_followed(world, followed, budget);
      turn->instructions = ran < budget ? 0 : (uint8_t)(turn->instructions - ran);
      steps -= ran;
    } else if (world->trouble != SYN_WORLD_DONE) {
      break;
    } else if (most_ticks == 0) {
      return result == SYN_WORLD_BIRTH ? result : SYN_WORLD_WAITING;
    } else {
      most_ticks--;
      if (world->bare && turn->open && !syn_is_watched(world, &world->bodies[turn->body])) {
        steps -= skip_bare_ticks(world, followed, steps, &most_ticks);
      }
      syn_end_open_tick(world);
      if (!open_tick(world, followed)) return SYN_WORLD_GONE;
      if (children_of && children_of(&world->bodies[turn->body]) != children) {
        result = SYN_WORLD_BIRTH;
        steps = 1;
      }
    }
  }
  return world->trouble != SYN_WORLD_DONE ? world->trouble : result;
}
