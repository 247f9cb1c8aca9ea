#include "text/columns.h"

#include <string.h>

#include "text/characters.h"

// The command line's listing goes on to another line after the first; no row has over the second.
enum { BYTES_A_LINE = 8, MOST_BYTES = 32 };

// A place in one line of the source.
typedef struct {
  const char *source;  // all of it
  uint32_t at, end;    // the place, and where the line's break starts
} Cursor;

// The character as it was written, and 0 at the line's end.
static uint32_t written(Cursor cursor) {
  return cursor.at < cursor.end ? syn_read_character(cursor.source, &cursor.at, cursor.end) : 0;
}

static uint32_t peek(Cursor cursor) {
  return syn_upper_case(syn_plain_character(written(cursor)));
}

static void advance(Cursor *cursor) {
  if (cursor->at < cursor->end) syn_read_character(cursor->source, &cursor->at, cursor->end);
}

static bool at_one_of(Cursor cursor, const char *characters) {
  uint32_t character = peek(cursor);
  return character > 0 && character < 0x80 && strchr(characters, (int)character);
}

static bool accept(Cursor *cursor, const char *characters) {
  if (!at_one_of(*cursor, characters)) return false;
  advance(cursor);
  return true;
}

// Whether a field ended here: there were blanks, or the line is over.
static bool skip_blanks(Cursor *cursor) {
  uint32_t from = cursor->at;
  while (peek(*cursor) == ' ') advance(cursor);
  return cursor->at > from || cursor->at == cursor->end;
}

// Returns how many there were.
static int read_digits(Cursor *cursor, uint32_t base, uint32_t *value) {
  enum { MOST_DIGITS = 8 };
  int count = 0;
  for (*value = 0; count < MOST_DIGITS; count++) {
    uint32_t digit = peek(*cursor);
    if (!accept(cursor, base == 10 ? "0123456789" : "0123456789ABCDEF")) break;
    *value = *value * base + (digit <= '9' ? digit - '0' : digit - 'A' + 10);
  }
  return count;
}

static uint32_t read_bytes(Cursor *cursor) {
  for (uint32_t count = 0, value;; count++) {
    Cursor after = *cursor;
    if (read_digits(&after, 16, &value) != 2 || !skip_blanks(&after)) return count;
    *cursor = after;
  }
}

static bool at_statement(Cursor cursor) {
  uint32_t first = peek(cursor);
  return first == '.' || (first > '9' && syn_is_name_character(first));
}

// What one line has of a column.
typedef struct {
  SynRange cut;      // the part to remove; empty if the line has none
  SynRange closing;  // a second part, after the code; usually empty
  uint32_t number;   // the line's number or address
  uint32_t bytes;    // how many a listing shows for its row, so far
  bool has_code;     // a label, a mnemonic or a directive follows
  bool has_colon;    // the number could be a stated address
  bool is_overflow;  // it holds only more bytes of the listing's row above
} Line;

static Line listing_line(Cursor cursor, bool wants_bytes) {
  Line line = {.cut = {cursor.at, cursor.at}};
  Cursor whole = cursor;
  uint32_t only_bytes = read_bytes(&whole);
  if (wants_bytes && only_bytes > 0 && whole.at == whole.end) {
    return (Line){.cut = {cursor.at, cursor.end}, .bytes = only_bytes, .is_overflow = true};
  }
  Cursor prefixed = cursor;
  if (accept(&prefixed, "0") && accept(&prefixed, "X")) cursor = prefixed;
  int digits = read_digits(&cursor, 16, &line.number);
  if (wants_bytes) accept(&cursor, ":");
  if ((digits != 2 && digits != 4 && digits != 8) || !skip_blanks(&cursor)) return line;
  line.bytes = read_bytes(&cursor);
  line.has_code = at_statement(cursor);
  if (line.has_code && (line.bytes > 0) == wants_bytes && line.bytes <= MOST_BYTES)
    line.cut.to = cursor.at;
  return line;
}

static Line numbered_line(Cursor cursor) {
  Line line = {.cut = {cursor.at, cursor.at}};
  accept(&cursor, "([");
  if (read_digits(&cursor, 10, &line.number) == 0) return line;
  line.has_colon = peek(cursor) == ':';
  bool is_ended = accept(&cursor, ".)]:");
  is_ended |= skip_blanks(&cursor);
  if (accept(&cursor, "|")) {
    skip_blanks(&cursor);
    is_ended = true;
  }
  line.has_code = at_statement(cursor);
  if (is_ended) line.cut.to = cursor.at;
  return line;
}

static bool accept_mark(Cursor *cursor) {
  // The last two are Word's bullets, as its Symbol and Wingdings fonts number them.
  static const uint32_t bullets[] = {0x00B7, 0x2022, 0x2023, 0x2043, 0x2219, 0x25A0,
                                     0x25AA, 0x25B6, 0x25BA, 0x25C6, 0x25CB, 0x25CF,
                                     0x25E6, 0x27A2, 0x30FB, 0xFF65, 0xF0A7, 0xF0B7};
  Cursor after = *cursor;
  advance(&after);
  bool is_spaced = skip_blanks(&after);
  bool is_mark = at_one_of(*cursor, ">|") || (is_spaced && at_one_of(*cursor, "-*+"));
  for (size_t i = 0; i < sizeof bullets / sizeof *bullets; i++) {
    is_mark |= written(*cursor) == bullets[i];
  }
  if (is_mark) *cursor = after;
  return is_mark;
}

