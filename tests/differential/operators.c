#include "operators.h"

#include <stdio.h>
#include <string.h>

#include "arithmetic.h"
#include "target.h"

// A unary operator is written as a use of the comma, and takes the right operand.
static const char *const OPERATORS[] = {"+", "-",  "*",  "^",  "&",   "|",   "/",
                                        "%", "<<", ">>", "==", "!=",  "<",   "<=",
                                        ">", ">=", "&&", "||", ", -", ", ~", ", !"};
enum { OPERATOR_COUNT = sizeof OPERATORS / sizeof *OPERATORS, UNKNOWN = -1, MAX_PROBES = 24 };

// An expression whose value is written to the bus.
typedef struct {
  int operator_index;  // in OPERATORS
  int operands[2];     // a byte, or UNKNOWN
} Probe;

// A program that runs some probes on each pair of unknown operands.
typedef struct {
  bool is_signed[2];         // the operands' types
  bool names_constants;      // a known operand is a variable, and not a literal
  SynCompilerEffort effort;  // how it is compiled
  const Probe *probes;       // what it writes, each to the address of its index
  int pair;                  // the unknown operands now: the left is the low byte
  int stride, last_pair;     // how they step, and where they end
  Results *results;          // gains what is found
} Trial;

static int expected(const char *sign, const bool is_signed[2], uint8_t left, uint8_t right) {
  int shifted = is_signed[0] ? (int8_t)left : left;
  bool both_signed = is_signed[0] && is_signed[1];
  int a = both_signed ? (int8_t)left : left, b = both_signed ? (int8_t)right : right;
  bool is_doubled = sign[1] == sign[0], or_equal = sign[1] == '=' && a == b;
  switch (sign[0]) {
    case '+': return a + b;
    case '-': return a - b;
    case '*': return a * b;
    case '^': return a ^ b;
    case '&': return is_doubled ? a && b : a & b;
    case '|': return is_doubled ? a || b : a | b;
    case '/': return divide(a, b);
    case '%': return modulo(a, b);
    case '=': return a == b;
    case '!': return a != b;
    case '<': return is_doubled ? shift_left(shifted, right) : a < b || or_equal;
    case '>': return is_doubled ? shift_right(shifted, right) : a > b || or_equal;
    default: return sign[2] == '-' ? -b : sign[2] == '~' ? ~b : !b;
  }
}

static const char *type_name(const Trial *trial, int side) {
  return trial->is_signed[side] ? "int" : "unsigned";
}

// Addresses 0 and 1 give the operands, and 2 moves on and says whether there are more.
static uint8_t read_operand(void *context, SynKind kind, int index, uint8_t address) {
  (void)kind, (void)index;
  Trial *trial = context;
  if (address < 2) return (uint8_t)(trial->pair >> 8 * address);
  trial->pair += trial->stride;
  return trial->pair <= trial->last_pair;
}

static void check_result(void *context, SynKind kind, int index, uint8_t address, uint8_t value) {
  (void)kind, (void)index;
  Trial *trial = context;
  const Probe *probe = &trial->probes[address];
  uint8_t left = (uint8_t)(probe->operands[0] == UNKNOWN ? trial->pair : probe->operands[0]);
  uint8_t right = (uint8_t)(probe->operands[1] == UNKNOWN ? trial->pair >> 8 : probe->operands[1]);
  const char *sign = OPERATORS[probe->operator_index];
  uint8_t wanted = (uint8_t)expected(sign, trial->is_signed, left, right);
  trial->results->results++;
  if (value == wanted || trial->results->wrong++ >= 10) return;
  printf("(%s)%d %s (%s)%d gave %d, not %d (constants: %d, %d)\n", type_name(trial, 0), left, sign,
         type_name(trial, 1), right, value, wanted, probe->operands[0], probe->operands[1]);
}

