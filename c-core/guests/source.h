// Numbers, names and quoted text in a guest's source. The diagnostics here are "bad-escape" (the
// escape) and "not-one-character" (the quoted text), whose sentences are in
// web/bridge/program/guest-texts.ts.
#ifndef SYN_GUESTS_SOURCE_H
#define SYN_GUESTS_SOURCE_H

#include "text/names.h"

#define SYN_SOURCE_CODES "bad-escape", "not-one-character"

// Sign and magnitude, so that it spans both the signed and the unsigned numbers of 64 bits.
typedef struct {
  SynRange range;  // in the source
  bool negative, overflowed;
  uint64_t magnitude;  // without the sign
} SynInteger;

// Reads a number with an optional sign, or a quoted character. Otherwise it reports what it met,
// skips the line, and returns false.
bool syn_read_integer(SynLexer *lexer, SynInteger *integer);
// Its two's complement. Outside `least` to `most`, which include 0, that is an error and gives 0.
uint64_t syn_integer_within(SynAssembly *assembly, SynInteger integer, int64_t least,
                            uint64_t most);
// Appends the UTF-8 of a quoted lexeme, with its escapes undone.
void syn_read_text(SynAssembly *assembly, const SynLexeme *quoted, SynBuffer *bytes);
// The value of a name that is used. One that is not defined is an error, and gives 0; `suggest`,
// which may be NULL, then offers the machine's own names beside the program's.
int64_t syn_value_of(SynNames *names, SynRange name, void (*suggest)(SynSuggestions *));

#endif
