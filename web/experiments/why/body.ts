/** A body's settings as people count them: the clock is one number. */

import type { Image } from '../../bridge/program/assembly-types.ts';

export const BODY_PARTS = ['hull', 'clock', 'memory', 'assembler', 'disassembler'] as const;
export type BodyPart = (typeof BODY_PARTS)[number];

export interface BodyChange {
  name: BodyPart;
  from: number;
  to: number;
}

export function sizeOfPart({ settings }: Image, name: BodyPart): number {
  return (settings[name] ?? 0) / (name === 'clock' ? (settings.clockTicks ?? 1) : 1);
}

export function bodyChanges(before: Image, after: Image): BodyChange[] {
  return BODY_PARTS.map((name) => ({
    name,
    from: sizeOfPart(before, name),
    to: sizeOfPart(after, name),
  })).filter(({ from, to }) => from !== to);
}
