// Life has appeared when strangers have written the same phrase to many bodies, and the code that
// one of those now runs proves to copy itself.
#include "observe/contact.h"

enum {
  // "Many" is this share of the living, within these bounds.
  PERCENT_FOR_LIFE = 5,
  FEWEST_FOR_LIFE = 4,
  ENOUGH_FOR_LIFE = 16,
  MOST_TRIALS = 48,  // in one search for a replicator
};

static bool runs_strangers_code(const SynWorld *world, const SynBody *body) {
  if (!syn_oldest_marks(body)) return false;
  SynRunning running = syn_world_running(world, body);
  return running.infected && !running.carrier;
}

// It must do so as it stands, to be stepped through, and afresh, to be taken to the editor.
static bool is_replicator(const SynBody *body) {
  SynBlueprint now = syn_body_blueprint(body);
  return syn_copies_itself(&now, syn_oldest_computer(body)->computer.state) &&
         syn_copies_itself(&now, NULL);
}

// A trial takes time, so each look makes at most one, of a different holder each time.
void syn_look_for_life(SynWorld *world) {
  SynObserver *observer = world->observer;
  if (observer->counts.life_tick > 0 || observer->counts.foreign_writes == 0) return;
  SynLikeness likeness = syn_measure_likeness(world, true);
  int32_t many =
      syn_least((int32_t)observer->counts.population * PERCENT_FOR_LIFE / 100, ENOUGH_FOR_LIFE);
  if (likeness.holders < FEWEST_FOR_LIFE || likeness.holders < (uint32_t)many) return;
  uint64_t passed_over = world->tick / SYN_FIRST_SAMPLE_PERIOD % likeness.holders;
  for (size_t i = 0; i < world->body_count; i++) {
    const SynBody *body = &world->bodies[i];
    if (!syn_was_given_phrase(world, body, likeness.commonest) || passed_over-- > 0) continue;
    if (runs_strangers_code(world, body) && is_replicator(body)) {
      observer->counts.life_tick = world->tick;
      observer->life_body = body->id;
    }
    return;
  }
}

// The youngest of those with the phrase, or of all if it is 0.
static const SynBody *find_replicator(const SynWorld *world, uint32_t phrase) {
  int trials = 0;
  for (size_t i = world->body_count; i-- > 0 && trials < MOST_TRIALS;) {
    const SynBody *body = &world->bodies[i];
    if (phrase && !syn_was_given_phrase(world, body, phrase)) continue;
    if (!runs_strangers_code(world, body)) continue;
    if (is_replicator(body)) return body;
    trials++;
  }
  return NULL;
}

const SynBody *syn_world_first_replicator(const SynWorld *world) {
  if (world->observer->counts.life_tick == 0) return NULL;
  const SynBody *body = syn_world_body(world, world->observer->life_body);
  if (body && runs_strangers_code(world, body) && is_replicator(body)) return body;
  body = find_replicator(world, syn_measure_likeness(world, true).commonest);
  return body ? body : find_replicator(world, 0);
}
