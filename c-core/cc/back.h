// The one call into the back end: from the intermediate form to assembly text and debug data.
#ifndef SYN_CC_BACK_H
#define SYN_CC_BACK_H

#include "cc/ir.h"

typedef enum {
  CC_OPTIMISE,       // as small as the compiler can make it
  CC_KEEP_CALLS,     // the same, but no function of the program is inlined: for measuring one
  CC_DONT_OPTIMISE,  // statement by statement, with every variable in memory
} CcEffort;

typedef enum {
  CC_GENERATED,      // the text is whole, though the assembler may yet refuse an `asm` in it
  CC_TOO_LARGE,      // see `needed` and `parts`
  CC_FAR_TOO_LARGE,  // given up on before it was measured
  CC_OUT_OF_MEMORY,
} CcOutcome;

typedef enum {
  CC_PART_FUNCTION,  // its code, with all that was inlined into it
  CC_PART_ROUTINE,   // named after what it does: "divide", "and", "shift_right"
  CC_PART_VARIABLE,  // a global or a static
  CC_PART_OTHER,     // "entry" (the first jump), "constants", "locals" or "stack"
} CcPartKind;

// Something that takes up memory.
typedef struct {
  CcPartKind kind;   // what sort of thing
  const char *name;  // lasts as long as the CcProgram
  CcOrigin origin;   // its definition, or a routine's first use; empty for the others
  int bytes;         // how much it takes
} CcPart;

// Start from {0}.
typedef struct {
  SynBuffer assembly;  // the text
  SynBuffer origins;   // of CcOrigin: for each line of the text, its C, or an empty range
  SynBuffer debug;     // a JSON object: DebugInfo in web/bridge/program/debug-info.ts
  SynBuffer parts;     // of CcPart, largest first; they add up to `needed`
  int program_end;     // the value of PROGRAM_END
  int needed;          // bytes, with variables and the deepest frame of the stack
  int available;       // the memory, less its last byte
} CcOutput;

// Changes the program as it goes, so call it once.
CcOutcome cc_generate(CcProgram *program, CcEffort effort, CcOutput *output);
void cc_output_free(CcOutput *output);

#endif
