/** Running a program to its births, and judging what is born. */

import type { Image } from '../program/assembly-types.ts';
import type { Machine } from '../program/machine.ts';
import { Session } from './session.ts';
import type { Offspring } from './snapshot-types.ts';

/** How long to wait for a birth: so many more steps, or until a tick. */
export type Patience = { steps: number } | { untilTick: number };

/** Enough for most replicators, so that one look at the bench is usually all that a birth costs. */
const FIRST_STEPS = 4096;

/** Runs to the next birth and gives its child, unless the program stops or patience runs out. */
export function runToBirth(session: Session, patience: Patience): Offspring | undefined {
  const deadline = 'untilTick' in patience ? patience.untilTick : Infinity;
  session.aim({ kind: 'birth' });
  let steps = 'steps' in patience ? patience.steps : FIRST_STEPS;
  for (;;) {
    const reason = session.run(steps);
    const { tick = 0, step, body } = session.snapshot({ start: 0, cells: 0 });
    const child = reason === 'goal' ? body?.shelf.at(-1) : undefined;
    if (child) return child.tick <= deadline ? child : undefined;
    if (reason !== 'budget' || 'steps' in patience || tick > deadline) return undefined;
    // A session counts steps, and a clock may run many in a tick or few.
    steps = Math.ceil(((deadline - tick + 1) * step) / Math.max(tick, 1));
  }
}

/** At most `most` children of a program alone on the bench, each within `ticks` of the last. */
export function firstChildren(
  machine: Machine,
  image: Image,
  most: number,
  ticks: number,
): Offspring[] {
  const session = new Session(machine, image, { plain: true });
  const children: Offspring[] = [];
  try {
    while (children.length < most) {
      const child = runToBirth(session, { untilTick: (children.at(-1)?.tick ?? 0) + ticks });
      if (!child) break;
      children.push(child);
    }
    return children;
  } finally {
    session.dispose();
  }
}

/** What starts a child on a bench of its own: its genome, in the body that it was given. */
export function imageOfChild({ genome, settings }: Offspring): Image {
  return { bytes: Uint8Array.from(genome), settings };
}

/** The core has found its genome exact, and its body has every setting of its parent's. */
export function isExactCopy({ exact, settings }: Offspring, parent: Image): boolean {
  return (
    exact && Object.entries(parent.settings).every(([name, value]) => settings[name] === value)
  );
}
