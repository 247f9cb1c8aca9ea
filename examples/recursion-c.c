// A function that calls itself
// Every organism has two children, and so has each of those. How large is the family?
// Step through it, and watch the calls pile up on the stack and come off again.
// Result: main returns 31.

// Counts one organism and so many generations of its descendants.
int family(int generations) {
  if (generations == 0) return 1;  // without this line the calls would never end
  int each_child = family(generations - 1);
  return 1 + each_child + each_child;
}

int main(void) {
  return family(4);
}
