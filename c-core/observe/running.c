// Whose code a body runs now. It is judged by all the instructions that its oldest COMPUTER can
// come to, so it holds steady from tick to tick, and bytes that are never run do not count.
#include "observe/contact.h"
#include "util/random.h"
#include "world/fast_path.h"

// Bytes: to be parked on a stranger's jump is not to run its code.
enum { FEWEST_TAKEN = 4 };

// Where an instruction can lead, into `to`. Returns how many places. A jump by a register is taken
// as the register is now.
static int successors(const SynComputer *computer, const SynDecoded *instruction, int to[2]) {
  const uint8_t registers[] = {computer->a, computer->b, computer->c, computer->d};
  to[0] = instruction->next;
  to[1] = instruction->target;
  switch (instruction->op) {
    case SYN_OP_JMP:
    case SYN_OP_JMP_ABS: to[0] = instruction->target; return 1;
    case SYN_OP_RET: to[0] = syn_ring(computer->c, computer->size); return 1;
    case SYN_OP_JMP_IND: to[0] = syn_ring(registers[instruction->x & 3], computer->size); return 1;
    case SYN_OP_JZ:
    case SYN_OP_JNZ:
    case SYN_OP_JC:
    case SYN_OP_JNC:
    case SYN_OP_JG:
    case SYN_OP_JLE:
    case SYN_OP_CALL: return 2;
    default: return 1;
  }
}

void syn_find_reach(const SynComputer *computer, SynReach *reach) {
  *reach = (SynReach){0};
  bool seen[SYN_MAX_MEMORY] = {false};
  uint8_t waiting[SYN_MAX_MEMORY] = {computer->pc};
  seen[computer->pc] = true;
  for (int count = 1; count > 0;) {
    int address = waiting[--count];
    SynDecoded instruction = syn_decode(computer->isa, computer->memory, computer->size, address);
    for (int i = syn_significant_length(instruction.op) - 1; i >= 0; i--) {
      reach->covers[syn_ring(address + i, computer->size)] = true;
    }
    reach->strain += syn_mix(instruction.op + 1u);
    int to[2];
    for (int i = successors(computer, &instruction, to) - 1; i >= 0; i--) {
      if (!seen[to[i]]) waiting[count++] = (uint8_t)to[i];
      seen[to[i]] = true;
    }
  }
}

bool syn_runs_marked_code(const SynComputer *computer, const SynMarks *marks,
                          const SynBlueprint *own, SynRunning *running) {
  SynReach reach;
  syn_find_reach(computer, &reach);
  int bytes = 0, marked = 0, votes[SYN_MAX_FOUNDERS] = {0};
  uint8_t commonest = 0;
  bool differs = false;
  for (int cell = 0; cell < computer->size; cell++) {
    bytes += reach.covers[cell];
    if (!reach.covers[cell] || !syn_mark_holds(marks, computer, cell)) continue;
    marked++;
    differs |= syn_is_alien(marks, computer, cell, own);
    uint8_t code = marks->at[cell].code;
    if (++votes[code] > votes[commonest]) commonest = code;
  }
  if (!differs || marked < FEWEST_TAKEN || 2 * marked <= bytes) return false;
  *running = (SynRunning){.code = commonest, .infected = true, .genotype = reach.strain};
  return true;
}

SynRunning syn_world_running(const SynWorld *world, const SynBody *body) {
  const SynOrganism *organism = body->organism;
  SynRunning running = {.code = organism->code, .genotype = organism->genome->genotype};
  const SynMarks *marks = syn_oldest_marks(body);
  if (marks) {
    syn_catch_up(world, (SynBody *)body);
    const SynComputer *computer = syn_oldest_computer(body)->computer.state;
    if (syn_runs_marked_code(computer, marks, syn_own_blueprint(organism), &running))
      return running;
  }
  running.carrier = running.infected =
      world->laws.contact && syn_is_contagious(&syn_founders(world->observer)[organism->code]);
  return running;
}

uint32_t syn_world_writer(const SynWorld *world, const SynBody *body, int address) {
  const SynUnit *unit = syn_oldest_computer(body);
  const SynMarks *marks = syn_marks_of(body->organism, unit);
  if (!marks || address < 0 || address >= unit->computer.state->size) return 0;
  syn_catch_up(world, (SynBody *)body);
  return syn_mark_holds(marks, unit->computer.state, address) ? marks->at[address].writer : 0;
}
