// Finding the way again after a syntax error, so that one mistake gives one message.
#include "cc/front/parser.h"

void cc_lose(Parser *p) {
  p->cc->is_lost = p->had_syntax_error = true;
}

void cc_refuse_extension(Parser *p, SynRange range, const char *what) {
  cc_error(p->cc, range, "not-c99", "%s", what);
  cc_lose(p);
}

void cc_unexpected(Parser *p) {
  const Token *next = cc_peek(p, 0);
  const char *extensions = "_Alignas _Alignof _Atomic _Generic _Thread_local __attribute__";
  if (cc_is_among(next->name->text, extensions)) {
    cc_refuse_extension(p, next->range, next->name->text);
    return;
  }
  cc_error_unexpected(p->cc, next);
  if (cc_is(next, "and") || cc_is(next, "or"))
    cc_fix_replace(p->cc, next, cc_is(next, "or") ? "||" : "&&");
  if (cc_is_among(next->name->text, ") ]") && cc_is(next + 1, ";")) cc_fix_replace(p->cc, next, "");
  cc_lose(p);
}

// A `{` that holds statements, and not members or initial values.
static bool opens_block(const Token *first, const Token *brace) {
  if (brace == first || cc_is_among(brace[-1].name->text, ") else do")) return true;
  return cc_is_among(first->name->text, "if while for switch");
}

void cc_recover(Parser *p, const Token *first) {
  if (!p->cc->is_lost) return;
  int braces = 0, parentheses = 0;
  bool in_block = false, is_done = false;
  const Token *token = first;
  for (; token != p->end && !is_done; token++) {
    bool is_past_error = token >= p->next;
    if (is_past_error && braces == 0 && token != first && p->function && cc_is(token, "}")) break;
    // What was skipped may have declared it.
    if (token->kind == TOKEN_WORD && (braces == 0 || !in_block || is_past_error)) {
      token->name->is_excused = true;
    }
    if (cc_is(token, "{") && braces++ == 0) in_block = opens_block(first, token) && !parentheses;
    if (cc_is(token, "}") && braces > 0) braces--;
    parentheses += cc_is(token, "(") - cc_is(token, ")");
    if (!is_past_error || braces > 0 || cc_is(token + 1, "else")) continue;
    bool is_in_for = parentheses > 0 && cc_is(first, "for");
    bool swallowed_end = token->kind == TOKEN_STRAY && strchr(token->name->text, ';');
    is_done = (cc_is(token, ";") && !is_in_for) || swallowed_end ||
              (cc_is(token, "}") && (in_block || token == first || cc_is(first, "for")));
  }
  p->next = token;
  p->cc->is_lost = token == p->end;
}

// How many blanks come before a token that starts its line; or -1.
static int indentation(const Parser *p, const Token *token) {
  if (token->from_macro || cc_in_header(token->range) || !token->starts_line) return -1;
  const char *source = p->cc->result->source;
  uint32_t from = token->range.from;
  while (from > 0 && (source[from - 1] == ' ' || source[from - 1] == '\t')) from--;
  return (int)(token->range.from - from);
}

// The first line that is indented no further than the line of the open `{` above it shows where
// the `}` belongs.
void cc_report_unclosed(Parser *p, const Token *body) {
  enum { DEEPEST = 32 };
  struct {
    const Token *brace;  // an open `{`
    int indentation;     // of its line
  } open[DEEPEST] = {{body, 0}};
  int count = 1, line_indentation = 0;
  const Token *token = body + 1;
  for (; token < p->next && count < DEEPEST; token++) {
    int own = indentation(p, token);
    if (own >= 0) line_indentation = own;
    bool is_label = cc_is_among(token->name->text, "case default") || cc_is(token + 1, ":");
    int least = open[count - 1].indentation + !cc_is(token, "}");
    if (own >= 0 && own < least && !is_label && token != open[count - 1].brace + 1) break;
    if (cc_is(token, "}") && count > 1) count--;
    if (cc_is(token, "{")) {
      open[count].brace = token;
      open[count++].indentation = line_indentation;
    }
  }
  cc_error(p->cc, open[count - 1].brace->range, "unclosed-brace", NULL);
  char text[2 * DEEPEST] = "\n";
  size_t blanks = open[count - 1].indentation < DEEPEST ? (size_t)open[count - 1].indentation : 0;
  memset(text + 1, ' ', blanks);
  text[1 + blanks] = '}';
  cc_fix_after(p->cc, token - 1, text);
}

void cc_skip_outside_code(Parser *p) {
  if (cc_is_among(p->next->name->text, "include define pragma")) {
    cc_error(p->cc, p->next->range, "missing-token", "#");
    cc_fix_before(p->cc, p->next, "#");
    p->cc->lacks_header = true;
  } else if (!p->had_syntax_error) {
    cc_error(p->cc, p->next->range, "outside-function", NULL);
  }
  do {
    p->next->name->is_excused = true;
    p->next++;
  } while (p->next != p->end && !(indentation(p, p->next) == 0 && cc_starts_type(p->next)));
}
