#include <stdlib.h>
#include <string.h>

#include "debug/history.h"
#include "synthetica/json.h"

enum { UNREAD_SHOWN = 256 };

struct SynDebugger {
  SynMoment *now;                          // the step being shown
  bool plain;                              // see SynDebugOptions
  SynHistory history;                      // for going back
  SynBuffer labels;                        // for the listing
  uint32_t program_cells;                  // the size of the image
  uint64_t output_taken;                   // bytes that the host has had
  bool has_breakpoints;                    // whether any bit below is set
  uint8_t breakpoints[SYN_MAX_CELLS / 8];  // a bit an address
  SynBuffer watchpoints;                   // of SynWatchpoint
  SynGoal goal;                            // where a run stops
  uint32_t goal_address;                   // for a goal that has one
  int64_t goal_depth;                      // an address reached in a deeper call does not count
};

SynDebugger *syn_debugger_create(const SynMachine *machine, const SynImage *image,
                                 SynDebugOptions options) {
  SynDebugger *debugger = calloc(1, sizeof *debugger);
  if (!debugger) return NULL;
  debugger->plain = options.plain;
  debugger->program_cells = (uint32_t)(image->bytes.length / machine->cell_bytes);
  debugger->now = syn_moment_create(machine, image, options);
  if (debugger->now) {
    if (options.plain) return debugger;
    debugger->now->trace.watchpoints = &debugger->watchpoints;
    if (syn_history_begin(&debugger->history, debugger->now)) return debugger;
  }
  syn_debugger_free(debugger);
  return NULL;
}

void syn_debugger_free(SynDebugger *debugger) {
  if (!debugger) return;
  syn_moment_free(debugger->now);
  syn_history_free(&debugger->history);
  syn_buffer_free(&debugger->watchpoints);
  syn_buffer_free(&debugger->labels);
  free(debugger);
}

uint64_t syn_debugger_steps(const SynDebugger *debugger) {
  return debugger->now->trace.steps;
}

size_t syn_debugger_history_bytes(const SynDebugger *debugger) {
  return debugger->history.checkpoint_bytes;
}

bool syn_debugger_set_labels(SynDebugger *debugger, const char *text, size_t length) {
  syn_buffer_clear(&debugger->labels);
  syn_labels_read(&debugger->labels, text, length);
  return !debugger->labels.failed;
}

static int64_t call_depth(const SynMoment *now) {
  return now->machine->call_depth ? now->machine->call_depth(now->state) : 0;
}

void syn_debugger_aim(SynDebugger *debugger, SynGoal goal, uint32_t address) {
  debugger->goal = goal;
  debugger->goal_address = address;
  debugger->goal_depth = goal == SYN_GOAL_OVER ? call_depth(debugger->now) : INT64_MAX;
}

static bool reached_goal(SynDebugger *debugger, SynStop stop) {
  const SynMoment *now = debugger->now;
  if (debugger->goal == SYN_GOAL_BIRTH) return stop == SYN_STOP_BIRTH;
  const SynSeen *seen = &now->trace.seen;
  if (debugger->goal == SYN_GOAL_EITHER_BIRTH)
    return stop == SYN_STOP_BIRTH || seen->neighbour_born;
  if (debugger->goal == SYN_GOAL_FOREIGN_WRITE) return seen->landed;
  if (debugger->goal == SYN_GOAL_INFECTION) return seen->infected;
  if (debugger->goal == SYN_GOAL_OVER) {
    if (!seen->called) return true;
    debugger->goal = SYN_GOAL_ADDRESS;
    debugger->goal_address = seen->return_address;
  }
  return debugger->goal == SYN_GOAL_ADDRESS && !seen->stalled &&
         now->machine->pc(now->state) == debugger->goal_address &&
         call_depth(now) <= debugger->goal_depth;
}

static bool at_breakpoint(const SynDebugger *debugger) {
  if (!debugger->has_breakpoints || debugger->now->trace.seen.stalled) return false;
  uint32_t pc = debugger->now->machine->pc(debugger->now->state);
  return pc < SYN_MAX_CELLS && (debugger->breakpoints[pc / 8] >> pc % 8 & 1);
}

static SynStop run_watched(SynDebugger *debugger, uint32_t budget) {
  SynMoment *now = debugger->now;
  for (; budget > 0; budget--) {
    SynStop stop = syn_history_advance(&debugger->history, now);
    if (syn_is_stall(stop)) return stop;
    bool arrived = reached_goal(debugger, stop);
    if (arrived) debugger->goal = SYN_GOAL_NONE;
    if (now->trace.seen.watchpoint) return SYN_STOP_WATCHPOINT;
    if (arrived) return SYN_STOP_GOAL;
    if (stop == SYN_STOP_YIELD) return stop;
    if (at_breakpoint(debugger)) return SYN_STOP_BREAKPOINT;
  }
  return SYN_STOP_BUDGET;
}

