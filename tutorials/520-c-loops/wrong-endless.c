// fails: neverReturns. It never counts.
int parent[6];
int child[6];
int length;

int main(void) {
  for (int i = 0; i < length;) {
    child[i] = parent[i];
  }
}
