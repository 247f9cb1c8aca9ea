// A body: a tree of HULLs with units fixed to them, one position and one store of energy.
// These structs are for reading. A pointer to one lasts until its world next runs or changes;
// keep the id instead. Energy is in hundredths of 1 E.
#ifndef SYNTHETICA_BODY_H
#define SYNTHETICA_BODY_H

#include "synthetica/computer.h"

enum {
  SYN_E = 100,
  SYN_CELL = 4096,     // positions count this many steps to a cell
  SYN_NO_UNIT = 0xFF,  // in place of a slot
  SYN_HEADINGS = 8,    // 1 is north, towards y = 0, and the others follow clockwise
  SYN_MAX_UNITS = SYN_KIND_COUNT * SYN_MAX_UNITS_OF_A_KIND,
};

// What an ASSEMBLER is told to do: its registers KIND, PARAM1 to PARAM3, REPAIR and PLACE.
typedef struct {
  uint8_t kind_byte;      // the kind, in the top two bits
  uint8_t parameters[3];  // of the product
  uint8_t repair;         // non-zero to mend and not build
  uint8_t place;          // the index of the HULL to work on
} SynOrder;

typedef enum { SYN_JOB_IDLE, SYN_JOB_REQUESTED, SYN_JOB_WORKING } SynJobState;

typedef struct {
  int32_t paid, price;  // of the job that is under way
  uint32_t target;      // id of the HULL to build on, or of the unit to repair
  uint32_t product;     // id of the last product, or 0
  SynOrder order;       // the registers
  SynOrder job;         // as they were at the start
  uint8_t state;        // a SynJobState
  uint8_t isa;          // of the COMPUTER that started the job
} SynAssemblerState;

typedef struct {
  uint32_t id;            // unique in its world
  uint8_t kind;           // a SynKind, which chooses the member of the union
  uint8_t fixed_to;       // the slot of its HULL; SYN_NO_UNIT for the root
  uint8_t next;           // the slot of the body's next COMPUTER, or next working ASSEMBLER
  uint8_t parameters[3];  // never 0, but for a memory size of 256
  int32_t build_energy;   // its structure when whole
  int32_t damage;         // structure lost; at half, it collapses
  union {
    struct {
      bool intake;            // whether it feeds
      uint8_t merge, detach;  // those registers
    } hull;
    SynAssemblerState assembler;
    struct {
      uint8_t mode, target, effort, strip, won;  // its registers
    } disassembler;
    struct {
      uint64_t first_tick;  // in which it runs, new or stalled; a fractional clock counts from here
      SynComputer *state;   // its registers and memory
      int32_t forecast;     // how many of its instructions the fast path last looked ahead
    } computer;
  };
} SynUnit;

typedef struct SynOrganism SynOrganism;

typedef struct {
  SynUnit *units;            // oldest first; a position in this array is a slot
  int32_t energy, capacity;  // of its store
  uint32_t cell;             // the one underneath, counted row by row
  uint32_t heat;             // made since it last moved, and not yet given to the cell

  // Worked out from the units, so that a tick need not look at them.
  uint16_t memory_bytes, radius;  // of all its COMPUTERs; in steps
  uint8_t unit_count, root;  // the length of `units`; the slot of the HULL that is fixed to none
  uint8_t intakes;           // how many HULLs feed
  uint8_t first_job, first_computer;  // slots that `next` chains from, or SYN_NO_UNIT
  bool has_request;                   // to act on in the next tick; may be true without one

  uint8_t touching;       // how many bodies did, when it last moved
  uint8_t founder;        // the number of the one that it descends from
  uint32_t neighbour;     // id of the nearest touching body, or 0
  uint32_t id;            // unique in its world, and rising with each new body
  int32_t x, y;           // of its centre
  uint8_t heading;        // in which it swims; 0 at rest, and while the law `swimming` is 0
  uint8_t stroke;         // energy paid towards its next step; likewise 0 without that law
  SynOrganism *organism;  // the observer's notes (observe.h); NULL without a COMPUTER
} SynBody;

// The slot of the unit with this id, or SYN_NO_UNIT.
int syn_body_slot(const SynBody *body, uint32_t unit_id);
// Numbering from the side of the unit in slot `asker`: the slot of KIND[index] or SYN_NO_UNIT,
// and the index of the unit in `slot`.
int syn_body_find(const SynBody *body, int asker, SynKind kind, int index);
int syn_body_index(const SynBody *body, int asker, int slot);

// The founder most like this body: its oldest COMPUTER, with that memory as it is now, and the
// HULL, ASSEMBLER and DISASSEMBLER that it numbers 0. The body must have a COMPUTER.
SynBlueprint syn_body_blueprint(const SynBody *body);

// From 255, as built, to 0, where it collapses.
uint8_t syn_unit_health(const SynUnit *unit);
// Of the job of the ASSEMBLER in `slot`: the energy paid so far, and the same from 0 to 255.
int32_t syn_job_paid(const SynBody *body, int slot);
uint8_t syn_job_progress(const SynBody *body, int slot);

#endif
