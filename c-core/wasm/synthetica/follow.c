#include "synthetica/follow.h"

#include "wasm/exports.h"

SynFollower *EXPORT(follower_new)(SynWorld *world, uint32_t body_id) {
  return syn_follow(world, body_id);
}

void EXPORT(follower_free)(SynFollower *follower) {
  syn_follower_free(follower);
}

SynWorldStop EXPORT(follower_step)(SynFollower *follower, uint32_t most_ticks) {
  return syn_follower_step(follower, most_ticks);
}

void EXPORT(follower_snapshot)(const SynFollower *follower) {
  syn_follower_snapshot(follower, begin_reply());
}
