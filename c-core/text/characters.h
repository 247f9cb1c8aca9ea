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
// Any other is returned as it is.
uint32_t syn_plain_character(uint32_t character);
// For Latin, Greek, Cyrillic, Armenian and Georgian letters.
uint32_t syn_upper_case(uint32_t character);
// Of a plain character: whether a name may contain it.
bool syn_is_name_character(uint32_t character);

#endif
