// Writes the assembly, for a learner to read: the C's names as labels, and each line of C as a
// comment above its code.
#include <stdio.h>
#include <string.h>

#include "cc/back/names.h"
#include "text/characters.h"

enum { LONGEST_QUOTE = 100, DEEPEST_QUOTE = 8 };

typedef struct {
  CcBackend *back;
  CcOutput *output;
  SynBuffer *text;
  CcNames names;
  const char *origin_label;        // the name of address 0, if anything needs it
  const char **labels;             // by number, in the function in hand
  int label_count;                 // how many labels have been numbered in the whole program
  CcOrigin quoted[DEEPEST_QUOTE];  // the lines quoted last, by their depth of inlining
} Writer;

static void write(Writer *writer, const char *text) {
  syn_buffer_append(writer->text, text, strlen(text));
}

// Returns the number of the line that it ends.
static int end_line(Writer *writer, CcOrigin origin) {
  write(writer, "\n");
  SYN_PUSH(&writer->output->origins, origin);
  return (int)SYN_COUNT(&writer->output->origins, CcOrigin);
}

static void write_line(Writer *writer, const char *text) {
  write(writer, text);
  end_line(writer, (CcOrigin){0});
}

static void write_label(Writer *writer, const char *name, CcOrigin origin) {
  syn_buffer_printf(writer->text, "%s:", name);
  end_line(writer, origin);
}

static void quote_line(Writer *writer, CcOrigin line) {
  const char *source = writer->back->program->files[line.file].text;
  uint32_t at = (uint32_t)line.start, end = (uint32_t)line.end;
  while (at < end && (uint8_t)source[at] <= ' ') at++;
  while (at < end && (uint8_t)source[end - 1] <= ' ') end--;
  write(writer, line.file == CC_FILE_HEADER ? "; organism.h: " : "; ");
  for (int count = 0; at < end && count < LONGEST_QUOTE; count++) {
    uint32_t from = at, character = syn_read_character(source, &at, end);
    // Nothing in a comment may end its line.
    bool is_odd = character < ' ' || character == 0x85 || character == SYN_REPLACEMENT_CHARACTER ||
                  syn_plain_character(character) == '\n';
    syn_buffer_append(writer->text, is_odd ? " " : source + from, is_odd ? 1 : at - from);
  }
  if (at < end) write(writer, " ...");
  end_line(writer, line);
}

// Quotes the calls that were inlined to get here, and then the line itself, unless it just has.
static void quote(Writer *writer, CcSite site) {
  const CcBackend *back = writer->back;
  CcOrigin chain[DEEPEST_QUOTE];
  int depth = 0;
  for (chain[depth++] = site.origin; site.inlined;) {
    site = cc_inlined_call(back->program, site.inlined)->site;
    if (depth == DEEPEST_QUOTE) depth--;
    chain[depth++] = site.origin;
  }
  bool is_new = false;
  for (int level = 0; level < DEEPEST_QUOTE; level++) {
    CcOrigin line = {0}, *last = &writer->quoted[level];
    if (level < depth) {
      CcOrigin origin = chain[depth - 1 - level];
      line = cc_whole_line(back, origin.file, cc_line_of(back, origin));
    }
    is_new |= line.file != last->file || line.end != last->end;
    // Back from a call, its line is quoted again.
    bool has_returned = level == depth - 1 && level + 1 < DEEPEST_QUOTE && last[1].end > 0;
    if (level < depth && (is_new || has_returned)) quote_line(writer, line);
    *last = line;
  }
}

static const char *base_name(const Writer *writer, CcValue value) {
  if (value.kind == CC_LABEL_ADDRESS) return writer->labels[value.id];
  return value.kind == CC_PROGRAM_END ? "PROGRAM_END" : writer->back->variables[value.id].label;
}

