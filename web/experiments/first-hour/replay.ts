/** A run of blocks on the bench, made beforehand and paced so that it can be watched. */
import { Session } from '../../bridge/debug/session.ts';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { DebugInfo } from '../../bridge/program/debug-info.ts';
import { callStack, hasReturned } from '../../bridge/program/debug-readers.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';

/** The steps for which one block runs without a break. */
export interface Stretch {
  /** The block's number. */
  line: number;
  from: number;
  to: number;
  /** Children born before it. */
  births: number;
}

export interface Moment {
  step: number;
  /** The block to light. */
  line?: number;
}

type Beat = Stretch & { milliseconds: number };

/** Two births of the largest program fit. */
const MOST_STEPS = 6000;
/** What a block asked of the body happens in the next tick. */
const STEPS_TO_SETTLE = 4;

export const LONGEST_MILLISECONDS = 9000;
const MILLISECONDS = {
  /** The least and the most for a block that runs for the first time. */
  newBlock: [600, 1400],
  aStep: 3,
  aStepAfterBirth: 1.5,
  /** A block that would be lit for less is not lit at all, or a loop would flicker. */
  glimpse: 150,
} as const;

function stretchesOf(session: Session, debug: DebugInfo, wanted: number): Stretch[] {
  const stretches: Stretch[] = [];
  let births = 0;
  session.aim({ kind: 'birth' });
  for (let step = 0; step < MOST_STEPS && births < wanted; step++) {
    const state = session.peek();
    if (hasReturned(debug, state)) break;
    const last = stretches.at(-1);
    const own = callStack(debug, state).find(({ routine }) => !routine);
    const line = own?.range.line ?? last?.line ?? 1;
    if (last?.line === line) last.to++;
    else stretches.push({ line, from: step, to: step + 1, births });
    if (session.run(1) !== 'goal') continue;
    births++;
    session.aim({ kind: 'birth' });
  }
  return stretches;
}

function beatsOf(stretches: Stretch[]): Beat[] {
  const { newBlock, aStep, aStepAfterBirth, glimpse } = MILLISECONDS;
  const seen = new Set<number>();
  const beats: Beat[] = [];
  let line = 1;
  for (const stretch of stretches) {
    let milliseconds = (stretch.to - stretch.from) * (stretch.births ? aStepAfterBirth : aStep);
    if (!seen.has(stretch.line)) {
      milliseconds = Math.min(Math.max(4 * milliseconds, newBlock[0]), newBlock[1]);
    }
    seen.add(stretch.line);
    if (milliseconds >= glimpse) line = stretch.line;
    beats.push({ ...stretch, line, milliseconds });
  }
  return beats;
}

/** Call `dispose` when done with it. */
export class Replay {
  readonly stretches: Stretch[];
  readonly lastStep: number;
  readonly milliseconds: number;
  readonly #beats: Beat[];
  /** How much faster than its beats it plays, so as to end in time. */
  readonly #haste: number;
  readonly #session: Session;

  /** It ends when the program does, or at that many births. */
  constructor(machine: Machine, { image, debug }: Build, births: number) {
    this.#session = new Session(machine, image);
    this.stretches = debug ? stretchesOf(this.#session, debug, births) : [];
    this.lastStep = (this.stretches.at(-1)?.to ?? 0) + STEPS_TO_SETTLE;
    this.#beats = beatsOf(this.stretches);
    const total = this.#beats.reduce((sum, beat) => sum + beat.milliseconds, 0);
    this.#haste = Math.max(1, total / LONGEST_MILLISECONDS);
    this.milliseconds = total / this.#haste;
  }

  /** Undefined once it is over. */
  momentAt(milliseconds: number): Moment | undefined {
    let left = milliseconds * this.#haste;
    for (const { line, from, to, milliseconds: length } of this.#beats) {
      if (left < length) return { line, step: from + Math.floor(((to - from) * left) / length) };
      left -= length;
    }
    return undefined;
  }

  /** The time at which it shows a step. */
  timeOf(step: number): number {
    const share = ({ from, to }: Beat) => Math.min(Math.max((step - from) / (to - from), 0), 1);
    return (
      this.#beats.reduce((sum, beat) => sum + beat.milliseconds * share(beat), 0) / this.#haste
    );
  }

  /** Just after the next block has run. Undefined if none is left. */
  blockAfter(step: number): Moment | undefined {
    const next = this.stretches.find(({ to }) => to > step);
    return next && { line: next.line, step: next.to };
  }

  snapshotAt(step: number): Snapshot {
    this.#session.seek(step);
    return this.#session.snapshot();
  }

  dispose(): void {
    this.#session.dispose();
  }
}
