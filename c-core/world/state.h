// The world's own state, and the few ways in which energy moves through it.
#ifndef SYN_WORLD_STATE_H
#define SYN_WORLD_STATE_H

#include "observe/observer.h"
#include "world/accounts.h"

// Low enough that a cell times a law's rate fits in 32 bits.
enum { SYN_CELL_LIMIT = 1 << 23, SYN_ENDLESS = 1 << 30 };

// Where a tick that syn_world_step left open goes on.
typedef struct {
  bool open;
  uint8_t slot;
  uint8_t instructions;  // left to that COMPUTER
  uint32_t body;         // position in `bodies`
} SynTurn;

struct SynWorld {
  SynLaws laws;
  bool bench, bare;
  uint64_t tick, random;
  int64_t supplied, spent;
  uint32_t last_body_id, last_unit_id;

  SynBody *bodies;        // in order of id
  SynAccounts *accounts;  // in the same order
  size_t body_count, body_capacity;
  bool has_gaps;  // left by bodies that lost all their units in this tick
  uint32_t *energy, *heat;
  SynTurn turn;
  SynWorldStop trouble;

  // Room to work in, allocated ahead so that physics never waits for memory.
  uint32_t *spare_field, *bucket_ends;
  void *collision_room;

  SynWatcher watcher;
  SynObserver observer;
  SynBuffer note;
};

static inline int32_t syn_least(int32_t a, int32_t b) {
  return a < b ? a : b;
}

static inline uint8_t syn_saturate(uint32_t value) {
  return value > UINT8_MAX ? UINT8_MAX : (uint8_t)value;
}

// Both of a cell's senses count in steps of 2 E.
static inline uint8_t syn_sense(uint32_t energy) {
  return syn_saturate(energy / (2 * SYN_E));
}

static inline size_t syn_cell_count(const SynWorld *world) {
  return (size_t)world->laws.width * (size_t)world->laws.height;
}

static inline SynAccounts *syn_accounts(const SynWorld *world, size_t position) {
  return &world->accounts[position / SYN_LANES];
}

// The most that an ASSEMBLER pays in a tick.
static inline int32_t syn_power(const SynUnit *assembler) {
  return assembler->parameters[0] * SYN_E;
}

static inline int32_t syn_funds(const SynWorld *world, const SynBody *body) {
  return world->bench ? SYN_ENDLESS : body->energy;
}

static inline void syn_withdraw(SynWorld *world, SynBody *body, int32_t amount) {
  if (world->bench) {
    world->supplied += amount;
  } else {
    body->energy -= amount;
  }
}

// Turns energy that has been taken from somewhere into heat.
static inline void syn_burn(SynWorld *world, SynBody *body, int32_t amount) {
  world->spent += amount;
  body->heat += (uint32_t)amount;
}

// Gives energy to a cell; what a full cell cannot hold is lost.
static inline void syn_spill(SynWorld *world, uint32_t cell, int32_t amount) {
  int32_t kept = syn_least(amount, SYN_CELL_LIMIT - (int32_t)world->energy[cell]);
  world->energy[cell] += (uint32_t)kept;
  world->spent += amount - kept;
}

// world.c
bool syn_allocate_fields(SynWorld *world);
// Moves the bodies, so pointers to them go stale.
bool syn_reserve_bodies(SynWorld *world, size_t count);
// An empty body at the end, or NULL with `trouble` set. Pointers to bodies go stale.
SynBody *syn_append_body(SynWorld *world);
SynBody *syn_find_body(const SynWorld *world, uint32_t id);
void syn_close_gaps(SynWorld *world);

// structure.c. A set of a body's units is a bit for each slot.
typedef uint64_t SynSlots;

static inline SynSlots syn_slot_bit(int slot) {
  return (SynSlots)1 << slot;
}

int32_t syn_build_energy(SynKind kind, const uint8_t parameters[3]);
int32_t syn_with_overhead(SynKind kind, int32_t energy);
// The slot of the new unit, or SYN_NO_UNIT if memory ran out. Call syn_refresh afterwards.
int syn_add_unit(SynWorld *world, SynBody *body, SynKind kind, const uint8_t parameters[3],
                 int fixed_to, uint8_t isa);
