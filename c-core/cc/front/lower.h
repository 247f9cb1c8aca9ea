// Lowering: from the syntax tree to the intermediate form. It is naive on purpose, and leaves
// every saving to the back end. It also gives the warnings that depend on the order of things.
//
// lower.c has statements, lower_values.c expressions, and lower_data.c variables; shown_types.c
// describes their types for the debugger.
#ifndef SYN_CC_FRONT_LOWER_H
#define SYN_CC_FRONT_LOWER_H

#include "cc/front/syntax.h"

// Fills the job's CcProgram from a unit that has no errors.
void cc_lower(Compiler *cc, const Unit *unit);

// The rest is shared by those files.

typedef struct {
  Compiler *cc;
  CcProgram *program;     // takes the instructions
  const Unit *unit;       // what is being lowered
  Symbol *function;       // the one in hand
  int scope;              // its innermost CcScope
  int break_label;        // where `break` goes
  int continue_label;     // and `continue`
  SynBuffer reached;      // bool, by label: code that can run jumps to it
  bool is_reachable;      // the next instruction can run
  bool is_tangled;        // the function has had a `goto`, so its text is not its order
  bool has_asm;           // which may return by itself
  bool uses_program_end;  // so the program most likely copies itself
} Lowerer;

// Where a scalar is stored.
typedef struct {
  enum { PLACE_VARIABLE, PLACE_MEMORY, PLACE_BUS } kind;  // which of the fields matter
  CcValue base;      // the variable, a pointer, or a unit's index
  int offset;        // from that pointer; or the unit's SynKind
  CcValue address;   // of a bus register
  bool is_volatile;  // of memory
} Place;

CcOrigin cc_origin_at(SynRange range);
// These also keep track of which code can run.
void cc_go_to(Lowerer *l, int label);
void cc_go_to_if(Lowerer *l, CcOp comparison, CcValue a, CcValue b, int label);
void cc_place_label(Lowerer *l, int label);

// For a struct, the value is its address.
CcValue cc_lower_value(Lowerer *l, const Node *node);
void cc_lower_effects(Lowerer *l, const Node *node);
// Jumps to `label` if the node's truth is `when`.
void cc_lower_branch(Lowerer *l, const Node *node, bool when, int label);
CcValue cc_load(Lowerer *l, Place place);
void cc_store(Lowerer *l, Place place, CcValue value);
// A temporary that has the value as it is now.
CcValue cc_snapshot(Lowerer *l, CcValue value);
// The place of a variable, or of its first byte.
Place cc_place_of_variable(Lowerer *l, Symbol *symbol, SynRange use);

// The symbol's CcVariable, made when first needed. Reports one that was never defined.
int cc_variable_of(Lowerer *l, Symbol *symbol, SynRange use);
void cc_report_undefined(Lowerer *l, Symbol *symbol, SynRange use);
// Emits a local's initialiser.
void cc_initialise(Lowerer *l, Symbol *symbol);
// Gives every global and static in use its initial bytes.
void cc_initialise_statics(Lowerer *l);
// Copies between two places in memory. With `from` NULL it fills with zeros.
void cc_copy_bytes(Lowerer *l, Place to, const Place *from, int size);
int cc_shown_type_of(Lowerer *l, Type *type);

#endif
