// Seeds: .gen
#include "guest.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzz_guest(&syn_genevol_machine, data, size);
}
