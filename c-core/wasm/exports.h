// How the exports answer. Anything larger than a number goes into one reply buffer, which the
// bridge reads before its next call. Nothing outside this folder knows of wasm.
#ifndef SYN_WASM_EXPORTS_H
#define SYN_WASM_EXPORTS_H

#include <synthetica.h>

#include "synthetica/machine.h"

#ifdef __wasm__
#define EXPORT(name) __attribute__((export_name(#name))) name
#else
#define EXPORT(name) name
#endif

// Empties the reply buffer and returns it.
SynBuffer *begin_reply(void);

// The machine that this module holds. Each defines it in wasm/<id>/machine.c.
const SynMachine *wasm_machine(void);

#endif
