// The intermediate form: what the parser knows of a program, with the C taken out.
//
// A function is a list of instructions of the shape `result = a OP b`, with labels and jumps for
// all control flow. Every value is one byte, and has no type: where the sign matters there are two
// operations. `if (x < 3) y = v[x];` is
//
//       IF_GE_SIGNED x, 3 -> L1
//       t1 = ADD &v, x
//       y = LOAD t1
//   L1:
//
// Variables, functions, scopes, types and labels are known by number, and 0 means none. When memory
// runs out or a limit is passed, the builder's calls give 0 and do nothing (item 0 of each table
// may be written to), and cc_generate reports it: nobody else has to check.
#ifndef SYN_CC_IR_H
#define SYN_CC_IR_H

#include "cc/arena.h"
#include "synthetica/buffer.h"

// The most instructions in a program, and the most items in each table.
enum { CC_MAX_IR_ITEMS = 30000 };

typedef enum { CC_FILE_PROGRAM, CC_FILE_HEADER, CC_FILE_COUNT } CcFile;

// A range of source, in bytes. What a macro produced has the range of the macro's use.
typedef struct {
  CcFile file;     // the user's C, or organism.h
  int start, end;  // `end` is one past the last byte
} CcOrigin;

typedef enum {
  CC_NO_VALUE,
  CC_NUMBER,         // `number`
  CC_ADDRESS,        // the address of variable `id`, plus `number`
  CC_PROGRAM_END,    // PROGRAM_END, plus `number`
  CC_LABEL_ADDRESS,  // the address of label `id`; only the back end makes these
  CC_VARIABLE,       // byte `number` of variable `id`, as it is when the instruction runs
} CcValueKind;

// An operand. A volatile variable is never one: it is reached by LOAD and STORE of its address.
typedef struct {
  uint8_t kind;    // a CcValueKind
  uint8_t number;  // see CcValueKind
  uint16_t id;     // see CcValueKind
} CcValue;

typedef enum {
  CC_COPY,  // result = a

  // result = a OP b, wrapping. -x is 0 - x, and ~x is x ^ 255. A shift's count is unsigned.
  CC_ADD,
  CC_SUB,
  CC_MUL,
  CC_XOR,
  CC_AND,
  CC_OR,
  CC_SHL,
  CC_SHR,
  CC_SHR_SIGNED,
  CC_DIV,
  CC_DIV_SIGNED,
  CC_MOD,
  CC_MOD_SIGNED,

  // Go to label `target` if a compares so with b. Opposites are neighbours: see cc_opposite.
  CC_IF_EQ,
  CC_IF_NE,
  CC_IF_LT,
  CC_IF_GE,
  CC_IF_GT,
  CC_IF_LE,
  CC_IF_LT_SIGNED,
  CC_IF_GE_SIGNED,
  CC_IF_GT_SIGNED,
  CC_IF_LE_SIGNED,
  // Back end only: result = a + b or a - b, then go to `target` if that carried, or did not.
  CC_ADD_IF_CARRY,
  CC_ADD_IF_NO_CARRY,
  CC_SUB_IF_CARRY,
  CC_SUB_IF_NO_CARRY,

  CC_LABEL,   // label `target` is here
  CC_JUMP,    // go to label `target`
  CC_CALL,    // result, if any = function `target` (arguments)
  CC_RETURN,  // with a, if any. Every function ends with one

  // `a` is a pointer to an object, and `offset` an exact distance inside it, as in p->member or
  // p[-1]; when in doubt, ADD and leave it 0. `memory[i]` has a = i, and `is_volatile`.
  CC_LOAD,   // result = the byte at a + offset
  CC_STORE,  // the byte at a + offset = b

  // Register b of unit a of the SynKind `target`. For `computer[n].memory[i]`, b is i.
  CC_BUS_READ,   // result, if any = the register
  CC_BUS_WRITE,  // the register = c

  CC_ASM,       // `text`, with its escapes decoded; the back end finds the globals that it names
  CC_TEMPLATE,  // the eight NOPs of the byte `target`
  CC_SEARCH,    // result = what SEARCH_F finds with the eight NOPs of the byte `target`

  CC_NOTE,     // back end only: an assignment `result = a` was dropped; a may be unknown
  CC_NOTHING,  // back end only: a deleted instruction
} CcOp;

