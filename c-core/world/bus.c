#include "world/bus.h"

#include "world/assembler.h"
#include "world/disassembler.h"
#include "world/hull.h"

uint8_t syn_world_read(const SynWorld *world, const SynBody *body, int asker, int slot,
                       uint8_t address) {
  const SynUnit *unit = &body->units[slot];
  address = syn_wrap_address((SynKind)unit->kind, address);
  switch (unit->kind) {
    case SYN_HULL: return syn_hull_read(world, body, slot, address);
    case SYN_ASSEMBLER: return syn_assembler_read(body, asker, slot, address);
    case SYN_DISASSEMBLER: return syn_disassembler_read(unit, address);
    default:
      return unit->computer.state->memory[syn_computer_bus_cell(unit->computer.state, address)];
  }
}

static bool write_memory(SynBody *body, int asker, int slot, uint8_t address, uint8_t value) {
  SynComputer *computer = body->units[slot].computer.state;
  if (slot != asker && computer->memory[computer->size - 1] == 0) return false;
  computer->memory[syn_computer_bus_cell(computer, address)] = value;
  return true;
}

static bool write_unit(SynBody *body, int asker, int slot, uint8_t address, uint8_t value) {
  SynUnit *unit = &body->units[slot];
  address = syn_wrap_address((SynKind)unit->kind, address);
  switch (unit->kind) {
    case SYN_HULL: {
      bool had_intake = unit->hull.intake;
      bool done = syn_hull_write(unit, address, value);
      body->intakes += unit->hull.intake - had_intake;
      body->has_request = true;
      return done;
    }
    case SYN_ASSEMBLER:
      return syn_assembler_write(body, slot, address, value,
                                 body->units[asker].computer.state->isa);
    case SYN_DISASSEMBLER:
      body->has_request = true;
      return syn_disassembler_write(unit, address, value);
    default: return write_memory(body, asker, slot, address, value);
  }
}

static int find(const SynBusPort *port, SynKind kind, int index) {
  if (port->world->bare && kind != SYN_COMPUTER) return SYN_NO_UNIT;
  return syn_body_find(port->body, port->asker, kind, index);
}

static bool is_watched(const SynBusPort *port) {
  return port->world->watcher.body == port->body->id && port->world->watcher.bus;
}

static void report(const SynBusPort *port, int slot, SynBusEvent event) {
  event.asker = &port->body->units[port->asker];
  if (slot == SYN_NO_UNIT) {
    event.outcome = SYN_BUS_ABSENT;
  } else {
    event.unit = &port->body->units[slot];
  }
  port->world->watcher.bus(port->world->watcher.context, &event);
}

uint8_t syn_bus_read(void *context, SynKind kind, int index, uint8_t address) {
  const SynBusPort *port = context;
  int slot = find(port, kind, index);
  uint8_t value = SYN_ABSENT;
  if (slot != SYN_NO_UNIT)
    value = syn_world_read(port->world, port->body, port->asker, slot, address);
  if (is_watched(port)) {
    report(
        port, slot,
        (SynBusEvent){.kind = kind, .index = (uint8_t)index, .address = address, .value = value});
  }
  return value;
}

void syn_bus_write(void *context, SynKind kind, int index, uint8_t address, uint8_t value) {
  const SynBusPort *port = context;
  int slot = find(port, kind, index);
  bool done = slot != SYN_NO_UNIT && write_unit(port->body, port->asker, slot, address, value);
  if (is_watched(port)) {
    report(port, slot,
           (SynBusEvent){.write = true,
                         .kind = kind,
                         .index = (uint8_t)index,
                         .address = address,
                         .value = value,
                         .outcome = done ? SYN_BUS_DONE : SYN_BUS_IGNORED});
  }
}
