// Worlds for the C tests, and ways to compare them.
#ifndef TESTS_WORLDS_H
#define TESTS_WORLDS_H

#include "check.h"

// Reads pairs of hex digits until there are no more. Returns how many bytes they made.
int read_hex(const char *text, uint8_t bytes[SYN_MAX_MEMORY]);

SynBlueprint ancestor_blueprint(void);

// `copies` ancestors under the default laws, on a torus of `side` by `side` cells.
SynWorld *ancestor_world(int side, int copies, int radiation, uint32_t seed);

// A small, crowded, radiated world of ancestors, random bytes and random orders to every unit.
SynWorld *wild_world(uint32_t seed);

SynBuffer save_world(const SynWorld *world);
bool ledger_balances(const SynWorld *world);
const SynBody *oldest_body(const SynWorld *world);

#endif
