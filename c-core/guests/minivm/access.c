// Every use of memory, with its checks.
#include "guests/bytes.h"
#include "guests/console.h"
#include "guests/minivm/minivm.h"

void syn_minivm_fault(MinivmStep *step, const char *code, uint64_t first, uint64_t second) {
  if (minivm_faulted(step)) return;
  step->stop =
      syn_stop(step->console, SYN_STOP_FAULT, (SynNotice){code, "uu", .values = {first, second}});
}

static bool within_memory(MinivmStep *step, uint64_t address, uint64_t size) {
  if (address > MINIVM_MEMORY || size > MINIVM_MEMORY - address) {
    syn_minivm_fault(step, "bad-address", address, size);
  }
  return !minivm_faulted(step);
}

bool syn_minivm_may_read(MinivmStep *step, uint64_t address, uint64_t size) {
  if (!within_memory(step, address, size)) return false;
  step->reads[step->read_count++] = (MinivmAccess){(uint32_t)address, (uint32_t)size};
  return true;
}

bool syn_minivm_may_write(MinivmStep *step, uint64_t address, uint64_t size) {
  if (size > 0 && address < step->vm->code_size) {
    syn_minivm_fault(step, "write-to-code", address, step->vm->code_size);
  }
  return within_memory(step, address, size);
}

uint64_t syn_minivm_load(MinivmStep *step, uint64_t address, uint32_t size) {
  return syn_minivm_may_read(step, address, size) ? syn_load_bytes(step->vm->memory + address, size)
                                                  : 0;
}

void syn_minivm_store(MinivmStep *step, uint64_t address, uint32_t size, uint64_t value) {
  if (!syn_minivm_may_write(step, address, size)) return;
  syn_store_bytes(step->word, size, value);
  step->write = (MinivmAccess){(uint32_t)address, size};
  step->written = step->word;
}

void syn_minivm_move_top(MinivmStep *step, uint64_t bytes) {
  uint64_t top = step->registers[TR] + bytes;
  if ((int64_t)top < step->vm->code_size)
    syn_minivm_fault(step, "stack-underflow", step->vm->code_size, 0);
  if (top > MINIVM_MEMORY) syn_minivm_fault(step, "stack-overflow", 0, 0);
  step->registers[TR] = top;
}

void syn_minivm_push(MinivmStep *step, uint32_t size, uint64_t value) {
  syn_minivm_move_top(step, size);
  syn_minivm_store(step, step->registers[TR] - size, size, value);
}

uint64_t syn_minivm_pop(MinivmStep *step, uint32_t size) {
  syn_minivm_move_top(step, 0 - (uint64_t)size);
  return syn_minivm_load(step, step->registers[TR], size);
}
