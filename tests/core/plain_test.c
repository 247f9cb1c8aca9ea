// The world is whole without world/fast/: this program is linked without that folder.
#include "check.h"
#include "frozen_hashes.h"
#include "world/fast_path.h"

// All that the rest of the engine asks of it.
bool syn_attach_fast_path(SynWorld *world) {
  (void)world;
  return true;
}

int main(void) {
  RUN(a_new_world_reaches_the_hash_of_the_wasm);
  RUN(the_frozen_save_goes_on_as_in_the_wasm);
  return check_summary();
}
