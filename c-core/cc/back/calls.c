// The call graph: which functions can run, in what order to translate them, and which are
// recursive. The cycles are found by Tarjan's method.
#include "cc/back/backend.h"

// A longer chain of calls is refused, which bounds the recursion here.
enum { DEEPEST_CHAIN = 500 };

typedef struct {
  CcBackend *back;
  int visits;      // functions reached so far
  int open_start;  // those whose cycle is not yet complete wait in `order`, from here to its end
} Tracer;

int cc_callee(const CcBackend *back, const CcInstruction *instruction) {
  if (instruction->op == CC_CALL) return instruction->target;
  return cc_is_arithmetic(instruction->op) ? back->routines[instruction->op] : 0;
}

CcValue cc_argument(const CcInstruction *call, int index) {
  if (call->op != CC_CALL) return index == 0 ? call->a : call->b;
  return index < call->argument_count ? call->arguments[index] : cc_number(0);
}

static void close_cycle(Tracer *tracer, int first) {
  CcBackend *back = tracer->back;
  bool is_alone = back->order[tracer->open_start] == first;
  for (int member = 0; member != first;) {
    member = back->order[tracer->open_start++];
    back->functions[member].cycle = first;
    back->functions[member].is_recursive |= !is_alone;
    if (back->functions[member].is_recursive) back->functions[member].changes = CC_ALL_REGISTERS;
    back->order[back->order_count++] = member;
  }
}

// Returns the earliest visit among the open functions that this one leads to.
static int visit(Tracer *tracer, int function, int depth) {
  CcBackend *back = tracer->back;
  CcFunctionInfo *info = &back->functions[function];
  CcCode code = cc_code(back, function);
  int earliest = info->visit = ++tracer->visits;
  back->order[--tracer->open_start] = function;
  info->is_leaf = true;
  if (depth > DEEPEST_CHAIN) back->program->too_large = true;
  for (int i = 0; i < code.count && !back->program->too_large; i++) {
    int callee = cc_callee(back, &code.at[i]);
    if (callee || code.at[i].op == CC_ASM) info->is_leaf = false;
    if (!callee) continue;
    CcFunctionInfo *called = &back->functions[callee];
    if (called->calls++ == 0) {
      bool is_routine = cc_function(back->program, function)->is_routine;
      called->first_use = is_routine ? info->first_use : code.at[i].site.origin;
    }
    if (callee == function) info->is_recursive = true;
    int reached = called->visit ? called->visit : visit(tracer, callee, depth + 1);
    if (!called->cycle && reached < earliest) earliest = reached;
  }
  cc_spend(back, code.count / 8);
  if (earliest == info->visit) close_cycle(tracer, function);
  return earliest;
}

void cc_trace_calls(CcBackend *back) {
  int count = (int)SYN_COUNT(&back->program->functions, CcFunction);
  for (int i = 0; i < count; i++) {
    CcFunctionInfo *info = &back->functions[i];
    info->calls = info->visit = info->cycle = 0;
    info->is_recursive = false;
  }
  cc_spend(back, count / 8);
  back->order_count = 0;
  visit(&(Tracer){back, 0, count}, back->program->main, 0);
}
