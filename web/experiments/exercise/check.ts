/** Judges a program by what it does on the real machine, and never by how it is written. */

import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { lineNumberAt } from '../../bridge/program/source-text.ts';
import { runBenchCase } from './bench-case.ts';
import { checkFlips, checkSmaller } from './expectations.ts';
import { Missed } from './missed.ts';
import type { Attempt, Miss, Score, Verdict } from './verdict.ts';
import { runWorldCase, scenarioOf } from './world-case.ts';

function firstError(source: string, { diagnostics }: Assembly): Miss | undefined {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (!error) return;
  const line = lineNumberAt(source, error.from);
  return { kind: 'error', line, notice: { code: error.code, args: error.args } };
}

/** `report` is told how far the worlds have come, from 0 to 1. */
export function checkAttempt(
  frontEnd: FrontEnd,
  attempt: Attempt,
  report: (fraction: number) => void = () => {},
): Verdict {
  const { source, cases, worlds } = attempt;
  const total = cases.length + worlds.length;
  const { machine } = frontEnd;
  const build = frontEnd.build(source);
  const error = firstError(source, build);
  if (error) return { passed: 0, total, failure: { miss: error } };

  let score: Score = {};
  for (const [index, benchCase] of cases.entries()) {
    try {
      const { flippedBits, smallerThanStarter } = benchCase.expect;
      if (flippedBits) checkFlips(build.image, frontEnd.build(attempt.starter).image, flippedBits);
      score = { ...runBenchCase(machine, build, benchCase), ...score };
      if (smallerThanStarter) checkSmaller(build, frontEnd.build(attempt.starter));
    } catch (thrown) {
      if (!(thrown instanceof Missed)) throw thrown;
      return { passed: index, total, failure: { miss: thrown.miss, benchCase: index } };
    }
  }

  for (const [index, worldCase] of worlds.entries()) {
    const scenario = scenarioOf(frontEnd, attempt, worldCase);
    const { share, miss } = runWorldCase(machine, scenario, worldCase, (fraction) =>
      report((index + fraction) / worlds.length),
    );
    if (miss) return { passed: cases.length + index, total, failure: { miss, scenario } };
    if (worldCase.rival) score.share = Math.min(share, score.share ?? share);
  }
  return { passed: total, total, score };
}
