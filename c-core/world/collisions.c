#include "world/collisions.h"

#include <string.h>

#include "util/simd.h"

enum {
  // No body's radius is over one cell, so touching bodies lie in neighbouring buckets.
  BUCKET = 2 * SYN_CELL,
  // Keeps a heap of bodies in one place from taking quadratic time.
  MOST_FROM_A_BUCKET = 32,
  // How many discs are tried at once, beside and below one.
  BESIDE = 12,
  BELOW = 16,
};

// Bodies as discs, in order of bucket.
typedef struct {
  int32_t *x, *y, *radius;  // of each disc
  uint32_t *ids;            // of each disc's body
  uint32_t *places;         // of each body's disc
  SynContacts *contacts;    // of each disc
  uint32_t *ends;           // of each bucket's discs
  int columns, rows;        // of buckets
  int32_t width, height;    // of the world, in steps
} Grid;

// With a margin, since `overlaps` reads past the last disc.
size_t syn_collision_room(size_t bodies) {
  return bodies * (5 * sizeof(int32_t) + sizeof(SynContacts)) + BELOW * sizeof(int32_t);
}

static Grid lay_out_grid(const SynWorld *world) {
  size_t count = world->body_count;
  Grid grid = {.x = world->collision_room,
               .ends = world->bucket_ends,
               .columns = world->laws.width / 2,
               .rows = world->laws.height / 2,
               .width = world->laws.width * SYN_CELL,
               .height = world->laws.height * SYN_CELL};
  grid.y = grid.x + count;
  grid.radius = grid.y + count;
  grid.ids = (uint32_t *)(grid.radius + count);
  grid.places = grid.ids + count;
  grid.contacts = (SynContacts *)(grid.places + count);
  return grid;
}

// The last bucket of an odd-sized world takes the cell left over.
static uint32_t bucket_of(const Grid *grid, const SynBody *body) {
  return (uint32_t)(syn_least(body->y / BUCKET, grid->rows - 1) * grid->columns +
                    syn_least(body->x / BUCKET, grid->columns - 1));
}

static void sort_into_buckets(const SynWorld *world, Grid grid) {
  uint32_t *places = grid.places;
  const SynBody *bodies = world->bodies;
  const size_t count = world->body_count;
  int buckets = grid.columns * grid.rows;
  memset(grid.ends, 0, (size_t)buckets * sizeof *grid.ends);
  for (size_t i = 0; i < count; i++) {
    places[i] = bucket_of(&grid, &bodies[i]);
    grid.ends[places[i]]++;
  }
  uint32_t start = 0;
  for (int bucket = 0; bucket < buckets; bucket++) {
    uint32_t size = grid.ends[bucket];
    grid.ends[bucket] = start;
    start += size;
  }
  // Only positions are scattered, and the rest gathered: scattered writes miss the cache more.
  for (size_t i = 0; i < count; i++) {
    places[i] = grid.ends[places[i]]++;
    grid.ids[places[i]] = (uint32_t)i;
  }
  for (size_t disc = 0; disc < count; disc++) {
    const SynBody *body = &bodies[grid.ids[disc]];
    grid.x[disc] = body->x;
    grid.y[disc] = body->y;
    grid.radius[disc] = body->radius;
    grid.ids[disc] = body->id;
    grid.contacts[disc] = (SynContacts){.nearest_gap = INT32_MAX};
  }
}

// Notes a touch by the body with id `other`.
static inline void feel(SynContacts *contacts, uint32_t other, int32_t gap, int32_t x, int32_t y) {
  contacts->push_x += x;
  contacts->push_y += y;
  contacts->touching++;
  contacts->nearest ^= (contacts->nearest ^ other) & -(uint32_t)(gap < contacts->nearest_gap);
  contacts->nearest_gap = syn_least(gap, contacts->nearest_gap);
}

