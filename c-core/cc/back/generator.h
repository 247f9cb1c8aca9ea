// The code generator goes through a function once, keeping a picture of what each register holds.
// For each instruction it lists the ways of doing it, asks moves.c what it would cost to get the
// operands in place for each, and takes the cheapest. Where paths meet, every live variable is at
// its home; translate.c tries different homes.
#ifndef SYN_CC_GENERATOR_H
#define SYN_CC_GENERATOR_H

#include "cc/back/liveness.h"
#include "cc/back/machine.h"

// What is known at one point. A live variable is in a register or in its own cell, or both.
typedef struct {
  CcSet holds[CC_REGISTER_COUNT];  // the names of each one's value: the same set, or disjoint
  CcSet unsaved;                   // variables whose cell is out of date
  CcSet tested;                    // the zero flag says whether these are 0
  int compared[2];                 // the flags are those of CMP_AB with these, unless 0
  bool is_reached;                 // some path leads here
} CcPicture;

typedef struct {
  int index;         // of its instruction
  bool is_join;      // several paths lead here, so variables must be at home
  bool is_loop;      // one of them comes from below, so nothing else is known
  CcPicture agreed;  // what holds on all the paths seen so far
} CcLanding;

typedef struct {
  CcBackend *back;
  int function;
  CcCode code;
  CcLiveness *liveness;
  uint8_t homes[CC_SET_SIZE];        // by name: a CcHome
  CcSet at_home[CC_REGISTER_COUNT];  // the names whose home is each register
  CcLanding *landings;  // by the label's `copy`, which is its number in the machine code
  int landing_count;    // how many
  int label_count;      // those, and the labels made along the way
  CcPicture now;        // before the next machine instruction
  CcSet needed;         // what is live after the instruction in hand, less its result
  const CcSet *live;    // what is live after it
  CcSite site;          // of the instruction in hand
  int size;             // bytes so far
  int *sizes;           // by instruction: the bytes before it, in the latest run
  SynBuffer *out;       // for the machine code; NULL to measure only
} CcGenerator;

// Where values have to be for the next step.
typedef struct {
  int wants[CC_REGISTER_COUNT];  // a name for each register, or 0
  int clobbers;                  // the registers that the step changes, a bit each
  bool keeps_flags;              // the moves must not change the flags
  const CcSet *keep;             // names that must still be somewhere after the step
  const CcSet *store;            // names that must be in their cells; may be NULL
} CcGoal;

// One way to do an instruction.
typedef struct {
  int wants[CC_REGISTER_COUNT];  // as in CcGoal
  int clobbers;                  // likewise
  uint8_t ops[8];                // SynOps without operands, ending with 0
  int jump;                      // of a branch: the SynOp that follows them
  int price;                     // in half bytes: moves, ops, and trouble that it leaves
} CcWay;

// moves.c: the price of reaching a goal, in half bytes; and the moves themselves.
int cc_price(CcGenerator *generator, const CcGoal *goal);
void cc_arrange(CcGenerator *generator, const CcGoal *goal);

// picture.c.
void cc_put(CcGenerator *generator, CcMachineInstruction instruction);
void cc_put_op(CcGenerator *generator, int op);
// The registers that hold a name, a bit each.
int cc_holders(const CcGenerator *generator, int name);
void cc_forget_flags(CcGenerator *generator);
void cc_forget_registers(CcGenerator *generator, int registers);
void cc_forget_memory(CcGenerator *generator);
// The variable now has the value in these registers. `given` is what it was copied from, if known.
void cc_assign(CcGenerator *generator, CcValue variable, int registers, CcValue given);
// Stores a variable that has just been set, if its home is in memory.
void cc_settle(CcGenerator *generator, CcValue variable, int frame);
// Keeps the cheaper of two ways. `way.price` comes in as any extra; `best` starts as {0}.
void cc_consider(CcGenerator *generator, CcWay *best, CcWay way);
void cc_follow(CcGenerator *generator, const CcWay *way);

// arithmetic.c: a + b, a - b, a * b and a ^ b.
void cc_generate_arithmetic(CcGenerator *generator, const CcInstruction *instruction);
// branches.c: labels, jumps and branches.
void cc_generate_flow(CcGenerator *generator, const CcInstruction *instruction);
// generate.c: the rest. Returns the size; or INT_MAX, giving up, if there are `limit` bytes or more
// before instruction `checkpoint`.
int cc_generate_function(CcGenerator *generator, int checkpoint, int limit);

static inline int cc_name_in(CcGenerator *generator, CcValue value) {
  return cc_name(generator->liveness, value);
}

#endif
