// The exports behind web/bridge/program/compiler.ts.
#include "wasm/exports.h"

void EXPORT(compile)(const char *source, size_t length, bool optimise) {
  SynCompilation compiled = syn_compile(source, length, optimise ? SYN_CC_OPTIMISE : SYN_CC_PLAIN);
  syn_compilation_json(&compiled, begin_reply());
  syn_compilation_free(&compiled);
}

void EXPORT(header)(void) {
  syn_cc_header(begin_reply());
}

void EXPORT(describe_c)(void) {
  syn_cc_describe(begin_reply());
}
