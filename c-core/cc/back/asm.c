// `asm("...")`. Its text goes into the output as it is, but for the names of globals, and only the
// assembler can tell how long it is.
#include <string.h>

#include "asm/vocabulary.h"
#include "cc/back/names.h"

// Reads the words of one `asm`. It points into itself, so it cannot be copied.
typedef struct {
  SynAssembly assembly;  // what the lexer reads
  SynLexer lexer;        // one ahead of `word`
  SynLexeme word;        // the word in hand
  SynLexeme before;      // the lexeme before it
  int op;                // the latest mnemonic on its line, or -1
  bool is_operand;       // so it may be a global
} Reader;

static void start_reading(Reader *reader, const char *text) {
  *reader = (Reader){.assembly = {.source = text, .source_length = strlen(text)}, .op = -1};
  reader->lexer = syn_lexer(&reader->assembly);
}

// A global may be called `a` or `ret`, which in their own places are the assembler's words.
static bool is_in_operand(const Reader *reader) {
  const SynLexeme *word = &reader->word, *before = &reader->before;
  if (word->starts_line || syn_spelt(before, ":") || syn_spelt(before, ".")) return false;
  SynOperands operands =
      reader->op < 0 ? SYN_OPERANDS_VALUE : syn_instructions[reader->op].operands;
  if (syn_mnemonic_of(word) >= 0) {
    return before->kind == SYN_LEX_SYMBOL ||
           (syn_mnemonic_of(before) >= 0 && operands != SYN_OPERANDS_NONE);
  }
  bool is_machine_word = syn_register_of(word) >= 0 || syn_kind_of(word) >= 0;
  return !is_machine_word ||
         (operands != SYN_OPERANDS_REGISTER && operands != SYN_OPERANDS_UNIT_REGISTER);
}

static bool next_word(Reader *reader) {
  do {
    reader->before = reader->word;
    reader->word = syn_take(&reader->lexer);
    if (reader->word.kind == SYN_LEX_NEWLINE) reader->op = -1;
    if (reader->word.kind == SYN_LEX_END) {
      syn_assembly_free(&reader->assembly);
      return false;
    }
  } while (reader->word.kind != SYN_LEX_WORD);
  reader->is_operand = is_in_operand(reader);
  if (!reader->is_operand && syn_mnemonic_of(&reader->word) >= 0) {
    reader->op = syn_mnemonic_of(&reader->word);
  }
  return true;
}

static const char *word_text(const Reader *reader) {
  return reader->assembly.source + reader->word.range.from;
}

static size_t word_length(const Reader *reader) {
  return reader->word.range.to - reader->word.range.from;
}

static bool is_exactly(const Reader *reader, const char *name) {
  return reader->is_operand && strlen(name) == word_length(reader) &&
         memcmp(name, word_text(reader), word_length(reader)) == 0;
}

// The assembler ignores case, and the name may have gained some `_`.
static bool may_mean(const Reader *reader, const char *name) {
  const char *word = word_text(reader);
  size_t i = 0, length = word_length(reader);
  while (i < length && name[i] && (name[i] | 0x20) == (word[i] | 0x20)) i++;
  if (name[i]) return false;
  while (i < length && word[i] == '_') i++;
  return i == length && (reader->is_operand || syn_mnemonic_of(&reader->word) < 0);
}

static void find_globals(CcBackend *back, CcInstruction *block) {
  SynBuffer named = {0};
  Reader reader;
  for (start_reading(&reader, block->text); next_word(&reader);) {
    if (!cc_spend(back, 1 + cc_variable_count(back) / 16)) continue;
    for (int id = 1; id < cc_variable_count(back); id++) {
      const CcVariable *variable = cc_variable(back->program, id);
      if (variable->storage != CC_GLOBAL || !variable->name) continue;
      CcValue address = cc_address_of(id, 0);
      if (may_mean(&reader, variable->name)) SYN_PUSH(&named, address);
    }
  }
  block->arguments = cc_keep(back, named.length + 1, 1);
  if (block->arguments && named.length > 0 && cc_buffer_ok(back, &named)) {
    memcpy(block->arguments, named.data, named.length);
    block->argument_count = (int)SYN_COUNT(&named, CcValue);
  }
  syn_buffer_free(&named);
}

