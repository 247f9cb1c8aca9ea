// The odd corners of C. Each file in tests/cases/c-corners holds programs that must return 0,
// each after a line `//// its name`.
#include <stdio.h>
#include <string.h>

#include "../differential/target.h"
#include "check.h"

// A program may be too large unoptimised, but never wrong.
static void check_program(const char *source, int memory, SynCompilerEffort effort) {
  Target target = compile_target(source, memory, effort, NULL);
  if (target.verdict == TOO_LARGE && effort == SYN_CC_PLAIN) return;
  uint8_t result = 0;
  const char *fault =
      target.verdict == COMPILED ? run_target(&target, NULL, &result) : target.error;
  if (CHECK(!fault && result == 0)) return;
  printf("%.*s, in %d bytes%s: %s %d\n", (int)strcspn(source, "\n"), source, memory,
         effort == SYN_CC_PLAIN ? ", not optimised" : "", fault ? fault : "it gave", result);
}

static void check_file(const char *name) {
  char path[80];
  snprintf(path, sizeof path, "tests/cases/c-corners/%s.txt", name);
  SynBuffer file = read_project_file(path);
  for (char *source = (char *)file.data; source;) {
    char *end = strstr(source, "\n//// ");
    if (end) *end++ = '\0';
    check_program(source, 256, SYN_CC_OPTIMISE);
    check_program(source, 251, SYN_CC_KEEP_CALLS);
    check_program(source, 255, SYN_CC_PLAIN);
    source = end;
  }
  syn_buffer_free(&file);
}

static void declarators_scopes_and_linkage(void) {
  check_file("declarations");
}

static void initialisers(void) {
  check_file("initialisers");
}

static void expressions_and_pointers(void) {
  check_file("expressions");
}

static void statements_and_calls(void) {
  check_file("statements");
}

static void the_preprocessor(void) {
  check_file("preprocessor");
}

static void bytes_asm_and_templates(void) {
  check_file("machine");
}

int main(void) {
  RUN(declarators_scopes_and_linkage);
  RUN(initialisers);
  RUN(expressions_and_pointers);
  RUN(statements_and_calls);
  RUN(the_preprocessor);
  RUN(bytes_asm_and_templates);
  return check_summary();
}
