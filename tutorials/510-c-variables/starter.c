// The check puts numbers in these two. | 答え合わせでは、この 2 つに数が入ります
int parents;
int each;

int main(void) {
  int children = 0;  // how many in all? | 子は全部で何体？
  return parents;
}
