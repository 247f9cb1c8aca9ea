#include "debug/history.h"

enum { CHECKPOINT_INTERVAL = 16384, CHECKPOINT_BUDGET = 48 << 20 };

static bool in_new_stretch(const SynMarks *marks, uint64_t step) {
  if (marks->count == 0) return true;
  return step >> marks->coarseness != marks->steps[marks->count - 1] >> marks->coarseness;
}

static void mark(SynMarks *marks, uint64_t step) {
  while (marks->count == SYN_MAX_MARKS && in_new_stretch(marks, step)) {
    marks->coarseness++;
    marks->count = 0;
    for (int i = 0; i < SYN_MAX_MARKS; i++) {
      uint64_t old = marks->steps[i];
      if (in_new_stretch(marks, old)) marks->steps[marks->count++] = old;
    }
  }
  if (in_new_stretch(marks, step)) marks->steps[marks->count++] = step;
}

static void unmark_after(SynMarks *marks, uint64_t step) {
  while (marks->count > 0 && marks->steps[marks->count - 1] > step) marks->count--;
  marks->coarseness = 0;  // the timeline is shorter now, and has room for detail again
}

static uint64_t step_of(const SynHistory *history, int index) {
  return index < history->checkpoint_count ? history->checkpoints[index]->trace.steps
                                           : history->length;
}

static int checkpoint_before(const SynHistory *history, uint64_t step) {
  int index = history->checkpoint_count - 1;
  while (step_of(history, index) > step) index--;
  return index;
}

static void remove_checkpoint(SynHistory *history, int index) {
  history->checkpoint_bytes -= syn_moment_bytes(history->checkpoints[index]);
  syn_moment_free(history->checkpoints[index]);
  history->checkpoint_count--;
  for (int i = index; i < history->checkpoint_count; i++) {
    history->checkpoints[i] = history->checkpoints[i + 1];
  }
}

// Gaps are let grow with the square root of their distance from the present: stepping back stays
// quick, and the far past is still within reach.
static int least_missed(const SynHistory *history, uint64_t present) {
  int best = 1;
  double least = 0;
  for (int i = 1; i < history->checkpoint_count; i++) {
    uint64_t step = step_of(history, i);
    double gap = (double)(step_of(history, i + 1) - step_of(history, i - 1));
    double distance = (double)(step > present ? step - present : present - step);
    double loss = gap * gap / (distance + 1);
    if (i > 1 && loss >= least) continue;
    best = i;
    least = loss;
  }
  return best;
}

static bool insert_checkpoint(SynHistory *history, int index, const SynMoment *now) {
  SynMoment *copy = syn_moment_copy(now);
  if (!copy) return false;
  for (int i = history->checkpoint_count++; i > index; i--) {
    history->checkpoints[i] = history->checkpoints[i - 1];
  }
  history->checkpoints[index] = copy;
  history->checkpoint_bytes += syn_moment_bytes(copy);
  return true;
}

// Doing without one, when memory is short, only makes going back slower.
static void keep_checkpoint(SynHistory *history, const SynMoment *now) {
  int before = checkpoint_before(history, now->trace.steps);
  if (step_of(history, before) == now->trace.steps) return;
  if (!insert_checkpoint(history, before + 1, now)) return;
  while (history->checkpoint_count > SYN_MAX_CHECKPOINTS ||
         (history->checkpoint_bytes > CHECKPOINT_BUDGET && history->checkpoint_count > 2)) {
    remove_checkpoint(history, least_missed(history, now->trace.steps));
  }
}

bool syn_history_begin(SynHistory *history, const SynMoment *start) {
  return insert_checkpoint(history, 0, start);
}

void syn_history_free(SynHistory *history) {
  while (history->checkpoint_count > 0) remove_checkpoint(history, history->checkpoint_count - 1);
  syn_buffer_free(&history->inputs);
}

static void apply_due_inputs(const SynHistory *history, SynMoment *now) {
  while (now->inputs_applied < SYN_COUNT(&history->inputs, SynInput)) {
    const SynInput *input = &SYN_ITEMS(&history->inputs, SynInput)[now->inputs_applied];
    if (input->step > now->trace.steps) return;
    now->inputs_applied++;
    syn_moment_apply(now, input);
  }
}

static bool record(SynHistory *history, const SynMoment *now, SynInput input) {
  input.step = now->trace.steps;
  SYN_PUSH(&history->inputs, input);
  bool recorded = !history->inputs.failed;
  history->inputs.failed = false;
  return recorded;
}

SynStop syn_history_advance(SynHistory *history, SynMoment *now) {
  SynRun run = syn_moment_step(now);
  if (run.stop == SYN_STOP_NO_MEMORY) return run.stop;
  if (run.steps == 0) {
    if (record(history, now, (SynInput){.kind = SYN_INPUT_ATTEMPT})) {
      now->inputs_applied++;
      return run.stop;
    }
    return now->stalled = SYN_STOP_NO_MEMORY;
  }
  uint64_t step = now->trace.steps;
  if (step > history->length) {
    history->length = step;
    if (run.stop == SYN_STOP_BIRTH) mark(&history->births, step);
    if (now->trace.seen.wrote) mark(&history->writes, step);
    if (now->trace.seen.infected) mark(&history->infections, step);
  }
  size_t printed = now->console.output.length;
  if (printed / 2 > SYN_OUTPUT_KEPT) syn_moment_drop_output(now, printed - SYN_OUTPUT_KEPT);
  if (now->inputs_applied < SYN_COUNT(&history->inputs, SynInput)) {
    SynSeen seen = now->trace.seen;
    apply_due_inputs(history, now);
    now->trace.seen = seen;
  }
  if (step % CHECKPOINT_INTERVAL == 0 && now->stalled != SYN_STOP_NO_MEMORY) {
    keep_checkpoint(history, now);
  }
  // An edit may have cured the stall, and a replayed attempt may have met one.
  return syn_is_stall(run.stop) || now->stalled != SYN_STOP_BUDGET ? now->stalled : run.stop;
}

bool syn_history_rewind(SynHistory *history, SynMoment **now, uint64_t step) {
  const SynMoment *checkpoint = history->checkpoints[checkpoint_before(history, step)];
  uint64_t present = (*now)->trace.steps;
  bool sound = (*now)->stalled != SYN_STOP_NO_MEMORY;
  if (sound && present <= step && present >= checkpoint->trace.steps) return true;
  SynMoment *copy = syn_moment_copy(checkpoint);
  if (!copy) return false;
  syn_moment_free(*now);
  *now = copy;
  apply_due_inputs(history, copy);
  return true;
}

static void forget_future(SynHistory *history, const SynMoment *now) {
  uint64_t step = now->trace.steps;
  while (step_of(history, history->checkpoint_count - 1) > step) {
    remove_checkpoint(history, history->checkpoint_count - 1);
  }
  history->inputs.length = now->inputs_applied * sizeof(SynInput);
  history->length = step;
  unmark_after(&history->births, step);
  unmark_after(&history->writes, step);
  unmark_after(&history->edits, step);
  unmark_after(&history->infections, step);
}

bool syn_history_input(SynHistory *history, SynMoment *now, SynInput input) {
  if (now->trace.steps < history->length) forget_future(history, now);
  if (!record(history, now, input)) return false;
  if (now->trace.steps > 0) mark(&history->edits, now->trace.steps);
  apply_due_inputs(history, now);
  return true;
}
