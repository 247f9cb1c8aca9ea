#include "text/sort.h"

#include <stdlib.h>
#include <string.h>

typedef uint64_t (*Key)(const void *item);

static void merge_sort(uint8_t *items, size_t count, size_t size, Key key, uint8_t *spare) {
  if (count < 2) return;
  size_t half = count / 2;
  uint8_t *right = items + half * size;
  merge_sort(items, half, size, key, spare);
  merge_sort(right, count - half, size, key, spare);
  if (key(right - size) <= key(right)) return;

  memcpy(spare, items, half * size);
  const uint8_t *end = items + count * size;
  for (uint8_t *left = spare; left < spare + half * size; items += size) {
    uint8_t **lesser = right < end && key(right) < key(left) ? &right : &left;
    memcpy(items, *lesser, size);
    *lesser += size;
  }
}

void syn_sort(SynBuffer *items, size_t item_size, Key key) {
  size_t count = items->length / item_size;
  if (count < 2) return;
  uint8_t *spare = malloc(count / 2 * item_size);
  if (!spare) {
    items->failed = true;
    return;
  }
  merge_sort(items->data, count, item_size, key, spare);
  free(spare);
}
