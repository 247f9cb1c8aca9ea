#include "guests/genevol/grid.h"

#include <stdlib.h>
#include <string.h>

#include "util/random.h"

static const uint32_t dead = UINT32_MAX;

// The cell of each turn. A round can add a child for every individual before it drops the dead.
static uint32_t *order_of(const Grid *grid) {
  return (uint32_t *)(void *)(grid->cells + syn_grid_cell_count(grid));
}

static size_t size_of(uint32_t cells) {
  return sizeof(Grid) + cells * (sizeof(Individual) + 2 * sizeof(uint32_t));
}

Grid *syn_grid_new(uint32_t width, uint32_t height, uint64_t seed) {
  Grid *grid = calloc(1, size_of(width * height));
  if (!grid) return NULL;
  grid->width = width;
  grid->height = height;
  grid->random = seed;
  return grid;
}

Grid *syn_grid_clone(const Grid *grid) {
  size_t size = size_of(syn_grid_cell_count(grid));
  Grid *copy = malloc(size);
  return copy ? memcpy(copy, grid, size) : NULL;
}

bool syn_same_genome(const Genome *one, const Genome *other) {
  return one->length == other->length && memcmp(one->commands, other->commands, one->length) == 0;
}

static uint64_t genotype_of(const Genome *genome) {
  uint64_t hash = genome->length;
  for (int i = 0; i < genome->length; i++) hash = syn_mix(hash << 8 ^ hash ^ genome->commands[i]);
  return hash;
}

static void occupy(Grid *grid, Individual *cell, const Genome *genome, uint8_t sign,
                   uint8_t vitality) {
  *cell = (Individual){.id = ++grid->last_id,
                       .turn = grid->turn_count++,
                       .vitality = vitality,
                       .sign = sign,
                       .genome = *genome,
                       .birth_tick = grid->tick};
  order_of(grid)[cell->turn] = (uint32_t)(cell - grid->cells);
  grid->population++;
  grid->counts.supplied += vitality;
}

Individual *syn_grid_found(Grid *grid, Individual *cell, const Genome *genome, uint8_t sign) {
  occupy(grid, cell, genome, sign, GENEVOL_FOUNDER_VITALITY);
  cell->genotype = genotype_of(genome);
  return cell;
}

void syn_grid_bear(Grid *grid, Individual *parent, Individual *cell, const Genome *genome) {
  GridCounts *counts = &grid->counts;
  bool is_exact = syn_same_genome(genome, &parent->genome);
  occupy(grid, cell, genome, parent->sign, GENEVOL_NEWBORN_VITALITY);
  cell->genotype = is_exact ? parent->genotype : genotype_of(genome);
  cell->parent = parent->id;
  cell->parent_genome = parent->genome;
  cell->generation = parent->generation + 1;
  parent->children++;
  if (counts->births++ == 0) counts->first_birth_tick = grid->tick;
  counts->exact_births += is_exact;
  if (cell->generation > counts->max_generation) counts->max_generation = cell->generation;
}

void syn_grid_move(Grid *grid, Individual *from, Individual *to) {
  *to = *from;
  from->id = 0;
  order_of(grid)[to->turn] = (uint32_t)(to - grid->cells);
}

void syn_grid_remove(Grid *grid, Individual *individual) {
  order_of(grid)[individual->turn] = dead;
  individual->id = 0;
  individual->vitality = 0;
  grid->population--;
}

Individual *syn_grid_beside(Grid *grid, const Individual *cell, int direction) {
  static const int8_t east[GENEVOL_DIRECTIONS] = {0, 1, 1, 1, 0, -1, -1, -1};
  static const int8_t south[GENEVOL_DIRECTIONS] = {-1, -1, 0, 1, 1, 1, 0, -1};
  int index = (int)(cell - grid->cells), width = (int)grid->width;
  int x = syn_ring(index % width + east[direction - 1], width);
  int y = syn_ring(index / width + south[direction - 1], (int)grid->height);
  return &grid->cells[y * width + x];
}

static void take_watched_turn(Grid *grid, Individual *actor, Turn *turn) {
  uint32_t newborn = grid->turn_count;
  turn->ran = true;
  turn->address = actor->pc;
  turn->vitality_before = actor->vitality;
  turn->outcome = syn_genevol_execute(grid, &actor);
  turn->after = *actor;
  turn->had_child = grid->turn_count > newborn;
  if (turn->had_child) turn->child = grid->cells[order_of(grid)[newborn]].genome;
}

static void drop_the_dead(Grid *grid) {
  uint32_t *order = order_of(grid);
  uint32_t kept = 0;
  for (uint32_t turn = 0; turn < grid->turn_count; turn++) {
    if (order[turn] == dead) continue;
    grid->cells[order[turn]].turn = kept;
    order[kept++] = order[turn];
  }
  grid->turn_count = kept;
}

void syn_grid_round(Grid *grid, Turn *watched) {
  const uint32_t *order = order_of(grid);
  grid->tick++;
  for (uint32_t turn = 0, count = grid->turn_count; turn < count; turn++) {
    if (order[turn] == dead) continue;
    Individual *actor = &grid->cells[order[turn]];
    if (watched && actor->id == watched->id) {
      take_watched_turn(grid, actor, watched);
    } else {
      syn_genevol_execute(grid, &actor);
    }
  }
  drop_the_dead(grid);
}

Individual *syn_grid_living(const Grid *grid, uint32_t index) {
  return (Individual *)&grid->cells[order_of(grid)[index]];
}

Individual *syn_grid_find(const Grid *grid, uint32_t id) {
  for (uint32_t low = 0, high = grid->population; low < high;) {
    uint32_t middle = low + (high - low) / 2;
    Individual *individual = syn_grid_living(grid, middle);
    if (individual->id == id) return individual;
    if (individual->id < id) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return NULL;
}