// Writes a constant's name, with whatever has to be added to it to make `total`.
static void write_sum(Writer *writer, CcValue value, int total) {
  if (value.kind == CC_NO_VALUE || value.kind == CC_NUMBER) {
    syn_buffer_printf(writer->text, "%d", total);
    return;
  }
  int rest = total - cc_resolve(writer->back, cc_plus(value, -value.number));
  write(writer, base_name(writer, value));
  if (rest) syn_buffer_printf(writer->text, "%+d", rest);
}

static void write_constant(Writer *writer, CcValue value) {
  write_sum(writer, value, cc_resolve(writer->back, value));
}

// The machine reads the operand with a sign and wraps the sum at the size of the memory.
static void write_displacement(Writer *writer, const CcMachineInstruction *access) {
  int size = writer->back->memory_size;
  int distance = syn_ring(cc_resolve(writer->back, access->value) + access->offset, size);
  bool is_small_step_back =
      !access->value.kind && access->offset < 0 && distance - size > -distance;
  if (is_small_step_back || (distance > INT8_MAX && size != SYN_MAX_MEMORY)) distance -= size;
  write_sum(writer, access->value, distance);
}

static void write_bus_operands(Writer *writer, const CcMachineInstruction *access) {
  write(writer, syn_kind_names[access->unit >> SYN_UNIT_KIND_SHIFT]);
  if (access->unit & SYN_UNIT_ADDS_D) {
    write(writer, "[D], ");
  } else {
    syn_buffer_printf(writer->text, "[%d], ", access->unit & SYN_UNIT_INDEX_MASK);
  }
  const SynBusRegister *named = cc_bus_register_of(access);
  if (access->unit & SYN_UNIT_ADDS_B) write(writer, access->value.number ? "B+" : "B");
  if (named) {
    write(writer, named->name);
  } else if (!(access->unit & SYN_UNIT_ADDS_B) || access->value.number) {
    write_constant(writer, access->value);
  }
}

static void write_bits(Writer *writer, int byte, const char *zero, const char *one) {
  for (int bit = 7; bit >= 0; bit--) write(writer, byte >> bit & 1 ? one : zero);
}

static void write_operands(Writer *writer, const CcMachineInstruction *made) {
  SynOperands operands = syn_instructions[made->op].operands;
  if (operands != SYN_OPERANDS_NONE && operands != SYN_OPERANDS_TEMPLATE) write(writer, " ");
  if (made->callee) {
    write(writer, writer->back->functions[made->callee].label);
  } else if (cc_is_jump(made)) {
    write(writer, writer->labels[made->label]);
  } else if (operands == SYN_OPERANDS_RELATIVE && made->value.kind == CC_NUMBER) {
    // A bare number would be a distance.
    syn_buffer_printf(writer->text, "%s+%d", writer->origin_label, made->value.number);
  } else if (operands == SYN_OPERANDS_RELATIVE || operands == SYN_OPERANDS_VALUE) {
    write_constant(writer, made->value);
  } else if (operands == SYN_OPERANDS_INDEXED) {
    write_displacement(writer, made);
  } else if (operands == SYN_OPERANDS_UNIT_REGISTER) {
    write_bus_operands(writer, made);
  } else if (operands == SYN_OPERANDS_REGISTER) {
    syn_buffer_printf(writer->text, "%c", "ABD"[made->offset]);
  } else if (operands == SYN_OPERANDS_TEMPLATE) {
    write_bits(writer, made->value.number, " NOP0", " NOP1");
  }
}

// Sets `offset` to the number of its lines.
static void write_asm(Writer *writer, CcMachineInstruction *block) {
  SynBuffer buffer = {0};
  cc_write_asm(writer->back, block, &buffer);
  cc_buffer_ok(writer->back, &buffer);
  const char *text = syn_buffer_text(&buffer);
  block->line = (int)SYN_COUNT(&writer->output->origins, CcOrigin) + 1;
  block->offset = 0;
  for (uint32_t at = 0; at < buffer.length; block->offset++) {
    while (text[at] == ' ' || text[at] == '\t') at++;
    write(writer, "        ");
    while (at < buffer.length) {
      uint32_t from = at, character = syn_read_character(text, &at, buffer.length);
      if (character == '\r' || character == '\v' || character == '\f' || character == 0x85 ||
          syn_plain_character(character) == '\n') {
        break;
      }
      syn_buffer_append(writer->text, text + from, at - from);
    }
    end_line(writer, block->site.origin);
  }
  syn_buffer_free(&buffer);
}

