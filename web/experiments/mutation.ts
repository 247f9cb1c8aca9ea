/** What flipping one bit does to a program, found by running it. */

import { firstChildren, imageOfChild } from '../bridge/debug/birth.ts';
import { Session } from '../bridge/debug/session.ts';
import type { Definition, Image, ListingRow } from '../bridge/program/assembly-types.ts';
import type { Machine } from '../bridge/program/machine.ts';

export function bitCount({ bytes }: Image): number {
  return bytes.length * 8;
}

/** A copy. Bits count from 0, eight to a byte, and from the lowest in each. */
export function flipBit({ bytes, settings }: Image, index: number): Image {
  const byte = bytes[Math.floor(index / 8)];
  if (byte === undefined) throw new RangeError(`The program has no bit ${index}.`);
  return { bytes: bytes.with(index >> 3, byte ^ (1 << (index & 7))), settings };
}

export const VERDICTS = ['same', 'faster', 'slower', 'sterile'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** A child that cannot breed, or whose own child cannot, founds no line. */
export const GENERATIONS = 3;
/** The ticks that the program itself is given for each birth. */
export const ORIGINAL_PATIENCE = 100_000;
/** A mutant is given this many times as long as the program's slowest birth took. */
const PATIENCE_FACTOR = 8;
const SAME_WITHIN = 0.01;

/** How a program and its descendants fared, each alone on the bench. */
export interface Family {
  /** Ticks to its first child, to that child's first, and so on, for as long as the line lasts. */
  line: number[];
  /** Ticks from its first child to its second, if it has one. */
  second?: number;
}

/** Each birth may take `patience` ticks. A child starts from its genome, in the body it was given. */
export function raiseFamily(machine: Machine, image: Image, patience: number): Family {
  const [first, second] = firstChildren(machine, image, 2, patience);
  const line: number[] = [];
  for (let child = first; child && line.push(child.tick) < GENERATIONS; ) {
    [child] = firstChildren(machine, imageOfChild(child), 1, patience);
  }
  return first && second ? { line, second: second.tick - first.tick } : { line };
}

export function isFertile({ line }: Family): boolean {
  return line.length === GENERATIONS;
}

export function patienceFor({ line, second = 0 }: Family): number {
  return PATIENCE_FACTOR * Math.max(...line, second);
}

/** The ticks that all its births took, added up. */
export function familyTicks({ line, second = 0 }: Family): number {
  return line.reduce((sum, ticks) => sum + ticks, second);
}

/** Against the family of a fertile program. */
export function verdictOf(mutant: Family, original: Family): Verdict {
  if (!isFertile(mutant)) return 'sterile';
  // A line of only children never grows, however quick each birth is.
  if ((mutant.second === undefined) !== (original.second === undefined)) {
    return mutant.second === undefined ? 'slower' : 'faster';
  }
  const change = familyTicks(mutant) / familyTicks(original) - 1;
  if (Math.abs(change) <= SAME_WITHIN) return 'same';
  return change < 0 ? 'faster' : 'slower';
}

function listingOf(machine: Machine, image: Image, definitions: Definition[]): ListingRow[] {
  const session = new Session(machine, image, { plain: true, definitions });
  try {
    return session.snapshot().listing;
  } finally {
    session.dispose();
  }
}

/**
 * The instructions that a flip touches, before and after. When it changes an instruction's length,
 * that is all of them up to where the two readings fall in step again.
 */
export function flippedInstructions(
  machine: Machine,
  image: Image,
  index: number,
  definitions: Definition[] = [],
): { before: ListingRow[]; after: ListingRow[] } {
  const before = listingOf(machine, image, definitions);
  const after = listingOf(machine, flipBit(image, index), definitions);
  const starts = new Set(after.map(({ address }) => address));
  const shared = before.map(({ address }) => address).filter((address) => starts.has(address));
  const from = shared.findLast((address) => address <= index >> 3) ?? 0;
  const to = shared.find((address) => address > index >> 3) ?? Infinity;
  const isTouched = ({ address }: ListingRow) => address >= from && address < to;
  return { before: before.filter(isTouched), after: after.filter(isTouched) };
}
