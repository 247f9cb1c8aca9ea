#include "world/fast/forecast.h"

#include <stddef.h>
#include <string.h>

#include "vm/interpreter.h"
#include "world/bus.h"

// A forecast can be longer than the costs that it notes, for as long as they repeat.
enum { MOST_TRIED = 4 * SYN_COSTS_NOTED };

// What an instruction does with its own COMPUTER's memory, besides being read from it.
enum { LOADS = 1, STORES = 2, SEARCHES = 4 };

static const uint8_t REACH[SYN_OP_COUNT] = {
    [SYN_OP_LOAD_A] = LOADS,          [SYN_OP_LOAD_IND] = LOADS,
    [SYN_OP_LOAD_ABS] = LOADS,        [SYN_OP_STORE_A] = STORES,
    [SYN_OP_STORE_IND] = STORES,      [SYN_OP_STORE_ABS] = STORES,
    [SYN_OP_SEARCH_F] = SEARCHES,     [SYN_OP_SEARCH_B] = SEARCHES,
    [SYN_OP_SEARCH_F_MAX] = SEARCHES, [SYN_OP_SEARCH_B_MAX] = SEARCHES,
};

#define STEPS(_, name, first2, count2, first1, count1, length, operands, cost, ...) \
  (cost) / SYN_COST_STEP,
static const uint8_t COST_STEPS[] = {SYN_INSTRUCTIONS(STEPS, 0)};

