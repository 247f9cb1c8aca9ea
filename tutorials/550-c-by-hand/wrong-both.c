// fails: notSmaller. The loop in C is still there.
#include <organism.h>
#pragma memory 160

int main(void) {
  for (;;) {
    build_hull(0, 32);
    build_assembler(1, 4);
    build_computer(1, 1, MEMORY_SIZE);
    park(1);
    for (unsigned i = PROGRAM_START; i < PROGRAM_END; i++) {
      computer[1].memory[i] = memory[i];
    }
    asm("LOAD_IMM PROGRAM_END - 2");
    asm("copy: MOV_AB");
    asm("LOAD_IND 1");
    asm("UNIT_MEM_WRITE COMPUTER[1], B+1");
    asm("MOV_BA");
    asm("DEC_A");
    asm("JNZ copy");
    unpark(1);
    lock(1);
    detach(1);
  }
}
