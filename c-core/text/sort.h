#ifndef SYN_TEXT_SORT_H
#define SYN_TEXT_SORT_H

#include "synthetica/buffer.h"

// A stable merge sort of a buffer's items, by rising key. Unlike qsort it orders equal items alike
// on every platform. Sets `items->failed` when memory runs out.
void syn_sort(SynBuffer *items, size_t item_size, uint64_t (*key)(const void *item));

#endif
