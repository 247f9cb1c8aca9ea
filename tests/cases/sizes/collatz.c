// The longest run from a number below 15. Returns 19.
static unsigned steps(unsigned n) {
  unsigned count = 0;
  for (; n != 1; count++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
  return count;
}

int main(void) {
  unsigned longest = 0;
  for (unsigned n = 1; n < 15; n++) {
    unsigned count = steps(n);
    if (count > longest) longest = count;
  }
  return longest;
}
