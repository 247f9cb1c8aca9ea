// A body in a saved world. What is read must be a body that the engine could have made.
#include <stdlib.h>

#include "save/codec.h"
#include "world/fast_path.h"
#include "world/motion.h"
#include "world/numbering.h"
#include "world/swimming.h"
#include "world/units.h"

enum { DEAREST_JOB = 40000 * SYN_E };

static void transfer_order(SynCodec *codec, SynOrder *order) {
  SYN_TRANSFER(codec, order->kind_byte, UINT8_MAX);
  syn_transfer_bytes(codec, order->parameters, sizeof order->parameters);
  SYN_TRANSFER(codec, order->repair, UINT8_MAX);
  SYN_TRANSFER(codec, order->place, UINT8_MAX);
}

static void transfer_assembler(SynCodec *codec, SynAssemblerState *assembler) {
  transfer_order(codec, &assembler->order);
  transfer_order(codec, &assembler->job);
  SYN_TRANSFER(codec, assembler->state, SYN_JOB_WORKING);
  SYN_TRANSFER(codec, assembler->isa, 2);
  SYN_TRANSFER(codec, assembler->price, assembler->state == SYN_JOB_WORKING ? DEAREST_JOB : 0);
  SYN_TRANSFER(codec, assembler->paid, (uint64_t)assembler->price);
  SYN_TRANSFER(codec, assembler->target, UINT32_MAX);
  SYN_TRANSFER(codec, assembler->product, UINT32_MAX);
  syn_require(codec, assembler->state == SYN_JOB_IDLE || assembler->isa > 0);
  if (assembler->state == SYN_JOB_WORKING && !assembler->job.repair) {
    SynKind kind = (SynKind)(assembler->job.kind_byte >> SYN_UNIT_KIND_SHIFT);
    int32_t energy = syn_build_energy(kind, assembler->job.parameters);
    syn_require(codec, assembler->price == syn_with_overhead(kind, energy));
  }
}

static void transfer_computer(SynCodec *codec, SynUnit *unit) {
  if (codec->reading) unit->computer.state = calloc(1, sizeof(SynComputer));
  SynComputer *computer = unit->computer.state;
  syn_require_memory(codec, computer != NULL);
  if (!computer) return;
  if (codec->reading) computer->size = unit->parameters[1] ? unit->parameters[1] : SYN_MAX_MEMORY;
  SYN_TRANSFER(codec, unit->computer.first_tick, SYN_MOST_COUNT);
  SYN_TRANSFER(codec, computer->isa, 2);
  SYN_TRANSFER(codec, computer->pc, computer->size - 1u);
  SYN_TRANSFER(codec, computer->a, UINT8_MAX);
  SYN_TRANSFER(codec, computer->b, UINT8_MAX);
  SYN_TRANSFER(codec, computer->c, UINT8_MAX);
  SYN_TRANSFER(codec, computer->d, UINT8_MAX);
  SYN_TRANSFER(codec, computer->zero, 1);
  SYN_TRANSFER(codec, computer->carry, 1);
  syn_transfer_bytes(codec, computer->memory, computer->size);
  syn_require(codec, computer->isa > 0 && unit->parameters[2] > 0);
}

static void transfer_unit(SynCodec *codec, SynUnit *unit) {
  SYN_TRANSFER(codec, unit->id, UINT32_MAX);
  SYN_TRANSFER(codec, unit->kind, SYN_KIND_COUNT - 1);
  SYN_TRANSFER(codec, unit->fixed_to, SYN_NO_UNIT);
  syn_transfer_bytes(codec, unit->parameters, sizeof unit->parameters);
  // A merged HULL has more than a built one; the most is that of HULLs of size 1.
  int32_t built = syn_build_energy((SynKind)unit->kind, unit->parameters);
  int32_t most = unit->kind == SYN_HULL
                     ? unit->parameters[0] * syn_build_energy(SYN_HULL, (uint8_t[3]){1})
                     : built;
  SYN_TRANSFER(codec, unit->build_energy, (uint64_t)most);
  SYN_TRANSFER(codec, unit->damage, (uint64_t)most);
  syn_require(codec, unit->parameters[0] > 0 && unit->build_energy >= built &&
                         2 * unit->damage < unit->build_energy);
  switch (unit->kind) {
    case SYN_HULL:
      SYN_TRANSFER(codec, unit->hull.intake, 1);
      SYN_TRANSFER(codec, unit->hull.merge, UINT8_MAX);
      SYN_TRANSFER(codec, unit->hull.detach, UINT8_MAX);
      break;
    case SYN_ASSEMBLER: transfer_assembler(codec, &unit->assembler); break;
    case SYN_DISASSEMBLER:
      SYN_TRANSFER(codec, unit->disassembler.mode, UINT8_MAX);
      SYN_TRANSFER(codec, unit->disassembler.target, UINT8_MAX);
      SYN_TRANSFER(codec, unit->disassembler.effort, UINT8_MAX);
      SYN_TRANSFER(codec, unit->disassembler.strip, UINT8_MAX);
      SYN_TRANSFER(codec, unit->disassembler.won, UINT8_MAX);
      break;
    default: transfer_computer(codec, unit);
  }
}

