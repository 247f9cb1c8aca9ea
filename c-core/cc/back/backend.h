// What the stages of the back end share. back.c runs them, in the order in which they stand here.
#ifndef SYN_CC_BACKEND_H
#define SYN_CC_BACKEND_H

#include "cc/back.h"
#include "cc/back/code.h"

typedef enum { CC_A, CC_B, CC_D, CC_REGISTER_COUNT } CcRegister;
enum { CC_ALL_REGISTERS = (1 << CC_REGISTER_COUNT) - 1 };

// Where a variable is wherever paths meet.
typedef enum {
  CC_HOME_UNDECIDED,
  CC_HOME_MEMORY,       // stored as soon as it is set
  CC_HOME_LATE_MEMORY,  // stored only when no register can keep it
  CC_HOME_A,            // and so on, in the order of CcRegister
  CC_HOME_B,
  CC_HOME_D,
} CcHome;

typedef struct {
  int reads, writes;        // in the function that cc_count_uses saw last
  int copy;                 // while a call is inlined: what stands for it there
  int stack_offset;         // if `on_stack`: its place in the frame
  int address;              // if `has_address`
  int line;                 // of an initialised one: its line in the assembly
  const char *label;        // its name in the assembly
  uint8_t home;             // a CcHome
  bool on_stack;            // it lives in its function's frame on the stack
  bool has_address;         // it takes up memory
  bool is_shared_constant;  // constants.c made it
} CcVariableInfo;

typedef struct {
  int index;  // of its instruction, in the code that cc_find_labels saw last
  int jumps;  // how many instructions there go to it
  int copy;   // while a call is inlined: what stands for it there
} CcLabelInfo;

typedef struct {
  int *parameters;      // their variables, in order
  int parameter_count;  // how many
  int calls;            // how many places call it
  int visit, cycle;     // when the call graph reached it; the same `cycle` if each calls the other
  bool is_recursive;    // it can be running twice
  bool is_leaf;         // it calls nothing, so its return address can stay in C
  bool to_inline;       // cc_inline_calls is to replace calls of it
  uint8_t changes;      // the registers that a call of it may change, a bit each
  int way_back;         // unless it is a leaf: the variable that holds its return address
  int stack_frame;      // the bytes of stack that a call of it takes
  int locals_end;       // one past its locals, and those of all that it calls
  SynBuffer machine;    // of CcMachineInstruction
  int label_count;      // in `machine`, where labels are numbered from 0
  int size;             // of `machine` in bytes; 0 if that is out of date
  const char *label;    // its name in the assembly
  CcOrigin first_use;   // of a routine: the C that its code is put down to
} CcFunctionInfo;

typedef struct {
  CcProgram *program;
  CcEffort effort;
  int memory_size;
  bool has_asm;               // so a template may be jumped to
  bool main_returns_value;    // it is not `void main`
  CcVariableInfo *variables;  // by number
  CcLabelInfo *labels;        // by number
  CcFunctionInfo *functions;  // by number
  int *order;                 // the functions that can run, each after those that it calls
  int order_count;            // how many
  int routines[CC_IF_EQ];     // by CcOp: the function that does it, or 0 if the machine can
  int stack_pointer;          // a global: minus the number of bytes on the stack
  struct CcSolved *solved;    // what moves.c has worked out already
  int64_t work;               // roughly, the instructions looked at so far
  int64_t spare_work;         // what thorough searches may still take
  int program_end;            // the value of PROGRAM_END
  int entry_line;             // the line of assembly of the first jump
  int variables_end;          // one past the last variable
  SynBuffer asm_parts;        // of CcAsmPart, once the text has been assembled
  SynBuffer line_starts[CC_FILE_COUNT];  // of int: where each line of the C begins
} CcBackend;

// Counts work against a limit that no program which fits comes near. False once it is time to stop.
bool cc_spend(CcBackend *back, int work);
bool cc_has_stopped(const CcBackend *back);
// Zeroed memory that lasts as long as the program, or NULL.
void *cc_keep(CcBackend *back, size_t count, size_t size);
// Notes a failure of the buffer, and says whether all is well.
bool cc_buffer_ok(CcBackend *back, const SynBuffer *buffer);

