// Reads a correct program as the machine will, and warns where that is not what it seems to say.
#include <string.h>

#include "asm/program.h"

const SynSpan *syn_span_over(const Program *program, int address) {
  const SynBuffer *spans = &program->assembly->spans;
  for (size_t i = 0; i < SYN_COUNT(spans, SynSpan); i++) {
    const SynSpan *span = &SYN_ITEMS(spans, SynSpan)[i];
    if ((uint32_t)address - span->address < span->length) return span;
  }
  return NULL;
}

static SynQuote name_of(const Program *program, int symbol) {
  return syn_quote(program->assembly, syn_definition(program->assembly, symbol)->range);
}

static int marker_at(const Program *program, int address) {
  for (int i = 0; i < (int)SYN_COUNT(&program->symbols, Symbol); i++) {
    const Symbol *symbol = syn_symbol(program, i);
    if (symbol->bit_count > 0 && symbol->value.number == address) return i;
  }
  return NONE;
}

static void warn_of_long_template(Program *program, const SynSpan *span, int extra) {
  SynAssembly *assembly = program->assembly;
  int after = syn_ring((int)(span->address + span->length), program->size);
  int marker = marker_at(program, after);
  if (marker != NONE) {
    syn_warning(assembly, span->range, "template-joins-label", "%s", name_of(program, marker).text);
  } else if (syn_span_over(program, after)) {
    syn_warning(assembly, span->range, "template-joins-bytes", "%d", extra);
  } else {
    syn_warning(assembly, span->range, "template-joins-empty", NULL);
  }
  syn_fix(assembly, (SynRange){span->range.to, span->range.to}, " NOP3");
}

static void check_search(Program *program, const Item *item, const SynDecoded *search) {
  SynAssembly *assembly = program->assembly;
  const SynSpan *span = syn_span_over(program, (int)item->address);
  if (!span) return;
  if (span->length == syn_instructions[item->op].length) {
    syn_warning(assembly, span->range, "empty-template", "%s", syn_instructions[item->op].name);
  } else if (search->length > (int)span->length) {
    warn_of_long_template(program, span, search->length - (int)span->length);
  } else if (search->target < 0) {
    syn_warning(assembly, span->range, "search-finds-nothing", NULL);
  } else if (item->symbol != NONE) {
    int found = syn_ring(search->target - search->template_length + 1, program->size);
    int meant = syn_symbol(program, item->symbol)->value.number;
    if (found == meant) return;
    syn_warning(assembly, span->range, "search-finds-other", "%s\t0x%02X\t0x%02X",
                name_of(program, item->symbol).text, (unsigned)meant, (unsigned)found);
  }
}

static void check_jump(Program *program, const Item *item, int target) {
  const SynSpan *jump = syn_span_over(program, (int)item->address);
  const SynSpan *hit = syn_span_over(program, target);
  if (!jump || !hit || hit->is_data || (int)hit->address == target) return;
  uint8_t opcode = program->memory[hit->address];
  if (syn_is_template_byte(opcode)) return;
  syn_warning(program->assembly, jump->range, "jump-into-instruction", "0x%02X\t%s\t0x%02X",
              (unsigned)target, syn_instructions[syn_op(program->isa, opcode)].name,
              (unsigned)hit->address);
}

static void check_bus_register(Program *program, const Item *access, const Item *operand) {
  SynAssembly *assembly = program->assembly;
  uint8_t unit = program->memory[access->address + 1];
  uint8_t address = program->memory[operand->address];
  SynKind kind = (SynKind)(unit >> SYN_UNIT_KIND_SHIFT);
  if (program->isa == 2 && (unit & SYN_UNIT_ADDS_B)) return;
  const SynBusRegister *reached = syn_bus_register(kind, address);
  const SynBusRegister *spelt =
      operand->bus_name == NONE ? NULL : &syn_bus_registers[operand->bus_name];
  bool is_own_name = spelt && syn_term(program, operand->expression.first)->kind == TERM_NAME;
  bool is_label = syn_lone_label(program, operand->expression) != NONE;
  if (spelt && is_label && spelt->kind == kind && spelt != reached) {
    syn_warning(assembly, operand->range, "label-hides-register", "%s\t0x%02X", spelt->name,
                spelt->address);
    syn_fix(assembly, operand->range, "0x%02X", spelt->address);
  } else if (spelt && !is_own_name && spelt->kind != kind) {
    syn_warning(assembly, operand->range, "register-of-other-unit", "%s\t%s\t%s", spelt->name,
                syn_kind_names[spelt->kind], syn_kind_names[kind]);
  } else if (!reached && kind != SYN_COMPUTER) {
    syn_warning(assembly, operand->range, "no-such-register", "%s\t0x%02X", syn_kind_names[kind],
                address);
  } else if (reached && !reached->writable && access->op == SYN_OP_UNIT_MEM_WRITE) {
    syn_warning(assembly, operand->range, "read-only-register", "%s", reached->name);
  }
}

static void check_instruction(Program *program, const Item *item) {
  const char *kind = syn_target_kind(item->op);
  if (!kind || strcmp(kind, "data") == 0) return;
  SynDecoded decoded = syn_decode(program->isa, program->memory, program->size, (int)item->address);
  if (syn_is_search(item->op)) {
    check_search(program, item, &decoded);
  } else {
    check_jump(program, item, decoded.target);
  }
}

void syn_warn(Program *program) {
  for (size_t i = 0; i < syn_item_count(program); i++) {
    const Item *item = syn_item(program, i);
    if (item->kind == ITEM_INSTRUCTION && !syn_check_operands(program, item)) {
      check_instruction(program, item);
    }
    if (item->kind != ITEM_VALUE || item->owner == NONE) continue;
    const Item *owner = syn_item(program, item->owner);
    bool is_bus_access = syn_instructions[owner->op].operands == SYN_OPERANDS_UNIT_REGISTER;
    if (is_bus_access && item->address == owner->address + 2) {
      check_bus_register(program, owner, item);
    }
  }
}
