#include "cc/front/compiler.h"

#include <stdarg.h>
#include <stdio.h>

#include "text/characters.h"

void *cc_new(Compiler *cc, size_t size) {
  void *memory = cc_allocate(cc->arena, size);
  if (memory) return memory;
  cc->out_of_memory = true;
  size += -size % _Alignof(max_align_t);
  if (cc->reserve_used + size > CC_RESERVE_SIZE) cc->reserve_used = 0;
  cc->reserve_used += size;
  return memset(cc->reserve + cc->reserve_used - size, 0, size);
}

static uint64_t hash_of(const char *text, size_t length) {
  uint64_t hash = 0xCBF29CE484222325u;
  for (size_t i = 0; i < length; i++) hash = (hash ^ (uint8_t)text[i]) * 0x100000001B3u;
  return hash;
}

Name *cc_intern(Compiler *cc, const char *text, size_t length) {
  Name **place = &cc->names;
  for (uint64_t hash = hash_of(text, length); *place; hash >>= 2) {
    if ((*place)->length == length && memcmp((*place)->text, text, length) == 0) return *place;
    place = &(*place)->children[hash & 3];
  }
  Name *name = NEW(cc, Name);
  name->text = cc_copy_text(cc->arena, text, length);
  cc->out_of_memory |= cc->arena->failed;
  name->length = cc->arena->failed ? 0 : (uint32_t)length;
  name->older = cc->newest_name;
  return *place = cc->newest_name = name;
}

Name *cc_named(Compiler *cc, const char *text) {
  return cc_intern(cc, text, strlen(text));
}

bool cc_is_among(const char *word, const char *list) {
  while (*list) {
    const char *letter = word;
    for (; *letter && *letter == *list && *list != ' '; list++) letter++;
    if (!*letter && (*list == ' ' || !*list)) return true;
    while (*list && *list++ != ' ') continue;
  }
  return false;
}

SynRange cc_span(SynRange first, SynRange last) {
  if (cc_in_header(first) != cc_in_header(last)) return cc_in_header(first) ? last : first;
  return (SynRange){first.from < last.from ? first.from : last.from,
                    first.to > last.to ? first.to : last.to};
}

SynRange cc_in_source(const Compiler *cc, SynRange range) {
  return cc_in_header(range) ? cc->job->include : range;
}

SynQuote cc_quote(const Name *name) {
  SynAssembly holder = {.source = name->text, .source_length = name->length};
  return syn_quote(&holder, (SynRange){0, name->length});
}

bool cc_is_stopped(const Compiler *cc) {
  return cc->stopped || cc->out_of_memory;
}

static void report(Compiler *cc, SynSeverity severity, SynRange range, const char *code,
                   const char *args, va_list values) {
  cc->result->fixable = false;
  if (cc_is_stopped(cc) || cc->is_lost) return;
  char text[sizeof((SynDiagnostic){0}).args] = "";
  if (args) vsnprintf(text, sizeof text, args, values);
  (severity == SYN_ERROR ? syn_error : syn_warning)(cc->result, cc_in_source(cc, range), code, "%s",
                                                    text);
  if (cc->result->counts[SYN_ERROR] > SYN_MAX_DIAGNOSTICS) cc->stopped = true;
}

void cc_error(Compiler *cc, SynRange range, const char *code, const char *args, ...) {
  va_list values;
  va_start(values, args);
  report(cc, SYN_ERROR, range, code, args, values);
  va_end(values);
}

void cc_warning(Compiler *cc, SynRange range, const char *code, const char *args, ...) {
  va_list values;
  va_start(values, args);
  report(cc, SYN_WARNING, range, code, args, values);
  va_end(values);
}

void cc_error_at(Compiler *cc, const Token *token, const char *code) {
  cc_error(cc, token->range, code, "%s", cc_quote(token->name).text);
}

void cc_error_unexpected(Compiler *cc, const Token *token) {
  const Name *name = token->name;
  if (token->kind == TOKEN_END) {
    cc_error(cc, token->range, "unfinished", NULL);
  } else if (token->kind != TOKEN_STRAY) {
    cc_error_at(cc, token, token->from_macro ? "unexpected-in-macro" : "unexpected");
  } else if (strpbrk(name->text, "'\"")) {
    cc_error(cc, token->range, "unclosed-quote", NULL);
  } else {
    uint32_t position = 0;
    uint32_t character = name->length ? syn_read_character(name->text, &position, name->length) : 0;
    cc_error(cc, token->range, "bad-character", "%s\tU+%04X", cc_quote(name).text,
             (unsigned)character);
    cc_fix_replace(cc, token, "");
  }
}

void cc_stop(Compiler *cc, SynRange range, const char *code, int limit) {
  cc->is_lost = false;
  cc_error(cc, range, code, "%d", limit);
  cc->stopped = true;
}

static bool is_written_by_user(const Token *token) {
  return !token->from_macro && !cc_in_header(token->range);
}

void cc_fix_replace(Compiler *cc, const Token *token, const char *text) {
  if (is_written_by_user(token)) syn_fix(cc->result, token->range, "%s", text);
}

void cc_fix_before(Compiler *cc, const Token *token, const char *text) {
  Token place = *token;
  place.range.to = place.range.from;
  cc_fix_replace(cc, &place, text);
}

void cc_fix_after(Compiler *cc, const Token *token, const char *text) {
  Token place = *token;
  place.range.from = place.range.to;
  // After the last token of a macro's expansion is after the macro's use.
  if (token->kind != TOKEN_END && token[1].range.from >= token->range.to) place.from_macro = false;
  cc_fix_replace(cc, &place, text);
}

int cc_record_definition(Compiler *cc, const Token *name, bool is_label, int64_t value) {
  if (!is_written_by_user(name)) return -1;
  SynDefinition definition = {.range = name->range, .is_label = is_label, .value = value};
  SYN_PUSH(&cc->result->definitions, definition);
  if (cc->result->definitions.failed) return -1;
  return (int)SYN_COUNT(&cc->result->definitions, SynDefinition) - 1;
}

void cc_move_definition(Compiler *cc, const Token *name, int definition) {
  if (definition < 0 || !is_written_by_user(name)) return;
  SynRange *range = &SYN_ITEMS(&cc->result->definitions, SynDefinition)[definition].range;
  cc_record_use(cc, &(Token){.range = *range}, definition);
  *range = name->range;
}

void cc_record_use(Compiler *cc, const Token *name, int definition) {
  if (definition < 0 || !is_written_by_user(name)) return;
  SynUse use = {name->range, (uint32_t)definition};
  SYN_PUSH(&cc->result->uses, use);
}
