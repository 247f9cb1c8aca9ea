#include "cc/lines.h"

#include "text/characters.h"

SynBuffer cc_line_starts(const char *text, size_t length) {
  SynBuffer starts = {0};
  syn_buffer_extend(&starts, sizeof(int));
  for (uint32_t position = 0; position < length;) {
    uint32_t character = syn_plain_character(syn_read_character(text, &position, length));
    bool is_lone_return = character == '\r' && (position == length || text[position] != '\n');
    int start = (int)position;
    if (character == '\n' || is_lone_return) SYN_PUSH(&starts, start);
  }
  return starts;
}

uint32_t cc_line_at(const SynBuffer *starts, uint32_t position) {
  size_t low = 1;
  for (size_t high = SYN_COUNT(starts, int); low < high;) {
    size_t middle = low + (high - low) / 2;
    if ((uint32_t)SYN_ITEMS(starts, int)[middle] <= position) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return (uint32_t)low;
}
