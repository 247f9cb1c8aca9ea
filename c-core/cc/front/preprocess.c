#include "cc/front/preprocess.h"

// An #if that has not met its #endif.
typedef struct {
  SynRange range;  // of the directive
  bool is_active;  // the present group is compiled
  bool is_done;    // no later group will be
  bool had_else;   // the present group is the last
} Condition;

static Condition *innermost(const Preprocessor *pp) {
  size_t count = SYN_COUNT(&pp->conditions, Condition);
  return count ? &SYN_ITEMS(&pp->conditions, Condition)[count - 1] : NULL;
}

static bool is_active(const Preprocessor *pp) {
  return !innermost(pp) || innermost(pp)->is_active;
}

static Token take(Preprocessor *pp) {
  Token token = pp->input.ahead;
  pp->input.ahead = cc_lex(&pp->input.lexer);
  token.line += pp->line_shift;
  // Only organism.h can be opened, so the others are known by the line that includes them.
  if (pp->in_header && !cc_in_header(token.range)) {
    token.range = pp->include;
    token.from_macro = true;
  }
  return token;
}

static void begin_header(Preprocessor *pp, Header header, SynRange include) {
  Compiler *cc = pp->cc;
  if (pp->included >> header & 1) return;
  pp->included |= 1u << header;
  const char *text = cc_header_text(header, &cc->job->header);
  cc->out_of_memory |= cc->job->header.failed;
  pp->outer = pp->input;
  pp->in_header = true;
  pp->include = include;
  pp->input.lexer = cc_lexer(cc, text, strlen(text), &pp->scratch);
  if (header == HEADER_ORGANISM) {
    pp->input.lexer.start = CC_HEADER_START;
    cc->job->include = include;
  }
  pp->input.ahead = cc_lex(&pp->input.lexer);
}

static void refuse_header(Compiler *cc, const Name *file, SynRange range) {
  cc->lacks_header = true;
  if (cc_is_among(file->text, "stdio.h iostream conio.h")) {
    cc_error(cc, range, "no-console", "%s", file->text);
    return;
  }
  SynSuggestions nearest = syn_suggestions(cc->result, range);
  nearest.word = cc_quote(file);
  bool is_standard = cc_is_among(file->text, "stdlib.h stdarg.h");
  for (Header header = HEADER_ORGANISM; header < HEADER_COUNT && !is_standard; header++) {
    syn_suggest(&nearest, cc_header_names[header]);
  }
  cc_error(cc, range, "unknown-header", "%s", nearest.word.text);
  if (nearest.count == 1) syn_fix(cc->result, range, "<%s>", nearest.best[0].text);
}

// include = "#include" ("<" file ">" | '"' file '"')
static void include(Preprocessor *pp, const Token *directive, Tokens line) {
  Compiler *cc = pp->cc;
  SynBuffer expanded = {0}, text = {0};
  if (line.first != line.end && line.first->name->macro) {
    cc_expand_alone(pp, line, false, &expanded);
    line = cc_tokens_in(&expanded);
  }
  SynRange range = line.first != line.end ? line.first->range : directive->range;
  for (const Token *token = line.first; token != line.end; token++) {
    syn_buffer_append(&text, token->name->text, token->name->length);
    range = cc_span(range, token->range);
  }
  const char *written = syn_buffer_text(&text);
  bool is_enclosed = written[0] == '<' || written[0] == '"';
  const Name *file = cc_intern(cc, written + is_enclosed, strcspn(written + is_enclosed, ">\""));
  Header header = HEADER_ORGANISM;
  while (header < HEADER_COUNT && strcmp(file->text, cc_header_names[header]) != 0) header++;
  if (header == HEADER_COUNT && file->length > 0) {
    refuse_header(cc, file, range);
  } else if (!is_enclosed || text.length != file->length + 2 || file->length == 0) {
    cc_error(cc, range, "bad-include", NULL);
    if (header < HEADER_COUNT) syn_fix(cc->result, range, "<%s>", file->text);
  }
  if (header < HEADER_COUNT) begin_header(pp, header, cc_span(pp->hash, range));
  syn_buffer_free(&expanded);
  syn_buffer_free(&text);
}

