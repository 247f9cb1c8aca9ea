// The log of what the two bodies of a bench have done to each other.
#include "debug/contacts.h"

#include "synthetica/json.h"

static uint64_t oldest_kept(const SynTrace *trace) {
  return trace->contact_count > SYN_CONTACT_LOG ? trace->contact_count - SYN_CONTACT_LOG : 0;
}

// Several COMPUTERs may be refused by turns, so it looks through all the newest refusals.
static SynContact *same_refusal(SynTrace *trace, const SynContact *refusal) {
  for (uint64_t i = trace->contact_count; i > oldest_kept(trace); i--) {
    SynContact *entry = &trace->contacts[(i - 1) % SYN_CONTACT_LOG];
    if (entry->kind != SYN_CONTACT_REFUSED) break;
    bool same_writer =
        entry->by_neighbour == refusal->by_neighbour && entry->by_child == refusal->by_child;
    if (same_writer && entry->to_child == refusal->to_child) return entry;
  }
  return NULL;
}

void syn_trace_contact(SynTrace *trace, SynContact contact) {
  SynContact *entry = contact.kind == SYN_CONTACT_REFUSED ? same_refusal(trace, &contact) : NULL;
  contact.count = entry ? entry->count + 1 : 1;
  contact.step = trace->steps + 1;
  if (!entry) entry = &trace->contacts[trace->contact_count++ % SYN_CONTACT_LOG];
  *entry = contact;
  trace->seen.landed |= contact.kind == SYN_CONTACT_LANDED;
  trace->seen.infected |= contact.kind == SYN_CONTACT_INFECTED;
}

void syn_json_contacts(SynBuffer *json, const SynTrace *trace) {
  static const char *const kinds[] = {"landed", "refused", "infected"};
  syn_json_array(json, "contacts");
  for (uint64_t i = oldest_kept(trace); i < trace->contact_count; i++) {
    const SynContact *entry = &trace->contacts[i % SYN_CONTACT_LOG];
    syn_json_object(json, NULL);
    syn_json_text(json, "kind", kinds[entry->kind]);
    syn_json_int(json, "step", (int64_t)syn_trace_finished(trace, entry->step));
    syn_json_int(json, "count", (int64_t)entry->count);
    syn_json_bool(json, "byNeighbour", entry->by_neighbour);
    syn_json_bool(json, "byChild", entry->by_child);
    syn_json_bool(json, "toChild", entry->to_child);
    syn_json_int(json, "address", entry->address);
    syn_json_int(json, "value", entry->value);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}
