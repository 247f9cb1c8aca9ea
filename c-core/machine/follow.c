#include "synthetica/follow.h"

#include <stdlib.h>

#include "machine/subject.h"
#include "synthetica/json.h"

struct SynFollower {
  SynSubject subject;  // the COMPUTER followed
  SynTrace trace;      // since following began
};

SynFollower *syn_follow(SynWorld *world, uint32_t body_id) {
  const SynBody *body = syn_world_body(world, body_id);
  if (!body || body->first_computer == SYN_NO_UNIT) return NULL;
  SynFollower *follower = calloc(1, sizeof *follower);
  if (!follower) return NULL;
  const SynUnit *unit = &body->units[body->first_computer];
  follower->subject.world = world;
  follower->subject.own.followed = (SynFollowed){.body = body_id, .computer = unit->id};
  follower->subject.own.last_seen = *unit->computer.state;
  syn_subject_watch(&follower->subject, &follower->trace);
  return follower;
}

void syn_follower_free(SynFollower *follower) {
  if (!follower) return;
  syn_world_watch(follower->subject.world, NULL);
  syn_trace_free(&follower->trace);
  free(follower);
}

SynWorldStop syn_follower_step(SynFollower *follower, uint32_t most_ticks) {
  SynFollowed followed = follower->subject.own.followed;  // the hooks keep count in the original
  return syn_world_step(follower->subject.world, &followed, 1, most_ticks, 0);
}

void syn_follower_snapshot(const SynFollower *follower, SynBuffer *json) {
  const SynSubject *subject = &follower->subject;
  SynView whole = {.window = {0, SYN_MAX_MEMORY}};
  syn_json_object(json, NULL);
  syn_json_snapshot(json, &syn_synthetica_machine, subject, &follower->trace, whole);
  if (!syn_side_unit(subject, &subject->own))
    syn_json_stopped(json, SYN_STOP_ENDED, &syn_gone_notice);
  syn_json_end_object(json);
}
