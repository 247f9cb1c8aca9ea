// The parts of a MachineDescription (web/bridge/program/machine-types.ts), for a machine with one
// instruction set. The rest are in text/description.h.
#ifndef SYN_GUESTS_DESCRIPTION_H
#define SYN_GUESTS_DESCRIPTION_H

#include "synthetica/json.h"
#include "text/description.h"

typedef struct {
  const char *name, *operands, *effect;
  const char *flag;  // the one that it sets, or NULL
  int length;        // the least, if `variable`
  bool variable;
  int first, last;  // opcodes
} SynInstructionInfo;

// One item of "instructions".
void syn_describe_instruction(SynBuffer *json, SynInstructionInfo info);

// The member "variants".
void syn_describe_one_variant(SynBuffer *json, const char *name);
// Writes the members "variants", "cellBytes", "lineComment" and "has", for a machine that has a
// console, and no energy or world.
void syn_describe_console_machine(SynBuffer *json, const char *name, int cell_bytes);

#endif
