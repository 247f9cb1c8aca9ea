#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "worlds.h"

static void saving_and_going_on_equals_never_stopping(void) {
  for (uint32_t seed = 1; seed <= 8; seed++) {
    SynWorld *steady = wild_world(seed), *restless = wild_world(seed);
    for (int round = 0; round < 80; round++) {
      syn_world_run(restless, 97, 0);
      // Every other save is made in the middle of a tick.
      SynFollower *follower = round % 2 ? syn_follow(restless, oldest_body(restless)->id) : NULL;
      if (follower) {
        syn_follower_step(follower, 5);
        syn_follower_free(follower);
      }
      SynWorld *loaded = syn_world_clone(restless);
      if (!CHECK(loaded != NULL)) break;
      syn_world_free(restless);
      restless = loaded;
    }
    syn_world_run(restless, 0, 0);
    syn_world_run(steady, (uint32_t)syn_world_tick(restless), 0);
    CHECK(syn_world_hash(restless) == syn_world_hash(steady));
    syn_world_free(steady);
    syn_world_free(restless);
  }
}

static SynBuffer small_save(void) {
  SynWorld *world = ancestor_world(4, 1, 0, 1);
  syn_world_run(world, 500, 0);
  SynBuffer saved = save_world(world);
  syn_world_free(world);
  return saved;
}

static SynLoadResult try_loading(const uint8_t *bytes, size_t length) {
  SynWorld *world;
  SynLoadResult result = syn_world_load(bytes, length, &world);
  CHECK((world != NULL) == (result == SYN_LOAD_OK));
  syn_world_free(world);
  return result;
}

static void every_cut_is_refused(void) {
  SynBuffer saved = small_save();
  CHECK_INT(try_loading(saved.data, saved.length), SYN_LOAD_OK);
  CHECK_INT(try_loading(saved.data, 0), SYN_LOAD_NOT_A_WORLD);
  for (size_t length = 1; length < saved.length; length++) {
    CHECK_INT(try_loading(saved.data, length), SYN_LOAD_DAMAGED);
  }
  syn_buffer_free(&saved);
}

static void every_flipped_bit_is_refused(void) {
  SynBuffer saved = small_save();
  for (size_t bit = 0; bit < 8 * saved.length; bit++) {
    saved.data[bit / 8] ^= 1 << bit % 8;
    CHECK_INT(try_loading(saved.data, saved.length),
              bit < 64 ? SYN_LOAD_NOT_A_WORLD : SYN_LOAD_DAMAGED);
    saved.data[bit / 8] ^= 1 << bit % 8;
  }
  syn_buffer_free(&saved);
}

static void a_long_note_is_kept_and_is_no_part_of_the_hash(void) {
  SynWorld *world = ancestor_world(4, 1, 0, 1);
  uint64_t hash = syn_world_hash(world);
  SynBuffer note = {0};
  for (int i = 0; i < 40000; i++) syn_buffer_printf(&note, "%d", i);
  CHECK(syn_world_set_note(world, note.data, note.length));
  SynWorld *loaded = syn_world_clone(world);
  CHECK_TEXT(syn_buffer_text(syn_world_note(loaded)), syn_buffer_text(&note));
  CHECK(syn_world_hash(loaded) == hash);
  syn_buffer_free(&note);
  syn_world_free(world);
  syn_world_free(loaded);
}

// tests/bridge/world.test.ts holds the wasm to the same hashes.
static bool has_hash(const SynWorld *world, const char *name) {
  char entry[64];
  snprintf(entry, sizeof entry, "\"%s\": \"%016" PRIx64 "\"", name, syn_world_hash(world));
  SynBuffer hashes = read_project_file("tests/cases/world-hashes.json");
  bool found = strstr(syn_buffer_text(&hashes), entry) != NULL;
  syn_buffer_free(&hashes);
  return found;
}

static void a_new_world_reaches_the_hash_of_the_wasm(void) {
  SynWorld *world = ancestor_world(16, 4, 2000, 7);
  syn_world_run(world, 30000, 0);
  CHECK(has_hash(world, "fresh"));
  syn_world_free(world);
}

static void the_frozen_save_goes_on_as_in_the_wasm(void) {
  SynBuffer saved = read_project_file("tests/frozen/saved-world-v1.world");
  SynWorld *world;
  if (CHECK_INT(syn_world_load(saved.data, saved.length, &world), SYN_LOAD_OK)) {
    CHECK(has_hash(world, "saved"));
    syn_world_run(world, 20000, 0);
    CHECK(has_hash(world, "continued"));
  }
  syn_world_free(world);
  syn_buffer_free(&saved);
}

int main(void) {
  RUN(a_new_world_reaches_the_hash_of_the_wasm);
  RUN(the_frozen_save_goes_on_as_in_the_wasm);
  RUN(saving_and_going_on_equals_never_stopping);
  RUN(every_cut_is_refused);
  RUN(every_flipped_bit_is_refused);
  RUN(a_long_note_is_kept_and_is_no_part_of_the_hash);
  return check_summary();
}
