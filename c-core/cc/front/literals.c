#include "cc/front/literals.h"

#include "cc/front/lexer.h"
#include "text/characters.h"

// 16 or more for what is no digit.
static unsigned digit_value(char character) {
  if (character >= '0' && character <= '9') return (unsigned)(character - '0');
  char lower = (char)(character | 0x20);
  return lower >= 'a' && lower <= 'f' ? (unsigned)(lower - 'a' + 10) : 16;
}

// number = ("0x" hex+ | "0b" binary+ | "0" octal* | decimal+) suffix?
static bool read_number(Compiler *cc, const Token *token, Literal *literal) {
  const char *at = token->name->text;
  int prefix = at[0] == '0' ? at[1] | 0x20 : 0;
  unsigned base = prefix == 'x' ? 16 : prefix == 'b' ? 2 : prefix ? 8 : 10;
  if (base == 16 || base == 2) at += 2;
  const char *digits = at;
  uint64_t value = 0;
  bool overflowed = false;
  for (; digit_value(*at) < base; at++) {
    overflowed |= value > (UINT64_MAX - digit_value(*at)) / base;
    value = value * base + digit_value(*at);
  }
  bool has_exponent = (*at | 0x20) == (base == 16 ? 'p' : 'e') && strpbrk(at, "0123456789");
  if (strchr(at, '.') || has_exponent) {
    cc_error_at(cc, token, "no-floating-point");
    return false;
  }
  const char *suffixes = "u U l L ll LL ul uL Ul UL lu lU Lu LU ull uLL Ull ULL llu llU LLu LLU";
  if (at == digits || (*at && !cc_is_among(at, suffixes))) {
    cc_error_at(cc, token, "bad-number");
    return false;
  }
  *literal = (Literal){.value = overflowed ? INT64_MAX : (int64_t)value,
                       .is_unsigned = strpbrk(at, "uU") || value > INT64_MAX,
                       .is_long = strpbrk(at, "lL") != NULL};
  return true;
}

// escape = "\" (letter | octal{1,3} | "x" hex+ | "u" hex{4} | "U" hex{8})
// `*position` is after the backslash. Returns -1 for a bad one.
static int32_t read_escape(const char *text, uint32_t *position) {
  static const char letters[] = "abfnrtve\\'\"?", meanings[] = "\a\b\f\n\r\t\v\033\\'\"?";
  char first = text[*position];
  const char *known = strchr(letters, first);
  bool is_octal = digit_value(first) < 8;
  if (!is_octal) ++*position;
  if (known) return meanings[known - letters];
  if (!is_octal && !strchr("xuU", first)) return -1;
  unsigned base = is_octal ? 8 : 16;
  int least = first == 'u' ? 4 : first == 'U' ? 8 : 1;
  int most = is_octal ? 3 : first == 'x' ? INT32_MAX : least, count = 0;
  int32_t value = 0, largest = least == 1 ? UINT8_MAX : 0x10FFFF;
  for (; count < most && digit_value(text[*position]) < base && value <= largest; count++) {
    value = value * (int32_t)base + (int32_t)digit_value(text[(*position)++]);
  }
  return count < least || value > largest ? -1 : value;
}

// A wide literal has one byte a character, since wchar_t is 8 bits too; any other is UTF-8.
bool cc_read_string(Compiler *cc, const Token *token, SynBuffer *bytes) {
  const char *text = token->name->text;
  bool is_wide = text[0] == 'L';
  for (uint32_t position = is_wide + 1; position + 1 < token->name->length;) {
    bool is_escape = text[position] == '\\';
    bool is_byte = is_wide || (is_escape && (text[position + 1] | 0x20) != 'u');
    position += is_escape;
    int32_t character = is_escape
                            ? read_escape(text, &position)
                            : (int32_t)syn_read_character(text, &position, token->name->length);
    if (character < 0 || (is_byte && character > UINT8_MAX)) {
      cc_error_at(cc, token, is_escape ? "bad-escape" : "not-one-character");
      return false;
    }
    uint8_t byte = (uint8_t)character;
    if (is_byte) {
      SYN_PUSH(bytes, byte);
    } else {
      cc_append_character(bytes, (uint32_t)character);
    }
  }
  cc->out_of_memory |= bytes->failed;
  return !bytes->failed;
}

