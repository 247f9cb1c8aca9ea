// The one call into the front end: from C to the intermediate form.
#ifndef SYN_CC_FRONT_H
#define SYN_CC_FRONT_H

#include "cc/ir.h"
#include "synthetica/assembly.h"

typedef struct {
  SynAssembly result;       // has the source; takes diagnostics, definitions and settings
  CcProgram program;        // comes in empty, and is whole if no error was found
  SynBuffer lines;          // where each line of the source starts: see lines.h
  SynBuffer header;         // the text of organism.h, if it was included
  SynRange include;         // the line that included it
  bool invisible_is_space;  // how to read a zero-width space and its kin; otherwise as nothing
  bool met_invisible;       // so the other reading might go better
} CcTranslation;

void cc_read_program(CcTranslation *job);

#endif
