/** Whose code a child runs, when another body has written to it. */

import type { Machine } from '../program/machine.ts';
import { imageOfChild } from './birth.ts';
import { Session } from './session.ts';
import type { Offspring } from './snapshot-types.ts';

export type CodeOwner = 'parent' | 'stranger' | 'both';

/** The way into a loop says nothing of whose loop it is. */
const SETTLING_STEPS = 256;
/** Several rounds of a replicator. */
const WATCHED_TICKS = 4096;

/** Found by running the child on, alone, from where it was at its birth. */
export function whoseCode(machine: Machine, child: Offspring): CodeOwner {
  const { stranger } = child;
  if (!stranger?.addresses.length) return 'parent';
  const preload = { registers: { PC: stranger.pc } };
  const session = new Session(machine, imageOfChild(child), { preload });
  try {
    session.run(SETTLING_STEPS + WATCHED_TICKS * (child.settings.clock ?? 1));
    const lastRun = session.snapshot().memories[0]?.touched.run ?? [];
    const ran = lastRun.flatMap((step, address) => (step > SETTLING_STEPS ? address : []));
    const foreign = ran.filter((address) => stranger.addresses.includes(address));
    if (foreign.length === 0) return 'parent';
    return foreign.length === ran.length ? 'stranger' : 'both';
  } finally {
    session.dispose();
  }
}
