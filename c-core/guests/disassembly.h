#ifndef SYN_GUESTS_DISASSEMBLY_H
#define SYN_GUESTS_DISASSEMBLY_H

#include "synthetica/assembly.h"

// A disassembler for any language whose `read_row` writes exact source: one line a row, with a
// label on each row that is the target of another.
void syn_disassemble_rows(const SynLanguage *language, const SynImage *image, SynBuffer *text);

#endif
