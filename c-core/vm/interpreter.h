// The interpreter. It is inline so that each of its two users gets a copy with its hooks built in.
#ifndef SYN_VM_INTERPRETER_H
#define SYN_VM_INTERPRETER_H

#include "synthetica/computer.h"

#define CONSTANTS(_, name, first2, count2, first1, count1, length, operands, cost, ...) \
  LENGTH_##name = (length), COST_##name = (cost),
enum { SYN_INSTRUCTIONS(CONSTANTS, 0) };

typedef struct {
  SynKind kind;
  int index;
  uint8_t address;
} BusTarget;

static inline BusTarget bus_target(int isa, uint8_t unit, uint8_t address, uint8_t b, uint8_t d) {
  int index = unit;
  if (isa == 2 && (unit & SYN_UNIT_ADDS_D)) index += d;
  if (isa == 2 && (unit & SYN_UNIT_ADDS_B)) address += b;
  return (BusTarget){(SynKind)(unit >> SYN_UNIT_KIND_SHIFT), index & SYN_UNIT_INDEX_MASK, address};
}

// Opens an instruction's case: pays for it or stops, and moves PC to the next instruction. The
// length and cost are constants here, so the next fetch does not wait for a table.
#define INSTRUCTION(name)               \
  case SYN_OP_##name:                   \
    if (purse < COST_##name) goto stop; \
    purse -= COST_##name;               \
    pc = syn_ring(at + LENGTH_##name, size);

#define MEMORY(address) memory[syn_ring(address, size)]
#define X MEMORY(at + 1)
#define Y MEMORY(at + 2)
#define S ((int8_t)X)
#define JUMP_IF(condition) \
  if (condition) pc = syn_ring(pc + S, size)

// Asked before each instruction, with the bus's context. False stops the run.
typedef bool SynGate(void *context, int address, SynOp op);

static inline uint32_t syn_interpret(SynComputer *computer, const SynBus *bus, SynGate *gate,
                                     int32_t *energy, uint32_t budget) {
  uint8_t *memory = computer->memory;
  const uint8_t *groups = syn_opcode_groups[computer->isa - 1];
  const int size = computer->size;
  int pc = computer->pc;
  uint8_t a = computer->a, b = computer->b;
  bool zero = computer->zero;
  int32_t purse = *energy;
  uint32_t left = budget;

  for (; left > 0; left--) {
    const int at = pc;
    const SynOp op = (SynOp)groups[memory[at] >> 2];
    if (gate && !gate(bus->context, at, op)) break;
    // clang-format off
    switch (op) {
      INSTRUCTION(NOP0)      break;
      INSTRUCTION(NOP1)      break;
      INSTRUCTION(NOP3)      break;
      INSTRUCTION(XCHG)      { uint8_t old_a = a; a = b; b = old_a; } break;
      INSTRUCTION(MOV_AB)    b = a; break;
      INSTRUCTION(MOV_AD)    computer->d = a; break;
      INSTRUCTION(MOV_BA)    a = b; break;
      INSTRUCTION(MOV_DA)    a = computer->d; break;
      INSTRUCTION(INC_A)     zero = ++a == 0; break;
      INSTRUCTION(INC_D)     zero = ++computer->d == 0; break;
      INSTRUCTION(DEC_A)     zero = --a == 0; break;
      INSTRUCTION(DEC_D)     zero = --computer->d == 0; break;
      INSTRUCTION(ADD_AB)    computer->carry = a + b > 0xFF; a += b; zero = a == 0; break;
      INSTRUCTION(SUB_AB)    computer->carry = a < b; a -= b; zero = a == 0; break;
      INSTRUCTION(CMP_AB)    computer->carry = a < b; zero = a == b; break;
      INSTRUCTION(XOR_AB)    a ^= b; zero = a == 0; break;
      INSTRUCTION(MUL_AB)    a *= b; zero = a == 0; break;
      INSTRUCTION(LOAD_IMM)  a = X; break;
      INSTRUCTION(LOAD_A)    a = MEMORY(pc + S); break;
      INSTRUCTION(STORE_A)   MEMORY(pc + S) = a; break;
      INSTRUCTION(LOAD_IND)  a = MEMORY(b + S); break;
      INSTRUCTION(STORE_IND) MEMORY(b + S) = a; break;
      INSTRUCTION(LOAD_ABS)  a = MEMORY(X); break;
      INSTRUCTION(STORE_ABS) MEMORY(X) = a; break;
      INSTRUCTION(JMP)       JUMP_IF(true); break;
      INSTRUCTION(JZ)        JUMP_IF(zero); break;
      INSTRUCTION(JNZ)       JUMP_IF(!zero); break;
      INSTRUCTION(JC)        JUMP_IF(computer->carry); break;
      INSTRUCTION(JNC)       JUMP_IF(!computer->carry); break;
      INSTRUCTION(JG)        JUMP_IF((int8_t)a > (int8_t)b); break;
      INSTRUCTION(JLE)       JUMP_IF((int8_t)a <= (int8_t)b); break;
      INSTRUCTION(CALL)      computer->c = (uint8_t)pc; JUMP_IF(true); break;
      INSTRUCTION(RET)       pc = syn_ring(computer->c, size); break;
      INSTRUCTION(JMP_ABS)   pc = syn_ring(X, size); break;
      INSTRUCTION(JMP_IND) {
        const uint8_t registers[] = {a, b, computer->c, computer->d};
        pc = syn_ring(registers[X & 3], size);
        break;
      }
      INSTRUCTION(UNIT_READ)     goto read;
      INSTRUCTION(UNIT_MEM_READ) read: {
        BusTarget target = bus_target(computer->isa, X, Y, b, computer->d);
        *energy = purse;
        a = bus->read(bus->context, target.kind, target.index, target.address);
        zero = a == 0;
        break;
      }
      INSTRUCTION(UNIT_MEM_WRITE) {
        BusTarget target = bus_target(computer->isa, X, Y, b, computer->d);
        bus->write(bus->context, target.kind, target.index, target.address, a);
        break;
      }
      INSTRUCTION(UNIT_CMD) {
        BusTarget target = bus_target(computer->isa, X, 0, b, computer->d);
        if (Y == SYN_COMMAND_READ) goto read;
        uint8_t value = a;
        if (syn_command_write(target.kind, Y, b, &target.address, &value)) {
          bus->write(bus->context, target.kind, target.index, target.address, value);
        }
        break;
      }
      default: {  // the four searches
        SynDecoded search = syn_decode(computer->isa, memory, size, at);
        if (purse < search.cost) goto stop;
        purse -= search.cost;
        b = search.target < 0 ? SYN_SEARCH_FAILED : (uint8_t)search.target;
        pc = search.next;
      }
    }
    // clang-format on
  }

stop:
  computer->pc = (uint8_t)pc;
  computer->a = a;
  computer->b = b;
  computer->zero = zero;
  *energy = purse;
  return budget - left;
}

#undef CONSTANTS
#undef INSTRUCTION
#undef MEMORY
#undef X
#undef Y
#undef S
#undef JUMP_IF

#endif
