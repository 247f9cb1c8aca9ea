#include "machine/subject.h"
#include "synthetica/json.h"

static void write_job(SynBuffer *json, const SynBody *body, int assembler_slot) {
  const SynAssemblerState *assembler = &body->units[assembler_slot].assembler;
  int kind = assembler->job.kind_byte >> SYN_UNIT_KIND_SHIFT;
  if (assembler->job.repair) {
    int slot = syn_body_slot(body, assembler->target);
    if (slot != SYN_NO_UNIT) kind = body->units[slot].kind;
  }
  syn_json_object(json, "job");
  syn_json_text(json, "kind", syn_kind_names[kind]);
  syn_json_bool(json, "repair", assembler->job.repair);
  syn_json_int(json, "progress", syn_job_progress(body, assembler_slot));
  syn_json_end_object(json);
}

static void write_unit(SynBuffer *json, const SynWorld *world, const SynBody *body, int asker,
                       int slot) {
  const SynUnit *unit = &body->units[slot];
  syn_json_object(json, NULL);
  syn_json_int(json, "id", unit->id);
  syn_json_text(json, "kind", syn_kind_names[unit->kind]);
  syn_json_int(json, "index", syn_body_index(body, asker, slot));
  if (unit->fixed_to == SYN_NO_UNIT) {
    syn_json_null(json, "fixedTo");
  } else {
    syn_json_int(json, "fixedTo", body->units[unit->fixed_to].id);
  }
  syn_json_array(json, "parameters");
  syn_json_int(json, NULL, unit->parameters[0]);
  if (unit->kind == SYN_COMPUTER) {
    syn_json_int(json, NULL, unit->computer.state->size);
    syn_json_int(json, NULL, unit->parameters[2]);
  }
  syn_json_end_array(json);
  syn_json_int(json, "health", syn_unit_health(unit));
  if (unit->kind == SYN_ASSEMBLER && unit->assembler.state != SYN_JOB_IDLE) {
    write_job(json, body, slot);
  }
  syn_json_array(json, "registers");
  for (int i = 0; i < syn_bus_register_count; i++) {
    const SynBusRegister *entry = &syn_bus_registers[i];
    if (entry->kind != unit->kind) continue;
    if (syn_is_swimming_register(entry) && !syn_world_laws(world)->swimming) continue;
    syn_json_object(json, NULL);
    syn_json_text(json, "name", entry->name);
    syn_json_int(json, "address", entry->address);
    syn_json_int(json, "value", syn_world_read(world, body, asker, slot, entry->address));
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}

static void write_strangers_part(SynBuffer *json, const SynOffspring *child) {
  syn_json_object(json, "stranger");
  syn_json_int(json, "writes", (int64_t)child->stranger.writes);
  syn_json_array(json, "addresses");
  for (int address = 0; address < child->blueprint.size; address++) {
    if (child->stranger.cells[address / 8] >> address % 8 & 1) syn_json_int(json, NULL, address);
  }
  syn_json_end_array(json);
  syn_json_int(json, "pc", child->pc);
  syn_json_end_object(json);
}

static void write_offspring(SynBuffer *json, const SynSubject *subject, const SynSide *side,
                            uint64_t index) {
  const SynOffspring *child = &side->shelf[index % SYN_SHELF];
  uint64_t steps = subject->own.followed.steps;
  syn_json_object(json, NULL);
  syn_json_int(json, "number", (int64_t)index + 1);
  syn_json_int(json, "step", (int64_t)(child->step < steps ? child->step : steps));
  syn_json_int(json, "tick", (int64_t)child->tick);
  syn_json_bool(json, "exact", child->exact);
  syn_json_bytes(json, "genome", child->blueprint.memory, child->blueprint.size);
  if (child->stranger.writes > 0) write_strangers_part(json, child);
  SynImage image = syn_image_from_blueprint(&child->blueprint);
  syn_image_settings_json(&image, json, "settings");
  syn_image_free(&image);
  syn_json_end_object(json);
}

void syn_side_json(const SynSubject *subject, const SynSide *side, SynBuffer *json) {
  const SynWorld *world = subject->world;
  const SynBody *body = syn_world_body(world, side->followed.body);
  syn_json_object(json, "body");
  if (syn_world_is_bench(world)) {
    syn_json_null(json, "store");
  } else {
    syn_json_int(json, "store", body ? body->energy : 0);
  }
  syn_json_int(json, "capacity", body ? body->capacity : 0);

  syn_json_array(json, "units");
  if (body) {
    int asker = syn_body_slot(body, side->followed.computer);
    if (asker == SYN_NO_UNIT) asker = body->root;
    for (int slot = 0; slot < body->unit_count; slot++) write_unit(json, world, body, asker, slot);
  }
  syn_json_end_array(json);

  syn_json_int(json, "births", (int64_t)side->births);
  syn_json_array(json, "shelf");
  uint64_t first = side->births > SYN_SHELF ? side->births - SYN_SHELF : 0;
  for (uint64_t i = first; i < side->births; i++) write_offspring(json, subject, side, i);
  syn_json_end_array(json);
  syn_json_end_object(json);
}
