// Everything that a world holds. To see what happens to it, start at tick.c.
//
// The files of this folder form layers, and each calls only those on the lines below its own:
//   stepping, world
//   tick
//   actions, turns, wear, fields    the phases of a tick, with motion
//   bus
//   hull, assembler, disassembler   one file a device
//   contact
//   damage, bodies, motion
//   units, numbering, collisions, swimming, laws
#ifndef SYN_WORLD_STATE_H
#define SYN_WORLD_STATE_H

#include "world/events.h"

enum {
  SYN_CELL_LIMIT = 1 << 23,  // low enough that a cell times a law's rate fits in 32 bits
  SYN_ENDLESS = 1 << 30,     // more energy than any turn or job can use
};

// Where a tick that syn_world_step left open goes on.
typedef struct {
  bool open;             // if not, the rest is 0
  uint8_t slot;          // of the COMPUTER whose turn it is
  uint8_t instructions;  // left to that COMPUTER
  uint32_t body;         // position in `bodies`
} SynTurn;

struct SynWorld {
  SynLaws laws;     // as they are now
  bool bench;       // one body, endless energy, and no motion, fields or wear
  bool bare;        // a bench whose COMPUTER is alone on its bus
  uint64_t tick;    // ticks begun
  uint64_t random;  // the state of the one generator
  int64_t supplied,
      spent;  // all the energy that has come in, and that has gone to heat or been lost
  uint32_t last_body_id, last_unit_id;  // ids count from 1, and are never used twice

  SynBody *bodies;                   // in order of id, so oldest first; an index here is a position
  size_t body_count, body_capacity;  // in use, and allocated
  bool has_gaps;                     // left by bodies that lost all their units in this tick
  uint32_t *energy, *heat;           // the two fields: a value a cell, row by row
  SynTurn turn;                      // of an open tick
  SynWorldStop trouble;              // why an action had to wait in this run; else SYN_WORLD_DONE

  // Room to work in, allocated ahead so that physics never waits for memory.
  uint32_t *spare_field;  // a field flows into this, and the two change places
  uint32_t *bucket_ends;  // one for each square of 2 by 2 cells
  void *collision_room;   // of syn_collision_room(body_capacity) bytes

  SynHooks hooks;                  // told of every body
  struct SynObserver *observer;    // what those hooks keep
  SynWatcher watcher;              // told of one body, in detail
  const struct SynFastPath *fast;  // NULL to run plainly
  void *fast_state;                // what that keeps
  struct SynBatch *batch;          // whose turns it is giving, under contact; else NULL
  SynBuffer note;                  // the host's bytes, saved with the world
};

static inline bool syn_watches(const SynWorld *world, const SynBody *body) {
  return world->watcher.body == body->id || world->watcher.also == body->id;
}

static inline int32_t syn_least(int32_t a, int32_t b) {
  return a < b ? a : b;
}

static inline uint8_t syn_saturate(uint32_t value) {
  return value > UINT8_MAX ? UINT8_MAX : (uint8_t)value;
}

static inline size_t syn_cell_count(const SynWorld *world) {
  return (size_t)world->laws.width * (size_t)world->laws.height;
}

#endif
