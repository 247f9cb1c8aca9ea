// The operands of MiniVM's assembler. No instruction's length depends on a name, so source is read
// once, and values with names in them are written in afterwards.
#ifndef SYN_GUESTS_MINIVM_VALUES_H
#define SYN_GUESTS_MINIVM_VALUES_H

#include "guests/source.h"

// Start from {.lexer = syn_lexer(assembly), .names = {.assembly = assembly}}.
typedef struct {
  SynLexer lexer;
  SynNames names;
  SynBuffer sums, terms;  // waiting for their names
} MinivmParser;

// Where a value goes: the low `bits` of the little-endian bytes at `address`, which are still 0.
typedef struct {
  uint32_t address, bits;
  enum { MINIVM_UNSIGNED, MINIVM_SIGNED, MINIVM_EITHER } sign;
} MinivmSlot;

// value = term {("+" | "-") term},  term = ["-"] (number | character | name)
void syn_minivm_read_value(MinivmParser *parser, MinivmSlot slot);
void syn_minivm_place_integer(SynAssembly *assembly, MinivmSlot slot, SynInteger integer);
// Writes the values that waited, and frees the parser.
void syn_minivm_finish_values(MinivmParser *parser);

// Names for the files and the sub-commands. A label of the same name wins.
typedef struct {
  const char *name;
  int value;
} MinivmConstant;

enum { MINIVM_CONSTANT_COUNT = 23 };
extern const MinivmConstant syn_minivm_constants[MINIVM_CONSTANT_COUNT];

void syn_minivm_assemble(SynAssembly *assembly);

#endif
