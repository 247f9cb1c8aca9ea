/** What is to blame when a program has no child beside a neighbour, found by running it with and without. */
import { runToBirth } from '../../bridge/debug/birth.ts';
import { Session } from '../../bridge/debug/session.ts';
import type { Preload, Watchpoint } from '../../bridge/debug/session-types.ts';
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { stepsToABirth } from '../exercise/generation.ts';
import type { Cause } from './cause.ts';
import { PATIENCE, whyNoSoundChild, willBeBorn } from './forecast.ts';

export interface Pair {
  build: Build;
  neighbour: Image;
  preload?: Preload;
}

export interface Outlook {
  /** Either body will have a child. */
  hasBirth: boolean;
  /**
   * Why the program has none, if it is meant to: it has one when alone, or fails then too. Of one
   * that only writes to its neighbour, that the neighbour has none either.
   */
  trouble?: 'prevented' | Cause | 'barrenHost';
}

/** Many rounds of any loop that writes to a neighbour. */
const TICKS_TO_SHOW_ITS_HAND = 4096;

function ordersToTheAssembler({ description }: Machine): Watchpoint[] {
  return description.words
    .filter(({ unit, writable }) => unit === 'ASSEMBLER' && writable)
    .map(({ value = 0 }) => ({ kind: 'bus', unit: 'ASSEMBLER', index: 0, address: value }));
}

/** It writes to its neighbour, and gives its ASSEMBLER no order: it is not trying to build a child. */
export function onlyWritesToNeighbour(
  machine: Machine,
  pair: Omit<Pair, 'neighbour'> & Partial<Pair>,
): boolean {
  const { build, neighbour, preload } = pair;
  // With nobody there, COMPUTER[1] is more likely a child that was never built.
  const firstForeign = neighbour ? 1 : 2;
  const session = new Session(machine, build.image, { neighbour, preload });
  try {
    session.setWatchpoints(ordersToTheAssembler(machine));
    const steps = TICKS_TO_SHOW_ITS_HAND * (build.image.settings.clock ?? 1);
    if (session.run(steps) === 'watchpoint') return false;
    const accesses = session.snapshot().bus ?? [];
    return accesses.some(
      ({ write, kind, index }) => write && kind === 'COMPUTER' && index >= firstForeign,
    );
  } finally {
    session.dispose();
  }
}

/** Who gives birth next, after step `since`: the program does, or else only its neighbour. */
function nextParent(machine: Machine, { build, neighbour, preload }: Pair, since: number) {
  const session = new Session(machine, build.image, { plain: true, neighbour, preload });
  const neighboursBirths = (): number => session.snapshot().neighbour?.body.births ?? 0;
  try {
    session.run(since);
    const before = neighboursBirths();
    if (runToBirth(session, { steps: Math.min(stepsToABirth(build.image), PATIENCE) }))
      return 'own';
    return neighboursBirths() > before ? 'neighbour' : undefined;
  } finally {
    session.dispose();
  }
}

/** For a wait that begins at step `since`, when the program's next child would have that `number`. */
export function outlookBeside(
  machine: Machine,
  pair: Pair,
  since: number,
  number: number,
): Outlook {
  const { build, preload } = pair;
  const parent = nextParent(machine, pair, since);
  const hasBirth = parent !== undefined;
  if (parent === 'own') return { hasBirth };
  if (willBeBorn(machine, build, number, preload)) return { hasBirth, trouble: 'prevented' };
  if (onlyWritesToNeighbour(machine, pair))
    return { hasBirth, trouble: hasBirth ? undefined : 'barrenHost' };
  return { hasBirth, trouble: whyNoSoundChild(machine, build, number, preload) };
}
