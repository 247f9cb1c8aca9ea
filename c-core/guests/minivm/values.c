#include "guests/minivm/values.h"

#include "guests/bytes.h"
#include "guests/minivm/minivm.h"

const MinivmConstant syn_minivm_constants[MINIVM_CONSTANT_COUNT] = {
    {"STDIN", MINIVM_STDIN},
    {"STDOUT", MINIVM_STDOUT},
    {"STDERR", MINIVM_STDERR},
    {"PRINT_BYTES__SIZED", MINIVM_SIZED},
    {"PRINT_BYTES__NUL_TERMINATED", MINIVM_UNTIL_ZERO},
    {"PRINT_BYTE__LINEFEED", MINIVM_LINE},
    {"PRINT_UINT__HEX", MINIVM_FIRST_UNSIGNED},
    {"PRINT_UINT__DECIMAL", MINIVM_FIRST_UNSIGNED + 1},
    {"PRINT_UINT__BINARY", MINIVM_FIRST_UNSIGNED + 2},
    {"PRINT_SINT__HEX", MINIVM_FIRST_SIGNED},
    {"PRINT_SINT__DECIMAL", MINIVM_FIRST_SIGNED + 1},
    {"PRINT_SINT__BINARY", MINIVM_FIRST_SIGNED + 2},
    {"PRINT_WCHAR", MINIVM_CHARACTER},
    {"INPUT_BYTES__SIZED", MINIVM_SIZED},
    {"INPUT_BYTES__NUL_TERMINATED__MAX_SIZED", MINIVM_UNTIL_ZERO},
    {"INPUT_BYTES__LINEFEED_TERMINATED__MAX_SIZED", MINIVM_LINE},
    {"INPUT_UINT__HEX", MINIVM_FIRST_UNSIGNED},
    {"INPUT_UINT__DECIMAL", MINIVM_FIRST_UNSIGNED + 1},
    {"INPUT_UINT__BINARY", MINIVM_FIRST_UNSIGNED + 2},
    {"INPUT_SINT__HEX", MINIVM_FIRST_SIGNED},
    {"INPUT_SINT__DECIMAL", MINIVM_FIRST_SIGNED + 1},
    {"INPUT_SINT__BINARY", MINIVM_FIRST_SIGNED + 2},
    {"INPUT_WCHAR", MINIVM_CHARACTER},
};

typedef struct {
  SynRange name;
  bool negative;
  const MinivmConstant *constant;  // of that name, if there is one
} Term;

typedef struct {
  MinivmSlot slot;
  SynRange range;
  int64_t numbers;
  size_t terms_end;  // its names start where those of the sum before it end
} Sum;

void syn_minivm_place_integer(SynAssembly *assembly, MinivmSlot slot, SynInteger integer) {
  uint64_t all = minivm_extend(UINT64_MAX, slot.bits, false);
  int64_t least = slot.sign == MINIVM_UNSIGNED || all == 0 ? 0 : -(int64_t)(all / 2) - 1;
  uint64_t value =
      syn_integer_within(assembly, integer, least, slot.sign == MINIVM_SIGNED ? all / 2 : all);
  uint32_t size = (slot.bits + 7) / 8;
  if (size == 0 || slot.address + size > assembly->image.bytes.length) return;
  uint8_t *bytes = assembly->image.bytes.data + slot.address;
  syn_store_bytes(bytes, size, syn_load_bytes(bytes, size) | (value & all));
}

static bool at_sign(const SynLexer *lexer) {
  return syn_spelt(&lexer->now, "+") || syn_spelt(&lexer->now, "-");
}

static bool at_name(const SynLexer *lexer) {
  return (at_sign(lexer) ? lexer->next : lexer->now).kind == SYN_LEX_WORD;
}

static void read_name(MinivmParser *parser) {
  SynLexer *lexer = &parser->lexer;
  Term term = {.negative = at_sign(lexer) && syn_take(lexer).value == '-'};
  SynLexeme name = syn_take(lexer);
  term.name = name.range;
  for (int i = 0; i < MINIVM_CONSTANT_COUNT; i++) {
    if (syn_spelt(&name, syn_minivm_constants[i].name)) term.constant = &syn_minivm_constants[i];
  }
  SYN_PUSH(&parser->terms, term);
}

// A number that stands alone may have 64 bits; in a sum it has 32, so that no sum overflows.
void syn_minivm_read_value(MinivmParser *parser, MinivmSlot slot) {
  SynLexer *lexer = &parser->lexer;
  Sum sum = {.slot = slot, .range = lexer->now.range};
  do {
    SynInteger integer;
    if (at_name(lexer)) {
      read_name(parser);
    } else if (!syn_read_integer(lexer, &integer)) {
      break;
    } else if (integer.range.from == sum.range.from && !at_sign(lexer)) {
      syn_minivm_place_integer(lexer->assembly, slot, integer);
      return;
    } else {
      sum.numbers += (int64_t)syn_integer_within(lexer->assembly, integer, INT32_MIN, UINT32_MAX);
    }
    sum.range.to = lexer->previous_end;
  } while (at_sign(lexer));
  sum.terms_end = SYN_COUNT(&parser->terms, Term);
  SYN_PUSH(&parser->sums, sum);
}

static void suggest_constants(SynSuggestions *suggestions) {
  for (int i = 0; i < MINIVM_CONSTANT_COUNT; i++)
    syn_suggest(suggestions, syn_minivm_constants[i].name);
}

static int64_t value_of(SynNames *names, const Term *term) {
  if (!term->constant || syn_find(names, term->name) >= 0) {
    return syn_value_of(names, term->name, suggest_constants);
  }
  syn_mark(names->assembly, term->name, SYN_TOKEN_BUILTIN);
  return term->constant->value;
}

void syn_minivm_finish_values(MinivmParser *parser) {
  SynAssembly *assembly = parser->names.assembly;
  assembly->out_of_memory |= parser->sums.failed || parser->terms.failed;
  size_t next_term = 0;
  for (size_t i = 0; i < SYN_COUNT(&parser->sums, Sum); i++) {
    const Sum *sum = &SYN_ITEMS(&parser->sums, Sum)[i];
    int64_t total = sum->numbers;
    for (; next_term < sum->terms_end; next_term++) {
      const Term *term = &SYN_ITEMS(&parser->terms, Term)[next_term];
      total += value_of(&parser->names, term) * (term->negative ? -1 : 1);
    }
    SynInteger integer = {sum->range, total < 0, false, (uint64_t)(total < 0 ? -total : total)};
    syn_minivm_place_integer(assembly, sum->slot, integer);
  }
  syn_buffer_free(&parser->sums);
  syn_buffer_free(&parser->terms);
  syn_names_free(&parser->names);
}
