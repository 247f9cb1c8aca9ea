// A program on its way through the assembler. The stages, in order:
//
//   declare.c   finds every name
//   parse.c     reads the source into a flat list of items
//   layout.c    gives each item an address, and each value to its instruction
//   emit.c      settles the settings and writes the bytes and the source map
//   warnings.c  reads those bytes as the machine will, and compares them with what was meant
//   operands.c  helps it, with the operands that are legal but almost surely not meant
//
// expression.c parses arithmetic for the parser, and evaluate.c works it out for the others.
#ifndef SYN_ASM_PROGRAM_H
#define SYN_ASM_PROGRAM_H

#include "asm/settings.h"
#include "asm/vocabulary.h"
#include "text/names.h"

typedef enum {
  TERM_NUMBER,
  TERM_BUS_REGISTER,  // a predefined name, whose address is `value`
  TERM_NAME,          // `value` is the index of its definition
  TERM_UNIT,          // `value` is the unit byte, to which it adds the index before it
  TERM_NEGATE,
  TERM_ADD,
  TERM_SUBTRACT,
  TERM_MULTIPLY,
  TERM_DIVIDE,
} TermKind;

typedef struct {
  TermKind kind;   // an operand or an operator
  int32_t value;   // a number's, or as its kind says
  SynRange range;  // its source, with that of any operands
} Term;

// Terms, each operator after its operands. It has none if it was found faulty.
typedef struct {
  uint32_t first, count;  // among the program's terms
  SynRange range;         // its source
} Expression;

typedef struct {
  int32_t number;  // 0 if it is not known
  bool known;      // if not, the reason has been reported
  bool has_label;  // a label went into it, so it is a target and no offset
  bool adds_d;     // a unit like HULL[D] went into it
} Value;

typedef enum { SYMBOL_WAITING, SYMBOL_OPEN, SYMBOL_SETTLED } SymbolState;

// What lies behind the SynDefinition of the same index.
typedef struct {
  SymbolState state;              // whether `value` has been worked out, or is being
  Value value;                    // a constant's, or a label's address
  Expression expression;          // of a constant
  uint32_t first_bit, bit_count;  // of a label: the NOPs that start there
  bool is_blamed;                 // of a label: an error already says why it has none
} Symbol;

typedef enum {
  ITEM_LABEL,
  ITEM_ADDRESS,  // 0x12:
  ITEM_ORG,
  ITEM_BREAK,  // any other directive: it only ends the instruction before it
  ITEM_FAULT,  // what could not be read: it does the same, and its length is unknown
  ITEM_INSTRUCTION,
  ITEM_TEMPLATE,
  ITEM_VALUE,
} ItemKind;

enum { NONE = -1 };

typedef struct {
  ItemKind kind;             // which also says which half of the union is used
  SynRange range;            // its source; an instruction's is its mnemonic
  uint32_t line;             // from 1
  uint32_t address, length;  // of its bytes, once it is laid out
  int32_t symbol;  // a label's; for a search, that of the label which it looks for; else NONE
  union {
    struct {                    // of an instruction, and the last of a template
      uint8_t op;               // a SynOp
      uint8_t given;            // bit n is set if byte n was written
      bool has_inline_operand;  // so later lines supply none
      uint32_t variant;         // the 2 of INC_A.2
      uint32_t first_bit;       // of NOPs: where they start among the program's bits
    };
    struct {                  // of a value, an address or an org
      Expression expression;  // its number; empty for a register alone
      int32_t owner;          // the instruction of which it is an operand, or NONE
      int8_t reg;             // A to D, to which the expression adds; or NONE
      int8_t bus_name;        // index of the bus register that it is spelt as, or NONE
      bool is_inline;         // it follows a mnemonic on its line
      bool has_offset;        // something is added to `reg`
    };
  };
} Item;

// "SIZE equ 4" defines a constant, except in a program that has a name "equ" of its own.
typedef enum { EQU_UNKNOWN, EQU_IS_DIRECTIVE, EQU_IS_NAME } EquMeaning;

typedef struct {
  SynAssembly *assembly;  // has the source, and takes the results
  SynNames names;         // finds a definition by its name
  SynBuffer symbols;      // Symbol, one for each definition
  SynBuffer items;        // Item, in the order of the source
  SynBuffer terms;        // Term, of all the expressions
  SynBuffer bits;         // 0 or 1 for each NOP0 and NOP1 in the source, in order
  struct {
    uint32_t line;            // 0 if it is not given
    Expression expression;    // its value
  } settings[SETTING_COUNT];  // as the directives give them
  int isa, size;              // the instruction set and the bytes of memory, once they are settled
  uint8_t memory[SYN_MAX_MEMORY];  // the bytes written so far
  EquMeaning equ;                  // found out when it is first needed
  bool is_blamed[SYN_OP_COUNT];    // by SynOp: it has been reported as the other ISA's
  uint32_t misplaced_line;         // the last on which a register was reported as out of place
} Program;

void syn_declare_names(Program *program);
void syn_parse(Program *program);
void syn_lay_out(Program *program);
void syn_emit(Program *program);
void syn_warn(Program *program);

// Takes the "SIZE equ", "SIZE =" or "SIZE: .equ" with which other assemblers start a constant.
bool syn_accept_name_first(Program *program, SynLexer *lexer);
// Warns of an instruction's operands that are almost surely not meant, and says whether it did.
bool syn_check_operands(Program *program, const Item *instruction);
// The instruction or data that covers an address, or NULL.
const SynSpan *syn_span_over(const Program *program, int address);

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
