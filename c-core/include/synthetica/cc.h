// The compiler of Synthetica C: C99 in which every scalar is 8 bits. It writes ISA 2 assembly text,
// and has the ordinary assembler turn that into bytes.
//
//   SynCompilation compiled = syn_compile(source, length, SYN_CC_OPTIMISE);
//   SynBlueprint blueprint;
//   if (syn_assembly_ok(&compiled.result) &&
//       syn_image_to_blueprint(&compiled.result.image, &blueprint)) ...
//   syn_compilation_free(&compiled);
//
// The result is a SynAssembly, as for any language, with every position in the C. It has no tokens.
// Its labels are functions and labels, and its constants are all other names.
#ifndef SYNTHETICA_CC_H
#define SYNTHETICA_CC_H

#include "synthetica/assembly.h"

// SYN_MAX_SOURCE and SYN_MAX_DIAGNOSTICS hold too. So does SYN_MAX_NESTING, for parentheses, macro
// arguments, and types built on types.
enum {
  SYN_CC_MAX_TOKENS = 200000,      // after macros are expanded
  SYN_CC_MAX_EXPANSION = 1000000,  // tokens, and bytes made by # and ##, that macros handle in all
  SYN_CC_MAX_DEPTH = 256,          // of statements and operators inside one another
  SYN_CC_MAX_ITEMS = 1023,         // members of a struct, or parameters of a function
};

// A definition's value is a function's address or an enum constant's value; otherwise it is this.
enum { SYN_CC_NO_VALUE = -1 };

typedef enum {
  SYN_CC_PLAIN,       // statement by statement, with every variable in memory
  SYN_CC_OPTIMISE,    // as small as the compiler can make it
  SYN_CC_KEEP_CALLS,  // the same, but none of the program's functions is inlined
} SynCompilerEffort;

// Something that takes up memory.
typedef struct {
  const char *kind;  // "function", "routine", "variable" or "other"
  char name[60];     // as in the C; a routine is named after what it does
  SynRange range;    // its definition or first use; empty for "other"
  int bytes;         // how much it takes
} SynProgramPart;

typedef struct {
  SynAssembly result;  // borrows the source
  SynBuffer assembly;  // the text; empty if there is none
  SynBuffer debug;     // a JSON object, the bridge's DebugInfo; empty after an error
  SynBuffer parts;     // SynProgramPart, largest first; also when the program is too large
} SynCompilation;

SynCompilation syn_compile(const char *source, size_t length, SynCompilerEffort effort);
void syn_compilation_free(SynCompilation *compiled);
// One object: what syn_assembly_json writes, with "assembly", "debug" (or null) and "parts".
void syn_compilation_json(const SynCompilation *compiled, SynBuffer *json);

// Appends the text of organism.h.
void syn_cc_header(SynBuffer *text);
// One object, with "diagnosticCodes" and "names". Each name that organism.h offers has "name",
// "kind" (function, macro, array or member) and "signature"; a member has its "unit", and its bus
// "register" as assembly spells it.
void syn_cc_describe(SynBuffer *json);

#endif
