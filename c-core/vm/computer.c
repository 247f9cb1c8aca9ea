#include <stddef.h>

#include "vm/interpreter.h"

uint32_t syn_computer_run(SynComputer *computer, const SynBus *bus, int32_t *energy,
                          uint32_t budget) {
  return syn_interpret(computer, bus, NULL, energy, budget);
}
