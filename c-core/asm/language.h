// The parts of syn_synthetica_language: see SynLanguage.
#ifndef SYN_ASM_LANGUAGE_H
#define SYN_ASM_LANGUAGE_H

#include "synthetica/assembly.h"

void syn_describe_synthetica(SynBuffer *json);
void syn_adopt_synthetica(SynAssembly *assembly);
SynRow syn_read_synthetica_row(const SynListing *listing, uint32_t address, uint32_t data_length,
                               SynBuffer *text);
void syn_disassemble_synthetica(const SynImage *image, SynBuffer *text);

#endif
