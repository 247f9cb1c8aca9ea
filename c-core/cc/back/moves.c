// Turns a goal into a puzzle, and its solution into loads, stores and moves.
#include "cc/back/generator.h"
#include "cc/back/puzzle.h"

typedef struct {
  CcPuzzle puzzle;
  CcSet to_store[3];  // by token: the variables that a store of it writes
} Problem;

static int token_of(const CcPicture *now, const CcPuzzle *puzzle, const CcGoal *goal, int target) {
  int name = goal->wants[target];
  if (!name) return CC_NO_TOKEN;
  for (int i = 0; i < 3; i++) {
    if (cc_has(&now->holds[i], name)) return puzzle->start[i];
  }
  int first = 0;
  while (goal->wants[first] != name) first++;
  return 3 + first;
}

static void describe_token(const CcGenerator *generator, const CcGoal *goal, Problem *problem,
                           int token) {
  CcPuzzle *puzzle = &problem->puzzle;
  const CcPicture *now = &generator->now;
  if (puzzle->start[token] != token || !cc_overlap(&now->holds[token], &now->unsaved)) return;
  problem->to_store[token] = (CcSet){0};
  int count = 0;
  CC_FOR_EACH_IN_BOTH(name, &now->holds[token], &now->unsaved) {
    CcNeed need = cc_has(goal->keep, name) ? CC_MUST_SURVIVE : CC_MAY_BE_LOST;
    if (goal->store && cc_has(goal->store, name)) need = CC_MUST_BE_STORED;
    if (need > puzzle->need[token]) puzzle->need[token] = (uint8_t)need;
    int home = generator->homes[name];
    if (need && home >= CC_HOME_A) puzzle->home[token] |= 1 << (home - CC_HOME_A);
    if (!need) continue;
    cc_add(&problem->to_store[token], name);
    count++;
  }
  // A value that is needed only for this step is stored only if the registers are too few.
  for (int i = 0; i < 3 && count == 0; i++) {
    if (puzzle->goal[i] != token || puzzle->load_price[i]) continue;
    cc_add(&problem->to_store[token], goal->wants[i]);
    count++;
  }
  puzzle->store_price[token] = (uint8_t)(4 * (count < 4 ? count : 4));
}

static void describe_steps(const CcGenerator *generator, const CcGoal *goal, CcPuzzle *puzzle) {
  const CcLiveness *liveness = generator->liveness;
  int constants = 0;
  for (int i = 0; i < 3; i++) constants |= cc_has(&liveness->constants, goal->wants[i]) << i;
  for (int token = 0; constants && token < CC_TOKEN_COUNT; token++) {
    int name = token >= 3 ? goal->wants[token - 3]
                          : cc_next_in_both(&generator->now.holds[token], &liveness->constants, 0);
    for (int target = 0; name > 0 && target < 3; target++) {
      CcValue from = liveness->values[name], to = liveness->values[goal->wants[target]];
      int8_t steps = (int8_t)(to.number - from.number);
      if (!(constants >> target & 1) || from.kind != to.kind || from.id != to.id) continue;
      if (steps >= -3 && steps <= 3) puzzle->steps[token][target] = steps;
    }
  }
}

static void pose(const CcGenerator *generator, const CcGoal *goal, Problem *problem) {
  const CcPicture *now = &generator->now;
  CcPuzzle *puzzle = &problem->puzzle;
  *puzzle = (CcPuzzle){.clobbers = (uint8_t)goal->clobbers};
  for (int i = 0; i < 3; i++) {
    int same = 0;
    while (same < i && !cc_overlap(&now->holds[same], &now->holds[i])) same++;
    puzzle->start[i] = (uint8_t)same;
  }
  for (int i = 0; i < 3; i++) {
    int name = goal->wants[i];
    puzzle->goal[i] = (uint8_t)token_of(now, puzzle, goal, i);
    if (!name || cc_has(&now->unsaved, name)) continue;
    puzzle->load_price[i] = cc_has(&generator->liveness->constants, name) ? 6 : 4;
  }
  for (int token = 0; token < 3; token++) describe_token(generator, goal, problem, token);
  if (!goal->keeps_flags) describe_steps(generator, goal, puzzle);
}

