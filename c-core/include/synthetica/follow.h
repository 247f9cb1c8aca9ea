// Watches one body of any world, and describes it as the debugger describes the bench.
//
//   SynFollower *follower = syn_follow(world, body_id);
//   syn_world_run(world, 100, 0);
//   syn_follower_snapshot(follower, &json);
//
// It takes the world's one watcher. Free it before the world, and before following another body.
#ifndef SYNTHETICA_FOLLOW_H
#define SYNTHETICA_FOLLOW_H

#include "synthetica/world.h"

typedef struct SynFollower SynFollower;

// Follows the body's oldest COMPUTER. NULL if there is none, or memory runs out.
SynFollower *syn_follow(SynWorld *world, uint32_t body_id);
void syn_follower_free(SynFollower *follower);

// Runs the world until that COMPUTER has run one more instruction: see syn_world_step.
SynWorldStop syn_follower_step(SynFollower *follower, uint32_t most_ticks);

// One object, the bridge's Snapshot. Steps, energy and births count from the start of following.
// Once the COMPUTER is gone it is shown as it last was, with `stopped`.
void syn_follower_snapshot(const SynFollower *follower, SynBuffer *json);

#endif
