// Shortens the paths through a function: jumps to jumps, jumps over jumps, tests whose outcome is
// known on one path, loops that can test at the bottom, and code that nothing reaches.
//
// A path that no longer passes a note must still tell the debugger that the variable changed, so
// such notes are copied to it, with no value.
#include "cc/back/backend.h"

enum { FARTHEST_LOOK = 48 };

typedef struct {
  CcBackend *back;
  CcCode code;       // as it was; instructions are changed in place or deleted
  SynBuffer out;     // the new code
  int *label_after;  // by instruction: a label to put after it, or 0
  bool has_changed;
} Tidying;

// The first instruction from `index` on that does something; `count` if none is near.
static int first_real(CcCode code, int index) {
  int end = index + FARTHEST_LOOK;
  for (; index < code.count && index < end; index++) {
    if (code.at[index].op != CC_LABEL && code.at[index].op < CC_NOTE) return index;
  }
  return code.count;
}

static int place_of(const Tidying *pass, int label) {
  return pass->back->labels[label].index;
}

// Whether the label comes after the instruction with nothing real between them.
static bool follows(const Tidying *pass, int label, int index) {
  int place = place_of(pass, label);
  if (place <= index || place > index + FARTHEST_LOOK) return false;
  return first_real(pass->code, index + 1) > place;
}

static void blank_notes(CcCode code, int from, int to) {
  for (int i = from; i < to; i++) {
    if (code.at[i].op == CC_NOTE) code.at[i].a = (CcValue){0};
  }
}

static void copy_notes(Tidying *pass, int from, int to, bool keep_values) {
  for (int i = from; i < to; i++) {
    CcInstruction note = pass->code.at[i];
    if (note.op != CC_NOTE) continue;
    if (!keep_values) note.a = (CcValue){0};
    SYN_PUSH(&pass->out, note);
  }
}

// Replaces a variable by the constant that it was given just before `index`, if it was.
static CcValue known_before(const Tidying *pass, CcValue value, int index) {
  if (value.kind != CC_VARIABLE || cc_is_in_memory(pass->back, value)) return value;
  for (int i = index; i-- > 0 && i > index - FARTHEST_LOOK;) {
    const CcInstruction *earlier = &pass->code.at[i];
    if (earlier->op == CC_LABEL || pass->label_after[i] || cc_is_way_in(pass->back, earlier)) break;
    if (!cc_same(earlier->result, value)) continue;
    return earlier->op == CC_COPY && cc_is_constant(earlier->a) ? earlier->a : value;
  }
  return value;
}

// Where the path that leaves `index` for the label at `place` is sure to go next, or 0.
static int shortcut(Tidying *pass, int index, int place) {
  int real = first_real(pass->code, place);
  if (real == pass->code.count || real == index) return 0;
  CcInstruction next = pass->code.at[real];
  if (cc_is_comparison(next.op) && !cc_is_branch(pass->code.at[index].op)) {
    next.a = known_before(pass, next.a, index);
    next.b = known_before(pass, next.b, index);
    if (next.a.kind == CC_VARIABLE || next.b.kind == CC_VARIABLE) return 0;
    cc_fold(pass->back, &next);
  }
  if (next.op == CC_JUMP) {
    // A ring of jumps has no end to go to.
    int beyond = first_real(pass->code, place_of(pass, next.target));
    bool may_be_ring = beyond < pass->code.count && pass->code.at[beyond].op == CC_JUMP;
    return may_be_ring && beyond <= real ? 0 : next.target;
  }
  // What has been written out already can take no new label.
  if (next.op != CC_NOTHING || real < index) return 0;
  if (!pass->label_after[real]) pass->label_after[real] = cc_new_label(pass->back->program);
  return pass->label_after[real];
}

// `here` is a copy of the instruction, on its way to the new code.
static void thread(Tidying *pass, CcInstruction *here, int index) {
  bool falls_in = here->op == CC_LABEL;
  if (!falls_in && !cc_goes_to_label(here->op)) return;
  int place = falls_in ? index : place_of(pass, here->target);
  int real = first_real(pass->code, place);
  if (falls_in && (real == pass->code.count || !cc_is_comparison(pass->code.at[real].op))) return;
  if (falls_in && (index == 0 || cc_ends_flow(pass->code.at[index - 1].op))) return;
  int label = shortcut(pass, index, place);
  if (!label || (!falls_in && label == here->target)) return;
  copy_notes(pass, place, real, !cc_is_branch(here->op));
  if (falls_in) {
    CcInstruction jump = {.op = CC_JUMP, .target = label, .site = pass->code.at[index - 1].site};
    SYN_PUSH(&pass->out, jump);
  } else {
    here->target = label;
  }
  pass->has_changed = true;
}

