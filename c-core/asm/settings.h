// The founder's body, as an image's settings describe it.
#ifndef SYN_ASM_SETTINGS_H
#define SYN_ASM_SETTINGS_H

#include "synthetica/assembly.h"

typedef enum {
  SETTING_ISA,
  SETTING_MEMORY,
  SETTING_CLOCK,
  SETTING_CLOCK_TICKS,
  SETTING_HULL,
  SETTING_ASSEMBLER,
  SETTING_DISASSEMBLER,
  SETTING_COUNT,
} SettingId;

typedef struct {
  const char *name;       // in an image's settings
  const char *directive;  // as it is spelt; NULL for the second half of `.clock`
  int least, most;        // the values allowed
} Setting;

extern const Setting syn_settings[SETTING_COUNT];

// The image's value, or else the default.
int32_t syn_setting(const SynImage *image, SettingId id);

#endif
