// The pragmas that are the assembler's directives. Any other is ignored.
#include "asm/settings.h"
#include "cc/front/literals.h"
#include "cc/front/preprocess.h"
#include "text/characters.h"

static bool names_setting(const Token *word, SettingId id) {
  const char *directive = syn_settings[id].directive, *letter = word->name->text;
  if (!directive) return false;
  for (; *directive && syn_upper_case((uint8_t)*letter) == (uint8_t)*directive; letter++)
    directive++;
  return !*directive && !*letter;
}

static void set(Preprocessor *pp, const Token *word, SettingId id, Tokens tokens) {
  Compiler *cc = pp->cc;
  const Setting *setting = &syn_settings[id];
  int64_t value = 0;
  if (!cc_work_out(pp, word, tokens, false, &value) || !tokens.first) return;
  SynRange range = cc_span(tokens.first->range, tokens.end[-1].range);
  if (value < setting->least || value > setting->most) {
    cc_error(cc, range, "bad-setting", "%s\t%lld\t%d\t%d", word->name->text, (long long)value,
             setting->least, setting->most);
  } else if (id == SETTING_MEMORY && pp->memory_size_used && pp->memory_size_used != value) {
    cc_error(cc, range, "pragma-too-late", NULL);
  } else {
    syn_image_set(&cc->result->image, setting->name, (int32_t)value);
  }
}

// clock = expression ("/" expression)?
static void set_clock(Preprocessor *pp, const Token *word, Tokens tokens) {
  const Token *slash = tokens.first;
  for (int depth = 0; slash != tokens.end && (depth > 0 || !cc_is(slash, "/")); slash++) {
    depth += cc_is(slash, "(") - cc_is(slash, ")");
  }
  set(pp, word, SETTING_CLOCK, (Tokens){tokens.first, slash});
  syn_image_set(&pp->cc->result->image, syn_settings[SETTING_CLOCK_TICKS].name, 1);
  if (slash != tokens.end) set(pp, word, SETTING_CLOCK_TICKS, (Tokens){slash + 1, tokens.end});
}

// pragma = "clock" clock | ("memory" | "hull" | "assembler" | "disassembler") expression
void cc_pragma(Preprocessor *pp, Tokens line) {
  if (line.first == line.end) return;
  const Token *word = line.first++;
  SettingId id = SETTING_MEMORY;
  while (id < SETTING_COUNT && !names_setting(word, id)) id++;
  if (id == SETTING_COUNT) return;
  SynBuffer expanded = {0};
  cc_expand_alone(pp, line, false, &expanded);
  if (id == SETTING_CLOCK) {
    set_clock(pp, word, cc_tokens_in(&expanded));
  } else {
    set(pp, word, id, cc_tokens_in(&expanded));
  }
  syn_buffer_free(&expanded);
}

// pragma-operator = "_Pragma" "(" string ")"
void cc_pragma_operator(Preprocessor *pp, const Token *keyword) {
  Token open = cc_next_expanded(pp), string = cc_next_expanded(pp), close = cc_next_expanded(pp);
  if (!cc_is(&open, "(") || string.kind != TOKEN_STRING || !cc_is(&close, ")")) {
    cc_error_unexpected(pp->cc, keyword);
    return;
  }
  SynBuffer text = {0}, line = {0};
  if (cc_read_string(pp->cc, &string, &text) && !strstr(syn_buffer_text(&text), "/*")) {
    CLexer lexer = cc_lexer(pp->cc, syn_buffer_text(&text), text.length, &pp->scratch);
    for (Token token; (token = cc_lex(&lexer)).kind != TOKEN_END;) {
      token.range = string.range;
      token.from_macro = true;
      SYN_PUSH(&line, token);
    }
    cc_pragma(pp, cc_tokens_in(&line));
  }
  syn_buffer_free(&text);
  syn_buffer_free(&line);
}
