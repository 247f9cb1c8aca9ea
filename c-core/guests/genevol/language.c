// Genevol's description, its listing and its binary files.
#include "guests/description.h"
#include "guests/genevol/subject.h"
#include "text/diagnostics.h"

static void describe(SynBuffer *json) {
  static const char *const codes[] = {"bad-code", "no-such-code", "empty-genome",
                                      "no-mark",  "no-entry",     NULL};
#define INFO(name, flag, effect) \
  {#name, "", effect, flag, 1, false, GENEVOL_##name, GENEVOL_##name},
  static const SynInstructionInfo commands[] = {GENEVOL_COMMANDS(INFO)};
#undef INFO
  syn_json_object(json, NULL);
  syn_describe_one_variant(json, "Genevol");
  syn_json_array(json, "instructions");
  for (int i = 0; i < GENEVOL_COMMAND_COUNT; i++) syn_describe_instruction(json, commands[i]);
  syn_json_end_array(json);
  syn_json_array(json, "words");
  syn_json_end_array(json);
  syn_json_array(json, "registers");
  for (int i = 0; i < GENEVOL_REGISTER_COUNT; i++) {
    syn_describe_register(json, syn_genevol_registers[i].name, syn_genevol_registers[i].bits);
  }
  syn_json_end_array(json);
  syn_json_int(json, "cellBytes", 1);
  syn_json_text(json, "lineComment", "//");
  syn_describe_codes(json, codes);
  syn_describe_features(json, (SynFeatures){.births = true, .world = true});
  syn_json_end_object(json);
}

static void adopt(SynAssembly *assembly) {
  const SynRange nowhere = {0, 0};
  const SynBuffer *bytes = &assembly->image.bytes;
  assembly->used = (uint32_t)bytes->length;
  assembly->capacity = GENEVOL_MAX_GENOME;
  if (!syn_check_fit(assembly, nowhere)) return;
  if (bytes->length == 0) syn_error(assembly, nowhere, "empty-genome", NULL);
  for (size_t i = 0; i < bytes->length; i++) {
    if (bytes->data[i] < GENEVOL_COMMAND_COUNT) continue;
    syn_error(assembly, nowhere, "no-such-code", "%02X", bytes->data[i]);
  }
}

// The listing of a source has zeros after the genome. They hold no marker, so move no target.
static SynRow read_row(const SynListing *listing, uint32_t address, uint32_t data_length,
                       SynBuffer *text) {
  uint8_t command = listing->memory[address];
  SynRow row = {.length = 1, .is_data = data_length > 0 || command >= GENEVOL_COMMAND_COUNT};
  if (row.is_data) {
    syn_buffer_printf(text, "%02X", command);
    return row;
  }
  syn_buffer_printf(text, "%s", syn_genevol_names[command]);
  int target = syn_genevol_target(listing->memory, (int)listing->size, (int)address);
  row.ends_flow = command == GENEVOL_RET || (command == GENEVOL_JMP && target >= 0);
  if (target < 0) return row;
  row.target = (uint32_t)target;
  row.target_kind = command >= GENEVOL_CALL_1 ? "call" : "jump";
  return row;
}

// Markers stand out to the left, as labels would.
static void disassemble(const SynImage *image, SynBuffer *text) {
  Genome genome;
  if (!syn_genevol_genome(image, &genome)) return;
  for (int i = 0; i < genome.length; i++) {
    uint8_t command = genome.commands[i];
    bool is_marker = command == GENEVOL_MARK || command == GENEVOL_ENTRY;
    syn_buffer_printf(text, is_marker ? "%-24s// %02X\n" : "        %-16s// %02X\n",
                      syn_genevol_names[command], command);
  }
}

const SynLanguage syn_genevol_language = {
    .cell_bytes = 1,
    .describe = describe,
    .assemble = syn_genevol_assemble,
    .adopt = adopt,
    .read_row = read_row,
    .disassemble = disassemble,
};
