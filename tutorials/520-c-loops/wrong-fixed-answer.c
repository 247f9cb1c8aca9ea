// fails: variable. It is right for the first input only.
int parent[6];
int child[6];
int length;

int main(void) {
  for (int i = 0; i < 4; i++) {
    child[i] = parent[i];
  }
}
