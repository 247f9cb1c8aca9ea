// What a machine provides in order to be run and debugged. Synthetica and each guest fill in one
// SynMachine; stepping back, breakpoints, activity and snapshots (debug.h) are then the same for
// all.
//
// A machine must be deterministic, and `step` must do exactly what `run` does with a budget of 1.
// The usual way is one static inline function that takes a SynTrace, or NULL from `run`.
#ifndef SYNTHETICA_MACHINE_H
#define SYNTHETICA_MACHINE_H

#include "synthetica/assembly.h"

typedef struct SynTrace SynTrace;  // trace.h

// Something for a person to read, as data. Each letter of `format` is one argument: 's' takes the
// next of `words`, which are static; the others take the next of `values`, as 'd' signed,
// 'u' unsigned, 'f' the bits of a float or 'g' the bits of a double.
typedef struct {
  const char *code;  // names the sentence
  const char *format;
  const char *words[3];
  uint64_t values[6];
} SynNotice;

typedef enum {
  SYN_STOP_BUDGET,  // nothing is in the way
  SYN_STOP_YIELD,   // the last step asked the debugger to pause
  SYN_STOP_BIRTH,   // the last step saw a birth
  // After the next four, the machine is not run again until it is edited or given input. An
  // instruction that faults or waits is not counted, and leaves the PC on itself.
  SYN_STOP_ENDED,
  SYN_STOP_FAULT,
  SYN_STOP_INPUT,
  SYN_STOP_NO_MEMORY,
  // Only the debugger gives these.
  SYN_STOP_BREAKPOINT,
  SYN_STOP_WATCHPOINT,
  SYN_STOP_GOAL,
} SynStop;

typedef struct {
  SynStop stop;    // why it ended
  uint32_t steps;  // that it finished
} SynRun;

// The host owns this, beside the machine's state.
typedef struct {
  SynBuffer input;   // a machine reads from `consumed` on, and moves that past what it takes
  size_t consumed;   // bytes of the input
  bool closed;       // no more input will come, so do not wait for it
  SynBuffer output;  // a machine appends to it; the host trims it and checks it for failure
  SynNotice notice;  // set by a machine that stops with ENDED, FAULT or INPUT
} SynConsole;

enum { SYN_OWN_MEMORY = 0, SYN_MAX_CELLS = 65536 };
// The id of a neighbour's own memory, and a bit that is set in those of its children.
enum { SYN_NEIGHBOUR_MEMORY = 1 << 30 };

typedef enum { SYN_ROLE_OWN, SYN_ROLE_CHILD, SYN_ROLE_BORN } SynRole;

typedef struct {
  uint32_t id;           // SYN_OWN_MEMORY; the others count upwards, and are not used twice
  SynRole role;          // whose it is
  uint32_t cells;        // how many it has
  const uint8_t *bytes;  // cell_bytes for each cell; good until the state changes
  uint32_t pc;           // of its owner
  bool stalled;          // by a foreign write
  bool locked;           // against writes from outside; told only where there is a neighbour
} SynMemory;

typedef struct {
  const SynLanguage *language;  // that its programs are written in
  int cell_bytes;               // the size of what one address holds
  int register_count;           // in the order of the language's description
  size_t state_bytes;           // roughly: it decides how many checkpoints are kept

  // Both return NULL when memory runs out, `create` also for an image that the machine cannot
  // hold. `bare` leaves out whatever surrounds the processor, if anything does.
  void *(*create)(const SynImage *image, bool bare);
  void *(*clone)(const void *state);
  void (*destroy)(void *state);

  // At most `budget` instructions, as fast as it can.
  SynRun (*run)(void *state, SynConsole *console, uint32_t budget);
  // One instruction, reported to `trace`.
  SynRun (*step)(void *state, SynConsole *console, SynTrace *trace);

  uint32_t (*pc)(const void *state);
  uint64_t (*get_register)(const void *state, int index);
  // Cuts the value to what the register can hold.
  void (*set_register)(void *state, int index, uint64_t value);
  // The memories to show, by `index` from 0, the machine's own first. False past the last.
  bool (*memory)(const void *state, int index, SynMemory *memory);
  // `offset` counts bytes, and lies within that memory, whose role is not BORN.
  void (*set_byte)(void *state, uint32_t memory_id, uint32_t offset, uint8_t value);

  // The rest may be NULL.
  // Grows with each open call, so that "step over" is not fooled by recursion.
  int64_t (*call_depth)(const void *state);
  // Sets those of an image's settings on which a listing depends.
  void (*settings)(const void *state, SynImage *image);
  // Adds members of its own to the open JSON object of a snapshot.
  void (*describe)(const void *state, SynBuffer *json);
  // Spent on instructions so far, in hundredths.
  uint64_t (*energy)(const void *state);
  // Before the first step: puts a second program beside the first, touching it. False if it cannot.
  // From then on, a tick for which the machine is stalled counts as a step.
  bool (*add_neighbour)(void *state, const SynImage *image);
  // As `describe`, for the open object "neighbour".
  void (*describe_neighbour)(const void *state, SynBuffer *json);
} SynMachine;

// What `step` reports. Addresses count cells. First the instruction, all of whose cells are run:
void syn_trace_instruction(SynTrace *trace, uint32_t address, uint32_t cells, uint32_t cost);
// Then, in any order, what it did with the machine's own memory,
void syn_trace_read(SynTrace *trace, uint32_t address, uint32_t cells);
void syn_trace_write(SynTrace *trace, uint32_t address, uint32_t cells);
// that it is a call, whose callee will come back to `address`,
void syn_trace_call(SynTrace *trace, uint32_t address);
// and its explanation, with the actual values.
void syn_trace_explain(SynTrace *trace, const SynNotice *explanation);

// Synthetica: one COMPUTER on the bench.
extern const SynMachine syn_synthetica_machine;

#endif
