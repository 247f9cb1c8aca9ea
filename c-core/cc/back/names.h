// The names in the assembly. They are the C's own, with `_` added for as long as the assembler
// would take one for a word of its own or for another name.
#ifndef SYN_CC_NAMES_H
#define SYN_CC_NAMES_H

#include "cc/back/machine.h"

// Start from {back}, and free `taken`.
typedef struct {
  CcBackend *back;
  SynBuffer taken;  // of const char *
} CcNames;

// Names every function and variable that has an address.
void cc_name_everything(CcNames *names);
// A name that nothing else has, made of `first`, then `_` and `second` unless that is NULL.
const char *cc_new_name(CcNames *names, const char *first, const char *second);
// Keeps anything else from getting this name.
void cc_reserve_name(CcNames *names, const char *name, size_t length);

// asm.c: reserves the names that an `asm` defines or takes from the bus; and writes it, with the
// names of its globals as they have become.
void cc_reserve_asm_names(CcNames *names, const CcMachineInstruction *block);
void cc_write_asm(CcBackend *back, const CcMachineInstruction *block, SynBuffer *text);

#endif
