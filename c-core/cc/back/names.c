#include "cc/back/names.h"

#include <stdio.h>
#include <string.h>

#include "text/characters.h"

// Whether the assembler takes them for the same name.
static bool sound_alike(const char *a, const char *b) {
  size_t a_length = strlen(a), b_length = strlen(b);
  uint32_t i = 0, k = 0;
  while (i < a_length && k < b_length) {
    uint32_t x = syn_plain_character(syn_read_character(a, &i, a_length));
    uint32_t y = syn_plain_character(syn_read_character(b, &k, b_length));
    if (syn_upper_case(x) != syn_upper_case(y)) return false;
  }
  return i == a_length && k == b_length;
}

static bool is_taken(const CcNames *names, const char *name) {
  for (size_t i = 0; i < SYN_COUNT(&names->taken, const char *); i++) {
    if (sound_alike(SYN_ITEMS(&names->taken, const char *)[i], name)) return true;
  }
  return false;
}

static void take(CcNames *names, const char *name) {
  syn_buffer_append(&names->taken, (const void *)&name, sizeof name);
  cc_buffer_ok(names->back, &names->taken);
}

static const char *copy_of(CcBackend *back, const char *text, size_t length) {
  char *copy = cc_keep(back, length + 1, 1);
  return copy ? memcpy(copy, text, length) : "";
}

void cc_reserve_name(CcNames *names, const char *name, size_t length) {
  take(names, copy_of(names->back, name, length));
}

// C allows a few characters in a name that the assembler does not.
static void append_name(SynBuffer *name, const char *text) {
  size_t length = strlen(text);
  for (uint32_t start = 0, end = 0; start < length; start = end) {
    bool is_allowed = syn_is_name_character(syn_read_character(text, &end, length));
    syn_buffer_append(name, is_allowed ? text + start : "_", is_allowed ? end - start : 1);
  }
}

const char *cc_new_name(CcNames *names, const char *first, const char *second) {
  SynBuffer name = {0};
  append_name(&name, first);
  if (second) append_name(&name, "_");
  if (second) append_name(&name, second);
  while (!name.failed && is_taken(names, syn_buffer_text(&name))) append_name(&name, "_");
  cc_buffer_ok(names->back, &name);
  const char *made = copy_of(names->back, syn_buffer_text(&name), name.length);
  syn_buffer_free(&name);
  take(names, made);
  return made;
}

// The names of bus registers are not reserved, so a global may have one that the code does not use.
static void reserve_words(CcNames *names) {
  static const char *const words[] = {"A", "B", "C", "D", "NOP", "PROGRAM_END"};
  for (size_t i = 0; i < sizeof words / sizeof *words; i++) take(names, words[i]);
  for (int op = 0; op < SYN_OP_COUNT; op++) take(names, syn_instructions[op].name);
  for (int kind = 0; kind < SYN_KIND_COUNT; kind++) take(names, syn_kind_names[kind]);
  for (int f = 0; f < names->back->order_count; f++) {
    CcMachineCode code = cc_machine_code(names->back, names->back->order[f]);
    for (int i = 0; i < code.count; i++) {
      const SynBusRegister *named = cc_bus_register_of(&code.at[i]);
      if (named) take(names, named->name);
      if (code.at[i].op == CC_M_ASM) cc_reserve_asm_names(names, &code.at[i]);
    }
  }
}

static const char *name_for_constant(CcNames *names, CcValue value) {
  char number[8];
  snprintf(number, sizeof number, "%d", value.number);
  if (value.kind == CC_NUMBER) return cc_new_name(names, "number", number);
  const char *base = value.kind == CC_ADDRESS ? names->back->variables[value.id].label : "end";
  return cc_new_name(names, "address", base);
}

static const char *name_for(CcNames *names, int id, int *nameless) {
  const CcProgram *program = names->back->program;
  const CcVariable *variable = cc_variable(program, id);
  if (id == names->back->stack_pointer) return cc_new_name(names, "stack", "pointer");
  if (names->back->variables[id].is_shared_constant) {
    return name_for_constant(names, variable->initial[0]);
  }
  int function = variable->function;
  if (variable->inlined) function = cc_inlined_call(program, variable->inlined)->function;
  const char *owner =
      variable->storage == CC_GLOBAL ? "data" : cc_function(program, function)->name;
  if (variable->name) return cc_new_name(names, owner ? owner : "static", variable->name);
  if (names->back->functions[function].way_back == id) return cc_new_name(names, owner, "way_back");
  char number[16];
  snprintf(number, sizeof number, "%d", ++*nameless);
  return cc_new_name(names, variable->storage == CC_GLOBAL ? "data" : "temporary", number);
}

// The names that the C has at file scope choose first.
void cc_name_everything(CcNames *names) {
  CcBackend *back = names->back;
  reserve_words(names);
  for (int id = 1; id < cc_variable_count(back); id++) {
    const CcVariable *variable = cc_variable(back->program, id);
    bool is_due =
        back->variables[id].has_address && variable->storage == CC_GLOBAL && variable->name;
    back->variables[id].label = is_due ? cc_new_name(names, variable->name, NULL) : NULL;
  }
  for (int routines = 0; routines < 2; routines++) {
    for (int f = 0; f < back->order_count; f++) {
      const CcFunction *function = cc_function(back->program, back->order[f]);
      if (function->is_routine != routines) continue;
      back->functions[back->order[f]].label = cc_new_name(names, function->name, NULL);
    }
  }
  int nameless = 0;
  for (int id = 1; id < cc_variable_count(back); id++) {
    CcVariableInfo *info = &back->variables[id];
    if (info->has_address && !info->label) info->label = name_for(names, id, &nameless);
  }
}
