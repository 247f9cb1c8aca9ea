// The ancestor in C
// It builds a body, copies itself into it and lets it go, for ever.
// Result: children that are exact copies, and have children of their own.
#include <organism.h>
#pragma memory 160

int main(void) {
  for (;;) {
    // 1. Build a body. Our own HULL is number 0, so the bud is number 1.
    build_hull(0, 32);
    build_assembler(1, 4);
    build_computer(1, 1, MEMORY_SIZE);

    // 2. Make the child wait, or it would run half a program.
    park(1);

    // 3. Copy this very program into it, a byte at a time.
    for (unsigned i = PROGRAM_START; i != PROGRAM_END; i++)
      computer[1].memory[i] = memory[i];

    // 4. Wake it, stop others from writing to it, and let it go.
    unpark(1);
    lock(1);
    detach(1);
  }
}
