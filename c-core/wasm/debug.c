// Steps cross as doubles, which hold any count that can be reached; registers as two halves.
#include "synthetica/debug.h"

#include <string.h>

#include "wasm/exports.h"

SynDebugger *EXPORT(debugger_create)(const uint8_t *bytes, size_t length, const char *settings,
                                     size_t settings_length, bool bare, bool plain,
                                     bool has_neighbour, const uint8_t *neighbour_bytes,
                                     size_t neighbour_length, const char *neighbour_settings,
                                     size_t neighbour_settings_length) {
  SynImage image = syn_image(bytes, length, settings, settings_length);
  SynImage neighbour =
      syn_image(neighbour_bytes, neighbour_length, neighbour_settings, neighbour_settings_length);
  SynDebugOptions options = {bare, plain, has_neighbour ? &neighbour : NULL};
  SynDebugger *debugger = image.bytes.failed || neighbour.bytes.failed
                              ? NULL
                              : syn_debugger_create(wasm_machine(), &image, options);
  syn_image_free(&image);
  syn_image_free(&neighbour);
  return debugger;
}

void EXPORT(debugger_free)(SynDebugger *debugger) {
  syn_debugger_free(debugger);
}

bool EXPORT(debugger_set_labels)(SynDebugger *debugger, const char *text, size_t length) {
  return syn_debugger_set_labels(debugger, text, length);
}

double EXPORT(debugger_steps)(const SynDebugger *debugger) {
  return (double)syn_debugger_steps(debugger);
}

void EXPORT(debugger_aim)(SynDebugger *debugger, SynGoal goal, uint32_t address) {
  syn_debugger_aim(debugger, goal, address);
}

SynStop EXPORT(debugger_run)(SynDebugger *debugger, uint32_t budget) {
  return syn_debugger_run(debugger, budget);
}

SynStop EXPORT(debugger_step)(SynDebugger *debugger) {
  return syn_debugger_step(debugger);
}

SynStop EXPORT(debugger_seek)(SynDebugger *debugger, double step, uint32_t budget) {
  return syn_debugger_seek(debugger, (uint64_t)step, budget);
}

void EXPORT(debugger_clear_breakpoints)(SynDebugger *debugger) {
  syn_debugger_clear_breakpoints(debugger);
}

void EXPORT(debugger_add_breakpoint)(SynDebugger *debugger, uint32_t address) {
  syn_debugger_add_breakpoint(debugger, address);
}

void EXPORT(debugger_clear_watchpoints)(SynDebugger *debugger) {
  syn_debugger_clear_watchpoints(debugger);
}

SynEditResult EXPORT(debugger_watch_memory)(SynDebugger *debugger, bool neighbour, bool child,
                                            uint32_t address, bool reads) {
  SynWatchpoint point = {
      .target = child ? SYN_WATCH_CHILD : SYN_WATCH_OWN, .address = address, .reads = reads};
  if (neighbour) point.target = child ? SYN_WATCH_NEIGHBOUR_CHILD : SYN_WATCH_NEIGHBOUR;
  return syn_debugger_add_watchpoint(debugger, point) ? SYN_EDIT_DONE : SYN_EDIT_NO_MEMORY;
}

SynEditResult EXPORT(debugger_watch_bus)(SynDebugger *debugger, const char *unit, size_t length,
                                         uint8_t index, uint32_t address, bool reads) {
  for (int kind = 0; kind < SYN_KIND_COUNT; kind++) {
    const char *name = syn_kind_names[kind];
    if (strlen(name) != length || memcmp(name, unit, length) != 0) continue;
    SynWatchpoint point = {SYN_WATCH_BUS, address % syn_register_map_sizes[kind], reads, kind,
                           index};
    return syn_debugger_add_watchpoint(debugger, point) ? SYN_EDIT_DONE : SYN_EDIT_NO_MEMORY;
  }
  return SYN_EDIT_NO_SUCH_PLACE;
}

SynEditResult EXPORT(debugger_set_register)(SynDebugger *debugger, int index, uint32_t high,
                                            uint32_t low) {
  return syn_debugger_set_register(debugger, index, (uint64_t)high << 32 | low);
}

SynEditResult EXPORT(debugger_set_memory)(SynDebugger *debugger, uint32_t memory_id,
                                          uint32_t address, const uint8_t *bytes, size_t length) {
  return syn_debugger_set_memory(debugger, memory_id, address, bytes, length);
}

SynEditResult EXPORT(debugger_input)(SynDebugger *debugger, const uint8_t *bytes, size_t length) {
  return syn_debugger_input(debugger, bytes, length);
}

SynEditResult EXPORT(debugger_close_input)(SynDebugger *debugger) {
  return syn_debugger_close_input(debugger);
}

void EXPORT(debugger_take_output)(SynDebugger *debugger) {
  syn_debugger_take_output(debugger, begin_reply());
}

void EXPORT(debugger_last_write)(const SynDebugger *debugger, uint32_t memory_id,
                                 uint32_t address) {
  SynLastWrite write = syn_debugger_last_write(debugger, memory_id, address);
  SynBuffer *json = begin_reply();
  if (!write.found) {
    syn_json_null(json, NULL);
    return;
  }
  syn_json_object(json, NULL);
  syn_json_int(json, "step", (int64_t)write.step);
  if (write.writer >= 0) {
    syn_json_text(json, "by", "program");
    syn_json_int(json, "address", write.writer);
  } else if (write.writer == SYN_WRITER_NEIGHBOUR) {
    syn_json_text(json, "by", "neighbour");
  } else {
    syn_json_text(json, "by", write.writer == SYN_WRITER_HAND ? "hand" : "other");
  }
  syn_json_end_object(json);
}

void EXPORT(debugger_peek)(const SynDebugger *debugger) {
  syn_debugger_peek(debugger, begin_reply());
}

void EXPORT(debugger_snapshot)(const SynDebugger *debugger, uint32_t start, uint32_t cells) {
  syn_debugger_snapshot(debugger, (SynWindow){start, cells}, begin_reply());
}

void EXPORT(debugger_timeline)(const SynDebugger *debugger) {
  syn_debugger_timeline(debugger, begin_reply());
}
