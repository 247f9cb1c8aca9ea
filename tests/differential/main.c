// `npm run differential`: the long runs, or one seed explained.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "compare.h"
#include "operators.h"

enum { PROGRAMS_PER_FILE = 500, MAX_NUMBER = 1000000000 };

static int usage(void) {
  fprintf(stderr,
          "Usage: npm run differential -- COUNT [FIRST-SEED]\n"
          "       npm run differential -- seed SEED\n"
          "       npm run differential -- operators\n"
          "Numbers go up to %d.\n",
          MAX_NUMBER);
  return 2;
}

// -1 if it is not one.
static long number(const char *text) {
  char *end;
  long value = strtol(text, &end, 10);
  return end == text || *end || value < 0 || value > MAX_NUMBER ? -1 : value;
}

static bool report(const char *what, Results results) {
  printf("%s: %ld results, %ld wrong\n", what, results.results, results.wrong);
  fflush(stdout);
  return results.wrong == 0;
}

static bool check_operators(void) {
  uint8_t every[256], spread[32];
  for (int i = 0; i < 256; i++) every[i] = (uint8_t)i;
  for (int i = 0; i < 32; i++) spread[i] = (uint8_t)(i < 12 ? i - 2 : i < 16 ? 114 + i : i * 37);
  bool is_sound = report("Unknown operands", check_unknown_operands(SYN_CC_OPTIMISE));
  is_sound &= report("The same, not optimised", check_unknown_operands(SYN_CC_PLAIN));
  is_sound &= report("One constant operand", check_constant_operand(every, 256));
  is_sound &= report("Two constant operands", check_folding(spread, 32));
  return is_sound;
}

int main(int argument_count, char **arguments) {
  if (argument_count == 2 && !strcmp(arguments[1], "operators")) return !check_operators();
  if (argument_count < 2 || argument_count > 3) return usage();
  long seed = argument_count == 3 ? number(arguments[2]) : 0;
  if (seed < 0) return usage();
  if (argument_count == 3 && !strcmp(arguments[1], "seed")) return !explain_seed((uint32_t)seed);
  long wanted = number(arguments[1]);
  if (wanted < 1) return usage();

  Tally tally = {0};
  while (tally.ran < wanted) {
    int ran_before = tally.ran;
    compare_seeds((uint32_t)seed, PROGRAMS_PER_FILE, "-O0", &tally);
    seed += PROGRAMS_PER_FILE;
    printf("Next seed %ld: %d ran (%d unoptimised too, %d builds), %d too large, %d failed\n", seed,
           tally.ran, tally.plain, tally.builds, tally.too_large, tally.failed);
    fflush(stdout);
    if (tally.ran == ran_before) return 1;
  }
  return tally.failed > 0;
}
