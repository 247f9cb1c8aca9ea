// What each command does, and what it costs.
#include <string.h>

#include "guests/genevol/grid.h"
#include "util/random.h"

// An action pays for its trial, must then still have `needed`, and on success pays `success`.
typedef struct {
  uint8_t trial, needed, success;
} Price;

static const Price prices[] = {
    [GENEVOL_BREED - GENEVOL_BREED] = {12, 64, 64},
    [GENEVOL_MOVE - GENEVOL_BREED] = {4, 12, 12},
    [GENEVOL_FIGHT - GENEVOL_BREED] = {12, 12, 0},
    [GENEVOL_CROSS - GENEVOL_BREED] = {12, 64, 64},
};

enum { DEAREST_COMMAND = 8, PRICE_OF_A_DRAW = 12 };

static uint8_t roll(Grid *grid, uint32_t sides) {
  return (uint8_t)(1 + syn_random_below(&grid->random, sides));
}

// False if that was the last of its vitality.
static bool pay(Grid *grid, Individual *payer, uint8_t price) {
  if (payer->vitality > price) {
    payer->vitality -= price;
    grid->counts.spent += price;
    return true;
  }
  grid->counts.spent += payer->vitality;
  grid->counts.starved++;
  syn_grid_remove(grid, payer);
  return false;
}

static Outcome did(Deed deed, int first, int second) {
  return (Outcome){deed, {(uint8_t)first, (uint8_t)second}};
}

static Outcome jump(Individual *self, int address, bool taken) {
  if (!taken) return did(DID_NOT_JUMP, 0, 0);
  int target = syn_genevol_target(self->genome.commands, self->genome.length, address);
  if (target < 0) return did(DID_MISS_MARKER, 0, 0);
  self->pc = (uint8_t)target;
  return did(DID_JUMP, target, 0);
}

static Outcome call(Individual *self, int address) {
  uint8_t back = self->pc;
  Outcome outcome = jump(self, address, true);
  if (outcome.deed != DID_JUMP) return outcome;
  if (self->depth == GENEVOL_STACK) memmove(self->stack, self->stack + 1, --self->depth);
  self->stack[self->depth++] = back;
  return did(DID_CALL, self->pc, back);
}

static Outcome come_back(Individual *self) {
  Deed deed = self->depth > 0 ? DID_RETURN : DID_RESTART;
  self->pc = self->depth > 0 ? self->stack[--self->depth] : 0;
  return did(deed, self->pc, 0);
}

static Outcome set_a(Individual *self, int value) {
  self->a = (uint8_t)value;
  return did(DID_SET_A, self->a, 0);
}

static Outcome count(Individual *self, int result) {
  self->a = (uint8_t)result;
  self->carry = result != self->a;
  return did(DID_COUNT, self->a, self->carry);
}

// The direction of a neighbouring cell of the wanted kind, or 0.
static uint8_t search(Grid *grid, const Individual *self, GenevolCommand wanted) {
  int start = roll(grid, GENEVOL_DIRECTIONS);
  for (int i = 0; i < GENEVOL_DIRECTIONS; i++) {
    int direction = (start - 1 + i) % GENEVOL_DIRECTIONS + 1;
    const Individual *cell = syn_grid_beside(grid, self, direction);
    GenevolCommand kind = cell->id == 0              ? GENEVOL_FIND_SPACE
                          : cell->sign == self->sign ? GENEVOL_FIND_KIN
                                                     : GENEVOL_FIND_STRANGER;
    if (kind == wanted) return (uint8_t)direction;
  }
  return 0;
}

static Outcome find(Grid *grid, Individual *self, GenevolCommand wanted) {
  uint8_t direction = search(grid, self, wanted);
  self->fail = direction == 0;
  if (!self->fail) self->c = direction;
  return did(self->fail ? DID_NOT_FIND : DID_FIND, direction, 0);
}

// The cell that C points at, or NULL if C is no direction.
static Individual *faced(Grid *grid, const Individual *self) {
  if (self->c < 1 || self->c > GENEVOL_DIRECTIONS) return NULL;
  return syn_grid_beside(grid, self, self->c);
}

static Outcome read_neighbour(Grid *grid, Individual *self, GenevolCommand command) {
  const Individual *other = faced(grid, self);
  self->fail = !other || other->id == 0;
  if (self->fail) return did(other ? DID_FIND_NOBODY : DID_MISDIRECT, self->c, 0);
  self->b = command == GENEVOL_READ_SIGN ? other->sign : other->vitality;
  return did(DID_READ, self->c, self->b);
}

static void devour(Grid *grid, Individual *winner, Individual *loser) {
  int sum = winner->vitality + loser->vitality;
  winner->vitality = sum < GENEVOL_MOST_VITALITY ? sum : GENEVOL_MOST_VITALITY;
  grid->counts.spent += sum - winner->vitality;
  grid->counts.eaten++;
  syn_grid_remove(grid, loser);
}

// `strength` is the attacker's vitality before it paid anything for this command.
static Outcome fight(Grid *grid, Individual *self, Individual *other, uint8_t strength) {
  uint8_t defence = other->vitality;
  if (strength == defence) {
    pay(grid, other, PRICE_OF_A_DRAW);
    return did(DID_DRAW, self->c, defence);
  }
  bool wins = strength > defence;
  devour(grid, wins ? self : other, wins ? other : self);
  return did(wins ? DID_WIN : DID_LOSE, self->c, defence);
}

