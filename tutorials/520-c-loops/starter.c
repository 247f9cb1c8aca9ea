int parent[6];
int child[6];
int length;  // how many to copy | コピーする個数

int main(void) {
  child[0] = parent[0];
}
