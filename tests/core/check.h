// The C tests' harness. A test is a function; main passes each to RUN and returns check_summary().
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include <synthetica.h>

#define CHECK(condition) check_true((condition), #condition, __FILE__, __LINE__)
#define CHECK_INT(actual, expected) \
  check_int((long long)(actual), (long long)(expected), #actual, __FILE__, __LINE__)
#define CHECK_TEXT(actual, expected) check_text((actual), (expected), #actual, __FILE__, __LINE__)
#define RUN(test) check_run(test, #test)

bool check_true(bool condition, const char *what, const char *file, int line);
bool check_int(long long actual, long long expected, const char *what, const char *file, int line);
bool check_text(const char *actual, const char *expected, const char *what, const char *file,
                int line);

// A test that checks nothing fails.
void check_run(void (*test)(void), const char *name);

// Prints "Total: N" and "Passed: N", as uvu does, and returns the exit status.
int check_summary(void);

// Reads a file, by its path from the project's root, or exits. The caller frees the buffer.
SynBuffer read_project_file(const char *path);

#endif
