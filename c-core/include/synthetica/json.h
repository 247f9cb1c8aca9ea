// Writes JSON, the form in which the core describes things to its host. `key` names a member of
// the open object; it is NULL in an array and at the top. Commas take care of themselves.
#ifndef SYNTHETICA_JSON_H
#define SYNTHETICA_JSON_H

#include "synthetica/buffer.h"

void syn_json_object(SynBuffer *json, const char *key);
void syn_json_end_object(SynBuffer *json);
void syn_json_array(SynBuffer *json, const char *key);
void syn_json_end_array(SynBuffer *json);
void syn_json_int(SynBuffer *json, const char *key, int64_t value);
void syn_json_bool(SynBuffer *json, const char *key, bool value);
void syn_json_null(SynBuffer *json, const char *key);
void syn_json_text(SynBuffer *json, const char *key, const char *text);
void syn_json_slice(SynBuffer *json, const char *key, const char *text, size_t length);
// As an array of numbers.
void syn_json_bytes(SynBuffer *json, const char *key, const uint8_t *bytes, size_t length);

#endif
