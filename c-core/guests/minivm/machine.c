#include <stdlib.h>
#include <string.h>

#include "guests/minivm/minivm.h"

const char *const syn_minivm_register_names[MINIVM_REGISTERS] = {"CR", "DR", "BR", "ER",
                                                                 "RR", "FR", "TR", "NR"};

static void *create(const SynImage *image, bool bare) {
  (void)bare;
  size_t length = image->bytes.length;
  Minivm *vm = length <= MINIVM_MEMORY ? calloc(1, sizeof *vm) : NULL;
  if (!vm) return NULL;
  vm->registers[FR] = vm->registers[TR] = vm->code_size = (uint32_t)length;
  if (length > 0) memcpy(vm->memory, image->bytes.data, length);
  return vm;
}

static void *clone(const void *state) {
  Minivm *copy = malloc(sizeof *copy);
  return copy ? memcpy(copy, state, sizeof *copy) : NULL;
}

static uint64_t get_register(const void *state, int index) {
  return ((const Minivm *)state)->registers[index];
}

static void set_register(void *state, int index, uint64_t value) {
  uint32_t bits = minivm_register_bits((MinivmRegister)index);
  ((Minivm *)state)->registers[index] = minivm_extend(value, bits, false);
}

static uint32_t pc(const void *state) {
  return (uint32_t)get_register(state, NR);
}

static bool memory(const void *state, int index, SynMemory *shown) {
  const Minivm *vm = state;
  *shown = (SynMemory){.id = SYN_OWN_MEMORY,
                       .role = SYN_ROLE_OWN,
                       .cells = MINIVM_MEMORY,
                       .bytes = vm->memory,
                       .pc = pc(vm)};
  return index == 0;
}

// The code is read-only to the program, but not to the person debugging it.
static void set_byte(void *state, uint32_t memory_id, uint32_t offset, uint8_t value) {
  (void)memory_id;
  ((Minivm *)state)->memory[offset] = value;
}

static int64_t call_depth(const void *state) {
  return ((const Minivm *)state)->open_calls;
}

const SynMachine syn_minivm_machine = {
    .language = &syn_minivm_language,
    .cell_bytes = 1,
    .register_count = MINIVM_REGISTERS,
    .state_bytes = sizeof(Minivm),
    .create = create,
    .clone = clone,
    .destroy = free,
    .run = syn_minivm_run,
    .step = syn_minivm_step,
    .pc = pc,
    .get_register = get_register,
    .set_register = set_register,
    .memory = memory,
    .set_byte = set_byte,
    .call_depth = call_depth,
};