static bool hangs_from_a_root(const SynBody *body, int slot) {
  for (int steps = 0; steps < body->unit_count; steps++) {
    int above = body->units[slot].fixed_to;
    if (above == SYN_NO_UNIT) return body->units[slot].kind == SYN_HULL;
    if (above >= body->unit_count || body->units[above].kind != SYN_HULL) return false;
    slot = above;
  }
  return false;
}

static bool is_a_tree(const SynBody *body) {
  int roots = 0;
  for (int slot = 0; slot < body->unit_count; slot++) {
    if (!hangs_from_a_root(body, slot)) return false;
    roots += body->units[slot].fixed_to == SYN_NO_UNIT;
  }
  for (int kind = 0; kind < SYN_KIND_COUNT; kind++) {
    if (syn_count_units(body, (SynKind)kind) > SYN_MAX_UNITS_OF_A_KIND) return false;
  }
  return roots == 1;
}

static void transfer_organism(SynCodec *codec, SynWorld *world, SynBody *body) {
  if (!syn_transfer_number(codec, body->organism != NULL, body->first_computer != SYN_NO_UNIT))
    return;
  if (codec->reading) body->organism = calloc(1, sizeof *body->organism);
  SynOrganism *organism = body->organism;
  syn_require_memory(codec, organism != NULL);
  if (!organism) return;
  if (codec->reading) {
    world->observer->counts.population++;
    organism->code = body->founder;
  }
  SYN_TRANSFER(codec, organism->birth_tick, world->tick);
  SYN_TRANSFER(codec, organism->parent, UINT32_MAX);
  SYN_TRANSFER(codec, organism->generation, UINT32_MAX);
  SYN_TRANSFER(codec, organism->children, UINT32_MAX);
  SYN_TRANSFER(codec, organism->line, SYN_MAX_LINES - 1);
  syn_require(codec, syn_is_line_of(world->observer, organism->line, body->founder));
  syn_transfer_genome(codec, &organism->genome,
                      syn_founders(world->observer)[body->founder].genome);
  if (organism->parent) syn_transfer_genome(codec, &organism->parent_genome, organism->genome);
}

void syn_transfer_body(SynCodec *codec, SynWorld *world, size_t position) {
  SynBody *body = &world->bodies[position];
  if (!codec->reading) syn_catch_up(world, body);
  SYN_TRANSFER(codec, body->id, world->last_body_id);
  SYN_TRANSFER(codec, body->founder, SYN_MAX_FOUNDERS);
  SYN_TRANSFER(codec, body->x, (uint64_t)world->laws.width * SYN_CELL - 1);
  SYN_TRANSFER(codec, body->y, (uint64_t)world->laws.height * SYN_CELL - 1);
  SYN_TRANSFER(codec, body->energy, INT32_MAX);
  SYN_TRANSFER(codec, body->heat, UINT32_MAX);
  SYN_TRANSFER(codec, body->touching, UINT8_MAX);
  SYN_TRANSFER(codec, body->neighbour, UINT32_MAX);
  syn_require(codec, body->neighbour != body->id);
  if (syn_law_is_on(&world->laws, SYN_LAW_swimming)) {
    SYN_TRANSFER(codec, body->heading, SYN_HEADINGS);
    SYN_TRANSFER(codec, body->stroke, SYN_STROKE);
  }
  uint8_t count = (uint8_t)syn_transfer_number(codec, body->unit_count, SYN_MAX_UNITS);
  bool in_order = body->id > (position > 0 ? world->bodies[position - 1].id : 0);
  syn_require(codec, count > 0 && in_order && body->founder < syn_founder_count(world->observer));
  if (count == 0 || codec->result != SYN_LOAD_OK) return;

  if (codec->reading) {
    body->units = calloc(count, sizeof *body->units);
    syn_require_memory(codec, body->units != NULL);
    if (!body->units) return;
    body->unit_count = count;
  }
  for (int slot = 0; slot < count; slot++) transfer_unit(codec, &body->units[slot]);
  if (codec->reading) {
    if (!syn_require(codec, is_a_tree(body))) return;
    syn_refresh(body);
    syn_put_body(world, body, body->x, body->y);
    syn_require(codec, body->energy <= body->capacity);
  }
  transfer_organism(codec, world, body);
}
