// Pieces of a machine's description: see web/bridge/program/machine-types.ts.
#ifndef SYN_TEXT_DESCRIPTION_H
#define SYN_TEXT_DESCRIPTION_H

#include "synthetica/buffer.h"

typedef struct {
  bool console;    // programs read and print text
  bool energy;     // instructions have a cost
  bool births;     // a program can make another
  bool world;      // many programs can run together
  bool mutations;  // any flip of a bit leaves a program that runs
} SynFeatures;

// One item of an instruction's "opcodes"; null if `count` is 0.
void syn_describe_opcodes(SynBuffer *json, int first, int count);
// One item of "words". The second leaves its object open for more members.
void syn_describe_word(SynBuffer *json, const char *name, const char *kind);
void syn_begin_word(SynBuffer *json, const char *name, const char *kind);
// One item of "registers".
void syn_describe_register(SynBuffer *json, const char *name, int bits);
// The member "has".
void syn_describe_features(SynBuffer *json, SynFeatures features);

#endif
