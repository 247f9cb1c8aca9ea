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

/** What can be undone. A part that only sets the body has no edits. */
export interface Parts {
  edits: Edit[][];
  /** The program with these parts undone; undefined if that does not build. */
  without(parts: number[]): Image | undefined;
}
