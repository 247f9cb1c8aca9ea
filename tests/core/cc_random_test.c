// Slow: the system's compiler builds 300 random programs, and ours builds each three times.
#include "../differential/compare.h"
#include "check.h"

// The sanitizer shows that the programs have no undefined behaviour.
static void random_programs_agree_with_the_reference(void) {
  Tally tally = {0};
  compare_seeds(0, 300, "-O0 -fsanitize=undefined -fno-sanitize-recover=all", &tally);
  CHECK_INT(tally.failed, 0);
  CHECK(tally.ran >= 240);
  CHECK(tally.plain >= 120);
}

int main(void) {
  RUN(random_programs_agree_with_the_reference);
  return check_summary();
}
