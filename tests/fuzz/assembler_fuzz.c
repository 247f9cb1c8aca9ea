// Seeds: .syn
#include "guest.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzz_guest(&syn_synthetica_machine, data, size);
}
