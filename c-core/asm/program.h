// A program on its way through the assembler. The stages, in order:
//
//   parse.c     finds every name, then reads the source into a flat list of items
//   layout.c    gives each item an address, and each value to its instruction
//   emit.c      settles the settings and writes the bytes and the source map
//   warnings.c  reads those bytes as the machine will, and compares them with what was meant
//
// expression.c parses arithmetic for the first, and evaluate.c works it out for the others.
#ifndef SYN_ASM_PROGRAM_H
#define SYN_ASM_PROGRAM_H

#include "asm/settings.h"
#include "asm/vocabulary.h"
#include "text/names.h"

typedef enum {
  TERM_NUMBER,
  TERM_NAME,  // `value` is the index of its definition
  TERM_UNIT,  // `value` is the unit byte, to which it adds the index before it
  TERM_NEGATE,
  TERM_ADD,
  TERM_SUBTRACT,
  TERM_MULTIPLY,
  TERM_DIVIDE,
} TermKind;

typedef struct {
  TermKind kind;
  int32_t value;
  SynRange range;
} Term;

// Terms, each operator after its operands. It has none if it was found faulty.
typedef struct {
  uint32_t first, count;
  SynRange range;
} Expression;

typedef struct {
  int32_t number;
  bool known;  // if not, the reason has been reported
  bool has_label, adds_d;
} Value;

typedef enum { SYMBOL_WAITING, SYMBOL_OPEN, SYMBOL_SETTLED } SymbolState;

// What lies behind the SynDefinition of the same index.
typedef struct {
  SymbolState state;
  Value value;
  Expression expression;          // of a constant
  uint32_t first_bit, bit_count;  // of a label: the NOPs that start there
} Symbol;

typedef enum {
  ITEM_LABEL,
  ITEM_ADDRESS,  // 0x12:
  ITEM_ORG,
  ITEM_BREAK,  // any other directive, or a fault: it only ends the instruction before it
  ITEM_INSTRUCTION,
  ITEM_TEMPLATE,
  ITEM_VALUE,
} ItemKind;

enum { NONE = -1 };

typedef struct {
  ItemKind kind;
  SynRange range;
  uint32_t line;
  uint32_t address, length;
  int32_t symbol;  // a label's; for a search, that of the label which it looks for; else NONE
  union {
    struct {  // of an instruction, and the last of a template
      uint8_t op;
      uint8_t given;  // bit n is set if byte n was written
      bool has_inline_operand;
      uint32_t variant;  // the 2 of INC_A.2
      uint32_t first_bit;
    };
    struct {  // of a value, an address or an org
      Expression expression;
      int32_t owner;    // the instruction of which it is an operand, or NONE
      int8_t reg;       // A to D, to which the expression adds; or NONE
      int8_t bus_name;  // index of the bus register that it is spelt as, or NONE
      bool is_inline;   // it follows a mnemonic on its line
      bool has_offset;  // something is added to `reg`
    };
  };
} Item;

typedef struct {
  SynAssembly *assembly;
  SynNames names;
  SynBuffer symbols, items, terms;
  SynBuffer bits;  // 0 or 1 for each NOP0 and NOP1 in the source, in order
  struct {
    uint32_t line;  // 0 if it is not given
    Expression expression;
  } settings[SETTING_COUNT];
  int isa, size;
  uint8_t memory[SYN_MAX_MEMORY];
} Program;

void syn_declare_names(Program *program);
void syn_parse(Program *program);
void syn_lay_out(Program *program);
void syn_emit(Program *program);
void syn_warn(Program *program);

// Whether the lexer is at something that can open an expression, and not at the next statement.
bool syn_at_value(const SynLexer *lexer);
// With `stop_at_slash`, a division needs parentheses. A syntax error skips the line.
Expression syn_parse_expression(Program *program, SynLexer *lexer, bool stop_at_slash);
Value syn_evaluate(Program *program, Expression expression);
// The same, but a value outside the range is reported and not known.
Value syn_evaluate_within(Program *program, Expression expression, int least, int most);
// Works out a constant, if that has not been done.
void syn_settle(Program *program, int symbol);

static inline Item *syn_item(const Program *program, size_t index) {
  return &SYN_ITEMS(&program->items, Item)[index];
}

static inline size_t syn_item_count(const Program *program) {
  return SYN_COUNT(&program->items, Item);
}

static inline Symbol *syn_symbol(const Program *program, int index) {
  return &SYN_ITEMS(&program->symbols, Symbol)[index];
}

static inline const Term *syn_term(const Program *program, uint32_t index) {
  return &SYN_ITEMS(&program->terms, Term)[index];
}

// The label that is the whole of an expression, or NONE.
static inline int syn_lone_label(const Program *program, Expression expression) {
  if (expression.count != 1) return NONE;
  const Term *term = syn_term(program, expression.first);
  bool is_label =
      term->kind == TERM_NAME && syn_definition(program->assembly, term->value)->is_label;
  return is_label ? term->value : NONE;
}

static inline bool syn_is_nop(const Item *item) {
  return item->kind == ITEM_TEMPLATE || (item->kind == ITEM_INSTRUCTION && item->op <= SYN_OP_NOP1);
}

static inline bool syn_ran_out(const Program *program) {
  return program->assembly->out_of_memory || program->assembly->definitions.failed ||
         program->symbols.failed || program->items.failed || program->terms.failed ||
         program->bits.failed;
}

#endif
