/** Judges a program by what it does on the real machine, and never by how it is written. */

import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { lineNumberAt } from '../../bridge/program/source-text.ts';
import { runBenchCase } from './bench-case.ts';
import { diceFrom, drawCases } from './drawn.ts';
import { checkFlips, checkSmaller } from './expectations.ts';
import { Missed } from './missed.ts';
import { composeOwn, partOf, partsUsed } from './parts.ts';
import type { BenchCase } from './schema.ts';
import type { Attempt, Failure, Miss, Reuse, Score, Verdict } from './verdict.ts';
import { runWorldCase, scenarioOf } from './world-case.ts';

function firstError(source: string, { diagnostics }: Assembly): Miss | undefined {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (!error) return;
  const line = error.line ?? lineNumberAt(source, error.from);
  return { kind: 'error', line, notice: { code: error.code, args: error.args } };
}

type Report = (fraction: number) => void;

/** The written ones come first, so that a plain mistake is shown with the same input each time. */
function casesOf(frontEnd: FrontEnd, { cases, solution, seed }: Attempt): BenchCase[] {
  if (!cases.some(({ drawn }) => drawn)) return cases;
  const [reference, dice] = [frontEnd.build(solution), diceFrom(seed)];
  return [...cases, ...cases.flatMap((each) => drawCases(frontEnd.machine, reference, each, dice))];
}

function checkProgram(frontEnd: FrontEnd, attempt: Attempt, report: Report = () => {}): Verdict {
  const { source, worlds } = attempt;
  const cases = casesOf(frontEnd, attempt);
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
      return { passed: index, total, failure: { miss: thrown.miss, benchCase } };
    }
  }

  for (const [index, worldCase] of worlds.entries()) {
    const scenario = scenarioOf(frontEnd, attempt, worldCase);
    const { share, miss } = runWorldCase(machine, scenario, worldCase, (fraction) =>
      report((index + fraction) / worlds.length),
    );
    if (miss)
      return { passed: cases.length + index, total, failure: { miss, scenario, worldCase } };
    if (worldCase.rival) score.share = Math.min(share, score.share ?? share);
  }
  return { passed: total, total, score };
}

/** How the attempt's program, which is a later lesson's, misses that lesson's written trials. */
export function missInReuse(frontEnd: FrontEnd, attempt: Attempt, reuse: Reuse): Miss | undefined {
  const cases = reuse.cases.map(({ drawn: _, ...written }) => written);
  return checkProgram(frontEnd, { ...attempt, cases, worlds: reuse.worlds }).failure?.miss;
}

/** A part without its markers is never reused, since the course then lends its own. */
function checkPart(frontEnd: FrontEnd, attempt: Attempt, part: string): Failure | undefined {
  const text = partOf(attempt.source, part);
  if (text === undefined) return;
  for (const reuse of attempt.reuses.filter(({ template }) => partsUsed(template).includes(part))) {
    const { source } = composeOwn(
      frontEnd,
      reuse.template,
      (name) => attempt.standardParts[name] ?? '',
      (name) => (name === part ? text : undefined),
      () => true,
    );
    const miss = missInReuse(frontEnd, { ...attempt, source }, reuse);
    if (miss) return { miss, reuse: { part, lesson: reuse.lesson, source } };
  }
}

/** `report` is told how far the worlds have come, from 0 to 1. */
export function checkAttempt(frontEnd: FrontEnd, attempt: Attempt, report?: Report): Verdict {
  const verdict = checkProgram(frontEnd, attempt, report);
  if (verdict.failure) return verdict;
  for (const part of attempt.ownParts) {
    const failure = checkPart(frontEnd, attempt, part);
    if (failure) return { ...verdict, failure };
  }
  return verdict;
}
