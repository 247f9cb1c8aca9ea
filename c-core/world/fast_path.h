// All that anything outside fast/ knows of it. The fast path runs three phases of a tick in less
// time, by putting work off, and the world comes out the same. A world is whole without one.
#ifndef SYN_WORLD_FAST_PATH_H
#define SYN_WORLD_FAST_PATH_H

#include "world/state.h"

typedef struct SynFastPath {
  // In place of syn_act, syn_move_bodies and syn_run_bodies.
  void (*act)(SynWorld *world);
  void (*move_bodies)(SynWorld *world);
  void (*run_bodies)(SynWorld *world, size_t first, size_t end);

  // Does whatever was put off for this body, as far as the tick has come.
  void (*catch_up)(SynWorld *world, SynBody *body);
  // What the body's store would hold if it caught up.
  int32_t (*stored)(const SynWorld *world, const SynBody *body);

  // Before the list of bodies grows (false when memory runs out), and before it closes up.
  bool (*reserve)(SynWorld *world, size_t capacity);
  void (*close_gaps)(SynWorld *world);
  // Leaves the world to run plainly. Work that has not caught up is lost.
  void (*release)(SynWorld *world);
} SynFastPath;

// The one way into fast/, for whoever makes a world. False when memory runs out.
bool syn_attach_fast_path(SynWorld *world);

// Comes before any use of a body's store, stroke, jobs or COMPUTERs, and any change to its units
// but damage, from outside that body's own action or turn. It changes where the state is kept and
// not what it is, so it counts as reading.
static inline void syn_catch_up(const SynWorld *world, SynBody *body) {
  if (world->fast) world->fast->catch_up((SynWorld *)world, body);
}

#endif
