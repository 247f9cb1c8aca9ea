#include "guests/description.h"

void syn_describe_instruction(SynBuffer *json, SynInstructionInfo info) {
  syn_json_object(json, NULL);
  syn_json_text(json, "name", info.name);
  syn_json_text(json, "operands", info.operands);
  syn_json_text(json, "effect", info.effect);
  syn_json_array(json, "flags");
  if (info.flag) syn_json_text(json, NULL, info.flag);
  syn_json_end_array(json);
  syn_json_int(json, "length", info.length);
  syn_json_bool(json, "variable", info.variable);
  syn_json_array(json, "opcodes");
  syn_describe_opcodes(json, info.first, info.last - info.first + 1);
  syn_json_end_array(json);
  syn_json_end_object(json);
}

void syn_describe_one_variant(SynBuffer *json, const char *name) {
  syn_json_array(json, "variants");
  syn_json_object(json, NULL);
  syn_json_text(json, "name", name);
  syn_json_object(json, "settings");
  syn_json_end_object(json);
  syn_json_end_object(json);
  syn_json_end_array(json);
}

void syn_describe_console_machine(SynBuffer *json, const char *name, int cell_bytes) {
  syn_describe_one_variant(json, name);
  syn_json_int(json, "cellBytes", cell_bytes);
  syn_json_text(json, "lineComment", "//");
  syn_describe_features(json, (SynFeatures){.console = true});
}
