// Writes the settings, the bytes and the source map.
#include "asm/program.h"

static void put(Program *program, uint32_t address, int byte) {
  if (address < SYN_MAX_MEMORY) program->memory[address] = (uint8_t)byte;
}

static void emit_settings(Program *program) {
  SynImage *image = &program->assembly->image;
  for (SettingId id = 0; id < SETTING_COUNT; id++) {
    const Setting *setting = &syn_settings[id];
    Value value = {0};
    if (program->settings[id].line != 0) {
      value = syn_evaluate_within(program, program->settings[id].expression, setting->least,
                                  setting->most);
    }
    syn_image_set(image, setting->name, value.known ? value.number : syn_setting(image, id));
  }
  program->isa = syn_setting(image, SETTING_ISA);
  program->size = syn_setting(image, SETTING_MEMORY);
}

static void emit_bits(Program *program, uint32_t address, uint32_t first_bit, uint32_t count,
                      bool inverted) {
  for (uint32_t i = 0; i < count && address + i < SYN_MAX_MEMORY; i++) {
    bool bit = program->bits.data[first_bit + i] != inverted;
    put(program, address + i, syn_first_opcode(program->isa, bit ? SYN_OP_NOP1 : SYN_OP_NOP0));
  }
}

static void report_other_isa(Program *program, const Item *item) {
  SynAssembly *assembly = program->assembly;
  int other = 3 - program->isa;
  bool has_twin = item->op == SYN_OP_UNIT_READ || item->op == SYN_OP_UNIT_MEM_READ;
  if (!has_twin && program->is_blamed[item->op]) return;
  program->is_blamed[item->op] = true;
  syn_error(assembly, item->range, "other-isa", "%s\t%d\t%d", syn_instructions[item->op].name,
            other, program->isa);
  if (has_twin) {
    SynOp twin = item->op == SYN_OP_UNIT_READ ? SYN_OP_UNIT_MEM_READ : SYN_OP_UNIT_READ;
    syn_fix(assembly, item->range, "%s", syn_instructions[twin].name);
  } else if (program->settings[SETTING_ISA].line == 0) {
    syn_fix(assembly, (SynRange){0, 0}, ".isa %d\n", other);
  }
}

static void emit_instruction(Program *program, const Item *item) {
  const SynInstruction *instruction = &syn_instructions[item->op];
  SynOpcodeRange opcodes = instruction->opcodes[program->isa - 1];
  if (opcodes.count == 0) {
    report_other_isa(program, item);
  } else if (item->variant >= opcodes.count) {
    syn_error(program->assembly, item->range, "no-such-opcode", "%s\t%d", instruction->name,
              opcodes.count - 1);
    syn_fix(program->assembly, item->range, "%s", instruction->name);
  } else {
    put(program, item->address, opcodes.first + (int)item->variant);
  }
  if (item->symbol == NONE) return;
  const Symbol *marker = syn_symbol(program, item->symbol);
  emit_bits(program, item->address + instruction->length, marker->first_bit, marker->bit_count,
            true);
}

static void require_isa_2(Program *program, const Item *value) {
  if (program->isa == 2) return;
  syn_error(program->assembly, value->range, "needs-isa-2", "%s",
            syn_quote(program->assembly, value->range).text);
}

static int byte_of(Program *program, const Item *item) {
  Value value = syn_evaluate_within(program, item->expression, INT8_MIN, UINT8_MAX);
  if (value.adds_d) require_isa_2(program, item);
  return value.number;
}

static int offset_of(Program *program, const Item *item) {
  Value value = syn_evaluate(program, item->expression);
  if (!value.known) return 0;
  if (!value.has_label) return byte_of(program, item);
  return syn_offset_to(value.number, item->address + 1, program->size);
}

static void emit_value(Program *program, const Item *item) {
  const Item *owner = item->owner == NONE ? NULL : syn_item(program, item->owner);
  SynOperands operands = owner ? syn_instructions[owner->op].operands : SYN_OPERANDS_NONE;
  uint32_t place = owner ? item->address - owner->address : 0;
  if (item->reg == NONE) {
    bool is_relative = operands == SYN_OPERANDS_RELATIVE;
    put(program, item->address, is_relative ? offset_of(program, item) : byte_of(program, item));
  } else if (operands == SYN_OPERANDS_REGISTER && place == 1 && !item->has_offset) {
    put(program, item->address, item->reg);
  } else if (operands == SYN_OPERANDS_UNIT_REGISTER && place == 2 && item->reg == REGISTER_B) {
    require_isa_2(program, item);
    put(program, item->address, byte_of(program, item));
    if (item->address < SYN_MAX_MEMORY) program->memory[item->address - 1] |= SYN_UNIT_ADDS_B;
  } else if (program->misplaced_line != item->line) {
    program->misplaced_line = item->line;
    syn_error(program->assembly, item->range, "misplaced-register", "%c", 'A' + item->reg);
  }
}

// An instruction's span takes in its operands, and a bare search's the NOPs after it.
static void map_source(Program *program) {
  SynBuffer *spans = &program->assembly->spans;
  SynSpan *last = NULL;
  bool wants_template = false;
  for (size_t i = 0; i < syn_item_count(program); i++) {
    const Item *item = syn_item(program, i);
    if (item->kind == ITEM_ADDRESS) continue;
    if (item->kind == ITEM_VALUE && item->owner != NONE) {
      if (last) last->range.to = item->range.to;
    } else if (last && wants_template && syn_is_nop(item) &&
               item->address == last->address + last->length) {
      last->range.to = item->range.to;
      last->length += item->length;
    } else {
      bool is_shown = item->length > 0 && item->address < SYN_MAX_MEMORY;
      last = is_shown ? syn_buffer_extend(spans, sizeof *last) : NULL;
      if (!last) continue;
      *last =
          (SynSpan){item->range, item->line, item->address, item->length, item->kind == ITEM_VALUE};
      wants_template =
          item->kind == ITEM_INSTRUCTION && syn_is_search(item->op) && item->symbol == NONE;
    }
  }
}

static void check_fit(Program *program) {
  SynAssembly *assembly = program->assembly;
  SynRange first_over = {0, 0};
  for (size_t i = syn_item_count(program); i-- > 0;) {
    const Item *item = syn_item(program, i);
    if (item->length > 0 && item->address + item->length > assembly->capacity) {
      first_over = item->range;
    }
  }
  if (syn_check_fit(assembly, first_over) || assembly->used > SYN_MAX_MEMORY) return;
  syn_fix(assembly, program->settings[SETTING_MEMORY].expression.range, "%u",
          (unsigned)assembly->used);
}

void syn_emit(Program *program) {
  SynAssembly *assembly = program->assembly;
  for (int i = 0; i < (int)SYN_COUNT(&program->symbols, Symbol); i++) syn_settle(program, i);
  emit_settings(program);
  for (size_t i = 0; i < syn_item_count(program); i++) {
    const Item *item = syn_item(program, i);
    if (item->kind == ITEM_INSTRUCTION) {
      emit_instruction(program, item);
    } else if (item->kind == ITEM_TEMPLATE) {
      emit_bits(program, item->address, item->first_bit, item->length, false);
    } else if (item->kind == ITEM_VALUE && item->length > 0) {
      emit_value(program, item);
    }
  }
  map_source(program);
  assembly->capacity = (uint32_t)program->size;
  check_fit(program);
  uint32_t kept = assembly->used < assembly->capacity ? assembly->used : assembly->capacity;
  syn_buffer_append(&assembly->image.bytes, program->memory, kept);
}
