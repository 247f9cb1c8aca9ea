#include "synthetica/trace.h"

#include <stdlib.h>
#include <string.h>

enum {
  PAGE_COUNT = SYN_MAX_CELLS / SYN_HEAT_PAGE,
  PAGE_BYTES = SYN_HEAT_PAGE * sizeof(SynCellHeat),
  ALL_MEMORIES = 2 * SYN_HEAT_MEMORIES,
};

static void free_pages(SynTrace *trace, SynHeat *activity) {
  for (int page = 0; page < PAGE_COUNT; page++) {
    if (!activity->pages[page]) continue;
    free(activity->pages[page]);
    activity->pages[page] = NULL;
    trace->heat_bytes -= PAGE_BYTES;
  }
}

// A newer memory takes the place of the oldest. One that has lost its place gets NULL.
static SynHeat *claim_activity(SynTrace *trace, uint32_t memory_id) {
  if (memory_id == SYN_OWN_MEMORY) return &trace->heat[0];
  SynHeat *first = &trace->heat[memory_id & SYN_NEIGHBOUR_MEMORY ? SYN_HEAT_MEMORIES : 0];
  if (memory_id == SYN_NEIGHBOUR_MEMORY) {
    first->id = memory_id;
    return first;
  }
  SynHeat *oldest = first + 1;
  for (SynHeat *activity = oldest; activity < first + SYN_HEAT_MEMORIES; activity++) {
    if (activity->id == memory_id) return activity;
    if (activity->id < oldest->id) oldest = activity;
  }
  if (memory_id < oldest->id) return NULL;
  free_pages(trace, oldest);
  *oldest = (SynHeat){.id = memory_id};
  return oldest;
}

static inline SynCellHeat *claim_cell(SynTrace *trace, uint32_t memory_id, uint32_t address) {
  SynHeat *activity = claim_activity(trace, memory_id);
  if (!activity || address >= SYN_MAX_CELLS) return NULL;
  SynCellHeat **page = &activity->pages[address / SYN_HEAT_PAGE];
  if (!*page) {
    *page = calloc(1, PAGE_BYTES);
    if (!*page) {
      trace->failed = true;
      return NULL;
    }
    trace->heat_bytes += PAGE_BYTES;
  }
  return &(*page)[address % SYN_HEAT_PAGE];
}

const SynHeat *syn_trace_memory(const SynTrace *trace, uint32_t memory_id) {
  for (int i = 0; i < ALL_MEMORIES; i++) {
    if (trace->heat[i].id == memory_id) return &trace->heat[i];
  }
  return NULL;
}

const SynCellHeat *syn_trace_cell(const SynTrace *trace, uint32_t memory_id, uint32_t address) {
  static const SynCellHeat untouched;
  const SynHeat *activity = syn_trace_memory(trace, memory_id);
  if (!activity || address >= SYN_MAX_CELLS) return &untouched;
  const SynCellHeat *page = activity->pages[address / SYN_HEAT_PAGE];
  return page ? &page[address % SYN_HEAT_PAGE] : &untouched;
}

static void check_watchpoints(SynTrace *trace, SynWatchpoint access) {
  if (!trace->watchpoints) return;
  const SynWatchpoint *points = SYN_ITEMS(trace->watchpoints, SynWatchpoint);
  for (size_t i = 0; i < SYN_COUNT(trace->watchpoints, SynWatchpoint); i++) {
    const SynWatchpoint *point = &points[i];
    if (point->target != access.target || point->address != access.address) continue;
    if (access.reads && !point->reads) continue;
    bool same_unit = point->kind == access.kind && point->index == access.index;
    if (point->target != SYN_WATCH_BUS || same_unit) trace->seen.watchpoint = true;
  }
}

void syn_trace_touch(SynTrace *trace, uint32_t memory_id, uint32_t address, SynTouch touch,
                     int32_t writer) {
  SynCellHeat *cell = claim_cell(trace, memory_id, address);
  if (!cell) return;
  cell->touched[touch] = trace->steps + 1;
  if (touch == SYN_TOUCH_RUN) return;
  bool reads = touch == SYN_TOUCH_READ;
  if (!reads) {
    cell->written = true;
    cell->foreign = false;
    cell->writer = writer;
    if (writer >= 0) trace->seen.wrote = true;
  }
  SynWatchpoint access = {.target = memory_id == SYN_OWN_MEMORY ? SYN_WATCH_OWN : SYN_WATCH_CHILD,
                          .address = address,
                          .reads = reads};
  if (memory_id & SYN_NEIGHBOUR_MEMORY) {
    access.target =
        memory_id == SYN_NEIGHBOUR_MEMORY ? SYN_WATCH_NEIGHBOUR : SYN_WATCH_NEIGHBOUR_CHILD;
  }
  check_watchpoints(trace, access);
}

