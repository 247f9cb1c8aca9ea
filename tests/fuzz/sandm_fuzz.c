// Seeds: .snm
#include "guest.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzz_guest(&syn_sandm_machine, data, size);
}
