// One that repairs itself
// In the world every unit wears out, and a body lasts some thousands of ticks.
// This one has no children. It watches its health instead, and mends whatever is most worn.
// Result: it lives on long after one that does nothing has died. Nothing wears on the bench,
// so release it into the world.
#include <organism.h>
#pragma memory 64

#define WORN 220  // health is 255 when new, and 0 at collapse

void repair(void) {
  assembler[0].place = 0;   // on our own HULL,
  assembler[0].repair = 1;  // mend instead of building
  assembler[0].start = 1;
  while (assembler[0].status) {}
}

int main(void) {
  for (;;) {
    if (hull[0].health < WORN) repair();
  }
}
