/** The running order. What a slide shows depends on its progress alone, never on how it was reached. */
import type { ReelName } from '../../experiments/demonstration/reels.ts';
import type { BenchScene } from './bench-act.ts';

/** `seconds` is how long it moves for. */
export type Slide = { seconds: number } & (
  | { kind: 'bench'; id: BenchScene }
  | { kind: 'world'; id: ReelName }
  | { kind: 'still'; id: 'start' | 'descendant' | 'unwritten' | 'yours' }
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

const SOUP_SLIDES: readonly Slide[] = [
  { kind: 'world', id: 'soup', seconds: 10 },
  { kind: 'world', id: 'life', seconds: 14 },
  { kind: 'still', id: 'unwritten', seconds: 0 },
];

/** The optional ending comes before the last slide, so that the talk still ends on its link. */
export const SLIDES_WITH_SOUP: readonly Slide[] = [
  ...SLIDES.slice(0, -1),
  ...SOUP_SLIDES,
  ...SLIDES.slice(-1),
];

/** Of `#/present/ID`. Anything else is the start. */
export function slideAt(path: string): Slide {
  const id = /^[a-z]*/.exec(path)?.[0];
  return SLIDES_WITH_SOUP.find((slide) => slide.id === id) ?? (SLIDES[0] as Slide);
}

export function isSoupSlide(slide: Slide): boolean {
  return SOUP_SLIDES.includes(slide);
}
