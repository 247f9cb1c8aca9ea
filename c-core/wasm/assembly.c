// The exports behind web/bridge/program/machine.ts.
#include "wasm/exports.h"

void EXPORT(describe)(void) {
  wasm_machine()->language->describe(begin_reply());
}

void EXPORT(assemble)(const char *source, size_t length) {
  const SynLanguage *language = wasm_machine()->language;
  SynAssembly assembly = syn_assemble(language, source, length);
  syn_assembly_json(language, &assembly, begin_reply());
  syn_assembly_free(&assembly);
}

void EXPORT(adopt)(const uint8_t *bytes, size_t length, const char *settings,
                   size_t settings_length) {
  const SynLanguage *language = wasm_machine()->language;
  SynAssembly assembly = syn_adopt(language, syn_image(bytes, length, settings, settings_length));
  // The file may be of any size, and is of no use once refused.
  if (!syn_assembly_ok(&assembly)) syn_buffer_free(&assembly.image.bytes);
  syn_assembly_json(language, &assembly, begin_reply());
  syn_assembly_free(&assembly);
}

// For an image that `adopt` has accepted.
void EXPORT(disassemble)(const uint8_t *bytes, size_t length, const char *settings,
                         size_t settings_length) {
  SynImage image = syn_image(bytes, length, settings, settings_length);
  SynBuffer *reply = begin_reply();
  if (image.bytes.failed) {
    reply->failed = true;
  } else {
    wasm_machine()->language->disassemble(&image, reply);
  }
  syn_image_free(&image);
}
