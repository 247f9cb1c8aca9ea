#include "synthetica/assembly.h"
#include "synthetica/observe.h"
#include "wasm/exports.h"

// Replies with nothing for an image that is no genome.
void EXPORT(plain_genome)(const uint8_t *bytes, size_t length, const char *settings,
                          size_t settings_length) {
  SynBuffer *reply = begin_reply();
  SynImage image = syn_image(bytes, length, settings, settings_length);
  SynBlueprint blueprint;
  if (!image.bytes.failed && syn_image_to_blueprint(&image, &blueprint)) {
    SynBlueprint plain = syn_plain_genome(&blueprint);
    syn_buffer_append(reply, plain.memory, plain.size);
  }
  syn_image_free(&image);
}