// Where an instruction came from. The builder fills it in.
typedef struct {
  CcOrigin origin;  // the expression or statement
  int statement;    // the same number for all the instructions of one step of the debugger
  int inlined;      // the CcInlinedCall that it is part of
} CcSite;

typedef struct {
  CcOp op;             // what it does, and what the other fields mean
  CcValue result;      // a CC_VARIABLE, or none. It may be an operand too
  CcValue a, b, c;     // the operands
  int target;          // a label, a function, a kind of unit or a template
  int offset;          // of LOAD and STORE
  bool is_volatile;    // this LOAD or STORE is never dropped, merged or moved
  int argument_count;  // of CALL: as many as the function has parameters
  CcValue *arguments;  // of CALL; cc_emit copies them
  const char *text;    // of ASM; it must last as long as the CcProgram
  CcSite site;         // where it came from
} CcInstruction;

typedef enum {
  CC_TEMPORARY,     // one byte with no name
  CC_LOCAL,         // lives while its scope runs; initialised by instructions
  CC_PARAMETER,     // a local; a function's parameters are in the order in which they were added
  CC_STATIC_LOCAL,  // lives for ever, and is seen in its scope
  CC_GLOBAL,        // lives for ever; with no name, it is a string or another literal
} CcStorage;

typedef struct {
  const char *name;        // as in the C, or NULL
  CcStorage storage;       // how long it lives
  int size;                // in bytes
  int type;                // a CcShownType
  int function;            // whose local, parameter or static local it is
  int scope;               // the block that declares it; 0 for all of the function or file
  CcOrigin origin;         // its name in the declaration, from where on it is seen
  bool is_const;           // nothing may change it, so reads of a global or static can be folded
  bool is_volatile;        // it stays in memory, even if nothing uses it
  const CcValue *initial;  // of a global or static: `size` constants, or NULL for a zeroed one
  int inlined;             // back end only: the CcInlinedCall that this copy belongs to
  bool in_memory;          // back end only: pointers can reach it, so no register may stand for it
} CcVariable;

// A block. Arrays in blocks of which neither holds the other may share memory.
typedef struct {
  int parent;       // the block around it, or 0
  CcOrigin origin;  // from brace to brace; set its end through cc_scope when that is known
} CcScope;

typedef struct {
  const char *name;  // as in the C
  CcOrigin origin;   // its name in the definition
  SynBuffer code;    // of CcInstruction; empty if it is only declared, and then never called
  bool is_routine;   // back end only: it stands for an operator that the machine lacks
} CcFunction;

typedef enum {
  CC_SHOWN_SIGNED,
  CC_SHOWN_UNSIGNED,
  CC_SHOWN_CHAR,
  CC_SHOWN_BOOL,
  CC_SHOWN_ENUM,
  CC_SHOWN_POINTER,
  CC_SHOWN_ARRAY,
  CC_SHOWN_STRUCT,  // or union
} CcShownKind;

// A member of a struct or union, or a constant of an enum.
typedef struct {
  const char *name;  // "" for an anonymous member
  int value;         // the member's offset, or the constant's value
  int type;          // the member's CcShownType
} CcShownMember;

// A type, as far as the debugger needs it to show a value. It has no effect on the code.
typedef struct {
  CcShownKind kind;              // how to read the bytes
  const char *name;              // as C spells it: "unsigned", "struct point *", "int[2][3]"
  int size;                      // in bytes
  int element;                   // of an array: the type of its elements
  int member_count;              // of a struct, union or enum
  const CcShownMember *members;  // they must last as long as the CcProgram
} CcShownType;

// A call that was replaced by the function's own instructions.
typedef struct {
  int function;  // what was called
  CcSite site;   // the call, which may itself be in an inlined call
} CcInlinedCall;

