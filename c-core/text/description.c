#include "text/description.h"

#include "synthetica/json.h"

void syn_describe_opcodes(SynBuffer *json, int first, int count) {
  if (count == 0) {
    syn_json_null(json, NULL);
    return;
  }
  syn_json_array(json, NULL);
  syn_json_int(json, NULL, first);
  syn_json_int(json, NULL, first + count - 1);
  syn_json_end_array(json);
}

void syn_begin_word(SynBuffer *json, const char *name, const char *kind) {
  syn_json_object(json, NULL);
  syn_json_text(json, "name", name);
  syn_json_text(json, "kind", kind);
}

void syn_describe_word(SynBuffer *json, const char *name, const char *kind) {
  syn_begin_word(json, name, kind);
  syn_json_end_object(json);
}

void syn_describe_register(SynBuffer *json, const char *name, int bits) {
  syn_json_object(json, NULL);
  syn_json_text(json, "name", name);
  syn_json_int(json, "bits", bits);
  syn_json_end_object(json);
}

void syn_describe_features(SynBuffer *json, SynFeatures features) {
  syn_json_object(json, "has");
  syn_json_bool(json, "console", features.console);
  syn_json_bool(json, "energy", features.energy);
  syn_json_bool(json, "births", features.births);
  syn_json_bool(json, "world", features.world);
  syn_json_bool(json, "mutations", features.mutations);
  syn_json_end_object(json);
}
