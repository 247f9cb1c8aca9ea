// One mistake gives one diagnostic: this drops those that only repeat another.
#ifndef SYN_TEXT_ECHOES_H
#define SYN_TEXT_ECHOES_H

#include "synthetica/assembly.h"

// Of diagnostics sorted by position. An undefined name is reported at its first use alone, and not
// at all if it stands elsewhere as an unknown mnemonic: that is a label without its colon.
void syn_drop_echoes(SynAssembly *assembly);

#endif
