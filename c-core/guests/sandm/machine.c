#include <stdlib.h>

#include "guests/sandm/sandm.h"

static void *create(const SynImage *image, bool bare) {
  (void)bare;
  size_t length = image->bytes.length;
  if (length % SANDM_CELL_BYTES != 0 || length / SANDM_CELL_BYTES > SANDM_CELLS) return NULL;
  Sandm *sandm = calloc(1, sizeof *sandm);
  if (!sandm) return NULL;
  sandm->program_cells = (uint32_t)(length / SANDM_CELL_BYTES);
  if (length > 0) memcpy(sandm->memory, image->bytes.data, length);
  return sandm;
}

static void *clone(const void *state) {
  Sandm *copy = malloc(sizeof *copy);
  return copy ? memcpy(copy, state, sizeof *copy) : NULL;
}

static uint32_t pc(const void *state) {
  return ((const Sandm *)state)->ip;
}

static uint64_t get_register(const void *state, int index) {
  const Sandm *sandm = state;
  return index == SANDM_ACC ? sandm->acc : index == SANDM_AUX ? sandm->aux : (uint16_t)sandm->ip;
}

static void set_register(void *state, int index, uint64_t value) {
  Sandm *sandm = state;
  if (index == SANDM_ACC) sandm->acc = (uint32_t)value;
  if (index == SANDM_AUX) sandm->aux = (uint32_t)value;
  if (index == SANDM_IP) sandm->ip = (uint16_t)value;
}

static bool memory(const void *state, int index, SynMemory *shown) {
  const Sandm *sandm = state;
  *shown = (SynMemory){.id = SYN_OWN_MEMORY,
                       .role = SYN_ROLE_OWN,
                       .cells = SANDM_CELLS,
                       .bytes = sandm->memory,
                       .pc = sandm->ip};
  return index == 0;
}

static void set_byte(void *state, uint32_t memory_id, uint32_t offset, uint8_t value) {
  (void)memory_id;
  ((Sandm *)state)->memory[offset] = value;
}

const SynMachine syn_sandm_machine = {
    .language = &syn_sandm_language,
    .cell_bytes = SANDM_CELL_BYTES,
    .register_count = SANDM_REGISTER_COUNT,
    .state_bytes = sizeof(Sandm),
    .create = create,
    .clone = clone,
    .destroy = free,
    .run = syn_sandm_run,
    .step = syn_sandm_step,
    .pc = pc,
    .get_register = get_register,
    .set_register = set_register,
    .memory = memory,
    .set_byte = set_byte,
};
