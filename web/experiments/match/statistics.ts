/**
 * What several seeds say of a share, and whether a lead is more than luck.
 *
 * People add seeds and look again, which fools an ordinary t interval sooner or later. So the
 * interval is a confidence sequence: Student's t with a normal mixture over the effect size, which
 * holds at every number of seeds at once.
 */

/** A mean over seeds, and the range in which endless seeds would put it. All from 0 to 1. */
export interface Estimate {
  mean: number;
  low: number;
  high: number;
}

export type Lead = 'ahead' | 'behind' | 'tie';

/** With fewer, nothing is clear: a coin falls the same way five times running once in 16 tries. */
export const FEWEST_SEEDS = 6;
/** Luck alone gives a clear lead at most once in so many contests. */
const ODDS = 20;

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Added in order of size, so that rounding cannot part equal scores. */
export function meanOf(values: number[]): number {
  return sum(values.toSorted((a, b) => a - b)) / (values.length || 1);
}

function deviationOf(values: number[]): number {
  const mean = meanOf(values);
  return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
}

/** How far the mean of so many seeds may be from the truth. */
function marginOf(deviation: number, seeds: number, odds = ODDS): number {
  const explained = (seeds + 1) * (1 - (odds * Math.sqrt(seeds + 1)) ** (-2 / seeds));
  if (seeds < FEWEST_SEEDS || explained >= seeds) return Number.POSITIVE_INFINITY;
  return deviation * Math.sqrt((explained * (seeds - 1)) / (seeds - explained) / seeds);
}

/** Each one's part of a match's total; all 0 if all died. */
export function sharesOf(populations: number[]): number[] {
  const total = sum(populations) || 1;
  return populations.map((population) => population / total);
}

/** `shares` has one for each seed. */
export function estimateOf(shares: number[]): Estimate {
  const mean = meanOf(shares);
  const margin = marginOf(deviationOf(shares), shares.length);
  return { mean, low: Math.max(0, mean - margin), high: Math.min(1, mean + margin) };
}

const gapsOf = (ours: number[], theirs: number[]): number[] =>
  ours.map((share, seed) => share - (theirs[seed] ?? 0));

/**
 * Compares shares on the same seeds. Where this pair was picked after the fact from several, give
 * their number as `comparisons`.
 */
export function leadOf(ours: number[], theirs: number[], comparisons = 1): Lead {
  const gaps = gapsOf(ours, theirs);
  const gap = meanOf(gaps);
  if (!(Math.abs(gap) > marginOf(deviationOf(gaps), gaps.length, ODDS * comparisons))) return 'tie';
  return gap > 0 ? 'ahead' : 'behind';
}

/** Whether the gap would be clear after so many seeds, if they went on as these have. */
export function wouldBeClear(ours: number[], theirs: number[], seeds: number): boolean {
  const gaps = gapsOf(ours, theirs);
  return Math.abs(meanOf(gaps)) > marginOf(deviationOf(gaps), seeds);
}
