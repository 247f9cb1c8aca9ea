#include <organism.h>

unsigned size;   // of the child's HULL | 子の HULL のサイズ
unsigned power;  // of its ASSEMBLER | 子の ASSEMBLER の出力

int main(void) {
  build_hull(0, size);  // the bud | 芽

}
