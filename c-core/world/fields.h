// The two fields over the cells: energy, which feeds bodies, and heat, which wears them.
#ifndef SYN_WORLD_FIELDS_H
#define SYN_WORLD_FIELDS_H

#include "world/state.h"

// Sunlight, springs, diffusion and decay, every SYN_FIELD_PERIOD ticks.
void syn_flow_energy(SynWorld *world);
// Conduction and cooling, once a round.
void syn_flow_heat(SynWorld *world);
uint32_t syn_spring_cell(const SynLaws *laws, int spring);

#endif
