// A predator in C
// It keeps its intake shut, bites whatever it touches, and feeds only after a bite.
// One bite breaks the ancestor's thin HULL. Its own is thick, for it cannot tell kin from prey.
// Result: exact children. In the world it needs others to bite, and an `intake` law near 40.
#include <organism.h>
#pragma memory 176
#pragma hull 255
#pragma disassembler 6

#define BITE 6      // strips 24 E: half of the ancestor's HULL
#define ENOUGH 120  // in steps of 16 E
#define MEAL 10     // turns of the loop in which it feeds

// Hunts until the store holds enough, then builds one unit on the bud.
void build(unsigned kind, unsigned size) {
  assembler[0].kind = kind;
  assembler[0].param1 = size;
  while (hull[0].energy < ENOUGH) {
    disassembler[0].effort = BITE;
    disassembler[0].strip = 1;
    hull[0].intake = disassembler[0].won;  // opens only if the bite won something
    for (volatile unsigned turn = MEAL; turn != 0; turn--) {}  // volatile: really count
    hull[0].intake = 0;
  }
  assembler[0].start = 1;
  while (assembler[0].status) {}
}

int main(void) {
  for (;;) {
    // 1. Build a bud on our own HULL, and shut its intake.
    assembler[0].place = 0;
    build(HULL, 255);
    hull[1].intake = 0;

    // 2. Give it an ASSEMBLER, teeth and a COMPUTER.
    assembler[0].place = 1;
    build(ASSEMBLER, 4);
    build(DISASSEMBLER, BITE);
    assembler[0].param2 = MEMORY_SIZE;
    build(COMPUTER, 1);

    // 3. Copy ourselves into it and let it go, as the ancestor does.
    park(1);
    for (unsigned i = PROGRAM_START; i != PROGRAM_END; i++)
      computer[1].memory[i] = memory[i];
    unpark(1);
    lock(1);
    detach(1);
  }
}
