// Tests that every build of the engine must pass, with or without world/fast/.
#ifndef TESTS_FROZEN_HASHES_H
#define TESTS_FROZEN_HASHES_H

void a_new_world_reaches_the_hash_of_the_wasm(void);
void the_frozen_save_goes_on_as_in_the_wasm(void);

#endif
