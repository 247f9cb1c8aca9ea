// Reports a subject's turns. The sentences are in web/bridge/machines/genevol/steps.ts.
#include "guests/genevol/subject.h"

// Each notice has the command, the vitality before and after, and these two details.
static const char *const deed_codes[] = {
    [DID_EXHAUST] = "exhausted",
    [DID_NOTHING] = "nothing",
    [DID_JUMP] = "jumped",  // to
    [DID_NOT_JUMP] = "notJumped",
    [DID_MISS_MARKER] = "noMarker",
    [DID_CALL] = "called",      // to, back
    [DID_RETURN] = "returned",  // to
    [DID_RESTART] = "restarted",
    [DID_SET_A] = "setA",        // value
    [DID_SET_B] = "setB",        // value
    [DID_SET_C] = "setC",        // value
    [DID_COUNT] = "counted",     // A, carry
    [DID_COMPARE] = "compared",  // A, B
    [DID_CLEAR] = "cleared",
    [DID_FIND] = "found",  // direction
    [DID_NOT_FIND] = "notFound",
    [DID_READ] = "read",                // direction, value
    [DID_MISDIRECT] = "noDirection",    // C
    [DID_FIND_NOBODY] = "nobodyThere",  // direction
    [DID_FIND_TAKEN] = "cellTaken",     // direction
    [DID_FIND_NO_ROOM] = "noRoom",
    [DID_LACK_VITALITY] = "tooWeak",  // needed
    [DID_BREED] = "bred",             // direction
    [DID_CROSS] = "crossed",          // the child's direction, cut
    [DID_MOVE] = "moved",             // direction
    [DID_WIN] = "won",                // direction, the other's vitality
    [DID_LOSE] = "lost",              // likewise
    [DID_DRAW] = "drew",              // likewise
};

static void report(const Turn *turn, SynTrace *trace) {
  const Outcome *outcome = &turn->outcome;
  uint8_t command = turn->after.genome.commands[turn->address];
  SynNotice explanation = {
      deed_codes[outcome->deed],
      "suuuu",
      {command < GENEVOL_COMMAND_COUNT ? syn_genevol_names[command] : "?"},
      {turn->vitality_before, turn->after.vitality, outcome->details[0], outcome->details[1]}};
  syn_trace_instruction(trace, turn->address, 1, 0);
  if (outcome->deed == DID_CALL) syn_trace_call(trace, outcome->details[1]);
  syn_trace_explain(trace, &explanation);
}

bool syn_genevol_round(Subject *subject, SynTrace *trace) {
  Turn turn = {.id = subject->id};
  syn_grid_round(subject->grid, &turn);
  if (subject->death) return false;
  if (turn.ran) {
    subject->steps++;
    subject->seen = turn.after;
    if (trace) report(&turn, trace);
  }
  if (turn.had_child) {
    bool exact = syn_same_genome(&turn.child, &turn.after.genome);
    subject->shelf[subject->births++ % GENEVOL_SHELF] =
        (Child){subject->steps, subject->grid->tick, exact, turn.child};
  }
  const Individual *living = syn_grid_find(subject->grid, subject->id);
  if (living) {
    subject->seen = *living;
  } else {
    bool starved = subject->seen.vitality == 0 && turn.ran && turn.outcome.deed != DID_LOSE;
    subject->death = starved ? "starved" : "eaten";
    subject->seen.vitality = 0;
  }
  return turn.ran;
}
