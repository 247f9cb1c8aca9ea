int parent[6];
int child[6];
int length;  // how many to copy | コピーする個数

int main(void) {
  for (int i = 0; i < length; i++) {
    child[i] = parent[i];
  }
}