void cc_read_asm(CcBackend *back) {
  for (int f = 0; f < back->order_count; f++) {
    CcCode code = cc_code(back, back->order[f]);
    for (int i = 0; i < code.count; i++) {
      if (code.at[i].op != CC_ASM) continue;
      back->has_asm = true;
      find_globals(back, &code.at[i]);
    }
  }
}

static int global_meant(const CcBackend *back, const CcMachineInstruction *block,
                        const Reader *reader) {
  for (int i = 0; i < block->named_count; i++) {
    int id = block->named[i].id;
    if (is_exactly(reader, cc_variable(back->program, id)->name)) return id;
  }
  return 0;
}

// Programs older than the law `swimming` may spell a global like its registers, in any case.
static bool means_bus_register(const CcBackend *back, const CcMachineInstruction *block,
                               const Reader *reader) {
  const SynBusRegister *named = syn_bus_register_of(&reader->word);
  if (!named) return false;
  for (int i = 0; syn_is_swimming_register(named) && i < block->named_count; i++) {
    if (may_mean(reader, cc_variable(back->program, block->named[i].id)->name)) return false;
  }
  return !global_meant(back, block, reader);
}

void cc_reserve_asm_names(CcNames *names, const CcMachineInstruction *block) {
  Reader reader;
  for (start_reading(&reader, block->text); next_word(&reader);) {
    bool is_defined = syn_spelt(&reader.lexer.now, ":") || syn_spelt(&reader.before, "EQU");
    if (!is_defined && !means_bus_register(names->back, block, &reader)) continue;
    if (cc_spend(names->back, 100))
      cc_reserve_name(names, word_text(&reader), word_length(&reader));
  }
}

void cc_write_asm(CcBackend *back, const CcMachineInstruction *block, SynBuffer *text) {
  const char *rest = block->text;
  Reader reader;
  for (start_reading(&reader, block->text); next_word(&reader);) {
    int id = global_meant(back, block, &reader);
    if (!id) continue;
    syn_buffer_append(text, rest, (size_t)(word_text(&reader) - rest));
    syn_buffer_printf(text, "%s", back->variables[id].label);
    rest = word_text(&reader) + word_length(&reader);
  }
  syn_buffer_append(text, rest, strlen(rest));
}

static void note_part(CcBackend *back, const SynAssembly *assembly, const SynSpan *span) {
  CcAsmPart part = {(int)span->line, (int)span->address, (int)span->length, 0};
  if (!span->is_data && span->address < assembly->image.bytes.length) {
    part.energy =
        syn_instructions[syn_op(SYN_DEFAULT_ISA, assembly->image.bytes.data[span->address])].cost;
  }
  SYN_PUSH(&back->asm_parts, part);
}

// A block ends with the last byte on its lines. The assembler does not say where anything past the
// largest memory lies, so the last block takes whatever is left over.
void cc_measure_asm(CcBackend *back, const CcOutput *output) {
  SynAssembly assembly = syn_assemble(&syn_synthetica_language, syn_buffer_text(&output->assembly),
                                      output->assembly.length);
  back->program->failed |= assembly.out_of_memory;
  CcMachineInstruction *last = NULL;
  int added = 0;
  for (int f = 0; f < back->order_count; f++) {
    CcMachineCode code = cc_machine_code(back, cc_function_at(back, f));
    for (int i = 0; i < code.count; i++) {
      if (code.at[i].op != CC_M_ASM) continue;
      last = &code.at[i];
      for (size_t k = 0; k < SYN_COUNT(&assembly.spans, SynSpan); k++) {
        const SynSpan *span = &SYN_ITEMS(&assembly.spans, SynSpan)[k];
        if ((int)span->line < last->line || (int)span->line >= last->line + last->offset) continue;
        int size = (int)(span->address + span->length) - (last->address + added);
        if (size > last->size) last->size = size;
        note_part(back, &assembly, span);
      }
      added += last->size;
    }
  }
  int left_over = (int)assembly.used - (back->program_end + added);
  if (last && left_over > 0) last->size += left_over;
  cc_buffer_ok(back, &back->asm_parts);
  syn_assembly_free(&assembly);
}
