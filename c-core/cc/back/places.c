// A bind says where a variable's new value is. From there it spreads with each move, load and
// store, and is lost wherever something else is written. Where paths meet, a place counts only if
// it is right on all of them.
#include "cc/back/places.h"

#include <string.h>

// Past this many variables in one function, the rest are shown as not kept.
enum { MOST_FOLLOWED = 600 };

// Each number is one more than it stands for, so that 0 is none.
typedef struct {
  uint16_t registers;  // a bit each
  uint16_t cell;       // an address
  uint16_t slot;       // an offset in the frame
  uint16_t constant;   // its value
} Places;

typedef struct {
  bool is_reached;  // some path leads here
  int frame_size;   // the bytes of stack that the function holds
  Places of[];      // by index; the first is nowhere
} State;

typedef struct {
  CcBackend *back;
  int function;
  CcMachineCode code;
  int variables[MOST_FOLLOWED];  // by index; a variable's `copy` is its index
  int count;                     // of those, with an unused first
  State *now;                    // before the instruction in hand
  uint8_t *at_labels;            // a State for each label
  size_t state_size;             // in bytes
  SynBuffer *stays;              // NULL until the states are final
  int latest[MOST_FOLLOWED];     // by index: how many stays there were after its latest
} Follower;

static void follow(Follower *follower, int id) {
  CcVariableInfo *info = &follower->back->variables[id];
  if (!id || info->copy || follower->count == MOST_FOLLOWED) return;
  if (cc_variable(follower->back->program, id)->in_memory) return;
  info->copy = follower->count;
  follower->variables[follower->count++] = id;
}

static int index_of(const Follower *follower, CcValue value) {
  return value.kind == CC_VARIABLE ? follower->back->variables[value.id].copy : 0;
}

static void bind(Follower *follower, const CcMachineInstruction *bind) {
  const CcBackend *back = follower->back;
  CcValue given = bind->given;
  Places places = follower->now->of[index_of(follower, given)];
  if (cc_is_constant(given) &&
      (given.kind != CC_ADDRESS || back->variables[given.id].has_address)) {
    places.constant = (uint16_t)(cc_resolve(back, given) + 1);
  }
  places.registers |= bind->offset;
  int index = index_of(follower, bind->value);
  if (index) follower->now->of[index] = places;
}

static void move(Places *places, CcRegister from, CcRegister to) {
  int bit = places->registers >> from & 1;
  places->registers = (uint16_t)((places->registers & ~(1 << to)) | bit << to);
}

// `cell` is the address that a load or store names, plus 1. Only the cells of plain locals are
// `is_private`: anything may change the others.
static void apply(const Follower *follower, const CcMachineInstruction *made, int index, int cell,
                  bool is_private) {
  Places *places = &follower->now->of[index];
  bool is_own = is_private && index == index_of(follower, made->value);
  bool is_in_a = places->registers >> CC_A & 1;
  switch (made->op) {
    case SYN_OP_MOV_AB: move(places, CC_A, CC_B); return;
    case SYN_OP_MOV_BA: move(places, CC_B, CC_A); return;
    case SYN_OP_MOV_AD: move(places, CC_A, CC_D); return;
    case SYN_OP_MOV_DA: move(places, CC_D, CC_A); return;
    case SYN_OP_XCHG:
      move(places, CC_B, CC_A);
      places->registers = (uint16_t)((places->registers & ~(1 << CC_B)) | is_in_a << CC_B);
      return;
    case SYN_OP_STORE_A:
      if (places->cell == cell && !is_in_a) places->cell = 0;
      if (is_own || (is_private && is_in_a && !places->cell)) places->cell = (uint16_t)cell;
      if (cc_same(made->value, cc_value_of(follower->back->stack_pointer))) places->slot = 0;
      return;
    case SYN_OP_STORE_IND:
      if (places->slot == made->frame && !is_in_a) places->slot = 0;
      if (made->frame && is_in_a) {
        const CcVariableInfo *info = &follower->back->variables[follower->variables[index]];
        bool is_own_slot = info->on_stack && info->stack_offset + 1 == made->frame;
        if (is_own_slot || !places->slot) places->slot = (uint16_t)made->frame;
      }
      return;
    default: break;
  }
  places->registers &= (uint16_t)~cc_registers_changed(follower->back, made);
  if (made->op == SYN_OP_LOAD_A && is_own) places->cell = (uint16_t)cell;
  if ((made->op == SYN_OP_LOAD_A && places->cell == cell) ||
      (made->op == SYN_OP_LOAD_IND && made->frame && places->slot == made->frame)) {
    places->registers |= 1 << CC_A;
  }
  if (cc_reenters(follower->back, follower->function, made->callee)) places->cell = 0;
}

