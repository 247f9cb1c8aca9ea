#include "guests/genevol/commands.h"

#include <string.h>

#define NAME(name, ...) #name,
const char *const syn_genevol_names[GENEVOL_COMMAND_COUNT] = {GENEVOL_COMMANDS(NAME)};

bool syn_genevol_genome(const SynImage *image, Genome *genome) {
  const SynBuffer *bytes = &image->bytes;
  if (bytes->length == 0 || bytes->length > GENEVOL_MAX_GENOME) return false;
  for (size_t i = 0; i < bytes->length; i++) {
    if (bytes->data[i] >= GENEVOL_COMMAND_COUNT) return false;
  }
  *genome = (Genome){.length = (uint16_t)bytes->length};
  memcpy(genome->commands, bytes->data, bytes->length);
  return true;
}

int syn_genevol_target(const uint8_t *commands, int length, int address) {
  uint8_t command = commands[address];
  if (command >= GENEVOL_JMP && command <= GENEVOL_JMP_CARRY) {
    for (int ahead = 1; ahead < length; ahead++) {
      int at = syn_ring(address + ahead, length);
      if (commands[at] == GENEVOL_MARK) return at;
    }
  } else if (command == GENEVOL_CALL_1 || command == GENEVOL_CALL_2) {
    int to_pass = command - GENEVOL_CALL_1;
    for (int at = 0; at < length; at++) {
      if (commands[at] == GENEVOL_ENTRY && to_pass-- == 0) return at;
    }
  }
  return -1;
}
