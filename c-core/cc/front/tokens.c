// How the parser reads tokens.
#include "cc/front/parser.h"

const Token *cc_peek(const Parser *p, int ahead) {
  if (p->cc->is_lost || cc_is_stopped(p->cc) || p->end - p->next < ahead) return p->end;
  return p->next + ahead;
}

const Token *cc_take(Parser *p) {
  const Token *token = cc_peek(p, 0);
  if (token != p->end) p->next++;
  return token;
}

bool cc_at(const Parser *p, const char *spelling) {
  return cc_is(cc_peek(p, 0), spelling);
}

bool cc_at_end(const Parser *p) {
  return cc_peek(p, 0) == p->end;
}

bool cc_accept(Parser *p, const char *spelling) {
  if (!cc_at(p, spelling)) return false;
  p->next++;
  return true;
}

// Whether a closing mark was most likely forgotten, so that the parser can go on as if it were
// there.
static bool was_forgotten(const Token *next, const char *spelling) {
  if (strcmp(spelling, ";") != 0)
    return strchr(")]}", *spelling) && cc_is_among(next->name->text, "; {");
  return next->line != next[-1].line || next->name->is_keyword || cc_is(next, "}");
}

void cc_expect(Parser *p, const char *spelling) {
  if (cc_accept(p, spelling) || p->cc->is_lost || cc_is_stopped(p->cc)) return;
  const Token *next = p->next, *last = next - 1;
  bool ends_statement = strcmp(spelling, ";") == 0;
  bool is_extra = ends_statement && cc_is_among(next->name->text, ") ]");
  if (next->kind == TOKEN_STRAY || is_extra ||
      cc_is_among(next->name->text, "__attribute__ and or")) {
    cc_unexpected(p);
    return;
  }
  bool is_mistyped = ends_statement ? cc_is(next, ":") : cc_is(next, ";") && *spelling == ':';
  // The mark covers the token that it should follow, since an empty range cannot be seen.
  cc_error(p->cc, (is_mistyped ? next : last)->range, "missing-token", "%s", spelling);
  if (is_mistyped) {
    cc_fix_replace(p->cc, cc_take(p), spelling);
  } else if (next == p->end || was_forgotten(next, spelling)) {
    cc_fix_after(p->cc, last, spelling);
    if (next == p->end) cc_lose(p);
  } else {
    if (strchr(";,:", *spelling) && next->kind != TOKEN_PUNCTUATOR) {
      cc_fix_after(p->cc, last, spelling);
    }
    cc_lose(p);
  }
}

const Token *cc_expect_name(Parser *p) {
  const Token *next = cc_peek(p, 0);
  if (cc_is_name(next)) return cc_take(p);
  if (next->kind == TOKEN_WORD) {
    cc_error_at(p->cc, next, "keyword-as-name");
  } else if (next->kind == TOKEN_NUMBER &&
             next->name->text[strspn(next->name->text, "0123456789")]) {
    cc_error_at(p->cc, next, "bad-number");
  } else if (next->kind == TOKEN_STRAY || next->kind == TOKEN_END) {
    cc_error_unexpected(p->cc, next);
  } else {
    cc_error_at(p->cc, next, "missing-name");
  }
  cc_lose(p);
  return NULL;
}

SynRange cc_since(const Parser *p, const Token *first) {
  return first < p->next ? cc_span(first->range, p->next[-1].range) : first->range;
}

void cc_enter(Parser *p) {
  if (++p->depth > SYN_CC_MAX_DEPTH) cc_stop(p->cc, p->next->range, "too-deep", SYN_CC_MAX_DEPTH);
}

void cc_leave(Parser *p) {
  p->depth--;
}

static void mark_keywords(Compiler *cc) {
  const char *keywords =
      "auto break case char const continue default do double else enum extern float for goto if "
      "inline int long register restrict return short signed sizeof static struct switch typedef "
      "union unsigned void volatile while _Bool _Complex _Imaginary asm __asm __asm__ _Noreturn "
      "_Static_assert _Alignas _Alignof _Atomic _Generic _Thread_local __attribute__ ";
  while (*keywords) {
    size_t length = strcspn(keywords, " ");
    cc_intern(cc, keywords, length)->is_keyword = true;
    keywords += length + 1;
  }
}

void cc_survey_tokens(Parser *p) {
  mark_keywords(p->cc);
  int braces = 0, parentheses = 0;
  for (const Token *token = p->first; token != p->end; token++) {
    braces += cc_is(token, "{") - cc_is(token, "}");
    parentheses = cc_is(token, ";") ? 0 : parentheses + cc_is(token, "(") - cc_is(token, ")");
    if (parentheses > SYN_MAX_NESTING) cc_stop(p->cc, token->range, "too-deep", SYN_MAX_NESTING);
    if (braces == 0 && cc_is(token + 1, "(")) token->name->is_outer_function = true;
  }
}