static void run(Follower *follower, const CcMachineInstruction *made) {
  const CcBackend *back = follower->back;
  bool is_private = index_of(follower, made->value) && !made->is_argument;
  int cell = cc_resolve(back, made->value) + 1;
  for (int i = 1; i < follower->count; i++) apply(follower, made, i, cell, is_private);
  if (made->op == SYN_OP_STORE_A && cc_same(made->value, cc_value_of(back->stack_pointer))) {
    follower->now->frame_size = made->frame;
  }
}

static bool meet(const Follower *follower, State *label) {
  const State *path = follower->now;
  if (!path->is_reached) return false;
  if (!label->is_reached) {
    memcpy(label, path, follower->state_size);
    return true;
  }
  bool has_changed = false;
  for (int i = 1; i < follower->count; i++) {
    Places before = label->of[i], *both = &label->of[i];
    both->registers &= path->of[i].registers;
    if (both->cell != path->of[i].cell) both->cell = 0;
    if (both->slot != path->of[i].slot) both->slot = 0;
    if (both->constant != path->of[i].constant) both->constant = 0;
    has_changed |= memcmp(&before, both, sizeof before) != 0;
  }
  return has_changed;
}

// Of several places, the one that is likeliest to last.
static CcStay best_place(Places places) {
  if (places.slot) return (CcStay){.kind = CC_ON_STACK, .number = places.slot - 1};
  if (places.cell) return (CcStay){.kind = CC_IN_MEMORY, .number = places.cell - 1};
  if (places.constant) return (CcStay){.kind = CC_IS_CONSTANT, .number = places.constant - 1};
  for (int i = CC_REGISTER_COUNT; i-- > 0;) {
    if (places.registers >> i & 1) return (CcStay){.kind = CC_IN_REGISTER, .number = "ABD"[i]};
  }
  return (CcStay){0};
}

static void record(Follower *follower, CcMachineInstruction *made) {
  made->frame_size = follower->now->frame_size;
  for (int i = 1; i < follower->count && !follower->stays->failed; i++) {
    Places places = follower->now->of[i];
    // The place at a call also serves while the callee runs, if the callee leaves it alone.
    int safe = places.registers & ~follower->back->functions[made->callee].changes;
    if (safe) places.registers = (uint16_t)safe;
    CcStay stay = best_place(places);
    if (!stay.kind || made->size == 0) continue;
    stay.variable = follower->variables[i];
    stay.start = made->address;
    stay.end = made->address + made->size;
    CcStay *latest =
        follower->latest[i] ? &SYN_ITEMS(follower->stays, CcStay)[follower->latest[i] - 1] : NULL;
    if (latest && latest->end == stay.start && latest->kind == stay.kind &&
        latest->number == stay.number) {
      latest->end = stay.end;
    } else {
      SYN_PUSH(follower->stays, stay);
      follower->latest[i] = (int)SYN_COUNT(follower->stays, CcStay);
    }
  }
}

