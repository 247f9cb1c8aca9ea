// One watched COMPUTER of one body, on the bench or in an open world. It is the state of
// syn_synthetica_machine.
#ifndef SYN_MACHINE_SUBJECT_H
#define SYN_MACHINE_SUBJECT_H

#include "synthetica/trace.h"
#include "synthetica/world.h"

enum { SYN_SHELF = 8 };

typedef struct {
  SynBlueprint blueprint;  // at its birth
  uint32_t memory_id;      // the id of its oldest COMPUTER
  uint8_t pc;              // of that COMPUTER
  bool exact;              // whether it has its parent's genome
  uint64_t step, tick;     // of its birth
} SynOffspring;

typedef struct {
  SynWorld *world;                // that the body is in
  SynFollowed followed;           // the COMPUTER, and what it has done
  SynComputer last_seen;          // for when it is gone
  uint64_t births;                // by its body while watched
  SynOffspring shelf[SYN_SHELF];  // a ring, of the newest births

  SynTrace *trace;  // NULL to note only births and the end
  // The bus access of the instruction that is running, which is reported together with it.
  bool used_bus;
  SynBusEvent access;
} SynSubject;

extern const SynNotice syn_gone_notice;

// Takes the world's watcher. Without a trace only births and the end are noted, which is free.
void syn_subject_watch(SynSubject *subject, SynTrace *trace);
// NULL once it is gone.
const SynUnit *syn_subject_unit(const SynSubject *subject);

// An instruction of the watched COMPUTER. `access` may be NULL.
SynNotice syn_explain(const SynDecoded *decoded, const SynComputer *before,
                      const SynComputer *after, const SynBusEvent *access);
// Adds "tick" and "body" to the open object.
void syn_subject_json(const SynSubject *subject, SynBuffer *json);

// Where LOAD_IND and STORE_IND point.
static inline int syn_indexed_address(const SynDecoded *decoded, const SynComputer *before) {
  return syn_ring(before->b + (int8_t)decoded->x, before->size);
}

#endif
