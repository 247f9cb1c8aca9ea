#include "world/bus.h"

#include "world/assembler.h"
#include "world/contact.h"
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
  if (slot != asker && syn_computer_is_locked(computer)) return false;
  computer->memory[syn_computer_bus_cell(computer, address)] = value;
  return true;
}

static bool write_own_unit(const SynBusPort *port, int slot, uint8_t address, uint8_t value) {
  SynBody *body = port->body;
  SynUnit *unit = &body->units[slot];
  address = syn_wrap_address((SynKind)unit->kind, address);
  switch (unit->kind) {
    case SYN_HULL: return syn_hull_write(port->world, body, slot, address, value);
    case SYN_ASSEMBLER:
      return syn_assembler_write(body, slot, address, value,
                                 body->units[port->asker].computer.state->isa);
    case SYN_DISASSEMBLER:
      body->has_request = true;
      return syn_disassembler_write(unit, address, value);
    default: return write_memory(body, port->asker, slot, address, value);
  }
}

static bool write_foreign(const SynBusPort *port, SynPlace target, uint8_t address, uint8_t value) {
  SynWorld *world = port->world;
  SynUnit *unit = &target.body->units[target.slot];
  SynComputer *computer = unit->computer.state;
  if (syn_computer_is_locked(computer)) return false;
  uint8_t cell = (uint8_t)syn_computer_bus_cell(computer, address);
  SynForeignWrite write = {port->body, target.body, &port->body->units[port->asker],
                           unit,       cell,        computer->memory[cell]};
  computer->memory[cell] = value;
  syn_stall(world, unit);
  world->hooks.written(world, &write);
  if (syn_watches(world, target.body) && world->watcher.written) {
    world->watcher.written(world->watcher.context, unit, cell, port->body);
  }
  return true;
}

static inline SynPlace find_computer(const SynBusPort *port, int index) {
  SynBody *body = port->body;
  if (index == 0) return (SynPlace){body, port->asker};
  int others = 0, other = SYN_NO_UNIT;
  for (int slot = body->first_computer; slot != SYN_NO_UNIT; slot = body->units[slot].next) {
    if (slot == port->asker) continue;
    others++;
    other = slot;
  }
  if (index > others) return syn_reach_out(port->world, body);
  // A parent that copies itself has one other, and spends most of its writes on it.
  return (SynPlace){body,
                    others == 1 ? other : syn_body_find(body, port->asker, SYN_COMPUTER, index)};
}

static inline SynPlace find(const SynBusPort *port, SynKind kind, int index) {
  if (kind == SYN_COMPUTER) return find_computer(port, index);
  int slot = port->world->bare ? SYN_NO_UNIT : syn_body_find(port->body, port->asker, kind, index);
  return slot == SYN_NO_UNIT ? SYN_NOWHERE : (SynPlace){port->body, slot};
}

static bool is_watched(const SynBusPort *port) {
  return syn_watches(port->world, port->body) && port->world->watcher.bus;
}

static void report(const SynBusPort *port, SynPlace place, SynBusEvent event) {
  event.asker = &port->body->units[port->asker];
  if (place.slot != SYN_NO_UNIT) {
    event.unit = &place.body->units[place.slot];
    if (place.body != port->body) event.neighbour = place.body;
  } else {
    event.outcome = SYN_BUS_ABSENT;
  }
  port->world->watcher.bus(port->world->watcher.context, &event);
}

uint8_t syn_bus_read(void *context, SynKind kind, int index, uint8_t address) {
  const SynBusPort *port = context;
  SynPlace place = find(port, kind, index);
  uint8_t value = SYN_ABSENT;
  if (place.slot != SYN_NO_UNIT)
    value = syn_world_read(port->world, place.body, port->asker, place.slot, address);
  if (is_watched(port)) {
    report(
        port, place,
        (SynBusEvent){.kind = kind, .index = (uint8_t)index, .address = address, .value = value});
  }
  return value;
}

void syn_bus_write(void *context, SynKind kind, int index, uint8_t address, uint8_t value) {
  const SynBusPort *port = context;
  SynPlace place = find(port, kind, index);
  bool done = false;
  if (place.slot != SYN_NO_UNIT) {
    done = place.body == port->body ? write_own_unit(port, place.slot, address, value)
                                    : write_foreign(port, place, address, value);
  }
  if (is_watched(port)) {
    report(port, place,
           (SynBusEvent){.write = true,
                         .kind = kind,
                         .index = (uint8_t)index,
                         .address = address,
                         .value = value,
                         .outcome = done ? SYN_BUS_DONE : SYN_BUS_IGNORED});
  }
}
