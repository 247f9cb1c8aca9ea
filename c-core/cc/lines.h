// Turns positions into line numbers.
#ifndef SYN_CC_LINES_H
#define SYN_CC_LINES_H

#include <stdint.h>

// The line, from 1, of a position in the text. A line ends with LF, CRLF or CR.
static inline uint32_t cc_line_at(const char *text, uint32_t position) {
  uint32_t line = 1;
  for (uint32_t i = 0; i < position; i++) {
    line += text[i] == '\r' || (text[i] == '\n' && (i == 0 || text[i - 1] != '\r'));
  }
  return line;
}

#endif
