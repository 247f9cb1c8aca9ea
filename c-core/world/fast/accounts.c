#include "world/fast/accounts.h"

#include <stdlib.h>
#include <string.h>

#include "world/bus.h"
#include "world/energy.h"
#include "world/fast/forecast.h"

enum { ROWS = sizeof(SynAccounts) / sizeof(uint32_t[SYN_LANES]), CACHE_LINE = 64 };
_Static_assert(sizeof(SynAccounts) % CACHE_LINE == 0, "blocks start on a cache line");

static uint32_t *first_row(const SynWorld *world, size_t position) {
  return (uint32_t *)syn_accounts(world, position) + position % SYN_LANES;
}

static void clear_account(SynWorld *world, size_t position) {
  uint32_t *account = first_row(world, position);
  for (int row = 0; row < ROWS; row++) account[row * SYN_LANES] = 0;
}

static void move_account(SynWorld *world, size_t from, size_t to) {
  const uint32_t *source = first_row(world, from);
  uint32_t *target = first_row(world, to);
  for (int row = 0; row < ROWS; row++) target[row * SYN_LANES] = source[row * SYN_LANES];
}

bool syn_reserve_accounts(SynWorld *world, size_t capacity) {
  size_t blocks = capacity / SYN_LANES + 1;  // at least one lane stays empty
  size_t used = world->fast_state ? (world->body_count + SYN_LANES - 1) / SYN_LANES : 0;
  SynAccounts *accounts = aligned_alloc(CACHE_LINE, blocks * sizeof *accounts);
  if (!accounts) return false;
  if (used > 0) memcpy(accounts, world->fast_state, used * sizeof *accounts);
  free(world->fast_state);
  memset(accounts + used, 0, (blocks - used) * sizeof *accounts);
  world->fast_state = accounts;
  return true;
}

void syn_close_account_gaps(SynWorld *world) {
  size_t kept = 0;
  for (size_t i = 0; i < world->body_count; i++) {
    if (world->bodies[i].unit_count > 0) move_account(world, i, kept++);
  }
  for (; kept < world->body_count; kept++) clear_account(world, kept);
}

// Returns the slot of the next COMPUTER.
static inline int note_forecast(SynForecastLanes *lanes, size_t lane, SynBody *body, int slot,
                                SynForecast forecast) {
  if (slot == SYN_NO_UNIT) {
    SYN_LANE(lanes->more, lane) = -1;
    return SYN_NO_UNIT;
  }
  SynUnit *unit = &body->units[slot];
  SYN_LANE(lanes->near, lane) = (int32_t)(uint32_t)forecast.costs;
  SYN_LANE(lanes->far, lane) = (int32_t)(uint32_t)(forecast.costs >> 32);
  SYN_LANE(lanes->left, lane) = unit->computer.forecast = forecast.length;
  SYN_LANE(lanes->more, lane) = unit->parameters[0] - 1;
  return unit->next;
}

void syn_open_account(SynWorld *world, SynBody *body) {
  if (body->has_request || world->watcher.body == body->id) return;
  const SynUnit *job = body->first_job == SYN_NO_UNIT ? NULL : &body->units[body->first_job];
  if (job && job->next != SYN_NO_UNIT) return;
  SynForecast elder = {0}, younger = {0};
  if (!syn_forecast(world, body, &elder, &younger)) return;

  size_t position = (size_t)(body - world->bodies), lane = position % SYN_LANES;
  SynAccounts *accounts = syn_accounts(world, position);
  SYN_LANE(accounts->cell, lane) = (int32_t)body->cell;
  SYN_LANE(accounts->intakes, lane) = body->intakes;
  SYN_LANE(accounts->capacity, lane) = body->capacity;
  SYN_LANE(accounts->power, lane) = job ? syn_power(job) : 0;
  SYN_LANE(accounts->owed, lane) = job ? job->assembler.price - job->assembler.paid : INT32_MAX;
  SYN_LANE(accounts->energy, lane) = body->energy;
  SYN_LANE(accounts->stroke, lane) = syn_stroke_owed(body);
  body->energy = 0;
  int next = note_forecast(&accounts->elder, lane, body, body->first_computer, elder);
  note_forecast(&accounts->younger, lane, body, next, younger);
}

// Returns the slot of the next COMPUTER.
static int run_prepaid(SynWorld *world, SynBody *body, int slot, int32_t left) {
  if (slot == SYN_NO_UNIT) return SYN_NO_UNIT;
  const SynUnit *unit = &body->units[slot];
  uint32_t count = (uint32_t)(unit->computer.forecast - left);
  if (unit->computer.forecast == SYN_LOOP_LENGTH) count %= SYN_COSTS_NOTED;
  SynBusPort port = {world, body, slot};
  SynBus bus = {syn_bus_read, syn_bus_write, &port};
  int32_t endless = SYN_ENDLESS;
  if (count > 0) syn_computer_run(unit->computer.state, &bus, &endless, count);
  return unit->next;
}

void syn_settle_account(SynWorld *world, SynBody *body) {
  size_t position = (size_t)(body - world->bodies), lane = position % SYN_LANES;
  SynAccounts *accounts = syn_accounts(world, position);
  if (!syn_has_account(world, position)) return;
  body->energy = SYN_LANE(accounts->energy, lane);
  syn_hand_over(world, position);
  if (body->first_job != SYN_NO_UNIT) {
    SynAssemblerState *job = &body->units[body->first_job].assembler;
    job->paid = job->price - SYN_LANE(accounts->owed, lane);
  }
  int next = run_prepaid(world, body, body->first_computer, SYN_LANE(accounts->elder.left, lane));
  run_prepaid(world, body, next, SYN_LANE(accounts->younger.left, lane));
  clear_account(world, position);
}
