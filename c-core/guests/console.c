#include "guests/console.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "guests/bytes.h"
#include "text/characters.h"

enum { LONGEST_WORD = 100, LONGEST_CHARACTER = 4 };

typedef struct {
  char text[LONGEST_WORD + 1];  // in upper case, with '?' for what is not ASCII
  size_t end;                   // in the input, past the white space character that ends it
} Word;

// The character at `*at`, which moves past it. False if it has not all arrived.
static bool next_character(const SynConsole *console, size_t *at, uint32_t *character) {
  size_t left = console->input.length - *at;
  if (left == 0) return false;
  const char *text = (const char *)console->input.data + *at;
  uint32_t size = 0;
  *character = syn_read_character(text, &size, left);
  bool may_be_cut = *character == SYN_REPLACEMENT_CHARACTER && left < LONGEST_CHARACTER;
  if (may_be_cut && !console->closed && (uint8_t)text[left - 1] >= 0x80) return false;
  *at += size;
  return true;
}

static bool is_space(uint32_t character) {
  return character == ' ' || (character >= '\t' && character <= '\r');
}

static SynStop fault(SynConsole *console, SynNotice notice) {
  return syn_stop(console, SYN_STOP_FAULT, notice);
}

static SynStop peek_word(SynConsole *console, Word *word) {
  *word = (Word){.end = console->consumed};
  size_t length = 0;
  for (uint32_t character; next_character(console, &word->end, &character);) {
    character = syn_plain_character(character);
    if (is_space(character)) {
      if (character == '\r' && console->input.data[word->end] == '\n') word->end++;
      if (length > 0) return SYN_STOP_BUDGET;
      console->consumed = word->end;
    } else if (length == LONGEST_WORD) {
      return fault(console, (SynNotice){"input-too-long", "u", .values = {LONGEST_WORD}});
    } else {
      bool is_ascii = character > 0 && character < 0x80;
      word->text[length++] = (char)(is_ascii ? syn_upper_case(character) : '?');
    }
  }
  if (!console->closed)
    return syn_stop(console, SYN_STOP_INPUT, (SynNotice){.code = "wants-number"});
  return length > 0 ? SYN_STOP_BUDGET : fault(console, (SynNotice){.code = "input-ended"});
}

SynStop syn_input_integer(SynConsole *console, uint32_t base, int64_t least, uint64_t most,
                          uint64_t *value) {
  Word word;
  SynStop stop = peek_word(console, &word);
  if (stop != SYN_STOP_BUDGET) return stop;
  bool negative = word.text[0] == '-';
  const char *digits = word.text + (negative || word.text[0] == '+');
  if (base != 10 && strncmp(digits, base == 2 ? "0B" : "0X", 2) == 0) digits += 2;
  uint64_t magnitude = 0;
  bool overflowed = false;
  do {
    static const char all[] = "0123456789ABCDEF";
    const char *found = memchr(all, *digits, base);
    if (!found) return fault(console, (SynNotice){"input-not-integer", "u", .values = {base}});
    uint64_t digit = (uint64_t)(found - all);
    overflowed |= magnitude > (UINT64_MAX - digit) / base;
    magnitude = magnitude * base + digit;
  } while (*++digits);
  if (overflowed || magnitude > (negative ? 0 - (uint64_t)least : most)) {
    return fault(console,
                 (SynNotice){"input-out-of-range", "du", .values = {(uint64_t)least, most}});
  }
  *value = negative ? 0 - magnitude : magnitude;
  console->consumed = word.end;
  return SYN_STOP_BUDGET;
}

SynStop syn_input_real(SynConsole *console, float *value) {
  Word word;
  SynStop stop = peek_word(console, &word);
  if (stop != SYN_STOP_BUDGET) return stop;
  char *end;
  *value = strtof(word.text, &end);
  if (*end || !isfinite(*value)) return fault(console, (SynNotice){.code = "input-not-real"});
  console->consumed = word.end;
  return SYN_STOP_BUDGET;
}

static SynStop wait_for_text(SynConsole *console) {
  return syn_stop(console, SYN_STOP_INPUT, (SynNotice){.code = "wants-text"});
}

SynStop syn_input_character(SynConsole *console, uint64_t *character) {
  uint32_t next;
  bool has_arrived = next_character(console, &console->consumed, &next);
  *character = has_arrived ? next : UINT64_MAX;
  return has_arrived || console->closed ? SYN_STOP_BUDGET : wait_for_text(console);
}

SynStop syn_input_bytes(SynConsole *console, size_t most, int last, const uint8_t **bytes,
                        size_t *count) {
  size_t left = console->input.length - console->consumed;
  *bytes = (const uint8_t *)syn_buffer_text(&console->input) + console->consumed;
  *count = left < most ? left : most;
  const uint8_t *found = last < 0 ? NULL : memchr(*bytes, last, *count);
  if (found) *count = (size_t)(found - *bytes) + 1;
  if (!found && left < most && !console->closed) return wait_for_text(console);
  console->consumed += *count;
  return SYN_STOP_BUDGET;
}

bool syn_output_character(SynConsole *console, uint64_t character) {
  static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
  if (character > 0x10FFFF || (character >= 0xD800 && character <= 0xDFFF)) return false;
  int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
  syn_append_bytes(&console->output, 1, leads[more] | character >> (6 * more));
  while (more-- > 0) syn_append_bytes(&console->output, 1, 0x80 | (character >> (6 * more) & 0x3F));
  return true;
}
