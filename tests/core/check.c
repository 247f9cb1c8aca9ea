#include "check.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_FAILURES_SHOWN = 10 };

static long checks, failures;
static int tests, passed;

// True when the failure should be printed.
static bool record(bool ok, const char *file, int line) {
  checks++;
  if (ok || ++failures > MOST_FAILURES_SHOWN) return false;
  printf("%s:%d: ", file, line);
  return true;
}

bool check_true(bool condition, const char *what, const char *file, int line) {
  if (record(condition, file, line)) printf("%s is false\n", what);
  return condition;
}

bool check_int(long long actual, long long expected, const char *what, const char *file, int line) {
  bool ok = actual == expected;
  if (record(ok, file, line)) printf("%s is %lld, expected %lld\n", what, actual, expected);
  return ok;
}

bool check_text(const char *actual, const char *expected, const char *what, const char *file,
                int line) {
  if (!actual) actual = "(null)";
  bool ok = strcmp(actual, expected) == 0;
  if (record(ok, file, line)) printf("%s is \"%s\", expected \"%s\"\n", what, actual, expected);
  return ok;
}

void check_run(void (*test)(void), const char *name) {
  checks = failures = 0;
  test();
  tests++;
  if (checks > 0 && failures == 0) {
    passed++;
  } else {
    printf("FAIL %s (%ld of %ld checks)\n", name, failures, checks);
  }
}

int check_summary(void) {
  printf("Total: %d\nPassed: %d\n", tests, passed);
  return tests > 0 && passed == tests ? EXIT_SUCCESS : EXIT_FAILURE;
}

SynBuffer read_project_file(const char *path) {
  char full_path[4096];
  snprintf(full_path, sizeof full_path, "%s/%s", PROJECT_ROOT, path);
  FILE *file = fopen(full_path, "rb");
  if (!file) {
    printf("cannot open %s\n", full_path);
    exit(EXIT_FAILURE);
  }
  SynBuffer contents = {0};
  char chunk[4096];
  for (size_t length; (length = fread(chunk, 1, sizeof chunk, file)) > 0;) {
    syn_buffer_append(&contents, chunk, length);
  }
  fclose(file);
  return contents;
}
