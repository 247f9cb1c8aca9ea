#include "guests/genevol/world.h"

#include <stdlib.h>

#include "synthetica/json.h"
#include "util/random.h"

enum { MOST_SAMPLES = 512, FIRST_SAMPLE_PERIOD = 2 };

struct Follower {
  GenevolWorld *world;
  Subject subject;
  SynTrace trace;
};

static bool is_side(int32_t cells) {
  return cells >= GENEVOL_LEAST_SIDE && cells <= GENEVOL_MOST_SIDE;
}

GenevolWorld *syn_genevol_world_new(int32_t width, int32_t height, uint64_t seed) {
  GenevolWorld *world = is_side(width) && is_side(height) ? calloc(1, sizeof *world) : NULL;
  if (!world) return NULL;
  world->sample_period = FIRST_SAMPLE_PERIOD;
  world->grid = syn_grid_new((uint32_t)width, (uint32_t)height, seed);
  if (world->grid) return world;
  free(world);
  return NULL;
}

void syn_genevol_world_free(GenevolWorld *world) {
  if (!world) return;
  for (int i = 0; i < world->tribe_count; i++) syn_buffer_free(&world->tribes[i].name);
  syn_buffer_free(&world->history);
  free(world->grid);
  free(world);
}

int syn_genevol_add_tribe(GenevolWorld *world, const SynImage *image, const char *name,
                          size_t name_length) {
  Tribe tribe = {0};
  if (world->tribe_count == GENEVOL_MAX_TRIBES || !syn_genevol_genome(image, &tribe.genome)) {
    return -1;
  }
  syn_buffer_append(&tribe.name, name, name_length);
  if (tribe.name.failed) return -1;
  world->tribes[world->tribe_count] = tribe;
  return world->tribe_count++;
}

// These two need a grid that has an empty cell.
static Individual *any_empty_cell(Grid *grid) {
  for (;;) {
    Individual *cell = &grid->cells[syn_random_below(&grid->random, syn_grid_cell_count(grid))];
    if (cell->id == 0) return cell;
  }
}

static Individual *nearest_empty_cell(Grid *grid, int x, int y) {
  int width = (int)grid->width, height = (int)grid->height;
  for (int reach = 0;; reach++) {
    for (int south = -reach; south <= reach; south++) {
      int stride = abs(south) == reach ? 1 : 2 * reach;
      for (int east = -reach; east <= reach; east += stride) {
        Individual *cell =
            &grid->cells[syn_ring(y + south, height) * width + syn_ring(x + east, width)];
        if (cell->id == 0) return cell;
      }
    }
  }
}

uint32_t syn_genevol_place(GenevolWorld *world, int tribe, int32_t x, int32_t y) {
  Grid *grid = world->grid;
  if (tribe < 0 || tribe >= world->tribe_count) return 0;
  if (grid->population == syn_grid_cell_count(grid)) return 0;
  Individual *cell =
      x < 0 ? any_empty_cell(grid) : nearest_empty_cell(grid, x / GENEVOL_CELL, y / GENEVOL_CELL);
  return syn_grid_found(grid, cell, &world->tribes[tribe].genome, (uint8_t)(tribe + 1))->id;
}

// When the samples run out, every other one is dropped.
static bool take_sample(GenevolWorld *world) {
  Census census;
  if (!syn_genevol_census(world->grid, &census)) return false;
  SYN_PUSH(&world->history, census);
  if (SYN_COUNT(&world->history, Census) == MOST_SAMPLES) {
    Census *samples = SYN_ITEMS(&world->history, Census);
    for (int i = 0; i < MOST_SAMPLES / 2; i++) samples[i] = samples[2 * i + 1];
    world->history.length /= 2;
    world->sample_period *= 2;
  }
  return !world->history.failed;
}

SynWorldStop syn_genevol_run(GenevolWorld *world, uint32_t ticks, unsigned until) {
  Grid *grid = world->grid;
  Follower *follower = world->follower;
  uint64_t births = grid->counts.births;
  for (; ticks > 0; ticks--) {
    // A round can give an id to a child of each individual.
    if (grid->last_id > INT32_MAX - 2 * syn_grid_cell_count(grid)) return SYN_WORLD_FULL;
    if (follower) {
      follower->trace.steps += syn_genevol_round(&follower->subject, &follower->trace);
    } else {
      syn_grid_round(grid, NULL);
    }
    if (grid->tick % world->sample_period == 0 && !take_sample(world)) return SYN_WORLD_NO_MEMORY;
    if ((until & SYN_UNTIL_BIRTH) && grid->counts.births > births) return SYN_WORLD_BIRTH;
    if ((until & SYN_UNTIL_EXTINCT) && grid->population == 0) return SYN_WORLD_EXTINCT;
  }
  return SYN_WORLD_DONE;
}

Follower *syn_genevol_follow(GenevolWorld *world, uint32_t id) {
  const Individual *individual = syn_grid_find(world->grid, id);
  Follower *follower = individual ? calloc(1, sizeof *follower) : NULL;
  if (!follower) return NULL;
  follower->world = world;
  follower->subject = (Subject){.grid = world->grid, .id = id, .seen = *individual};
  return world->follower = follower;
}

void syn_genevol_unfollow(Follower *follower) {
  if (!follower) return;
  if (follower->world->follower == follower) follower->world->follower = NULL;
  syn_trace_free(&follower->trace);
  free(follower);
}

SynWorldStop syn_genevol_follower_step(Follower *follower, uint32_t most_ticks) {
  if (follower->subject.death) return SYN_WORLD_GONE;
  if (most_ticks == 0) return SYN_WORLD_WAITING;
  SynWorldStop stop = syn_genevol_run(follower->world, 1, 0);
  return follower->subject.death ? SYN_WORLD_GONE : stop;
}

void syn_genevol_follower_snapshot(const Follower *follower, SynBuffer *json) {
  const Subject *subject = &follower->subject;
  SynView whole = {.window = {0, GENEVOL_MAX_GENOME}};
  syn_json_object(json, NULL);
  syn_json_snapshot(json, &syn_genevol_machine, subject, &follower->trace, whole);
  if (subject->death) syn_json_stopped(json, SYN_STOP_ENDED, &(SynNotice){.code = subject->death});
  syn_json_end_object(json);
}
