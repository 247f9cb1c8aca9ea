// SANDM's description, its listing and its binary files.
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "guests/description.h"
#include "guests/disassembly.h"
#include "guests/sandm/sandm.h"
#include "guests/source.h"

static void describe_op(SynBuffer *json, SandmOp op, bool doubled) {
  static const char *const operands[] = {[SANDM_TAKES_NOTHING] = "[type]",
                                         [SANDM_TAKES_VALUE] = "[type] [&] value",
                                         [SANDM_TAKES_ADDRESS] = "[&] address"};
  const SandmOpInfo *info = &syn_sandm_ops[op];
  bool word_only = info->operand == SANDM_TAKES_ADDRESS;
  int references = doubled ? 2 : 0;
  char name[16], effect[64];
  snprintf(name, sizeof name, doubled ? "%s &&" : "%s", info->name);
  snprintf(effect, sizeof effect, doubled ? "AUX = [[address]], %s" : "%s", info->effect);
  SynInstructionInfo described = {
      .name = name,
      .operands = doubled            ? "address"
                  : op == SANDM_NOPE ? "[type] [value]"
                  : op == SANDM_HALT ? ""
                                     : operands[info->operand],
      .effect = effect,
      .length = 1,
      .first = syn_sandm_encode((SandmInstruction){op, word_only ? SANDM_W : SANDM_C, references}),
      .last =
          syn_sandm_encode((SandmInstruction){op, word_only ? SANDM_W : SANDM_R, references}) | 1};
  syn_describe_instruction(json, described);
}

static void describe(SynBuffer *json) {
  static const char *const codes[] = {
      SYN_SOURCE_CODES,   "word-only",       "no-double-reference", "bad-real",
      "fraction-dropped", "operand-ignored", "partial-cell",        NULL};
  syn_json_object(json, NULL);
  syn_describe_console_machine(json, "SANDM", SANDM_CELL_BYTES);
  syn_json_int(json, "cellValueOffset", SANDM_CELL_BYTES - SANDM_ARGUMENT_BYTES);
  syn_json_array(json, "instructions");
  for (int op = 0; op < SANDM_FIRST_DOUBLE; op++) {
    if (syn_sandm_ops[op].name) describe_op(json, (SandmOp)op, false);
  }
  for (int op = 0; op < SANDM_FIRST_DOUBLE; op++) {
    if (syn_sandm_ops[op].doubled) describe_op(json, (SandmOp)op, true);
  }
  syn_json_end_array(json);
  syn_json_array(json, "words");
  for (int i = 0; i < SANDM_TYPE_COUNT; i++)
    syn_describe_word(json, syn_sandm_type_names[i], "keyword");
  syn_describe_word(json, ".cell", "directive");
  syn_json_end_array(json);
  syn_json_array(json, "registers");
  syn_describe_register(json, "ACC", 32);
  syn_describe_register(json, "AUX", 32);
  syn_describe_register(json, "IP", 16);
  syn_json_end_array(json);
  syn_describe_codes(json, codes);
  syn_json_end_object(json);
}

static void adopt(SynAssembly *assembly) {
  size_t length = assembly->image.bytes.length;
  assembly->capacity = SANDM_CELLS;
  assembly->used = (uint32_t)(length / SANDM_CELL_BYTES);
  syn_check_fit(assembly, (SynRange){0, 0});
  if (length % SANDM_CELL_BYTES == 0) return;
  syn_error(assembly, (SynRange){0, 0}, "partial-cell", "%zu\t%d", length, SANDM_CELL_BYTES);
}

// With the fewest digits, from six on, that read back as the same bits.
static void write_real(SynBuffer *text, uint32_t bits) {
  char digits[24];
  for (int precision = 6; precision <= 9 && isfinite(sandm_real(bits)); precision++) {
    snprintf(digits, sizeof digits, "%.*g", precision, (double)sandm_real(bits));
    if (sandm_bits(strtof(digits, NULL)) != bits) continue;
    syn_buffer_printf(text, strpbrk(digits, ".e") ? " %s" : " %s.0", digits);
    return;
  }
  syn_buffer_printf(text, " 0x%08" PRIX32, bits);
}

static void write_value(SynBuffer *text, SandmType type, uint32_t bits) {
  if (type == SANDM_R) {
    write_real(text, bits);
  } else if (type == SANDM_C && bits >= ' ' && bits <= '~' && bits != '\\' && bits != '\'') {
    syn_buffer_printf(text, " '%c'", (int)bits);
  } else {
    syn_buffer_printf(text, " %" PRId64, type == SANDM_SW ? (int64_t)(int32_t)bits : (int64_t)bits);
  }
}

static void write_instruction(SynBuffer *text, const SynListing *listing,
                              SandmInstruction instruction, uint32_t argument, SynRow *row) {
  const SandmOpInfo *info = &syn_sandm_ops[instruction.op];
  syn_buffer_printf(text, "%s", info->name);
  if (instruction.type != sandm_default_type(instruction.op)) {
    syn_buffer_printf(text, " %s", syn_sandm_type_names[instruction.type]);
  }
  if (instruction.references > 0) syn_buffer_printf(text, " %.*s", instruction.references, "&&");
  if (instruction.references == 0 && info->operand != SANDM_TAKES_ADDRESS) {
    bool is_idle = info->operand == SANDM_TAKES_NOTHING && argument == 0;
    if (!is_idle) write_value(text, instruction.type, argument);
    return;
  }
  const char *label = syn_label_at(listing, argument);
  if (label) syn_buffer_printf(text, " %s", label);
  if (!label) syn_buffer_printf(text, " 0x%04" PRIX32, argument);
  if (argument >= SANDM_CELLS) return;
  row->target = argument;
  row->target_kind = instruction.references > 0 || instruction.op == SANDM_STORE ? "data"
                     : instruction.op == SANDM_JNS                               ? "call"
                                                                                 : "jump";
}

static SynRow read_row(const SynListing *listing, uint32_t address, uint32_t data_length,
                       SynBuffer *text) {
  uint8_t opcode = listing->memory[address * SANDM_CELL_BYTES];
  uint32_t argument = sandm_argument(listing->memory, address);
  SynRow row = {.length = 1, .is_data = data_length > 0};
  SandmInstruction instruction;
  bool runs = syn_sandm_decode(opcode, &instruction);
  if (!runs || syn_sandm_encode(instruction) != opcode) {
    syn_buffer_printf(text, ".cell 0x%02X, %" PRIu32 "%s", opcode, argument, runs ? " // " : "");
  }
  if (runs) write_instruction(text, listing, instruction, argument, &row);
  row.ends_flow = !runs || instruction.op == SANDM_JUMP || instruction.op == SANDM_HALT;
  return row;
}

static void disassemble(const SynImage *image, SynBuffer *text) {
  syn_disassemble_rows(&syn_sandm_language, image, text);
}

const SynLanguage syn_sandm_language = {
    .cell_bytes = SANDM_CELL_BYTES,
    .describe = describe,
    .assemble = syn_sandm_assemble,
    .adopt = adopt,
    .read_row = read_row,
    .disassemble = disassemble,
};
