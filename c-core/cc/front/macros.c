// Defining and expanding macros. An expansion is pushed on the `pending` stack, above a
// TOKEN_MACRO_END, and read again from there; until that token is met, the macro is switched off.
#include <stdio.h>

#include "cc/front/preprocess.h"

// One token of a macro's body.
typedef struct Part {
  Token token;
  int parameter;      // which one it names, from 1; or 0
  bool is_quoted;     // a # came before it
  bool is_pasted;     // a ## came before it
  struct Part *next;  // or NULL
} Part;

struct Macro {
  Part *body;           // NULL if it is empty
  int parameter_count;  // `...` counts as one
  bool is_function;     // it takes arguments, if only none
  bool is_variadic;     // its last parameter is `...`
  bool is_built_in;     // a header defined it
  bool is_expanding;    // so it is switched off
  int definition;       // for cc_record_use
};

typedef struct {
  SynBuffer written;   // Token
  SynBuffer expanded;  // Token: made when first needed
  bool is_expanded;    // whether that has been
} Argument;

static bool is_paste(const Token *token) {
  return cc_is(token, "##") || cc_is(token, "%:%:");
}

// parameters = "(" (name ("," name)* ("," "...")? | "...")? ")"
// Numbers the names, and leaves `line` after the list or at its mistake.
static bool parameters(Compiler *cc, Macro *macro, Tokens *line) {
  while (++line->first != line->end) {
    if (macro->parameter_count == 0 && cc_is(line->first, ")")) break;
    macro->is_variadic = cc_is(line->first, "...");
    Name *name = macro->is_variadic ? cc_named(cc, "__VA_ARGS__") : line->first->name;
    if (name->parameter || (!macro->is_variadic && line->first->kind != TOKEN_WORD)) return false;
    name->parameter = ++macro->parameter_count;
    if (++line->first == line->end || macro->is_variadic || !cc_is(line->first, ",")) break;
  }
  return line->first != line->end && cc_is(line->first++, ")");
}

// body = (part ("##"? part)*)?     part = "#" parameter | token
static bool body(Compiler *cc, Macro *macro, Tokens line) {
  Part **end = &macro->body;
  for (const Token *token = line.first; token != line.end && !cc->out_of_memory; token++) {
    Part *part = NEW(cc, Part);
    part->is_pasted = is_paste(token);
    if (part->is_pasted && (token == line.first || ++token == line.end)) return false;
    bool spaced = token->spaced && token != line.first;
    part->is_quoted = macro->is_function && (cc_is(token, "#") || cc_is(token, "%:"));
    if (part->is_quoted && (++token == line.end || !token->name->parameter)) return false;
    part->token = *token;
    part->token.spaced = spaced;
    part->parameter = token->name->parameter;
    *end = part;
    end = &part->next;
  }
  return true;
}

static bool are_alike(const Macro *one, const Macro *other) {
  const Part *a = one->body, *b = other->body;
  while (a && b && a->token.name == b->token.name) a = a->next, b = b->next;
  return !a && !b && one->parameter_count == other->parameter_count;
}

// define = "#define" name parameters? body
void cc_define_macro(Preprocessor *pp, Tokens line) {
  Compiler *cc = pp->cc;
  const Token *name = line.first++;
  Macro *macro = NEW(cc, Macro);
  macro->is_built_in = pp->in_header;
  macro->is_function = line.first != line.end && cc_is(line.first, "(") && !line.first->spaced;
  bool ok = (!macro->is_function || parameters(cc, macro, &line)) && body(cc, macro, line);
  for (const Token *token = name; token != line.end; token++) token->name->parameter = 0;
  if (macro->parameter_count) cc_named(cc, "__VA_ARGS__")->parameter = 0;
  if (!ok) {
    cc_error_at(cc, name, "bad-macro");
    cc->lacks_header = true;
    return;
  }
  if (name->name->macro && !are_alike(name->name->macro, macro)) {
    cc_warning(cc, name->range, "macro-redefined", "%s", cc_quote(name->name).text);
  }
  macro->definition = cc_record_definition(cc, name, false, SYN_CC_NO_VALUE);
  name->name->macro = macro;
}

bool cc_is_defined(Preprocessor *pp, const Token *name) {
  if (name->name->macro) cc_record_use(pp->cc, name, name->name->macro->definition);
  return name->name->macro != NULL;
}

static void spend(Preprocessor *pp, size_t work, SynRange range) {
  pp->work += work;
  if (pp->work > SYN_CC_MAX_EXPANSION) {
    cc_stop(pp->cc, range, "expansion-too-large", SYN_CC_MAX_EXPANSION);
  }
}

static void append(Preprocessor *pp, SynBuffer *tokens, Token token) {
  SYN_PUSH(tokens, token);
  pp->cc->out_of_memory |= tokens->failed;
}

static void push_all(Preprocessor *pp, Tokens tokens) {
  while (tokens.end != tokens.first) append(pp, &pp->pending, *--tokens.end);
}

