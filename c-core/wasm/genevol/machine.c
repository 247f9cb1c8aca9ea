#include "wasm/exports.h"

const SynMachine *wasm_machine(void) {
  return &syn_genevol_machine;
}
