// A forager in C
// The ancestor, but it steers towards richer cells while its ASSEMBLER works.
// It needs the law `swimming`, and pays off where food is patchy.
#include <organism.h>
#pragma memory 160

// The builders of organism.h only wait. This one steers meanwhile.
void build(unsigned kind, unsigned setting) {
  assembler[0].kind = kind;
  assembler[0].param1 = setting;
  assembler[0].start = 1;
  while (assembler[0].status)
    hull[0].swim = hull[0].uphill;
}

int main(void) {
  for (;;) {
    assembler[0].place = 0;
    build(HULL, 32);
    assembler[0].place = 1;
    build(ASSEMBLER, 4);
    assembler[0].param2 = MEMORY_SIZE;
    build(COMPUTER, 1);

    park(1);
    for (unsigned i = PROGRAM_START; i != PROGRAM_END; i++)
      computer[1].memory[i] = memory[i];
    unpark(1);
    lock(1);
    detach(1);
  }
}
