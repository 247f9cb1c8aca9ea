#include <organism.h>

int size;
int power;

int main(void) {
  build_hull(0, size);  // the bud | 芽

}
