// The world: bodies on a torus, under physics and nothing else. It has no notion of reproduction;
// observers (observe.h) count births and never feed back. It uses integers and one seeded
// generator, so the same laws, seed and founders give the same world everywhere.
//
//   SynLaws laws = syn_default_laws();
//   SynWorld *world = syn_world_new(&laws, 1);
//   syn_world_place(world, syn_world_add_founder(world, &blueprint, "ancestor"), -1, -1);
//   syn_world_run(world, 20000, 0);
//
// The bench is the same engine with one body, endless energy and no wear. What detaches there is
// counted and taken away.
//
// Reading a world can finish work that a run put off, so even readers must take turns with one.
#ifndef SYNTHETICA_WORLD_H
#define SYNTHETICA_WORLD_H

#include "synthetica/body.h"
#include "synthetica/buffer.h"
#include "synthetica/laws.h"

enum { SYN_MAX_FOUNDERS = 64, SYN_MAX_BODIES = 250000, SYN_MAX_NAME = 255 };

typedef struct SynWorld SynWorld;

// These return NULL when memory runs out, or a law or the blueprint is out of range.
SynWorld *syn_world_new(const SynLaws *laws, uint32_t seed);
// `bare` leaves the COMPUTER alone on its bus.
SynWorld *syn_bench_new(const SynBlueprint *blueprint, bool bare);
SynWorld *syn_world_clone(const SynWorld *world);
void syn_world_free(SynWorld *world);

// The ids of the bench's body and of its founder's COMPUTER.
enum { SYN_BENCH_BODY = 1, SYN_BENCH_COMPUTER = 2 };
// Turns `contact` on, and puts a second founder on the bench, touching the first and linked to it
// for good. Returns its body's id; 0 on a bare bench, if there is one already, or on failure.
uint32_t syn_bench_add_neighbour(SynWorld *bench, const SynBlueprint *blueprint);

// Returns the founder's number, or -1 past SYN_MAX_FOUNDERS or for an invalid blueprint.
int syn_world_add_founder(SynWorld *world, const SynBlueprint *blueprint, const char *name);
int syn_world_founder_count(const SynWorld *world);
// Puts a copy of a founder at x, y, or anywhere if x < 0. Returns the body's id, or 0 when the
// world or memory is full.
uint32_t syn_world_place(SynWorld *world, int founder, int32_t x, int32_t y);
// The same, but the copy's memory is drawn from the world's generator.
uint32_t syn_world_place_random(SynWorld *world, int founder, int32_t x, int32_t y);
// False for a value out of range or a law that is fixed.
bool syn_world_set_law(SynWorld *world, SynLaw law, int32_t value);

typedef enum {
  SYN_WORLD_DONE,       // the budget is used up
  SYN_WORLD_BIRTH,      // if asked for
  SYN_WORLD_EXTINCT,    // if asked for
  SYN_WORLD_GONE,       // the followed COMPUTER was destroyed or left its body
  SYN_WORLD_WAITING,    // the followed COMPUTER did not get its steps within `most_ticks`
  SYN_WORLD_FULL,       // a bud could not leave: there are SYN_MAX_BODIES
  SYN_WORLD_NO_MEMORY,  // an action had to wait; the world is whole, and can be saved
  SYN_WORLD_LIFE,       // if asked for: life has just appeared (observe.h)
} SynWorldStop;

enum { SYN_UNTIL_BIRTH = 1, SYN_UNTIL_EXTINCT = 2, SYN_UNTIL_LIFE = 4 };

// Ends any tick that syn_world_step left open, then runs whole ticks.
SynWorldStop syn_world_run(SynWorld *world, uint32_t ticks, unsigned until);

// One COMPUTER, and what it has done while followed.
typedef struct {
  uint32_t body, computer;  // ids
  uint64_t steps, spent;    // instructions, and their energy
} SynFollowed;

// Runs the world until the followed COMPUTER has run `steps` more instructions, and stops there,
// in the middle of the tick. SYN_UNTIL_BIRTH stops at the first instruction after its body gives
// birth. However a run is cut into steps, the world comes out the same.
SynWorldStop syn_world_step(SynWorld *world, SynFollowed *followed, uint32_t steps,
                            uint32_t most_ticks, unsigned until);

typedef enum { SYN_BUS_DONE, SYN_BUS_ABSENT, SYN_BUS_IGNORED } SynBusOutcome;

