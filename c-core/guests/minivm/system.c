// The system calls PRINT and INPUT, each with ten sub-commands.
#include <string.h>

#include "guests/console.h"
#include "guests/minivm/minivm.h"

static uint32_t base_of(uint64_t command) {
  static const uint32_t bases[] = {16, 10, 2};
  return bases[(command - MINIVM_FIRST_UNSIGNED) % 3];
}

static void print_number(SynBuffer *output, uint64_t command, uint64_t value) {
  uint32_t base = base_of(command);
  bool negative = command >= MINIVM_FIRST_SIGNED && (int64_t)value < 0;
  char digits[8 * MINIVM_WORD + 1] = {0};
  char *first = digits + sizeof digits - 1;
  uint64_t rest = negative ? 0 - value : value;
  do {
    *--first = "0123456789ABCDEF"[rest % base];
    rest /= base;
  } while (rest > 0);
  syn_buffer_printf(output, "%s%s%s", negative ? "-" : "",
                    base == 16  ? "0x"
                    : base == 2 ? "0b"
                                : "",
                    first);
}

static void print_bytes(MinivmStep *step, uint64_t command) {
  const uint8_t *memory = step->vm->memory;
  uint64_t from = step->registers[RR], size = step->registers[CR];
  bool until_zero = command == MINIVM_UNTIL_ZERO;
  if (until_zero) {
    for (size = 0; from + size < MINIVM_MEMORY && memory[from + size];) size++;
  }
  if (syn_minivm_may_read(step, from, size + until_zero)) {
    syn_buffer_append(&step->console->output, memory + from, (size_t)size);
  }
}

static void print(MinivmStep *step, uint64_t command) {
  SynBuffer *output = &step->console->output;
  uint64_t value = step->registers[CR];
  if (command < MINIVM_LINE) {
    print_bytes(step, command);
  } else if (command == MINIVM_LINE) {
    syn_buffer_append(output, "\n", 1);
  } else if (command < MINIVM_CHARACTER) {
    print_number(output, command, value);
  } else if (!syn_output_character(step->console, value)) {
    syn_minivm_fault(step, "bad-code-point", value, 0);
  }
}

// Fills CR bytes at RR, and leaves in CR how many came. The two kinds of text get a final zero,
// which takes one of those bytes and is not counted.
static void input_bytes(MinivmStep *step, uint64_t command) {
  uint64_t to = step->registers[RR], room = step->registers[CR];
  if (!syn_minivm_may_write(step, to, room) || room == 0) return;
  bool is_text = command != MINIVM_SIZED;
  int last = command == MINIVM_LINE ? '\n' : is_text ? 0 : -1;
  size_t count = 0;
  step->stop = syn_input_bytes(step->console, (size_t)room - is_text, last, &step->written, &count);
  if (count > 0 && last == 0 && step->written[count - 1] == 0) count--;
  step->write = (MinivmAccess){(uint32_t)to, (uint32_t)count + is_text};
  step->ends_with_zero = is_text;
  step->registers[CR] = count;
}

static void input(MinivmStep *step, uint64_t command) {
  uint64_t *value = &step->registers[CR];
  bool is_signed = command >= MINIVM_FIRST_SIGNED;
  if (command < MINIVM_FIRST_UNSIGNED) {
    input_bytes(step, command);
  } else if (command < MINIVM_CHARACTER) {
    step->stop = syn_input_integer(step->console, base_of(command), is_signed ? INT64_MIN : 0,
                                   is_signed ? INT64_MAX : UINT64_MAX, value);
  } else {
    step->stop = syn_input_character(step->console, value);
  }
}

void syn_minivm_system_call(MinivmStep *step) {
  uint64_t call = step->instruction.value, command = step->registers[DR];
  if (call >= MINIVM_SYSTEM_CALLS) syn_minivm_fault(step, "bad-system-call", call, 0);
  if (command >= MINIVM_SUB_COMMANDS) syn_minivm_fault(step, "bad-sub-command", command, 0);
  uint64_t file = step->registers[DR] = syn_minivm_pop(step, MINIVM_WORD);
  if (call == MINIVM_PRINT) {
    if (file != MINIVM_STDOUT && file != MINIVM_STDERR)
      syn_minivm_fault(step, "bad-output-file", file, 0);
    if (!minivm_faulted(step)) print(step, command);
  } else {
    if (file != MINIVM_STDIN) syn_minivm_fault(step, "bad-input-file", file, 0);
    if (!minivm_faulted(step)) input(step, command);
  }
}
