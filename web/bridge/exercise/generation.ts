/** Measures a replicator by its child, since directives can give a founder any body for free. */
import type { Image } from '../assembly-types.ts';
import type { Machine } from '../machine.ts';
import { Session } from '../session.ts';
import type { Offspring } from '../snapshot-types.ts';
import { Missed } from './places.ts';

const STEPS_TO_A_GRANDCHILD = 2_000_000;

/** From the child's first step to the birth of its own first child, which must be just like it. */
export function generationOf(
  machine: Machine,
  { genome, settings }: Offspring,
): { ticks: number; energy: number } {
  const child: Image = { bytes: Uint8Array.from(genome), settings };
  const session = new Session(machine, child, { plain: true });
  try {
    session.aim({ kind: 'birth' });
    session.run(STEPS_TO_A_GRANDCHILD);
    const { body, energy } = session.snapshot();
    const grandchild = body?.shelf[0];
    if (!grandchild) throw new Missed({ kind: 'sterile', child });
    const isAlike =
      String(grandchild.genome) === String(genome) &&
      Object.entries(settings).every(([name, value]) => grandchild.settings[name] === value);
    if (!isAlike) throw new Missed({ kind: 'untrue', child });
    return { ticks: grandchild.tick, energy: (energy?.spent ?? 0) / 100 };
  } finally {
    session.dispose();
  }
}
