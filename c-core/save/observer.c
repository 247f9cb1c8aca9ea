// What the observers know, in a saved world.
#include <string.h>

#include "save/codec.h"

enum { MOST_HALVINGS = 48 };

void syn_transfer_genome(SynCodec *codec, SynGenome **genome, SynGenome *like) {
  SynBlueprint blueprint = codec->reading ? (SynBlueprint){0} : (*genome)->blueprint;
  bool same = like && syn_same_blueprint(&blueprint, &like->blueprint);
  if (syn_transfer_number(codec, same, like != NULL) && like) {
    blueprint = like->blueprint;
  } else {
    SYN_TRANSFER(codec, blueprint.isa, UINT8_MAX);
    SYN_TRANSFER(codec, blueprint.clock, UINT8_MAX);
    SYN_TRANSFER(codec, blueprint.clock_ticks, UINT8_MAX);
    SYN_TRANSFER(codec, blueprint.hull, UINT8_MAX);
    SYN_TRANSFER(codec, blueprint.assembler, UINT8_MAX);
    SYN_TRANSFER(codec, blueprint.disassembler, UINT8_MAX);
    SYN_TRANSFER(codec, blueprint.size, SYN_MAX_MEMORY);
    syn_transfer_bytes(codec, blueprint.memory, blueprint.size);
  }
  if (codec->reading && syn_require(codec, syn_blueprint_is_valid(&blueprint))) {
    *genome = syn_keep_genome(&blueprint, like);
    syn_require_memory(codec, *genome != NULL);
  }
}

// Transfers how many items a list has, and makes room for them when reading.
static size_t transfer_length(SynCodec *codec, SynBuffer *list, size_t item_size, size_t most) {
  size_t count = (size_t)syn_transfer_number(codec, list->length / item_size, most);
  if (codec->reading && count > 0) {
    syn_require_memory(codec, syn_buffer_extend(list, count * item_size) != NULL);
  }
  return list->length / item_size;
}

static void transfer_branches(SynCodec *codec, SynObserver *observer) {
  size_t count = transfer_length(codec, &observer->branches, sizeof(SynBranch), SYN_MAX_BRANCHES);
  SynBranch *branches = SYN_ITEMS(&observer->branches, SynBranch);
  for (size_t i = 0; i < count; i++) {
    SYN_TRANSFER(codec, branches[i].genotype, UINT64_MAX);
    SYN_TRANSFER(codec, branches[i].tick, SYN_MOST_COUNT);
    SYN_TRANSFER(codec, branches[i].serial, observer->last_serial);
    SYN_TRANSFER(codec, branches[i].parent, SYN_MAX_LINES - 1);
    SYN_TRANSFER(codec, branches[i].founder, SYN_MAX_FOUNDERS - 1);
  }
  for (size_t i = 0; i < count; i++) {
    int parent = branches[i].parent;
    // A parent is older than its branch, so following parents ends at a founder.
    syn_require(codec, syn_is_line_of(observer, parent, branches[i].founder) &&
                           (parent < SYN_MAX_FOUNDERS ||
                            syn_branch(observer, parent)->serial < branches[i].serial));
  }
}

void syn_transfer_observer(SynCodec *codec, SynObserver *observer) {
  SynCounts *counts = &observer->counts;
  SYN_TRANSFER(codec, counts->max_generation, UINT32_MAX);
  SYN_TRANSFER(codec, counts->births, SYN_MOST_COUNT);
  SYN_TRANSFER(codec, counts->exact_births, counts->births);
  SYN_TRANSFER(codec, counts->first_birth_tick, SYN_MOST_COUNT);
  SYN_TRANSFER(codec, counts->instructions, SYN_MOST_COUNT);
  for (int cause = 0; cause < SYN_DEATH_COUNT; cause++) {
    SYN_TRANSFER(codec, counts->deaths[cause], SYN_MOST_COUNT);
  }
  for (int i = 0; i < SYN_RECENT_DEATHS; i++) {
    SYN_TRANSFER(codec, observer->recent_deaths[i], SYN_DEATH_COUNT - 1);
  }
  SYN_TRANSFER(codec, observer->last_serial, UINT32_MAX);
  SYN_TRANSFER(codec, observer->halvings, MOST_HALVINGS);

  size_t founders =
      transfer_length(codec, &observer->founders, sizeof(SynFounder), SYN_MAX_FOUNDERS);
  for (size_t i = 0; i < founders; i++) {
    syn_transfer_genome(codec, &syn_founders(observer)[i].genome, NULL);
  }
  transfer_branches(codec, observer);
  transfer_length(codec, &observer->samples, sizeof(SynSample), SYN_MAX_SAMPLES - 1);
}

void syn_transfer_sample(SynCodec *codec, SynWorld *world, size_t index) {
  const SynObserver *observer = world->observer;
  SynSample *sample = &SYN_ITEMS(&observer->samples, SynSample)[index];
  SYN_TRANSFER(codec, sample->tick, world->tick);
  SYN_TRANSFER(codec, sample->births, SYN_MOST_COUNT);
  SYN_TRANSFER(codec, sample->deaths, SYN_MOST_COUNT);
  SYN_TRANSFER(codec, sample->mean_clock, UINT32_MAX);
  SYN_TRANSFER(codec, sample->mean_memory, UINT32_MAX);
  SYN_TRANSFER(codec, sample->genotypes, SYN_MAX_BODIES);
  SYN_TRANSFER(codec, sample->diversity, UINT32_MAX);
  for (int line = 0; line < SYN_MAX_FOUNDERS + syn_branch_count(observer); line++) {
    if (line >= syn_founder_count(observer) && line < SYN_MAX_FOUNDERS) continue;
    SYN_TRANSFER(codec, sample->lines[line], SYN_MAX_BODIES);
  }
}

void syn_transfer_name(SynCodec *codec, SynWorld *world, size_t founder) {
  char *name = syn_founders(world->observer)[founder].name;
  size_t length = (size_t)syn_transfer_number(codec, strlen(name), SYN_MAX_NAME);
  syn_transfer_bytes(codec, (uint8_t *)name, length);
}
