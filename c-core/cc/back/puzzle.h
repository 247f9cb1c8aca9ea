// Getting values into the right registers, as a puzzle that knows nothing of variables. The three
// values in the registers at the start are tokens 0 to 2; those that are wanted and must first be
// loaded are 3 to 5. Prices are in half bytes.
#ifndef SYN_CC_PUZZLE_H
#define SYN_CC_PUZZLE_H

#include "cc/back/backend.h"

enum { CC_TOKEN_COUNT = 6, CC_NO_TOKEN = CC_TOKEN_COUNT, CC_LONGEST_SOLUTION = 22 };

typedef enum { CC_MAY_BE_LOST, CC_MUST_SURVIVE, CC_MUST_BE_STORED } CcNeed;

typedef struct {
  uint8_t start[3];                 // by register: its token
  uint8_t goal[3];                  // by register: the token wanted there, or CC_NO_TOKEN
  uint8_t load_price[3];            // of each goal; 0 if it has to be stored first
  uint8_t store_price[3];           // by token; 0 if it has nothing to store
  uint8_t need[3];                  // by token: a CcNeed
  uint8_t home[3];                  // by token: where it would rather be, a bit a register
  int8_t steps[CC_TOKEN_COUNT][3];  // from a constant to a goal, if it is near; else 0
  uint8_t clobbers;                 // registers in which nothing survives
} CcPuzzle;

// The first five are SynOps. The others are followed by a goal's register: CC_MOVE_LOAD + CC_B.
enum { CC_MOVE_STORE = 8, CC_MOVE_LOAD = 12, CC_MOVE_STEP_A = 16, CC_MOVE_STEP_D = 20 };

typedef struct {
  uint8_t price;                       // with a guess at what misplaced tokens will cost later
  uint8_t count;                       // of `moves`
  uint8_t moves[CC_LONGEST_SOLUTION];  // in order
} CcSolution;

// Room for the solutions that are remembered; NULL if memory ran out.
struct CcSolved *cc_new_solved(CcBackend *back);
// Every puzzle has one: at worst, store everything and load what is wanted.
CcSolution cc_solve(struct CcSolved *solved, const CcPuzzle *puzzle);

#endif
