#include "world/assembler.h"

#include "world/damage.h"
#include "world/energy.h"
#include "world/numbering.h"
#include "world/units.h"

static SynKind ordered_kind(const SynOrder *order) {
  return (SynKind)(order->kind_byte >> SYN_UNIT_KIND_SHIFT);
}

static uint8_t *order_register(SynOrder *order, uint8_t address) {
  switch (address) {
    case SYN_REG_KIND: return &order->kind_byte;
    case SYN_REG_PARAM1:
    case SYN_REG_PARAM2:
    case SYN_REG_PARAM3: return &order->parameters[address - SYN_REG_PARAM1];
    case SYN_REG_REPAIR: return &order->repair;
    case SYN_REG_PLACE: return &order->place;
    default: return NULL;
  }
}

int32_t syn_job_paid(const SynBody *body, int slot) {
  return body->units[slot].assembler.paid;
}

uint8_t syn_job_progress(const SynBody *body, int slot) {
  int32_t price = body->units[slot].assembler.price;
  return price > 0 ? (uint8_t)((int64_t)syn_job_paid(body, slot) * 255 / price) : 0;
}

uint8_t syn_assembler_read(const SynBody *body, int asker, int slot, uint8_t address) {
  SynAssemblerState *assembler = &body->units[slot].assembler;
  switch (address) {
    case SYN_REG_STATUS: return assembler->state != SYN_JOB_IDLE;
    case SYN_REG_PROGRESS: return syn_job_progress(body, slot);
    case SYN_REG_PRODUCT_KIND:
      return (uint8_t)(ordered_kind(&assembler->job) << SYN_UNIT_KIND_SHIFT);
    case SYN_REG_PRODUCT_INDEX: {
      int product = syn_body_slot(body, assembler->product);
      return product == SYN_NO_UNIT ? SYN_ABSENT : (uint8_t)syn_body_index(body, asker, product);
    }
    default: {
      const uint8_t *value = order_register(&assembler->order, address);
      return value ? *value : 0;
    }
  }
}

bool syn_assembler_write(SynBody *body, int slot, uint8_t address, uint8_t value, uint8_t isa) {
  SynAssemblerState *assembler = &body->units[slot].assembler;
  if (address != SYN_REG_START) {
    uint8_t *target = order_register(&assembler->order, address);
    if (target) *target = value;
    return target != NULL;
  }
  if (value == 0 || assembler->state != SYN_JOB_IDLE) return false;
  int hull = syn_body_find(body, slot, SYN_HULL, assembler->order.place & SYN_UNIT_INDEX_MASK);
  assembler->target = hull == SYN_NO_UNIT ? 0 : body->units[hull].id;
  assembler->job = assembler->order;
  assembler->state = SYN_JOB_REQUESTED;
  assembler->product = 0;
  assembler->isa = isa;
  body->has_request = true;
  return true;
}

static void go_idle(SynAssemblerState *assembler) {
  assembler->state = SYN_JOB_IDLE;
  assembler->paid = assembler->price = 0;
}

// The slot that the job works on; SYN_NO_UNIT if that has gone, or the product has no free index.
static int site(const SynBody *body, const SynAssemblerState *assembler) {
  int slot = syn_body_slot(body, assembler->target);
  if (slot == SYN_NO_UNIT || (assembler->job.repair && assembler->state == SYN_JOB_WORKING)) {
    return slot;
  }
  bool has_room = assembler->job.repair ||
                  syn_count_units(body, ordered_kind(&assembler->job)) < SYN_MAX_UNITS_OF_A_KIND;
  return has_room && body->units[slot].kind == SYN_HULL ? slot : SYN_NO_UNIT;
}

static void fail(SynWorld *world, const SynBody *body, SynAssemblerState *assembler) {
  syn_spill(world, body->cell, assembler->paid);
  go_idle(assembler);
}

static void begin(const SynBody *body, SynAssemblerState *assembler, int hull) {
  int32_t energy;
  if (assembler->job.repair) {
    const SynUnit *worn = &body->units[syn_most_worn(body, hull)];
    assembler->target = worn->id;
    assembler->job.kind_byte = (uint8_t)(worn->kind << SYN_UNIT_KIND_SHIFT);
    energy = worn->damage;
  } else {
    energy = syn_build_energy(ordered_kind(&assembler->job), assembler->job.parameters);
  }
  assembler->price = syn_with_overhead(ordered_kind(&assembler->job), energy);
  assembler->state = SYN_JOB_WORKING;
}

void syn_review_jobs(SynWorld *world, SynBody *body) {
  for (int slot = 0; slot < body->unit_count; slot++) {
    SynAssemblerState *assembler = &body->units[slot].assembler;
    if (body->units[slot].kind != SYN_ASSEMBLER || assembler->state == SYN_JOB_IDLE) continue;
    int target = site(body, assembler);
    if (target == SYN_NO_UNIT) {
      fail(world, body, assembler);
    } else if (assembler->state == SYN_JOB_REQUESTED) {
      begin(body, assembler, target);
    }
  }
  syn_link_jobs(body);
}

// Mends the damage that was paid for, and returns it: hits taken since the start remain.
static int32_t repair(SynUnit *unit, int32_t paid) {
  int32_t price_of_100 = syn_with_overhead((SynKind)unit->kind, 100);
  int32_t mended = syn_least(unit->damage, (paid * 100 + price_of_100 - 1) / price_of_100);
  unit->damage -= mended;
  return mended;
}

static void finish(SynWorld *world, SynBody *body, int slot, int target) {
  const SynAssemblerState job = body->units[slot].assembler;
  int32_t structure;
  if (job.job.repair) {
    structure = repair(&body->units[target], job.paid);
  } else {
    target = syn_add_unit(world, body, ordered_kind(&job.job), job.job.parameters, target, job.isa);
    if (target == SYN_NO_UNIT) {
      world->trouble = SYN_WORLD_NO_MEMORY;
      body->has_request = true;
      return;
    }
    structure = body->units[target].build_energy;
  }
  syn_burn(world, body, job.paid - structure);
  body->units[slot].assembler.product = body->units[target].id;
  go_idle(&body->units[slot].assembler);
}

static void finish_jobs(SynWorld *world, SynBody *body) {
  for (int slot = 0; slot < body->unit_count; slot++) {
    SynAssemblerState *assembler = &body->units[slot].assembler;
    if (body->units[slot].kind != SYN_ASSEMBLER || assembler->state != SYN_JOB_WORKING ||
        assembler->paid < assembler->price) {
      continue;
    }
    int target = site(body, assembler);
    if (target == SYN_NO_UNIT) {
      fail(world, body, assembler);
    } else {
      finish(world, body, slot, target);
    }
  }
  syn_restructured(world, body);
  world->hooks.built(world, body);
}

void syn_pay_for_jobs(SynWorld *world, SynBody *body) {
  bool any_paid_off = false;
  for (int slot = body->first_job; slot != SYN_NO_UNIT; slot = body->units[slot].next) {
    SynUnit *unit = &body->units[slot];
    int32_t owed = unit->assembler.price - unit->assembler.paid;
    int32_t moved = syn_least(syn_least(owed, syn_power(unit)), syn_funds(world, body));
    syn_withdraw(world, body, moved);
    unit->assembler.paid += moved;
    any_paid_off |= moved == owed;
  }
  if (any_paid_off) finish_jobs(world, body);
}
