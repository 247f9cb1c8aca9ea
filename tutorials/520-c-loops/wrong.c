// fails: variable. It copies one too many.
int parent[6];
int child[6];
int length;

int main(void) {
  for (int i = 0; i <= length; i++) {
    child[i] = parent[i];
  }
}