static Line marked_line(Cursor cursor) {
  Line line = {.cut = {cursor.at, cursor.at}, .has_code = true};
  while (accept_mark(&cursor)) line.cut.to = cursor.at;
  if (!accept(&cursor, "`") || peek(cursor) == '`') return line;
  const char *closing = memchr(cursor.source + cursor.at, '`', cursor.end - cursor.at);
  if (!closing) return line;
  line.cut.to = cursor.at;
  line.closing.from = (uint32_t)(closing - cursor.source);
  line.closing.to = line.closing.from + 1;
  return line;
}

// A search through the lines for one kind of column.
typedef struct {
  const SynAssembly *assembly;  // for its source
  SynColumnKind kind;           // what is looked for
  SynBuffer run;                // Line: those since the numbers last failed to count on
  SynColumn found;              // `all.to` is how far the source has been copied to `rest`
} Search;

static bool counts_on(const Search *search, const Line *last, const Line *line, uint32_t gap) {
  uint32_t step = line->number - last->number;
  switch (search->kind) {
    case SYN_COLUMN_LISTING: return line->is_overflow || (step > 0 && last->bytes % step == 0);
    case SYN_COLUMN_NUMBERS: return step == 1 || step == gap || step == 10;
    case SYN_COLUMN_ADDRESSES: return line->number > last->number && gap <= 2;
    default: return true;
  }
}

static void cut_out(Search *search, SynRange range) {
  SynColumn *found = &search->found;
  if (range.from == range.to) return;
  syn_buffer_append(&found->rest, search->assembly->source + found->all.to,
                    range.from - found->all.to);
  found->all.to = range.to;
}

static void end_run(Search *search) {
  static const char *const codes[] = {"pasted-listing", "line-numbers", "pasted-listing",
                                      "pasted-marks"};
  const Line *lines = SYN_ITEMS(&search->run, Line);
  size_t count = SYN_COUNT(&search->run, Line), with_code = 0;
  for (size_t i = 0; i < count; i++) with_code += lines[i].has_code;
  search->run.length = 0;
  // One address alone may be a label without its colon, such as "face".
  if (with_code < (search->kind == SYN_COLUMN_ADDRESSES ? 2u : 1u)) return;
  // Numbers with colons are stated addresses, unless they count from 1 as lines do.
  if (lines->has_colon && (lines->number != 1 || with_code < 2)) return;
  SynColumn *found = &search->found;
  if (!found->code) found->all.from = (found->first = lines->cut).from;
  found->code = codes[search->kind];
  found->is_certain |= with_code > 1 && !lines->has_colon && search->kind != SYN_COLUMN_MARKS;
  for (size_t i = 0; i < count; i++) {
    cut_out(search, lines[i].cut);
    cut_out(search, lines[i].closing);
  }
}

// `gap` is how many lines down it is from the last of the run.
static void add_line(Search *search, Line line, uint32_t gap) {
  size_t count = SYN_COUNT(&search->run, Line);
  const Line *last = count > 0 ? &SYN_ITEMS(&search->run, Line)[count - 1] : NULL;
  if (line.is_overflow) {
    if (!last || last->bytes < BYTES_A_LINE || gap > 1) return;
    line.number = last->number;
    line.bytes += last->bytes;
  }
  if (last && !counts_on(search, last, &line, gap)) end_run(search);
  SYN_PUSH(&search->run, line);
}

// The line that starts at `*position`, which moves to the start of the next.
static Cursor take_line(const SynAssembly *assembly, uint32_t *position) {
  Cursor line = {assembly->source, *position, *position};
  size_t length = assembly->source_length;
  for (; *position < length; line.end = *position) {
    uint32_t character = syn_plain_character(syn_read_character(line.source, position, length));
    if (character == '\r' && *position < length && line.source[*position] == '\n') ++*position;
    if (character == '\r' || character == '\n') break;
  }
  return line;
}

SynColumn syn_find_column(const SynAssembly *assembly, SynColumnKind kind) {
  Search search = {.assembly = assembly, .kind = kind};
  for (uint32_t position = 0, gap = 1; position < assembly->source_length; gap++) {
    Cursor cursor = take_line(assembly, &position);
    skip_blanks(&cursor);
    Line line = kind == SYN_COLUMN_MARKS     ? marked_line(cursor)
                : kind == SYN_COLUMN_NUMBERS ? numbered_line(cursor)
                                             : listing_line(cursor, kind == SYN_COLUMN_LISTING);
    if (line.cut.from == line.cut.to) continue;
    add_line(&search, line, gap);
    gap = 0;
  }
  end_run(&search);
  SynColumn *found = &search.found;
  if (found->code) {
    syn_buffer_append(&found->rest, assembly->source + found->all.to,
                      assembly->source_length - found->all.to);
  }
  found->rest.failed |= search.run.failed;
  syn_buffer_free(&search.run);
  return *found;
}
