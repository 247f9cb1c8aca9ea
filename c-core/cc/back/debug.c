// Writes the debug data. web/bridge/program/debug-info.ts says what each field means.
#include "cc/back/places.h"
#include "synthetica/json.h"

typedef struct {
  CcBackend *back;
  SynBuffer *json;
  SynBuffer stays;      // of CcStay
  SynBuffer bodies;     // of int: a function, or minus an inlined call
  int *function_body;   // by function: its index in `bodies`, plus 1
  int *call_body;       // by inlined call: likewise
  int *host;            // by inlined call: the function whose code it is in
  int *type_index;      // by type: its index in `types`, plus 1
  SynBuffer types;      // of int: those that are needed
  int *variable_index;  // by variable: its index in the JSON, plus 1
  SynBuffer begun;      // of CcSite: the statements whose first instruction has been seen
} Writer;

static void write_range(Writer *writer, const char *key, CcOrigin origin) {
  SynBuffer *json = writer->json;
  syn_json_object(json, key);
  syn_json_text(json, "file", origin.file == CC_FILE_HEADER ? "header" : "program");
  syn_json_int(json, "from", origin.start);
  syn_json_int(json, "to", origin.end);
  syn_json_int(json, "line", cc_line_of(writer->back, origin));
  syn_json_end_object(json);
}

static void write_stay(SynBuffer *json, CcStay stay) {
  static const char *const kinds[] = {"", "register", "memory", "stack", "constant"};
  static const char *const keys[] = {"", "register", "address", "offset", "value"};
  syn_json_object(json, NULL);
  syn_json_int(json, "start", stay.start);
  syn_json_int(json, "end", stay.end);
  syn_json_object(json, "place");
  syn_json_text(json, "in", kinds[stay.kind]);
  if (stay.kind == CC_IN_REGISTER) {
    syn_json_slice(json, keys[stay.kind], &(char){(char)stay.number}, 1);
  } else {
    syn_json_int(json, keys[stay.kind], stay.number);
  }
  syn_json_end_object(json);
  syn_json_end_object(json);
}

static void write_stays(Writer *writer, int variable) {
  for (size_t i = 0; i < SYN_COUNT(&writer->stays, CcStay); i++) {
    CcStay stay = SYN_ITEMS(&writer->stays, CcStay)[i];
    if (stay.variable == variable) write_stay(writer->json, stay);
  }
}

// Gives an item the next index in a list, unless it has one.
static int index_in(SynBuffer *list, int *known, int item) {
  if (!*known) {
    SYN_PUSH(list, item);
    *known = (int)SYN_COUNT(list, int);
  }
  return *known - 1;
}

static int body_of(Writer *writer, int function, int inlined) {
  writer->host[inlined] = function;
  if (inlined) return index_in(&writer->bodies, &writer->call_body[inlined], -inlined);
  return index_in(&writer->bodies, &writer->function_body[function], function);
}

static void write_type_index(Writer *writer, const char *key, int type) {
  syn_json_int(writer->json, key, index_in(&writer->types, &writer->type_index[type], type));
}

// Whether this is the first instruction of its statement.
static bool begins(Writer *writer, CcSite site) {
  for (size_t i = 0; i < SYN_COUNT(&writer->begun, CcSite); i++) {
    CcSite seen = SYN_ITEMS(&writer->begun, CcSite)[i];
    if (seen.statement == site.statement && seen.inlined == site.inlined) return false;
  }
  SYN_PUSH(&writer->begun, site);
  return site.statement != 0;
}

static void write_call(Writer *writer, int caller, int callee) {
  SynBuffer *json = writer->json;
  syn_json_object(json, "call");
  syn_json_int(json, "body", body_of(writer, callee, 0));
  syn_json_array(json, "keeps");
  for (int i = 0; i < CC_REGISTER_COUNT; i++) {
    if (!(writer->back->functions[callee].changes >> i & 1))
      syn_json_slice(json, NULL, &"ABD"[i], 1);
  }
  syn_json_end_array(json);
  syn_json_bool(json, "reenters", cc_reenters(writer->back, caller, callee));
  syn_json_end_object(json);
}

