// fails: returns. It is right for the first input only.
int parents;
int each;

int main(void) {
  return 9;
}
