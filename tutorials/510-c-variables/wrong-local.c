// fails: noVariable. It has a variable of its own in place of the given one.
int parents;

int main(void) {
  int each = 2;
  return parents + parents * each;
}
