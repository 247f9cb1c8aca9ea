#include "frozen_hashes.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "worlds.h"

// tests/bridge/world.test.ts and soup.test.ts hold the wasm to the same hashes.
static bool has_hash(const SynWorld *world, const char *name) {
  char entry[64];
  snprintf(entry, sizeof entry, "\"%s\": \"%016" PRIx64 "\"", name, syn_world_hash(world));
  SynBuffer hashes = read_project_file("tests/cases/world-hashes.json");
  bool found = strstr(syn_buffer_text(&hashes), entry) != NULL;
  syn_buffer_free(&hashes);
  return found;
}

void a_new_world_reaches_the_hash_of_the_wasm(void) {
  SynWorld *world = ancestor_world(16, 4, 2000, 7);
  syn_world_run(world, 30000, 0);
  CHECK(has_hash(world, "fresh"));
  syn_world_free(world);
}

static void check_frozen_save(const char *path, const char *hash, uint32_t ticks,
                              const char *later_hash) {
  SynBuffer saved = read_project_file(path);
  SynWorld *world;
  if (CHECK_INT(syn_world_load(saved.data, saved.length, &world), SYN_LOAD_OK)) {
    CHECK(has_hash(world, hash));
    syn_world_run(world, ticks, 0);
    CHECK(has_hash(world, later_hash));
  }
  syn_world_free(world);
  syn_buffer_free(&saved);
}

void the_frozen_save_goes_on_as_in_the_wasm(void) {
  check_frozen_save("tests/frozen/saved-world-v1.world", "saved", 20000, "continued");
  check_frozen_save("tests/frozen/saved-world-v2.world", "savedWithContact", 4000,
                    "continuedWithContact");
}
