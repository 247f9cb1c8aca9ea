// The headers that a program can include. They are ordinary C, held in the compiler as text.
#ifndef SYN_CC_HEADERS_H
#define SYN_CC_HEADERS_H

#include "synthetica/buffer.h"

typedef enum {
  HEADER_PREDEFINED,  // read before every program
  HEADER_ORGANISM,
  HEADER_STDINT,
  HEADER_STDBOOL,
  HEADER_STDDEF,
  HEADER_COUNT,
} Header;

extern const char *const cc_header_names[HEADER_COUNT];

// organism.h is made from the table of bus registers, and is written to `storage`.
const char *cc_header_text(Header header, SynBuffer *storage);
// The header that a program must include to use a name, or HEADER_COUNT.
Header cc_header_offering(const char *name);
// Writes the array of what organism.h offers: see syn_cc_describe.
void cc_describe_header(SynBuffer *json, const char *key);

// The name of a kind or a register, as C spells it.
typedef struct {
  char text[16];
} LowerCase;

LowerCase cc_lower_case(const char *name);

#endif
