// Finds the lines of the C.
#include "cc/back/backend.h"

void cc_find_lines(CcBackend *back) {
  for (int file = 0; file < CC_FILE_COUNT; file++) {
    CcSourceText source = back->program->files[file];
    for (int start = 0, end = 0; start <= (int)source.length; start = ++end) {
      SYN_PUSH(&back->line_starts[file], start);
      while (end < (int)source.length && source.text[end] != '\n' && source.text[end] != '\r')
        end++;
      if (end + 1 < (int)source.length && source.text[end] == '\r' && source.text[end + 1] == '\n')
        end++;
    }
    cc_buffer_ok(back, &back->line_starts[file]);
  }
}

int cc_line_of(const CcBackend *back, CcOrigin origin) {
  const int *starts = SYN_ITEMS(&back->line_starts[origin.file], int);
  int low = 1, high = (int)SYN_COUNT(&back->line_starts[origin.file], int);
  while (low < high) {
    int middle = (low + high) / 2;
    if (starts[middle] <= origin.start) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

CcOrigin cc_whole_line(const CcBackend *back, CcFile file, int line) {
  const int *starts = SYN_ITEMS(&back->line_starts[file], int);
  bool is_last = line == (int)SYN_COUNT(&back->line_starts[file], int);
  return (CcOrigin){file, starts[line - 1],
                    is_last ? (int)back->program->files[file].length : starts[line]};
}
