// The native side of the bare-interpreter benchmark: `bare STEPS < images`, each of 256 bytes.
// Prints the CPU seconds that STEPS instructions of each took in all.
#include <stdio.h>
#include <stdlib.h>
#include <synthetica.h>
#include <time.h>

int main(int count, char **arguments) {
  if (count != 2) return 2;
  uint32_t steps = (uint32_t)strtoul(arguments[1], NULL, 10);
  SynBlueprint blueprint = syn_default_blueprint();
  clock_t began = clock();
  while (fread(blueprint.memory, SYN_MAX_MEMORY, 1, stdin) == 1) {
    SynWorld *bench = syn_bench_new(&blueprint, true);
    SynFollowed followed = {.body = SYN_BENCH_BODY, .computer = SYN_BENCH_COMPUTER};
    syn_world_step(bench, &followed, steps, UINT32_MAX, 0);
    syn_world_free(bench);
    if (followed.steps != steps) return 1;
  }
  printf("%f\n", (double)(clock() - began) / CLOCKS_PER_SEC);
  return 0;
}
