// Memory that lasts as long as one compilation and is freed all at once. Start from {0}.
#ifndef SYN_CC_ARENA_H
#define SYN_CC_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
  struct CcChunk *newest;  // the chunk being handed out, which links to the older ones
  bool failed;             // memory ran out at some point
} CcArena;

// Zeroed memory, aligned for any type; or NULL, with `failed` set.
void *cc_allocate(CcArena *arena, size_t size);
// A copy of the text with a zero byte after it; or "", with `failed` set.
const char *cc_copy_text(CcArena *arena, const char *text, size_t length);
void cc_arena_free(CcArena *arena);

#define CC_NEW(arena, Type, count) ((Type *)cc_allocate((arena), sizeof(Type) * (size_t)(count)))

#endif
