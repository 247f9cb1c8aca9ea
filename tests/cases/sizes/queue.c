// A ring of structs. Returns 21.
#pragma memory 220

struct point { int x, y; };
struct { struct point items[4]; unsigned first, count; } queue;

static void put(int x, int y) {
  struct point *last = &queue.items[(queue.first + queue.count++) % 4];
  last->x = x;
  last->y = y;
}

static int take(void) {
  struct point *first = &queue.items[queue.first];
  queue.first = (queue.first + 1) % 4;
  queue.count--;
  return first->x * first->y;
}

int main(void) {
  int sum = 0;
  put(7, 1);
  for (int i = 1; i <= 3; i++) put(i, i);
  while (queue.count) sum += take();
  return sum;
}
