// One that waits for energy
// The ancestor starts on a child however poor it is. This one first saves up in a large HULL.
// Result: exact children, each begun only when the store is nearly full. It waits only where
// food is short, so release it into a crowded world, or set the `intake` law to 1.
#include <organism.h>
#pragma memory 160
#pragma hull 64

#define NEARLY_FULL 230  // fullness is 0 when the store is empty, and 255 when it is full

int main(void) {
  for (;;) {
    // The HULL feeds by itself, so there is nothing to do but look again.
    while (hull[0].fullness < NEARLY_FULL) {}

    // The rest is the ancestor.
    build_hull(0, 64);
    build_assembler(1, 4);
    build_computer(1, 1, MEMORY_SIZE);
    park(1);
    for (unsigned i = PROGRAM_START; i != PROGRAM_END; i++)
      computer[1].memory[i] = memory[i];
    unpark(1);
    lock(1);
    detach(1);
  }
}
