// The assembler. Its syntax is ours; the names are the design document's.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "guests/minivm/minivm.h"
#include "guests/minivm/values.h"

static uint32_t here(const MinivmParser *parser) {
  return (uint32_t)parser->lexer.assembly->image.bytes.length;
}

// An instruction's name, and any suffix in which the document's own spelling gives its operand:
// __p for unsigned or positive, __n for signed or negative, as in OP_DAT2HEAP__p4.
typedef struct {
  int op;              // -1 for no such name
  const char *suffix;  // past its letter; NULL for none
  bool is_n;
} Mnemonic;

static Mnemonic mnemonic_of(const SynLexeme *word) {
  const char *text = word->spelling + (strncmp(word->spelling, "OP_", 3) == 0 ? 3 : 0);
  for (int op = 0; op < MINIVM_OPCODES; op++) {
    const MinivmOpInfo *info = &syn_minivm_ops[op];
    if (!info->name || strncmp(text, info->name, strlen(info->name)) != 0) continue;
    const char *rest = text + strlen(info->name);
    if (!*rest) return (Mnemonic){.op = op};
    bool has_suffix = strncmp(rest, "__P", 3) == 0 || strncmp(rest, "__N", 3) == 0;
    if (!has_suffix || info->operand < MINIVM_TAKES_4_BITS || !rest[3]) continue;
    bool fits = info->operand >= MINIVM_TAKES_SIZE ? syn_minivm_size_named(rest + 3) != NULL
                                                   : !rest[3 + strspn(rest + 3, "0123456789")];
    if (fits) return (Mnemonic){op, rest + 3, rest[2] == 'N'};
  }
  return (Mnemonic){.op = -1};
}

// ADD for UINT5ADD: what other assembly languages would call it.
static bool is_short_for(const char *word, const char *name) {
  const char *five = strchr(name, '5');
  return five && strcmp(five + 1, word) == 0;
}

static const char *name_of(int op) {
  return syn_minivm_ops[op].name;
}

static void suggest_mnemonic(SynLexer *lexer) {
  SynSuggestions suggestions = syn_suggestions(lexer->assembly, lexer->now.range);
  for (int op = 0; op < MINIVM_OPCODES && syn_wants_errors(lexer->assembly); op++) {
    const char *name = syn_minivm_ops[op].name;
    if (name && is_short_for(lexer->now.spelling, name)) {
      suggestions.count = 1;
      snprintf(suggestions.best->text, sizeof suggestions.best->text, "%s", name);
      break;
    }
    if (name) syn_suggest(&suggestions, name);
  }
  syn_error_suggesting(lexer->assembly, lexer->now.range, "unknown-mnemonic", &suggestions);
}

static void unknown_mnemonic(SynLexer *lexer) {
  if (lexer->now.starts_line && mnemonic_of(&lexer->next).op >= 0) {
    syn_missing_colon(lexer->assembly, lexer->now.range);
  } else if (!syn_report_broken_mnemonic(lexer, name_of, MINIVM_OPCODES)) {
    suggest_mnemonic(lexer);
  }
  syn_skip_line(lexer);
}

// size = ("U" | "S") ("0" … "8" | "WCHAR" | "ADDRESS" | "WORD")
static void size(SynLexer *lexer, MinivmInstruction *instruction) {
  const char *word = lexer->now.spelling;
  const MinivmSize *named = *word == 'U' || *word == 'S' ? syn_minivm_size_named(word + 1) : NULL;
  bool is_last = lexer->next.kind == SYN_LEX_NEWLINE || lexer->next.kind == SYN_LEX_END;
  bool takes_value = instruction->op == MINIVM_DAT5ROM_NR;
  bool is_value = takes_value && !syn_spelt(&lexer->next, ",") && (!named || is_last);
  if (is_value || syn_at_line_end(lexer)) return;
  if (named) {
    instruction->size = *named;
    instruction->is_signed = *word == 'S';
    syn_mark(lexer->assembly, lexer->now.range, SYN_TOKEN_BUILTIN);
  } else {
    syn_error(lexer->assembly, lexer->now.range, "unknown-size", "%s",
              syn_quote(lexer->assembly, lexer->now.range).text);
  }
  syn_take(lexer);
  if (takes_value) syn_accept(lexer, ",");
}

// number = integer | "PRINT" | "INPUT". Not a label, since the length depends on the value.
static uint64_t number(SynLexer *lexer) {
  for (int call = 0; call < MINIVM_SYSTEM_CALLS; call++) {
    if (!syn_spelt(&lexer->now, syn_minivm_system_calls[call])) continue;
    syn_mark(lexer->assembly, syn_take(lexer).range, SYN_TOKEN_BUILTIN);
    return (uint64_t)call;
  }
  SynInteger integer;
  if (!syn_read_integer(lexer, &integer)) return 0;
  return syn_integer_within(lexer->assembly, integer, 0, INT64_MAX);
}

// Where the value goes, in an instruction that has just been encoded.
static MinivmSlot slot_of(const MinivmParser *parser, const MinivmInstruction *instruction) {
  MinivmOperand operand = syn_minivm_ops[instruction->op].operand;
  uint32_t end = here(parser), size = instruction->size.bytes;
  if (operand == MINIVM_TAKES_ADDRESS) size = MINIVM_ADDRESS;
  if (operand == MINIVM_TAKES_4_BITS || operand == MINIVM_TAKES_6_BITS) {
    return (MinivmSlot){end - 1, (uint32_t)minivm_bits_in_opcode(operand), MINIVM_SIGNED};
  }
  MinivmSlot slot = {end - size, 8 * size,
                     instruction->is_signed ? MINIVM_SIGNED : MINIVM_UNSIGNED};
  if (operand == MINIVM_TAKES_ADDRESS || size == MINIVM_WORD) slot.sign = MINIVM_EITHER;
  return slot;
}

