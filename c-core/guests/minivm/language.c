// MiniVM's description, its listing and its binary files.
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "guests/description.h"
#include "guests/disassembly.h"
#include "guests/minivm/minivm.h"
#include "guests/minivm/values.h"

enum { DATA_A_ROW = 8 };

static void describe_op(SynBuffer *json, int op) {
  const MinivmOpInfo *info = &syn_minivm_ops[op];
  MinivmOperand operand = info->operand;
  SynInstructionInfo described = {
      .name = info->name,
      .operands = syn_minivm_operand_forms[operand],
      .effect = info->effect,
      .flag = strncmp(info->effect, "BR = ", 5) == 0 ? "BR" : NULL,
      .length = operand == MINIVM_TAKES_ADDRESS ? 1 + MINIVM_ADDRESS
                : operand == MINIVM_TAKES_NUMBER || operand == MINIVM_TAKES_VALUE ? 2
                                                                                  : 1,
      .variable = operand == MINIVM_TAKES_NUMBER || operand >= MINIVM_TAKES_SIZE,
      .first = op,
      .last = op + (1 << minivm_bits_in_opcode(operand)) - 1};
  syn_describe_instruction(json, described);
}

static void describe_constant(SynBuffer *json, const char *name, int value) {
  syn_begin_word(json, name, "keyword");
  syn_json_int(json, "value", value);
  syn_json_end_object(json);
}

static void describe_words(SynBuffer *json) {
  static const char *const directives[] = {".byte", ".address", ".word"};
  for (int i = 0; i < 3; i++) syn_describe_word(json, directives[i], "directive");
  for (int i = 0; i < 2 * MINIVM_SIZE_COUNT; i++) {
    char name[16];
    snprintf(name, sizeof name, "%c%s", "US"[i % 2], syn_minivm_sizes[i / 2].name);
    syn_describe_word(json, name, "keyword");
  }
  for (int i = 0; i < MINIVM_SYSTEM_CALLS; i++)
    describe_constant(json, syn_minivm_system_calls[i], i);
  for (int i = 0; i < MINIVM_CONSTANT_COUNT; i++) {
    describe_constant(json, syn_minivm_constants[i].name, syn_minivm_constants[i].value);
  }
}

static void describe(SynBuffer *json) {
  static const char *const codes[] = {SYN_SOURCE_CODES, "unknown-size", "unknown-directive", NULL};
  syn_json_object(json, NULL);
  syn_describe_console_machine(json, "MiniVM", 1);
  syn_json_array(json, "instructions");
  for (int op = 0; op < MINIVM_OPCODES; op++) {
    if (syn_minivm_ops[op].name) describe_op(json, op);
  }
  syn_json_end_array(json);
  syn_json_array(json, "words");
  describe_words(json);
  syn_json_end_array(json);
  syn_json_array(json, "registers");
  for (int i = 0; i < MINIVM_REGISTERS; i++) {
    syn_describe_register(json, syn_minivm_register_names[i],
                          (int)minivm_register_bits((MinivmRegister)i));
  }
  syn_json_end_array(json);
  syn_describe_codes(json, codes);
  syn_json_end_object(json);
}

static void adopt(SynAssembly *assembly) {
  assembly->capacity = MINIVM_MEMORY;
  assembly->used = (uint32_t)assembly->image.bytes.length;
  syn_check_fit(assembly, (SynRange){0, 0});
}

static bool is_plain(uint8_t byte) {
  return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
}

static void write_bytes(SynBuffer *text, const uint8_t *bytes, uint32_t length, bool as_text) {
  for (uint32_t i = 0; i < length;) {
    syn_buffer_printf(text, i == 0 ? ".byte " : ", ");
    uint32_t run = 0;
    while (as_text && i + run < length && is_plain(bytes[i + run])) run++;
    if (run > 1) syn_buffer_printf(text, "\"%.*s\"", (int)run, (const char *)bytes + i);
    if (run <= 1) syn_buffer_printf(text, "0x%02X", bytes[i]);
    i += run > 1 ? run : 1;
  }
}

