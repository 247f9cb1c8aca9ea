// Finds the lines of the C.
#include "cc/lines.h"

#include "cc/back/backend.h"

void cc_find_lines(CcBackend *back) {
  for (int file = 0; file < CC_FILE_COUNT; file++) {
    CcSourceText source = back->program->files[file];
    back->line_starts[file] = cc_line_starts(source.text, source.length);
    cc_buffer_ok(back, &back->line_starts[file]);
  }
}

int cc_line_of(const CcBackend *back, CcOrigin origin) {
  return (int)cc_line_at(&back->line_starts[origin.file], (uint32_t)origin.start);
}

CcOrigin cc_whole_line(const CcBackend *back, CcFile file, int line) {
  const int *starts = SYN_ITEMS(&back->line_starts[file], int);
  bool is_last = line == (int)SYN_COUNT(&back->line_starts[file], int);
  return (CcOrigin){file, starts[line - 1],
                    is_last ? (int)back->program->files[file].length : starts[line]};
}