static void thread_all(Tidying *pass) {
  for (int i = 0; i < pass->code.count; i++) {
    CcInstruction here = pass->code.at[i];
    thread(pass, &here, i);
    SYN_PUSH(&pass->out, here);
    CcInstruction label = {
        .op = CC_LABEL, .target = pass->label_after[i], .site = pass->code.at[i].site};
    if (label.target) SYN_PUSH(&pass->out, label);
  }
}

// `top: if c goto end; body: ...; goto top; end:`, where nothing falls into `top`, becomes
// `body: ...; top: if !c goto body; end:`.
static bool test_at_bottom(Tidying *pass, int index) {
  CcInstruction *jump = &pass->code.at[index];
  int top = place_of(pass, jump->target);
  CcInstruction *at = pass->code.at;
  if (top == 0 || top + 2 >= index || !cc_ends_flow(at[top - 1].op)) return false;
  if (at[top].op != CC_LABEL || at[top + 2].op != CC_LABEL) return false;
  CcInstruction *test = &at[top + 1];
  if (!cc_is_comparison(test->op) || !follows(pass, test->target, index)) return false;
  if (pass->back->labels[jump->target].jumps != 1) return false;
  blank_notes(pass->code, index, place_of(pass, test->target));
  *jump = *test;
  jump->op = cc_opposite(test->op);
  jump->target = at[top + 2].target;
  pass->back->labels[jump->target].jumps++;
  cc_delete(test);
  cc_delete(&at[top]);
  return true;
}

static bool shorten(Tidying *pass, int index) {
  CcCode code = pass->code;
  CcInstruction *here = &code.at[index];
  if (here->op != CC_JUMP && !cc_is_branch(here->op)) return false;
  if (!here->result.kind && follows(pass, here->target, index)) {
    blank_notes(code, index, place_of(pass, here->target));
    pass->back->labels[here->target].jumps--;
    cc_delete(here);
    return true;
  }
  if (here->op == CC_JUMP) return test_at_bottom(pass, index);
  int next = cc_skip_notes(code, index + 1);
  if (next == code.count || code.at[next].op != CC_JUMP || !follows(pass, here->target, next)) {
    return false;
  }
  // The branch takes the place of the jump that it went over, so both paths pass the notes.
  if (here->result.kind && next != index + 1) return false;
  blank_notes(code, index, place_of(pass, here->target));
  pass->back->labels[here->target].jumps--;
  here->op = cc_opposite(here->op);
  here->target = code.at[next].target;
  code.at[next] = *here;
  cc_delete(here);
  return true;
}

static bool drop_unreached(CcBackend *back, CcCode code) {
  bool has_changed = false, is_reached = true;
  for (int i = 0; i < code.count; i++) {
    CcInstruction *here = &code.at[i];
    bool is_unused = here->op == CC_LABEL && back->labels[here->target].jumps == 0;
    if ((here->op == CC_LABEL && !is_unused) || cc_is_way_in(back, here)) is_reached = true;
    if (is_unused || (!is_reached && here->op != CC_TEMPLATE && here->op != CC_NOTHING)) {
      if (cc_goes_to_label(here->op)) back->labels[here->target].jumps--;
      cc_delete(here);
      has_changed = true;
    }
    if (cc_ends_flow(here->op)) is_reached = false;
  }
  return has_changed;
}

static void close_gaps(SynBuffer *buffer) {
  CcCode code = cc_code_in(buffer);
  int kept = 0;
  for (int i = 0; i < code.count; i++) {
    if (code.at[i].op != CC_NOTHING) code.at[kept++] = code.at[i];
  }
  buffer->length = sizeof(CcInstruction) * (size_t)kept;
}

static void look_again(Tidying *pass, SynBuffer *buffer) {
  close_gaps(buffer);
  pass->code = cc_code_in(buffer);
  cc_find_labels(pass->back, pass->code);
}

bool cc_tidy_jumps(CcBackend *back, int function) {
  SynBuffer *buffer = &cc_function(back->program, function)->code;
  Tidying pass = {.back = back};
  look_again(&pass, buffer);
  pass.has_changed = drop_unreached(back, pass.code);
  look_again(&pass, buffer);
  for (int i = 0; i < pass.code.count; i++) pass.has_changed |= shorten(&pass, i);
  look_again(&pass, buffer);
  if (back->effort == CC_DONT_OPTIMISE || pass.has_changed) return pass.has_changed;

  SynBuffer labels = {0};
  pass.label_after = syn_buffer_extend(&labels, sizeof(int) * (size_t)pass.code.count);
  if (cc_buffer_ok(back, &labels)) thread_all(&pass);
  syn_buffer_free(&labels);
  cc_buffer_ok(back, &pass.out);
  syn_buffer_free(buffer);
  *buffer = pass.out;
  return pass.has_changed;
}
