import type { Miss } from './verdict.ts';

/** Ends a case at its first miss. */
export class Missed extends Error {
  readonly miss: Miss;

  constructor(miss: Miss) {
    super(miss.kind);
    this.miss = miss;
  }
}
