#include "text/diagnostics.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "synthetica/json.h"
#include "text/characters.h"

void syn_describe_codes(SynBuffer *json, const char *const *own) {
  static const char *const shared[] = {
      "source-too-large", "too-many-diagnostics", "bad-character",   "bad-number",
      "unclosed-quote",   "unexpected",           "unfinished-line", "unknown-mnemonic",
      "undefined-name",   "duplicate-name",       "reserved-name",   "missing-operand",
      "out-of-range",     "program-too-large",    "bad-setting",     "missing-colon",
      "line-numbers",     "pasted-listing",       "pasted-marks"};
  syn_json_array(json, "diagnosticCodes");
  for (size_t i = 0; i < sizeof shared / sizeof *shared; i++) syn_json_text(json, NULL, shared[i]);
  while (*own) syn_json_text(json, NULL, *own++);
  syn_json_end_array(json);
}

static void report(SynAssembly *assembly, SynSeverity severity, SynRange range, const char *code,
                   const char *args, va_list values) {
  uint32_t earlier = assembly->counts[severity]++;
  assembly->fixable = false;
  if (earlier > SYN_MAX_DIAGNOSTICS) return;
  SynDiagnostic *added = syn_buffer_extend(&assembly->diagnostics, sizeof *added);
  if (!added) return;
  added->range = range;
  added->severity = severity;
  if (earlier == SYN_MAX_DIAGNOSTICS) {
    added->code = "too-many-diagnostics";
    snprintf(added->args, sizeof added->args, "%d", SYN_MAX_DIAGNOSTICS);
    return;
  }
  added->code = code;
  if (args) vsnprintf(added->args, sizeof added->args, args, values);
  assembly->fixable = true;
}

void syn_error(SynAssembly *assembly, SynRange range, const char *code, const char *args, ...) {
  va_list values;
  va_start(values, args);
  report(assembly, SYN_ERROR, range, code, args, values);
  va_end(values);
}

void syn_warning(SynAssembly *assembly, SynRange range, const char *code, const char *args, ...) {
  va_list values;
  va_start(values, args);
  report(assembly, SYN_WARNING, range, code, args, values);
  va_end(values);
}

// NULL if it was left out.
static SynDiagnostic *latest_of(SynAssembly *assembly) {
  size_t count = SYN_COUNT(&assembly->diagnostics, SynDiagnostic);
  return assembly->fixable ? &SYN_ITEMS(&assembly->diagnostics, SynDiagnostic)[count - 1] : NULL;
}

void syn_fix(SynAssembly *assembly, SynRange range, const char *insert, ...) {
  SynDiagnostic *latest = latest_of(assembly);
  if (!latest) return;
  va_list values;
  va_start(values, insert);
  int length = vsnprintf(latest->fix, sizeof latest->fix, insert, values);
  va_end(values);
  latest->has_fix = length >= 0 && (size_t)length < sizeof latest->fix;
  latest->fix_range = range;
}

void syn_long_fix(SynAssembly *assembly, SynRange range, const char *insert, size_t length) {
  SynDiagnostic *latest = latest_of(assembly);
  if (!latest) return;
  syn_buffer_append(&assembly->long_fix, insert, length);
  latest->has_long_fix = true;
  latest->fix_range = range;
}

void syn_forget_diagnostics(SynAssembly *assembly) {
  assembly->diagnostics.length = 0;
  assembly->counts[SYN_ERROR] = assembly->counts[SYN_WARNING] = 0;
  assembly->fixable = false;
}

void syn_blame_colon(const SynAssembly *assembly, SynDiagnostic *diagnostic) {
  SynRange word = diagnostic->range;
  // A semicolon straight after the word is a colon typed without Shift.
  SynLetters after = syn_letters(assembly, (SynRange){word.to, (uint32_t)assembly->source_length});
  uint32_t end = syn_next_letter(&after) == ';' ? after.position : word.to;
  *diagnostic = (SynDiagnostic){
      word, SYN_ERROR, "missing-colon", .has_fix = true, .fix_range = {word.to, end}, .fix = ":"};
  snprintf(diagnostic->args, sizeof diagnostic->args, "%s", syn_quote(assembly, word).text);
}

void syn_missing_colon(SynAssembly *assembly, SynRange word) {
  syn_error(assembly, word, "missing-colon", NULL);
  SynDiagnostic *latest = latest_of(assembly);
  if (latest) syn_blame_colon(assembly, latest);
}

bool syn_check_fit(SynAssembly *assembly, SynRange range) {
  unsigned used = assembly->used, capacity = assembly->capacity;
  if (used <= capacity) return true;
  syn_error(assembly, range, "program-too-large", "%u\t%u\t%u", used, capacity, used - capacity);
  return false;
}

bool syn_wants_errors(const SynAssembly *assembly) {
  return assembly->counts[SYN_ERROR] < SYN_MAX_DIAGNOSTICS;
}

void syn_mark(SynAssembly *assembly, SynRange range, SynTokenKind kind) {
  SynToken token = {range, kind};
  SYN_PUSH(&assembly->tokens, token);
}

static bool is_printable(uint32_t character) {
  bool is_control = character < ' ' || (character >= 0x7F && character < 0xA0);
  bool steers_text =
      (character >= 0x2028 && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
  return !is_control && !steers_text && character != SYN_REPLACEMENT_CHARACTER;
}

SynQuote syn_quote(const SynAssembly *assembly, SynRange range) {
  static const char ellipsis[] = "…";
  SynQuote quote = {.whole = true};
  size_t length = 0;
  for (uint32_t position = range.from; position < range.to;) {
    const char *bytes = assembly->source + position;
    uint32_t character = syn_read_character(assembly->source, &position, range.to);
    size_t size = (size_t)(assembly->source + position - bytes);
    if (!is_printable(character)) {
      bytes = character == '\t' || character == '\n' || character == '\r' ? " " : "�";
      size = strlen(bytes);
    }
    if (length + size + sizeof ellipsis > sizeof quote.text) {
      memcpy(quote.text + length, ellipsis, sizeof ellipsis);
      quote.whole = false;
      break;
    }
    memcpy(quote.text + length, bytes, size);
    length += size;
  }
  return quote;
}
