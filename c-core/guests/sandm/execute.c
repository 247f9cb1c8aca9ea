// The interpreter. The sentences for its notices are in web/bridge/machines/sandm/steps.ts.
#include <inttypes.h>
#include <math.h>

#include "guests/console.h"
#include "guests/run.h"
#include "guests/sandm/sandm.h"

// What an instruction is about to do. Nothing changes until it is known not to fault or wait.
typedef struct {
  SandmInstruction instruction;
  uint32_t cells_read[2];
  uint32_t acc, aux, ip;
} Step;

// Exact for all four types, so that one comparison serves them all.
static double number(SandmType type, uint32_t bits) {
  switch (type) {
    case SANDM_C: return (uint8_t)bits;
    case SANDM_W: return bits;
    case SANDM_SW: return (int32_t)bits;
    default: return sandm_real(bits);
  }
}

static uint32_t narrowed(SandmType type, uint32_t bits) {
  return type == SANDM_C ? (uint8_t)bits : bits;
}

static int64_t widened(SandmType type, uint32_t bits) {
  return type == SANDM_SW ? (int64_t)(int32_t)bits : (int64_t)narrowed(type, bits);
}

static uint32_t real_result(SandmOp op, float a, float b) {
  float result = op == SANDM_ADD   ? a + b
                 : op == SANDM_SUB ? a - b
                 : op == SANDM_MUL ? a * b
                 : op == SANDM_DIV ? a / b
                                   : fmodf(a, b);
  // Processors differ in the bits that they give a NaN.
  return isnan(result) ? 0x7FC00000 : sandm_bits(result);
}

static uint32_t integer_result(SandmOp op, int64_t a, int64_t b) {
  switch (op) {
    case SANDM_ADD: return (uint32_t)(a + b);
    case SANDM_SUB: return (uint32_t)(a - b);
    case SANDM_MUL: return (uint32_t)a * (uint32_t)b;
    case SANDM_DIV: return (uint32_t)(a / b);
    default: return (uint32_t)(a % b);
  }
}

static SynStop compute(Step *step, SynConsole *console) {
  SandmOp op = step->instruction.op;
  SandmType type = step->instruction.type;
  if (op == SANDM_DIV || op == SANDM_MOD) {
    const char *code = NULL;
    if (number(type, step->aux) == 0) code = "division-by-zero";
    if (type == SANDM_SW && step->acc == 1u << 31 && step->aux == UINT32_MAX) code = "overflow";
    if (code)
      return syn_stop(console, SYN_STOP_FAULT,
                      (SynNotice){code, "s", {syn_sandm_ops[op].name}, {0}});
  }
  step->acc =
      type == SANDM_R
          ? real_result(op, sandm_real(step->acc), sandm_real(step->aux))
          : narrowed(type, integer_result(op, widened(type, step->acc), widened(type, step->aux)));
  return SYN_STOP_BUDGET;
}

static SynStop input(Step *step, SynConsole *console) {
  SandmType type = step->instruction.type;
  float real = 0;
  uint64_t integer = 0;
  SynStop stop = type == SANDM_R
                     ? syn_input_real(console, &real)
                     : syn_input_integer(console, 10, INT32_MIN,
                                         type == SANDM_SW ? INT32_MAX : UINT32_MAX, &integer);
  step->acc = type == SANDM_R ? sandm_bits(real) : narrowed(type, (uint32_t)integer);
  return stop;
}

static void output(SandmType type, uint32_t bits, SynBuffer *printed) {
  if (type == SANDM_C) {
    syn_append_bytes(printed, 1, bits);
  } else if (type == SANDM_R) {
    syn_buffer_printf(printed, "%f", (double)sandm_real(bits));
  } else {
    syn_buffer_printf(printed, "%" PRId64, widened(type, bits));
  }
}

static SynStop store(Sandm *sandm, uint32_t address, uint32_t value, SynConsole *console) {
  if (address >= SANDM_CELLS) {
    return syn_stop(console, SYN_STOP_FAULT, (SynNotice){"bad-address", "u", .values = {address}});
  }
  syn_store_bytes(sandm->memory + address * SANDM_CELL_BYTES + 1, SANDM_ARGUMENT_BYTES, value);
  return SYN_STOP_BUDGET;
}