static void enter(Follower *follower) {
  const CcFunctionInfo *info = &follower->back->functions[follower->function];
  memset(follower->now, 0, follower->state_size);
  follower->now->is_reached = true;
  for (int i = 0; i < info->parameter_count; i++) {
    CcValue parameter = cc_value_of(info->parameters[i]);
    int index = index_of(follower, parameter);
    if (!index || cc_argument_register(info, i) < CC_REGISTER_COUNT) continue;
    follower->now->of[index].cell = (uint16_t)(cc_resolve(follower->back, parameter) + 1);
  }
}

// Says whether a jump brought news to a label.
static bool sweep(Follower *follower) {
  bool has_changed = false;
  State *now = follower->now;
  enter(follower);
  for (int i = 0; i < follower->code.count; i++) {
    CcMachineInstruction *made = &follower->code.at[i];
    State *label = (State *)(void *)(follower->at_labels + follower->state_size * made->label);
    if (made->op == CC_M_LABEL) {
      meet(follower, label);
      memcpy(now, label, follower->state_size);
    }
    if (made->op == CC_M_BIND) bind(follower, made);
    if (!cc_takes_memory(made)) continue;
    if (!now->is_reached) memset(now->of, 0, sizeof(Places) * (size_t)follower->count);
    now->is_reached = true;
    // Registers are lost from the start of an `asm`, since it has many instructions.
    if (made->op == CC_M_ASM) run(follower, made);
    if (follower->stays) record(follower, made);
    run(follower, made);
    if (cc_is_jump(made)) has_changed |= meet(follower, label);
    if (cc_never_goes_on(made)) now->is_reached = false;
  }
  return has_changed;
}

// A variable in memory is there all along; a parameter, once the function has put it there.
static void add_residents(CcBackend *back, int function, CcMachineCode code, SynBuffer *stays) {
  for (int id = 1; id < cc_variable_count(back); id++) {
    const CcVariable *variable = cc_variable(back->program, id);
    const CcVariableInfo *info = &back->variables[id];
    if (variable->function != function || !variable->in_memory || !variable->name) continue;
    if (cc_lives_for_ever(variable) || (!info->has_address && !info->on_stack)) continue;
    CcStay stay = {id, 0, 0, info->on_stack ? CC_ON_STACK : CC_IN_MEMORY,
                   info->on_stack ? info->stack_offset : info->address};
    for (int i = 0; i <= code.count; i++) {
      const CcMachineInstruction *made = i < code.count ? &code.at[i] : NULL;
      if (made && !cc_takes_memory(made)) continue;
      if (made && made->site.statement && (made->frame_size || !info->on_stack)) {
        if (!stay.start) stay.start = made->address;
        stay.end = made->address + made->size;
      } else if (stay.start) {
        SYN_PUSH(stays, stay);
        stay.start = 0;
      }
    }
  }
}

void cc_find_places(CcBackend *back, int function, SynBuffer *stays) {
  const CcFunctionInfo *info = &back->functions[function];
  Follower follower = {.back = back, .function = function, .count = 1};
  CcMachineCode code = follower.code = cc_machine_code(back, function);
  follow(&follower, info->way_back);
  for (int i = 0; i < info->parameter_count; i++) follow(&follower, info->parameters[i]);
  for (int i = 0; i < code.count; i++) {
    if (code.at[i].op == CC_M_BIND) follow(&follower, code.at[i].value.id);
  }
  follower.state_size = sizeof(State) + sizeof(Places) * (size_t)follower.count;
  SynBuffer memory = {0};
  follower.now = syn_buffer_extend(&memory, follower.state_size * (size_t)(info->label_count + 2));
  if (cc_buffer_ok(back, &memory)) {
    follower.at_labels = memory.data + follower.state_size;
    while (sweep(&follower)) continue;
    follower.stays = stays;
    sweep(&follower);
    add_residents(back, function, code, stays);
  }
  for (int i = 1; i < follower.count; i++) back->variables[follower.variables[i]].copy = 0;
  syn_buffer_free(&memory);
}
