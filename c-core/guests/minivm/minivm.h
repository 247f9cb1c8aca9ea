// MiniVM's state, and one step of it as the parts of the interpreter see it.
#ifndef SYN_GUESTS_MINIVM_H
#define SYN_GUESTS_MINIVM_H

#include "guests/minivm/opcodes.h"
#include "synthetica/guests.h"

// Two words, a flag, and five addresses.
typedef enum { CR, DR, BR, ER, RR, FR, TR, NR, MINIVM_REGISTERS } MinivmRegister;

extern const char *const syn_minivm_register_names[MINIVM_REGISTERS];

static inline uint32_t minivm_register_bits(MinivmRegister name) {
  return name == BR ? 1 : 8 * (name < BR ? MINIVM_WORD : MINIVM_ADDRESS);
}

enum { MINIVM_MOST_CALLS = MINIVM_MEMORY / MINIVM_ADDRESS };

typedef struct {
  uint64_t registers[MINIVM_REGISTERS];
  uint32_t code_size;  // the code is read-only, and the stack starts after it
  uint8_t memory[MINIVM_MEMORY];
  // For "step over" alone: where each open call keeps its return address, in rising order. A count
  // would not do, since one return may close several calls.
  uint32_t open_calls;
  uint16_t links[MINIVM_MOST_CALLS];
} Minivm;

typedef struct {
  uint32_t address, size;  // in bytes
} MinivmAccess;

// An instruction works on this. The machine takes it over only if it neither faults nor waits, so
// the first fault may simply be noted, and the instruction go on with zeros.
typedef struct {
  const Minivm *vm;  // as it is before the step
  SynConsole *console;
  MinivmInstruction instruction;
  uint64_t registers[MINIVM_REGISTERS];
  SynStop stop;            // why the step stops the run, if it does
  MinivmAccess reads[2];   // of memory
  int read_count;          // how many of those it made
  MinivmAccess write;      // to memory
  const uint8_t *written;  // `write.size` bytes, but for any final zero
  bool ends_with_zero;
  uint8_t word[MINIVM_WORD];  // where `written` may point
} MinivmStep;

static inline bool minivm_faulted(const MinivmStep *step) {
  return step->stop == SYN_STOP_FAULT;
}

// access.c
void syn_minivm_fault(MinivmStep *step, const char *code, uint64_t first, uint64_t second);
// Both fault, and give false, unless the whole range can be used so.
bool syn_minivm_may_read(MinivmStep *step, uint64_t address, uint64_t size);
bool syn_minivm_may_write(MinivmStep *step, uint64_t address, uint64_t size);
uint64_t syn_minivm_load(MinivmStep *step, uint64_t address, uint32_t size);
void syn_minivm_store(MinivmStep *step, uint64_t address, uint32_t size, uint64_t value);
// Moves TR by `bytes`, in two's complement.
void syn_minivm_move_top(MinivmStep *step, uint64_t bytes);
void syn_minivm_push(MinivmStep *step, uint32_t size, uint64_t value);
uint64_t syn_minivm_pop(MinivmStep *step, uint32_t size);

// operations.c: the ops from BOOL5BIT_INDEX to UINT5NEG.
void syn_minivm_operate(MinivmOp op, uint64_t *registers);

// system.c. DR holds the sub-command, and the file is a word on the stack.
enum {
  MINIVM_SIZED,
  MINIVM_UNTIL_ZERO,
  MINIVM_LINE,
  MINIVM_FIRST_UNSIGNED,                            // hexadecimal, decimal, binary
  MINIVM_FIRST_SIGNED = MINIVM_FIRST_UNSIGNED + 3,  // the same
  MINIVM_CHARACTER = MINIVM_FIRST_SIGNED + 3,
  MINIVM_SUB_COMMANDS
};
enum { MINIVM_STDIN, MINIVM_STDOUT, MINIVM_STDERR };
void syn_minivm_system_call(MinivmStep *step);

// execute.c. An op that copies a register to another, swaps two, or adds DR to one for RR.
typedef struct {
  enum { MINIVM_NO_TRANSFER, MINIVM_COPY, MINIVM_SWAP, MINIVM_OFFSET } kind;
  MinivmRegister from, to;
} MinivmTransfer;

extern const MinivmTransfer syn_minivm_transfers[MINIVM_OPCODES];
SynRun syn_minivm_run(void *state, SynConsole *console, uint32_t budget);
SynRun syn_minivm_step(void *state, SynConsole *console, SynTrace *trace);

// explain.c. Called before the machine takes the step over.
void syn_minivm_report(const MinivmStep *step, SynTrace *trace);

extern const SynLanguage syn_minivm_language;

#endif
