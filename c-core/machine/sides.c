// What there is to see of each of a subject's bodies.
#include "machine/subject.h"

const SynUnit *syn_side_unit(const SynSubject *subject, const SynSide *side) {
  const SynBody *body = syn_world_body(subject->world, side->followed.body);
  int slot = body ? syn_body_slot(body, side->followed.computer) : SYN_NO_UNIT;
  return slot == SYN_NO_UNIT ? NULL : &body->units[slot];
}

const SynComputer *syn_side_computer(const SynSubject *subject, const SynSide *side) {
  const SynUnit *unit = syn_side_unit(subject, side);
  return unit ? unit->computer.state : &side->last_seen;
}

uint32_t syn_side_memory_id(const SynSubject *subject, const SynSide *side, uint32_t unit_id) {
  uint32_t id = unit_id == side->followed.computer ? SYN_OWN_MEMORY : unit_id;
  return side == &subject->neighbour ? id | SYN_NEIGHBOUR_MEMORY : id;
}

// A COMPUTER that was built in this tick waits for the next too, but is newer than any victim.
bool syn_side_is_stalled(const SynSubject *subject, const SynSide *side, const SynUnit *unit) {
  uint64_t tick = syn_world_tick(subject->world);
  return unit->computer.first_tick > (unit->id <= side->last_victim ? tick : tick + 1);
}

static SynMemory memory_of(const SynSubject *subject, const SynSide *side, const SynUnit *unit) {
  const SynComputer *computer = unit ? unit->computer.state : &side->last_seen;
  uint32_t unit_id = unit ? unit->id : side->followed.computer;
  return (SynMemory){
      .id = syn_side_memory_id(subject, side, unit_id),
      .role = unit_id == side->followed.computer ? SYN_ROLE_OWN : SYN_ROLE_CHILD,
      .cells = computer->size,
      .bytes = computer->memory,
      .pc = computer->pc,
      .stalled = unit && syn_side_is_stalled(subject, side, unit),
      .locked = unit && syn_has_neighbour(subject) && syn_computer_is_locked(computer)};
}

// The newest other COMPUTER of the body, or else the newest that was born.
static bool find_child(const SynSubject *subject, const SynSide *side, SynMemory *child) {
  const SynBody *body = syn_world_body(subject->world, side->followed.body);
  for (int slot = body ? body->unit_count - 1 : -1; slot >= 0; slot--) {
    const SynUnit *unit = &body->units[slot];
    if (unit->kind != SYN_COMPUTER || unit->id == side->followed.computer) continue;
    *child = memory_of(subject, side, unit);
    return true;
  }
  if (side->births == 0) return false;
  const SynOffspring *born = &side->shelf[(side->births - 1) % SYN_SHELF];
  *child = (SynMemory){.id = born->memory_id,
                       .role = SYN_ROLE_BORN,
                       .cells = born->blueprint.size,
                       .bytes = born->blueprint.memory,
                       .pc = born->pc};
  return true;
}

bool syn_subject_memory(const SynSubject *subject, int index, SynMemory *memory) {
  const SynSide *sides[] = {&subject->own, &subject->neighbour};
  for (int i = 0; i < (syn_has_neighbour(subject) ? 2 : 1); i++) {
    if (index-- == 0) {
      *memory = memory_of(subject, sides[i], syn_side_unit(subject, sides[i]));
      return true;
    }
    if (find_child(subject, sides[i], memory) && index-- == 0) return true;
  }
  return false;
}