static bool starts_with_name(Preprocessor *pp, const Token *directive, Tokens line) {
  if (line.first != line.end && line.first->kind == TOKEN_WORD && !cc_is(line.first, "defined")) {
    return true;
  }
  cc_error_at(pp->cc, directive, "missing-macro-name");
  return false;
}

// test = "#ifdef" name | "#ifndef" name | ("#if" | "#elif") expression
static bool test(Preprocessor *pp, const Token *directive, Tokens line) {
  if (cc_is(directive, "ifdef") || cc_is(directive, "ifndef")) {
    return starts_with_name(pp, directive, line) &&
           cc_is_defined(pp, line.first) == cc_is(directive, "ifdef");
  }
  SynBuffer expanded = {0};
  int64_t value = 0;
  cc_expand_alone(pp, line, true, &expanded);
  bool ok = cc_work_out(pp, directive, cc_tokens_in(&expanded), true, &value);
  syn_buffer_free(&expanded);
  return ok && value != 0;
}

// conditional = test group ("#elif" expression group)* ("#else" group)? "#endif"
static void conditional(Preprocessor *pp, const Token *directive, Tokens line) {
  Condition *open = innermost(pp);
  if (directive->name->text[0] == 'i') {
    bool holds = is_active(pp) && test(pp, directive, line);
    Condition opened = {directive->range, holds, .is_done = holds || !is_active(pp)};
    SYN_PUSH(&pp->conditions, opened);
  } else if (!open || (open->had_else && !cc_is(directive, "endif"))) {
    cc_error_at(pp->cc, directive, "unmatched-directive");
  } else if (cc_is(directive, "endif")) {
    pp->conditions.length -= sizeof *open;
  } else {
    open->had_else = cc_is(directive, "else");
    open->is_active = !open->is_done && (open->had_else || test(pp, directive, line));
    open->is_done |= open->is_active;
  }
}

// line = "#line" digits string?
static void set_line(Preprocessor *pp, const Token *directive, Tokens line) {
  uint32_t next_line = (line.first != line.end ? line.end - 1 : directive)->line + 1;
  SynBuffer expanded = {0};
  cc_expand_alone(pp, line, false, &expanded);
  line = cc_tokens_in(&expanded);
  const char *digits = line.first != line.end ? line.first->name->text : "";
  if (!*digits || digits[strspn(digits, "0123456789")]) {
    cc_error_at(pp->cc, directive, "unfinished-directive");
  } else {
    uint32_t number = 0;
    while (*digits) number = number * 10 + (uint32_t)(*digits++ - '0');
    pp->line_shift += number - next_line;
    if (++line.first != line.end && line.first->kind == TOKEN_STRING) {
      pp->file_name = line.first->name;
    }
  }
  syn_buffer_free(&expanded);
}

// message = ("#error" | "#warning") token*
static void message(Compiler *cc, const Token *directive, Tokens line) {
  SynRange range = directive->range;
  SynQuote text = {0};
  if (line.first != line.end) {
    text = syn_quote(cc->result, cc_span(line.first->range, line.end[-1].range));
    range = cc_span(range, line.end[-1].range);
  }
  if (cc_is(directive, "error")) {
    cc_error(cc, range, "error-directive", "%s", text.text);
  } else {
    cc_warning(cc, range, "warning-directive", "%s", text.text);
  }
}

static void refuse_directive(Compiler *cc, const Token *directive) {
  static const char *const known[] = {"include", "define", "undef", "if",     "ifdef", "ifndef",
                                      "elif",    "else",   "endif", "pragma", "error", "line"};
  SynSuggestions nearest = syn_suggestions(cc->result, directive->range);
  for (size_t i = 0; i < sizeof known / sizeof *known; i++) syn_suggest(&nearest, known[i]);
  cc->lacks_header |= nearest.count > 0 && cc_is_among(nearest.best[0].text, "include define");
  syn_error_suggesting(cc->result, directive->range, "unknown-directive", &nearest);
}

