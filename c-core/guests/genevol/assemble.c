// A genome is a list of commands, each a mnemonic or its code in hexadecimal.
#include "guests/genevol/commands.h"
#include "text/characters.h"
#include "text/diagnostics.h"
#include "text/lexer.h"

typedef struct {
  SynAssembly *assembly;
  SynRange first_excess;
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

static void mnemonic(Assembler *assembler, const SynLexeme *word) {
  SynAssembly *assembly = assembler->assembly;
  for (int command = 0; command < GENEVOL_COMMAND_COUNT; command++) {
    if (!syn_spelt(word, syn_genevol_names[command])) continue;
    syn_mark(assembly, word->range, SYN_TOKEN_MNEMONIC);
    add(assembler, command, word->range, word->line);
    return;
  }
  SynSuggestions nearest = syn_suggestions(assembly, word->range);
  for (int command = 0; command < GENEVOL_COMMAND_COUNT && syn_wants_errors(assembly); command++) {
    syn_suggest(&nearest, syn_genevol_names[command]);
  }
  syn_error_suggesting(assembly, word->range, "unknown-mnemonic", &nearest);
}

// Its value as a hexadecimal digit; 16 or more if it is none, and X is 33.
static int read_digit(const SynAssembly *assembly, uint32_t *position, uint32_t end) {
  enum { NO_DIGIT = 99 };
  if (*position == end) return NO_DIGIT;
  uint32_t character = syn_read_character(assembly->source, position, end);
  character = syn_upper_case(syn_plain_character(character));
  if (character >= '0' && character <= '9') return (int)character - '0';
  return character >= 'A' && character <= 'Z' ? (int)character - 'A' + 10 : NO_DIGIT;
}

// codes = [ "0x" ] digit digit { digit digit }
static void codes(Assembler *assembler, const SynLexeme *digits) {
  enum { LETTER_X = 'X' - 'A' + 10 };
  SynAssembly *assembly = assembler->assembly;
  uint32_t end = digits->range.to;
  syn_mark(assembly, digits->range, SYN_TOKEN_NUMBER);
  for (uint32_t position = digits->range.from; position < end;) {
    uint32_t from = position;
    int high = read_digit(assembly, &position, end), low = read_digit(assembly, &position, end);
    if (from == digits->range.from && high == 0 && low == LETTER_X && position < end) continue;
    SynRange range = {from, position};
    if (high > 15 || low > 15) {
      syn_error(assembly, digits->range, "bad-code", "%s", syn_quote(assembly, digits->range).text);
      return;
    }
    if (high * 16 + low < GENEVOL_COMMAND_COUNT) {
      add(assembler, high * 16 + low, range, digits->line);
    } else {
      syn_error(assembly, range, "no-such-code", "%02X", (unsigned)(high * 16 + low));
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
    } else if (kind == SYN_LEX_WORD || kind == SYN_LEX_NUMBER || kind == SYN_LEX_NUMERAL) {
      SynLexeme taken = syn_take(&lexer);
      (kind == SYN_LEX_WORD ? mnemonic : codes)(&assembler, &taken);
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
