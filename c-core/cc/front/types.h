// C's types. Every scalar is one byte, so nothing is ever aligned or padded.
#ifndef SYN_CC_FRONT_TYPES_H
#define SYN_CC_FRONT_TYPES_H

#include "cc/front/compiler.h"

typedef enum {
  TYPE_BROKEN,  // of what has been reported already: it suits every use, so one mistake is one
                // error
  TYPE_VOID,
  TYPE_BOOL,
  TYPE_CHAR,
  TYPE_INT,
  TYPE_ENUM,
  TYPE_POINTER,
  TYPE_ARRAY,
  TYPE_STRUCT,  // or union
  TYPE_FUNCTION,
} TypeKind;

typedef struct Type Type;
typedef struct Binding Binding;

// A member of a struct or union, or a constant of an enum.
typedef struct Member {
  Name *name;           // NULL for an anonymous struct or union
  Type *type;           // NULL for a constant
  int offset;           // in bytes; or the constant's value
  int definition;       // for cc_record_use
  struct Member *next;  // in the order written
} Member;

// The body of a struct, union or enum, shared by all the types that name it.
typedef struct {
  const char *keyword;  // "struct", "union" or "enum"
  Name *tag;            // or NULL
  Member *members;      // in the order written
  int name_count;       // of members, with those of anonymous members
  int size;             // in bytes
  int depth;            // of the deepest member's type
  int shown;            // its CcShownType, once it has one
  bool is_union;        // every member is at offset 0
  bool is_open;         // the parser is inside its braces
  bool is_complete;     // the parser has passed them
  bool has_const;       // some member, however deep, is const
  bool has_volatile;    // or volatile
} Record;

typedef struct {
  Symbol *first;      // linked by `next`
  int count;          // of parameters
  bool is_prototype;  // not `()`, nor an old-style list of names
  Binding *bindings;  // all that the list declares, for the function's body to see
} Parameters;

enum { CC_UNKNOWN_LENGTH = -1, CC_LARGEST_OBJECT = 255, CC_LARGEST_TYPE = 65535 };

struct Type {
  TypeKind kind;           // which of the fields below matter
  bool is_unsigned;        // of a char or int
  bool is_const;           // an array has its elements' qualifiers
  bool is_volatile;        // as is_const
  Type *base;              // what it points to, holds or returns
  int length;              // of an array, or CC_UNKNOWN_LENGTH
  int depth;               // how many types it is built on
  int shown;               // its CcShownType, once it has one
  Record *record;          // of a struct, union or enum
  Parameters *parameters;  // of a function
};

Type *cc_new_type(Compiler *cc, TypeKind kind, Type *base);
Type *cc_array_of(Compiler *cc, Type *element, int length);
// The type with these qualifiers added to its own.
Type *cc_qualified(Compiler *cc, Type *type, bool is_const, bool is_volatile);

// Of a complete type.
int cc_size_of(const Type *type);
bool cc_is_complete(const Type *type);
// Whether the type, or any part of it, is so.
bool cc_has_const(const Type *type);
bool cc_has_volatile(const Type *type);
// Qualifiers aside. With `any_sign`, all the integer types but bool count as one.
bool cc_are_compatible(const Type *a, const Type *b, bool any_sign);
// The member that has this name, or the anonymous member that holds it; or NULL.
Member *cc_member_holding(const Record *record, const Name *name);

// As C spells it, such as "const char *" or "int[2][3]".
SynQuote cc_spell_type(const Type *type);

static inline bool cc_is_integer(const Type *type) {
  return type->kind >= TYPE_BOOL && type->kind <= TYPE_ENUM;
}

static inline bool cc_is_scalar(const Type *type) {
  return type->kind >= TYPE_BOOL && type->kind <= TYPE_POINTER;
}

static inline bool cc_is_unsigned(const Type *type) {
  return type->is_unsigned || type->kind == TYPE_POINTER;
}

// The number that the low byte of `value` stands for in this type.
static inline int cc_wrap(const Type *type, int64_t value) {
  return cc_is_unsigned(type) ? (uint8_t)value : (int8_t)(uint8_t)value;
}

#endif