int cc_price(CcGenerator *generator, const CcGoal *goal) {
  Problem problem;
  pose(generator, goal, &problem);
  return cc_solve(generator->back->solved, &problem.puzzle).price;
}

static void store(CcGenerator *generator, const CcSet *variables) {
  CC_FOR_EACH(name, variables) {
    CcValue cell = generator->liveness->values[name];
    cc_put(generator, (CcMachineInstruction){.op = SYN_OP_STORE_A, .value = cell});
    cc_remove(&generator->now.unsaved, name);
  }
}

// A goal that could not be loaded at first comes from a cell that a store has filled since.
static void load(CcGenerator *generator, const Problem *problem, const CcGoal *goal, int target) {
  int name = goal->wants[target];
  if (cc_has(&generator->now.unsaved, name)) {
    const CcSet *stored = &problem->to_store[problem->puzzle.goal[target]];
    name = cc_next_in_both(stored, stored, 0);
  }
  CcValue value = generator->liveness->values[name];
  int op = cc_is_constant(value) ? SYN_OP_LOAD_IMM : SYN_OP_LOAD_A;
  cc_put(generator, (CcMachineInstruction){.op = op, .value = value});
}

static void step(CcGenerator *generator, int steps, int up, int down) {
  for (int i = 0; i < steps || i < -steps; i++) cc_put_op(generator, steps > 0 ? up : down);
  cc_forget_flags(generator);
}

static void make_move(CcGenerator *generator, const Problem *problem, const CcGoal *goal, int move,
                      uint8_t *in) {
  const CcPuzzle *puzzle = &problem->puzzle;
  int target = move & 3;
  uint8_t a = in[CC_A];
  if (move < CC_MOVE_STORE) {
    cc_put_op(generator, move);
    if (move == SYN_OP_XCHG || move == SYN_OP_MOV_BA) in[CC_A] = in[CC_B];
    if (move == SYN_OP_XCHG || move == SYN_OP_MOV_AB) in[CC_B] = a;
    if (move == SYN_OP_MOV_DA) in[CC_A] = in[CC_D];
    if (move == SYN_OP_MOV_AD) in[CC_D] = a;
  } else if (move == CC_MOVE_STORE) {
    store(generator, &problem->to_store[a]);
  } else if (move < CC_MOVE_STEP_A) {
    load(generator, problem, goal, target);
    in[CC_A] = puzzle->goal[target];
  } else if (move < CC_MOVE_STEP_D) {
    step(generator, puzzle->steps[a][target], SYN_OP_INC_A, SYN_OP_DEC_A);
    in[CC_A] = puzzle->goal[target];
  } else {
    step(generator, puzzle->steps[in[CC_D]][target], SYN_OP_INC_D, SYN_OP_DEC_D);
    in[CC_D] = puzzle->goal[target];
  }
}

// A short cut for the commonest case.
static bool is_reached(const CcPicture *now, const CcGoal *goal) {
  for (int i = 0; i < 3; i++) {
    if (goal->wants[i] && !cc_has(&now->holds[i], goal->wants[i])) return false;
    if (!(goal->clobbers >> i & 1)) continue;
    CcSet at_risk = now->holds[i];
    cc_keep_only(&at_risk, &now->unsaved);
    if (cc_overlap(&at_risk, goal->keep)) return false;
  }
  return !goal->store || !cc_overlap(goal->store, &now->unsaved);
}

void cc_arrange(CcGenerator *generator, const CcGoal *goal) {
  if (is_reached(&generator->now, goal)) return;
  Problem problem;
  pose(generator, goal, &problem);
  CcSolution solution = cc_solve(generator->back->solved, &problem.puzzle);
  if (solution.count == 0) return;
  CcPicture *now = &generator->now;
  CcSet tokens[CC_TOKEN_COUNT] = {now->holds[0], now->holds[1], now->holds[2]};
  uint8_t in[3];
  for (int i = 0; i < 3; i++) {
    in[i] = problem.puzzle.start[i];
    cc_add(&tokens[3 + i], goal->wants[i]);
  }
  for (int i = 0; i < solution.count; i++) {
    make_move(generator, &problem, goal, solution.moves[i], in);
  }
  for (int i = 0; i < 3; i++) now->holds[i] = tokens[in[i]];
}
