// The debugger, for any SynMachine.
//
// Going back is restoring a checkpoint and replaying. Hand edits and console input are recorded
// and replayed with it; one made in the past drops the steps that came after. Checkpoints are
// thinned, most of all far from the present step, so their memory is bounded.
//
// Calls that run take a budget of steps. Whichever call runs out of memory says so, with false or
// SYN_STOP_NO_MEMORY.
#ifndef SYNTHETICA_DEBUG_H
#define SYNTHETICA_DEBUG_H

#include "synthetica/trace.h"

typedef struct SynDebugger SynDebugger;

typedef struct {
  bool bare;  // as SynMachine's `create` takes it
  // `run` goes at the machine's full speed and records nothing. There is no going back, no
  // breakpoint or watchpoint, and no goal but a birth.
  bool plain;
  const SynImage *neighbour;  // a second program, as SynMachine's `add_neighbour` takes it; or NULL
} SynDebugOptions;

// NULL if the machine cannot be created.
SynDebugger *syn_debugger_create(const SynMachine *machine, const SynImage *image,
                                 SynDebugOptions options);
void syn_debugger_free(SynDebugger *debugger);

uint64_t syn_debugger_steps(const SynDebugger *debugger);
// Roughly what the checkpoints take.
size_t syn_debugger_history_bytes(const SynDebugger *debugger);

// Names for the listing, as syn_labels_read takes them.
bool syn_debugger_set_labels(SynDebugger *debugger, const char *text, size_t length);

// A goal lasts through calls to `run`, until it is reached or replaced, or until a step or a seek.
// The last three need a neighbour: a write lands in the other body; a COMPUTER first runs an
// instruction that the other body wrote; either body gives birth.
typedef enum {
  SYN_GOAL_NONE,
  SYN_GOAL_BIRTH,
  SYN_GOAL_ADDRESS,
  SYN_GOAL_OVER,
  SYN_GOAL_FOREIGN_WRITE,
  SYN_GOAL_INFECTION,
  SYN_GOAL_EITHER_BIRTH,
} SynGoal;
void syn_debugger_aim(SynDebugger *debugger, SynGoal goal, uint32_t address);

// Breakpoints and goals are looked at after each step, so a run always leaves the one it is on.
SynStop syn_debugger_run(SynDebugger *debugger, uint32_t budget);
SynStop syn_debugger_step(SynDebugger *debugger);
// SYN_STOP_GOAL on arrival; SYN_STOP_BUDGET if it has to be called again; or why the machine
// cannot get that far.
SynStop syn_debugger_seek(SynDebugger *debugger, uint64_t step, uint32_t budget);

void syn_debugger_clear_breakpoints(SynDebugger *debugger);
void syn_debugger_add_breakpoint(SynDebugger *debugger, uint32_t address);
void syn_debugger_clear_watchpoints(SynDebugger *debugger);
bool syn_debugger_add_watchpoint(SynDebugger *debugger, SynWatchpoint watchpoint);

typedef enum { SYN_EDIT_DONE, SYN_EDIT_NO_SUCH_PLACE, SYN_EDIT_NO_MEMORY } SynEditResult;
SynEditResult syn_debugger_set_register(SynDebugger *debugger, int index, uint64_t value);
SynEditResult syn_debugger_set_memory(SynDebugger *debugger, uint32_t memory_id, uint32_t address,
                                      const uint8_t *bytes, size_t length);
SynEditResult syn_debugger_input(SynDebugger *debugger, const uint8_t *bytes, size_t length);
SynEditResult syn_debugger_close_input(SynDebugger *debugger);

// Appends what the program has printed since the last call. Unless the debugger is plain, only
// the last SYN_OUTPUT_KEPT bytes are sure to be there still.
enum { SYN_OUTPUT_KEPT = 16384 };
void syn_debugger_take_output(SynDebugger *debugger, SynBuffer *output);

typedef struct {
  bool found;      // whether the cell has been written
  uint64_t step;   // of the last write
  int32_t writer;  // see SYN_WRITER_OTHER
} SynLastWrite;
SynLastWrite syn_debugger_last_write(const SynDebugger *debugger, uint32_t memory_id,
                                     uint32_t address);

// Appends the low byte of each register, then the machine's own memory. Far cheaper than a
// snapshot, for a host that looks at every statement.
void syn_debugger_peek(const SynDebugger *debugger, SynBuffer *bytes);

// Each writes one JSON object. A timeline has at most SYN_MAX_MARKS marks of each kind.
enum { SYN_MAX_MARKS = 512 };
void syn_debugger_snapshot(const SynDebugger *debugger, SynWindow window, SynBuffer *json);
void syn_debugger_timeline(const SynDebugger *debugger, SynBuffer *json);

#endif
