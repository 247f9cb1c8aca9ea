// Worlds of any laws and any genomes. The seeds are only a source of varied bytes.
// Seeds: .syn
#include "world.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  exercise_world(world_from_bytes(data, size), 200);
  return 0;
}
