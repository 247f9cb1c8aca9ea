/** Two genomes side by side, instruction by instruction. */

import { Session } from '../../bridge/debug/session.ts';
import type { Image, ListingRow } from '../../bridge/program/assembly-types.ts';
import { plainGenome } from '../../bridge/program/genome.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { align } from './align.ts';

/** A `silent` change has other bytes for the same instruction. */
export interface Pair {
  kind: 'same' | 'silent' | 'changed' | 'added' | 'removed';
  before?: ListingRow;
  after?: ListingRow;
}

/** The whole genome read as code from its start: its own bytes, with the plain text of each. */
export function rowsOf(machine: Machine, image: Image): ListingRow[] {
  const session = new Session(machine, plainGenome(machine, image));
  const { cellBytes } = machine.description;
  try {
    return session.snapshot().listing.map((row) => ({
      ...row,
      bytes: row.bytes.map((_, at) => image.bytes[row.address * cellBytes + at] ?? 0),
    }));
  } finally {
    session.dispose();
  }
}

const sameBytes = (a: ListingRow, b: ListingRow): boolean => String(a.bytes) === String(b.bytes);

/** Radiation changes bytes where they stand, so staying in place counts for most. */
function likeness(a: ListingRow, b: ListingRow): number {
  const alike = a.text === b.text || sameBytes(a, b);
  return (alike ? 2 : 0) + (a.address === b.address ? 1 : 0);
}

function pairOf(before: ListingRow, after: ListingRow): Pair {
  if (sameBytes(before, after)) return { kind: 'same', before, after };
  return { kind: before.text === after.text ? 'silent' : 'changed', before, after };
}

/** Up to the last that holds anything. Where memory has no size of its own, nothing is padding. */
export function usedCells(machine: Machine, image: Image): number {
  if (!('memory' in image.settings)) return Number.POSITIVE_INFINITY;
  const { bytes } = plainGenome(machine, image);
  const last = bytes.findLastIndex((byte) => byte !== 0);
  return Math.ceil((last + 1) / machine.description.cellBytes);
}

export function usedRows(machine: Machine, image: Image): ListingRow[] {
  const used = usedCells(machine, image);
  return rowsOf(machine, image).filter(({ address }) => address < used);
}

/** Empty memory that only one of the two has is neither lost nor added. */
export function compareGenomes(machine: Machine, before: Image, after: Image): Pair[] {
  const [usedBefore, usedAfter] = [usedCells(machine, before), usedCells(machine, after)];
  return align(rowsOf(machine, before), rowsOf(machine, after), likeness).flatMap(
    ([old, young]): Pair | [] => {
      if (old && young) return pairOf(old, young);
      if (old) return old.address < usedBefore ? { kind: 'removed', before: old } : [];
      return young && young.address < usedAfter ? { kind: 'added', after: young } : [];
    },
  );
}

export interface ChangedSetting {
  name: string;
  from?: number;
  to: number;
}

/** Such as the clock or the size of memory. */
export function changedSettings(before: Image, after: Image): ChangedSetting[] {
  return Object.entries(after.settings)
    .map(([name, to]) => ({ name, from: before.settings[name], to }))
    .filter(({ from, to }) => from !== to);
}
