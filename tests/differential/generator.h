// What the parts of the generator share: types.c, places.c, expressions.c, statements.c, program.c.
//
// Its text has three marks. `...` is for a compiler with a wide `int`, $...$ is for Synthetica C in
// its place, and @ ends each name.
#ifndef TESTS_DIFFERENTIAL_GENERATOR_H
#define TESTS_DIFFERENTIAL_GENERATOR_H

#include "program.h"

// Each program has a random half of these, so that it stays small and tries them hard.
typedef enum {
  ARRAYS,
  STRUCTS,
  POINTERS,
  SMALL_TYPES,
  QUALIFIERS,
  SHADOWING,
  FUNCTIONS,
  RECURSION,
  LOOPS,
  SWITCHES,
  GOTOS,
  SEQUENCES,
  INNER_EFFECTS,
  BITWISE,
  DIVISION,
  SHIFTS,
  BUS_ADDRESSES,
} Feature;

typedef enum { SIGNED, UNSIGNED, BOOLEAN, ENUMERATION, ARRAY, STRUCT, UNION, POINTER } Kind;

typedef struct Type {
  Kind kind;                    // what sort of type
  const char *name;             // a typedef
  int count;                    // of elements or members
  const struct Type *parts[3];  // the members, or the one type of the elements or the target
} Type;

// A set of objects. Each variable has a bit, but all that pointers can reach share one.
typedef uint64_t Objects;
#define POINTED_AT ((Objects)1)
#define THE_BUS ((Objects)2)
#define OUTLIVES_A_CALL ((Objects)0xFFFF)

typedef struct {
  const char *name;  // with its mark
  const Type *type;  // as declared
  Objects object;    // its bit
  int depth;         // of its scope
  int lifetime;      // as `depth`, but 0 for a static
  int bound;         // for a loop's counter, which is always below it; otherwise 0
  bool is_fixed;     // no statement may assign to it
  int hidden_at;     // the depth of the scope that shadows it, or 0
} Variable;

typedef struct {
  const char *text;  // binds as tightly as a cast; NULL if none could be made
  const Type *type;  // of its value
  Objects reads;     // what evaluating it may read
  Objects writes;    // what it may write
  Objects stores;    // those writes that no call's return is sure to have finished
} Expression;

typedef struct {
  Expression address;  // names the object; its effects are those of finding it
  Objects object;      // what it is part of
  int lifetime;        // what a pointer stored here must outlive
} Place;

typedef struct {
  const char *name;           // with its mark
  const Type *result;         // NULL for void
  int parameter_count;        // not counting a recursive function's `depth`
  const Type *parameters[6];  // their types
  bool is_recursive;          // it takes a `depth` first, and returns at once if that is 0
  Objects reads, writes;      // the effects of a call
} Function;

typedef struct {
  uint64_t random;         // the state of the random numbers
  uint32_t features;       // a bit for each Feature
  bool is_portable;        // both compilers get the same text
  uint64_t dropped;        // as in Recipe
  int statement_count;     // how many have been begun
  int budget;              // roughly how many more operations the function may have
  int name_count;          // how many names have been made
  Type types[12];          // the first four are the scalars, by Kind
  int type_count;          // how many are in use
  Variable variables[64];  // those in scope, outermost first
  int variable_count;      // how many are in scope
  int static_count;        // how many bits of OUTLIVES_A_CALL are taken
  int depth;               // of the current scope; 0 is the file
  bool needs_constant;     // a static's initialiser is being made
  Function functions[4];   // all but main
  int callable_count;      // how many of them the current function may call
  Function *function;      // the current one, or NULL in main
  int recursive_calls;     // how many more it may make
  Objects reads, writes;   // its effects so far
  int loop_depth;          // how many loops are around the current statement
  bool can_break;          // a loop or a switch is around it
  bool can_continue;       // a loop that has a `continue` is around it
  const char *way_out;     // a label after a block that is around it, or NULL
  size_t text_length;      // how much of `texts` is in use
  char texts[1 << 20];     // holds every string
} Generator;

// types.c
int below(Generator *g, int bound);
bool one_in(Generator *g, int count);
bool has(const Generator *g, Feature feature);
const char *text(Generator *g, const char *format, ...);
const char *new_name(Generator *g, const char *stem);
const Type *byte_type(Generator *g);
const Type *scalar_type(Generator *g);
const Type *any_type(Generator *g);
// Makes up the program's types, and gives their typedefs.
const char *define_types(Generator *g);

static inline bool is_scalar(const Type *type) {
  return type->kind <= ENUMERATION;
}

// places.c
Variable *add_variable(Generator *g, const char *name, const Type *type);
void close_scope(Generator *g);
// Declares a variable in the current scope.
const char *declaration(Generator *g);
typedef enum { TO_READ, TO_WRITE, TO_POINT_AT } Purpose;
// `type` is NULL for any scalar. Only variables that live as long as `lifetime` are used.
Place place(Generator *g, const Type *type, Purpose purpose, int lifetime);
Expression pointer(Generator *g, const Type *type, int lifetime);

// expressions.c
// Whether the order of evaluating the two could matter.
bool conflict(Expression first, Expression second);
void add_effects(Expression *whole, Expression part);
Expression constant(Generator *g, const Type *type);
Expression expression(Generator *g, int depth);
// One that may be evaluated before or after `other`.
Expression expression_beside(Generator *g, int depth, Expression other);
Expression condition(Generator *g, int depth);
Expression assignment(Generator *g, int depth);
Expression call(Generator *g, const Function *function, int depth);
// The text of a full expression, whose effects become the function's.
const char *full(Generator *g, Expression value);

// statements.c
// Declarations and up to `count` statements, in the current scope.
const char *block_items(Generator *g, int count);
// Statements that PUT the variables of one scope.
const char *show_variables(Generator *g, int depth);

#endif
