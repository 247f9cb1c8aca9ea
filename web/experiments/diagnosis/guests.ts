/** What can be said of a run on a machine whose instructions the diagnosis does not follow. */
import { Session } from '../../bridge/debug/session.ts';
import type { Preload } from '../../bridge/debug/session-types.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Cause, Reason } from './cause.ts';
import { lineAt } from './recording.ts';

const MOST_STEPS = 200;
const STEPS_A_TRIAL = 5000;
const NO_CELLS = { start: 0, cells: 0 };

interface GuestRun {
  preload?: Preload;
  /** How many are right, where that is asked. */
  births?: number;
  /** From `swappedPair`. */
  swap?: number;
}

export function guestCause(
  machine: Machine,
  build: Build,
  { preload, births, swap }: GuestRun,
): Cause | undefined {
  const session = new Session(machine, build.image, { preload });
  let [printed, turned, last]: (Cause | undefined)[] = [];
  try {
    if (machine.description.has.console) session.closeInput();
    for (let before = session.snapshot(NO_CELLS); before.step < MOST_STEPS; ) {
      const { step } = before;
      const pc = before.memories[0]?.pc ?? 0;
      const here = (reason: Reason): Cause => ({ ...reason, step, pc, line: lineAt(build, pc) });
      if (pc === swap) return here({ code: 'wrongOrder' });
      const stop = session.step();
      const after = session.snapshot(NO_CELLS);
      const actual = after.body?.births ?? 0;
      if (births !== undefined && actual > births) return here({ code: 'unwantedChild' });
      if (stop === 'fault') return lineAt(build, pc) ? here({ code: 'faulted' }) : last;
      if (after.output !== before.output) printed = here({ code: 'lastOutput' });
      if (stop === 'ended')
        return printed ?? (births ? turned : undefined) ?? here({ code: 'neverSet', name: '' });
      const isBack = (after.memories[0]?.pc ?? 0) <= pc;
      if (isBack) turned = here({ code: births ? 'barrenLoop' : 'endlessLoop' });
      if (lineAt(build, pc)) last = here({ code: 'ranOffEnd' });
      before = after;
    }
    return !births && session.run(STEPS_A_TRIAL) === 'ended' ? undefined : turned;
  } finally {
    session.dispose();
  }
}
