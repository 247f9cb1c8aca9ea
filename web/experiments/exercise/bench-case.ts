/** Runs a program through one case, on the same Session as the debugger. */

import { runToBirth } from '../../bridge/debug/birth.ts';
import { CompiledRun } from '../../bridge/debug/compiled-run.ts';
import { Session } from '../../bridge/debug/session.ts';
import type { DebugInfo } from '../../bridge/program/debug-info.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { checkEnd, type FinishedRun } from './expectations.ts';
import { stepsToABirth } from './generation.ts';
import { Missed } from './missed.ts';
import { addressOf, preloadOf } from './places.ts';
import type { BenchCase } from './schema.ts';
import type { Score } from './verdict.ts';

const DEFAULT_STEPS = 50_000;
const FIRST_STRETCH = 128;

function refuseFault(session: Session): void {
  const { stopped } = session.snapshot();
  if (stopped?.reason === 'fault') throw new Missed({ kind: 'fault', notice: stopped.notice });
}

/** A machine that cannot halt has finished once it only jumps to the same place. */
function runToRest(session: Session, steps: number): void {
  // In growing stretches, since most programs rest within a few dozen steps.
  for (let stretch = FIRST_STRETCH; session.steps < steps; stretch *= 4) {
    if (session.run(Math.min(stretch, steps - session.steps)) === 'ended') return;
    const pc = session.snapshot().memories[0]?.pc;
    if (session.step() === 'ended') return;
    refuseFault(session);
    const { step, memories } = session.snapshot();
    if (memories[0]?.pc !== pc) continue;
    // Back to the moment of arrival: idling must neither cost energy nor finish a job.
    const earlier = memories[0]?.touched.run.filter((touched) => touched < step) ?? [];
    session.seek(Math.max(0, ...earlier));
    return;
  }
  throw new Missed({ kind: 'neverStops', steps });
}

/** A compiled program has finished once its main returns. Gives the value, if main has one. */
function runToReturn(session: Session, debug: DebugInfo, steps: number): number | undefined {
  const run = new CompiledRun(session, debug);
  for (const _ of run.run(() => steps - session.steps)) if (session.steps >= steps) break;
  if (run.end === 'stackFull') throw new Missed({ kind: 'stackFull' });
  if (!run.end) throw new Missed({ kind: 'neverReturns', steps });
  return run.returnedValue;
}

function runToBirths(session: Session, births: number, steps: number): void {
  for (let born = 0; born < births; born++) {
    if (runToBirth(session, { steps })) continue;
    refuseFault(session);
    throw new Missed({ kind: 'births', expected: births, actual: born });
  }
}

function runToWrite(session: Session, build: Build, place: string, steps: number): void {
  session.setWatchpoints([{ kind: 'memory', role: 'child', address: addressOf(build, place) }]);
  if (session.run(steps) !== 'watchpoint') throw new Missed({ kind: 'neverWritten', place, steps });
}

/** Gives what `read` makes of the end of the case's run. Throws a Missed if it has no such end. */
export function afterRunning<Result>(
  machine: Machine,
  build: Build,
  benchCase: BenchCase,
  read: (run: FinishedRun) => Result,
): Result {
  const { until, steps = DEFAULT_STEPS } = benchCase;
  const preload = preloadOf(machine, build, benchCase);
  const session = new Session(machine, build.image, { preload });
  try {
    if (machine.description.has.console) session.closeInput();
    const start = session.snapshot();
    let returned: number | undefined;
    if (!until && build.debug) returned = runToReturn(session, build.debug, steps);
    else if (!until) runToRest(session, steps);
    else if (until === 'steps') session.run(steps);
    else if ('written' in until) runToWrite(session, build, until.written, steps);
    else if ('births' in until) {
      runToBirths(session, until.births, benchCase.steps ?? stepsToABirth(build.image));
    } else {
      session.aim({ kind: 'address', address: addressOf(build, until.label) });
      if (session.run(steps) !== 'goal') {
        refuseFault(session);
        throw new Missed({ kind: 'neverReaches', place: until.label, steps });
      }
    }
    return read({ machine, build, session, start, end: session.snapshot(), returned });
  } finally {
    session.dispose();
  }
}

/** Throws a Missed. */
export function runBenchCase(machine: Machine, build: Build, benchCase: BenchCase): Score {
  return afterRunning(machine, build, benchCase, (run) => checkEnd(run, benchCase.expect));
}
