// Follows every variable through the finished machine code, to tell the debugger where it is.
#ifndef SYN_CC_PLACES_H
#define SYN_CC_PLACES_H

#include "cc/back/machine.h"

typedef enum { CC_NOT_KEPT, CC_IN_REGISTER, CC_IN_MEMORY, CC_ON_STACK, CC_IS_CONSTANT } CcPlaceKind;

// Where a variable is for a run of addresses.
typedef struct {
  int variable;      // which
  int start, end;    // the addresses; `end` is one past the last
  CcPlaceKind kind;  // what `number` is
  int number;        // a letter, an address, an offset in the frame, or the value
} CcStay;

// Adds the stays of a function's variables, and sets each instruction's `frame_size`.
void cc_find_places(CcBackend *back, int function, SynBuffer *stays);

#endif