static Token next_unexpanded(Preprocessor *pp) {
  while (!cc_is_stopped(pp->cc)) {
    if (pp->pending.length == 0) return cc_next_input(pp);
    pp->pending.length -= sizeof(Token);
    Token token = SYN_ITEMS(&pp->pending, Token)[SYN_COUNT(&pp->pending, Token)];
    Macro *macro = token.name->macro;
    if (token.kind != TOKEN_MACRO_END) {
      token.never_expands |= macro && macro->is_expanding;
      return token;
    }
    if (macro) macro->is_expanding = false;
  }
  return pp->end;
}

// arguments = "(" (argument ("," argument)*)? ")"
// Starts after the "(", and widens `use` to the ")".
static bool read_arguments(Preprocessor *pp, const Macro *macro, Token *use, SynBuffer *list) {
  int count = 1, depth = 0, wanted = macro->parameter_count;
  Argument *arguments = syn_buffer_extend(list, ((size_t)wanted + 1) * sizeof *arguments);
  spend(pp, (size_t)wanted, use->range);
  pp->cc->out_of_memory |= !arguments;
  if (!arguments) return false;
  Token token;
  while (token = next_unexpanded(pp), depth > 0 || !cc_is(&token, ")")) {
    if (token.kind == TOKEN_END) {
      cc_error_at(pp->cc, use, "unclosed-macro");
      pp->cc->stopped = true;
      return false;
    }
    spend(pp, 1, use->range);
    depth += cc_is(&token, "(") - cc_is(&token, ")");
    if (depth == 0 && cc_is(&token, ",") && !(macro->is_variadic && count == wanted)) {
      count++;
    } else if (count <= wanted + 1) {
      append(pp, &arguments[count - 1].written, token);
    }
  }
  use->range = cc_span(use->range, token.range);
  if (wanted == 0 && count == 1 && arguments[0].written.length == 0) count = 0;
  if (count != wanted && !(macro->is_variadic && count == wanted - 1)) {
    cc_error(pp->cc, use->range, "argument-count", "%s\t%d\t%d", cc_quote(use->name).text, wanted,
             count);
    pp->cc->stopped = true;  // what it would give can only mislead the parser
  }
  return true;
}

// The # operator.
static Name *quote(Preprocessor *pp, Tokens tokens, SynRange range) {
  SynBuffer text = {0};
  cc_append_character(&text, '"');
  for (const Token *token = tokens.first; token != tokens.end && !pp->cc->stopped; token++) {
    bool is_literal = token->kind == TOKEN_STRING || token->kind == TOKEN_CHARACTER;
    if (token != tokens.first && token->spaced) cc_append_character(&text, ' ');
    for (const char *at = token->name->text; *at; at++) {
      if (is_literal && (*at == '"' || *at == '\\')) cc_append_character(&text, '\\');
      syn_buffer_append(&text, at, 1);
    }
    spend(pp, token->name->length, range);
  }
  cc_append_character(&text, '"');
  pp->cc->out_of_memory |= text.failed;
  Name *name = cc_intern(pp->cc, syn_buffer_text(&text), text.length);
  syn_buffer_free(&text);
  return name;
}

// The ## operator: `left` becomes the two together.
static void paste(Preprocessor *pp, Token *left, const Token *right, SynRange range) {
  SynBuffer text = {0};
  syn_buffer_printf(&text, "%s%s", left->name->text, right->name->text);
  spend(pp, text.length, range);
  bool is_comment = cc_is(left, "/") && strchr("/*", right->name->text[0]);
  CLexer lexer =
      cc_lexer(pp->cc, syn_buffer_text(&text), is_comment ? 0 : text.length, &pp->scratch);
  Token joined = cc_lex(&lexer);
  if (lexer.position == text.length && joined.kind != TOKEN_END) {
    *left = (Token){joined.name,       range, left->line, joined.kind, .spaced = left->spaced,
                    .from_macro = true};
  } else {
    cc_error(pp->cc, range, "bad-paste", "%s\t%s", cc_quote(left->name).text,
             cc_quote(right->name).text);
  }
  syn_buffer_free(&text);
}

// An argument is expanded before it is put in, unless it stands beside a ##.
static Tokens tokens_of(Preprocessor *pp, Argument *argument, const Part *part) {
  if (part->is_pasted || (part->next && part->next->is_pasted)) {
    return cc_tokens_in(&argument->written);
  }
  if (!argument->is_expanded) {
    cc_expand_alone(pp, cc_tokens_in(&argument->written), false, &argument->expanded);
  }
  argument->is_expanded = true;
  return cc_tokens_in(&argument->expanded);
}

