// One watched COMPUTER of one body, on the bench or in an open world. It is the state of
// syn_synthetica_machine.
#ifndef SYN_MACHINE_SUBJECT_H
#define SYN_MACHINE_SUBJECT_H

#include "synthetica/trace.h"
#include "synthetica/world.h"

enum { SYN_SHELF = 8 };

typedef struct {
  SynBlueprint blueprint;  // at its birth
  uint32_t memory_id;      // of its oldest COMPUTER
  uint8_t pc;              // of that COMPUTER
  bool exact;              // whether it has its parent's genome
  uint64_t step, tick;     // of its birth
  struct {
    uint64_t writes;                    // that landed in it from another body, if it was traced
    uint8_t cells[SYN_MAX_MEMORY / 8];  // a bit for each that still holds such a byte
  } stranger;
} SynOffspring;

// One body, seen from its first COMPUTER.
typedef struct {
  SynFollowed followed;           // that COMPUTER; only the subject's own counts what it has done
  SynComputer last_seen;          // for when it is gone
  uint64_t births;                // by its body while watched
  SynOffspring shelf[SYN_SHELF];  // a ring, of the newest births
  uint32_t last_victim;           // id of the COMPUTER in which a foreign write last landed, or 0
} SynSide;

typedef struct {
  SynWorld *world;    // that the bodies are in
  SynSide own;        // whose instructions are the steps
  SynSide neighbour;  // the bench's second body; all 0 without one

  SynTrace *trace;  // NULL to note only births and the end
  // The bus access of the instruction that is running, which is reported together with it.
  bool used_bus;
  SynBusEvent access;
} SynSubject;

extern const SynNotice syn_gone_notice;

// Takes the world's watcher. Without a trace only births and the end are noted, which is free.
void syn_subject_watch(SynSubject *subject, SynTrace *trace);
// Reports a tick for which the watched COMPUTER was stalled, in place of an instruction.
void syn_trace_stall(SynTrace *trace, const SynComputer *computer);

static inline bool syn_has_neighbour(const SynSubject *subject) {
  return subject->neighbour.followed.body != 0;
}

// A side's first COMPUTER. NULL once it is gone.
const SynUnit *syn_side_unit(const SynSubject *subject, const SynSide *side);
// Its state, or the last that it had.
const SynComputer *syn_side_computer(const SynSubject *subject, const SynSide *side);
// The id under which a trace and a snapshot know the memory of one of a side's COMPUTERs.
uint32_t syn_side_memory_id(const SynSubject *subject, const SynSide *side, uint32_t unit_id);
bool syn_side_is_stalled(const SynSubject *subject, const SynSide *side, const SynUnit *unit);
// As SynMachine's `memory`: each side's own, and its child's if it has one.
bool syn_subject_memory(const SynSubject *subject, int index, SynMemory *memory);

// An instruction of the watched COMPUTER. `access` may be NULL.
SynNotice syn_explain(const SynSubject *subject, const SynDecoded *decoded,
                      const SynComputer *before, const SynComputer *after,
                      const SynBusEvent *access);
// Adds "body" to the open object.
void syn_side_json(const SynSubject *subject, const SynSide *side, SynBuffer *json);

// Where LOAD_IND and STORE_IND point.
static inline int syn_indexed_address(const SynDecoded *decoded, const SynComputer *before) {
  return syn_ring(before->b + (int8_t)decoded->x, before->size);
}

#endif
