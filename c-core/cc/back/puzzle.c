// An A* search for the cheapest moves. A position is the token in each register, and which
// tokens have been stored.
#include "cc/back/puzzle.h"

#include <stdlib.h>
#include <string.h>

enum { POSITIONS = CC_TOKEN_COUNT * CC_TOKEN_COUNT * CC_TOKEN_COUNT * 8, REMEMBERED = 4096 };
enum { BYTE = 2, UNREACHED = 0xFF };

typedef struct {
  uint8_t in[3];   // by register: its token
  uint8_t stored;  // a bit a token
} Position;

typedef struct {
  Position at;
  uint16_t index;      // see index_of
  uint8_t least_left;  // see least_left
  uint8_t tried_at;    // the price that it had when its moves were last tried
} Found;

typedef struct CcSolved {
  struct {
    bool is_used;
    CcPuzzle puzzle;
    CcSolution solution;
  } remembered[REMEMBERED];      // by the hash of the puzzle
  uint8_t price[POSITIONS];      // the cheapest way found to each position
  uint8_t last_move[POSITIONS];  // of that way
  uint16_t previous[POSITIONS];  // the position before that move
  const CcPuzzle *puzzle;        // the one in hand
  Found found[POSITIONS];        // the positions reached so far
  int found_count;               // how many
} CcSolved;

struct CcSolved *cc_new_solved(CcBackend *back) {
  return cc_keep(back, 1, sizeof(CcSolved));
}

static int index_of(Position at) {
  return ((at.in[0] * CC_TOKEN_COUNT + at.in[1]) * CC_TOKEN_COUNT + at.in[2]) * 8 + at.stored;
}

// At least what it still costs to finish from here; UNREACHED if a token is lost for good.
static int least_left(const CcPuzzle *puzzle, Position at) {
  int present = at.stored | 1 << at.in[0] | 1 << at.in[1] | 1 << at.in[2], least = 0;
  for (int i = 0; i < 3; i++) {
    int token = puzzle->goal[i];
    if (token != CC_NO_TOKEN && puzzle->load_price[i]) present |= 1 << token;
    // One XCHG can put both A and B right.
    if (token != CC_NO_TOKEN && at.in[i] != token && (i != CC_B || least == 0)) least += BYTE;
  }
  for (int token = 0; token < 3; token++) {
    if (puzzle->need[token] != CC_MAY_BE_LOST && !(present >> token & 1)) return UNREACHED;
    if (puzzle->need[token] == CC_MUST_BE_STORED && !(at.stored >> token & 1)) least += 2 * BYTE;
  }
  return least;
}

static void reach(CcSolved *search, int from, Position to, int move, int price) {
  int index = index_of(to);
  price += search->price[from];
  if (price >= search->price[index]) return;
  if (search->price[index] == UNREACHED) {
    int least = least_left(search->puzzle, to);
    if (least == UNREACHED) return;
    search->found[search->found_count++] = (Found){to, (uint16_t)index, (uint8_t)least, UNREACHED};
  }
  search->price[index] = (uint8_t)price;
  search->last_move[index] = (uint8_t)move;
  search->previous[index] = (uint16_t)from;
}

static Position with(Position at, CcRegister target, int token) {
  at.in[target] = (uint8_t)token;
  return at;
}

static void try_moves(CcSolved *search, const CcPuzzle *puzzle, Position at) {
  int from = index_of(at), a = at.in[CC_A], b = at.in[CC_B], d = at.in[CC_D];
  reach(search, from, with(at, CC_B, a), SYN_OP_MOV_AB, BYTE);
  reach(search, from, with(at, CC_A, b), SYN_OP_MOV_BA, BYTE);
  reach(search, from, with(at, CC_D, a), SYN_OP_MOV_AD, BYTE);
  reach(search, from, with(at, CC_A, d), SYN_OP_MOV_DA, BYTE);
  reach(search, from, with(with(at, CC_A, b), CC_B, a), SYN_OP_XCHG, BYTE);
  if (a < 3 && puzzle->store_price[a]) {
    Position stored = at;
    stored.stored |= 1 << a;
    reach(search, from, stored, CC_MOVE_STORE, puzzle->store_price[a]);
  }
  for (int goal = 0; goal < 3; goal++) {
    int token = puzzle->goal[goal];
    if (token == CC_NO_TOKEN) continue;
    int price = puzzle->load_price[goal];
    if (!price && (at.stored >> token & 1)) price = 2 * BYTE;
    if (price) reach(search, from, with(at, CC_A, token), CC_MOVE_LOAD + goal, price);
    int in_a = abs(puzzle->steps[a][goal]), in_d = abs(puzzle->steps[d][goal]);
    if (in_a) {
      reach(search, from, with(at, CC_A, token), CC_MOVE_STEP_A + goal, BYTE * in_a);
    }
    if (in_d) {
      reach(search, from, with(at, CC_D, token), CC_MOVE_STEP_D + goal, BYTE * in_d);
    }
  }
}

