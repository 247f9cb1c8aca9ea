// Which variables are live after each instruction: their value may still be read.
//
// Each operand of a function, constant or variable, gets a small number, its name, so that sets of
// operands are quick. Name 0 is no value.
#ifndef SYN_CC_LIVENESS_H
#define SYN_CC_LIVENESS_H

#include "cc/back/backend.h"
#include "cc/back/set.h"

typedef struct {
  const CcBackend *back;
  CcValue values[CC_SET_SIZE];      // by name
  int name_count;                   // how many are in use
  bool is_full;                     // there were too many
  uint16_t table[2 * CC_SET_SIZE];  // names, hashed by their value
  CcSet constants, in_memory;       // names of those kinds, which are never counted as live
  CcSet at_entry;                   // live before the first instruction
  CcSet after[];                    // by instruction
} CcLiveness;

// With `ignore_dead`, an instruction whose result is not live reads nothing. Gives NULL if there
// are too many names, or if the back end has stopped; otherwise free it.
CcLiveness *cc_find_liveness(CcBackend *back, CcCode code, bool ignore_dead);
// Adds the name if it is new; 0 if there is no room.
int cc_name(CcLiveness *liveness, CcValue value);

#endif
