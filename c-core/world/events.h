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

// A byte that has just landed in the memory of another body's COMPUTER.
typedef struct {
  SynBody *writer, *target;                  // the two bodies
  const SynUnit *writer_unit, *target_unit;  // their COMPUTERs
  uint8_t cell;                              // the address in the target's memory
  uint8_t replaced;                          // the byte that was there, which may be the same
} SynForeignWrite;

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
  // In the middle of the writer's turn. Both bodies' memories are up to date, and no other's need
  // be.
  void (*written)(SynWorld *world, const SynForeignWrite *write);
  // Every SYN_ROUND ticks, before the COMPUTERs run.
  void (*round_ended)(SynWorld *world);
  uint64_t *instructions;  // where those that run are added up: they are too many for a call each
} SynHooks;

#endif
