#include "cc/arena.h"

#include <stdlib.h>
#include <string.h>

enum { CHUNK_SIZE = 32 * 1024, ALIGNMENT = _Alignof(max_align_t) };

typedef struct CcChunk {
  struct CcChunk *older;  // the chunk before this one
  size_t used, size;      // of `bytes`
  max_align_t bytes[];    // what is handed out
} CcChunk;

void *cc_allocate(CcArena *arena, size_t size) {
  size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  CcChunk *chunk = arena->newest;
  if (!chunk || size > chunk->size - chunk->used) {
    size_t room = size > CHUNK_SIZE ? size : CHUNK_SIZE;
    chunk = malloc(sizeof *chunk + room);
    if (!chunk) {
      arena->failed = true;
      return NULL;
    }
    chunk->older = arena->newest;
    chunk->used = 0;
    chunk->size = room;
    arena->newest = chunk;
  }
  void *memory = (char *)chunk->bytes + chunk->used;
  chunk->used += size;
  return memset(memory, 0, size);
}

const char *cc_copy_text(CcArena *arena, const char *text, size_t length) {
  char *copy = cc_allocate(arena, length + 1);
  if (!copy) return "";
  if (length > 0) memcpy(copy, text, length);
  return copy;
}

void cc_arena_free(CcArena *arena) {
  while (arena->newest) {
    CcChunk *chunk = arena->newest;
    arena->newest = chunk->older;
    free(chunk);
  }
  arena->failed = false;
}
