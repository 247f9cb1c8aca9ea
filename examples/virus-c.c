// A virus in C
// It builds nothing. It writes itself over the start of a neighbour's memory.
// It needs the law `contact`, and hosts such as the ancestor.
#include <organism.h>
#pragma memory 160
#pragma assembler 0

int main(void) {
  for (;;) {
    // From the last byte down to address 1, which wakes a parked child.
    // A do loop is the quickest, and a slower virus dies out.
    unsigned i = PROGRAM_END - 1;
    do {
      computer[NEIGHBOUR].memory[i] = memory[i];
    } while (--i != 0);
  }
}
