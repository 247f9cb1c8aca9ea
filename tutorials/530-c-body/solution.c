#include <organism.h>

int size;
int power;

int main(void) {
  build_hull(0, size);  // the bud | 芽
  build_assembler(1, power);
  build_computer(1, 1, 64);
  detach(1);
}
