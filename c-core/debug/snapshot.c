#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "debug/contacts.h"
#include "synthetica/json.h"
#include "synthetica/trace.h"

// A memory larger than the first is listed as far as the program goes, and a program larger than
// the second only around the PC.
enum { LISTED_WHOLE = 256, LISTED_PROGRAM = 1024 };

static void write_number(SynBuffer *json, char format, uint64_t value) {
  char text[32];
  if (format == 'f') {
    uint32_t bits = (uint32_t)value;
    float real;
    memcpy(&real, &bits, sizeof real);
    snprintf(text, sizeof text, "%.7g", (double)real);
  } else if (format == 'g') {
    double real;
    memcpy(&real, &value, sizeof real);
    snprintf(text, sizeof text, "%.15g", real);
  } else if (format == 'd') {
    snprintf(text, sizeof text, "%" PRId64, (int64_t)value);
  } else {
    snprintf(text, sizeof text, "%" PRIu64, value);
  }
  syn_json_text(json, NULL, text);
}

static void write_notice(SynBuffer *json, const char *key, const SynNotice *notice) {
  syn_json_object(json, key);
  syn_json_text(json, "code", notice->code);
  syn_json_array(json, "args");
  int words = 0, values = 0;
  for (const char *format = notice->format; format && *format; format++) {
    if (*format == 's') {
      syn_json_text(json, NULL, notice->words[words++]);
    } else {
      write_number(json, *format, notice->values[values++]);
    }
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}

static uint32_t least(uint32_t a, uint32_t b) {
  return a < b ? a : b;
}

static SynWindow fit(SynWindow window, const SynMemory *memory) {
  uint32_t cells = least(window.cells, memory->cells);
  return (SynWindow){least(window.start, memory->cells - cells), cells};
}

static void write_foreign(SynBuffer *json, const SynMemory *memory, const SynTrace *trace) {
  const SynHeat *activity = syn_trace_memory(trace, memory->id);
  if (!activity || activity->foreign_writes == 0) return;
  syn_json_array(json, "foreign");
  for (uint32_t address = 0; address < memory->cells; address++) {
    if (syn_trace_cell(trace, memory->id, address)->foreign) syn_json_int(json, NULL, address);
  }
  syn_json_end_array(json);
  if (activity->infected) {
    syn_json_int(json, "infectedAt", (int64_t)syn_trace_finished(trace, activity->infected));
  }
}

static void write_memory(SynBuffer *json, const SynMemory *memory, size_t cell_bytes,
                         const SynTrace *trace, SynWindow window) {
  static const char *const roles[] = {"own", "child", "born"};
  static const char *const touches[] = {"run", "read", "write", "outside"};
  syn_json_object(json, NULL);
  syn_json_int(json, "id", memory->id);
  syn_json_text(json, "role", roles[memory->role]);
  syn_json_int(json, "size", memory->cells);
  syn_json_int(json, "start", window.start);
  syn_json_bytes(json, "bytes", memory->bytes + window.start * cell_bytes,
                 window.cells * cell_bytes);
  syn_json_int(json, "pc", memory->pc);
  syn_json_object(json, "touched");
  for (int touch = 0; touch < SYN_TOUCH_COUNT; touch++) {
    syn_json_array(json, touches[touch]);
    for (uint32_t i = 0; i < window.cells; i++) {
      uint64_t step = syn_trace_cell(trace, memory->id, window.start + i)->touched[touch];
      syn_json_int(json, NULL, (int64_t)syn_trace_finished(trace, step));
    }
    syn_json_end_array(json);
  }
  syn_json_end_object(json);
  write_foreign(json, memory, trace);
  if (memory->stalled) syn_json_bool(json, "stalled", true);
  if (memory->locked) syn_json_bool(json, "locked", true);
  syn_json_end_object(json);
}

// Those of the machine's own body, or of its neighbour. Returns whether any were left out.
static bool write_memories(SynBuffer *json, const SynMachine *machine, const void *state,
                           const SynTrace *trace, SynWindow window, bool of_neighbour) {
  bool has_others = false;
  SynMemory memory;
  syn_json_array(json, "memories");
  for (int i = 0; machine->memory(state, i, &memory); i++) {
    if ((memory.id >= SYN_NEIGHBOUR_MEMORY) == of_neighbour) {
      write_memory(json, &memory, machine->cell_bytes, trace, fit(window, &memory));
    } else {
      has_others = true;
    }
  }
  syn_json_end_array(json);
  return has_others;
}

static void write_energy(SynBuffer *json, uint64_t spent, const SynTrace *trace, uint32_t cells) {
  syn_json_object(json, "energy");
  syn_json_int(json, "spent", (int64_t)spent);
  syn_json_array(json, "byAddress");
  for (uint32_t address = 0; address < cells; address++) {
    syn_json_int(json, NULL, (int64_t)syn_trace_cell(trace, SYN_OWN_MEMORY, address)->energy);
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}

static void write_listing(SynBuffer *json, const SynMachine *machine, const void *state,
                          const SynMemory *own, SynView view) {
  uint32_t from = 0, to = own->cells;
  if (own->cells > LISTED_WHOLE) {
    if (own->pc <= view.program_cells) to = least(to, view.program_cells);
    if (to > LISTED_PROGRAM) {
      uint32_t page = least(own->pc, to) / LISTED_WHOLE;
      from = page > 0 ? (page - 1) * LISTED_WHOLE : 0;
      to = least(to, (page + 2) * LISTED_WHOLE);
    }
  }
  SynImage settings = {0};
  if (machine->settings) machine->settings(state, &settings);
  SynListing listing = {&settings, own->bytes, own->cells, view.labels};
  syn_list(machine->language, &listing, from, to, own->pc, json, "listing");
}

static void write_last(SynBuffer *json, const SynTrace *trace) {
  syn_json_object(json, "last");
  syn_json_int(json, "address", trace->last.address);
  write_notice(json, "explanation", &trace->last.explanation);
  const SynSearch *search = &trace->last.search;
  if (search->happened) {
    syn_json_object(json, "search");
    syn_json_int(json, "from", search->from);
    syn_json_int(json, "distance", search->distance);
    syn_json_bool(json, "backwards", search->backwards);
    syn_json_int(json, "length", search->length);
    if (search->match >= 0) syn_json_int(json, "match", search->match);
    syn_json_end_object(json);
  }
  syn_json_end_object(json);
}

static void write_bus(SynBuffer *json, const SynTrace *trace) {
  static const char *const outcomes[] = {"done", "absent", "ignored"};
  syn_json_array(json, "bus");
  uint64_t first = trace->bus_count > SYN_BUS_LOG ? trace->bus_count - SYN_BUS_LOG : 0;
  for (uint64_t i = first; i < trace->bus_count; i++) {
    const SynBusEntry *entry = &trace->bus[i % SYN_BUS_LOG];
    const SynBusRegister *named = syn_bus_register(entry->kind, entry->address);
    syn_json_object(json, NULL);
    syn_json_int(json, "count", (int64_t)entry->count);
    syn_json_int(json, "step", (int64_t)entry->step);
    syn_json_bool(json, "write", entry->write);
    syn_json_text(json, "kind", syn_kind_names[entry->kind]);
    syn_json_int(json, "index", entry->index);
    syn_json_int(json, "address", entry->address);
    if (named) syn_json_text(json, "name", named->name);
    syn_json_int(json, "value", entry->value);
    syn_json_text(json, "outcome", outcomes[entry->outcome]);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}

void syn_json_snapshot(SynBuffer *json, const SynMachine *machine, const void *state,
                       const SynTrace *trace, SynView view) {
  syn_json_int(json, "step", (int64_t)trace->steps);
  syn_json_array(json, "registers");
  for (int i = 0; i < machine->register_count; i++) {
    write_number(json, 'u', machine->get_register(state, i));
  }
  syn_json_end_array(json);

  bool has_neighbour = write_memories(json, machine, state, trace, view.window, false);

  SynMemory memory;
  machine->memory(state, 0, &memory);
  if (machine->energy) write_energy(json, machine->energy(state), trace, memory.cells);
  write_listing(json, machine, state, &memory, view);
  if (trace->last.explanation.code) write_last(json, trace);
  if (trace->bus_count > 0) write_bus(json, trace);
  if (machine->describe) machine->describe(state, json);
  if (!has_neighbour) return;

  syn_json_object(json, "neighbour");
  write_memories(json, machine, state, trace, view.window, true);
  machine->describe_neighbour(state, json);
  syn_json_contacts(json, trace);
  syn_json_end_object(json);
}

void syn_json_stopped(SynBuffer *json, SynStop stop, const SynNotice *notice) {
  static const char *const reasons[] = {
      [SYN_STOP_ENDED] = "ended", [SYN_STOP_FAULT] = "fault", [SYN_STOP_INPUT] = "input"};
  if (stop < SYN_STOP_ENDED || stop > SYN_STOP_INPUT) return;
  syn_json_object(json, "stopped");
  syn_json_text(json, "reason", reasons[stop]);
  write_notice(json, "notice", notice);
  syn_json_end_object(json);
}
