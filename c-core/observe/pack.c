// The world packed for drawing, many times a second.
#include "observe/contact.h"
#include "world/energy.h"
#include "world/fast_path.h"

enum { NONE = -1 };

static void pack_body(const SynWorld *world, size_t position, SynBuffer *out) {
  const SynBody *body = &world->bodies[position];
  const SynOrganism *organism = body->organism;
  SynRunning running = organism ? syn_world_running(world, body) : (SynRunning){0};
  const SynMarks *written = syn_latest_marks(body);
  uint32_t link = syn_world_link(world, body);
  int32_t stored = world->fast ? world->fast->stored(world, body) : body->energy;
  const SynBlueprint *build = organism ? &organism->genome->blueprint : NULL;
  int32_t record[] = {
      (int32_t)body->id,
      body->x,
      body->y,
      body->radius,
      (int32_t)((int64_t)stored * 255 / body->capacity),
      body->founder,
      organism ? (int32_t)syn_line_id(world->observer, organism->line) : NONE,
      organism ? (int32_t)(running.genotype >> 33) : NONE,
      organism ? (int32_t)organism->generation : NONE,
      organism ? (int32_t)syn_body_clock(body) : NONE,
      organism ? (int32_t)organism->parent : NONE,
      link ? (int32_t)link : NONE,
      body->heading,
      organism ? running.code : NONE,
      running.infected,
      written ? (int32_t)written->writer : NONE,
      written ? (int32_t)((world->tick - written->tick) & INT32_MAX) : NONE,
      organism ? body->units[body->first_computer].computer.state->size : NONE,
      build ? build->hull : NONE,
      build ? build->assembler : NONE,
      build ? build->disassembler : NONE,
  };
  SYN_PUSH(out, record);
}

void syn_pack_bodies(const SynWorld *world, SynBuffer *out) {
  for (size_t i = 0; i < world->body_count; i++) pack_body(world, i, out);
}

static void pack_unit(const SynBody *body, const SynUnit *unit, SynBuffer *out) {
  const SynAssemblerState *assembler = &unit->assembler;
  bool building =
      unit->kind == SYN_ASSEMBLER && assembler->state == SYN_JOB_WORKING && !assembler->job.repair;
  int site = building ? syn_body_slot(body, assembler->target) : SYN_NO_UNIT;
  int32_t record[] = {
      (int32_t)body->id,
      unit->kind,
      unit->fixed_to == SYN_NO_UNIT ? NONE : unit->fixed_to,
      unit->parameters[0],
      syn_unit_health(unit),
      site == SYN_NO_UNIT ? NONE : site,
      building ? assembler->job.kind_byte >> SYN_UNIT_KIND_SHIFT : NONE,
      building ? syn_job_progress(body, (int)(unit - body->units)) : NONE,
  };
  SYN_PUSH(out, record);
}

void syn_pack_units(const SynWorld *world, int32_t x, int32_t y, int32_t width, int32_t height,
                    SynBuffer *out) {
  int32_t world_width = world->laws.width * SYN_CELL, world_height = world->laws.height * SYN_CELL;
  x = syn_ring(x, world_width);
  y = syn_ring(y, world_height);
  for (size_t i = 0; i < world->body_count; i++) {
    SynBody *body = &world->bodies[i];
    if (syn_ring(body->x - x, world_width) > width || syn_ring(body->y - y, world_height) > height)
      continue;
    syn_catch_up(world, body);
    for (int slot = 0; slot < body->unit_count; slot++) pack_unit(body, &body->units[slot], out);
  }
}

void syn_pack_fields(const SynWorld *world, SynBuffer *out) {
  size_t cells = syn_cell_count(world);
  uint8_t *bytes = syn_buffer_extend(out, 2 * cells);
  for (size_t cell = 0; bytes && cell < cells; cell++) {
    bytes[cell] = syn_sense(world->energy[cell]);
    bytes[cells + cell] = syn_sense(world->heat[cell]);
  }
}
