// Bodies are circles on a torus: they push each other apart, drift and follow the currents.
#include <string.h>

#include "util/random.h"
#include "world/state.h"

enum {
  // No body's radius is over one cell, so touching bodies lie in neighbouring buckets.
  BUCKET = 2 * SYN_CELL,
  // Keeps a heap of bodies in one place from taking quadratic time.
  MOST_FROM_A_BUCKET = 32,
};

uint32_t syn_square_root(uint32_t value) {
  uint32_t root = 0;
  for (uint32_t bit = 1u << 15; bit > 0; bit >>= 1) {
    if ((root | bit) * (root | bit) <= value) root |= bit;
  }
  return root;
}

void syn_put_body(const SynWorld *world, SynBody *body, int32_t x, int32_t y) {
  body->x = syn_ring(x, world->laws.width * SYN_CELL);
  body->y = syn_ring(y, world->laws.height * SYN_CELL);
  body->cell = (uint32_t)(body->y / SYN_CELL * world->laws.width + body->x / SYN_CELL);
}

void syn_put_beside(SynWorld *world, SynBody *body, const SynBody *other) {
  static const int32_t sines[16] = {0, 98,  181,  237,  256,  237,  181,  98,
                                    0, -98, -181, -237, -256, -237, -181, -98};
  uint32_t angle = syn_random_below(&world->random, 16);
  int32_t distance = body->radius + other->radius;
  syn_put_body(world, body, other->x + distance * sines[(angle + 4) % 16] / 256,
               other->y + distance * sines[angle] / 256);
}

typedef struct {
  SynDisc *discs;
  uint32_t *ends;  // of each bucket's discs
  int columns, rows;
  int32_t width, height;
} Grid;

// The last bucket of an odd-sized world takes the cell left over.
static int bucket_of(const Grid *grid, const SynBody *body) {
  return syn_least(body->y / BUCKET, grid->rows - 1) * grid->columns +
         syn_least(body->x / BUCKET, grid->columns - 1);
}

static void sort_into_buckets(const SynWorld *world, const Grid *grid) {
  int buckets = grid->columns * grid->rows;
  memset(grid->ends, 0, (size_t)buckets * sizeof *grid->ends);
  for (size_t i = 0; i < world->body_count; i++) grid->ends[bucket_of(grid, &world->bodies[i])]++;
  uint32_t start = 0;
  for (int bucket = 0; bucket < buckets; bucket++) {
    uint32_t count = grid->ends[bucket];
    grid->ends[bucket] = start;
    start += count;
  }
  for (size_t i = 0; i < world->body_count; i++) {
    const SynBody *body = &world->bodies[i];
    grid->discs[grid->ends[bucket_of(grid, body)]++] = (SynDisc){.x = body->x,
                                                                 .y = body->y,
                                                                 .radius = body->radius,
                                                                 .body = (uint32_t)i,
                                                                 .nearest_gap = INT32_MAX};
  }
}

static inline void feel(SynDisc *disc, const SynDisc *other, int32_t gap, int32_t x, int32_t y) {
  disc->push_x += x;
  disc->push_y += y;
  disc->touching++;
  if (gap < disc->nearest_gap) {
    disc->nearest_gap = gap;
    disc->nearest = other->body;
  }
}

// The push is (reach² − gap²) / 2 reach² of the way between the centres: about the overlap when
// that is shallow, with no square root.
static inline void collide(SynDisc *a, SynDisc *b, int32_t shift_x, int32_t shift_y) {
  int32_t dx = b->x + shift_x - a->x, dy = b->y + shift_y - a->y;
  int32_t gap = dx * dx + dy * dy;
  int32_t reach = (a->radius + b->radius) * (a->radius + b->radius);
  if (gap >= reach) return;
  int32_t depth = (reach - gap) / (reach >> 8);
  int32_t x = dx * depth / 1024, y = dy * depth / 1024;
  feel(a, b, gap, -x, -y);
  feel(b, a, gap, x, y);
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
    for (uint32_t b = first; b < end; b++)
      collide(&grid->discs[a], &grid->discs[b], shift_x, shift_y);
  }
}

// Away from the edges, the five buckets that one is tried against are two runs of discs. Returns
// false, having done nothing, at an edge or in a heap.
static bool collide_with_runs(const Grid *grid, int own, int column, int row) {
  if (column == 0 || column == grid->columns - 1 || row == grid->rows - 1) return false;
  uint32_t first = grid->ends[own - 1], end = grid->ends[own + 1];
  uint32_t first_below = grid->ends[own + grid->columns - 2];
  uint32_t end_below = grid->ends[own + grid->columns + 1];
  if (end - first > MOST_FROM_A_BUCKET || end_below - first_below > MOST_FROM_A_BUCKET)
    return false;
  for (uint32_t a = first; a < grid->ends[own]; a++) {
    for (uint32_t b = a + 1; b < end; b++) collide(&grid->discs[a], &grid->discs[b], 0, 0);
    for (uint32_t b = first_below; b < end_below; b++)
      collide(&grid->discs[a], &grid->discs[b], 0, 0);
  }
  return true;
}

// A triangle wave from -speed to speed, once round the torus.
static int32_t current_at(int32_t position, int32_t length, int32_t speed) {
  int32_t phase = position / (length / 1024);
  return ((phase < 512 ? phase : 1024 - phase) - 256) * speed / 256;
}

void syn_move_bodies(SynWorld *world) {
  const SynLaws *laws = &world->laws;
  Grid grid = {world->discs,     world->bucket_ends,     laws->width / 2,
               laws->height / 2, laws->width * SYN_CELL, laws->height * SYN_CELL};
  sort_into_buckets(world, &grid);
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

  int32_t drift = laws->drift * SYN_CELL / 100, speed = laws->current * SYN_CELL / 100;
  for (size_t i = 0; i < world->body_count; i++) {
    const SynDisc *disc = &grid.discs[i];
    SynBody *body = &world->bodies[disc->body];
    body->touching = syn_saturate(disc->touching);
    body->neighbour = disc->touching > 0 ? world->bodies[disc->nearest].id : 0;

    uint64_t heat = (uint64_t)world->heat[body->cell] + body->heat;
    world->heat[body->cell] = heat < SYN_CELL_LIMIT ? (uint32_t)heat : SYN_CELL_LIMIT;
    body->heat = 0;

    uint64_t dice = syn_random(&world->random);
    int32_t dx = (int16_t)dice * drift / 32768 + current_at(body->y, grid.height, speed);
    int32_t dy = (int16_t)(dice >> 16) * drift / 32768 + current_at(body->x, grid.width, speed);
    syn_put_body(world, body, body->x + dx + (int32_t)((int64_t)disc->push_x * laws->push / 100),
                 body->y + dy + (int32_t)((int64_t)disc->push_y * laws->push / 100));
  }
}
