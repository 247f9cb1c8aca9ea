/** The smallest differences between two programs, however they were found. */

import type { Image } from '../../bridge/program/assembly-types.ts';

/** One place that differs, ready to show. */
export interface Edit {
  /** `silent` bytes mean the same as before, and `unused` ones lie past the program's end. */
  place: 'line' | 'block' | 'address' | 'unused' | 'silent';
  /** The line, block or address; for `silent`, how many bytes. */
  number: number;
  /** The nearest comment above it. */
  heading?: string;
  /** The founder's line, where `was` and `now` are the instructions that it was compiled to. */
  context?: string;
  /** Lines were written, and not just a number changed. */
  isRewritten?: boolean;
  was: string[];
  now: string[];
}

/** With `split`, every second piece is a word or a number. */
export const WORDS = /(-?\w+)/;

/** The one word by which the two lines of an edit differ, comments apart. */
export function swappedWord({ was, now }: Edit): [string, string] | undefined {
  if (was.length !== 1 || now.length !== 1) return;
  const [old = [], young = []] = [...was, ...now].map((line) =>
    line.replace(/\s*(;|\/\/).*/, '').split(WORDS),
  );
  const [at, ...others] = [...old.keys()].filter((index) => old[index] !== young[index]);
  if (old.length !== young.length || at === undefined || others.length > 0) return;
  return [old[at] ?? '', young[at] ?? ''];
}

/** What can be undone. A part that only sets the body has no edits. */
export interface Parts {
  edits: Edit[][];
  /** The program with these parts undone; undefined if that does not build. */
  without(parts: number[]): Image | undefined;
}
