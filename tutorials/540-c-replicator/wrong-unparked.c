// fails: child. It copies first and parks afterwards.
#include <organism.h>
#pragma memory 160

int main(void) {
  for (;;) {
    build_hull(0, 32);
    build_assembler(1, 4);
    build_computer(1, 1, MEMORY_SIZE);
    for (unsigned i = PROGRAM_START; i < PROGRAM_END; i++) {
      computer[1].memory[i] = memory[i];
    }
    park(1);
    unpark(1);
    lock(1);
    detach(1);
  }
}
