/** A later compiler may give other bytes, so whatever must replay keeps them beside the source. */
import type { Image } from '../program/assembly-types.ts';
import { checksum } from '../program/checksum.ts';

export interface Compiled {
  /** In hex. */
  bytes: string;
  settings: Record<string, number>;
  /** Of the source that gave the bytes, to tell whether it has been edited since. */
  checksum: number;
}

export function compiledOf(source: string, { bytes, settings }: Image): Compiled {
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return { bytes: hex, settings, checksum: checksum(source) };
}

/** Undefined if none is kept, or if the source has been edited. */
export function keptImage(program: { source: string; compiled?: Compiled }): Image | undefined {
  const { source, compiled } = program;
  if (compiled?.checksum !== checksum(source)) return;
  const pairs = compiled.bytes.match(/../g) ?? [];
  const bytes = Uint8Array.from(pairs, (pair) => Number.parseInt(pair, 16));
  return { bytes, settings: compiled.settings };
}
