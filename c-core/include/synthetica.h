// Synthetica: every rule of every machine, in portable C11 with no globals and no I/O.
// Include this header alone; each part opens with its own short manual.
#ifndef SYNTHETICA_H
#define SYNTHETICA_H

#include "synthetica/buffer.h"
#include "synthetica/isa.h"
#include "synthetica/json.h"
#include "synthetica/units.h"

#endif
