// The syntax tree: what the parser makes, with every name found and every type worked out.
#ifndef SYN_CC_FRONT_SYNTAX_H
#define SYN_CC_FRONT_SYNTAX_H

#include "cc/front/literals.h"
#include "cc/front/types.h"

typedef struct Node Node;
typedef struct Statement Statement;

// One part of an initialiser. They are obeyed in order, so a later one overrides an earlier one.
typedef struct Setter {
  int offset, size;     // the bytes of the variable that it sets
  Node *value;          // a scalar or a struct; or NULL
  const char *bytes;    // from a string; or NULL. With neither, it sets zeros
  struct Setter *next;  // or NULL
} Setter;

typedef enum {
  SYMBOL_LOCAL,
  SYMBOL_PARAMETER,
  SYMBOL_STATIC_LOCAL,
  SYMBOL_GLOBAL,  // without a name, a string or a compound literal
  SYMBOL_FUNCTION,
  SYMBOL_TYPE,         // a typedef or a tag
  SYMBOL_CONSTANT,     // of an enum, or MEMORY_SIZE: `value`
  SYMBOL_PROGRAM_END,  // a constant that is known only once the program is laid out
  SYMBOL_MEMORY,       // organism.h's `memory`
  SYMBOL_UNITS,        // organism.h's `hull` and its kin; `value` is the SynKind
  SYMBOL_SEARCH,       // search_template
} SymbolKind;

struct Symbol {
  SymbolKind kind;        // what it stands for
  Name *name;             // or NULL
  Type *type;             // the most complete that any declaration has given
  SynRange range;         // of its name in its definition, or else its first declaration
  int value;              // see SymbolKind
  int definition;         // for cc_record_use
  bool is_defined;        // it has storage or a body, and is not merely declared
  bool is_string;         // a string literal, which nothing may change
  bool is_register;       // so it has no address
  Setter *setters;        // its initialiser, or NULL
  Statement *body;        // of a function
  Symbol *next;           // in its list: of parameters, or the Unit's
  int id;                 // lowering: its CcVariable or CcFunction
  bool may_be_set;        // lowering: some earlier code sets it, or takes its address
  SynRange first_change;  // lowering: the first assignment to it, if any
};

typedef enum {
  NODE_NUMBER,       // it is always constant
  NODE_SYMBOL,       // `symbol`
  NODE_LITERAL,      // a compound literal in a function: `symbol`, set afresh each time
  NODE_MEMBER,       // `offset` bytes into `left`
  NODE_DEREFERENCE,  // *left
  NODE_ADDRESS,      // &left
  NODE_CAST,         // left, as `type`
  NODE_BINARY,       // left `op` right. -x is 0 - x, ~x is x ^ -1, and !x is x == 0
  NODE_DISTANCE,     // left - right, two pointers, counted in elements
  NODE_CONDITIONAL,  // test ? left : right
  NODE_COMMA,        // left, right
  NODE_ASSIGN,       // left = right
  NODE_UPDATE,       // left `op`= right, and ++left
  NODE_POSTFIX,      // the same, but with the value from before: left++
  NODE_CALL,         // `symbol` (left, left->next, …)
  NODE_SEARCH,       // search_template(left)
  NODE_UNIT,         // unit `left` of the SynKind `offset`; or, as an array, that unit's memory
  NODE_REGISTER,     // register `right` of that unit
} NodeKind;

// An expression. What is added to a pointer has already been multiplied by the element's size.
struct Node {
  NodeKind kind;              // which of the fields below matter
  Binary op;                  // see NodeKind
  Type *type;                 // of its value
  SynRange range;             // all of it
  const Token *token;         // its operator, name or number
  Node *left, *right, *test;  // see NodeKind
  Node *next;                 // the next argument of a call
  Symbol *symbol;             // see NodeKind
  int offset;                 // see NodeKind
  int depth;                  // of the tree below it
  int value;                  // if constant: as the machine works it out, in the range of `type`
  int64_t exact;              // if constant: as it would be if nothing wrapped
  bool is_constant;           // its value is known, and working it out has no other effect
  bool is_unsigned;           // `op` works without a sign
  bool is_enclosed;           // it was written in parentheses
  bool is_out_of_bounds;      // it is element `value` of an array of only `offset`
};

// A place that `goto` or `switch` can reach.
struct Label {
  const Token *token;  // its name where it is defined, or else where it is first used
  bool is_defined;     // of a named label
  int definition;      // for cc_record_use
  int value;           // of a case
  Label *next;         // in its function or its switch
  int id;              // lowering: its label in the intermediate form
};

typedef enum {
  STATEMENT_BLOCK,       // `body`, body->next, …
  STATEMENT_SEQUENCE,    // the same, but not a scope
  STATEMENT_DECLARE,     // `symbol`, a local
  STATEMENT_EXPRESSION,  // value;
  STATEMENT_IF,          // if (value) body else otherwise
  STATEMENT_LOOP,        // for (; value; step) body
  STATEMENT_DO,          // do body while (value)
  STATEMENT_SWITCH,      // switch (value) body, with the cases `label`, label->next, …
  STATEMENT_LABEL,       // label:
  STATEMENT_GOTO,        // goto label;
  STATEMENT_BREAK,
  STATEMENT_CONTINUE,
  STATEMENT_RETURN,  // return value;
  STATEMENT_ASM,     // asm(text);
} StatementKind;

// Parts that were left out are NULL.
struct Statement {
  StatementKind kind;           // which of the fields below matter
  SynRange range;               // all of it
  SynRange keyword;             // its first token
  SynRange closing;             // the last brace of a function's body
  Node *value, *step;           // see StatementKind
  Statement *body, *otherwise;  // see StatementKind
  Symbol *symbol;               // see StatementKind
  Label *label;                 // see StatementKind
  Label *fallback;              // a switch's `default`
  const char *text;             // see StatementKind
  Statement *next;              // in its block
};

// A whole program.
typedef struct {
  Symbol *symbols;  // every function, global and static local, in the order first declared
  Symbol *main;     // NULL only after an error
} Unit;

// Reads `cc->tokens`.
Unit cc_parse(Compiler *cc);

// A value that is known before the program runs.
typedef struct {
  Symbol *base;  // the variable whose address it is counted from, or PROGRAM_END; or NULL
  int offset;    // the rest
} Fixed;

bool cc_fixed_value(const Node *node, Fixed *fixed);

#endif
