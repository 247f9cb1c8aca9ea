// The size benchmark. A program that fits today must fit in every later release, so no figure here
// may rise. When one falls, lower it here and in docs/compiler.md.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "synthetica/cc.h"

typedef struct {
  const char *name;  // in tests/cases/sizes
  int bytes;         // up to PROGRAM_END
  int memory;        // with its variables, and one frame of any stack
} Figure;

static const Figure replicators[] = {
    {"ancestor", 117, 117},
    {"replicator", 123, 123},
    {"predator", 174, 174},
};
static const Figure calculations[] = {
    {"checksum", 72, 74},  {"collatz", 80, 83}, {"digits", 170, 175},  {"queue", 131, 142},
    {"recursion", 92, 97}, {"sieve", 52, 113},  {"strings", 137, 151}, {"switch", 113, 120},
};

static SynBuffer source_of(const char *name) {
  char path[64];
  snprintf(path, sizeof path, "tests/cases/sizes/%s.c", name);
  return read_project_file(path);
}

static int bytes_in(const SynCompilation *compiled, const char *kind) {
  int bytes = 0;
  for (size_t i = 0; i < SYN_COUNT(&compiled->parts, SynProgramPart); i++) {
    const SynProgramPart *part = &SYN_ITEMS(&compiled->parts, SynProgramPart)[i];
    if (!kind || (strcmp(part->kind, kind) == 0 && strcmp(part->name, "main") != 0)) {
      bytes += part->bytes;
    }
  }
  return bytes;
}

static SynBlueprint measure(const Figure *figure, const SynBuffer *source) {
  SynCompilation compiled = syn_compile(syn_buffer_text(source), source->length, SYN_CC_OPTIMISE);
  SynBlueprint blueprint = syn_default_blueprint();
  printf("%-12s %3u bytes, %3d of memory\n", figure->name, (unsigned)compiled.result.used,
         bytes_in(&compiled, NULL));
  CHECK_INT(compiled.result.diagnostics.length, 0);
  CHECK((int)compiled.result.used <= figure->bytes);
  CHECK(bytes_in(&compiled, NULL) <= figure->memory);
  CHECK(syn_image_to_blueprint(&compiled.result.image, &blueprint));
  syn_compilation_free(&compiled);
  return blueprint;
}

static int result_of(const SynBlueprint *blueprint) {
  SynWorld *bench = syn_bench_new(blueprint, true);
  syn_world_run(bench, 100000, 0);
  int result = syn_world_edit(bench, SYN_BENCH_BODY, SYN_BENCH_COMPUTER)->a;
  syn_world_free(bench);
  return result;
}

static void replicators_stay_small_and_found_colonies_of_exact_copies(void) {
  for (size_t i = 0; i < sizeof replicators / sizeof *replicators; i++) {
    SynBuffer source = source_of(replicators[i].name);
    SynBlueprint blueprint = measure(&replicators[i], &source);
    SynLaws laws = syn_default_laws();
    SynWorld *world = syn_world_new(&laws, 1);
    syn_world_place(world, syn_world_add_founder(world, &blueprint, "founder"), -1, -1);
    syn_world_run(world, 12000, 0);
    const SynCounts *counts = syn_world_counts(world);
    printf("  %u alive, generation %u, %u of %u births exact\n", (unsigned)counts->population,
           (unsigned)counts->max_generation, (unsigned)counts->exact_births,
           (unsigned)counts->births);
    CHECK(counts->population >= 10);
    CHECK(counts->max_generation >= 3);
    CHECK(counts->exact_births * 100 >= counts->births * 97);
    syn_world_free(world);
    syn_buffer_free(&source);
  }
}

static void calculations_stay_small_and_right(void) {
  for (size_t i = 0; i < sizeof calculations / sizeof *calculations; i++) {
    SynBuffer source = source_of(calculations[i].name);
    SynBlueprint blueprint = measure(&calculations[i], &source);
    const char *stated = strstr(syn_buffer_text(&source), "Returns ");
    CHECK_INT(result_of(&blueprint), stated ? strtol(stated + strlen("Returns "), NULL, 10) : -1);
    syn_buffer_free(&source);
  }
}

// Each is called with values that the compiler cannot know, and is not inlined.
static void four_functions_stay_within_half_again_of_sdcc(void) {
  enum { SDCC_BYTES = 162 };
  static const struct {
    const char *name, *main;
    int bytes, result;
  } functions[] = {
      {"gcd", "volatile u8 x = 84, y = 36; int main(void) { return gcd(x, y); }", 17, 12},
      {"sort", "int main(void) { v[0] = 9; v[3] = 4; sort(); return v[7] * 10 + v[6]; }", 49, 94},
      {"pop", "volatile u8 x = 0xB5; int main(void) { return pop(x); }", 49, 5},
      {"fib", "volatile u8 x = 12; int main(void) { return fib(x); }", 18, 144},
  };
  int total = 0;
  for (size_t i = 0; i < sizeof functions / sizeof *functions; i++) {
    SynBuffer source = source_of(functions[i].name);
    syn_buffer_printf(&source, "%s", functions[i].main);
    SynCompilation compiled =
        syn_compile(syn_buffer_text(&source), source.length, SYN_CC_KEEP_CALLS);
    int bytes = bytes_in(&compiled, "function") + bytes_in(&compiled, "routine");
    printf("%-12s %3d bytes\n", functions[i].name, bytes);
    SynBlueprint blueprint;
    if (CHECK(syn_image_to_blueprint(&compiled.result.image, &blueprint))) {
      CHECK_INT(result_of(&blueprint), functions[i].result);
    }
    CHECK(bytes > 0 && bytes <= functions[i].bytes);
    total += bytes;
    syn_compilation_free(&compiled);
    syn_buffer_free(&source);
  }
  CHECK(total * 2 <= SDCC_BYTES * 3);
}

int main(void) {
  RUN(replicators_stay_small_and_found_colonies_of_exact_copies);
  RUN(calculations_stay_small_and_right);
  RUN(four_functions_stay_within_half_again_of_sdcc);
  return check_summary();
}
