// Runs the programs of tests/cases/c, which say what they expect: see the top of arithmetic.txt.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"

enum { MOST_STEPS = 20000 };

static uint8_t read_bus(void *latest, SynKind kind, int index, uint8_t address) {
  (void)kind;
  return address == SYN_REG_STATUS ? 0 : (uint8_t)(*(uint8_t *)latest + index);
}

static void write_bus(void *latest, SynKind kind, int index, uint8_t address, uint8_t value) {
  (void)kind, (void)index, (void)address;
  *(uint8_t *)latest = value;
}

// What main returns, or -1.
static int run(const SynImage *image) {
  SynBlueprint blueprint;
  if (!syn_image_to_blueprint(image, &blueprint)) return -1;
  SynComputer computer = {.isa = blueprint.isa, .size = blueprint.size};
  memcpy(computer.memory, blueprint.memory, blueprint.size);
  uint8_t latest = 0;
  int32_t energy = INT32_MAX;
  SynBus bus = {read_bus, write_bus, &latest};
  syn_computer_run(&computer, &bus, &energy, MOST_STEPS);
  uint8_t pc = computer.pc;
  syn_computer_run(&computer, &bus, &energy, 1);
  return computer.pc == pc ? computer.a : -1;
}

static int line_at(const char *source, size_t position) {
  int line = 1;
  for (size_t i = 0; i < position; i++) line += source[i] == '\n';
  return line;
}

static void list_found(const SynAssembly *result, SynBuffer *list) {
  for (size_t i = 0; i < SYN_COUNT(&result->diagnostics, SynDiagnostic); i++) {
    const SynDiagnostic *found = &SYN_ITEMS(&result->diagnostics, SynDiagnostic)[i];
    syn_buffer_printf(list, " %d %s %s;", line_at(result->source, found->range.from),
                      found->severity == SYN_ERROR ? "error" : "warning", found->code);
  }
}

static void list_expected(const char *source, SynBuffer *list) {
  for (const char *at = source; (at = strstr(at, "// ")); at++) {
    char severity[8], code[40];
    if (sscanf(at, "// %7s %39[a-z0-9-]", severity, code) != 2) continue;
    if (strcmp(severity, "error") != 0 && strcmp(severity, "warning") != 0) continue;
    syn_buffer_printf(list, " %d %s %s;", line_at(source, (size_t)(at - source)), severity, code);
  }
}

static void list_after_fix(const SynAssembly *result, SynBuffer *list) {
  const SynDiagnostic *first = SYN_ITEMS(&result->diagnostics, SynDiagnostic);
  if (!first || !first->has_fix) {
    syn_buffer_printf(list, " no fix;");
    return;
  }
  SynBuffer fixed = {0};
  syn_buffer_append(&fixed, result->source, first->fix_range.from);
  syn_buffer_printf(&fixed, "%s%s", first->fix, result->source + first->fix_range.to);
  SynCompilation again = syn_compile(syn_buffer_text(&fixed), fixed.length, SYN_CC_OPTIMISE);
  list_found(&again.result, list);
  syn_compilation_free(&again);
  syn_buffer_free(&fixed);
}

static void check_program(const char *title, const char *source, SynCompilerEffort effort) {
  SynCompilation compiled = syn_compile(source, strlen(source), effort);
  SynBuffer found = {0}, expected = {0};
  syn_buffer_printf(&found, "%s, effort %d:", title, effort);
  syn_buffer_append(&expected, found.data, found.length);
  list_expected(source, &expected);
  const char *returns = strstr(source, "// returns ");
  CHECK(returns || expected.length > found.length);
  list_found(&compiled.result, &found);
  if (strstr(source, ", fixed")) list_after_fix(&compiled.result, &found);
  if (returns) {
    syn_buffer_printf(&found, " %d", run(&compiled.result.image));
    syn_buffer_printf(&expected, " %d", (uint8_t)strtol(returns + strlen("// returns "), NULL, 10));
  }
  CHECK_TEXT(syn_buffer_text(&found), syn_buffer_text(&expected));
  syn_buffer_free(&found);
  syn_buffer_free(&expected);
  syn_compilation_free(&compiled);
}

static void check_file(const char *name) {
  char path[80];
  snprintf(path, sizeof path, "tests/cases/c/%s.txt", name);
  SynBuffer file = read_project_file(path);
  for (char *title = strstr((char *)file.data, "=== "); title;) {
    char *source = strchr(title, '\n'), *next = strstr(source, "\n=== ");
    *source++ = 0;
    if (next) *next++ = 0;
    check_program(title, source, SYN_CC_OPTIMISE);
    if (strstr(source, "// returns ")) check_program(title, source, SYN_CC_PLAIN);
    title = next;
  }
  syn_buffer_free(&file);
}

static void programs_return_what_they_say(void) {
  check_file("arithmetic");
  check_file("declarations");
  check_file("initialisers");
  check_file("statements");
  check_file("preprocessor");
}

static void each_mistake_is_reported_once(void) {
  check_file("syntax-errors");
  check_file("meaning-errors");
  check_file("warnings");
}

int main(void) {
  RUN(programs_return_what_they_say);
  RUN(each_mistake_is_reported_once);
  return check_summary();
}
