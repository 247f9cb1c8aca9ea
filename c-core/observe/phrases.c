// How alike the memories are. Phrases are counted wherever they lie on the ring, since copies are
// often shifted. A memory that is flooded with one or two values has none.
#include <stdlib.h>

#include "observe/contact.h"
#include "util/random.h"
#include "world/fast_path.h"

enum {
  PHRASE_LENGTH = 4,
  FEWEST_TO_SHARE = 3,  // bodies
  BYTES_SAMPLED = 1 << 14,
};

typedef struct {
  uint32_t phrase;   // the key; 0 in an empty place
  uint32_t holders;  // how many bodies have it
  uint32_t last;     // id of the last of them
} Entry;

typedef struct {
  Entry *entries;        // a hash table
  size_t places;         // in it: a power of two
  uint32_t shared;       // addresses at which a shared phrase begins
  SynLikeness likeness;  // so far, but for its order
} Tally;

// The phrase that begins at an address, or 0. Given marks, all its bytes must be strangers'.
static uint32_t phrase_at(const SynComputer *computer, const SynMarks *marks, int address) {
  uint32_t phrase = 0;
  for (int i = 0; i < PHRASE_LENGTH; i++) {
    int cell = syn_ring(address + i, computer->size);
    if (marks && !syn_mark_holds(marks, computer, cell)) return 0;
    for (int earlier = 0; earlier < i; earlier++) {
      if ((uint8_t)(phrase >> 8 * earlier) == computer->memory[cell]) return 0;
    }
    phrase = phrase << 8 | computer->memory[cell];
  }
  return phrase;
}

static const SynComputer *caught_up(const SynWorld *world, const SynBody *body) {
  syn_catch_up(world, (SynBody *)body);
  return syn_oldest_computer(body)->computer.state;
}

bool syn_was_given_phrase(const SynWorld *world, const SynBody *body, uint32_t phrase) {
  const SynMarks *marks = syn_oldest_marks(body);
  if (!marks) return false;
  const SynComputer *computer = caught_up(world, body);
  for (int address = 0; address < computer->size; address++) {
    if (phrase_at(computer, marks, address) == phrase) return true;
  }
  return false;
}

static void count_phrase(Tally *tally, uint32_t phrase, uint32_t body_id) {
  size_t place = (size_t)syn_mix(phrase) & (tally->places - 1);
  while (tally->entries[place].phrase && tally->entries[place].phrase != phrase) {
    place = (place + 1) & (tally->places - 1);
  }
  Entry *entry = &tally->entries[place];
  if (entry->last == body_id) return;
  *entry = (Entry){phrase, entry->holders + 1, body_id};
  if (entry->holders == FEWEST_TO_SHARE) tally->shared += FEWEST_TO_SHARE;
  if (entry->holders > FEWEST_TO_SHARE) tally->shared++;
  if (entry->holders > tally->likeness.holders) {
    tally->likeness = (SynLikeness){.commonest = phrase, .holders = entry->holders};
  }
}

static bool is_counted(const SynBody *body, bool only_written) {
  return only_written ? syn_oldest_marks(body) != NULL : body->organism != NULL;
}

SynLikeness syn_measure_likeness(const SynWorld *world, bool only_written) {
  const SynBody *end = world->bodies + world->body_count;
  size_t bytes = 0;
  for (const SynBody *body = world->bodies; body < end; body++) {
    if (is_counted(body, only_written)) bytes += body->memory_bytes;
  }
  if (bytes == 0) return (SynLikeness){0};
  size_t stride = (bytes + BYTES_SAMPLED - 1) / BYTES_SAMPLED, turn = 0;
  size_t room = bytes / stride + SYN_MAX_MEMORY, sampled = 0;
  Tally tally = {.places = SYN_MAX_MEMORY};
  while (tally.places < room + room / 4) tally.places *= 2;
  tally.entries = calloc(tally.places, sizeof *tally.entries);
  if (!tally.entries) return (SynLikeness){0};

  for (const SynBody *body = world->bodies; body < end && sampled + SYN_MAX_MEMORY <= room;
       body++) {
    if (!is_counted(body, only_written) || turn++ % stride != 0) continue;
    const SynComputer *computer = caught_up(world, body);
    const SynMarks *marks = only_written ? syn_oldest_marks(body) : NULL;
    for (int address = 0; address < computer->size; address++) {
      uint32_t phrase = phrase_at(computer, marks, address);
      if (phrase) count_phrase(&tally, phrase, body->id);
    }
    sampled += computer->size;
  }
  free(tally.entries);
  tally.likeness.order = sampled ? (uint32_t)(tally.shared * SYN_WHOLE_ORDER / sampled) : 0;
  return tally.likeness;
}