#define FITS(_, name, first2, count2, first1, count1, length, operands, cost, ...) \
  _Static_assert((cost) % SYN_COST_STEP == 0 && (cost) / SYN_COST_STEP <= SYN_COST_MASK, #name);
SYN_INSTRUCTIONS(FITS, 0)

// The part of a COMPUTER's memory that its forecast depends on.
typedef struct {
  const SynComputer *computer;  // NULL for none
  int first, end;               // addresses
} Footprint;

// Instructions being tried.
typedef struct {
  SynBusPort port;                                 // for the reads that are steady
  SynComputer *computer;                           // that runs them
  Footprint younger;                               // what the elder COMPUTER must not write late
  int tried;                                       // how many so far
  bool must_be_on_time;                            // the last instruction tried
  bool has_written, has_stored;                    // to the bus, and to its own memory
  uint8_t ops[MOST_TRIED], addresses[MOST_TRIED];  // of each one tried
  uint64_t registers_before;                       // to undo them with
  uint8_t memory_before[SYN_MAX_MEMORY];           // filled at the first store
} Trial;

// Whether a register keeps its value until the body acts on a request or its units change.
static bool is_steady(SynKind kind, uint8_t address) {
  address = syn_wrap_address(kind, address);
  return kind == SYN_ASSEMBLER && address < SYN_REG_KIND && address != SYN_REG_PROGRESS;
}

// Whether a write only fills in an order, which nothing heeds until its job is started.
static bool is_preparation(SynKind kind, uint8_t address) {
  return kind == SYN_ASSEMBLER && syn_wrap_address(kind, address) != SYN_REG_START;
}

static uint8_t try_read(void *context, SynKind kind, int index, uint8_t address) {
  Trial *trial = context;
  trial->must_be_on_time = !is_steady(kind, address);
  return trial->must_be_on_time ? 0 : syn_bus_read(&trial->port, kind, index, address);
}

// Only the elder COMPUTER's writes can be late, so that writes never change places.
static inline bool can_write_late(const Trial *trial, SynKind kind, int index, uint8_t address) {
  if (trial->port.asker != trial->port.body->first_computer) return false;
  if (kind != SYN_COMPUTER) return is_preparation(kind, address);
  if (index == 0) return false;
  // Under contact, an index past the body's own COMPUTERs may reach another body at any time.
  if (!trial->younger.computer || index > 1) return !trial->port.world->laws.contact;
  int cell = syn_computer_bus_cell(trial->younger.computer, address);
  return cell < trial->younger.first || cell >= trial->younger.end;
}

static void try_write(void *context, SynKind kind, int index, uint8_t address, uint8_t value) {
  (void)value;
  Trial *trial = context;
  trial->has_written = true;
  trial->must_be_on_time = !can_write_late(trial, kind, index, address);
}

static inline bool note_instruction(void *context, int address, SynOp op) {
  Trial *trial = context;
  if (trial->must_be_on_time) return false;
  int a_round_ago = trial->tried - SYN_COSTS_NOTED;
  if (a_round_ago >= 0 && COST_STEPS[op] != COST_STEPS[trial->ops[a_round_ago]]) return false;
  trial->ops[trial->tried] = op;
  trial->addresses[trial->tried++] = (uint8_t)address;
  if (REACH[op] <= LOADS) return true;
  if (REACH[op] == SEARCHES) {
    trial->must_be_on_time = true;  // it costs more than the table says
    return false;
  }
  if (!trial->has_stored)
    memcpy(trial->memory_before, trial->computer->memory, trial->computer->size);
  trial->has_stored = true;
  return true;
}

static void try_some(Trial *trial, uint32_t count) {
  const SynBus bus = {try_read, try_write, trial};
  int32_t endless = SYN_ENDLESS;
  syn_interpret(trial->computer, &bus, note_instruction, &endless, count);
}

_Static_assert(offsetof(SynComputer, size) == sizeof(uint64_t), "the registers fill one word");

static inline uint64_t registers_of(const SynComputer *computer) {
  uint64_t registers;
  memcpy(&registers, computer, sizeof registers);
  return registers;
}

static bool has_come_round(const Trial *trial) {
  return !trial->must_be_on_time && !trial->has_written && !trial->has_stored &&
         registers_of(trial->computer) == trial->registers_before;
}

// Leaves the COMPUTER as it was.
static SynForecast try_ahead(Trial *trial, int slot, int most) {
  trial->port.asker = slot;
  trial->computer = trial->port.body->units[slot].computer.state;
  trial->tried = 0;
  trial->must_be_on_time = trial->has_written = trial->has_stored = false;
  trial->registers_before = registers_of(trial->computer);
  try_some(trial, 1);  // many a COMPUTER is parked on a jump to itself
  if (has_come_round(trial)) {
    const uint64_t one_step_each = UINT64_MAX / SYN_COST_MASK;
    return (SynForecast){one_step_each * COST_STEPS[trial->ops[0]], SYN_LOOP_LENGTH};
  }
  try_some(trial, SYN_COSTS_NOTED - 1);
  bool loops = has_come_round(trial);
  if (!loops && most > SYN_COSTS_NOTED) try_some(trial, (uint32_t)most - SYN_COSTS_NOTED);
  SynForecast forecast = {.length = loops ? SYN_LOOP_LENGTH : trial->tried - 1};
  for (int i = syn_least(trial->tried, SYN_COSTS_NOTED) - 1; i >= 0; i--)
    forecast.costs = forecast.costs << SYN_COST_BITS | COST_STEPS[trial->ops[i]];
  memcpy(trial->computer, &trial->registers_before, sizeof trial->registers_before);
  if (trial->has_stored)
    memcpy(trial->computer->memory, trial->memory_before, trial->computer->size);
  return forecast;
}

static Footprint footprint_of(const Trial *trial) {
  Footprint footprint = {trial->computer, SYN_MAX_MEMORY, 0};
  int reach = 0;
  for (int i = 0; i < trial->tried; i++) {
    reach |= REACH[trial->ops[i]];
    footprint.first = syn_least(footprint.first, trial->addresses[i]);
    int end = trial->addresses[i] + syn_instructions[trial->ops[i]].length;
    footprint.end = end > footprint.end ? end : footprint.end;
  }
  return reach || footprint.end > trial->computer->size
             ? (Footprint){trial->computer, 0, SYN_MAX_MEMORY}
             : footprint;
}

// Whether it runs the same number of instructions in every tick from the next.
static bool has_even_clock(const SynWorld *world, const SynUnit *unit) {
  return unit->parameters[2] == 1 && unit->computer.first_tick <= world->tick + 1;
}

// A fast clock soon uses up any forecast but a loop's, and under contact neighbours cut those
// short.
static bool is_worth_trying(const SynWorld *world, const SynUnit *unit) {
  enum { FAST_CLOCK = MOST_TRIED / 4, TICKS_BETWEEN_TRIES = 2 * SYN_ROUND };
  return !world->laws.contact || unit->parameters[0] < FAST_CLOCK ||
         world->tick % TICKS_BETWEEN_TRIES == 0;
}

bool syn_forecast(SynWorld *world, SynBody *body, SynForecast *elder, SynForecast *younger) {
  if (body->first_computer == SYN_NO_UNIT) return true;
  const SynUnit *first = &body->units[body->first_computer];
  if (!has_even_clock(world, first) || !is_worth_trying(world, first)) return false;
  Trial trial;
  trial.port = (SynBusPort){.world = world, .body = body};
  trial.younger = (Footprint){0};
  int most = MOST_TRIED;
  if (first->next != SYN_NO_UNIT) {
    const SynUnit *second = &body->units[first->next];
    if (second->next != SYN_NO_UNIT || !has_even_clock(world, second)) return false;
    *younger = try_ahead(&trial, first->next, SYN_COSTS_NOTED);
    // Both forecasts end with the first to run out.
    if (younger->length != SYN_LOOP_LENGTH) most = SYN_COSTS_NOTED;
    trial.younger = footprint_of(&trial);
  }
  *elder = try_ahead(&trial, body->first_computer, most);
  return true;
}