// instruction = mnemonic [size] [","] [number | value]
static void instruction(MinivmParser *parser) {
  SynLexer *lexer = &parser->lexer;
  SynAssembly *assembly = lexer->assembly;
  SynLexeme word = lexer->now;
  Mnemonic mnemonic = mnemonic_of(&word);
  if (mnemonic.op < 0) {
    unknown_mnemonic(lexer);
    return;
  }
  syn_mark(assembly, syn_take(lexer).range, SYN_TOKEN_MNEMONIC);
  MinivmOperand operand = syn_minivm_ops[mnemonic.op].operand;
  MinivmInstruction parsed = {(MinivmOp)mnemonic.op, .size = syn_minivm_sizes[MINIVM_WORD_CASE],
                              .is_signed = mnemonic.is_n};
  bool is_sized = operand >= MINIVM_TAKES_SIZE;
  if (is_sized && mnemonic.suffix) parsed.size = *syn_minivm_size_named(mnemonic.suffix);
  if (is_sized && !mnemonic.suffix) size(lexer, &parsed);
  bool has_value_in_name = mnemonic.suffix && !is_sized;
  bool wants_value =
      operand != MINIVM_TAKES_NOTHING && operand != MINIVM_TAKES_SIZE && !has_value_in_name;
  if (wants_value && syn_at_line_end(lexer)) {
    syn_error(assembly, word.range, "missing-operand", "%s\t%s", syn_minivm_ops[mnemonic.op].name,
              syn_minivm_operand_forms[operand]);
    wants_value = false;
  }
  if (wants_value && operand == MINIVM_TAKES_NUMBER) parsed.value = number(lexer);
  syn_minivm_encode(&parsed, &assembly->image.bytes);
  if (assembly->image.bytes.failed) {
    syn_skip_line(lexer);
  } else if (has_value_in_name) {
    SynInteger integer = {word.range, mnemonic.is_n, false, strtoull(mnemonic.suffix, NULL, 10)};
    syn_minivm_place_integer(assembly, slot_of(parser, &parsed), integer);
  } else if (wants_value && operand != MINIVM_TAKES_NUMBER) {
    syn_minivm_read_value(parser, slot_of(parser, &parsed));
  }
}

// data = (".byte" | ".address" | ".word") item {"," item},  item = value | text, in .byte alone
static void data(MinivmParser *parser) {
  SynLexer *lexer = &parser->lexer;
  SynAssembly *assembly = lexer->assembly;
  SynRange name = syn_take(lexer).range;
  uint32_t size = syn_accept(lexer, "BYTE")      ? 1
                  : syn_accept(lexer, "ADDRESS") ? MINIVM_ADDRESS
                  : syn_accept(lexer, "WORD")    ? MINIVM_WORD
                                                 : 0;
  if (size == 0) {
    if (!syn_at_line_end(lexer)) name.to = lexer->now.range.to;
    syn_error(assembly, name, "unknown-directive", "%s", syn_quote(assembly, name).text);
    syn_skip_line(lexer);
    return;
  }
  syn_mark(assembly, (SynRange){name.from, lexer->previous_end}, SYN_TOKEN_DIRECTIVE);
  do {
    if (size == 1 && lexer->now.kind == SYN_LEX_QUOTED && lexer->now.value == '"') {
      SynLexeme text = syn_take(lexer);
      syn_read_text(assembly, &text, &assembly->image.bytes);
    } else {
      MinivmSlot slot = {here(parser), 8 * size, MINIVM_EITHER};
      syn_buffer_extend(&assembly->image.bytes, size);
      syn_minivm_read_value(parser, slot);
    }
  } while (syn_accept(lexer, ","));
}

// line = {name ":"} [data | instruction]. Gives the span of what it held.
static SynSpan line(MinivmParser *parser) {
  SynLexer *lexer = &parser->lexer;
  while (lexer->now.kind == SYN_LEX_WORD && syn_spelt(&lexer->next, ":")) {
    syn_define(&parser->names, &lexer->now, true, here(parser));
    syn_take(lexer);
    syn_take(lexer);
  }
  SynSpan span = {lexer->now.range, lexer->now.line, here(parser), 0, syn_spelt(&lexer->now, ".")};
  if (span.is_data) {
    data(parser);
  } else if (lexer->now.kind == SYN_LEX_WORD) {
    instruction(parser);
  }
  if (!syn_at_line_end(lexer)) syn_unexpected(lexer);
  span.range.to = lexer->previous_end;
  span.length = here(parser) - span.address;
  syn_take(lexer);
  return span;
}

void syn_minivm_assemble(SynAssembly *assembly) {
  MinivmParser parser = {.lexer = syn_lexer(assembly), .names = {.assembly = assembly}};
  SynRange first_excess = {0, 0};
  while (parser.lexer.now.kind != SYN_LEX_END) {
    SynSpan span = line(&parser);
    if (span.length == 0 || span.address > MINIVM_MEMORY) continue;
    if (here(&parser) > MINIVM_MEMORY) {
      first_excess = span.range;
    } else {
      SYN_PUSH(&assembly->spans, span);
    }
  }
  assembly->used = here(&parser);
  assembly->capacity = MINIVM_MEMORY;
  if (!syn_check_fit(assembly, first_excess)) assembly->image.bytes.length = MINIVM_MEMORY;
  syn_minivm_finish_values(&parser);
}
