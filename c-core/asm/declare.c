// Finds every name before anything is parsed: only the names tell a value that starts a line from
// a misspelt mnemonic.
#include "asm/program.h"

static void declare(Program *program, const SynLexeme *name, bool is_label) {
  if (syn_is_reserved(name)) {
    syn_error(program->assembly, name->range, "reserved-name", "%s",
              syn_quote(program->assembly, name->range).text);
  } else if (syn_define(&program->names, name, is_label, 0) >= 0) {
    syn_buffer_extend(&program->symbols, sizeof(Symbol));
  }
}

static bool at_equ_directive(const SynLexer *lexer) {
  return syn_spelt(&lexer->now, ".") && syn_spelt(&lexer->next, "EQU");
}

static bool defines_equ(SynAssembly *assembly) {
  for (SynLexer lexer = syn_lexer(assembly); lexer.now.kind != SYN_LEX_END;) {
    bool is_directive = at_equ_directive(&lexer);
    SynLexeme taken = syn_take(&lexer);
    if (is_directive ? syn_spelt(&lexer.next, "EQU")
                     : syn_spelt(&taken, "EQU") && syn_spelt(&lexer.now, ":")) {
      return true;
    }
  }
  return false;
}

bool syn_accept_name_first(Program *program, SynLexer *lexer) {
  if (lexer->now.kind != SYN_LEX_WORD || !lexer->now.starts_line) return false;
  SynLexer ahead = *lexer;
  syn_take(&ahead);
  syn_accept(&ahead, ":");
  if (syn_spelt(&ahead.now, "EQU")) {
    if (program->equ == EQU_UNKNOWN) {
      program->equ = defines_equ(program->assembly) ? EQU_IS_NAME : EQU_IS_DIRECTIVE;
    }
    if (program->equ == EQU_IS_NAME) return false;
  } else if (at_equ_directive(&ahead)) {
    syn_take(&ahead);
    // In "here: .equ SIZE 4" the directive has a name of its own.
    if (ahead.next.kind == SYN_LEX_WORD) return false;
  } else if (!syn_spelt(&ahead.now, "=")) {
    return false;
  }
  syn_mark(program->assembly, syn_take(&ahead).range, SYN_TOKEN_DIRECTIVE);
  *lexer = ahead;
  return true;
}

void syn_declare_names(Program *program) {
  SynLexer lexer = syn_lexer(program->assembly);
  while (lexer.now.kind != SYN_LEX_END) {
    SynLexeme taken = lexer.now;
    if (syn_accept_name_first(program, &lexer)) {
      declare(program, &taken, false);
      continue;
    }
    syn_take(&lexer);
    if (taken.kind == SYN_LEX_WORD && syn_spelt(&lexer.now, ":")) {
      declare(program, &taken, true);
    } else if (syn_spelt(&taken, ".") && syn_accept(&lexer, "EQU") &&
               lexer.now.kind == SYN_LEX_WORD) {
      taken = syn_take(&lexer);
      declare(program, &taken, false);
    }
  }
}
