// What to say of a name that means nothing: most often it is known elsewhere, or misspelt.
#include <stdio.h>

#include "cc/front/parser.h"
#include "cc/headers.h"

// Suggesting takes time for each candidate, so of a great many only the innermost are offered.
enum { MOST_CANDIDATES = 500 };

static bool is_wider_type(const char *word) {
  word += *word == 'u' || *word == 'U';
  bool is_type = strncmp(word, "int", 3) == 0 && strstr(word, "_t");
  bool is_limit = strncmp(word, "INT", 3) == 0 && strchr(word, '_');
  return (is_type || is_limit) && (strstr(word, "16_") || strstr(word, "32_") ||
                                   strstr(word, "64_") || strstr(word, "max_"));
}

static bool report_known_elsewhere(Parser *p, const Token *name) {
  Compiler *cc = p->cc;
  const char *word = name->name->text;
  Header header = cc_header_offering(word);
  if (cc_is_among(word, "printf puts putchar scanf getchar gets fprintf print println cout cin")) {
    if (!cc->lacks_header) cc_error_at(cc, name, "no-console");
  } else if (is_wider_type(word)) {
    cc_error_at(cc, name, "type-too-wide");
  } else if (cc_is_among(word, "typeof __typeof__ __typeof __extension__ __label__") ||
             strncmp(word, "__builtin_", strlen("__builtin_")) == 0) {
    cc_refuse_extension(p, name->range, cc_quote(name->name).text);
  } else if (cc->lacks_header) {
    return true;
  } else if (name->name->is_outer_function && p->function && cc_is(name + 1, "(")) {
    cc_error_at(cc, name, "declared-later");
  } else if (header != HEADER_COUNT && !(header == HEADER_ORGANISM && cc->job->header.length)) {
    cc_error(cc, name->range, "needs-header", "%s\t%s", word, cc_header_names[header]);
    syn_fix(cc->result, (SynRange){cc->top, cc->top}, "#include <%s>\n", cc_header_names[header]);
    cc->lacks_header = true;
  } else {
    return false;
  }
  return true;
}

static void offer(SynSuggestions *nearest, const char *candidate) {
  for (int i = 0; i < nearest->count; i++) {
    if (strcmp(nearest->best[i].text, candidate) == 0) return;
  }
  if (candidate[0] != '_' && strcmp(candidate, nearest->word.text) != 0) {
    syn_suggest(nearest, candidate);
  }
}

static SynSuggestions start_suggesting(const Parser *p, const Token *name) {
  SynSuggestions nearest = syn_suggestions(p->cc->result, (SynRange){0, 0});
  nearest.word = cc_quote(name->name);
  return nearest;
}

static void report_suggesting(Parser *p, const Token *name, const char *code,
                              SynSuggestions *nearest) {
  const SynQuote *best = nearest->best;
  static const char *const formats[] = {"%s", "%s\t%s", "%s\t%s\t%s", "%s\t%s\t%s\t%s"};
  cc_error(p->cc, name->range, code, formats[nearest->count], nearest->word.text, best[0].text,
           best[1].text, best[2].text);
  if (nearest->count == 1) cc_fix_replace(p->cc, name, best[0].text);
}

static void offer_keywords(SynSuggestions *nearest, bool wants_type) {
  static const char *const types[] = {"int",    "unsigned", "char", "void",    "const",
                                      "static", "struct",   "enum", "typedef", "volatile"};
  static const char *const others[] = {"if",   "else",  "while",    "for",    "return",
                                       "goto", "break", "continue", "switch", "sizeof"};
  for (size_t i = 0; i < sizeof types / sizeof *types; i++) {
    offer(nearest, wants_type ? types[i] : others[i]);
  }
}

void cc_report_unknown(Parser *p, const Token *name, bool wants_type) {
  if (name->name->is_excused || p->cc->is_lost) return;
  name->name->is_excused = true;
  if (report_known_elsewhere(p, name)) return;
  if (wants_type && name->name->tag) {
    char insert[16];
    const char *keyword = name->name->tag->type->record->keyword;
    cc_error(p->cc, name->range, "missing-token", "%s", keyword);
    snprintf(insert, sizeof insert, "%s ", keyword);
    cc_fix_before(p->cc, name, insert);
    return;
  }
  SynSuggestions nearest = start_suggesting(p, name);
  int count = 0;
  for (const Binding *at = p->bindings; at && count++ < MOST_CANDIDATES; at = at->older) {
    const Symbol *symbol = at->symbol;
    if (!at->is_tag && (symbol->kind == SYMBOL_TYPE) == wants_type)
      offer(&nearest, symbol->name->text);
  }
  count = 0;
  for (const Name *at = p->cc->newest_name; at && count++ < 4 * MOST_CANDIDATES; at = at->older) {
    if (at->macro && !wants_type) offer(&nearest, at->text);
  }
  offer_keywords(&nearest, wants_type);
  // `retrun x;` looks like a declaration.
  if (wants_type && nearest.count == 0 && p->function) offer_keywords(&nearest, false);
  bool is_keyword =
      nearest.count == 1 && cc_is_among(nearest.best[0].text,
                                        "if else while for return goto break continue switch "
                                        "sizeof struct enum typedef static const volatile");
  report_suggesting(p, name, wants_type && !is_keyword ? "unknown-type" : "undefined-name",
                    &nearest);
  // The rest of the statement would make sense only after the keyword.
  if (is_keyword) cc_lose(p);
}

void cc_report_no_member(Parser *p, const Token *name, const Type *type) {
  SynSuggestions nearest = start_suggesting(p, name);
  for (const Member *member = type->record->members; member; member = member->next) {
    if (member->name) offer(&nearest, member->name->text);
  }
  report_suggesting(p, name, "no-such-member", &nearest);
}

void cc_report_unknown_label(Parser *p, const Token *name) {
  SynSuggestions nearest = start_suggesting(p, name);
  int count = 0;
  for (const Label *label = p->labels; label && count++ < MOST_CANDIDATES; label = label->next) {
    if (label->is_defined) offer(&nearest, label->token->name->text);
  }
  report_suggesting(p, name, "undefined-label", &nearest);
}
