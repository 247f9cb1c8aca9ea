// A genome is a list of commands, each a mnemonic or its code in hexadecimal.
#include "guests/genevol/commands.h"
#include "text/characters.h"
#include "text/diagnostics.h"
#include "text/lexer.h"

typedef struct {
  SynAssembly *assembly;  // takes the genome
  SynRange first_excess;  // the first command for which it has no room
} Assembler;

static void add(Assembler *assembler, int command, SynRange range, uint32_t line) {
  SynAssembly *assembly = assembler->assembly;
  SynSpan span = {range, line, assembly->used++, 1, false};
  if (span.address == GENEVOL_MAX_GENOME) assembler->first_excess = range;
  if (span.address >= GENEVOL_MAX_GENOME) return;
  uint8_t byte = (uint8_t)command;
  SYN_PUSH(&assembly->image.bytes, byte);
  SYN_PUSH(&assembly->spans, span);
}

static const char *name_of(int command) {
  return syn_genevol_names[command];
}

static void mnemonic(Assembler *assembler, SynLexer *lexer) {
  SynAssembly *assembly = assembler->assembly;
  SynLexeme word = lexer->now;
  for (int command = 0; command < GENEVOL_COMMAND_COUNT; command++) {
    if (!syn_spelt(&word, name_of(command))) continue;
    syn_mark(assembly, syn_take(lexer).range, SYN_TOKEN_MNEMONIC);
    add(assembler, command, word.range, word.line);
    return;
  }
  if (syn_report_broken_mnemonic(lexer, name_of, GENEVOL_COMMAND_COUNT)) return;
  SynSuggestions nearest = syn_suggestions(assembly, syn_take(lexer).range);
  for (int command = 0; command < GENEVOL_COMMAND_COUNT && syn_wants_errors(assembly); command++) {
    syn_suggest(&nearest, name_of(command));
  }
  syn_error_suggesting(assembly, word.range, "unknown-mnemonic", &nearest);
  // It is a label or a sentence, and the rest of it needs no errors of its own.
  if (nearest.count == 0 || syn_spelt(&lexer->now, ":")) syn_skip_line(lexer);
}

// Its value as a hexadecimal digit; 16 or more if it is none.
static int digit_of(uint32_t letter) {
  if (letter >= '0' && letter <= '9') return (int)letter - '0';
  return letter >= 'A' && letter <= 'F' ? (int)letter - 'A' + 10 : 16;
}

// codes = [ "0x" | "$" ] digit digit { digit digit } [ "h" ]
static void codes(Assembler *assembler, const SynLexeme *digits) {
  SynAssembly *assembly = assembler->assembly;
  SynLetters letters = syn_letters(assembly, digits->range), rest = letters;
  uint32_t first = syn_next_letter(&rest);
  if (first == '$' || (first == '0' && syn_next_letter(&rest) == 'X')) letters = rest;
  syn_mark(assembly, digits->range, SYN_TOKEN_NUMBER);
  for (bool is_first = true;; is_first = false) {
    uint32_t from = letters.position;
    uint32_t high = syn_next_letter(&letters), low = syn_next_letter(&letters);
    if (!is_first && low == SYN_NO_LETTER && (high == low || high == 'H')) return;
    if (digit_of(high) > 15 || digit_of(low) > 15) {
      syn_error(assembly, digits->range, "bad-code", "%s", syn_quote(assembly, digits->range).text);
      return;
    }
    SynRange range = {from, letters.position};
    int code = digit_of(high) * 16 + digit_of(low);
    if (code < GENEVOL_COMMAND_COUNT) {
      add(assembler, code, range, digits->line);
    } else {
      syn_error(assembly, range, "no-such-code", "%02X", (unsigned)code);
    }
  }
}

static void warn_of_missing_markers(SynAssembly *assembly) {
  const SynBuffer *genome = &assembly->image.bytes;
  for (size_t i = 0; i < SYN_COUNT(&assembly->spans, SynSpan) && i < genome->length; i++) {
    uint8_t command = genome->data[i];
    bool needs_marker = command >= GENEVOL_JMP && command <= GENEVOL_CALL_2;
    if (!needs_marker || syn_genevol_target(genome->data, (int)genome->length, (int)i) >= 0) {
      continue;
    }
    syn_warning(assembly, SYN_ITEMS(&assembly->spans, SynSpan)[i].range,
                command >= GENEVOL_CALL_1 ? "no-entry" : "no-mark", "%s",
                syn_genevol_names[command]);
  }
}

void syn_genevol_assemble(SynAssembly *assembly) {
  Assembler assembler = {.assembly = assembly};
  SynLexer lexer = syn_lexer(assembly);
  while (lexer.now.kind != SYN_LEX_END) {
    SynLexemeKind kind = lexer.now.kind;
    // The design document writes hexadecimal as &25.
    bool is_prefix = syn_spelt(&lexer.now, "&") && !lexer.next.spaced &&
                     (lexer.next.kind == SYN_LEX_NUMBER || lexer.next.kind == SYN_LEX_NUMERAL);
    if (kind == SYN_LEX_NEWLINE || is_prefix || syn_spelt(&lexer.now, ",")) {
      syn_take(&lexer);
    } else if (kind == SYN_LEX_WORD) {
      mnemonic(&assembler, &lexer);
    } else if (kind == SYN_LEX_NUMBER || kind == SYN_LEX_NUMERAL) {
      SynLexeme taken = syn_take(&lexer);
      codes(&assembler, &taken);
    } else {
      syn_unexpected(&lexer);
    }
  }
  assembly->capacity = GENEVOL_MAX_GENOME;
  syn_check_fit(assembly, assembler.first_excess);
  if (!syn_assembly_ok(assembly)) return;
  if (assembly->used == 0) syn_error(assembly, (SynRange){0, 0}, "empty-genome", NULL);
  warn_of_missing_markers(assembly);
}
