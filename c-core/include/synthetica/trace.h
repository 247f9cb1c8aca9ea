// What watching a machine has found so far: activity, energy by address, bus traffic and the last
// step. It only listens, and never changes what the machine does. Start from {0}.
//
// A trace and a machine's state together make a snapshot, which is all that a host shows.
#ifndef SYNTHETICA_TRACE_H
#define SYNTHETICA_TRACE_H

#include "synthetica/machine.h"
#include "synthetica/world.h"

typedef enum {
  SYN_TOUCH_RUN,
  SYN_TOUCH_READ,
  SYN_TOUCH_WRITE,
  SYN_TOUCH_OUTSIDE,  // a write by anyone but the memory's owner
  SYN_TOUCH_COUNT
} SynTouch;

// A writer is the address of the watched program's instruction, or one of these.
enum { SYN_WRITER_OTHER = -1, SYN_WRITER_HAND = -2, SYN_WRITER_NEIGHBOUR = -3 };

typedef struct {
  uint64_t touched[SYN_TOUCH_COUNT];  // the step, from 1; 0 for never
  uint64_t energy;                    // spent on the instruction here
  int32_t writer;                     // of the last write
  bool written;                       // whether there has been one
  bool foreign;                       // whether it came from another body
} SynCellHeat;

// Activity is when each cell was last run, read and written. The names with "heat" hold it for the
// heatmap, and have nothing to do with the world's heat.
// Pages are made when first touched, so a large memory costs only what a program uses.
enum { SYN_HEAT_PAGE = 256, SYN_HEAT_MEMORIES = 4, SYN_BUS_LOG = 64, SYN_CONTACT_LOG = 64 };

typedef struct {
  uint32_t id;                                        // of the memory
  SynCellHeat *pages[SYN_MAX_CELLS / SYN_HEAT_PAGE];  // NULL until touched
  uint64_t foreign_writes;                            // that have landed in it
  uint64_t infected;  // the step at which it first came back to a foreign opcode; 0 for never
} SynHeat;

typedef struct {
  bool write;                           // else a read
  uint8_t kind, index, address, value;  // the unit, its register, and the byte moved
  SynBusOutcome outcome;                // whether the unit was there, and heeded it
  // The trace fills these in. A repeat of the newest entry, as in a polling loop, only counts.
  uint64_t step, count;
} SynBusEntry;

typedef enum { SYN_CONTACT_LANDED, SYN_CONTACT_REFUSED, SYN_CONTACT_INFECTED } SynContactKind;

// A write from one body of the bench to the other, or the first run of what it wrote.
typedef struct {
  SynContactKind kind;      // what came of it
  bool by_neighbour;        // else the machine's own body wrote
  bool by_child, to_child;  // whether the writer, and the COMPUTER written to, is an unborn child
  uint8_t address, value;   // the cell, and its byte
  // The trace fills these in. Refusals that go on between the same two COMPUTERs only count.
  uint64_t step, count;
} SynContact;

typedef struct {
  enum {
    SYN_WATCH_OWN,
    SYN_WATCH_CHILD,
    SYN_WATCH_BUS,
    SYN_WATCH_NEIGHBOUR,
    SYN_WATCH_NEIGHBOUR_CHILD
  } target;
  uint32_t address;     // a cell, or a bus register
  bool reads;           // as well as writes
  uint8_t kind, index;  // of the unit, on the bus
} SynWatchpoint;

typedef struct {
  bool happened, backwards;    // whether the step was a search, and which way
  int from, distance, length;  // where it began, how far it looked, and the size of its template
  int match;                   // its first address, or -1
} SynSearch;

// Reports set these, and whoever reads them clears them.
typedef struct {
  bool watchpoint, wrote, called;  // a watchpoint was hit; memory was written; a call was made
  uint32_t return_address;         // of that call
  bool stalled;                    // the step was a tick in which the machine could run nothing
  bool landed, infected, neighbour_born;  // see SynContactKind; the neighbour gave birth
} SynSeen;

struct SynTrace {
  uint64_t steps;  // finished so far; what is reported belongs to the next
  // The machine's own and the newest of its others; then the same of a neighbour.
  SynHeat heat[2 * SYN_HEAT_MEMORIES];
  size_t heat_bytes;             // that their pages take
  SynBusEntry bus[SYN_BUS_LOG];  // a ring
  uint64_t bus_count;            // entries ever put in it
  uint32_t address;              // of the instruction being reported
  struct {
    uint32_t address;
    SynNotice explanation;  // no code: nothing to tell
    SynSearch search;
  } last;
  const SynBuffer *watchpoints;          // of SynWatchpoint; may be NULL
  SynSeen seen;                          // since it was last cleared
  bool failed;                           // memory ran out, and some activity is missing
  SynContact contacts[SYN_CONTACT_LOG];  // a ring
  uint64_t contact_count;                // entries ever put in it
};

// For machines with more than one memory, or a bus; the plain reports are in machine.h.
void syn_trace_touch(SynTrace *trace, uint32_t memory_id, uint32_t address, SynTouch touch,
                     int32_t writer);
void syn_trace_bus(SynTrace *trace, SynBusEntry access);
void syn_trace_hand_edit(SynTrace *trace, uint32_t memory_id, uint32_t address);

// After the touch of a write that came from another body.
void syn_trace_foreign_write(SynTrace *trace, uint32_t memory_id, uint32_t address);
// An instruction has run from there. True for the first foreign one that this memory runs twice.
bool syn_trace_infects(SynTrace *trace, uint32_t memory_id, uint32_t address);
void syn_trace_contact(SynTrace *trace, SynContact contact);

// NULL for a memory that nothing has touched, or that has given way to newer ones.
const SynHeat *syn_trace_memory(const SynTrace *trace, uint32_t memory_id);
// Never NULL: a cell that nothing has touched is all zeros.
const SynCellHeat *syn_trace_cell(const SynTrace *trace, uint32_t memory_id, uint32_t address);

// What happened after the last finished step is shown as part of it.
static inline uint64_t syn_trace_finished(const SynTrace *trace, uint64_t step) {
  return step < trace->steps ? step : trace->steps;
}

// `copy` holds nothing before, and must be freed afterwards even if this fails.
bool syn_trace_copy(SynTrace *copy, const SynTrace *trace);
void syn_trace_free(SynTrace *trace);

// The part of a memory to show. It is cut and moved to fit.
typedef struct {
  uint32_t start, cells;
} SynWindow;

typedef struct {
  SynWindow window;         // of the memory to show
  const SynBuffer *labels;  // for the listing; may be NULL
  uint32_t program_cells;   // where a large memory's listing may end
} SynView;

// Adds a snapshot's members to the open JSON object.
void syn_json_snapshot(SynBuffer *json, const SynMachine *machine, const void *state,
                       const SynTrace *trace, SynView view);
// And its "stopped", if `stop` is ENDED, FAULT or INPUT.
void syn_json_stopped(SynBuffer *json, SynStop stop, const SynNotice *notice);

#endif
