#include "synthetica/observe.h"
#include "wasm/exports.h"

void EXPORT(world_infection)(const SynWorld *world, uint32_t body_id) {
  syn_describe_infection(world, body_id, begin_reply());
}

void EXPORT(world_present_genome)(const SynWorld *world, uint32_t body_id) {
  syn_describe_present_genome(world, body_id, begin_reply());
}

uint32_t EXPORT(world_first_replicator)(const SynWorld *world) {
  const SynBody *body = syn_world_first_replicator(world);
  return body ? body->id : 0;
}