// What it is likely to cost later to stop here; UNREACHED if it is no solution.
static int trouble_left(const CcPuzzle *puzzle, Position at) {
  int trouble = 0;
  for (int i = 0; i < 3; i++) {
    if (puzzle->goal[i] != CC_NO_TOKEN && at.in[i] != puzzle->goal[i]) return UNREACHED;
  }
  for (int token = 0; token < 3; token++) {
    if (puzzle->need[token] == CC_MAY_BE_LOST) continue;
    int holders = 0;
    for (int i = 0; i < 3; i++) holders |= (at.in[i] == token) << i;
    holders &= ~puzzle->clobbers;
    bool is_stored = at.stored >> token & 1;
    if (!is_stored && (!holders || puzzle->need[token] == CC_MUST_BE_STORED)) return UNREACHED;
    if (puzzle->need[token] == CC_MUST_BE_STORED) continue;
    if (!holders) trouble += BYTE;
    if (puzzle->home[token] && !(holders & puzzle->home[token])) trouble += 1;
  }
  return trouble;
}

// Positions are taken in order of their price plus the least that is left.
static CcSolution search_for(CcSolved *search, const CcPuzzle *puzzle) {
  Position start = {{puzzle->start[0], puzzle->start[1], puzzle->start[2]}, 0};
  memset(search->price, UNREACHED, sizeof search->price);
  search->puzzle = puzzle;
  search->price[index_of(start)] = 0;
  search->found[0] =
      (Found){start, (uint16_t)index_of(start), (uint8_t)least_left(puzzle, start), UNREACHED};
  search->found_count = 1;
  CcSolution solution = {.price = UNREACHED};
  int end = index_of(start);
  for (int bound = 0; bound < solution.price; bound += BYTE) {
    for (int i = 0; i < search->found_count && bound < solution.price; i++) {
      Found found = search->found[i];
      int price = search->price[found.index];
      if (price + found.least_left > bound || price >= found.tried_at) continue;
      search->found[i].tried_at = (uint8_t)price;
      int total = price + trouble_left(puzzle, found.at);
      if (total < solution.price) {
        solution.price = (uint8_t)total;
        end = found.index;
      }
      if (price + BYTE < solution.price) try_moves(search, puzzle, found.at);
    }
  }
  for (int at = end; at != index_of(start); at = search->previous[at]) {
    memmove(solution.moves + 1, solution.moves, CC_LONGEST_SOLUTION - 1);
    solution.moves[0] = search->last_move[at];
    solution.count++;
  }
  return solution;
}

CcSolution cc_solve(CcSolved *solved, const CcPuzzle *puzzle) {
  uint64_t words[(sizeof *puzzle + 7) / 8] = {0}, hash = 0;
  memcpy(words, puzzle, sizeof *puzzle);
  for (size_t i = 0; i < sizeof words / sizeof *words; i++)
    hash = (hash ^ words[i]) * 0x9E3779B97F4A7C15u + (hash >> 32);
  int slot = (int)((hash >> 40) % REMEMBERED);
  if (!solved->remembered[slot].is_used ||
      memcmp(&solved->remembered[slot].puzzle, puzzle, sizeof *puzzle) != 0) {
    solved->remembered[slot].is_used = true;
    solved->remembered[slot].puzzle = *puzzle;
    solved->remembered[slot].solution = search_for(solved, puzzle);
  }
  return solved->remembered[slot].solution;
}