static SynStop perform(Sandm *sandm, Step *step, SynConsole *console) {
  SandmType type = step->instruction.type;
  switch (step->instruction.op) {
    case SANDM_NOPE: break;
    case SANDM_LOAD: step->acc = narrowed(type, step->aux); break;
    case SANDM_STORE: return store(sandm, step->aux, step->acc, console);
    case SANDM_INPUT: return input(step, console);
    case SANDM_OUTPUT: output(type, step->acc, &console->output); break;
    case SANDM_JUMP: step->ip = step->aux < SANDM_CELLS ? step->aux : sandm->program_cells; break;
    case SANDM_JNS:
      step->ip = step->aux + 1;
      return store(sandm, step->aux, sandm->ip + 1, console);
    case SANDM_SKIPLO: step->ip += number(type, step->acc) < number(type, step->aux); break;
    case SANDM_SKIPGT: step->ip += number(type, step->acc) > number(type, step->aux); break;
    case SANDM_SKIPEQ: step->ip += number(type, step->acc) == number(type, step->aux); break;
    case SANDM_HALT: step->ip = sandm->ip; break;
    default: return compute(step, console);
  }
  return SYN_STOP_BUDGET;
}

// Every op is explained by the same arguments: the type; ACC before, AUX and ACC after, in that
// type; the cell that AUX came from, or -1; and IP before and after.
static void explain(const Sandm *before, const Step *step, SynTrace *trace) {
  SandmInstruction instruction = step->instruction;
  SandmType type = instruction.type;
  SynNotice notice = {syn_sandm_ops[instruction.op].name,
                      type == SANDM_R ? "sfffduu" : "sdddduu",
                      {syn_sandm_type_names[type]},
                      {before->acc, step->aux, step->acc}};
  for (int i = 0; i < 3 && type != SANDM_R; i++) {
    notice.values[i] = (uint64_t)widened(type, (uint32_t)notice.values[i]);
  }
  int references = instruction.references;
  notice.values[3] = references > 0 ? step->cells_read[references - 1] : UINT64_MAX;
  notice.values[4] = before->ip;
  notice.values[5] = step->ip;
  syn_trace_explain(trace, &notice);
}

static void report(const Sandm *before, const Step *step, SynTrace *trace) {
  SandmOp op = step->instruction.op;
  syn_trace_instruction(trace, before->ip, 1, 0);
  for (int i = 0; i < step->instruction.references; i++) {
    syn_trace_read(trace, step->cells_read[i], 1);
  }
  if (op == SANDM_STORE || op == SANDM_JNS) syn_trace_write(trace, step->aux, 1);
  if (op == SANDM_JNS) syn_trace_call(trace, before->ip + 1);
  explain(before, step, trace);
}

static SynStop end(SynConsole *console, const char *code) {
  return syn_stop(console, SYN_STOP_ENDED, (SynNotice){.code = code});
}

SynRun syn_sandm_step(void *state, SynConsole *console, SynTrace *trace) {
  Sandm *sandm = state;
  if (sandm->ip >= sandm->program_cells) return (SynRun){end(console, "past-end"), 0};
  Step step = {
      .acc = sandm->acc, .aux = sandm_argument(sandm->memory, sandm->ip), .ip = sandm->ip + 1};
  uint8_t opcode = sandm->memory[sandm->ip * SANDM_CELL_BYTES];
  if (!syn_sandm_decode(opcode, &step.instruction)) {
    SynNotice notice = {"bad-opcode", "u", .values = {opcode}};
    return (SynRun){syn_stop(console, SYN_STOP_FAULT, notice), 0};
  }
  for (int i = 0; i < step.instruction.references; i++) {
    step.cells_read[i] = step.aux % SANDM_CELLS;
    step.aux = sandm_argument(sandm->memory, step.cells_read[i]);
  }
  SynStop stop = perform(sandm, &step, console);
  if (stop != SYN_STOP_BUDGET) return (SynRun){stop, 0};
  if (trace) report(sandm, &step, trace);
  sandm->acc = step.acc;
  sandm->aux = step.aux;
  sandm->ip = step.ip;
  if (step.instruction.op == SANDM_HALT) stop = end(console, "halted");
  if (step.ip >= sandm->program_cells) stop = end(console, "past-end");
  return (SynRun){stop, 1};
}

SynRun syn_sandm_run(void *state, SynConsole *console, uint32_t budget) {
  return syn_run_by_steps(syn_sandm_step, state, console, budget);
}
