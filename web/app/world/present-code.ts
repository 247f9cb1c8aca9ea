/** The code that a followed organism runs now, which after an infection is not its genome. */
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Followed, WorldState } from '../../worker/world-types.ts';

export interface PresentCode {
  /** The one that the code is from. */
  founder: number;
  image: Image;
}

/** Undefined while its genome still says what it runs. */
export function presentCode(
  { setup }: WorldState,
  { organism, infection, snapshot }: Followed,
): PresentCode | undefined {
  const bytes = snapshot.memories[0]?.bytes;
  const isTaken = infection?.infected && !infection.carrier;
  if (!bytes || !(isTaken || setup.programs[organism.founder]?.random)) return undefined;
  const settings = { ...organism.genome.settings, memory: bytes.length };
  return {
    founder: infection?.code ?? organism.founder,
    image: { bytes: Uint8Array.from(bytes), settings },
  };
}
