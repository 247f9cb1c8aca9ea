// fails: births. The bud is never let go.
#include <organism.h>

int size;
int power;

int main(void) {
  build_hull(0, size);
  build_assembler(1, power);
  build_computer(1, 1, 64);
}