typedef struct {
  const SynUnit *asker;           // the COMPUTER
  const SynUnit *unit;            // NULL if absent
  bool write;                     // else a read
  SynKind kind;                   // of the unit asked for
  uint8_t index, address, value;  // with D and B already added
  SynBusOutcome outcome;          // whether the unit was there, and heeded it
  const SynBody *neighbour;       // the linked body, if the unit is that one's; else NULL
} SynBusEvent;

// Hooks on one body, any of which may be NULL. They must not change the world.
typedef struct {
  uint32_t body;  // its id
  void *context;  // handed to each hook
  // After each instruction of each of its COMPUTERs, and so after that instruction's `bus`.
  void (*ran)(void *context, const SynUnit *unit, const SynComputer *before, int cost);
  void (*bus)(void *context, const SynBusEvent *event);
  // `child` is the body that has just left it with a COMPUTER.
  void (*born)(void *context, const SynBody *child, bool exact);
  // Just before one of its COMPUTERs is destroyed.
  void (*lost)(void *context, const SynUnit *unit);
  // Another body's COMPUTER has written to `cell` in the memory of `unit`, one of its own.
  void (*written)(void *context, const SynUnit *unit, int cell, const SynBody *writer);
  uint32_t also;  // the id of the bench's second body, to hear the same of it; else 0
} SynWatcher;

// NULL stops watching. A clone or a loaded world starts unwatched.
void syn_world_watch(SynWorld *world, const SynWatcher *watcher);

// Ticks begun so far.
uint64_t syn_world_tick(const SynWorld *world);
const SynLaws *syn_world_laws(const SynWorld *world);
bool syn_world_is_bench(const SynWorld *world);
size_t syn_world_body_count(const SynWorld *world);
// Oldest first. It brings every body up to date, which is slow in a large world.
const SynBody *syn_world_bodies(const SynWorld *world, size_t *count);
// NULL once it is gone.
const SynBody *syn_world_body(const SynWorld *world, uint32_t id);
// The id of the body that this one is linked to. 0 for none, and while the law `contact` is 0.
uint32_t syn_world_link(const SynWorld *world, const SynBody *body);
// What the COMPUTER in slot `asker` would read from the unit in `slot`. Reading changes nothing.
uint8_t syn_world_read(const SynWorld *world, const SynBody *body, int asker, int slot,
                       uint8_t address);
// A COMPUTER to edit by hand before the world next runs, or NULL. Keep its PC below its size.
SynComputer *syn_world_edit(SynWorld *world, uint32_t body_id, uint32_t computer_id);

// Supplied = held + spent, always. Held is counted afresh from the cells, stores, units and jobs.
typedef struct {
  int64_t supplied, held, spent;
} SynLedger;

SynLedger syn_world_ledger(const SynWorld *world);

// Of everything that is saved but the founders' names and the note.
uint64_t syn_world_hash(const SynWorld *world);

// Saving goes piece by piece, so that it needs little memory. Start from {0}; each call appends
// less than SYN_SAVE_PIECE bytes, and returns false after the last.
enum { SYN_SAVE_PIECE = 1 << 16 };
// The newest format that this build reads. A world is saved in the oldest that can hold it, which
// is 1 only while no later law is on and its history has nothing that version 1 lacks.
enum { SYN_SAVE_VERSION = 2 };

typedef struct {
  int section;        // of the file, where the next piece starts
  size_t item;        // within that section
  uint64_t checksum;  // of the pieces so far
} SynSaving;

bool syn_world_save_piece(const SynWorld *world, SynSaving *saving, SynBuffer *out);
// Appends all the pieces.
void syn_world_save(const SynWorld *world, SynBuffer *out);

typedef enum {
  SYN_LOAD_OK,
  SYN_LOAD_NOT_A_WORLD,
  SYN_LOAD_NEWER,
  SYN_LOAD_DAMAGED,  // cut short, altered, or describing a world that cannot be
  SYN_LOAD_NO_MEMORY,
} SynLoadResult;

SynLoadResult syn_world_load(const uint8_t *bytes, size_t length, SynWorld **world);

// Bytes of the host's own that are saved with the world, such as the founders' sources.
bool syn_world_set_note(SynWorld *world, const uint8_t *bytes, size_t length);
const SynBuffer *syn_world_note(const SynWorld *world);

#endif
