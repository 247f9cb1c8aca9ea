#include "organisms.h"

#include <string.h>

#include "util/random.h"
#include "world/bodies.h"
#include "world/fast_path.h"
#include "world/units.h"

SynBlueprint assembled(const char *source) {
  SynAssembly assembly = syn_assemble(&syn_synthetica_language, source, strlen(source));
  SynBlueprint blueprint = {0};
  CHECK(syn_assembly_ok(&assembly) && syn_image_to_blueprint(&assembly.image, &blueprint));
  syn_assembly_free(&assembly);
  return blueprint;
}

SynBlueprint assembled_file(const char *path) {
  SynBuffer source = read_project_file(path);
  SynBlueprint blueprint = assembled(syn_buffer_text(&source));
  syn_buffer_free(&source);
  return blueprint;
}

SynBody *place(SynWorld *world, const SynBlueprint *blueprint) {
  int founder = syn_world_add_founder(world, blueprint, "");
  return syn_find_body(world, syn_world_place(world, founder, -1, -1));
}

SynComputer *add_computer(SynWorld *world, SynBody *body, uint8_t clock, uint8_t size,
                          uint8_t isa) {
  int slot = syn_add_unit(world, body, SYN_COMPUTER, (uint8_t[]){clock, size, 1}, 0, isa);
  syn_refresh(body);
  world->supplied += body->units[slot].build_energy;
  return body->units[slot].computer.state;
}

void write_meddler(SynComputer *computer, uint64_t *random) {
  enum { JMP = 0x60, READ = 0xA0, WRITE = 0xA8 };
  static const uint8_t units[] = {0x00, 0x40, 0x40, 0x41, 0x80, 0xC0, 0xC1, 0xC1, 0xC1, 0xE1};
  uint8_t *memory = computer->memory;
  for (int at = 0; at < computer->size;) {
    uint32_t dice = syn_random_below(random, 8);
    for (int i = 0; i < 3; i++) memory[at + i] = (uint8_t)syn_random(random);
    if (dice == 0) {
      memory[at] = JMP;
      memory[at + 1] = (uint8_t)(-2 - memory[at + 1] % 8);
    } else if (dice < 4) {
      memory[at] = dice == 1 ? READ : WRITE;
      memory[at + 1] = units[memory[at + 1] % sizeof units];
      uint32_t named = syn_random_below(random, 2 * (uint32_t)syn_bus_register_count);
      if (named % 2 == 0) memory[at + 2] = syn_bus_registers[named / 2].address;
    }
    at += syn_instructions[syn_op(computer->isa, memory[at])].length;
  }
}

// A clone has no account open, so it loses nothing with its fast path.
SynWorld *plain_clone(const SynWorld *world) {
  SynWorld *clone = syn_world_clone(world);
  clone->fast->release(clone);
  return clone;
}
