// The hash and the ledger as JSON: what two runs must agree on.
#include "observe/observer.h"
#include "synthetica/json.h"

void syn_describe_audit(const SynWorld *world, SynBuffer *json) {
  SynLedger ledger = syn_world_ledger(world);
  syn_json_object(json, NULL);
  syn_json_hash(json, "hash", syn_world_hash(world));
  syn_json_object(json, "ledger");
  syn_json_int(json, "supplied", ledger.supplied);
  syn_json_int(json, "held", ledger.held);
  syn_json_int(json, "spent", ledger.spent);
  syn_json_end_object(json);
  syn_json_end_object(json);
}
