#include <string.h>

#include "synthetica/json.h"
#include "text/listing.h"

// Opens an object, which the caller ends.
static void begin_range(SynBuffer *json, const char *key, SynRange range) {
  syn_json_object(json, key);
  syn_json_int(json, "from", range.from);
  syn_json_int(json, "to", range.to);
}

static void write_diagnostic(SynBuffer *json, const SynDiagnostic *diagnostic,
                             const SynBuffer *long_fix) {
  begin_range(json, NULL, diagnostic->range);
  syn_json_text(json, "severity", diagnostic->severity == SYN_ERROR ? "error" : "warning");
  syn_json_text(json, "code", diagnostic->code);
  syn_json_array(json, "args");
  for (const char *arg = diagnostic->args; *arg;) {
    size_t length = strcspn(arg, "\t");
    syn_json_slice(json, NULL, arg, length);
    arg += length + (arg[length] != 0);
  }
  syn_json_end_array(json);
  if (diagnostic->has_fix || diagnostic->has_long_fix) {
    begin_range(json, "fix", diagnostic->fix_range);
    if (diagnostic->has_long_fix) {
      syn_json_slice(json, "insert", syn_buffer_text(long_fix), long_fix->length);
    } else {
      syn_json_text(json, "insert", diagnostic->fix);
    }
    syn_json_end_object(json);
  }
  syn_json_end_object(json);
}

// Three numbers each, not an object: there may be half a million.
static void write_tokens(SynBuffer *json, const SynBuffer *tokens) {
  syn_json_array(json, "tokens");
  for (size_t i = 0; i < SYN_COUNT(tokens, SynToken); i++) {
    const SynToken *token = &SYN_ITEMS(tokens, SynToken)[i];
    syn_json_int(json, NULL, token->range.from);
    syn_json_int(json, NULL, token->range.to);
    syn_json_int(json, NULL, token->kind);
  }
  syn_json_end_array(json);
}

static void write_definitions(SynBuffer *json, const SynAssembly *assembly) {
  const SynUse *uses = SYN_ITEMS(&assembly->uses, SynUse);
  size_t use = 0;
  syn_json_array(json, "definitions");
  for (size_t i = 0; i < SYN_COUNT(&assembly->definitions, SynDefinition); i++) {
    const SynDefinition *definition = &SYN_ITEMS(&assembly->definitions, SynDefinition)[i];
    SynRange name = definition->range;
    begin_range(json, NULL, name);
    syn_json_slice(json, "name", assembly->source + name.from, name.to - name.from);
    syn_json_text(json, "kind", definition->is_label ? "label" : "constant");
    syn_json_int(json, "value", definition->value);
    syn_json_array(json, "uses");
    for (; use < SYN_COUNT(&assembly->uses, SynUse) && uses[use].definition == i; use++) {
      begin_range(json, NULL, uses[use].range);
      syn_json_end_object(json);
    }
    syn_json_end_array(json);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}

static void write_span(SynBuffer *json, const SynSpan *span) {
  begin_range(json, NULL, span->range);
  syn_json_int(json, "address", span->address);
  syn_json_int(json, "length", span->length);
  syn_json_int(json, "line", span->line);
  syn_json_text(json, "kind", span->is_data ? "data" : "code");
  syn_json_end_object(json);
}

void syn_assembly_json(const SynLanguage *language, const SynAssembly *assembly, SynBuffer *json) {
  if (assembly->out_of_memory) {
    json->failed = true;
    return;
  }
  syn_json_object(json, NULL);
  syn_json_bool(json, "ok", syn_assembly_ok(assembly));
  syn_json_object(json, "image");
  syn_json_bytes(json, "bytes", assembly->image.bytes.data, assembly->image.bytes.length);
  syn_image_settings_json(&assembly->image, json, "settings");
  syn_json_end_object(json);
  syn_json_int(json, "used", assembly->used);
  syn_json_int(json, "capacity", assembly->capacity);
  syn_json_array(json, "diagnostics");
  for (size_t i = 0; i < SYN_COUNT(&assembly->diagnostics, SynDiagnostic); i++) {
    write_diagnostic(json, &SYN_ITEMS(&assembly->diagnostics, SynDiagnostic)[i],
                     &assembly->long_fix);
  }
  syn_json_end_array(json);
  write_tokens(json, &assembly->tokens);
  write_definitions(json, assembly);
  syn_json_array(json, "sourceMap");
  for (size_t i = 0; i < SYN_COUNT(&assembly->spans, SynSpan); i++) {
    write_span(json, &SYN_ITEMS(&assembly->spans, SynSpan)[i]);
  }
  syn_json_end_array(json);
  syn_list_assembly(language, assembly, json, "listing");
  syn_json_end_object(json);
}
