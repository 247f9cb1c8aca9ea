/** Whether a birth that is waited for on the bench will come, found by running ahead. */
import { runToBirth } from '../../bridge/debug/birth.ts';
import { Session } from '../../bridge/debug/session.ts';
import type { Preload } from '../../bridge/debug/session-types.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Cause } from './cause.ts';
import { diagnose } from './diagnose.ts';
import { GOALS } from './goal.ts';
import { guestCause } from './guests.ts';

/** For each birth. A clock of 255 with the weakest ASSEMBLER needs some 500,000. */
export const PATIENCE = 1_000_000;
/** Each child is gone through in turn, which takes too long for a large family. */
export const MOST_BIRTHS_AHEAD = 8;

export function willBeBorn(
  machine: Machine,
  { image }: Build,
  number: number,
  preload?: Preload,
): boolean {
  const session = new Session(machine, image, { plain: true, preload });
  try {
    return Array.from({ length: number }).every(() => runToBirth(session, { steps: PATIENCE }));
  } finally {
    session.dispose();
  }
}

/** Why the child of that number, from 1, is not born, or is not a sound one. */
export function whyNoSoundChild(
  machine: Machine,
  build: Build,
  number: number,
  preload?: Preload,
): Cause | undefined {
  if (!machine.description.has.energy)
    return guestCause(machine, build, { preload, births: number });
  // The children before it are history, whatever they were like.
  const goal = { ...GOALS.replicator, births: number, fromChild: number };
  return diagnose(machine, build, goal, { preload, steps: number * PATIENCE });
}
