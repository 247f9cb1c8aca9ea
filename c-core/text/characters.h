// The little that the assemblers know of Unicode.
#ifndef SYN_TEXT_CHARACTERS_H
#define SYN_TEXT_CHARACTERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SYN_REPLACEMENT_CHARACTER = 0xFFFD };

// Decodes the UTF-8 at `*position`, which is before `end`, and moves past it. A bad byte is one
// replacement character.
uint32_t syn_read_character(const char *text, uint32_t *position, size_t end);
// The ASCII character that a full-width form, an odd space, a dash or a curly quote stands for.
// The line breaks of slides and PDFs give '\n'. Any other is returned as it is.
uint32_t syn_plain_character(uint32_t character);
// A character that shows as nothing: a zero-width space or joiner, a soft hyphen, a direction mark.
bool syn_is_invisible(uint32_t character);
// For Latin, Greek, Cyrillic, Armenian and Georgian letters.
uint32_t syn_upper_case(uint32_t character);
// Of a plain character: whether a name may contain it.
bool syn_is_name_character(uint32_t character);

// Reads a name or a number as it looks, which is how two of them are compared: plain, in capitals,
// with ligatures taken apart and invisible characters left out.
typedef struct {
  const char *text;        // UTF-8
  uint32_t position, end;  // of the part that is still to be read
  const char *pending;     // the rest of a ligature; start with NULL
} SynLetters;

enum { SYN_NO_LETTER = 0x110000 };

// The next letter, or SYN_NO_LETTER after the last.
uint32_t syn_next_letter(SynLetters *letters);
bool syn_same_letters(SynLetters one, SynLetters other);

#endif
