// Operands that are legal, but almost surely not what was meant.
#include <string.h>

#include "asm/program.h"

// The value that gave an instruction its byte number `place`, or NULL.
static const Item *operand_at(const Program *program, const Item *instruction, uint32_t place) {
  const Item *first = syn_item(program, 0), *end = first + syn_item_count(program);
  for (const Item *item = instruction + 1; item < end; item++) {
    if (item->kind == ITEM_ADDRESS) continue;
    if (item->kind != ITEM_VALUE || item->owner != instruction - first) break;
    if (item->length > 0 && item->address == instruction->address + place) return item;
  }
  return NULL;
}

// Whether the source at `position` has this shape, in which H is any hexadecimal digit.
static bool has_shape(const SynAssembly *assembly, uint32_t position, const char *shape) {
  for (; *shape; shape++, position++) {
    char found = position < assembly->source_length ? assembly->source[position] : '\0';
    if (*shape == 'H' ? !found || !strchr("0123456789ABCDEF", found) : found != *shape)
      return false;
  }
  return true;
}

// The disassembler writes out what is in memory, meant or not, and ends each line with a note.
static bool has_note(const SynAssembly *assembly, const Item *operand, const char *note) {
  uint32_t position = operand->range.to;
  while (has_shape(assembly, position, " ")) position++;
  return has_shape(assembly, position, note);
}

static bool check_ignored(Program *program, const Item *item) {
  SynAssembly *assembly = program->assembly;
  uint32_t significant = (uint32_t)syn_significant_length(item->op);
  // Passing over two bytes is all that NOP3 is for.
  if (syn_is_search(item->op) || item->op == SYN_OP_NOP3) return false;
  const Item *first = NULL, *last = NULL;
  bool says_something = false;
  for (uint32_t place = significant; place < item->length; place++) {
    const Item *operand = operand_at(program, item, place);
    if (!operand) continue;
    if (!first) first = operand;
    last = operand;
    says_something |= program->memory[operand->address] != 0;
  }
  if (!says_something) return false;
  if (has_shape(assembly, last->range.from, "0xHH") && has_note(assembly, last, "; HH"))
    return false;
  SynRange ignored = {first->range.from, last->range.to};
  syn_warning(assembly, ignored, "ignored-operand", "%s\t%s\t%s", syn_instructions[item->op].name,
              syn_quote(assembly, ignored).text, syn_instructions[item->op].effect);
  // A value after these would move up into their place.
  const Item *next = last + 1 < syn_item(program, 0) + syn_item_count(program) ? last + 1 : NULL;
  if (first->is_inline && !(next && next->kind == ITEM_VALUE)) {
    syn_fix(assembly, (SynRange){first[-1].range.to, ignored.to}, "");
  }
  return true;
}

static bool starts_small(const SynAssembly *assembly, SynRange word) {
  return assembly->source[word.from] >= 'a' && assembly->source[word.from] <= 'z';
}

// "JMP start" in a program with no such label: the name is also a bus register's.
static bool check_register_name(Program *program, const Item *item, const Item *operand) {
  SynAssembly *assembly = program->assembly;
  const Term *name = NULL;
  for (uint32_t i = operand->expression.count; i-- > 0;) {
    const Term *term = syn_term(program, operand->expression.first + i);
    if (term->kind == TERM_BUS_REGISTER) name = term;
  }
  if (!name) return false;
  // A register's address is a fine value to load, so there it takes another sign of a label.
  bool looks_like_label =
      syn_evaluate(program, operand->expression).has_label ||
      (starts_small(assembly, name->range) && !starts_small(assembly, item->range));
  bool is_loaded = item->op == SYN_OP_LOAD_IMM;
  if (is_loaded ? !looks_like_label : !syn_target_kind(item->op)) return false;
  SynSuggestions nearest = syn_lenient_suggestions(assembly, name->range);
  if (is_loaded) nearest = syn_suggestions(assembly, name->range);
  syn_suggest_labels(&program->names, &nearest);
  syn_warning_suggesting(assembly, name->range, "register-as-label", &nearest);
  return true;
}

// Makes the operand reach `address`: by the label there, or else by the right offset.
static void fix_offset(Program *program, const Item *operand, int address) {
  SynAssembly *assembly = program->assembly;
  for (int i = 0; i < (int)SYN_COUNT(&program->symbols, Symbol); i++) {
    const SynDefinition *label = syn_definition(assembly, i);
    if (!label->is_label || label->value != address) continue;
    SynQuote name = syn_quote(assembly, label->range);
    if (!name.whole) continue;
    syn_fix(assembly, operand->range, "%s", name.text);
    return;
  }
  syn_fix(assembly, operand->range, "%d",
          syn_offset_to(address, operand->address + 1, program->size));
}

// "STORE_A 100" and then "LOAD_A 100" reach two different bytes.
static bool repeats_offset(const Program *program, const Item *access) {
  const SynSpan *spans = SYN_ITEMS(&program->assembly->spans, SynSpan);
  for (size_t i = 0; i < SYN_COUNT(&program->assembly->spans, SynSpan); i++) {
    const uint8_t *bytes = program->memory + spans[i].address;
    SynOp twin = access->op == SYN_OP_LOAD_A ? SYN_OP_STORE_A : SYN_OP_LOAD_A;
    if (!spans[i].is_data && syn_op(program->isa, bytes[0]) == twin &&
        bytes[1] == program->memory[access->address + 1]) {
      return true;
    }
  }
  return false;
}

// "JNZ 0x03" for a jump to address 3.
static bool check_offset(Program *program, const Item *item, const Item *operand) {
  SynAssembly *assembly = program->assembly;
  Value value = syn_evaluate(program, operand->expression);
  int target = syn_decode(program->isa, program->memory, program->size, (int)item->address).target;
  int end = (int)assembly->used;
  if (value.has_label || target < end || has_note(assembly, operand, "; HH -> HH")) return false;
  const SynSpan *meant = value.number < 0 ? NULL : syn_span_over(program, value.number);
  bool is_address = meant && (int)meant->address == value.number;
  if (item->op == SYN_OP_LOAD_A || item->op == SYN_OP_STORE_A) {
    // Empty memory is a fine place for a variable.
    is_address = is_address && meant->is_data;
    if (!is_address && !repeats_offset(program, item)) return false;
  } else if (target == end && (value.number != 0 || item->address == 0)) {
    return false;  // it skips what is left of the program
  }
  syn_warning(assembly, operand->range, "offset-leaves-program", "%s\t0x%02X",
              syn_quote(assembly, operand->range).text, (unsigned)target);
  if (is_address) fix_offset(program, operand, value.number);
  return true;
}

// "JMP_IND loop": the label's address would choose a register.
static bool check_register_choice(Program *program, const Item *item, const Item *operand) {
  if (!syn_evaluate(program, operand->expression).has_label) return false;
  syn_warning(program->assembly, operand->range, "label-as-register", "%s",
              syn_quote(program->assembly, operand->range).text);
  syn_fix(program->assembly, item->range, "JMP");
  return true;
}

bool syn_check_operands(Program *program, const Item *instruction) {
  const Item *operand = operand_at(program, instruction, 1);
  SynOperands takes = syn_instructions[instruction->op].operands;
  if (!operand || syn_is_search(instruction->op)) return false;
  if (check_register_name(program, instruction, operand)) return true;
  if (takes == SYN_OPERANDS_RELATIVE) return check_offset(program, instruction, operand);
  if (takes == SYN_OPERANDS_REGISTER && check_register_choice(program, instruction, operand)) {
    return true;
  }
  return check_ignored(program, instruction);
}
