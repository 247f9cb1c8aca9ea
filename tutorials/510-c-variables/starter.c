// The check puts numbers in these two. | 答え合わせでは、この 2 つに数が入ります
int parents;
int each;

int main(void) {
  // Both lines need mending. | 2 行とも直そう
  int children = parents + each;
  return children;
}
