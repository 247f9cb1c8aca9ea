// fails: returns. It forgets the parents.
int parents;
int each;

int main(void) {
  return parents * each;
}