static void write_instruction(Writer *writer, int function, const CcMachineInstruction *made,
                              CcAsmPart part) {
  const CcProgram *program = writer->back->program;
  SynBuffer *json = writer->json;
  syn_json_object(json, NULL);
  syn_json_int(json, "address", part.address);
  syn_json_int(json, "length", part.length);
  syn_json_int(json, "energy", part.energy);
  syn_json_int(json, "assemblyLine", part.line);
  write_range(writer, "range", cc_origin_of(writer->back, function, made));
  syn_json_int(json, "body", body_of(writer, function, made->site.inlined));
  syn_json_bool(json, "startsStatement",
                !cc_function(program, function)->is_routine && begins(writer, made->site));
  syn_json_array(json, "startsCalls");
  for (CcSite site = made->site; site.inlined;) {
    int body = body_of(writer, function, site.inlined);
    site = cc_inlined_call(program, site.inlined)->site;
    if (begins(writer, site)) syn_json_int(json, NULL, body);
  }
  syn_json_end_array(json);
  syn_json_int(json, "frameSize", made->frame_size);
  if (made->callee) write_call(writer, function, made->callee);
  syn_json_end_object(json);
}

static void write_parts(Writer *writer, int function, const CcMachineInstruction *made) {
  const SynBuffer *parts = &writer->back->asm_parts;
  CcAsmPart part = {made->line, made->address, made->size, 0};
  if (made->op == CC_M_ASM) {
    for (size_t i = 0; i < SYN_COUNT(parts, CcAsmPart); i++) {
      part = SYN_ITEMS(parts, CcAsmPart)[i];
      if (part.line < made->line || part.line >= made->line + made->offset) continue;
      write_instruction(writer, function, made, part);
    }
    return;
  }
  int op = made->op == CC_M_EXIT ? SYN_OP_JMP : made->op == CC_M_TEMPLATE ? SYN_OP_NOP0 : made->op;
  part.energy = syn_instructions[op].cost;
  if (op == SYN_OP_SEARCH_F) part.energy += 8 * SYN_COST_PER_TEMPLATE_BIT + SYN_COST_PER_DISTANCE;
  if (made->op == CC_M_TEMPLATE) part.length = 1;
  for (; part.address < made->address + made->size; part.address += part.length) {
    write_instruction(writer, function, made, part);
  }
}

static void write_instructions(Writer *writer) {
  CcBackend *back = writer->back;
  int main = back->program->main;
  syn_json_array(writer->json, "instructions");
  write_parts(writer, main,
              &(CcMachineInstruction){.op = SYN_OP_JMP,
                                      .site = {.origin = cc_function(back->program, main)->origin},
                                      .size = cc_size_of(SYN_OP_JMP),
                                      .line = back->entry_line});
  for (int f = 0; f < back->order_count; f++) {
    int function = cc_function_at(back, f);
    CcMachineCode code = cc_machine_code(back, function);
    body_of(writer, function, 0);
    for (int i = 0; i < code.count; i++) {
      if (cc_takes_memory(&code.at[i])) write_parts(writer, function, &code.at[i]);
    }
  }
  syn_json_end_array(writer->json);
}

static void write_return_address(Writer *writer, int function) {
  const CcFunctionInfo *info = &writer->back->functions[function];
  CcMachineCode code = cc_machine_code(writer->back, function);
  if (info->way_back) write_stays(writer, info->way_back);
  if (info->way_back || function == writer->back->program->main || code.count == 0) return;
  const CcMachineInstruction *last = &code.at[code.count - 1];
  write_stay(writer->json,
             (CcStay){0, code.at[0].address, last->address + last->size, CC_IN_REGISTER, 'C'});
}

