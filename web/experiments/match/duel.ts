/** Two entrants alone in a world, over several seeds. */

import { type Estimate, estimateOf, type Lead, leadOf, sharesOf } from './statistics.ts';

/** As the first of the two sees it. */
export interface Duel {
  share: Estimate;
  lead: Lead;
  /** Seeds in which it had more alive than the other. */
  wins: number;
  seeds: number;
}

/** `results` holds what `runMatch` gave for each seed. */
export function duelOf(results: number[][]): Duel {
  const shares = results.map(sharesOf);
  const ours = shares.map(([share = 0]) => share);
  const theirs = shares.map(([, share = 0]) => share);
  return {
    share: estimateOf(ours),
    lead: leadOf(ours, theirs),
    wins: results.filter(([first = 0, second = 0]) => first > second).length,
    seeds: results.length,
  };
}
