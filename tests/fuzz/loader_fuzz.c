// The saved-world loader, behind its checksum. An input is a list of changes to a real save, which
// reaches far more of the loader than bytes from nothing would; it is also tried as a file itself.
#include <stdlib.h>

#include "save/codec.h"
#include "util/random.h"
#include "world.h"

enum { CHECKSUM_LENGTH = 8, CHANGE_LENGTH = 4 };

static SynBuffer real_save(bool later_laws) {
  uint8_t recipe[400] = {0};
  uint64_t random = 3;
  for (size_t i = SYN_LAW_COUNT; i < sizeof recipe; i++)
    recipe[i] = (uint8_t)syn_random(&random) | 2;
  recipe[SYN_LAW_contact] = recipe[SYN_LAW_swimming] = later_laws ? UINT8_MAX : 0;
  SynWorld *world = world_from_bytes(recipe, sizeof recipe);
  syn_world_run(world, 300, 0);
  syn_world_set_note(world, recipe, 4);
  SynBuffer saved = {0};
  syn_world_save(world, &saved);
  saved.length -= CHECKSUM_LENGTH;
  syn_world_free(world);
  return saved;
}

// Sets a byte, or puts one in before it, as a longer number would.
static void change(SynBuffer *file, const uint8_t how[CHANGE_LENGTH]) {
  size_t at = (size_t)(how[0] << 8 | how[1]) % file->length;
  if (how[2] & 1) {
    syn_buffer_extend(file, 1);
    for (size_t i = file->length - 1; i > at; i--) file->data[i] = file->data[i - 1];
  }
  file->data[at] = how[3];
}

static void try_loading(const uint8_t *bytes, size_t length) {
  SynWorld *world;
  if (syn_world_load(bytes, length, &world) == SYN_LOAD_OK) exercise_world(world, 2 * SYN_ROUND);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static SynBuffer originals[2];  // without contact and swimming, and with them
  SynBuffer *original = &originals[size % 2];
  if (original->length == 0) *original = real_save(size % 2);
  try_loading(data, size);

  SynBuffer file = {0};
  syn_buffer_append(&file, original->data, original->length);
  for (size_t at = 0; at + CHANGE_LENGTH <= size; at += CHANGE_LENGTH) change(&file, data + at);
  uint64_t checksum = syn_checksum(SYN_CHECKSUM_START, file.data, file.length);
  for (int i = 0; i < CHECKSUM_LENGTH; i++) {
    syn_buffer_append(&file, &(uint8_t){(uint8_t)(checksum >> 8 * i)}, 1);
  }
  try_loading(file.data, file.length);
  syn_buffer_free(&file);
  return 0;
}
