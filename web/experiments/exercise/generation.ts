/** Measures a replicator by its child, since directives can give a founder any body for free. */

import { firstChildren, imageOfChild, isExactCopy, runToBirth } from '../../bridge/debug/birth.ts';
import { Session } from '../../bridge/debug/session.ts';
import type { Offspring } from '../../bridge/debug/snapshot-types.ts';
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { Missed } from './missed.ts';

const TICKS_TO_A_BIRTH = 50_000;

/** A fast clock spends many steps in waiting for the same ASSEMBLER. */
export function stepsToABirth({ settings }: Image): number {
  return TICKS_TO_A_BIRTH * (settings.clock ?? 1);
}

/** `energy` is what the parent's instructions cost until then. */
export function firstBirth(machine: Machine, parent: Image): { child?: Offspring; energy: number } {
  const session = new Session(machine, parent, { plain: true });
  try {
    const child = runToBirth(session, { steps: stepsToABirth(parent) });
    return { child, energy: (session.snapshot().energy?.spent ?? 0) / 100 };
  } finally {
    session.dispose();
  }
}

/** From the child's first step to the birth of its own first child, which must be just like it. */
export function generationOf(machine: Machine, born: Offspring): { ticks: number; energy: number } {
  const child = imageOfChild(born);
  const { child: grandchild, energy } = firstBirth(machine, child);
  if (!grandchild) throw new Missed({ kind: 'sterile', child });
  if (!isExactCopy(grandchild, child)) throw new Missed({ kind: 'untrue', child });
  return { ticks: grandchild.tick, energy };
}

/** Runs the child alone. It counts no further than one birth too many. */
export function checkBirthsOf(machine: Machine, born: Offspring, expected: number): void {
  const child = imageOfChild(born);
  const actual = firstChildren(machine, child, expected + 1, TICKS_TO_A_BIRTH).length;
  if (actual === expected) return;
  throw new Missed({ kind: 'birthsOfChild', number: born.number, child, expected, actual });
}