static void write_instruction(SynBuffer *text, const SynListing *listing,
                              const MinivmInstruction *instruction) {
  MinivmOperand operand = syn_minivm_ops[instruction->op].operand;
  uint64_t value = instruction->value;
  syn_buffer_printf(text, "%s", syn_minivm_ops[instruction->op].name);
  if (operand >= MINIVM_TAKES_SIZE) {
    syn_buffer_printf(text, " %c%s%s", "US"[instruction->is_signed], instruction -> size.name,
                      operand == MINIVM_TAKES_VALUE ? "," : "");
  }
  if (operand == MINIVM_TAKES_NOTHING || operand == MINIVM_TAKES_SIZE) return;
  const char *name =
      operand == MINIVM_TAKES_ADDRESS ? syn_label_at(listing, (uint32_t)value) : NULL;
  if (instruction->op == MINIVM_VM_SYS_CALL && value < MINIVM_SYSTEM_CALLS) {
    name = syn_minivm_system_calls[value];
  }
  if (name) {
    syn_buffer_printf(text, " %s", name);
  } else if (operand == MINIVM_TAKES_ADDRESS) {
    syn_buffer_printf(text, " 0x%04" PRIX64, value);
  } else if (operand == MINIVM_TAKES_VALUE && !instruction->is_signed) {
    syn_buffer_printf(text, " %" PRIu64, value);
  } else {
    syn_buffer_printf(text, " %" PRId64, (int64_t)value);
  }
}

// Jumps and calls go through a register, so what an address is for shows in what follows it.
static const char *target_kind(const uint8_t *next, uint32_t available) {
  if (available > 0 && next[0] == MINIVM_PTR2NR) return "jump";
  if (available < 2 || next[0] != MINIVM_PTR2RR) return "data";
  if (next[1] == MINIVM_JUMP || next[1] == MINIVM_JUMP_IF) return "jump";
  return minivm_is_call((MinivmOp)next[1]) ? "call" : "data";
}

static bool is_shortest(const MinivmInstruction *instruction, const uint8_t *bytes,
                        SynBuffer *text) {
  SynBuffer encoded = {0};
  syn_minivm_encode(instruction, &encoded);
  bool same = encoded.length == instruction->length &&
              memcmp(syn_buffer_text(&encoded), bytes, encoded.length) == 0;
  text->failed |= encoded.failed;
  syn_buffer_free(&encoded);
  return same;
}

static SynRow read_row(const SynListing *listing, uint32_t address, uint32_t data_length,
                       SynBuffer *text) {
  const uint8_t *bytes = listing->memory + address;
  uint32_t available = listing->size - address;
  MinivmInstruction instruction;
  if (data_length > 0 || syn_minivm_decode(bytes, available, &instruction)) {
    uint32_t length = data_length == 0 ? 1 : data_length < DATA_A_ROW ? data_length : DATA_A_ROW;
    if (length > available) length = available;
    write_bytes(text, bytes, length, true);
    return (SynRow){.length = length, .is_data = true, .ends_flow = true};
  }
  if (!is_shortest(&instruction, bytes, text)) {
    write_bytes(text, bytes, instruction.length, false);
    syn_buffer_printf(text, " // ");
  }
  write_instruction(text, listing, &instruction);
  MinivmOp op = instruction.op;
  SynRow row = {.length = instruction.length,
                .ends_flow = op == MINIVM_BAD || op == MINIVM_HALT || op == MINIVM_JUMP ||
                             op == MINIVM_PTR2NR || minivm_is_return(op)};
  if (op == MINIVM_PTR5ROM_NR && instruction.value < MINIVM_MEMORY) {
    row.target = (uint32_t)instruction.value;
    row.target_kind = target_kind(bytes + row.length, available - row.length);
  }
  return row;
}

static void disassemble(const SynImage *image, SynBuffer *text) {
  syn_disassemble_rows(&syn_minivm_language, image, text);
}

const SynLanguage syn_minivm_language = {
    .cell_bytes = 1,
    .describe = describe,
    .assemble = syn_minivm_assemble,
    .adopt = adopt,
    .read_row = read_row,
    .disassemble = disassemble,
};
