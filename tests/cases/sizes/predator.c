// Bites whatever it touches while it is hungry, and breeds when it is full.
#include <organism.h>
#pragma disassembler 8

static void bite(void) {
  disassembler[0].target_mode = 0;
  disassembler[0].effort = 8;
  disassembler[0].strip = 1;
  while (disassembler[0].busy) {}
}

int main(void) {
  for (;;) {
    while (hull[0].fullness < 200) {
      if (hull[0].touching) bite();
    }
    build_hull(0, 32);
    build_assembler(1, 4);
    build_disassembler(1, 8);
    build_computer(1, 1, MEMORY_SIZE);
    park(1);
    for (unsigned i = PROGRAM_START; i < PROGRAM_END; i++) computer[1].memory[i] = memory[i];
    unpark(1);
    lock(1);
    detach(1);
  }
}
