// fails: offspring. The ASSEMBLER is built on the parent.
#include <organism.h>

int size;
int power;

int main(void) {
  build_hull(0, size);
  build_assembler(0, power);
  build_computer(1, 1, 64);
  detach(1);
}