static SynStop run_plain(SynDebugger *debugger, uint32_t budget) {
  while (budget > 0) {
    SynRun run = syn_moment_run_unwatched(debugger->now, budget);
    if (syn_is_stall(run.stop)) return run.stop;
    if (run.stop == SYN_STOP_BIRTH && debugger->goal == SYN_GOAL_BIRTH) {
      debugger->goal = SYN_GOAL_NONE;
      return SYN_STOP_GOAL;
    }
    budget -= run.steps;
  }
  return SYN_STOP_BUDGET;
}

SynStop syn_debugger_run(SynDebugger *debugger, uint32_t budget) {
  if (debugger->now->stalled != SYN_STOP_BUDGET) return debugger->now->stalled;
  return debugger->plain ? run_plain(debugger, budget) : run_watched(debugger, budget);
}

SynStop syn_debugger_step(SynDebugger *debugger) {
  debugger->goal = SYN_GOAL_NONE;
  if (!debugger->plain) return syn_debugger_run(debugger, 1);
  if (debugger->now->stalled == SYN_STOP_BUDGET) syn_moment_step(debugger->now);
  return debugger->now->stalled;
}

SynStop syn_debugger_seek(SynDebugger *debugger, uint64_t step, uint32_t budget) {
  debugger->goal = SYN_GOAL_NONE;
  if (debugger->plain) return SYN_STOP_ENDED;
  if (!syn_history_rewind(&debugger->history, &debugger->now, step)) return SYN_STOP_NO_MEMORY;
  SynMoment *now = debugger->now;
  for (; now->trace.steps < step; budget--) {
    if (now->stalled != SYN_STOP_BUDGET) return now->stalled;
    if (budget == 0) return SYN_STOP_BUDGET;
    syn_history_advance(&debugger->history, now);
  }
  return now->stalled == SYN_STOP_NO_MEMORY ? SYN_STOP_NO_MEMORY : SYN_STOP_GOAL;
}

void syn_debugger_clear_breakpoints(SynDebugger *debugger) {
  memset(debugger->breakpoints, 0, sizeof debugger->breakpoints);
  debugger->has_breakpoints = false;
}

void syn_debugger_add_breakpoint(SynDebugger *debugger, uint32_t address) {
  if (address >= SYN_MAX_CELLS) return;
  debugger->breakpoints[address / 8] |= 1 << address % 8;
  debugger->has_breakpoints = true;
}

void syn_debugger_clear_watchpoints(SynDebugger *debugger) {
  syn_buffer_clear(&debugger->watchpoints);
}

bool syn_debugger_add_watchpoint(SynDebugger *debugger, SynWatchpoint watchpoint) {
  SYN_PUSH(&debugger->watchpoints, watchpoint);
  return !debugger->watchpoints.failed;
}

static SynEditResult give(SynDebugger *debugger, SynInput input) {
  if (debugger->plain) {
    syn_moment_apply(debugger->now, &input);
  } else if (!syn_history_input(&debugger->history, debugger->now, input)) {
    return SYN_EDIT_NO_MEMORY;
  }
  return debugger->now->stalled == SYN_STOP_NO_MEMORY ? SYN_EDIT_NO_MEMORY : SYN_EDIT_DONE;
}

static SynEditResult give_bytes(SynDebugger *debugger, SynInput input, const uint8_t *bytes,
                                size_t length) {
  SynEditResult result = SYN_EDIT_DONE;
  for (size_t i = 0; i < length && result == SYN_EDIT_DONE; i++, input.offset++) {
    input.value = bytes[i];
    result = give(debugger, input);
  }
  return result;
}

SynEditResult syn_debugger_set_register(SynDebugger *debugger, int index, uint64_t value) {
  if (index < 0 || index >= debugger->now->machine->register_count) return SYN_EDIT_NO_SUCH_PLACE;
  return give(debugger, (SynInput){.kind = SYN_INPUT_REGISTER, .place = index, .value = value});
}

