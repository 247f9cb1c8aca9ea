// Each pass makes work for the others, so they take turns until none finds any.
#include "cc/back/backend.h"

enum { MOST_ROUNDS = 30 };

static void tidy_jumps(CcBackend *back, int function, bool *has_changed) {
  for (int round = 0; round < MOST_ROUNDS; round++) {
    if (!cc_spend(back, cc_code(back, function).count / 2)) return;
    if (!cc_tidy_jumps(back, function)) return;
    *has_changed = true;
  }
}

void cc_optimise(CcBackend *back, int function) {
  back->program->function = function;
  back->functions[function].size = 0;
  bool has_changed = true;
  for (int round = 0; has_changed && round < MOST_ROUNDS && !cc_has_stopped(back); round++) {
    cc_count_uses(back, function);
    has_changed = cc_combine_pairs(back, function);
    if (back->effort != CC_DONT_OPTIMISE) {
      cc_count_uses(back, function);
      has_changed |= cc_propagate(back, function);
      cc_count_uses(back, function);
      has_changed |= cc_drop_dead_code(back, function);
    }
    tidy_jumps(back, function, &has_changed);
  }
}