static void substitute(Preprocessor *pp, const Macro *macro, const Token *use, Argument *arguments,
                       SynBuffer *out) {
  bool has_left = false;  // a ## here would have something on its left
  for (const Part *part = macro->body; part && !cc_is_stopped(pp->cc); part = part->next) {
    Token own = {part->token.name, use->range, use->line, part->token.kind, .from_macro = true};
    Tokens tokens = {&own, &own + 1};
    if (part->is_quoted) {
      own.name = quote(pp, cc_tokens_in(&arguments[part->parameter - 1].written), use->range);
      own.kind = TOKEN_STRING;
    } else if (part->parameter) {
      tokens = tokens_of(pp, &arguments[part->parameter - 1], part);
    }
    bool is_empty = tokens.first == tokens.end;
    spend(pp, is_empty ? 1 : (size_t)(tokens.end - tokens.first), use->range);
    const Token *first = tokens.first;
    if (part->is_pasted && has_left && out->length > 0) {
      Token *left = &SYN_ITEMS(out, Token)[SYN_COUNT(out, Token) - 1];
      if (macro->is_variadic && part->parameter == macro->parameter_count && cc_is(left, ",")) {
        if (is_empty) out->length -= sizeof *left;  // GCC's `, ## __VA_ARGS__`
      } else if (!is_empty) {
        paste(pp, left, tokens.first++, use->range);
      }
    }
    has_left = !is_empty || (part->is_pasted && has_left);
    for (; tokens.first != tokens.end; tokens.first++) {
      Token token = *tokens.first;
      if (tokens.first == first) token.spaced = out->length ? part->token.spaced : use->spaced;
      append(pp, out, token);
    }
  }
}

// Pushes the expansion of the macro that `use` names. False if it needs arguments and has none.
static bool expand(Preprocessor *pp, Token use) {
  Macro *macro = use.name->macro;
  if (macro->is_function) {
    Token next = next_unexpanded(pp);
    if (!cc_is(&next, "(")) {
      append(pp, &pp->pending, next);
      return false;
    }
  }
  cc_record_use(pp->cc, &use, macro->definition);
  SynBuffer list = {0}, out = {0};
  if (!macro->is_function || read_arguments(pp, macro, &use, &list)) {
    substitute(pp, macro, &use, SYN_ITEMS(&list, Argument), &out);
    append(pp, &pp->pending, (Token){.name = use.name, .kind = TOKEN_MACRO_END});
    push_all(pp, cc_tokens_in(&out));
    macro->is_expanding = true;
  }
  for (size_t i = 0; i < SYN_COUNT(&list, Argument); i++) {
    syn_buffer_free(&SYN_ITEMS(&list, Argument)[i].written);
    syn_buffer_free(&SYN_ITEMS(&list, Argument)[i].expanded);
  }
  syn_buffer_free(&list);
  syn_buffer_free(&out);
  return true;
}

static Token replaced(Token token, TokenKind kind, Name *name) {
  token.kind = kind;
  token.name = name;
  token.from_macro = true;
  return token;
}

static Token as_number(Preprocessor *pp, Token token, uint32_t number) {
  char digits[12];
  snprintf(digits, sizeof digits, "%lu", (unsigned long)number);
  return replaced(token, TOKEN_NUMBER, cc_named(pp->cc, digits));
}

Token cc_next_expanded(Preprocessor *pp) {
  for (;;) {
    Token token = next_unexpanded(pp);
    const Macro *macro = token.name->macro;
    if (!macro || token.never_expands) return token;
    // `#define size 32` must not break a header that has a `size` of its own.
    if (pp->in_header && !macro->is_built_in) return token;
    if (cc_is(&token, "__LINE__")) return as_number(pp, token, token.line);
    if (cc_is(&token, "__FILE__")) return replaced(token, TOKEN_STRING, pp->file_name);
    if (!expand(pp, token)) return token;
  }
}

// defined = "defined" (name | "(" name ")")
static Token defined(Preprocessor *pp, Token keyword) {
  Token name = next_unexpanded(pp), last = name;
  bool is_enclosed = cc_is(&name, "(");
  if (is_enclosed) last = name = next_unexpanded(pp);
  if (is_enclosed && name.kind == TOKEN_WORD) last = next_unexpanded(pp);
  if (name.kind == TOKEN_WORD && (!is_enclosed || cc_is(&last, ")"))) {
    return as_number(pp, keyword, cc_is_defined(pp, &name));
  }
  append(pp, &pp->pending, last);
  return keyword;
}

void cc_expand_alone(Preprocessor *pp, Tokens tokens, bool is_condition, SynBuffer *out) {
  if (tokens.first == tokens.end) return;
  if (++pp->depth > SYN_MAX_NESTING) {
    cc_stop(pp->cc, tokens.first->range, "too-deep", SYN_MAX_NESTING);
  }
  append(pp, &pp->pending, pp->end);
  push_all(pp, tokens);
  for (Token token; (token = cc_next_expanded(pp)).kind != TOKEN_END;) {
    append(pp, out, is_condition && cc_is(&token, "defined") ? defined(pp, token) : token);
  }
  pp->depth--;
}
