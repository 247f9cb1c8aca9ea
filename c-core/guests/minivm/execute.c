// The interpreter.
#include <string.h>

#include "guests/console.h"
#include "guests/minivm/minivm.h"
#include "guests/run.h"

const MinivmTransfer syn_minivm_transfers[MINIVM_OPCODES] = {
    [MINIVM_ADDR5OFFSET4ARRAY] = {MINIVM_OFFSET, ER, RR},
    [MINIVM_ADDR5OFFSET4FRAME] = {MINIVM_OFFSET, FR, RR},
    [MINIVM_ADDR5OFFSET4CODE] = {MINIVM_OFFSET, NR, RR},
    [MINIVM_ADDR5OFFSET4STACK] = {MINIVM_OFFSET, TR, RR},
    [MINIVM_ADDR5OFFSET4ITER] = {MINIVM_OFFSET, RR, RR},
    [MINIVM_DAT25PTR] = {MINIVM_SWAP, DR, ER},
    [MINIVM_DAT25CR] = {MINIVM_SWAP, DR, CR},
    [MINIVM_PTR25RR] = {MINIVM_SWAP, ER, RR},
    [MINIVM_DAT2PTR] = {MINIVM_COPY, DR, ER},
    [MINIVM_DAT5PTR] = {MINIVM_COPY, ER, DR},
    [MINIVM_DAT2CR] = {MINIVM_COPY, DR, CR},
    [MINIVM_DAT5CR] = {MINIVM_COPY, CR, DR},
    [MINIVM_DAT5BR] = {MINIVM_COPY, BR, DR},
    [MINIVM_PTR2FR] = {MINIVM_COPY, ER, FR},
    [MINIVM_PTR2TR] = {MINIVM_COPY, ER, TR},
    [MINIVM_PTR2RR] = {MINIVM_COPY, ER, RR},
    [MINIVM_PTR5NR] = {MINIVM_COPY, NR, ER},
    [MINIVM_PTR5FR] = {MINIVM_COPY, FR, ER},
    [MINIVM_PTR5TR] = {MINIVM_COPY, TR, ER},
    [MINIVM_PTR5RR] = {MINIVM_COPY, RR, ER},
};

static void transfer(MinivmTransfer how, uint64_t *registers) {
  uint64_t value = registers[how.from] + (how.kind == MINIVM_OFFSET ? registers[DR] : 0);
  if (how.kind == MINIVM_SWAP) registers[how.from] = registers[how.to];
  registers[how.to] = minivm_extend(value, minivm_register_bits(how.to), false);
}

static void jump(MinivmStep *step, uint64_t target) {
  if (target >= step->vm->code_size)
    syn_minivm_fault(step, "bad-jump", target, step->vm->code_size);
  step->registers[NR] = target;
}

// The link is the return address, and in a rich call the caller's FR after it. An outer call pushes
// it; an inner call fills in a gap that the caller has left below DR bytes of arguments.
static void call(MinivmStep *step) {
  uint64_t *registers = step->registers;
  bool is_rich = step->instruction.op & MINIVM_CALL_RICH;
  uint32_t size = is_rich ? 2 * MINIVM_ADDRESS : MINIVM_ADDRESS;
  uint64_t top = registers[TR];
  if (!(step->instruction.op & MINIVM_CALL_OUTER))
    syn_minivm_move_top(step, 0 - registers[DR] - size);
  syn_minivm_push(step, size, registers[NR] | registers[FR] << 8 * MINIVM_ADDRESS);
  if (is_rich) registers[FR] = registers[TR];
  if (!(step->instruction.op & MINIVM_CALL_OUTER)) registers[TR] = top;
  jump(step, registers[RR]);
}

static void return_from_call(MinivmStep *step) {
  uint64_t *registers = step->registers;
  MinivmOp op = step->instruction.op;
  bool is_rich = op >= MINIVM_RETURN___RICH7TOUCH__ASIF_NO_ARGS;
  if (op >= MINIVM_RETURN___RICH7AUTO__ASIF_NO_ARGS) registers[TR] = registers[FR];
  uint64_t frame = registers[TR];
  uint64_t link = syn_minivm_pop(step, is_rich ? 2 * MINIVM_ADDRESS : MINIVM_ADDRESS);
  if (is_rich) registers[FR] = link >> 8 * MINIVM_ADDRESS;
  jump(step, (uint32_t)link);
  uint64_t arguments = 0;
  switch (op % 4) {
    case MINIVM_SIZE_IN_FRAME: arguments = syn_minivm_load(step, frame, MINIVM_WORD); break;
    case MINIVM_SIZE_IN_ARGS:
      arguments = syn_minivm_pop(step, MINIVM_WORD) - MINIVM_WORD;  // the size counts itself
      break;
    case MINIVM_SIZE_IN_DR: arguments = registers[DR]; break;
    default: break;
  }
  syn_minivm_move_top(step, 0 - arguments);
}

static uint64_t extended(const MinivmStep *step, uint64_t value) {
  return minivm_extend(value, 8 * step->instruction.size.bytes, step->instruction.is_signed);
}

