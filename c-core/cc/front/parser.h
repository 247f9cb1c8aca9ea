// The parser: one function a grammar rule, with the rule above it. It finds names and works out
// types as it goes, because C cannot be parsed without them.
//
// After a syntax error it is *lost*: every rule sees the end of the file and returns at once, and
// the loop over statements or declarations calls cc_recover to find its place again.
#ifndef SYN_CC_FRONT_PARSER_H
#define SYN_CC_FRONT_PARSER_H

#include "cc/front/syntax.h"

// A name's meaning in one scope.
struct Binding {
  Symbol *symbol;    // the meaning
  bool is_tag;       // of a struct, union or enum
  Symbol *hidden;    // the meaning that comes back when the scope ends
  int hidden_depth;  // the depth of that one's scope
  int depth;         // of its own scope
  Binding *older;    // the one made before it
};

// Names that need no header lie outside the file's scope, so that a program may define its own.
enum { BUILT_IN_SCOPE, FILE_SCOPE };

// The innermost switch.
typedef struct {
  Statement *statement;  // takes the cases
  Label **cases_end;     // where the next one goes
  uint8_t seen[32];      // one bit for each value that has a case
} Switch;

typedef struct {
  Compiler *cc;
  const Token *first;    // of the file
  const Token *next;     // to be read
  const Token *end;      // the TOKEN_END
  int depth;             // of rules that have called themselves
  int scope_depth;       // FILE_SCOPE, or more
  Binding *bindings;     // all that are in force, the newest first
  Symbol **symbols_end;  // where the Unit's next symbol goes
  Type *broken, *nothing, *boolean, *character, *integer, *natural;  // natural: `unsigned`
  size_t string_bytes;    // in all the strings so far, which macros can multiply
  bool is_exact;          // inside an array bound, where numbers may be large
  Symbol *function;       // whose body this is, or NULL
  Label *labels;          // that function's
  Switch *in_switch;      // or NULL
  int loop_depth;         // how many loops are open
  bool had_syntax_error;  // in this function, so that its braces may not be what they seem
  bool is_unclosed;       // the function lacks a `}`, so all its blocks end here
} Parser;

// tokens.c: reading tokens.
const Token *cc_peek(const Parser *p, int ahead);
const Token *cc_take(Parser *p);
bool cc_at(const Parser *p, const char *spelling);
bool cc_at_end(const Parser *p);
bool cc_accept(Parser *p, const char *spelling);
// Takes the token, or reports that it is missing.
void cc_expect(Parser *p, const char *spelling);
// NULL if the next token is not a name, which is reported.
const Token *cc_expect_name(Parser *p);
// From `first` to the token last taken.
SynRange cc_since(const Parser *p, const Token *first);
// Round every rule that can call itself. If it is too deep the compiler stops.
void cc_enter(Parser *p);
void cc_leave(Parser *p);
// Marks keywords, and checks what can be seen without parsing.
void cc_survey_tokens(Parser *p);

static inline bool cc_is_name(const Token *token) {
  return token->kind == TOKEN_WORD && !token->name->is_keyword;
}

// recovery.c: after a syntax error.
void cc_lose(Parser *p);
// Reports the next token as out of place, and is lost.
void cc_unexpected(Parser *p);
// Reports an extension of C by name, and is lost.
void cc_refuse_extension(Parser *p, SynRange range, const char *what);
// If lost, skips the rest of the statement or declaration that began at `first`.
void cc_recover(Parser *p, const Token *first);
// Reports the `}` that a function lacks, given the `{` of its body.
void cc_report_unclosed(Parser *p, const Token *body);
// Reports code that stands outside every function, and skips to the next declaration.
void cc_skip_outside_code(Parser *p);

// scopes.c: what names mean.
Symbol *cc_new_symbol(Parser *p, SymbolKind kind, const Token *name, Type *type);
void cc_add_to_unit(Parser *p, Symbol *symbol);
void cc_open_scope(Parser *p);
// Returns the scope's bindings.
Binding *cc_close_scope(Parser *p);
void cc_bind(Parser *p, Symbol *symbol, bool is_tag);
// Makes a symbol in the present scope, and reports a name that the scope has already.
Symbol *cc_declare(Parser *p, SymbolKind kind, const Token *name, Type *type);
// The same for a global or function, which may be declared again and again.
Symbol *cc_declare_linked(Parser *p, const Token *name, Type *type);
void cc_report_duplicate(Parser *p, const Token *name, SynRange earlier);
void cc_declare_built_ins(Parser *p);

// advice.c: names that mean nothing.
void cc_report_unknown(Parser *p, const Token *name, bool wants_type);
void cc_report_no_member(Parser *p, const Token *name, const Type *type);
void cc_report_unknown_label(Parser *p, const Token *name);

// specifiers.c and records.c: the first half of a declaration.
typedef struct {
  Type *type;            // before any declarator
  const Token *storage;  // typedef, extern, static, auto or register; or NULL
} Specifiers;