// What `#pragma` asked for, already checked; -1 where it said nothing.
typedef struct {
  int memory;                         // 1 to 256
  int clock, clock_ticks;             // N, or N/M
  int hull, assembler, disassembler;  // as the assembler's directives
} CcPragmas;

typedef struct {
  const char *text;  // UTF-8, which origins index; it is quoted in the assembly's comments
  size_t length;     // in bytes
} CcSourceText;

typedef struct {
  CcArena arena;                      // for names, initial values and whatever else must last
  CcSourceText files[CC_FILE_COUNT];  // set by the caller
  CcPragmas pragmas;                  // set by the caller
  int main;                           // set by the caller: the function that runs first
  SynBuffer variables, functions, scopes, types, inlined_calls;  // the tables
  int label_count, statement_count, instruction_count;           // how many have been made
  int function;                                                  // where cc_emit appends
  CcSite site;     // what cc_emit stamps on instructions: set `site.origin` freely
  bool too_large;  // a limit was passed
  bool failed;     // memory ran out
} CcProgram;

// False if memory ran out. Call cc_program_free either way.
bool cc_program_init(CcProgram *program);
void cc_program_free(CcProgram *program);

int cc_add_variable(CcProgram *program, CcVariable variable);
int cc_add_function(CcProgram *program, const char *name, CcOrigin origin);
int cc_add_scope(CcProgram *program, int parent, CcOrigin origin);
int cc_add_type(CcProgram *program, CcShownType type);
int cc_add_inlined_call(CcProgram *program, CcInlinedCall call);
int cc_new_label(CcProgram *program);
// A temporary of the current function. It may be assigned more than once, as `?:` needs.
CcValue cc_new_temporary(CcProgram *program);

// Instructions go to this function from now on.
void cc_begin_function(CcProgram *program, int function);
// Starts a step of the debugger: a statement, an initialiser, or a clause of a loop or an `if`.
void cc_begin_statement(CcProgram *program, CcOrigin origin);
void cc_emit(CcProgram *program, CcInstruction instruction);
// Short forms of cc_emit. The first gives a new temporary that holds a OP b.
CcValue cc_emit_operation(CcProgram *program, CcOp op, CcValue a, CcValue b);
void cc_emit_copy(CcProgram *program, CcValue result, CcValue a);
void cc_emit_branch(CcProgram *program, CcOp op, CcValue a, CcValue b, int label);
void cc_emit_jump(CcProgram *program, int label);
void cc_emit_label(CcProgram *program, int label);

// What CC_ADD to CC_MOD_SIGNED give; for CC_IF_EQ to CC_IF_LE_SIGNED, 1 if the jump is taken.
uint8_t cc_evaluate(CcOp op, uint8_t a, uint8_t b);

// The branch that is taken exactly when this one is not.
static inline CcOp cc_opposite(CcOp branch) {
  return (CcOp)(CC_IF_EQ + ((branch - CC_IF_EQ) ^ 1));
}

static inline CcValue cc_number(int number) {
  return (CcValue){CC_NUMBER, (uint8_t)number, 0};
}

static inline CcValue cc_address_of(int variable, int offset) {
  return (CcValue){CC_ADDRESS, (uint8_t)offset, (uint16_t)variable};
}

static inline CcValue cc_value_of(int variable) {
  return (CcValue){CC_VARIABLE, 0, (uint16_t)variable};
}

// These pointers last until the next item is added to their table.
static inline CcVariable *cc_variable(const CcProgram *program, int id) {
  return &SYN_ITEMS(&program->variables, CcVariable)[id];
}

static inline CcFunction *cc_function(const CcProgram *program, int id) {
  return &SYN_ITEMS(&program->functions, CcFunction)[id];
}

static inline CcScope *cc_scope(const CcProgram *program, int id) {
  return &SYN_ITEMS(&program->scopes, CcScope)[id];
}

static inline CcShownType *cc_shown_type(const CcProgram *program, int id) {
  return &SYN_ITEMS(&program->types, CcShownType)[id];
}

static inline CcInlinedCall *cc_inlined_call(const CcProgram *program, int id) {
  return &SYN_ITEMS(&program->inlined_calls, CcInlinedCall)[id];
}

#endif