static void perform(MinivmStep *step) {
  uint64_t *r = step->registers;
  MinivmOp op = step->instruction.op;
  uint64_t value = step->instruction.value;
  uint32_t size = step->instruction.size.bytes;
  switch (op) {
    case MINIVM_BAD: syn_minivm_fault(step, "bad", 0, 0); break;
    case MINIVM_NOP: break;
    case MINIVM_HALT:
      r[NR] = step->vm->registers[NR];
      step->stop =
          syn_stop(step->console, SYN_STOP_ENDED, (SynNotice){"halted", "d", .values = {r[DR]}});
      break;
    case MINIVM_YIELD: step->stop = SYN_STOP_YIELD; break;
    case MINIVM_MINOR_OPS: syn_minivm_fault(step, "bad-minor-op", value, 0); break;
    case MINIVM_VM_SYS_CALL: syn_minivm_system_call(step); break;
    case MINIVM_NPUSH: syn_minivm_move_top(step, r[DR]); break;
    case MINIVM_NPOP: syn_minivm_move_top(step, 0 - r[DR]); break;
    case MINIVM_JUMP_IF:
    case MINIVM_JUMP:
      if (op == MINIVM_JUMP || r[BR]) jump(step, r[RR]);
      break;
    case MINIVM_PTR2NR: jump(step, r[ER]); break;
    case MINIVM_BOOL5ROM_IR__0: r[BR] = 0; break;
    case MINIVM_BOOL5ROM_IR__1: r[BR] = 1; break;
    case MINIVM_PTR5ROM_IR:
    case MINIVM_PTR5ROM_NR: r[ER] = (uint32_t)value; break;
    case MINIVM_DAT5ROM_IR:
    case MINIVM_DAT5ROM_NR: r[DR] = value; break;
    case MINIVM_PTR2HEAP: syn_minivm_store(step, r[RR], MINIVM_ADDRESS, r[ER]); break;
    case MINIVM_PTR2STACK: syn_minivm_push(step, MINIVM_ADDRESS, r[ER]); break;
    case MINIVM_PTR5HEAP: r[ER] = syn_minivm_load(step, r[RR], MINIVM_ADDRESS); break;
    case MINIVM_PTR5STACK: r[ER] = syn_minivm_pop(step, MINIVM_ADDRESS); break;
    case MINIVM_DAT2HEAP: syn_minivm_store(step, r[RR], size, r[DR]); break;
    case MINIVM_DAT2STACK: syn_minivm_push(step, size, r[DR]); break;
    case MINIVM_DAT5HEAP: r[DR] = extended(step, syn_minivm_load(step, r[RR], size)); break;
    case MINIVM_DAT5STACK: r[DR] = extended(step, syn_minivm_pop(step, size)); break;
    default:
      if (minivm_is_call(op)) {
        call(step);
      } else if (minivm_is_return(op)) {
        return_from_call(step);
      } else if (minivm_is_operation(op)) {
        syn_minivm_operate(op, r);
      } else {
        transfer(syn_minivm_transfers[op], r);
      }
  }
}

static void count_open_calls(Minivm *vm, const MinivmStep *step) {
  bool opens = minivm_is_call(step->instruction.op);
  if (!opens && !minivm_is_return(step->instruction.op)) return;
  uint32_t link = opens ? step->write.address : step->reads[0].address;
  while (vm->open_calls > 0 && vm->links[vm->open_calls - 1] >= link) vm->open_calls--;
  if (opens && vm->open_calls < MINIVM_MOST_CALLS) vm->links[vm->open_calls++] = (uint16_t)link;
}

static void take_over(Minivm *vm, const MinivmStep *step) {
  memcpy(vm->registers, step->registers, sizeof vm->registers);
  uint32_t copied = step->write.size - step->ends_with_zero;
  if (copied > 0) memcpy(vm->memory + step->write.address, step->written, copied);
  if (step->ends_with_zero) vm->memory[step->write.address + copied] = 0;
  count_open_calls(vm, step);
}

SynRun syn_minivm_step(void *state, SynConsole *console, SynTrace *trace) {
  Minivm *vm = state;
  MinivmStep step = {.vm = vm, .console = console};
  memcpy(step.registers, vm->registers, sizeof step.registers);
  uint32_t address = (uint32_t)vm->registers[NR];
  if (address >= vm->code_size) {
    syn_minivm_fault(&step, "past-code", address, 0);
    return (SynRun){step.stop, 0};
  }
  const char *defect =
      syn_minivm_decode(vm->memory + address, vm->code_size - address, &step.instruction);
  step.registers[NR] += step.instruction.length;
  if (defect) syn_minivm_fault(&step, defect, vm->memory[address], 0);
  if (!defect) perform(&step);
  if (step.stop == SYN_STOP_FAULT || step.stop == SYN_STOP_INPUT) return (SynRun){step.stop, 0};
  if (trace) syn_minivm_report(&step, trace);
  take_over(vm, &step);
  return (SynRun){step.stop, 1};
}

SynRun syn_minivm_run(void *state, SynConsole *console, uint32_t budget) {
  return syn_run_by_steps(syn_minivm_step, state, console, budget);
}
