#include "asm/settings.h"

#include <string.h>

#include "asm/language.h"
#include "text/diagnostics.h"

const Setting syn_settings[SETTING_COUNT] = {
    {"isa", "ISA", 1, 2},
    {"memory", "MEMORY", 1, SYN_MAX_MEMORY},
    {"clock", "CLOCK", 1, UINT8_MAX},
    {"clockTicks", NULL, 1, UINT8_MAX},
    {"hull", "HULL", 1, UINT8_MAX},
    {"assembler", "ASSEMBLER", 0, UINT8_MAX},
    {"disassembler", "DISASSEMBLER", 0, UINT8_MAX},
};

static int32_t setting_of(const SynBlueprint *from, SettingId id) {
  const int32_t values[SETTING_COUNT] = {from->isa,         from->size, from->clock,
                                         from->clock_ticks, from->hull, from->assembler,
                                         from->disassembler};
  return values[id];
}

int32_t syn_setting(const SynImage *image, SettingId id) {
  SynBlueprint usual = syn_default_blueprint();
  return syn_image_get(image, syn_settings[id].name, setting_of(&usual, id));
}

static bool is_allowed(SettingId id, int32_t value) {
  return value >= syn_settings[id].least && value <= syn_settings[id].most;
}

bool syn_image_to_blueprint(const SynImage *image, SynBlueprint *blueprint) {
  for (SettingId id = 0; id < SETTING_COUNT; id++) {
    if (!is_allowed(id, syn_setting(image, id))) return false;
  }
  *blueprint = (SynBlueprint){.isa = syn_setting(image, SETTING_ISA),
                              .size = syn_setting(image, SETTING_MEMORY),
                              .clock = syn_setting(image, SETTING_CLOCK),
                              .clock_ticks = syn_setting(image, SETTING_CLOCK_TICKS),
                              .hull = syn_setting(image, SETTING_HULL),
                              .assembler = syn_setting(image, SETTING_ASSEMBLER),
                              .disassembler = syn_setting(image, SETTING_DISASSEMBLER)};
  if (image->bytes.length > blueprint->size) return false;
  if (image->bytes.length > 0) memcpy(blueprint->memory, image->bytes.data, image->bytes.length);
  return true;
}

SynImage syn_image_from_blueprint(const SynBlueprint *blueprint) {
  SynImage image = syn_image(blueprint->memory, blueprint->size, "", 0);
  for (SettingId id = 0; id < SETTING_COUNT; id++) {
    syn_image_set(&image, syn_settings[id].name, setting_of(blueprint, id));
  }
  return image;
}

// A binary file is a whole memory, unless its settings say otherwise.
void syn_adopt_synthetica(SynAssembly *assembly) {
  const SynRange nowhere = {0, 0};
  SynImage given = assembly->image;
  size_t length = given.bytes.length;
  bool is_a_memory = length > 0 && length <= SYN_MAX_MEMORY;
  assembly->image.setting_count = 0;
  for (SettingId id = 0; id < SETTING_COUNT; id++) {
    const Setting *setting = &syn_settings[id];
    int32_t value = id == SETTING_MEMORY && is_a_memory
                        ? syn_image_get(&given, setting->name, (int32_t)length)
                        : syn_setting(&given, id);
    if (is_allowed(id, value)) {
      syn_image_set(&assembly->image, setting->name, value);
    } else {
      syn_error(assembly, nowhere, "bad-setting", "%s\t%d\t%d\t%d", setting->name, (int)value,
                setting->least, setting->most);
    }
  }
  assembly->used = (uint32_t)length;
  assembly->capacity = (uint32_t)syn_setting(&assembly->image, SETTING_MEMORY);
  syn_check_fit(assembly, nowhere);
}
