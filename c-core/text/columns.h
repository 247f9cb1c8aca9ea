// Columns that come along when a program is copied from a listing, a slide or a chat.
#ifndef SYN_TEXT_COLUMNS_H
#define SYN_TEXT_COLUMNS_H

#include "synthetica/assembly.h"

// In the order in which to try them: the first two columns of a listing also look like numbers.
typedef enum {
  SYN_COLUMN_LISTING,    // 03  60 fe  halt: JMP halt
  SYN_COLUMN_NUMBERS,    // 2.  halt: JMP halt
  SYN_COLUMN_ADDRESSES,  // 0003  halt: JMP halt
  SYN_COLUMN_MARKS,      // > halt: JMP halt, or a bullet, or backticks round the line
  SYN_COLUMN_KINDS,
} SynColumnKind;

typedef struct {
  const char *code;  // of the diagnostic; NULL if no line has such a column
  bool is_certain;   // its numbers count on from line to line, as no program's do by chance
  SynRange first;    // the column on the first line that has it
  SynRange all;      // from there to its end on the last
  SynBuffer rest;    // the whole source without it, for the caller to free
} SynColumn;

SynColumn syn_find_column(const SynAssembly *assembly, SynColumnKind kind);

#endif