static void write_bodies(Writer *writer) {
  const CcProgram *program = writer->back->program;
  SynBuffer *json = writer->json;
  syn_json_array(json, "bodies");
  for (size_t i = 0; i < SYN_COUNT(&writer->bodies, int); i++) {
    int id = SYN_ITEMS(&writer->bodies, int)[i];
    const CcInlinedCall *call = id < 0 ? cc_inlined_call(program, -id) : NULL;
    const CcFunction *function = cc_function(program, call ? call->function : id);
    syn_json_object(json, NULL);
    syn_json_text(json, "name", function->name);
    write_range(writer, "range",
                function->is_routine ? writer->back->functions[id].first_use : function->origin);
    syn_json_bool(json, "routine", function->is_routine);
    if (call) {
      syn_json_object(json, "inlined");
      syn_json_int(json, "into", body_of(writer, writer->host[-id], call->site.inlined));
      write_range(writer, "call", call->site.origin);
      syn_json_end_object(json);
    }
    syn_json_array(json, "returnAddress");
    if (!call) write_return_address(writer, id);
    syn_json_end_array(json);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}

static void write_variable(Writer *writer, int id, int body) {
  static const char *const kinds[] = {"local", "local", "parameter", "static", "global"};
  const CcBackend *back = writer->back;
  const CcVariable *variable = cc_variable(back->program, id);
  bool is_lasting = cc_lives_for_ever(variable);
  SynBuffer *json = writer->json;
  syn_json_object(json, NULL);
  syn_json_text(json, "name", variable->name);
  write_type_index(writer, "type", variable->type);
  syn_json_text(json, "kind", kinds[variable->storage]);
  write_range(writer, "range", variable->origin);
  if (!is_lasting) syn_json_int(json, "body", body - 1);
  if (variable->storage == CC_STATIC_LOCAL && variable->function) {
    syn_json_text(json, "function", cc_function(back->program, variable->function)->name);
  }
  if (variable->scope)
    write_range(writer, "scope", cc_scope(back->program, variable->scope)->origin);
  if (is_lasting && back->variables[id].has_address) {
    syn_json_int(json, "address", back->variables[id].address);
  }
  syn_json_array(json, "stays");
  write_stays(writer, id);
  if (is_lasting && !back->variables[id].has_address && variable->size == 1 && variable->initial &&
      variable->initial[0].kind == CC_NUMBER) {
    write_stay(json,
               (CcStay){id, 0, back->program_end, CC_IS_CONSTANT, variable->initial[0].number});
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}

static void write_variables(Writer *writer) {
  int count = 0;
  syn_json_array(writer->json, "variables");
  for (int id = 1; id < cc_variable_count(writer->back); id++) {
    const CcVariable *variable = cc_variable(writer->back->program, id);
    int body = variable->inlined ? writer->call_body[variable->inlined]
                                 : writer->function_body[variable->function];
    if (!variable->name || (!body && !cc_lives_for_ever(variable))) continue;
    write_variable(writer, id, body);
    writer->variable_index[id] = ++count;
  }
  syn_json_end_array(writer->json);
}

static void write_data(Writer *writer) {
  SynBuffer *json = writer->json;
  syn_json_array(json, "data");
  for (int id = 1; id < cc_variable_count(writer->back); id++) {
    const CcVariable *variable = cc_variable(writer->back->program, id);
    const CcVariableInfo *info = &writer->back->variables[id];
    if (!info->has_address || !variable->initial) continue;
    syn_json_object(json, NULL);
    syn_json_int(json, "address", info->address);
    syn_json_int(json, "length", variable->size);
    syn_json_int(json, "assemblyLine", info->line);
    write_range(writer, "range", variable->origin);
    if (writer->variable_index[id]) syn_json_int(json, "variable", writer->variable_index[id] - 1);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}

static void write_members(Writer *writer, const CcShownType *type) {
  SynBuffer *json = writer->json;
  bool is_enum = type->kind == CC_SHOWN_ENUM;
  syn_json_array(json, is_enum ? "constants" : "members");
  for (int i = 0; i < type->member_count; i++) {
    syn_json_object(json, NULL);
    syn_json_text(json, "name", type->members[i].name);
    syn_json_int(json, is_enum ? "value" : "offset", type->members[i].value);
    if (!is_enum) write_type_index(writer, "type", type->members[i].type);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}

// The list grows while it is written, as types mention others.
static void write_types(Writer *writer) {
  static const char *const kinds[] = {"signed", "unsigned", "char",  "bool",
                                      "enum",   "pointer",  "array", "struct"};
  SynBuffer *json = writer->json;
  syn_json_array(json, "types");
  for (size_t i = 0; i < SYN_COUNT(&writer->types, int); i++) {
    const CcShownType *type =
        cc_shown_type(writer->back->program, SYN_ITEMS(&writer->types, int)[i]);
    syn_json_object(json, NULL);
    syn_json_text(json, "kind", kinds[type->kind]);
    syn_json_text(json, "name", type->name ? type->name : "");
    syn_json_int(json, "size", type->size);
    if (type->kind == CC_SHOWN_ARRAY) write_type_index(writer, "element", type->element);
    if (type->kind == CC_SHOWN_ENUM || type->kind == CC_SHOWN_STRUCT) write_members(writer, type);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}

static void write_exits(const CcBackend *back, SynBuffer *json) {
  CcMachineCode code = cc_machine_code(back, back->program->main);
  syn_json_array(json, "exits");
  for (int i = 0; i < code.count; i++) {
    if (code.at[i].op == CC_M_EXIT) syn_json_int(json, NULL, code.at[i].address);
  }
  syn_json_end_array(json);
  syn_json_bool(json, "mainReturnsValue", back->main_returns_value);
}

static void write_stack(const CcBackend *back, SynBuffer *json) {
  if (!back->variables[back->stack_pointer].has_address) return;
  syn_json_object(json, "stack");
  syn_json_int(json, "pointer", back->variables[back->stack_pointer].address);
  syn_json_int(json, "top", back->memory_size - 1);
  syn_json_int(json, "limit", back->variables_end);
  syn_json_array(json, "growth");
  for (int f = 0; f < back->order_count; f++) {
    CcMachineCode code = cc_machine_code(back, cc_function_at(back, f));
    for (int i = 0; i < code.count; i++) {
      if (code.at[i].op != SYN_OP_STORE_A || !code.at[i].frame) continue;
      syn_json_object(json, NULL);
      syn_json_int(json, "address", code.at[i].address);
      syn_json_int(json, "bytes", code.at[i].frame);
      syn_json_end_object(json);
    }
  }
  syn_json_end_array(json);
  syn_json_end_object(json);
}

void cc_write_debug(CcBackend *back, CcOutput *output) {
  const CcProgram *program = back->program;
  size_t call_count = SYN_COUNT(&program->inlined_calls, CcInlinedCall);
  Writer writer = {
      .back = back,
      .json = &output->debug,
      .function_body = cc_keep(back, SYN_COUNT(&program->functions, CcFunction), sizeof(int)),
      .call_body = cc_keep(back, call_count, sizeof(int)),
      .host = cc_keep(back, call_count, sizeof(int)),
      .type_index = cc_keep(back, SYN_COUNT(&program->types, CcShownType), sizeof(int)),
      .variable_index = cc_keep(back, (size_t)cc_variable_count(back), sizeof(int)),
  };
  if (program->failed) return;
  for (int f = 0; f < back->order_count; f++) cc_find_places(back, back->order[f], &writer.stays);
  syn_json_object(writer.json, NULL);
  syn_json_int(writer.json, "memorySize", back->memory_size);
  syn_json_int(writer.json, "programEnd", back->program_end);
  write_instructions(&writer);
  write_bodies(&writer);
  write_variables(&writer);
  write_data(&writer);
  write_types(&writer);
  write_exits(back, writer.json);
  write_stack(back, writer.json);
  syn_json_end_object(writer.json);
  SynBuffer *lists[] = {&writer.stays, &writer.bodies, &writer.types, &writer.begun};
  for (size_t i = 0; i < sizeof lists / sizeof lists[0]; i++) {
    cc_buffer_ok(back, lists[i]);
    syn_buffer_free(lists[i]);
  }
  cc_buffer_ok(back, writer.json);
}
