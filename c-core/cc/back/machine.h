// The machine's instructions, before they have addresses and names.
#ifndef SYN_CC_MACHINE_H
#define SYN_CC_MACHINE_H

#include "cc/back/backend.h"

// What may stand among them, beside a SynOp.
enum {
  CC_M_FAR_CALL = SYN_OP_COUNT,  // LOAD_IMM of the way back and JMP, until peephole.c splits them
  CC_M_EXIT,                     // a jump to itself
  CC_M_ASM,                      // `text`
  CC_M_TEMPLATE,                 // the bits of `value`
  CC_M_LABEL,                    // `label`, with the name `text` if the C gave it one
  // For the debugger: variable `value` has been set. Its value is in the registers `offset`, a bit
  // each, and is that of `given`. Either may be missing.
  CC_M_BIND,
  CC_M_NOTHING,
};

typedef struct {
  int op;            // a SynOp, or one of the above
  CcValue value;     // a constant; a variable's cell; the base that B is added to
  CcValue given;     // see CC_M_BIND
  int offset;        // added exactly to B and `value`; a bus register; the CcRegister of JMP_IND;
                     // the number of lines of an `asm`
  int unit;          // the unit byte of a bus instruction
  int label;         // where a jump goes
  int callee;        // the function that a CALL or JMP enters
  int frame;         // a saved variable's offset plus 1; the frame's size after a store
                     // to the stack pointer
  bool is_argument;  // a store to a parameter of the function about to be called
  const char *text;  // of CC_M_ASM and CC_M_LABEL
  const CcValue *named;     // of CC_M_ASM: the addresses of the globals that it names
  int named_count;          // how many
  CcSite site;              // the C that it is for
  int frame_size;           // the bytes of stack that its function holds before it runs
  int size, address, line;  // its bytes, where they are, and its first line of assembly
} CcMachineInstruction;

typedef struct {
  CcMachineInstruction *at;
  int count;
} CcMachineCode;

// One instruction or byte that the assembler made of an `asm`.
typedef struct {
  int line, address, length;  // as in SynSpan
  int energy;                 // 0 for data
} CcAsmPart;

static inline CcMachineCode cc_machine_code(const CcBackend *back, int function) {
  const SynBuffer *buffer = &back->functions[function].machine;
  return (CcMachineCode){SYN_ITEMS(buffer, CcMachineInstruction),
                         (int)SYN_COUNT(buffer, CcMachineInstruction)};
}

static inline bool cc_takes_memory(const CcMachineInstruction *instruction) {
  return instruction->op < CC_M_LABEL;
}

// A jump, with or without a condition, to a label of the same function.
static inline bool cc_is_jump(const CcMachineInstruction *instruction) {
  return instruction->op >= SYN_OP_JMP && instruction->op <= SYN_OP_JLE && !instruction->callee;
}

static inline bool cc_never_goes_on(const CcMachineInstruction *instruction) {
  int op = instruction->op;
  return (op == SYN_OP_JMP && !instruction->callee) || op == SYN_OP_JMP_IND || op == SYN_OP_RET ||
         op == CC_M_EXIT;
}

static inline int cc_opposite_jump(int op) {
  if (op == SYN_OP_JZ || op == SYN_OP_JC || op == SYN_OP_JG) return op + 1;
  return op - 1;
}

// An `asm` counts as nothing until it has been assembled.
static inline int cc_size_of(int op) {
  switch (op) {
    case SYN_OP_SEARCH_F: return 9;
    case CC_M_FAR_CALL: return 5;
    case CC_M_EXIT: return 2;
    case CC_M_TEMPLATE: return 8;
    default: return op < SYN_OP_COUNT ? syn_instructions[op].length : 0;
  }
}

// The bus register that it names, or NULL.
static inline const SynBusRegister *cc_bus_register_of(const CcMachineInstruction *made) {
  bool is_bus = made->op == SYN_OP_UNIT_MEM_READ || made->op == SYN_OP_UNIT_MEM_WRITE;
  if (!is_bus || made->unit & SYN_UNIT_ADDS_B || made->value.kind != CC_NUMBER) return NULL;
  SynKind kind = (SynKind)(made->unit >> SYN_UNIT_KIND_SHIFT);
  const SynBusRegister *reached = syn_bus_register(kind, made->value.number);
  return reached && reached->address == made->value.number ? reached : NULL;
}

// The registers that it may change, a bit each.
int cc_registers_changed(const CcBackend *back, const CcMachineInstruction *instruction);

// The arguments of a leaf arrive in A, B and D. Any other function gets its way back in A, and
// arguments in B and D. The rest are stored in the parameters themselves: for those, this is
// CC_REGISTER_COUNT or more.
static inline int cc_argument_register(const CcFunctionInfo *callee, int index) {
  return callee->is_leaf ? index : index + 1;
}

// layout.c: the byte that a constant comes to, or the address of a variable's cell.
int cc_resolve(const CcBackend *back, CcValue value);
// The C that an instruction of the function is put down to.
CcOrigin cc_origin_of(const CcBackend *back, int function, const CcMachineInstruction *made);
// The functions in the order of their addresses.
int cc_function_at(const CcBackend *back, int position);

#endif