static const char *numbered(Writer *writer, const char *word) {
  char number[16];
  snprintf(number, sizeof number, "%d", ++writer->label_count);
  return cc_new_name(&writer->names, word, number);
}

static void name_labels(Writer *writer, CcMachineCode code) {
  for (int i = 0; i < code.count; i++) {
    const CcMachineInstruction *label = &code.at[i];
    if (label->op != CC_M_LABEL) continue;
    bool is_way_back = i > 0 && code.at[i - 1].callee && code.at[i - 1].op == SYN_OP_JMP;
    const char *word = is_way_back ? "back" : "skip";
    for (int k = i; k < code.count; k++) {
      if (cc_is_jump(&code.at[k]) && code.at[k].label == label->label) word = "loop";
    }
    writer->labels[label->label] =
        label->text ? cc_new_name(&writer->names, label->text, NULL) : numbered(writer, word);
  }
}

// Whether it loads a kind byte that the next instruction gives to an ASSEMBLER.
static bool loads_kind(CcMachineCode code, int index) {
  CcValue value = code.at[index].value;
  if (code.at[index].op != SYN_OP_LOAD_IMM || value.kind != CC_NUMBER) return false;
  do index++;
  while (index < code.count && !cc_takes_memory(&code.at[index]));
  const SynBusRegister *target = index < code.count ? cc_bus_register_of(&code.at[index]) : NULL;
  return target && target->kind == SYN_ASSEMBLER && target->address == SYN_REG_KIND &&
         value.number % (1 << SYN_UNIT_KIND_SHIFT) == 0;
}

static void write_instruction(Writer *writer, CcMachineCode code, int index, CcOrigin origin) {
  CcMachineInstruction *made = &code.at[index];
  if (made->op == CC_M_ASM) {
    write_asm(writer, made);
    return;
  }
  if (made->op == CC_M_TEMPLATE) {
    char digits[4];
    snprintf(digits, sizeof digits, "%02X", made->value.number);
    write_label(writer, cc_new_name(&writer->names, "template", digits), origin);
    write(writer, "        .template ");
    write_bits(writer, made->value.number, "0", "1");
  } else if (made->op == CC_M_EXIT) {
    const char *name = cc_new_name(&writer->names, "finished", NULL);
    write_label(writer, name, origin);
    syn_buffer_printf(writer->text, "        JMP %s", name);
  } else if (loads_kind(code, index)) {
    syn_buffer_printf(writer->text, "        LOAD_IMM %s",
                      syn_kind_names[made->value.number >> SYN_UNIT_KIND_SHIFT]);
  } else {
    syn_buffer_printf(writer->text, "        %s", syn_instructions[made->op].name);
    write_operands(writer, made);
  }
  made->line = end_line(writer, origin);
}

// Code of organism.h that was inlined is put down to the user's call of it.
static CcOrigin users_origin(const CcBackend *back, int function,
                             const CcMachineInstruction *made) {
  CcSite site = made->site;
  while (site.inlined && site.origin.file != CC_FILE_PROGRAM) {
    site = cc_inlined_call(back->program, site.inlined)->site;
  }
  return made->site.inlined ? site.origin : cc_origin_of(back, function, made);
}

static void write_function(Writer *writer, int function) {
  CcBackend *back = writer->back;
  const CcFunction *definition = cc_function(back->program, function);
  CcMachineCode code = cc_machine_code(back, function);
  writer->labels = cc_keep(back, (size_t)back->functions[function].label_count + 1, sizeof(char *));
  if (!writer->labels) return;
  name_labels(writer, code);
  write_line(writer, "");
  write_label(writer, back->functions[function].label, definition->origin);
  if (definition->is_routine) {
    write_line(
        writer,
        "; The machine has no instruction for this operator, so the compiler adds a routine.");
  }
  memset(writer->quoted, 0, sizeof writer->quoted);
  for (int i = 0; i < code.count; i++) {
    CcMachineInstruction *made = &code.at[i];
    if (made->op == CC_M_LABEL) write_label(writer, writer->labels[made->label], (CcOrigin){0});
    if (!cc_takes_memory(made)) continue;
    if (!definition->is_routine) quote(writer, made->site);
    write_instruction(writer, code, i, users_origin(back, function, made));
  }
}

