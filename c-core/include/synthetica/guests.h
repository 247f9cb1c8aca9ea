// Other people's small machines, behind the same interface as Synthetica. Each has a page in docs/.
//
//   SynAssembly assembly = syn_assemble(syn_sandm_machine.language, source, length);
//   void *state = syn_sandm_machine.create(&assembly.image, false);
//   SynConsole console = {.closed = true};
//   SynRun run = syn_sandm_machine.run(state, &console, 1000);
#ifndef SYNTHETICA_GUESTS_H
#define SYNTHETICA_GUESTS_H

#include "synthetica/machine.h"

// SANDM, by Ilya Fedorov: an accumulator machine with typed instructions.
extern const SynMachine syn_sandm_machine;
// MiniVM: a register machine with one-byte opcodes and many ways to call.
extern const SynMachine syn_minivm_machine;

// Genevol: one individual of the vitality game, among its neighbours on a small grid.
extern const SynMachine syn_genevol_machine;

#endif
