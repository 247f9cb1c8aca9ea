// Returns 6.
char copy[8];

static int length(const char *text) {
  int count = 0;
  while (*text++) count++;
  return count;
}

static void reverse(char *to, const char *from) {
  for (int i = length(from); i > 0;) *to++ = from[--i];
}

static int compare(const char *a, const char *b) {
  while (*a && *a == *b) a++, b++;
  return *a - *b;
}

int main(void) {
  reverse(copy, "drawer");
  return compare(copy, "reward") == 0 ? length(copy) : -1;
}
