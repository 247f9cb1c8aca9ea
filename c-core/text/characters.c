#include "text/characters.h"

uint32_t syn_read_character(const char *text, uint32_t *position, size_t end) {
  static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
  uint32_t character = (uint8_t)text[(*position)++];
  if (character < 0x80) return character;
  if (character < 0xC2 || character > 0xF4) return SYN_REPLACEMENT_CHARACTER;
  uint32_t more = character >= 0xF0 ? 3 : character >= 0xE0 ? 2 : 1;
  if (more > end - *position) return SYN_REPLACEMENT_CHARACTER;
  character &= 0x3Fu >> more;
  for (uint32_t i = 0; i < more; i++) {
    uint8_t byte = (uint8_t)text[*position + i];
    if ((byte & 0xC0) != 0x80) return SYN_REPLACEMENT_CHARACTER;
    character = character << 6 | (byte & 0x3F);
  }
  if (character < least[more] || character > 0x10FFFF) return SYN_REPLACEMENT_CHARACTER;
  if (character >= 0xD800 && character <= 0xDFFF) return SYN_REPLACEMENT_CHARACTER;
  *position += more;
  return character;
}

typedef struct {
  uint32_t first, last;  // a range of characters
  char plain;            // what each of them stands for
} Substitute;

static const Substitute substitutes[] = {
    {0x00A0, 0x00A0, ' '},  {0x00AD, 0x00AD, ' '}, {0x00D7, 0x00D7, '*'},  {0x00F7, 0x00F7, '/'},
    {0x1680, 0x1680, ' '},  {0x2000, 0x200B, ' '}, {0x200E, 0x200F, ' '},  {0x2010, 0x2015, '-'},
    {0x2018, 0x201B, '\''}, {0x201C, 0x201F, '"'}, {0x2028, 0x2029, '\n'}, {0x202A, 0x202F, ' '},
    {0x2032, 0x2032, '\''}, {0x2033, 0x2033, '"'}, {0x2044, 0x2044, '/'},  {0x205F, 0x2069, ' '},
    {0x2212, 0x2212, '-'},  {0x2215, 0x2215, '/'}, {0x2217, 0x2217, '*'},  {0x2236, 0x2236, ':'},
    {0x2800, 0x2800, ' '},  {0x3000, 0x3000, ' '}, {0x3001, 0x3001, ','},  {0x3002, 0x3002, '.'},
    {0x300C, 0x300C, '['},  {0x300D, 0x300D, ']'}, {0x30FB, 0x30FB, '/'},  {0xFE63, 0xFE63, '-'},
    {0xFEFF, 0xFEFF, ' '},
};

uint32_t syn_plain_character(uint32_t character) {
  enum { END_OF_DOS_FILE = 0x1A };
  if (character == '\v' || character == '\f') return '\n';
  if (character == '\t' || character == END_OF_DOS_FILE) return ' ';
  if (character < 0x80) return character;
  if (character >= 0xFF01 && character <= 0xFF5E) return character - 0xFF01 + '!';
  for (size_t i = 0; i < sizeof substitutes / sizeof *substitutes; i++) {
    if (character < substitutes[i].first) break;
    if (character <= substitutes[i].last) return (uint8_t)substitutes[i].plain;
  }
  return character;
}

static bool is_among(uint32_t character, const uint32_t (*ranges)[2], size_t count) {
  for (size_t i = 0; i < count && character >= ranges[i][0]; i++) {
    if (character <= ranges[i][1]) return true;
  }
  return false;
}

bool syn_is_invisible(uint32_t character) {
  static const uint32_t invisible[][2] = {{0x00AD, 0x00AD}, {0x034F, 0x034F}, {0x061C, 0x061C},
                                          {0x200B, 0x200F}, {0x202A, 0x202E}, {0x2060, 0x2069},
                                          {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF}};
  return is_among(character, invisible, sizeof invisible / sizeof *invisible);
}

typedef struct {
  uint32_t first, last;  // a range of lower-case letters
  uint32_t stride;       // 2 where they alternate with their capitals, else 1
  int32_t offset;        // how far each lies after its capital
} CaseRange;

