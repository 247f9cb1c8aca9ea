// Genevol's rules: individuals on a torus, each running one command a round, oldest first.
// A grid is one block of memory that never grows, and one seed decides all that happens on it.
#ifndef SYN_GENEVOL_GRID_H
#define SYN_GENEVOL_GRID_H

#include "guests/genevol/commands.h"

enum {
  GENEVOL_FOUNDER_VITALITY = 255,
  GENEVOL_NEWBORN_VITALITY = 192,
  GENEVOL_MOST_VITALITY = 255,
  GENEVOL_DIRECTIONS = 8,  // numbered from 1, clockwise from north
  GENEVOL_STACK = 8,
};

// It lives in its cell, and is copied when it moves.
typedef struct {
  uint32_t id;                          // rising with each birth; 0 in an empty cell
  uint32_t turn;                        // its place in the order
  uint8_t a, b, c, pc;                  // the registers
  uint8_t vitality, sign;               // its energy, and the mark of its tribe
  uint8_t fail, carry;                  // 0 or 1: the low and the high digit of the flag
  uint8_t depth, stack[GENEVOL_STACK];  // how much of the stack is in use, and the stack
  Genome genome;

  // For observers only.
  uint32_t parent, generation, children;  // an id, and two counts
  uint64_t birth_tick, genotype;
  Genome parent_genome;
} Individual;

typedef struct {
  uint64_t commands, births, exact_births, first_birth_tick;
  uint64_t starved, eaten;   // deaths, by cause
  uint64_t supplied, spent;  // vitality; the living hold the difference
  uint32_t max_generation;
} GridCounts;

typedef struct {
  uint32_t width, height;        // in cells
  uint64_t tick, random;         // rounds so far, and the generator's state
  uint32_t population, last_id;  // the living, and the id of the newest
  uint32_t turn_count;           // between rounds, the population
  GridCounts counts;
  Individual cells[];  // row by row; the order of turns follows them
} Grid;

// What a command did. subject.c lists the details of each.
typedef enum {
  DID_EXHAUST,
  DID_NOTHING,
  DID_JUMP,
  DID_NOT_JUMP,
  DID_MISS_MARKER,
  DID_CALL,
  DID_RETURN,
  DID_RESTART,
  DID_SET_A,
  DID_SET_B,
  DID_SET_C,
  DID_COUNT,
  DID_COMPARE,
  DID_CLEAR,
  DID_FIND,
  DID_NOT_FIND,
  DID_READ,
  DID_MISDIRECT,
  DID_FIND_NOBODY,
  DID_FIND_TAKEN,
  DID_FIND_NO_ROOM,
  DID_LACK_VITALITY,
  DID_BREED,
  DID_CROSS,
  DID_MOVE,
  DID_WIN,
  DID_LOSE,
  DID_DRAW,
} Deed;

typedef struct {
  Deed deed;
  uint8_t details[2];
} Outcome;

// The turn of one individual, as a round reports it.
typedef struct {
  uint32_t id;  // given by the caller; the rest is filled in
  bool ran, had_child;
  uint8_t address, vitality_before;  // of the command, and of the individual
  Outcome outcome;                   // of the command
  Individual after;                  // as the turn left it
  Genome child;                      // if it had one
} Turn;

// NULL when memory runs out. Release them with `free`.
Grid *syn_grid_new(uint32_t width, uint32_t height, uint64_t seed);
Grid *syn_grid_clone(const Grid *grid);

// Puts a founder in an empty cell.
Individual *syn_grid_found(Grid *grid, Individual *cell, const Genome *genome, uint8_t sign);
// `watched` may be NULL.
void syn_grid_round(Grid *grid, Turn *watched);

// Between rounds: the living by age, from 0, and by id. The second gives NULL if it is dead.
Individual *syn_grid_living(const Grid *grid, uint32_t index);
Individual *syn_grid_find(const Grid *grid, uint32_t id);

// For execute.c.
Individual *syn_grid_beside(Grid *grid, const Individual *cell, int direction);
void syn_grid_bear(Grid *grid, Individual *parent, Individual *cell, const Genome *genome);
void syn_grid_move(Grid *grid, Individual *from, Individual *to);
void syn_grid_remove(Grid *grid, Individual *individual);
// Runs one command. `*actor` follows a move, and is left readable by a death.
Outcome syn_genevol_execute(Grid *grid, Individual **actor);

static inline uint32_t syn_grid_cell_count(const Grid *grid) {
  return grid->width * grid->height;
}

bool syn_same_genome(const Genome *one, const Genome *other);

#endif
