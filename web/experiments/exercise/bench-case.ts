/** Runs a program through one case, on the same Session as the debugger. */

import { runToBirth } from '../../bridge/debug/birth.ts';
import { Session } from '../../bridge/debug/session.ts';
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { checkEnd } from './expectations.ts';
import { stepsToABirth } from './generation.ts';
import { addressOf, Missed, preloadOf } from './places.ts';
import type { BenchCase } from './schema.ts';
import type { Score } from './verdict.ts';

const DEFAULT_STEPS = 50_000;

function refuseFault(session: Session): void {
  const { stopped } = session.snapshot();
  if (stopped?.reason === 'fault') throw new Missed({ kind: 'fault', notice: stopped.notice });
}

/** A machine that cannot halt has finished once it only jumps to the same place. */
function runToRest(session: Session, steps: number): void {
  if (session.run(steps) === 'ended') return;
  refuseFault(session);
  const pc = session.snapshot().memories[0]?.pc;
  session.step();
  const { step, memories } = session.snapshot();
  if (memories[0]?.pc !== pc) throw new Missed({ kind: 'neverStops', steps });
  // Back to the moment of arrival: idling must neither cost energy nor finish a job.
  const earlier = memories[0]?.touched.run.filter((touched) => touched < step) ?? [];
  session.seek(Math.max(0, ...earlier));
}

function runToBirths(session: Session, births: number, steps: number): void {
  for (let born = 0; born < births; born++) {
    if (runToBirth(session, { steps })) continue;
    refuseFault(session);
    throw new Missed({ kind: 'births', expected: births, actual: born });
  }
}

/** Throws a Missed. */
export function runBenchCase(machine: Machine, assembly: Assembly, benchCase: BenchCase): Score {
  const { until, steps = DEFAULT_STEPS, expect } = benchCase;
  const preload = preloadOf(machine, assembly, benchCase);
  const session = new Session(machine, assembly.image, { preload });
  try {
    if (machine.description.has.console) session.closeInput();
    const start = session.snapshot();
    if (!until) runToRest(session, steps);
    else if (until === 'steps') session.run(steps);
    else if ('births' in until) {
      runToBirths(session, until.births, benchCase.steps ?? stepsToABirth(assembly.image));
    } else {
      session.aim({ kind: 'address', address: addressOf(assembly, until.label) });
      if (session.run(steps) !== 'goal') {
        refuseFault(session);
        throw new Missed({ kind: 'neverReaches', place: until.label, steps });
      }
    }
    return checkEnd({ machine, assembly, session, start, end: session.snapshot() }, expect);
  } finally {
    session.dispose();
  }
}
