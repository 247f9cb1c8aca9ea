// fails: variable. It copies from the child.
int parent[6];
int child[6];
int length;

int main(void) {
  for (int i = 0; i < length; i++) {
    parent[i] = child[i];
  }
}
