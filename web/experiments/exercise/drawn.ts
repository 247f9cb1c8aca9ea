/** Further inputs for a case, drawn from a seed, so that a table of the written answers fails. */

import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { afterRunning } from './bench-case.ts';
import { outcomeOf } from './outcome.ts';
import { type BenchCase, type DrawnInput, isRanges } from './schema.ts';

/** A program that is wrong for a third of its inputs gets past so many once in 3,000 checks. */
export const DRAWS = 20;

/** Gives a whole number below its argument. */
export type Dice = (sides: number) => number;

/** Mulberry32. */
export function diceFrom(seed: number): Dice {
  let state = seed;
  return (sides) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % sides;
  };
}

/** From ranges such as "0..9,20..29": first one of them, then a number in it. */
function pick(ranges: string, dice: Dice): number {
  const all = ranges.split(',');
  const [from = 0, to = 0] = all[dice(all.length)]?.split('..').map(Number) ?? [];
  return Math.min(from, to) + dice(Math.abs(to - from) + 1);
}

function drawInput({ input, ...places }: DrawnInput, dice: Dice): BenchCase['given'] {
  const text = (written: string): string =>
    isRanges(written) ? `${pick(written, dice)}` : written;
  const value = (written: unknown): unknown => {
    if (Array.isArray(written)) return written.map(value);
    if (typeof written === 'string') return isRanges(written) ? pick(written, dice) : written;
    if (typeof written !== 'object' || !written) return written;
    return Object.fromEntries(
      Object.entries(written).map(([key, each]) => [text(key), value(each)]),
    );
  };
  return { ...(value(places) as BenchCase['given']), ...(input && { input: text(input) }) };
}

/** Cases like `model`, which expect what the solution does with their inputs. */
export function drawCases(
  machine: Machine,
  solution: Build,
  { drawn, ...model }: BenchCase,
  dice: Dice,
): BenchCase[] {
  if (!drawn) return [];
  return Array.from({ length: DRAWS }, () => {
    const benchCase = { ...model, given: drawInput(drawn, dice) };
    const expect = afterRunning(machine, solution, benchCase, (run) =>
      outcomeOf(run, model.expect),
    );
    return { ...benchCase, expect };
  });
}