// Each gives at least one command, unless the partner has only one. The child is as long as it.
static Outcome cross(Grid *grid, Individual *self, const Individual *partner) {
  uint8_t direction = search(grid, self, GENEVOL_FIND_SPACE);
  if (direction == 0) return did(DID_FIND_NO_ROOM, 0, 0);
  Genome child = partner->genome;
  uint32_t longest = self->genome.length < child.length ? self->genome.length : child.length - 1u;
  uint8_t cut = roll(grid, longest > 0 ? longest : 1);
  memcpy(child.commands, self->genome.commands, cut);
  syn_grid_bear(grid, self, syn_grid_beside(grid, self, direction), &child);
  return did(DID_CROSS, direction, cut);
}

static Outcome act(Grid *grid, Individual **actor, GenevolCommand action, uint8_t strength) {
  Individual *self = *actor;
  Price price = prices[action - GENEVOL_BREED];
  if (!pay(grid, self, price.trial)) return did(DID_EXHAUST, 0, 0);
  if (self->vitality < price.needed) return did(DID_LACK_VITALITY, price.needed, 0);
  Individual *cell = faced(grid, self);
  if (!cell) return did(DID_MISDIRECT, self->c, 0);
  bool needs_somebody = action == GENEVOL_FIGHT || action == GENEVOL_CROSS;
  if (needs_somebody != (cell->id != 0)) {
    return did(needs_somebody ? DID_FIND_NOBODY : DID_FIND_TAKEN, self->c, 0);
  }
  if (action == GENEVOL_FIGHT) return fight(grid, self, cell, strength);
  Outcome outcome = did(action == GENEVOL_MOVE ? DID_MOVE : DID_BREED, self->c, 0);
  if (action == GENEVOL_BREED) {
    syn_grid_bear(grid, self, cell, &self->genome);
  } else if (action == GENEVOL_MOVE) {
    syn_grid_move(grid, self, cell);
    *actor = cell;
  } else {
    outcome = cross(grid, self, cell);
  }
  if (outcome.deed != DID_FIND_NO_ROOM) pay(grid, *actor, price.success);
  return outcome;
}

Outcome syn_genevol_execute(Grid *grid, Individual **actor) {
  Individual *self = *actor;
  uint8_t strength = self->vitality;
  int address = self->pc;
  GenevolCommand command = (GenevolCommand)self->genome.commands[address];
  grid->counts.commands++;
  if (!pay(grid, self, roll(grid, DEAREST_COMMAND))) return did(DID_EXHAUST, 0, 0);
  self->pc = address + 1 < self->genome.length ? address + 1 : 0;
  switch (command) {
    case GENEVOL_RET: return come_back(self);
    case GENEVOL_JMP: return jump(self, address, true);
    case GENEVOL_JMP_OK: return jump(self, address, !self->fail);
    case GENEVOL_JMP_FAIL: return jump(self, address, self->fail);
    case GENEVOL_JMP_NO_CARRY: return jump(self, address, !self->carry);
    case GENEVOL_JMP_CARRY: return jump(self, address, self->carry);
    case GENEVOL_CALL_1:
    case GENEVOL_CALL_2: return call(self, address);
    case GENEVOL_CLEAR_A: return set_a(self, 0);
    case GENEVOL_FILL_A: return set_a(self, UINT8_MAX);
    case GENEVOL_SHL_A: return set_a(self, self->a << 1);
    case GENEVOL_SHR_A: return set_a(self, self->a >> 1);
    case GENEVOL_INC_A: return count(self, self->a + 1);
    case GENEVOL_DEC_A: return count(self, self->a - 1);
    case GENEVOL_NOT_A: return set_a(self, ~self->a);
    case GENEVOL_ADD: return count(self, self->a + self->b);
    case GENEVOL_SUB: return count(self, self->a - self->b);
    case GENEVOL_XOR: return set_a(self, self->a ^ self->b);
    case GENEVOL_AND: return set_a(self, self->a & self->b);
    case GENEVOL_OR: return set_a(self, self->a | self->b);
    case GENEVOL_COPY_B: return set_a(self, self->b);
    case GENEVOL_COPY_C: return set_a(self, self->c);
    case GENEVOL_ROLL_A: return set_a(self, roll(grid, GENEVOL_DIRECTIONS));
    case GENEVOL_RANDOM_A: return set_a(self, (int)syn_random_below(&grid->random, UINT8_MAX + 1));
    case GENEVOL_ROLL_C:
      self->c = roll(grid, GENEVOL_DIRECTIONS);
      return did(DID_SET_C, self->c, 0);
    case GENEVOL_COMPARE:
      self->fail = self->a <= self->b;
      return did(DID_COMPARE, self->a, self->b);
    case GENEVOL_CLEAR_FLAGS: self->fail = self->carry = 0; return did(DID_CLEAR, 0, 0);
    case GENEVOL_MY_SIGN: return set_a(self, self->sign);
    case GENEVOL_MY_VITALITY: return set_a(self, self->vitality);
    case GENEVOL_MY_FLAGS:
      self->b = (uint8_t)(self->carry << 4 | self->fail);
      return did(DID_SET_B, self->b, 0);
    case GENEVOL_FIND_SPACE:
    case GENEVOL_FIND_KIN:
    case GENEVOL_FIND_STRANGER: return find(grid, self, command);
    case GENEVOL_READ_SIGN:
    case GENEVOL_READ_VITALITY: return read_neighbour(grid, self, command);
    case GENEVOL_BREED:
    case GENEVOL_MOVE:
    case GENEVOL_FIGHT:
    case GENEVOL_CROSS: return act(grid, actor, command, strength);
    default: return did(DID_NOTHING, 0, 0);  // the markers, and any byte edited into no command
  }
}
