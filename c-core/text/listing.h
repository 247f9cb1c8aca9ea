#ifndef SYN_TEXT_LISTING_H
#define SYN_TEXT_LISTING_H

#include "synthetica/assembly.h"

// Writes an array of the bridge's ListingRow that follows the source map, so data shows as data.
void syn_list_assembly(const SynLanguage *language, const SynAssembly *assembly, SynBuffer *json,
                       const char *key);

#endif
