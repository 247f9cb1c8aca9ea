#include "guests/source.h"

#include <inttypes.h>

#include "text/characters.h"
#include "text/diagnostics.h"

// A quote may be curly or full-width, and so take several bytes.
static SynRange inside_quotes(const SynAssembly *assembly, SynRange range) {
  syn_read_character(assembly->source, &range.from, range.to);
  do range.to--;
  while (range.to > range.from && (assembly->source[range.to] & 0xC0) == 0x80);
  return range;
}

static bool at_escape(const SynAssembly *assembly, SynRange rest) {
  return assembly->source[rest.from] == '\\' && rest.from + 1 < rest.to;
}

static uint32_t take_escape(SynAssembly *assembly, SynRange *rest) {
  uint32_t from = rest->from++;
  uint32_t letter = syn_read_character(assembly->source, &rest->from, rest->to);
  switch (letter) {
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    case '0': return 0;
    case '\\':
    case '\'':
    case '"': return letter;
    default: {
      SynRange escape = {from, rest->from};
      syn_error(assembly, escape, "bad-escape", "%s", syn_quote(assembly, escape).text);
      return '?';
    }
  }
}

void syn_read_text(SynAssembly *assembly, const SynLexeme *quoted, SynBuffer *bytes) {
  syn_mark(assembly, quoted->range, SYN_TOKEN_NUMBER);
  for (SynRange rest = inside_quotes(assembly, quoted->range); rest.from < rest.to;) {
    uint8_t byte = at_escape(assembly, rest) ? (uint8_t)take_escape(assembly, &rest)
                                             : (uint8_t)assembly->source[rest.from++];
    SYN_PUSH(bytes, byte);
  }
}

static uint32_t read_character(SynAssembly *assembly, SynRange quoted) {
  SynRange rest = inside_quotes(assembly, quoted);
  bool is_empty = rest.from == rest.to;
  uint32_t character = 0;
  if (!is_empty) {
    character = at_escape(assembly, rest)
                    ? take_escape(assembly, &rest)
                    : syn_read_character(assembly->source, &rest.from, rest.to);
  }
  if (is_empty || rest.from < rest.to) {
    syn_error(assembly, quoted, "not-one-character", "%s", syn_quote(assembly, quoted).text);
  }
  return character;
}

bool syn_read_integer(SynLexer *lexer, SynInteger *integer) {
  syn_accept(lexer, "#");
  *integer = (SynInteger){.range = lexer->now.range};
  integer->negative = syn_accept(lexer, "-");
  if (!integer->negative) syn_accept(lexer, "+");
  if (lexer->now.kind != SYN_LEX_NUMBER && lexer->now.kind != SYN_LEX_QUOTED) {
    syn_unexpected(lexer);
    return false;
  }
  SynLexeme literal = syn_take(lexer);
  integer->range.to = literal.range.to;
  integer->overflowed = literal.overflowed;
  integer->magnitude = literal.kind == SYN_LEX_NUMBER
                           ? literal.value
                           : read_character(lexer->assembly, literal.range);
  syn_mark(lexer->assembly, integer->range, SYN_TOKEN_NUMBER);
  return true;
}

uint64_t syn_integer_within(SynAssembly *assembly, SynInteger integer, int64_t least,
                            uint64_t most) {
  uint64_t limit = integer.negative ? 0 - (uint64_t)least : most;
  if (!integer.overflowed && integer.magnitude <= limit) {
    return integer.negative ? 0 - integer.magnitude : integer.magnitude;
  }
  syn_error(assembly, integer.range, "out-of-range", "%s\t%" PRId64 "\t%" PRIu64,
            syn_quote(assembly, integer.range).text, least, most);
  return 0;
}

int64_t syn_value_of(SynNames *names, SynRange name, void (*suggest)(SynSuggestions *)) {
  int found = syn_find(names, name);
  if (found >= 0) {
    syn_use(names, name, found);
    return syn_definition(names->assembly, found)->value;
  }
  SynSuggestions suggestions = syn_suggestions(names->assembly, name);
  syn_suggest_names(names, &suggestions);
  if (suggest) suggest(&suggestions);
  syn_error_suggesting(names->assembly, name, "undefined-name", &suggestions);
  return 0;
}
