/** Reads the bodies that the core packs. See BODY. */
import { BODY, BODY_STRIDE } from './world-frame.ts';

export type BodyRecord = Record<keyof typeof BODY, number>;

export function bodyAt(bodies: Int32Array, index: number): BodyRecord {
  const entries = Object.entries(BODY).map(([name, at]) => [
    name,
    bodies[index * BODY_STRIDE + at],
  ]);
  return Object.fromEntries(entries);
}

/** Every body, oldest first. Too slow for each frame of a large world. */
export function bodyRecords(bodies: Int32Array): BodyRecord[] {
  return Array.from({ length: bodies.length / BODY_STRIDE }, (_, index) => bodyAt(bodies, index));
}

export function columnOf(bodies: Int32Array, column: keyof typeof BODY): Int32Array {
  return bodies.filter((_, at) => at % BODY_STRIDE === BODY[column]);
}

/** The youngest that has a COMPUTER and that value in that column. */
export function findLiving(
  bodies: Int32Array,
  column: keyof typeof BODY,
  value: number,
): BodyRecord | undefined {
  for (let at = bodies.length - BODY_STRIDE; at >= 0; at -= BODY_STRIDE) {
    if (bodies[at + BODY[column]] === value && bodies[at + BODY.generation] !== -1)
      return bodyAt(bodies, at / BODY_STRIDE);
  }
  return undefined;
}

/** How many bodies of other founders run that founder's code. */
export function hostsOf(bodies: Int32Array, founder: number): number {
  let count = 0;
  for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
    if (bodies[at + BODY.code] === founder && bodies[at + BODY.founder] !== founder) count++;
  }
  return count;
}
