// The ASSEMBLER: takes an order, and builds or repairs a unit once the job is paid for.
#ifndef SYN_WORLD_ASSEMBLER_H
#define SYN_WORLD_ASSEMBLER_H

#include "world/state.h"

// Registers, at an address already wrapped to the map. A write returns whether it did anything.
uint8_t syn_assembler_read(const SynBody *body, int asker, int slot, uint8_t address);
bool syn_assembler_write(SynBody *body, int slot, uint8_t address, uint8_t value, uint8_t isa);

// Starts the jobs that were requested, and fails those that have lost their site.
void syn_review_jobs(SynWorld *world, SynBody *body);
// Moves a tick's worth from the store into each job, and finishes those that are paid for.
void syn_pay_for_jobs(SynWorld *world, SynBody *body);

#endif
