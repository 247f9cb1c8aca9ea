// A switch compares one value with one constant after another. When the constants lie close
// together it is shorter to count the value down from each to the next, and test for zero.
#include "cc/back/backend.h"

enum { LONGEST_STEP = 3 };

static bool is_link(const CcInstruction *branch, CcValue tested) {
  return (branch->op == CC_IF_EQ || branch->op == CC_IF_NE) && cc_same(branch->a, tested) &&
         branch->b.kind == CC_NUMBER;
}

// One past the last of the comparisons from `first` on whose constants are each near the last.
static int end_of_chain(CcCode code, int first) {
  int end = first;
  for (int last = 0; end < code.count && is_link(&code.at[end], code.at[first].a); end++) {
    int step = cc_signed(code.at[end].b.number - last);
    if (step < -LONGEST_STEP || step > LONGEST_STEP) break;
    last = code.at[end].b.number;
  }
  return end;
}

static void count_down(CcBackend *back, CcCode code, int first, int end, SynBuffer *out) {
  CcValue rest = cc_new_temporary(back->program);
  for (int i = first; i < end; i++) {
    CcInstruction branch = code.at[i];
    int step = (i == first ? 0 : code.at[i - 1].b.number) - branch.b.number;
    CcInstruction count = {.op = step ? CC_ADD : CC_COPY,
                           .result = rest,
                           .a = i == first ? branch.a : rest,
                           .b = step ? cc_number(step) : (CcValue){0},
                           .site = branch.site};
    branch.a = rest;
    branch.b = cc_number(0);
    SYN_PUSH(out, count);
    SYN_PUSH(out, branch);
  }
}

void cc_count_down_chains(CcBackend *back, SynBuffer *buffer) {
  CcCode code = cc_code_in(buffer);
  SynBuffer out = {0};
  for (int i = 0; i < code.count; i++) {
    int end = end_of_chain(code, i);
    if (end - i < 3) {
      SYN_PUSH(&out, code.at[i]);
      continue;
    }
    count_down(back, code, i, end, &out);
    i = end - 1;
  }
  syn_buffer_free(buffer);
  *buffer = out;
}
