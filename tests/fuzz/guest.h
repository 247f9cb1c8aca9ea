#ifndef TESTS_FUZZ_GUEST_H
#define TESTS_FUZZ_GUEST_H

#include <synthetica.h>

// Takes the data as source, and then as a binary file. Whichever is accepted must come back from
// its disassembly, and is run under the debugger with the same data as its input.
int fuzz_guest(const SynMachine *machine, const uint8_t *data, size_t size);

#endif
