/** Two genomes side by side, instruction by instruction. */

import { Session } from '../../bridge/debug/session.ts';
import type { Image, ListingRow } from '../../bridge/program/assembly-types.ts';
import { plainGenome } from '../../bridge/program/genome.ts';
import type { Machine } from '../../bridge/program/machine.ts';

/** A `silent` change has other bytes for the same instruction. */
export interface Pair {
  kind: 'same' | 'silent' | 'changed' | 'added' | 'removed';
  before?: ListingRow;
  after?: ListingRow;
}

/** The whole genome read as code from its start: its own bytes, with the plain text of each. */
function rowsOf(machine: Machine, image: Image): ListingRow[] {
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

/** The pairing, in order, with the most likeness in all. */
function align(before: ListingRow[], after: ListingRow[]): Pair[] {
  const width = after.length + 1;
  const scores = new Uint16Array((before.length + 1) * width);
  const best = (i: number, j: number): number => scores[i * width + j] ?? 0;
  const paired = (i: number, j: number): number =>
    likeness(before[i] as ListingRow, after[j] as ListingRow) + best(i + 1, j + 1);
  for (let i = before.length - 1; i >= 0; i--) {
    for (let j = after.length - 1; j >= 0; j--) {
      scores[i * width + j] = Math.max(paired(i, j), best(i + 1, j), best(i, j + 1));
    }
  }
  const pairs: Pair[] = [];
  for (let i = 0, j = 0; i < before.length || j < after.length; ) {
    const [old, young] = [before[i], after[j]];
    if (old && young && paired(i, j) === best(i, j)) {
      pairs.push(pairOf(old, young));
      i++;
      j++;
    } else if (old && best(i + 1, j) === best(i, j))
      pairs.push({ kind: 'removed', before: before[i++] });
    else pairs.push({ kind: 'added', after: after[j++] });
  }
  return pairs;
}

export function compareGenomes(machine: Machine, before: Image, after: Image): Pair[] {
  return align(rowsOf(machine, before), rowsOf(machine, after));
}

/** Such as the clock or the size of memory. */
export function changedSettings(
  before: Image,
  after: Image,
): { name: string; from?: number; to: number }[] {
  return Object.entries(after.settings)
    .map(([name, to]) => ({ name, from: before.settings[name], to }))
    .filter(({ from, to }) => from !== to);
}