static void write_variables(Writer *writer, bool initialised) {
  CcBackend *back = writer->back;
  bool is_first = initialised, has_explained = false;
  for (int id = 1; id < cc_variable_count(back); id++) {
    const CcVariable *variable = cc_variable(back->program, id);
    CcVariableInfo *info = &back->variables[id];
    if (!info->has_address || (variable->initial != NULL) != initialised) continue;
    if (is_first) write_line(writer, "");
    is_first = false;
    if (info->is_shared_constant && !has_explained) {
      write_line(
          writer,
          "; Constants that are loaded more than once: LOAD_A is a byte shorter than LOAD_IMM.");
    }
    has_explained |= info->is_shared_constant;
    if (initialised) {
      syn_buffer_printf(writer->text, "%s: .byte ", info->label);
    } else {
      syn_buffer_printf(writer->text, ".equ %s PROGRAM_END+%d", info->label,
                        info->address - back->program_end);
    }
    for (int i = 0; initialised && i < variable->size; i++) {
      if (i > 0) write(writer, ", ");
      write_constant(writer, variable->initial[i]);
    }
    info->line = end_line(writer, variable->origin);
  }
}

static void write_directive(Writer *writer, const char *name, int value, int divisor) {
  if (value < 0) return;
  syn_buffer_printf(writer->text, divisor > 1 ? ".%s %d/%d" : ".%s %d", name, value, divisor);
  end_line(writer, (CcOrigin){0});
}

static bool has_bare_address(const CcBackend *back) {
  for (int f = 0; f < back->order_count; f++) {
    CcMachineCode code = cc_machine_code(back, back->order[f]);
    for (int i = 0; i < code.count; i++) {
      bool is_direct = code.at[i].op == SYN_OP_LOAD_A || code.at[i].op == SYN_OP_STORE_A;
      if (is_direct && code.at[i].value.kind == CC_NUMBER) return true;
    }
  }
  return false;
}

static void write_start(Writer *writer) {
  CcBackend *back = writer->back;
  CcPragmas pragmas = back->program->pragmas;
  write_directive(writer, "memory", pragmas.memory, 1);
  write_directive(writer, "clock", pragmas.clock, pragmas.clock_ticks);
  write_directive(writer, "hull", pragmas.hull, 1);
  write_directive(writer, "assembler", pragmas.assembler, 1);
  write_directive(writer, "disassembler", pragmas.disassembler, 1);
  if (writer->text->length > 0) write_line(writer, "");
  if (has_bare_address(back)) {
    writer->origin_label = cc_new_name(&writer->names, "memory", NULL);
    write_label(writer, writer->origin_label, (CcOrigin){0});
  }
  write(writer, "        JMP 0");
  back->entry_line = end_line(writer, cc_function(back->program, back->program->main)->origin);
}

void cc_write_text(CcBackend *back, CcOutput *output) {
  Writer writer = {.back = back, .output = output, .text = &output->assembly, .names = {back, {0}}};
  syn_buffer_clear(&output->assembly);
  syn_buffer_clear(&output->origins);
  cc_name_everything(&writer.names);
  write_start(&writer);
  for (int f = 0; f < back->order_count; f++) write_function(&writer, cc_function_at(back, f));
  write_variables(&writer, true);
  write_line(&writer, "");
  write_label(&writer, "PROGRAM_END", (CcOrigin){0});
  write_variables(&writer, false);
  syn_buffer_free(&writer.names.taken);
  cc_buffer_ok(back, &output->assembly);
  cc_buffer_ok(back, &output->origins);
}