SynEditResult syn_debugger_set_memory(SynDebugger *debugger, uint32_t memory_id, uint32_t address,
                                      const uint8_t *bytes, size_t length) {
  const SynMachine *machine = debugger->now->machine;
  SynMemory memory;
  for (int i = 0; machine->memory(debugger->now->state, i, &memory); i++) {
    if (memory.id != memory_id || memory.role == SYN_ROLE_BORN) continue;
    if (address >= memory.cells) break;
    if (length > (size_t)(memory.cells - address) * machine->cell_bytes) break;
    SynInput first = {
        .kind = SYN_INPUT_BYTE, .place = memory_id, .offset = address * machine->cell_bytes};
    return give_bytes(debugger, first, bytes, length);
  }
  return SYN_EDIT_NO_SUCH_PLACE;
}

SynEditResult syn_debugger_input(SynDebugger *debugger, const uint8_t *bytes, size_t length) {
  return give_bytes(debugger, (SynInput){.kind = SYN_INPUT_CONSOLE}, bytes, length);
}

SynEditResult syn_debugger_close_input(SynDebugger *debugger) {
  return give(debugger, (SynInput){.kind = SYN_INPUT_CLOSE});
}

void syn_debugger_take_output(SynDebugger *debugger, SynBuffer *output) {
  SynMoment *now = debugger->now;
  const SynBuffer *kept = &now->console.output;
  uint64_t printed = now->output_dropped + kept->length;
  if (printed <= debugger->output_taken) return;
  uint64_t fresh = printed - debugger->output_taken;
  size_t length = fresh < kept->length ? (size_t)fresh : kept->length;
  syn_buffer_append(output, kept->data + kept->length - length, length);
  debugger->output_taken = printed;
  if (kept->length > SYN_OUTPUT_KEPT) syn_moment_drop_output(now, kept->length - SYN_OUTPUT_KEPT);
}

SynLastWrite syn_debugger_last_write(const SynDebugger *debugger, uint32_t memory_id,
                                     uint32_t address) {
  const SynCellHeat *cell = syn_trace_cell(&debugger->now->trace, memory_id, address);
  uint64_t inside = cell->touched[SYN_TOUCH_WRITE], outside = cell->touched[SYN_TOUCH_OUTSIDE];
  uint64_t step = syn_trace_finished(&debugger->now->trace, inside > outside ? inside : outside);
  return (SynLastWrite){cell->written, step, cell->writer};
}

void syn_debugger_peek(const SynDebugger *debugger, SynBuffer *bytes) {
  const SynMachine *machine = debugger->now->machine;
  const void *state = debugger->now->state;
  for (int i = 0; i < machine->register_count; i++) {
    uint8_t low = (uint8_t)machine->get_register(state, i);
    SYN_PUSH(bytes, low);
  }
  SynMemory own;
  if (machine->memory(state, 0, &own)) {
    syn_buffer_append(bytes, own.bytes, (size_t)own.cells * machine->cell_bytes);
  }
}

void syn_debugger_snapshot(const SynDebugger *debugger, SynWindow window, SynBuffer *json) {
  const SynMoment *now = debugger->now;
  syn_json_object(json, NULL);
  SynView view = {window, &debugger->labels, debugger->program_cells};
  syn_json_snapshot(json, now->machine, now->state, &now->trace, view);
  syn_json_stopped(json, now->stalled, &now->console.notice);
  const SynBuffer *output = &now->console.output;
  size_t shown = output->length < SYN_OUTPUT_KEPT ? output->length : SYN_OUTPUT_KEPT;
  syn_json_slice(json, "output", syn_buffer_text(output) + output->length - shown, shown);
  const SynConsole *console = &now->console;
  size_t unread = console->input.length - console->consumed;
  syn_json_slice(json, "unread", syn_buffer_text(&console->input) + console->consumed,
                 unread < UNREAD_SHOWN ? unread : UNREAD_SHOWN);
  syn_json_end_object(json);
}

static void write_marks(SynBuffer *json, const char *key, const SynMarks *marks) {
  syn_json_array(json, key);
  for (int i = 0; i < marks->count; i++) syn_json_int(json, NULL, (int64_t)marks->steps[i]);
  syn_json_end_array(json);
}

void syn_debugger_timeline(const SynDebugger *debugger, SynBuffer *json) {
  const SynHistory *history = &debugger->history;
  uint64_t length = debugger->plain ? syn_debugger_steps(debugger) : history->length;
  syn_json_object(json, NULL);
  syn_json_int(json, "length", (int64_t)length);
  write_marks(json, "births", &history->births);
  write_marks(json, "writes", &history->writes);
  write_marks(json, "edits", &history->edits);
  if (history->infections.count > 0) write_marks(json, "infections", &history->infections);
  syn_json_end_object(json);
}
