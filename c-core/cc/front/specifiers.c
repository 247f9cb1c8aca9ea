// The first half of a declaration: `static const unsigned char`.
#include "cc/front/parser.h"

static const char storage_words[] = "typedef extern static auto register";
static const char wide_words[] = "short long float double _Complex _Imaginary";

static bool names_type(const Token *token) {
  return token->name->symbol && token->name->symbol->kind == SYMBOL_TYPE;
}

bool cc_starts_type(const Token *token) {
  if (!token->name->is_keyword) return names_type(token);
  const char *word = token->name->text;
  return cc_is_among(word,
                     "int unsigned char void signed _Bool struct union enum const volatile") ||
         cc_is_among(word, "restrict inline _Noreturn") || cc_is_among(word, storage_words) ||
         cc_is_among(word, wide_words);
}

// An undeclared name followed by a name can only be meant as a type: `uint8_t x`, `node *p`.
static bool at_unknown_type(const Parser *p) {
  if (!cc_is_name(cc_peek(p, 0)) || cc_peek(p, 0)->name->symbol) return false;
  int ahead = 1;
  while (cc_is(cc_peek(p, ahead), "*") && ahead < SYN_MAX_NESTING) ahead++;
  const Token *after = cc_peek(p, ahead);
  if (after->line != cc_peek(p, 0)->line && p->function) return false;
  return cc_is_name(after) || cc_starts_type(after);
}

bool cc_at_declaration(const Parser *p) {
  if (cc_is_name(cc_peek(p, 0)) && cc_is(cc_peek(p, 1), ":")) return false;
  return cc_starts_type(cc_peek(p, 0)) || at_unknown_type(p);
}

// What the specifiers have said so far.
typedef struct {
  Type *type;                  // NULL until a word gives one
  const Token *sign;           // `signed` or `unsigned`, or NULL
  bool is_const, is_volatile;  // these were written
} Words;

static void set_type(Parser *p, Words *words, const Token *word, Type *type) {
  if (words->type && words->type != p->broken && type != p->broken) {
    cc_error_at(p->cc, word, "two-types");
    type = p->broken;
  }
  if (words->type != p->broken) words->type = type;
}

// All the words of a type such as `long long int` are one mistake.
static void refuse_wide_type(Parser *p, Words *words, const Token *word) {
  if (words->type != p->broken) {
    bool is_integer = cc_is(word, "short") || cc_is(word, "long");
    cc_error_at(p->cc, word, is_integer ? "type-too-wide" : "no-floating-point");
    if (is_integer && !words->type && !cc_starts_type(word + 1)) cc_fix_replace(p->cc, word, "int");
  }
  words->type = p->broken;
}

// type = "void" | "_Bool" | "char" | "int" | "signed" | "unsigned" | record | typedef-name
static void type_word(Parser *p, Words *words, const Token *word) {
  if (cc_is(word, "signed") || cc_is(word, "unsigned")) {
    if (words->sign) cc_error_at(p->cc, word, "two-types");
    words->sign = word;
  } else if (cc_is_among(word->name->text, "struct union enum")) {
    set_type(p, words, word, cc_record(p, word));
  } else if (cc_is_among(word->name->text, wide_words)) {
    refuse_wide_type(p, words, word);
  } else if (word->name->is_keyword) {
    set_type(p, words, word,
             cc_is(word, "int")    ? p->integer
             : cc_is(word, "char") ? p->character
             : cc_is(word, "void") ? p->nothing
                                   : p->boolean);
  } else if (names_type(word)) {
    cc_record_use(p->cc, word, word->name->symbol->definition);
    words->type = word->name->symbol->type;
  } else {
    cc_report_unknown(p, word, true);
    words->type = p->broken;
  }
}

static Type *finish_type(Parser *p, Words words) {
  Type *type = words.type ? words.type : p->integer;
  if (!words.type && !words.sign) {
    const Token *next = cc_peek(p, 0);
    if (cc_is_name(next) || cc_is(next, "*")) {
      cc_error_at(p->cc, next, "missing-type");
      cc_fix_before(p->cc, next, "int ");
    } else {
      cc_unexpected(p);
    }
  } else if (words.sign && type != p->integer && type != p->character && type != p->broken) {
    cc_error_at(p->cc, words.sign, "two-types");
  } else if (words.sign && cc_is(words.sign, "unsigned") && type != p->broken) {
    type = cc_new_type(p->cc, type->kind, NULL);
    type->is_unsigned = true;
  }
  return cc_qualified(p->cc, type, words.is_const, words.is_volatile);
}

// specifiers = (storage | "const" | "volatile" | "restrict" | "inline" | type)+
Specifiers cc_specifiers(Parser *p, bool allows_storage) {
  Specifiers result = {0};
  Words words = {0};
  for (;;) {
    const Token *word = cc_peek(p, 0);
    // Once there is a type, a name is what is being declared, even if it is a typedef's too.
    bool has_type = words.type || words.sign;
    if (cc_is_name(word) ? has_type || !(names_type(word) || at_unknown_type(p))
                         : !cc_starts_type(word)) {
      break;
    }
    // A struct that lacks its `;` runs on into the next declaration.
    bool follows_body = word != p->first && words.type && cc_is(word - 1, "}");
    bool is_qualifier = cc_is_among(word->name->text, "const volatile");
    if (follows_body && word->line != word[-1].line && !is_qualifier) break;
    cc_take(p);
    if (cc_is_among(word->name->text, storage_words)) {
      if (result.storage || !allows_storage) cc_error_at(p->cc, word, "unexpected");
      if (allows_storage) result.storage = word;
    } else if (cc_is_among(word->name->text, "const volatile restrict inline _Noreturn")) {
      words.is_const |= cc_is(word, "const");
      words.is_volatile |= cc_is(word, "volatile");
    } else {
      type_word(p, &words, word);
    }
  }
  result.type = finish_type(p, words);
  return result;
}
