// What observers see under the law `contact`: who wrote each byte, whose code a body runs, how
// alike the memories are, and when self-copying code first spreads. None of it is hashed.
#ifndef SYN_OBSERVE_CONTACT_H
#define SYN_OBSERVE_CONTACT_H

#include "observe/observer.h"

// The last write by a stranger to one address.
typedef struct {
  uint32_t writer;  // a body's id; 0 if none has written here
  uint8_t value;    // that it wrote. The mark holds only while the memory still has this
  uint8_t code;     // the founder whose code the byte is
} SynMark;

// What strangers have written to one COMPUTER.
struct SynMarks {
  SynMarks *next;   // of another COMPUTER of the same body
  uint64_t tick;    // of the last write
  uint32_t unit;    // the COMPUTER's id
  uint32_t writer;  // of the last write
  uint8_t last;     // the address of the last write
  SynMark at[];     // one for each address
};

static inline bool syn_mark_holds(const SynMarks *marks, const SynComputer *computer, int address) {
  return marks->at[address].writer && marks->at[address].value == computer->memory[address];
}

// Whether a stranger wrote the byte at an address, and `own` has another there.
static inline bool syn_is_alien(const SynMarks *marks, const SynComputer *computer, int address,
                                const SynBlueprint *own) {
  return syn_mark_holds(marks, computer, address) &&
         (address >= own->size || computer->memory[address] != own->memory[address]);
}

// What it would hold if no stranger had written to it.
static inline const SynBlueprint *syn_own_blueprint(const SynOrganism *organism) {
  return &(organism->tainted ? organism->parent_genome : organism->genome)->blueprint;
}

static inline const SynUnit *syn_oldest_computer(const SynBody *body) {
  return &body->units[body->first_computer];
}

// NULL if no stranger has written to it.
static inline SynMarks *syn_marks_of(const SynOrganism *organism, const SynUnit *unit) {
  SynMarks *marks = organism->marks;
  while (marks && marks->unit != unit->id) marks = marks->next;
  return marks;
}

static inline const SynMarks *syn_oldest_marks(const SynBody *body) {
  if (!body->organism || !body->organism->marks) return NULL;
  return syn_marks_of(body->organism, syn_oldest_computer(body));
}

// marks.c
// The world's hook.
void syn_observe_write(SynWorld *world, const SynForeignWrite *write);
// With no address marked yet. NULL when memory runs out.
SynMarks *syn_add_marks(const SynBody *body, const SynUnit *unit);
// Of whichever of its COMPUTERs was written last. Else NULL.
const SynMarks *syn_latest_marks(const SynBody *body);
// Both are organisms. The marks of the COMPUTERs that left go with them.
void syn_inherit_marks(SynBody *child, SynBody *parent);

// running.c
// The instructions that a COMPUTER can come to from where it is.
typedef struct {
  bool covers[SYN_MAX_MEMORY];  // whether one of them heeds the byte at each address
  uint64_t strain;              // a hash of what they do, wherever on the ring they lie
} SynReach;

void syn_find_reach(const SynComputer *computer, SynReach *reach);
// Whether most of the code that it runs is marked, and some of that is alien. If so, fills
// `running`.
bool syn_runs_marked_code(const SynComputer *computer, const SynMarks *marks,
                          const SynBlueprint *own, SynRunning *running);

// trial.c
// Whether this body, beside a blank one, makes it a copy whose own copy does the same. `state`
// gives the registers to start from; NULL starts afresh.
bool syn_copies_itself(const SynBlueprint *blueprint, const SynComputer *state);
// The same of a founder, which is tried once, when the answer is first needed.
bool syn_is_contagious(SynFounder *founder);

// phrases.c. A phrase is four different bytes in a row: by chance, two memories hardly ever share
// one.
enum { SYN_WHOLE_ORDER = 1000 };

typedef struct {
  uint32_t order;      // how many addresses in SYN_WHOLE_ORDER begin a phrase that others share
  uint32_t commonest;  // phrase
  uint32_t holders;    // how many bodies have that one
} SynLikeness;

// Of the oldest COMPUTERs, or only of what strangers have written there. A large world is sampled.
SynLikeness syn_measure_likeness(const SynWorld *world, bool only_written);
// Whether strangers have written the phrase to its oldest COMPUTER.
bool syn_was_given_phrase(const SynWorld *world, const SynBody *body, uint32_t phrase);

// life.c
void syn_look_for_life(SynWorld *world);

#endif
