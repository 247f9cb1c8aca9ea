// What the compiler tells its host.
#include "cc/headers.h"
#include "synthetica/cc.h"
#include "synthetica/json.h"

// Every code, with its arguments. web/bridge/machines/synthetica/c has their sentences.
// clang-format off
static const char *const codes[] = {
    // Limits.
    "source-too-large",           // limit
    "too-many-diagnostics",       // limit
    "too-many-tokens",            // limit
    "expansion-too-large",        // limit
    "too-deep",                   // limit
    "too-many-items",             // limit
    "object-too-large",           // size, limit
    "too-large",                  // needed, available, excess, parts as "f name bytes"
    "far-too-large",
    // Characters and tokens.
    "bad-character",              // it, U+code
    "unclosed-quote",
    "unclosed-comment",
    "bad-number",                 // text
    "bad-escape",                 // text
    "not-one-character",          // text
    "constant-too-large",         // value
    // The preprocessor.
    "unknown-directive",          // word, nearest words
    "unfinished-directive",       // directive
    "unmatched-directive",        // directive
    "unclosed-if",
    "error-directive",            // text
    "bad-include",
    "unknown-header",             // file
    "missing-macro-name",         // directive
    "bad-macro",                  // name
    "unclosed-macro",             // name
    "bad-paste",                  // left, right
    "bad-setting",                // name, value, least, most
    "pragma-too-late",
    "program-end-unknown",
    // Syntax.
    "unexpected",                 // text
    "unexpected-in-macro",        // text
    "unfinished",
    "missing-token",              // it
    "missing-name",               // what stands in its place
    "missing-value",              // what it should follow
    "missing-type",               // name
    "missing-call",               // name
    "missing-unit-index",         // name
    "keyword-as-name",            // word
    "unclosed-brace",
    "extra-brace",
    "else-without-if",
    "outside-function",
    "outside-loop",               // keyword
    "outside-switch",             // keyword
    "in-asm",                     // the assembler's code, its arguments
    // Names.
    "undefined-name",             // name, nearest names
    "unknown-type",               // name, nearest names
    "undefined-label",            // name, nearest names
    "no-such-member",             // name, nearest names
    "needs-header",               // name, file
    "declared-later",             // name
    "never-defined",              // name
    "duplicate-name",             // name, line of the first
    "duplicate-member",
    "duplicate-case",
    "name-in-header",             // name
    "conflicting-types",          // name
    "no-main",
    "main-parameter",             // name
    "unnamed-parameter",
    // Types.
    "two-types",                  // word
    "incomplete-type",            // type
    "no-members",                 // keyword
    "misplaced-open-array",
    "bad-array-length",           // length
    "bad-return-type",
    "return-in-void",             // function
    "void-value",
    "cannot-convert",             // from, to
    "bad-operand",                // operator, type
    "argument-count",             // name, wanted, given
    "not-a-function",
    "not-a-pointer",              // type
    "not-a-struct",               // type
    "wrong-member-operator",      // the right one
    "not-assignable",
    "array-assignment",
    "const-assignment",
    "no-address",
    "not-constant",
    "initialiser-not-constant",
    "too-many-initialisers",      // type
    "bad-designator",             // type
    "array-needs-braces",
    // Refused by name.
    "no-console",                 // name
    "type-too-wide",              // name
    "no-floating-point",          // text
    "no-function-pointers",
    "no-variadic-functions",
    "no-bit-fields",
    "no-variable-length-arrays",
    "no-struct-values",
    "no-bus-pointers",
    "not-c99",                    // the extension
    // Warnings.
    "warning-directive",          // text
    "macro-redefined",            // name
    "division-by-zero",           // an error in a directive
    "assignment-as-condition",
    "comparison-as-statement",
    "empty-body",
    "constant-changes",           // from, to, type
    "always-true",                // least, most of the other side
    "always-false",               // least, most of the other side
    "memory-size-is-zero",
    "pointer-mismatch",           // from, to
    "out-of-bounds",              // index, last index
    "read-before-set",            // name
    "read-only-register",         // name
    "missing-return",             // function
    "inherited-change",           // name
};
// clang-format on

void syn_cc_describe(SynBuffer *json) {
  syn_json_object(json, NULL);
  syn_json_array(json, "diagnosticCodes");
  for (size_t i = 0; i < sizeof codes / sizeof *codes; i++) syn_json_text(json, NULL, codes[i]);
  syn_json_end_array(json);
  cc_describe_header(json, "names");
  syn_json_end_object(json);
}

static void write_parts(SynBuffer *json, const SynBuffer *parts) {
  syn_json_array(json, "parts");
  for (size_t i = 0; i < SYN_COUNT(parts, SynProgramPart); i++) {
    const SynProgramPart *part = &SYN_ITEMS(parts, SynProgramPart)[i];
    syn_json_object(json, NULL);
    syn_json_text(json, "kind", part->kind);
    syn_json_text(json, "name", part->name);
    syn_json_int(json, "from", part->range.from);
    syn_json_int(json, "to", part->range.to);
    syn_json_int(json, "bytes", part->bytes);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}

void syn_compilation_json(const SynCompilation *compiled, SynBuffer *json) {
  syn_assembly_json(&syn_synthetica_language, &compiled->result, json);
  if (json->failed) return;
  json->length--;  // opens the object again
  syn_json_slice(json, "assembly", syn_buffer_text(&compiled->assembly), compiled->assembly.length);
  const SynBuffer *debug = &compiled->debug;
  syn_buffer_printf(json, ",\"debug\":%s", debug->length ? syn_buffer_text(debug) : "null");
  write_parts(json, &compiled->parts);
  syn_json_end_object(json);
}
