#include <string.h>

#include "check.h"
#include "util/random.h"

static uint64_t seed = 1;

static uint32_t below(uint32_t limit) {
  return syn_random_below(&seed, limit);
}

static SynImage ancestor(void) {
  SynBuffer source = read_project_file("tests/cases/ancestor.syn");
  SynAssembly assembly =
      syn_assemble(&syn_synthetica_language, syn_buffer_text(&source), source.length);
  SynImage image = assembly.image;
  assembly.image = (SynImage){0};
  syn_assembly_free(&assembly);
  syn_buffer_free(&source);
  return image;
}

// Ancestors with a few bytes changed build, write and breed in odd ways; random bytes do the rest.
static SynImage random_program(int round) {
  SynImage image = ancestor();
  int changes = round % 3 == 2 ? 200 : round % 3 * 2;
  for (int i = 0; i < changes; i++) image.bytes.data[below(image.bytes.length)] = below(256);
  syn_image_set(&image, "clock", 1 + below(4));
  syn_image_set(&image, "clockTicks", 1 + below(3));
  syn_image_set(&image, "disassembler", below(2) * 50);
  return image;
}

static SynDebugger *debug(const SynImage *image, bool plain) {
  return syn_debugger_create(&syn_synthetica_machine, image, (SynDebugOptions){.plain = plain});
}

static SynBuffer snapshot(const SynDebugger *debugger) {
  SynBuffer json = {0};
  syn_debugger_snapshot(debugger, (SynWindow){0, SYN_MAX_MEMORY}, &json);
  return json;
}

static void check_same(const SynDebugger *debugger, const SynBuffer *expected) {
  SynBuffer actual = snapshot(debugger);
  CHECK_TEXT(syn_buffer_text(&actual), syn_buffer_text(expected));
  syn_buffer_free(&actual);
}

static void edit_at_random(SynDebugger *debugger) {
  uint8_t byte = below(256);
  if (below(2)) {
    CHECK_INT(syn_debugger_set_register(debugger, below(4), byte), SYN_EDIT_DONE);
  } else {
    CHECK_INT(syn_debugger_set_memory(debugger, SYN_OWN_MEMORY, 100 + below(60), &byte, 1),
              SYN_EDIT_DONE);
  }
}

static void seeking_gives_back_every_moment(void) {
  enum { MOMENTS = 8 };
  for (int round = 0; round < 9; round++) {
    SynImage image = random_program(round);
    SynDebugger *debugger = debug(&image, false);
    SynBuffer seen[MOMENTS];
    uint64_t steps[MOMENTS];
    int count = 0;
    while (count < MOMENTS && syn_debugger_run(debugger, 1 + below(9000)) == SYN_STOP_BUDGET) {
      if (below(2)) edit_at_random(debugger);
      steps[count] = syn_debugger_steps(debugger);
      seen[count++] = snapshot(debugger);
    }
    for (int i = 0; i < count * 2; i++) {
      int moment = below(count);
      CHECK_INT(syn_debugger_seek(debugger, steps[moment], UINT32_MAX), SYN_STOP_GOAL);
      check_same(debugger, &seen[moment]);
    }
    while (count > 0) syn_buffer_free(&seen[--count]);
    syn_debugger_free(debugger);
    syn_image_free(&image);
  }
}

static void an_edit_in_the_past_replaces_the_future(void) {
  SynImage image = ancestor();
  SynDebugger *rewound = debug(&image, false), *straight = debug(&image, false);
  uint8_t byte = 0xAB;
  syn_debugger_run(rewound, 20000);
  syn_debugger_set_register(rewound, 3, 99);
  syn_debugger_run(rewound, 20000);
  syn_debugger_seek(rewound, 500, UINT32_MAX);
  syn_debugger_run(straight, 500);
  SynDebugger *both[] = {rewound, straight};
  SynBuffer timelines[2] = {{0}, {0}};
  for (int i = 0; i < 2; i++) {
    syn_debugger_set_memory(both[i], SYN_OWN_MEMORY, 150, &byte, 1);
    syn_debugger_seek(both[i], 35000, UINT32_MAX);
    syn_debugger_timeline(both[i], &timelines[i]);
  }
  SynBuffer expected = snapshot(straight);
  check_same(rewound, &expected);
  CHECK(strstr(syn_buffer_text(&timelines[0]), "\"length\":35000,"));
  CHECK(strstr(syn_buffer_text(&timelines[0]), "\"edits\":[500]"));
  for (int i = 0; i < 2; i++) {
    syn_buffer_free(&timelines[i]);
    syn_debugger_free(both[i]);
  }
  syn_buffer_free(&expected);
  syn_image_free(&image);
}