// A unit and all that is fixed to it.
SynSlots syn_subtree(const SynBody *body, int slot);
// Copies some units to `to`, which may be body->units, renumbered. Returns how many.
uint8_t syn_gather_units(const SynBody *body, SynSlots slots, SynUnit *to);
// Works out what a body caches about its units.
void syn_refresh(SynBody *body);
void syn_link_jobs(SynBody *body);
// After any change to a body's units: refreshes it, fits its store and tells the observer.
void syn_restructured(SynWorld *world, SynBody *body, SynDeath cause);
// Takes up to `amount` from a unit's structure, and returns what it took. At half, it collapses.
int32_t syn_damage(SynWorld *world, SynBody *body, int slot, int32_t amount, SynDeath cause);
int64_t syn_held_by(const SynBody *body);
void syn_free_body(SynBody *body);

// numbering.c
int syn_own_hull(const SynBody *body, int slot);
int syn_count_units(const SynBody *body, SynKind kind);
// Of a HULL and the other kinds of unit fixed to it.
int syn_most_worn(const SynBody *body, int hull);

// One file a device. `address` is already wrapped to the map.
uint8_t syn_hull_read(const SynWorld *world, const SynBody *body, int slot, uint8_t address);
bool syn_hull_write(SynUnit *hull, uint8_t address, uint8_t value);
void syn_detach_buds(SynWorld *world, size_t position);
void syn_merge_hulls(SynBody *body);

uint8_t syn_assembler_read(const SynBody *body, int asker, int slot, uint8_t address);
bool syn_assembler_write(SynBody *body, int slot, uint8_t address, uint8_t value, uint8_t isa);
void syn_review_jobs(SynWorld *world, SynBody *body);
void syn_finish_jobs(SynWorld *world, SynBody *body);

uint8_t syn_disassembler_read(const SynUnit *unit, uint8_t address);
bool syn_disassembler_write(SynUnit *unit, uint8_t address, uint8_t value);
void syn_disassemble_all(SynWorld *world, SynBody *body);

// bus.c
typedef struct {
  SynWorld *world;
  SynBody *body;
  int asker;
} SynBusPort;

uint8_t syn_bus_read(void *port, SynKind kind, int index, uint8_t address);
void syn_bus_write(void *port, SynKind kind, int index, uint8_t address, uint8_t value);

// Whether a register keeps its value until the body acts on a request or its units change.
bool syn_is_steady(SynKind kind, uint8_t address);
// Whether a write only fills in an order, which nothing heeds until its job is started.
bool syn_is_preparation(SynKind kind, uint8_t address);

// turns.c. The body must be settled.
uint32_t syn_instructions_due(const SynWorld *world, const SynUnit *unit);
// Returns how many instructions ran.
uint32_t syn_run_computer(SynWorld *world, SynBody *body, int slot, uint32_t budget);
// Gives their turns to a body's COMPUTERs from `slot` up to `end`.
void syn_take_turns(SynWorld *world, SynBody *body, int slot, int end);
// Runs the `budget` left to the COMPUTER in `slot`, and gives the younger ones their turns.
void syn_resume_turns(SynWorld *world, SynBody *body, int slot, uint32_t budget);

static inline bool syn_is_watched(const SynWorld *world, const SynBody *body) {
  return world->watcher.body == body->id && world->watcher.ran;
}

// The phases of a tick.
void syn_act(SynWorld *world);
void syn_move_bodies(SynWorld *world);
void syn_flow_energy(SynWorld *world);
void syn_flow_heat(SynWorld *world);
void syn_wear_and_radiate(SynWorld *world);
void syn_run_bodies(SynWorld *world, size_t first, size_t end);

// collisions.c
typedef struct {
  int32_t push_x, push_y;
  int32_t nearest_gap;
  uint32_t nearest;  // an id, or 0
  uint32_t touching;
} SynContacts;

// A body's contacts are at its place, which is its rank in a sweep across the world.
typedef struct {
  const uint32_t *places;
  const SynContacts *contacts;
} SynCollisions;

// In bytes.
size_t syn_collision_room(size_t bodies);
SynCollisions syn_collide(const SynWorld *world);

// motion.c
void syn_put_body(const SynWorld *world, SynBody *body, int32_t x, int32_t y);
void syn_put_beside(SynWorld *world, SynBody *body, const SynBody *other);
uint32_t syn_square_root(uint32_t value);

// fields.c
uint32_t syn_spring_cell(const SynLaws *laws, int spring);

#endif