void syn_trace_foreign_write(SynTrace *trace, uint32_t memory_id, uint32_t address) {
  SynCellHeat *cell = claim_cell(trace, memory_id, address);
  if (!cell) return;
  cell->foreign = true;
  claim_activity(trace, memory_id)->foreign_writes++;
}

bool syn_trace_infects(SynTrace *trace, uint32_t memory_id, uint32_t address) {
  const SynCellHeat *cell = syn_trace_cell(trace, memory_id, address);
  // A new COMPUTER slides through its blank memory, and over any stray byte in it, only once.
  bool is_back = cell->touched[SYN_TOUCH_RUN] > cell->touched[SYN_TOUCH_OUTSIDE];
  if (!cell->foreign || !is_back) return false;
  SynHeat *activity = claim_activity(trace, memory_id);
  if (activity->infected) return false;
  activity->infected = trace->steps + 1;
  return true;
}

void syn_trace_hand_edit(SynTrace *trace, uint32_t memory_id, uint32_t address) {
  SynCellHeat *cell = claim_cell(trace, memory_id, address);
  if (!cell) return;
  cell->touched[SYN_TOUCH_OUTSIDE] = trace->steps;
  cell->written = true;
  cell->foreign = false;
  cell->writer = SYN_WRITER_HAND;
}

void syn_trace_instruction(SynTrace *trace, uint32_t address, uint32_t cells, uint32_t cost) {
  trace->address = address;
  for (uint32_t i = 0; i < cells; i++) {
    SynCellHeat *cell = claim_cell(trace, SYN_OWN_MEMORY, address + i);
    if (!cell) return;
    cell->touched[SYN_TOUCH_RUN] = trace->steps + 1;
    if (i == 0) cell->energy += cost;
  }
}

static void touch_own(SynTrace *trace, uint32_t address, uint32_t cells, SynTouch touch) {
  for (uint32_t i = 0; i < cells; i++) {
    syn_trace_touch(trace, SYN_OWN_MEMORY, address + i, touch, (int32_t)trace->address);
  }
}

void syn_trace_read(SynTrace *trace, uint32_t address, uint32_t cells) {
  touch_own(trace, address, cells, SYN_TOUCH_READ);
}

void syn_trace_write(SynTrace *trace, uint32_t address, uint32_t cells) {
  touch_own(trace, address, cells, SYN_TOUCH_WRITE);
}

void syn_trace_call(SynTrace *trace, uint32_t address) {
  trace->seen.called = true;
  trace->seen.return_address = address;
}

void syn_trace_explain(SynTrace *trace, const SynNotice *explanation) {
  trace->last.address = trace->address;
  trace->last.explanation = *explanation;
  trace->last.search.happened = false;
}

static bool is_repeat(const SynBusEntry *a, const SynBusEntry *b) {
  return a->write == b->write && a->kind == b->kind && a->index == b->index &&
         a->address == b->address && a->value == b->value && a->outcome == b->outcome;
}

void syn_trace_bus(SynTrace *trace, SynBusEntry access) {
  SynBusEntry *entry = &trace->bus[(trace->bus_count + SYN_BUS_LOG - 1) % SYN_BUS_LOG];
  if (trace->bus_count == 0 || !is_repeat(entry, &access)) {
    entry = &trace->bus[trace->bus_count++ % SYN_BUS_LOG];
    *entry = access;
    entry->count = 0;
  }
  entry->step = trace->steps + 1;
  entry->count++;
  check_watchpoints(trace, (SynWatchpoint){.target = SYN_WATCH_BUS,
                                           .address = access.address,
                                           .reads = !access.write,
                                           .kind = access.kind,
                                           .index = access.index});
}

bool syn_trace_copy(SynTrace *copy, const SynTrace *trace) {
  *copy = *trace;
  bool complete = true;
  for (int i = 0; i < ALL_MEMORIES; i++) {
    for (int page = 0; page < PAGE_COUNT; page++) {
      const SynCellHeat *original = trace->heat[i].pages[page];
      if (!original) continue;
      SynCellHeat *cells = copy->heat[i].pages[page] = malloc(PAGE_BYTES);
      if (cells) memcpy(cells, original, PAGE_BYTES);
      complete = complete && cells;
    }
  }
  return complete;
}

void syn_trace_free(SynTrace *trace) {
  for (int i = 0; i < ALL_MEMORIES; i++) free_pages(trace, &trace->heat[i]);
}
