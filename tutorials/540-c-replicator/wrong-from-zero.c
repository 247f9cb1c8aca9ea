// fails: child. Address 0 is copied too, so the child runs while it is half written.
#include <organism.h>
#pragma memory 160

int main(void) {
  for (;;) {
    build_hull(0, 32);
    build_assembler(1, 4);
    build_computer(1, 1, MEMORY_SIZE);
    park(1);
    for (unsigned i = 0; i < PROGRAM_END; i++) {
      computer[1].memory[i] = memory[i];
    }
    unpark(1);
    lock(1);
    detach(1);
  }
}
