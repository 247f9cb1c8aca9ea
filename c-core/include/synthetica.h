// Synthetica: every rule of every machine, in portable C11 with no globals and no I/O.
// Include this header alone; each part opens with its own short manual.
#ifndef SYNTHETICA_H
#define SYNTHETICA_H

#include "synthetica/body.h"
#include "synthetica/buffer.h"
#include "synthetica/cc.h"
#include "synthetica/computer.h"
#include "synthetica/debug.h"
#include "synthetica/follow.h"
#include "synthetica/guests.h"
#include "synthetica/isa.h"
#include "synthetica/json.h"
#include "synthetica/laws.h"
#include "synthetica/machine.h"
#include "synthetica/observe.h"
#include "synthetica/units.h"
#include "synthetica/world.h"

#endif