static void obey(Preprocessor *pp, const Token *directive, Tokens line) {
  if (cc_is_among(directive->name->text, "if ifdef ifndef elif else endif")) {
    conditional(pp, directive, line);
  } else if (!is_active(pp) || directive->kind == TOKEN_NUMBER) {
    return;  // skipped, or a line marker that another preprocessor left
  } else if (cc_is(directive, "include")) {
    include(pp, directive, line);
  } else if (cc_is(directive, "define")) {
    if (starts_with_name(pp, directive, line)) cc_define_macro(pp, line);
  } else if (cc_is(directive, "undef")) {
    if (starts_with_name(pp, directive, line) && cc_is_defined(pp, line.first)) {
      line.first->name->macro = NULL;
    }
  } else if (cc_is(directive, "pragma")) {
    cc_pragma(pp, line);
  } else if (cc_is(directive, "line")) {
    set_line(pp, directive, line);
  } else if (cc_is(directive, "error") || cc_is(directive, "warning")) {
    message(pp->cc, directive, line);
  } else {
    refuse_directive(pp->cc, directive);
  }
}

// directive = "#" token* newline
static void directive_line(Preprocessor *pp) {
  SynBuffer tokens = {0};
  while (!pp->input.ahead.starts_line) {
    Token token = take(pp);
    SYN_PUSH(&tokens, token);
  }
  pp->cc->out_of_memory |= tokens.failed || pp->conditions.failed;
  Tokens line = cc_tokens_in(&tokens);
  if (line.first && !cc_is_stopped(pp->cc))
    obey(pp, line.first, (Tokens){line.first + 1, line.end});
  syn_buffer_free(&tokens);
}

Token cc_next_input(Preprocessor *pp) {
  for (;;) {
    Token token = take(pp);
    if (token.kind == TOKEN_END && pp->in_header) {
      pp->input = pp->outer;
      pp->in_header = false;
    } else if (token.starts_line && (cc_is(&token, "#") || cc_is(&token, "%:"))) {
      pp->hash = token.range;
      directive_line(pp);
    } else if (token.kind == TOKEN_END || is_active(pp)) {
      return token;
    }
  }
}

// A digraph keeps its own spelling for # and ##, and no longer.
static void respell_digraph(Compiler *cc, Token *token) {
  static const char *const digraphs[][2] = {{"<:", "["}, {":>", "]"}, {"<%", "{"}, {"%>", "}"}};
  for (size_t i = 0; i < sizeof digraphs / sizeof *digraphs; i++) {
    if (cc_is(token, digraphs[i][0])) token->name = cc_named(cc, digraphs[i][1]);
  }
}

static void collect_tokens(Preprocessor *pp) {
  Compiler *cc = pp->cc;
  Token token;
  while ((token = cc_next_expanded(pp)).kind != TOKEN_END) {
    if (cc_is(&token, "_Pragma")) {
      cc_pragma_operator(pp, &token);
    } else if (SYN_COUNT(&cc->tokens, Token) == SYN_CC_MAX_TOKENS) {
      cc_stop(cc, token.range, "too-many-tokens", SYN_CC_MAX_TOKENS);
    } else {
      respell_digraph(cc, &token);
      SYN_PUSH(&cc->tokens, token);
    }
  }
  // What is missing at the end is marked after the last token.
  Tokens all = cc_tokens_in(&cc->tokens);
  uint32_t end = all.first ? cc_in_source(cc, all.end[-1].range).to : 0;
  token.range = (SynRange){end, end};
  SYN_PUSH(&cc->tokens, token);
  cc->out_of_memory |= cc->tokens.failed;
}

void cc_preprocess(Compiler *cc) {
  Preprocessor pp = {.cc = cc, .file_name = cc_named(cc, "\"program.c\"")};
  pp.end = (Token){.name = cc_named(cc, ""), .kind = TOKEN_END, .starts_line = true};
  pp.input.lexer = cc_lexer(cc, cc->result->source, cc->result->source_length, &pp.scratch);
  pp.input.ahead = cc_lex(&pp.input.lexer);
  cc->top = pp.input.ahead.range.from;
  begin_header(&pp, HEADER_PREDEFINED, (SynRange){0, 0});
  collect_tokens(&pp);
  if (innermost(&pp)) {
    cc_error(cc, innermost(&pp)->range, "unclosed-if", NULL);
    cc->stopped |= !is_active(&pp);
  }
  syn_buffer_free(&pp.scratch);
  syn_buffer_free(&pp.pending);
  syn_buffer_free(&pp.conditions);
}
