#ifndef SYN_DEBUG_CONTACTS_H
#define SYN_DEBUG_CONTACTS_H

#include "synthetica/trace.h"

// Adds "contacts", oldest first, to the open JSON object.
void syn_json_contacts(SynBuffer *json, const SynTrace *trace);

#endif
