// What observers see under `contact` depends on the world alone: not on the fast path, on saving,
// or on being looked at.
#include <string.h>

#include "observe/contact.h"
#include "world/fast_path.h"
#include "worlds.h"

// Frozen in the middle of an epidemic among swimmers and random founders.
static SynWorld *frozen_epidemic(void) {
  SynBuffer saved = read_project_file("tests/frozen/saved-world-v2.world");
  SynWorld *world;
  CHECK_INT(syn_world_load(saved.data, saved.length, &world), SYN_LOAD_OK);
  syn_buffer_free(&saved);
  return world;
}

static bool are_saved_alike(const SynWorld *a, const SynWorld *b) {
  SynBuffer first = save_world(a), second = save_world(b);
  bool alike = first.length == second.length && memcmp(first.data, second.data, first.length) == 0;
  syn_buffer_free(&first);
  syn_buffer_free(&second);
  return alike;
}

static void look_at_everything(const SynWorld *world, SynBuffer *seen) {
  syn_pack_bodies(world, seen);
  syn_describe_world(world, seen);
  syn_describe_history(world, seen);
  const SynBody *replicator = syn_world_first_replicator(world);
  syn_describe_infection(world, replicator ? replicator->id : 0, seen);
}

static void looking_saving_and_the_fast_path_change_nothing(void) {
  SynWorld *unseen = frozen_epidemic(), *plain = frozen_epidemic(), *restless = frozen_epidemic();
  plain->fast->release(plain);
  uint64_t writes = syn_world_counts(unseen)->foreign_writes;
  for (int round = 0; round < 20; round++) {
    syn_world_run(plain, 199, 0);
    syn_world_run(restless, 199, 0);
    SynBuffer first = {0}, second = {0};
    look_at_everything(plain, &first);
    look_at_everything(restless, &second);
    CHECK(first.length == second.length && memcmp(first.data, second.data, first.length) == 0);
    syn_buffer_free(&first);
    syn_buffer_free(&second);
    SynWorld *loaded = syn_world_clone(restless);
    syn_world_free(restless);
    restless = loaded;
  }
  syn_world_run(unseen, 20 * 199, 0);
  CHECK(syn_world_counts(unseen)->foreign_writes > writes + 1000);
  CHECK(are_saved_alike(unseen, plain) && are_saved_alike(unseen, restless));
  syn_world_free(unseen);
  syn_world_free(plain);
  syn_world_free(restless);
}

static SynMarks *some_marks(const SynWorld *world) {
  const SynBody *body = syn_world_first_replicator(world);
  return syn_marks_of(body->organism, syn_oldest_computer(body));
}

static void none_of_it_is_hashed_and_all_of_it_is_checked(void) {
  for (int fault = 0; fault < 7; fault++) {
    SynWorld *world = frozen_epidemic();
    uint64_t hash = syn_world_hash(world);
    SynMarks *marks = some_marks(world);
    SynSample *sample = SYN_ITEMS(&world->observer->samples, SynSample);
    switch (fault) {
      case 0: marks->at[marks->last].code = (uint8_t)syn_world_founder_count(world); break;
      case 1: marks->at[marks->last].writer = world->last_body_id + 1; break;
      case 2: marks->last = UINT8_MAX; break;
      case 3: marks->tick = world->tick + 1; break;
      case 4: world->observer->counts.life_tick = world->tick + 1; break;
      case 5: sample->detail.infected = SYN_MAX_BODIES; break;
      default: sample->detail.order = SYN_WHOLE_ORDER + 1;
    }
    CHECK(syn_world_hash(world) == hash);
    SynBuffer saved = save_world(world);
    SynWorld *loaded;
    CHECK_INT(syn_world_load(saved.data, saved.length, &loaded), SYN_LOAD_DAMAGED);
    syn_buffer_free(&saved);
    syn_world_free(world);
  }
}

static bool passes_trial(const char *hex, int size) {
  SynBlueprint blueprint = {
      .isa = 2, .clock = 1, .clock_ticks = 1, .hull = 32, .size = (uint16_t)size};
  read_hex(hex, blueprint.memory);
  return syn_copies_itself(&blueprint, NULL);
}

static void a_trial_passes_only_code_whose_copies_copy(void) {
  CHECK(passes_trial("6000e01000105000a8ef00182868f660f1", 160));   // the virus
  CHECK(!passes_trial("6000e00b00105000a8ef00182868f660f1", 160));  // it leaves out its loop's end
  CHECK(!passes_trial("6000e0100010e06000a8ef00182868f560f0", 160));  // it writes one constant
  SynBlueprint ancestor = ancestor_blueprint();
  CHECK(!syn_copies_itself(&ancestor, NULL));
}

int main(void) {
  RUN(looking_saving_and_the_fast_path_change_nothing);
  RUN(none_of_it_is_hashed_and_all_of_it_is_checked);
  RUN(a_trial_passes_only_code_whose_copies_copy);
  return check_summary();
}
