import { Session } from '../../bridge/debug/session.ts';
import type { Image, ListingRow } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';

/**
 * Code that arose by chance runs round the end of its memory, so its last instruction may take in
 * the first bytes. Read from address 0, it would show instructions that never run. Undefined if
 * `listing` has no such fault.
 */
export function ringListing(
  machine: Machine,
  image: Image,
  listing: ListingRow[],
  pc: number,
): ListingRow[] | undefined {
  const last = listing.at(-1);
  const overhang = last ? last.address + last.bytes.length - image.bytes.length : 0;
  if (overhang <= 0) return undefined;
  const session = new Session(machine, image);
  try {
    session.setRegister('PC', overhang);
    const rows = session.snapshot().listing;
    return rows.some(({ address }) => address === pc) ? rows : undefined;
  } finally {
    session.dispose();
  }
}
