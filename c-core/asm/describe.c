// The tables, as the editor and the reference see them.
#include <stdio.h>

#include "asm/language.h"
#include "asm/vocabulary.h"
#include "synthetica/json.h"
#include "text/description.h"
#include "text/diagnostics.h"

static const int isas[] = {2, 1};

static void describe_instruction(SynBuffer *json, SynOp op) {
  const SynInstruction *instruction = &syn_instructions[op];
  syn_json_object(json, NULL);
  syn_json_text(json, "name", instruction->name);
  syn_json_text(json, "operands", syn_operand_names(op));
  syn_json_text(json, "effect", instruction->effect);
  syn_json_array(json, "flags");
  if (instruction->flags & SYN_SETS_ZERO) syn_json_text(json, NULL, "zero");
  if (instruction->flags & SYN_SETS_CARRY) syn_json_text(json, NULL, "carry");
  syn_json_end_array(json);
  syn_json_int(json, "length", instruction->length);
  syn_json_bool(json, "variable", syn_is_search(op));
  syn_json_int(json, "cost", instruction->cost);
  syn_json_array(json, "opcodes");
  for (int i = 0; i < 2; i++) {
    SynOpcodeRange range = instruction->opcodes[isas[i] - 1];
    syn_describe_opcodes(json, range.first, range.count);
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}

static void describe_words(SynBuffer *json) {
  syn_json_array(json, "words");
  syn_describe_word(json, "NOP", "keyword");
  for (const char *const *name = syn_directive_names; *name; name++) {
    char dotted[16];
    snprintf(dotted, sizeof dotted, ".%s", *name);
    syn_describe_word(json, dotted, "directive");
  }
  for (int kind = 0; kind < SYN_KIND_COUNT; kind++) {
    syn_begin_word(json, syn_kind_names[kind], "unit");
    syn_json_int(json, "value", kind << SYN_UNIT_KIND_SHIFT);
    syn_json_end_object(json);
  }
  for (char name[] = "A"; name[0] <= 'D'; name[0]++) syn_describe_word(json, name, "register");
  for (int i = 0; i < syn_bus_register_count; i++) {
    const SynBusRegister *entry = &syn_bus_registers[i];
    syn_begin_word(json, entry->name, "busRegister");
    syn_json_int(json, "value", entry->address);
    syn_json_text(json, "unit", syn_kind_names[entry->kind]);
    syn_json_bool(json, "writable", entry->writable);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}

void syn_describe_synthetica(SynBuffer *json) {
  static const char *const codes[] = {"unknown-directive",
                                      "number-sign",
                                      "other-isa",
                                      "needs-isa-2",
                                      "no-such-opcode",
                                      "misplaced-register",
                                      "bad-template",
                                      "search-needs-label",
                                      "label-without-template",
                                      "circular-constant",
                                      "division-by-zero",
                                      "number-too-large",
                                      "nested-too-deeply",
                                      "label-not-placed",
                                      "overlap",
                                      "address-behind",
                                      "greedy-sign",
                                      "extra-operand",
                                      "repeated-setting",
                                      "empty-template",
                                      "search-finds-nothing",
                                      "search-finds-other",
                                      "template-joins-label",
                                      "template-joins-empty",
                                      "template-joins-bytes",
                                      "jump-into-instruction",
                                      "no-such-register",
                                      "register-of-other-unit",
                                      "read-only-register",
                                      "label-hides-register",
                                      "register-as-label",
                                      "offset-leaves-program",
                                      "ignored-operand",
                                      "label-as-register",
                                      NULL};
  syn_json_object(json, NULL);
  syn_json_array(json, "variants");
  for (int i = 0; i < 2; i++) {
    syn_json_object(json, NULL);
    syn_json_text(json, "name", isas[i] == 2 ? "ISA 2" : "ISA 1");
    syn_json_object(json, "settings");
    syn_json_int(json, "isa", isas[i]);
    syn_json_end_object(json);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
  syn_json_array(json, "instructions");
  for (SynOp op = 0; op < SYN_OP_COUNT; op++) describe_instruction(json, op);
  syn_json_end_array(json);
  describe_words(json);
  syn_json_array(json, "registers");
  for (char name[] = "A"; name[0] <= 'D'; name[0]++) syn_describe_register(json, name, 8);
  syn_describe_register(json, "PC", 8);
  syn_describe_register(json, "zero", 1);
  syn_describe_register(json, "carry", 1);
  syn_json_end_array(json);
  syn_json_int(json, "cellBytes", 1);
  syn_json_text(json, "lineComment", ";");
  syn_describe_codes(json, codes);
  syn_describe_features(
      json, (SynFeatures){.energy = true, .births = true, .world = true, .mutations = true});
  syn_json_end_object(json);
}
