// fails: offspring. It is right for the first input only.
#include <organism.h>

int size;
int power;

int main(void) {
  build_hull(0, size);
  build_assembler(1, 4);
  build_computer(1, 1, 64);
  detach(1);
}
