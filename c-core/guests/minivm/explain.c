// What a step did, as notices. Their sentences are in web/bridge/machines/minivm/steps.ts.
#include "guests/minivm/minivm.h"

static bool reads_unsigned(MinivmOp op) {
  return op == MINIVM_BOOL5MSB || op == MINIVM_BOOL5UINT_LT || op == MINIVM_BOOL5UINT_GT ||
         op == MINIVM_BITS5UINT_SHIFT_RIGHT ||
         (minivm_is_division(op) && op < MINIVM_UINT5SINT_FLOOR_DIV_IF_NE0);
}

// The sentence puts the values into the op's own formula.
static SynNotice operation(MinivmOp op, const uint64_t *before, const uint64_t *after) {
  if (minivm_is_division(op) && before[DR] == 0) return (SynNotice){.code = "not-divided"};
  return (SynNotice){"operation",
                     reads_unsigned(op) ? "suuuuuu" : "sdddddd",
                     {syn_minivm_ops[op].effect},
                     {before[CR], before[DR], before[BR], after[CR], after[DR], after[BR]}};
}

static SynNotice transfer(MinivmTransfer how, const uint64_t *before, const uint64_t *after) {
  SynNotice notice = {how.kind == MINIVM_SWAP ? "swap" : "copy",
                      "ssdd",
                      {syn_minivm_register_names[how.from], syn_minivm_register_names[how.to]},
                      {after[how.from], after[how.to]}};
  if (how.kind != MINIVM_OFFSET) return notice;
  uint64_t base = (uint32_t)(after[RR] - before[DR]);
  return (SynNotice){"offset", "sudu", {notice.words[0]}, {base, before[DR], after[RR]}};
}

static SynNotice set(MinivmRegister name, const uint64_t *after) {
  return (SynNotice){"set", "sd", {syn_minivm_register_names[name]}, {after[name]}};
}

static SynNotice access(const char *code, const MinivmStep *step) {
  MinivmRegister name = step->instruction.op < MINIVM_DAT2HEAP ? ER : DR;
  MinivmAccess place = step->read_count > 0 ? step->reads[0] : step->write;
  return (SynNotice){code,
                     "sduu",
                     {syn_minivm_register_names[name]},
                     {step->registers[name], place.address, place.size}};
}

static SynNotice system_call(const MinivmStep *step) {
  uint64_t command = step->vm->registers[DR], value = step->registers[CR];
  bool prints = step->instruction.value == MINIVM_PRINT;
  if (prints && command == MINIVM_LINE) return (SynNotice){.code = "print-line"};
  if (command < MINIVM_FIRST_UNSIGNED) {
    if (prints) value = step->reads[1].size - (command == MINIVM_UNTIL_ZERO);
    return (SynNotice){prints ? "print-bytes" : "input-bytes", "uu",
                       .values = {value, step->registers[RR]}};
  }
  const char *code = command == MINIVM_CHARACTER ? (prints ? "print-character" : "input-character")
                                                 : (prints ? "print-number" : "input-number");
  return (SynNotice){code, command < MINIVM_FIRST_SIGNED ? "u" : "d", .values = {value}};
}

static SynNotice explanation(const MinivmStep *step) {
  const uint64_t *before = step->vm->registers, *after = step->registers;
  MinivmOp op = step->instruction.op;
  if (minivm_is_operation(op)) return operation(op, before, after);
  if (syn_minivm_transfers[op].kind) return transfer(syn_minivm_transfers[op], before, after);
  if (minivm_is_call(op)) {
    return (SynNotice){op & MINIVM_CALL_RICH ? "rich-call" : "lean-call", "uuu",
                       .values = {after[NR], step->write.address, after[FR]}};
  }
  if (minivm_is_return(op)) {
    return (SynNotice){"return", "udu",
                       .values = {after[NR], step->reads[0].address - after[TR], after[TR]}};
  }
  switch (op) {
    case MINIVM_HALT: return (SynNotice){"halt", "d", .values = {after[DR]}};
    case MINIVM_YIELD: return (SynNotice){"yield", "d", .values = {after[DR]}};
    case MINIVM_VM_SYS_CALL: return system_call(step);
    case MINIVM_NPUSH:
    case MINIVM_NPOP:
      return (SynNotice){"top", "du", .values = {after[TR] - before[TR], after[TR]}};
    case MINIVM_JUMP_IF: return (SynNotice){"branch", "uu", .values = {after[BR], after[NR]}};
    case MINIVM_JUMP:
    case MINIVM_PTR2NR: return (SynNotice){"jump", "u", .values = {after[NR]}};
    case MINIVM_BOOL5ROM_IR__0:
    case MINIVM_BOOL5ROM_IR__1: return set(BR, after);
    case MINIVM_PTR5ROM_IR:
    case MINIVM_PTR5ROM_NR: return set(ER, after);
    case MINIVM_DAT5ROM_IR:
    case MINIVM_DAT5ROM_NR: return set(DR, after);
    case MINIVM_PTR2HEAP:
    case MINIVM_DAT2HEAP: return access("store", step);
    case MINIVM_PTR2STACK:
    case MINIVM_DAT2STACK: return access("push", step);
    case MINIVM_PTR5HEAP:
    case MINIVM_DAT5HEAP: return access("load", step);
    case MINIVM_PTR5STACK:
    case MINIVM_DAT5STACK: return access("pop", step);
    default: return (SynNotice){.code = "nothing"};
  }
}

void syn_minivm_report(const MinivmStep *step, SynTrace *trace) {
  uint32_t address = (uint32_t)step->vm->registers[NR];
  syn_trace_instruction(trace, address, step->instruction.length, 0);
  for (int i = 0; i < step->read_count; i++) {
    syn_trace_read(trace, step->reads[i].address, step->reads[i].size);
  }
  syn_trace_write(trace, step->write.address, step->write.size);
  if (minivm_is_call(step->instruction.op)) syn_trace_call(trace, address + 1);
  SynNotice notice = explanation(step);
  syn_trace_explain(trace, &notice);
}
