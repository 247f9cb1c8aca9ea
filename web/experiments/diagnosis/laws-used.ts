/** Which of the laws that are off by default a program relies on, seen from what it asks of the bus. */
import { Session } from '../../bridge/debug/session.ts';
import type { BusAccess } from '../../bridge/debug/snapshot-types.ts';
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { ACCESSES_BETWEEN_LOOKS, NO_CELLS } from './recording.ts';

export type OptionalLaw = 'contact' | 'swimming';

/** A whole generation of the ancestor, and half as much again. */
const STEPS = 2400;

/** Alone on the bench. COMPUTER[1] is a replicator's slip, unless the body can build none. */
export function reachesOut({ kind, index, outcome }: BusAccess, { settings }: Image): boolean {
  return kind === 'COMPUTER' && outcome === 'absent' && (index > 1 || settings.assembler === 0);
}

export const steers = ({ name, write }: BusAccess): boolean => write && name === 'SWIM';

export function lawsUsedBy(machine: Machine, image: Image): OptionalLaw[] {
  const used = new Set<OptionalLaw>();
  const session = new Session(machine, image);
  try {
    for (let steps = 0; steps < STEPS; steps += ACCESSES_BETWEEN_LOOKS) {
      session.run(ACCESSES_BETWEEN_LOOKS);
      const { bus = [] } = session.snapshot(NO_CELLS);
      if (bus.some((access) => reachesOut(access, image))) used.add('contact');
      if (bus.some(steers)) used.add('swimming');
    }
    return [...used];
  } finally {
    session.dispose();
  }
}
