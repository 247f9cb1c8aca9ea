// The last phase of a tick. In its turn, a COMPUTER runs as many instructions as its clock and its
// body's store allow.
#ifndef SYN_WORLD_TURNS_H
#define SYN_WORLD_TURNS_H

#include "world/state.h"

// Gives every COMPUTER its turn, oldest first, in the bodies at positions `first` up to `end`.
void syn_run_bodies(SynWorld *world, size_t first, size_t end);
// The same for one body's COMPUTERs, from `slot` up to `end`.
void syn_take_turns(SynWorld *world, SynBody *body, int slot, int end);
// Runs the `budget` left to the COMPUTER in `slot`, and gives the younger ones their turns.
void syn_resume_turns(SynWorld *world, SynBody *body, int slot, uint32_t budget);

// What a COMPUTER's clock allows it in this tick.
uint32_t syn_instructions_due(const SynWorld *world, const SynUnit *unit);
// Returns how many instructions ran.
uint32_t syn_run_computer(SynWorld *world, SynBody *body, int slot, uint32_t budget);

// Whether the watcher wants to hear of each of this body's instructions.
static inline bool syn_is_watched(const SynWorld *world, const SynBody *body) {
  return world->watcher.ran && syn_watches(world, body);
}

#endif
