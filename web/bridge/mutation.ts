/** What flipping one bit does to a program, found by running it. */
import type { Image } from './assembly-types.ts';

export function bitCount({ bytes }: Image): number {
  return bytes.length * 8;
}

/** A copy. Bits count from 0, eight to a byte, and from the lowest in each. */
export function flipBit({ bytes, settings }: Image, index: number): Image {
  const byte = bytes[Math.floor(index / 8)];
  if (byte === undefined) throw new RangeError(`The program has no bit ${index}.`);
  return { bytes: bytes.with(index >> 3, byte ^ (1 << (index & 7))), settings };
}