static void history_stops_growing_and_stays_exact(void) {
  SynImage image = ancestor();
  SynDebugger *debugger = debug(&image, false);
  syn_debugger_run(debugger, 1234567);
  SynBuffer middle = snapshot(debugger);
  syn_debugger_run(debugger, 1000000);
  size_t full = syn_debugger_history_bytes(debugger);
  syn_debugger_run(debugger, 500000);
  CHECK(syn_debugger_history_bytes(debugger) < full + full / 20);

  // Within a budget far below the distance from the start, and below that from the end.
  CHECK_INT(syn_debugger_seek(debugger, 1234567, 100000), SYN_STOP_GOAL);
  check_same(debugger, &middle);
  syn_buffer_free(&middle);
  syn_debugger_free(debugger);
  syn_image_free(&image);
}

static SynBuffer describe(const void *state) {
  const SynMachine *machine = &syn_synthetica_machine;
  SynBuffer text = {0};
  SynMemory memory;
  for (int i = 0; i < machine->register_count; i++) {
    syn_json_int(&text, NULL, (int64_t)machine->get_register(state, i));
  }
  for (int i = 0; machine->memory(state, i, &memory); i++) {
    syn_json_bytes(&text, NULL, memory.bytes, memory.cells);
  }
  syn_json_int(&text, NULL, (int64_t)machine->energy(state));
  machine->describe(state, &text);
  return text;
}

static void watching_changes_nothing(void) {
  const SynMachine *machine = &syn_synthetica_machine;
  for (int round = 0; round < 30; round++) {
    SynImage image = random_program(round);
    void *watched = machine->create(&image, false), *unwatched = machine->create(&image, false);
    SynConsole console = {0};
    SynTrace trace = {0};
    uint32_t steps = below(5000);
    for (uint32_t i = 0; i < steps; i++) machine->step(watched, &console, &trace);
    for (SynRun run = {0}; steps > 0 && run.stop != SYN_STOP_ENDED; steps -= run.steps) {
      run = machine->run(unwatched, &console, steps);
    }
    SynBuffer actual = describe(watched), expected = describe(unwatched);
    CHECK_TEXT(syn_buffer_text(&actual), syn_buffer_text(&expected));
    syn_buffer_free(&actual);
    syn_buffer_free(&expected);
    syn_trace_free(&trace);
    machine->destroy(watched);
    machine->destroy(unwatched);
    syn_image_free(&image);
  }
}

static SynWorld *world_of_ancestors(uint32_t *first_body) {
  SynImage image = ancestor();
  SynBlueprint blueprint;
  CHECK(syn_image_to_blueprint(&image, &blueprint));
  syn_image_free(&image);
  SynLaws laws = syn_default_laws();
  SynWorld *world = syn_world_new(&laws, 7);
  int founder = syn_world_add_founder(world, &blueprint, "ancestor");
  syn_world_place(world, founder, -1, -1);
  *first_body = syn_world_place(world, founder, -1, -1);
  return world;
}

static bool follower_shows(const SynFollower *follower, const char *text) {
  SynBuffer json = {0};
  syn_follower_snapshot(follower, &json);
  bool found = strstr(syn_buffer_text(&json), text) != NULL;
  syn_buffer_free(&json);
  return found;
}

static void a_followed_organism_lives_and_dies_as_any_other(void) {
  uint32_t body;
  SynWorld *watched = world_of_ancestors(&body), *unwatched = world_of_ancestors(&body);
  CHECK(syn_follow(watched, body + 100) == NULL);
  SynFollower *follower = syn_follow(watched, body);
  for (int i = 0; i < 3; i++) CHECK_INT(syn_follower_step(follower, 10), SYN_WORLD_DONE);
  CHECK(follower_shows(follower, "{\"step\":3,"));
  CHECK(follower_shows(follower, "\"spent\":180,"));
  CHECK(follower_shows(follower, "\"name\":\"KIND\",\"value\":0,\"outcome\":\"done\""));

  syn_world_run(watched, 2000, 0);
  CHECK(follower_shows(follower, "\"exact\":true"));
  CHECK(!follower_shows(follower, "\"stopped\""));
  while (syn_follower_step(follower, 1000) != SYN_WORLD_GONE) syn_world_run(watched, 500, 0);
  CHECK(follower_shows(follower, "\"stopped\":{\"reason\":\"ended\""));
  CHECK(!follower_shows(follower, "\"registers\":[\"0\",\"0\",\"0\",\"0\",\"0\""));

  syn_world_run(watched, 0, 0);
  syn_world_run(unwatched, (uint32_t)syn_world_tick(watched), 0);
  CHECK(syn_world_hash(watched) == syn_world_hash(unwatched));
  syn_follower_free(follower);
  syn_world_free(watched);
  syn_world_free(unwatched);
}

int main(void) {
  RUN(seeking_gives_back_every_moment);
  RUN(an_edit_in_the_past_replaces_the_future);
  RUN(history_stops_growing_and_stays_exact);
  RUN(watching_changes_nothing);
  RUN(a_followed_organism_lives_and_dies_as_any_other);
  return check_summary();
}