// lines.c: the line, from 1, on which a range of C starts; and where a line begins and ends.
int cc_line_of(const CcBackend *back, CcOrigin origin);
CcOrigin cc_whole_line(const CcBackend *back, CcFile file, int line);
void cc_find_lines(CcBackend *back);

// routines.c: adds a function for each operator that the machine lacks.
void cc_add_routines(CcBackend *back);

// calls.c: who calls whom. An operator that needs a routine counts as a call of it.
void cc_trace_calls(CcBackend *back);
int cc_callee(const CcBackend *back, const CcInstruction *instruction);
CcValue cc_argument(const CcInstruction *call, int index);

// uses.c: fill in the fields of CcLabelInfo and CcVariableInfo that say so.
void cc_find_labels(CcBackend *back, CcCode code);
void cc_count_uses(CcBackend *back, int function);
// Whether pointers, calls or `asm` may read or change this operand.
bool cc_is_in_memory(const CcBackend *back, CcValue value);
// Whether `asm` might jump to this instruction.
bool cc_is_way_in(const CcBackend *back, const CcInstruction *instruction);

// optimise.c: runs the next four until nothing changes. Each says whether it changed anything.
void cc_optimise(CcBackend *back, int function);
bool cc_propagate(CcBackend *back, int function);
bool cc_combine_pairs(CcBackend *back, int function);
bool cc_drop_dead_code(CcBackend *back, int function);
bool cc_tidy_jumps(CcBackend *back, int function);
// fold.c: rewrites one instruction into a simpler one that does the same, if it can.
void cc_fold(const CcBackend *back, CcInstruction *instruction);

// inline.c: replaces the calls of functions marked `to_inline`, and hands over the code as it was;
// false if there were none.
bool cc_inline_calls(CcBackend *back, int caller, SynBuffer *old);
// signatures.c: drops the arguments and results that make no difference.
bool cc_trim_signatures(CcBackend *back);
// shrink.c: optimises the whole program, and inlines where that is smaller.
void cc_shrink(CcBackend *back);

// chains.c: rewrites runs of comparisons with small constants.
void cc_count_down_chains(CcBackend *back, SynBuffer *code);
// stack.c: rewrites the code of a recursive function so that it keeps its variables on the stack.
void cc_use_stack(CcBackend *back, int function, SynBuffer *code);

// No choice of registers makes code of this many bytes fit.
enum { CC_HOPELESS_SIZE = 420 };
// How hard to look for the best homes. A rough search moves only variables that are new.
typedef enum { CC_NO_SEARCH, CC_ROUGH_SEARCH, CC_THOROUGH_SEARCH } CcSearch;
// translate.c: fills in a function's `machine`, after those of the functions that it calls.
void cc_translate(CcBackend *back, int function, CcSearch search);
// peephole.c: shortens `machine`.
void cc_peephole(CcBackend *back, int function);

// constants.c: keeps one copy of each constant that is loaded often.
void cc_share_constants(CcBackend *back);
// layout.c: gives everything an address, and fills in the output's figures.
void cc_lay_out(CcBackend *back, CcOutput *output);
// frames.c: places a function's locals from `start` on, and returns where they end. With `tight`,
// those that are never needed together share a byte.
int cc_place_locals(CcBackend *back, int function, int start, bool tight);
// asm.c: finds the globals that each `asm` names; and, from the text, the size of each.
void cc_read_asm(CcBackend *back);
void cc_measure_asm(CcBackend *back, const CcOutput *output);
// text.c and debug.c.
void cc_write_text(CcBackend *back, CcOutput *output);
void cc_write_debug(CcBackend *back, CcOutput *output);

static inline CcCode cc_code(const CcBackend *back, int function) {
  return cc_code_in(&cc_function(back->program, function)->code);
}

static inline int cc_variable_count(const CcBackend *back) {
  return (int)SYN_COUNT(&back->program->variables, CcVariable);
}

// Whether a call of `callee`, which may be 0, can lead back to `caller`.
static inline bool cc_reenters(const CcBackend *back, int caller, int callee) {
  return back->functions[callee].cycle == back->functions[caller].cycle;
}

static inline bool cc_lives_for_ever(const CcVariable *variable) {
  return variable->storage == CC_GLOBAL || variable->storage == CC_STATIC_LOCAL;
}

#endif
