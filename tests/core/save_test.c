#include <string.h>

#include "frozen_hashes.h"
#include "save/codec.h"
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

enum { VERSION_AT = 8, LAW_COUNT_AT = 9, CHECKSUM_LENGTH = 8 };

static void the_frozen_save_is_written_back_byte_for_byte(void) {
  SynBuffer frozen = read_project_file("tests/frozen/saved-world-v1.world");
  SynWorld *world;
  if (CHECK_INT(syn_world_load(frozen.data, frozen.length, &world), SYN_LOAD_OK)) {
    SynBuffer saved = save_world(world);
    CHECK(saved.length == frozen.length && memcmp(saved.data, frozen.data, saved.length) == 0);
    syn_buffer_free(&saved);
  }
  syn_world_free(world);
  syn_buffer_free(&frozen);
}

static void only_a_later_law_that_is_on_makes_a_later_version(void) {
  for (int law = 0; law < SYN_LAW_COUNT; law++) {
    if (syn_laws[law].fixed && law < SYN_VERSION_1_LAWS) continue;
    SynLaws laws = syn_default_laws();
    laws.width = laws.height = 6;
    laws.values[law] = syn_laws[law].most;
    SynWorld *world = syn_world_new(&laws, 1);
    SynBlueprint ancestor = ancestor_blueprint();
    syn_world_place(world, syn_world_add_founder(world, &ancestor, ""), -1, -1);
    syn_world_run(world, 100, 0);
    SynBuffer saved = save_world(world);
    CHECK_INT(saved.data[VERSION_AT], law < SYN_VERSION_1_LAWS ? 1 : 2);
    SynWorld *loaded = syn_world_clone(world);
    syn_world_run(world, 100, 0);
    syn_world_run(loaded, 100, 0);
    CHECK(syn_world_hash(loaded) == syn_world_hash(world));
    syn_buffer_free(&saved);
    syn_world_free(world);
    syn_world_free(loaded);
  }
}

static SynLoadResult load_with_header(uint8_t version, uint8_t law_count) {
  SynBuffer saved = small_save();
  saved.data[VERSION_AT] = version;
  saved.data[LAW_COUNT_AT] = law_count;
  size_t end = saved.length - CHECKSUM_LENGTH;
  uint64_t checksum = syn_checksum(SYN_CHECKSUM_START, saved.data, end);
  for (int i = 0; i < CHECKSUM_LENGTH; i++) saved.data[end + i] = (uint8_t)(checksum >> 8 * i);
  SynLoadResult result = try_loading(saved.data, saved.length);
  syn_buffer_free(&saved);
  return result;
}

static void a_file_from_a_newer_build_is_told_from_a_damaged_one(void) {
  CHECK_INT(load_with_header(2, SYN_VERSION_1_LAWS), SYN_LOAD_OK);
  CHECK_INT(load_with_header(1, SYN_VERSION_1_LAWS), SYN_LOAD_DAMAGED);
  CHECK_INT(load_with_header(0, SYN_VERSION_1_LAWS), SYN_LOAD_DAMAGED);
  CHECK_INT(load_with_header(1, SYN_VERSION_1_LAWS + 1), SYN_LOAD_DAMAGED);
  CHECK_INT(load_with_header(2, SYN_LAW_COUNT + 1), SYN_LOAD_NEWER);
  CHECK_INT(load_with_header(SYN_SAVE_VERSION + 1, SYN_VERSION_1_LAWS), SYN_LOAD_NEWER);
}

int main(void) {
  RUN(the_frozen_save_is_written_back_byte_for_byte);
  RUN(only_a_later_law_that_is_on_makes_a_later_version);
  RUN(a_file_from_a_newer_build_is_told_from_a_damaged_one);
  RUN(a_new_world_reaches_the_hash_of_the_wasm);
  RUN(the_frozen_save_goes_on_as_in_the_wasm);
  RUN(saving_and_going_on_equals_never_stopping);
  RUN(every_cut_is_refused);
  RUN(every_flipped_bit_is_refused);
  RUN(a_long_note_is_kept_and_is_no_part_of_the_hash);
  return check_summary();
}
