// Bytes as text that assembles to them, for the listing and the disassembler alike.
#ifndef SYN_ASM_SPELLING_H
#define SYN_ASM_SPELLING_H

#include "synthetica/assembly.h"

typedef struct {
  int isa, size;          // the instruction set, and the bytes of memory
  const uint8_t *memory;  // all `size` of them
} Ring;

// `target` is written in place of an offset, an address or a template; it may be NULL.
void syn_spell_instruction(SynBuffer *text, const Ring *ring, int address,
                           const SynDecoded *decoded, const char *target);
void syn_spell_data(SynBuffer *text, const uint8_t *bytes, int length);
// NOPs: as `.template` if none is a synonym, else one by one.
void syn_spell_template(SynBuffer *text, const Ring *ring, int address, int length);
bool syn_is_plain_template(const Ring *ring, int address, int length);

// Where a label for the instruction's target belongs: for a search, the match's first byte.
int syn_label_address(const Ring *ring, const SynDecoded *decoded);

#endif
