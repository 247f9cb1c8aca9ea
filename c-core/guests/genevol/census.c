#include "guests/genevol/world.h"
#include "text/sort.h"

typedef struct {
  uint64_t genotype;
  uint32_t parent_id;  // its own id if it has bred, else 0
} Member;

static uint64_t genotype_order(const void *item) {
  return ((const Member *)item)->genotype;
}

// The sort is stable, so each genotype's members stay oldest first.
static void count_genotypes(const Member *members, Census *census) {
  uint64_t sum_of_squares = 0;
  uint32_t commonest = 0;
  for (uint32_t from = 0, to = 0; from < census->population; from = to) {
    uint32_t oldest_parent = 0;
    for (; to < census->population && members[to].genotype == members[from].genotype; to++) {
      if (oldest_parent == 0) oldest_parent = members[to].parent_id;
    }
    census->genotypes++;
    sum_of_squares += (uint64_t)(to - from) * (to - from);
    if (oldest_parent == 0 || to - from <= commonest) continue;
    commonest = to - from;
    census->dominant = oldest_parent;
  }
  if (sum_of_squares == 0) return;
  census->diversity =
      (uint32_t)((uint64_t)census->population * census->population * 1000 / sum_of_squares);
}

bool syn_genevol_census(const Grid *grid, Census *census) {
  *census = (Census){.tick = grid->tick,
                     .births = grid->counts.births,
                     .deaths = grid->counts.starved + grid->counts.eaten,
                     .population = grid->population};
  if (grid->population == 0) return true;
  SynBuffer members = {0};
  uint64_t vitality = 0, length = 0;
  for (uint32_t i = 0; i < grid->population; i++) {
    const Individual *individual = syn_grid_living(grid, i);
    Member member = {individual->genotype, individual->children > 0 ? individual->id : 0};
    SYN_PUSH(&members, member);
    census->tribes[individual->sign - 1]++;
    vitality += individual->vitality;
    length += individual->genome.length;
  }
  census->mean_vitality = (uint32_t)(vitality * 1000 / grid->population);
  census->mean_length = (uint32_t)(length * 1000 / grid->population);
  syn_sort(&members, sizeof(Member), genotype_order);
  bool counted = !members.failed;
  if (counted) count_genotypes(SYN_ITEMS(&members, Member), census);
  syn_buffer_free(&members);
  return counted;
}
