#include <stdio.h>
#include <string.h>

#include "synthetica/assembly.h"
#include "synthetica/json.h"

// Anything but a whole number that fits reads as -1, which no setting accepts.
static int32_t read_setting(const char *text, const char *end) {
  int64_t value = 0;
  if (text >= end) return -1;
  for (; text < end; text++) {
    if (*text < '0' || *text > '9') return -1;
    value = value * 10 + (*text - '0');
    if (value > INT32_MAX) return -1;
  }
  return (int32_t)value;
}

SynImage syn_image(const uint8_t *bytes, size_t length, const char *settings,
                   size_t settings_length) {
  SynImage image = {0};
  syn_buffer_append(&image.bytes, bytes, length);
  for (size_t from = 0, to = 0; from < settings_length; from = ++to) {
    while (to < settings_length && settings[to] != ' ') to++;
    const char *equals = memchr(settings + from, '=', to - from);
    char name[sizeof image.settings->name] = {0};
    if (!equals || (size_t)(equals - (settings + from)) >= sizeof name) continue;
    memcpy(name, settings + from, (size_t)(equals - (settings + from)));
    syn_image_set(&image, name, read_setting(equals + 1, settings + to));
  }
  return image;
}

static int index_of(const SynImage *image, const char *name) {
  int index = 0;
  while (index < image->setting_count && strcmp(image->settings[index].name, name) != 0) index++;
  return index;
}

void syn_image_set(SynImage *image, const char *name, int32_t value) {
  int index = index_of(image, name);
  if (index == SYN_MAX_SETTINGS) return;
  if (index == image->setting_count) image->setting_count++;
  snprintf(image->settings[index].name, sizeof image->settings->name, "%s", name);
  image->settings[index].value = value;
}

int32_t syn_image_get(const SynImage *image, const char *name, int32_t fallback) {
  int index = index_of(image, name);
  return index < image->setting_count ? image->settings[index].value : fallback;
}

void syn_image_free(SynImage *image) {
  syn_buffer_free(&image->bytes);
  image->setting_count = 0;
}

void syn_image_settings_json(const SynImage *image, SynBuffer *json, const char *key) {
  syn_json_object(json, key);
  for (int i = 0; i < image->setting_count; i++) {
    syn_json_int(json, image->settings[i].name, image->settings[i].value);
  }
  syn_json_end_object(json);
}