static void write_probe(const Trial *trial, int index, SynBuffer *source) {
  const Probe *probe = &trial->probes[index];
  char operands[2][16] = {"a", "b"};
  syn_buffer_printf(source, "{ ");
  for (int side = 0; side < 2; side++) {
    int byte = probe->operands[side];
    if (byte == UNKNOWN) continue;
    char literal[16];
    snprintf(literal, sizeof literal, trial->is_signed[side] ? "%d" : "%du",
             trial->is_signed[side] ? (int8_t)byte : byte);
    if (trial->names_constants) {
      syn_buffer_printf(source, "%s %s = %s; ", type_name(trial, side), operands[side], literal);
    } else {
      memcpy(operands[side], literal, sizeof literal);
    }
  }
  syn_buffer_printf(source, "computer[1].memory[%d] = (%s %s %s); }\n", index, operands[0],
                    OPERATORS[probe->operator_index], operands[1]);
}

// Probes that do not fit in one program are shared between two.
static void run_probes(Trial trial, const Probe *probes, int count) {
  trial.probes = probes;
  SynBuffer source = {0};
  syn_buffer_printf(&source,
                    "#include <organism.h>\nint main(void) { do {\n"
                    "%s a = computer[1].memory[0]; %s b = computer[1].memory[1];\n",
                    type_name(&trial, 0), type_name(&trial, 1));
  for (int i = 0; i < count && i < MAX_PROBES; i++) write_probe(&trial, i, &source);
  syn_buffer_printf(&source, "} while (computer[1].memory[2]); }\n");
  Target target = count > MAX_PROBES
                      ? (Target){.verdict = TOO_LARGE}
                      : compile_target(syn_buffer_text(&source), 0, trial.effort, NULL);
  if (target.verdict == TOO_LARGE && count > 1) {
    run_probes(trial, probes, count / 2);
    run_probes(trial, probes + count / 2, count - count / 2);
  } else {
    long due = trial.results->results + (long)count * (trial.last_pair / trial.stride + 1);
    const char *fault =
        target.verdict != COMPILED
            ? target.error
            : run_target(&target, &(SynBus){read_operand, check_result, &trial}, &(uint8_t){0});
    if ((fault || trial.results->results != due) && trial.results->wrong++ < 10)
      printf("%s:\n%s", fault ? fault : "Results are missing", syn_buffer_text(&source));
  }
  syn_buffer_free(&source);
}

// `per_program` operators are compiled together.
static void run_operators(Trial trial, int left, int right, int per_program) {
  Probe probes[OPERATOR_COUNT];
  for (int i = 0; i < OPERATOR_COUNT; i++) probes[i] = (Probe){i, {left, right}};
  for (int types = 0; types < 4; types++) {
    trial.is_signed[0] = types & 1;
    trial.is_signed[1] = types & 2;
    for (int i = 0; i < OPERATOR_COUNT; i += per_program)
      run_probes(trial, &probes[i], per_program);
  }
}

Results check_unknown_operands(SynCompilerEffort effort) {
  Results results = {0};
  Trial trial = {.effort = effort, .stride = 1, .last_pair = 0xFFFF, .results = &results};
  run_operators(trial, UNKNOWN, UNKNOWN, 1);
  return results;
}

Results check_constant_operand(const uint8_t *constants, int count) {
  Results results = {0};
  Trial trial = {.effort = SYN_CC_OPTIMISE, .stride = 0x101, .last_pair = 0xFFFF};
  trial.results = &results;
  for (int i = 0; i < count; i++) {
    run_operators(trial, constants[i], UNKNOWN, OPERATOR_COUNT / 3);
    run_operators(trial, UNKNOWN, constants[i], OPERATOR_COUNT / 3);
  }
  return results;
}

Results check_folding(const uint8_t *constants, int count) {
  Results results = {0};
  Trial trial = {.effort = SYN_CC_OPTIMISE, .stride = 1, .results = &results};
  for (int i = 0; i < count * count * 2; i++) {
    trial.names_constants = i % 2;
    run_operators(trial, constants[i / 2 % count], constants[i / 2 / count], OPERATOR_COUNT);
  }
  return results;
}
