// Turns positions in a text into line numbers. A line ends wherever it does for the lexer.
#ifndef SYN_CC_LINES_H
#define SYN_CC_LINES_H

#include "synthetica/buffer.h"

// The position, an int, at which each line starts. The caller checks `failed`, and frees it.
SynBuffer cc_line_starts(const char *text, size_t length);
// The line, from 1, that holds a position.
uint32_t cc_line_at(const SynBuffer *starts, uint32_t position);

#endif
