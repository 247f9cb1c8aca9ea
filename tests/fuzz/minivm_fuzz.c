// Seeds: .mvm
#include "guest.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzz_guest(&syn_minivm_machine, data, size);
}
