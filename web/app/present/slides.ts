/** The running order. What a slide shows depends on its progress alone, never on how it was reached. */
import type { ReelName } from '../../experiments/demonstration.ts';
import type { BenchScene } from './bench-act.ts';

/** `seconds` is how long it moves for. */
export type Slide = { seconds: number } & (
  | { kind: 'bench'; id: BenchScene }
  | { kind: 'world'; id: ReelName }
  | { kind: 'still'; id: 'start' | 'descendant' | 'yours' }
);

export const SLIDES: readonly Slide[] = [
  { kind: 'still', id: 'start', seconds: 0 },
  { kind: 'bench', id: 'organism', seconds: 0 },
  { kind: 'bench', id: 'body', seconds: 12 },
  { kind: 'bench', id: 'byte', seconds: 20 },
  { kind: 'bench', id: 'copy', seconds: 12 },
  { kind: 'bench', id: 'birth', seconds: 7 },
  { kind: 'world', id: 'family', seconds: 16 },
  { kind: 'world', id: 'colony', seconds: 14 },
  { kind: 'world', id: 'radiation', seconds: 14 },
  { kind: 'world', id: 'evolution', seconds: 20 },
  { kind: 'still', id: 'descendant', seconds: 0 },
  { kind: 'world', id: 'rematch', seconds: 14 },
  { kind: 'still', id: 'yours', seconds: 0 },
];

/** Of `#/present/ID`. Anything else is the start. */
export function placeOf(path: string): number {
  const id = /^[a-z]*/.exec(path)?.[0];
  return Math.max(
    0,
    SLIDES.findIndex((slide) => slide.id === id),
  );
}