bool cc_read_literal(Compiler *cc, const Token *token, Literal *literal) {
  if (token->kind == TOKEN_NUMBER) return read_number(cc, token, literal);
  SynBuffer bytes = {0};
  bool ok = cc_read_string(cc, token, &bytes);
  if (ok && bytes.length != 1) {
    cc_error_at(cc, token, "not-one-character");
    ok = false;
  }
  if (ok) *literal = (Literal){.value = (int8_t)bytes.data[0]};
  syn_buffer_free(&bytes);
  return ok;
}

const BinaryInfo cc_binaries[] = {
    {"*", 10}, {"/", 10}, {"%", 10}, {"+", 9},  {"-", 9}, {"<<", 8}, {">>", 8},
    {"&", 5},  {"^", 4},  {"|", 3},  {"<", 7},  {">", 7}, {"<=", 7}, {">=", 7},
    {"==", 6}, {"!=", 6}, {"&&", 2}, {"||", 1}, {"", 0},
};

Binary cc_binary_of(const Token *token, const char *suffix) {
  if (token->kind != TOKEN_PUNCTUATOR) return BINARY_NONE;
  const char *text = token->name->text;
  // Only the arithmetic operators have a form that assigns.
  for (Binary op = 0; op < (*suffix ? BINARY_LESS : BINARY_NONE); op++) {
    const char *spelling = cc_binaries[op].spelling;
    if (text[0] != spelling[0] || (spelling[1] && text[1] != spelling[1])) continue;
    if (strcmp(text + strlen(spelling), suffix) == 0) return op;
  }
  return BINARY_NONE;
}

static uint64_t divide(int64_t left, int64_t right, bool is_unsigned) {
  if (right == 0) return UINT64_MAX;
  if (is_unsigned) return (uint64_t)left / (uint64_t)right;
  return right == -1 ? 0 - (uint64_t)left : (uint64_t)(left / right);
}

static uint64_t shift_right(uint64_t bits, uint64_t count, bool keeps_sign) {
  uint64_t sign = keeps_sign && bits >> 63 ? UINT64_MAX : 0;
  return count < 64 ? ((bits ^ sign) >> count) ^ sign : sign;
}

int64_t cc_calculate(Binary op, int64_t left, int64_t right, bool is_unsigned) {
  uint64_t a = (uint64_t)left, b = (uint64_t)right;
  bool less = is_unsigned ? a < b : left < right;
  switch (op) {
    case BINARY_MULTIPLY: return (int64_t)(a * b);
    case BINARY_DIVIDE: return (int64_t)divide(left, right, is_unsigned);
    case BINARY_REMAINDER: return (int64_t)(a - divide(left, right, is_unsigned) * b);
    case BINARY_ADD: return (int64_t)(a + b);
    case BINARY_SUBTRACT: return (int64_t)(a - b);
    case BINARY_SHIFT_LEFT: return b < 64 ? (int64_t)(a << b) : 0;
    case BINARY_SHIFT_RIGHT: return (int64_t)shift_right(a, b, !is_unsigned);
    case BINARY_BIT_AND: return left & right;
    case BINARY_BIT_XOR: return left ^ right;
    case BINARY_BIT_OR: return left | right;
    case BINARY_LESS: return less;
    case BINARY_GREATER: return !less && a != b;
    case BINARY_AT_MOST: return less || a == b;
    case BINARY_AT_LEAST: return !less;
    case BINARY_EQUAL: return a == b;
    case BINARY_UNEQUAL: return a != b;
    case BINARY_AND: return a && b;
    default: return a || b;
  }
}
