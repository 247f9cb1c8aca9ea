// Genevol's assembler, and worlds of random genomes.
#include "guest.h"
#include "guests/genevol/world.h"
#include "util/random.h"

static const SynMachine *const genevol = &syn_genevol_machine;

static void commands_are_mnemonics_or_codes(void) {
  CHECK_TEXT(hex_of(genevol, "find_space, BREED ; x\n// y\nRet"), "20 25 00");
  CHECK_TEXT(hex_of(genevol, "10 0a 0B 1e 0x1F &28"), "10 0a 0b 1e 1f 28");
  CHECK_TEXT(hex_of(genevol, "20050b01 ２５"), "20 05 0b 01 25");
  CHECK_TEXT(hex_of(genevol, "0b01 MARK ENTRY JMP CALL_1 CLEAR_A ROLL_C MY_FLAGS READ_SIGN CROSS"),
             "0b 01 01 02 03 08 0a 1a 1f 23 28");
}

static SynImage random_image(uint64_t *random) {
  SynImage image = {0};
  uint32_t longest = syn_random_below(random, 4) == 0 ? GENEVOL_MAX_GENOME : 8;
  for (uint32_t left = 1 + syn_random_below(random, longest); left > 0; left--) {
    // Half are searches and actions, or few genomes would ever breed.
    uint32_t first = syn_random_below(random, 2) ? GENEVOL_FIND_SPACE : 0;
    uint8_t command = (uint8_t)(first + syn_random_below(random, GENEVOL_COMMAND_COUNT - first));
    SYN_PUSH(&image.bytes, command);
  }
  return image;
}

static void any_genome_runs_and_comes_back_from_its_disassembly(void) {
  uint64_t random = 1;
  for (int i = 0; i < 200; i++) {
    SynImage image = random_image(&random);
    check_any_bytes(genevol, image.bytes.data, image.bytes.length);
    syn_image_free(&image);
  }
}

static void check_books(const Grid *grid) {
  uint64_t held = 0, alive = 0;
  for (uint32_t i = 0; i < syn_grid_cell_count(grid); i++) {
    const Individual *cell = &grid->cells[i];
    if (cell->id == 0) continue;
    CHECK(cell->vitality > 0 && syn_grid_find(grid, cell->id) == cell);
    held += cell->vitality;
    alive++;
  }
  CHECK_INT(grid->population, alive);
  CHECK_INT(grid->last_id, alive + grid->counts.starved + grid->counts.eaten);
  CHECK_INT(grid->counts.supplied, held + grid->counts.spent);
}

static void vitality_and_lives_are_accounted_for_in_every_round(void) {
  uint64_t random = 2, crossed = 0, eaten = 0;
  for (uint64_t seed = 0; seed < 10; seed++) {
    GenevolWorld *world = syn_genevol_world_new(13, 9, seed);
    for (int tribe = 0; tribe < GENEVOL_MAX_TRIBES; tribe++) {
      SynImage image = random_image(&random);
      CHECK(syn_genevol_place(world, syn_genevol_add_tribe(world, &image, "", 0), -1, 0) != 0);
      syn_image_free(&image);
    }
    for (int round = 0; round < 300; round++) {
      syn_genevol_run(world, 1, 0);
      check_books(world->grid);
    }
    crossed += world->grid->counts.births - world->grid->counts.exact_births;
    eaten += world->grid->counts.eaten;
    syn_genevol_world_free(world);
  }
  CHECK(crossed > 0 && eaten > 0);
}

int main(void) {
  RUN(commands_are_mnemonics_or_codes);
  RUN(any_genome_runs_and_comes_back_from_its_disassembly);
  RUN(vitality_and_lives_are_accounted_for_in_every_round);
  return check_summary();
}
