// The laws in a saved world: how many are listed, and their values in the order of the table. Those
// after version 1's are listed only as far as the last that is on, so that adding a law changes no
// file and no hash of a world that leaves it alone.
#include "save/codec.h"

static int laws_to_list(const SynLaws *laws) {
  int count = SYN_LAW_COUNT;
  while (count > SYN_VERSION_1_LAWS && !syn_law_is_on(laws, (SynLaw)(count - 1))) count--;
  return count;
}

int syn_version_for_laws(const SynLaws *laws) {
  return laws_to_list(laws) > SYN_VERSION_1_LAWS ? 2 : 1;
}

void syn_transfer_laws(SynCodec *codec, SynLaws *laws) {
  if (codec->reading) *laws = syn_default_laws();
  int count = (int)syn_transfer_number(codec, (uint64_t)laws_to_list(laws),
                                       codec->version == 1 ? SYN_VERSION_1_LAWS : INT32_MAX);
  if (!syn_require_known(codec, count <= SYN_LAW_COUNT)) return;
  for (int law = 0; law < count; law++) {
    SYN_TRANSFER(codec, laws->values[law], INT32_MAX);
    syn_require(codec, syn_law_allows((SynLaw)law, laws->values[law]));
  }
}
