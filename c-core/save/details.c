// What the observers know beyond version 1 of the saved format. None of it is hashed, and what a
// file of version 1 lacks stays unknown.
#include "save/codec.h"

enum { MOST_MEAN = UINT8_MAX * 1000 };

// Lines start only when a sample is taken, so a line's genome comes with a detailed sample.
bool syn_observer_needs_version_2(const SynObserver *observer) {
  size_t count = SYN_COUNT(&observer->samples, SynSample);
  return count > 0 && SYN_ITEMS(&observer->samples, SynSample)[count - 1].detail.known;
}

void syn_transfer_sample_detail(SynCodec *codec, SynWorld *world, size_t index) {
  SynSample *sample = &SYN_ITEMS(&world->observer->samples, SynSample)[index];
  SynSampleDetail *detail = &sample->detail;
  SYN_TRANSFER(codec, detail->known, 1);
  if (!detail->known) return;
  SYN_TRANSFER(codec, detail->exact_births, sample->births);
  SYN_TRANSFER(codec, detail->mean_hull, MOST_MEAN);
  SYN_TRANSFER(codec, detail->mean_assembler, MOST_MEAN);
  SYN_TRANSFER(codec, detail->mean_disassembler, MOST_MEAN);
}

void syn_transfer_line_genome(SynCodec *codec, SynWorld *world, size_t branch_index) {
  SynBranch *branch = syn_branch(world->observer, SYN_MAX_FOUNDERS + (int)branch_index);
  if (!syn_transfer_number(codec, branch->genome != NULL, 1)) return;
  syn_transfer_genome(codec, &branch->genome, NULL);
  syn_require(codec, branch->genome && branch->genome->genotype == branch->genotype);
}