static const CaseRange lower_case[] = {
    {'a', 'z', 1, 32},          {0x00E0, 0x00FE, 1, 32}, {0x00FF, 0x00FF, 1, -121},
    {0x0101, 0x012F, 2, 1},     {0x0133, 0x0137, 2, 1},  {0x013A, 0x0148, 2, 1},
    {0x014B, 0x0177, 2, 1},     {0x017A, 0x017E, 2, 1},  {0x01A1, 0x01A5, 2, 1},
    {0x01B0, 0x01B0, 1, 1},     {0x01CE, 0x01DC, 2, 1},  {0x01DF, 0x01EF, 2, 1},
    {0x01F9, 0x021F, 2, 1},     {0x03AC, 0x03AC, 1, 38}, {0x03AD, 0x03AF, 1, 37},
    {0x03B1, 0x03C1, 1, 32},    {0x03C2, 0x03C2, 1, 31}, {0x03C3, 0x03CB, 1, 32},
    {0x03CC, 0x03CC, 1, 64},    {0x03CD, 0x03CE, 1, 63}, {0x0430, 0x044F, 1, 32},
    {0x0450, 0x045F, 1, 80},    {0x0461, 0x0481, 2, 1},  {0x048B, 0x04BF, 2, 1},
    {0x04C2, 0x04CE, 2, 1},     {0x04D1, 0x052F, 2, 1},  {0x0561, 0x0586, 1, 48},
    {0x10D0, 0x10FA, 1, -3008}, {0x1E01, 0x1E95, 2, 1},  {0x1EA1, 0x1EFF, 2, 1},
};

uint32_t syn_upper_case(uint32_t character) {
  for (size_t i = 0; i < sizeof lower_case / sizeof *lower_case; i++) {
    const CaseRange *range = &lower_case[i];
    if (character < range->first) break;
    if (character <= range->last && (character - range->first) % range->stride == 0) {
      return (uint32_t)((int32_t)character - range->offset);
    }
  }
  return character;
}

// Blocks of punctuation, symbols and emoji. The rest of Unicode is taken for letters.
static const uint32_t symbols[][2] = {
    {0x0080, 0x00B4}, {0x00B6, 0x00BF}, {0x2000, 0x200B}, {0x200E, 0x2BFF},
    {0x2E00, 0x2E7F}, {0x3000, 0x3004}, {0x3008, 0x3020}, {0xE000, 0xF8FF},
    {0xFE10, 0xFE6F}, {0xFF00, 0xFF65}, {0xFFE0, 0xFFFF}, {0x1F000, 0x1FBFF},
};

bool syn_is_name_character(uint32_t character) {
  if (character < 0x80) {
    uint32_t letter = character | 0x20;
    return (letter >= 'a' && letter <= 'z') || (character >= '0' && character <= '9') ||
           character == '_';
  }
  return !is_among(character, symbols, sizeof symbols / sizeof *symbols);
}

uint32_t syn_next_letter(SynLetters *letters) {
  enum { FIRST_LIGATURE = 0xFB00 };
  static const char *const ligatures[] = {"FF", "FI", "FL", "FFI", "FFL", "ST", "ST"};
  while (!letters->pending || !*letters->pending) {
    if (letters->position >= letters->end) return SYN_NO_LETTER;
    uint32_t character = syn_read_character(letters->text, &letters->position, letters->end);
    if (character - FIRST_LIGATURE < sizeof ligatures / sizeof *ligatures) {
      letters->pending = ligatures[character - FIRST_LIGATURE];
    } else if (!syn_is_invisible(character)) {
      return syn_upper_case(syn_plain_character(character));
    }
  }
  return (uint8_t)*letters->pending++;
}

bool syn_same_letters(SynLetters one, SynLetters other) {
  for (;;) {
    uint32_t letter = syn_next_letter(&one);
    if (letter != syn_next_letter(&other)) return false;
    if (letter == SYN_NO_LETTER) return true;
  }
}
