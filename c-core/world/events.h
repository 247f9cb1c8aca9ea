// What the world reports as it runs. It knows nothing of who listens (observe/ does), and nothing
// that a listener does changes what happens next.
#ifndef SYN_WORLD_EVENTS_H
#define SYN_WORLD_EVENTS_H

#include "synthetica/world.h"

typedef enum {
  SYN_HARM_WEAR,   // a random hit
  SYN_HARM_HEAT,   // a random hit in an overheated cell
  SYN_HARM_EATEN,  // another body's DISASSEMBLER
  SYN_HARM_SELF,   // its own
} SynHarm;

// None may be NULL.
typedef struct {
  // The body has been placed as a founder, or some of its jobs have ended.
  void (*built)(SynWorld *world, SynBody *body);
  // `child` has just left `parent`, and has yet to land.
  void (*detached)(SynWorld *world, SynBody *child, SynBody *parent);
  // The body is still whole, and is about to lose its last COMPUTER in a collapse.
  void (*dying)(SynWorld *world, SynBody *body, SynHarm harm);
  // What detached on the bench is about to be taken away.
  void (*shelved)(SynWorld *world, SynBody *body);
  // Every SYN_ROUND ticks, before the COMPUTERs run.
  void (*round_ended)(SynWorld *world);
  uint64_t *instructions;  // where those that run are added up: they are too many for a call each
} SynHooks;

#endif