bool cc_starts_type(const Token *token);
// The same, and also what is most likely a misspelt or unknown type.
bool cc_at_declaration(const Parser *p);
Specifiers cc_specifiers(Parser *p, bool allows_storage);
// What follows the keyword struct, union or enum.
Type *cc_record(Parser *p, const Token *keyword);

static inline bool cc_has_storage(Specifiers specifiers, const char *keyword) {
  return specifiers.storage && cc_is(specifiers.storage, keyword);
}

// declarators.c: the second half.
typedef enum { NAME_NEEDED, NAME_OPTIONAL, NAME_FORBIDDEN } Naming;

typedef struct {
  Type *type;         // all of it
  const Token *name;  // or NULL
} Declarator;

Declarator cc_declarator(Parser *p, Type *base, Naming naming);
// The type that a parameter really has.
Type *cc_parameter_type(Parser *p, Type *written, SynRange range);
Type *cc_type_name(Parser *p);
// Reports a type that no object can have, and gives the broken type in its place.
Type *cc_object_type(Parser *p, Type *type, SynRange range);

// declarations.c, initialisers.c and statements.c.
Statement *cc_local_declaration(Parser *p);
bool cc_static_assertion(Parser *p);
// Reads the variable's initialiser, which may complete its type.
void cc_initialiser(Parser *p, Symbol *variable);
Statement *cc_new_statement(Parser *p, StatementKind kind, SynRange range);
Statement *cc_function_body(Parser *p);

// expressions.c and primaries.c: the grammar of expressions.
Node *cc_expression(Parser *p);
Node *cc_assignment(Parser *p);
Node *cc_conditional(Parser *p);
// An assignment that may also be just 256, which it gives as 0.
Node *cc_memory_size(Parser *p);
// A constant that is worked out exactly. Reports `code` if it is not constant, and returns false.
bool cc_exact_constant(Parser *p, const char *code, int64_t *value);
Node *cc_primary(Parser *p);
// Reads strings that stand side by side. The name has their bytes, after one `"`.
Name *cc_strings(Parser *p);
Node *cc_size_node(Parser *p, int size, SynRange range);

// nodes.c, operators.c and access.c: what expressions mean.
// A copy of `parts`, with its range and depth worked out, and its value if that is constant.
Node *cc_finish_node(Parser *p, Node parts);
Node *cc_new_node(Parser *p, NodeKind kind, Type *type, const Token *token, Node *left,
                  Node *right);
Node *cc_number_node(Parser *p, Type *type, int64_t value, SynRange range);
Node *cc_symbol_node(Parser *p, Symbol *symbol, SynRange range);
Node *cc_broken(Parser *p, SynRange range);
// An expression as an operand: an array becomes a pointer, and what has no value is reported.
Node *cc_value(Parser *p, Node *node);
// The same where the value is not used, so that it may be void.
Node *cc_discarded(Parser *p, Node *node);
// The same where it must be a number or a pointer.
Node *cc_scalar(Parser *p, Node *node);
// As an assignment converts it.
Node *cc_converted(Parser *p, Node *node, Type *type);
Node *cc_cast(Parser *p, Node *node, Type *type);
Node *cc_unary_node(Parser *p, const Token *op, Node *operand);
Node *cc_binary_node(Parser *p, Binary op, const Token *token, Node *left, Node *right);
Node *cc_conditional_node(Parser *p, Node *test, Node *yes, Node *no);
Node *cc_assign_node(Parser *p, const Token *token, Node *target, Node *value);
Node *cc_update_node(Parser *p, Binary op, const Token *token, Node *target, Node *value);
Node *cc_address_node(Parser *p, const Token *token, Node *operand);
Node *cc_dereference_node(Parser *p, const Token *token, Node *pointer);
Node *cc_index_node(Parser *p, const Token *token, Node *array, Node *index);
Node *cc_member_node(Parser *p, const Token *op, Node *whole, const Token *name);
// Whether it is `memory[i]`.
bool cc_is_memory_cell(const Node *node);
// Reports what cannot be assigned to, and returns false.
bool cc_check_target(Parser *p, const Node *target);

static inline bool cc_is_broken(const Node *node) {
  return node->type->kind == TYPE_BROKEN;
}

// constants.c
void cc_fold_constant(Node *node);
// Reports `code` unless the node is an integer constant.
bool cc_check_constant(Parser *p, const Node *node, const char *code);

// warnings.c: what is allowed, but is seldom what was meant.
void cc_warn_of_change(Parser *p, const Node *node, const Type *type);
void cc_warn_of_pointers(Parser *p, const Node *node, const Type *type);
void cc_warn_of_comparison(Parser *p, const Node *comparison);
void cc_warn_of_condition(Parser *p, const Node *condition);
void cc_warn_of_statement(Parser *p, const Node *expression);
void cc_warn_of_bounds(Parser *p, const Node *element);

#endif