// The push is (reach² − gap²) / 2 reach² of the way between the centres: about the overlap when
// that is shallow, with no square root.
static inline void collide(const Grid *grid, uint32_t a, uint32_t b, int32_t shift_x,
                           int32_t shift_y) {
  int32_t dx = grid->x[b] + shift_x - grid->x[a], dy = grid->y[b] + shift_y - grid->y[a];
  int32_t gap = dx * dx + dy * dy;
  int32_t reach = (grid->radius[a] + grid->radius[b]) * (grid->radius[a] + grid->radius[b]);
  if (gap >= reach) return;
  int32_t depth = (reach - gap) / (reach >> 8);
  int32_t x = dx * depth / 1024, y = dy * depth / 1024;
  feel(&grid->contacts[a], grid->ids[b], gap, -x, -y);
  feel(&grid->contacts[b], grid->ids[a], gap, x, y);
}

static uint32_t bucket_start(const Grid *grid, int bucket) {
  return bucket > 0 ? grid->ends[bucket - 1] : 0;
}

static void collide_with_bucket(const Grid *grid, int own, int column, int row) {
  int32_t shift_x = column < 0 ? -grid->width : column == grid->columns ? grid->width : 0;
  int32_t shift_y = row == grid->rows ? grid->height : 0;
  int other = syn_ring(row, grid->rows) * grid->columns + syn_ring(column, grid->columns);
  for (uint32_t a = bucket_start(grid, own); a < grid->ends[own]; a++) {
    uint32_t first = other == own ? a + 1 : bucket_start(grid, other);
    uint32_t end = grid->ends[other];
    if (end > first + MOST_FROM_A_BUCKET) end = first + MOST_FROM_A_BUCKET;
    for (uint32_t b = first; b < end; b++) collide(grid, a, b, shift_x, shift_y);
  }
}

static inline SynUnsignedLanes offsets(const int32_t *values, uint32_t first, uint32_t origin) {
  return syn_four_from(values + first) - (uint32_t)values[origin];
}

// A bit for each disc from `first` up to `end` that overlaps `a`. Looking at `most` of them,
// whatever `end` is, spares the processor a branch that it could not predict.
static inline uint32_t overlaps(const Grid *grid, uint32_t a, uint32_t first, uint32_t end,
                                uint32_t most) {
  uint32_t bits = 0;
  for (uint32_t i = 0; i < most; i += SYN_LANES) {
    SynUnsignedLanes dx = offsets(grid->x, first + i, a), dy = offsets(grid->y, first + i, a);
    SynUnsignedLanes reach = syn_four_from(grid->radius + first + i) + (uint32_t)grid->radius[a];
    bits |= syn_lane_signs((SynLanes)(dx * dx + dy * dy - reach * reach)) << i;
  }
  return bits & ((1u << (end - first)) - 1);
}

// Away from the edges, the five buckets that one is tried against are two runs of discs. Returns
// false, having done nothing, at an edge or in a crowd.
static inline bool collide_with_runs(const Grid *grid, int own, int column, int row) {
  if (column == 0 || column == grid->columns - 1 || row == grid->rows - 1) return false;
  uint32_t first = grid->ends[own - 1], end = grid->ends[own + 1];
  uint32_t first_below = grid->ends[own + grid->columns - 2];
  uint32_t end_below = grid->ends[own + grid->columns + 1];
  if (end - first > BESIDE + 1 || end_below - first_below > BELOW) return false;
  for (uint32_t a = first; a < grid->ends[own]; a++) {
    uint32_t found = overlaps(grid, a, a + 1, end, BESIDE) |
                     overlaps(grid, a, first_below, end_below, BELOW) << BESIDE;
    for (; found != 0; found &= found - 1) {
      uint32_t bit = (uint32_t)__builtin_ctz(found);
      collide(grid, a, bit + (bit < BESIDE ? a + 1 : first_below - BESIDE), 0, 0);
    }
  }
  return true;
}

SynCollisions syn_collide(const SynWorld *world) {
  const Grid grid = lay_out_grid(world);
  sort_into_buckets(world, grid);
  for (int row = 0; row < grid.rows; row++) {
    for (int column = 0; column < grid.columns; column++) {
      int own = row * grid.columns + column;
      if (bucket_start(&grid, own) == grid.ends[own]) continue;
      if (collide_with_runs(&grid, own, column, row)) continue;
      collide_with_bucket(&grid, own, column, row);
      collide_with_bucket(&grid, own, column + 1, row);
      for (int side = -1; side <= 1; side++)
        collide_with_bucket(&grid, own, column + side, row + 1);
    }
  }
  return (SynCollisions){grid.places, grid.contacts};
}
