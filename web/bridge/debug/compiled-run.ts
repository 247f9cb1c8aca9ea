/** Runs a Session of a compiled program in the terms of its source: by lines, and to main's return. */
import type { DebugInfo } from '../program/debug-info.ts';
import { callStack, hasReturned, stackOverflows } from '../program/debug-readers.ts';
import type { Session } from './session.ts';
import type { Goal, StopReason } from './session-types.ts';

export interface LineMove {
  /** To the next line of any function, of this one or its callers, or of its callers alone. */
  kind: 'into' | 'over' | 'out';
  backwards?: boolean;
}

export type CompiledStop = StopReason | 'returned' | 'stackFull';

/** Each value is the steps just run, so that the host can take a break. */
export type Work = Generator<number, CompiledStop>;

/** The line that each open call is on, main's first. */
type Lines = string[];

const STEPS_A_SLICE = 4096;
const FIRST_LOOK_BACK = 256;

/** The first call, counted from 1 and up to `depth`, that is on another line. 0 if none is. */
function partingOf(before: Lines, after: Lines, depth: number): number {
  const compared = Math.min(depth, Math.max(before.length, after.length));
  for (let at = 0; at < compared; at++) {
    if (before[at] !== after[at]) return Math.min(at + 1, after.length);
  }
  return 0;
}

export class CompiledRun {
  readonly #session: Session;
  readonly #debug: DebugInfo;
  readonly #statements: number[];
  /** Where a move by line ended. Inlined calls begin together, so the PC alone cannot tell. */
  #arrival: { step: number; depth: number } | undefined;
  /** The user's. */
  breakpoints: number[] = [];

  constructor(session: Session, debug: DebugInfo) {
    this.#session = session;
    this.#debug = debug;
    this.#statements = debug.instructions
      .filter(({ startsStatement, body }) => startsStatement && !debug.bodies[body]?.routine)
      .map(({ address }) => address);
  }

  /** How many open calls to show, from main. Unless the user stepped in, none in the header. */
  get depth(): number {
    if (this.#arrival?.step === this.#session.steps) return this.#arrival.depth;
    return 1 + this.#frames().findLastIndex(({ range }) => range.file === 'program');
  }

  /** Why it cannot usefully go on, if so. */
  get end(): 'returned' | 'stackFull' | undefined {
    const state = this.#session.peek();
    if (hasReturned(this.#debug, state)) return 'returned';
    return stackOverflows(this.#debug, state) ? 'stackFull' : undefined;
  }

  /** As the `int` that it is, once main has returned one. */
  get returnedValue(): number | undefined {
    if (this.end !== 'returned' || !this.#debug.mainReturnsValue) return undefined;
    return Int8Array.of(this.#session.peek().a)[0];
  }

  /** With `pastReturn`, the COMPUTER goes on with its jump to itself. `slice` is asked each time. */
  *run(slice: () => number, goal?: Goal, pastReturn = false): Work {
    this.#watch(pastReturn ? [] : this.#debug.exits);
    this.#session.aim(goal);
    for (let end = this.end; end !== 'stackFull'; end = this.end) {
      if (end && !pastReturn) return this.#finishTick();
      const before = this.#session.steps;
      const stop = this.#session.run(slice());
      if (this.#isNews(stop)) return stop;
      yield this.#session.steps - before;
    }
    return 'stackFull';
  }

  /** Gives `goal` on arrival. */
  *move({ kind, backwards }: LineMove): Work {
    const { depth } = this;
    const deepest = { into: depth + 1, over: depth, out: depth - 1 }[kind];
    this.#session.aim();
    this.#watch([...this.#statements, ...this.#debug.exits]);
    if (backwards) return yield* this.#back(kind === 'into' ? Infinity : Math.max(deepest, 1));
    const lines = this.#lines();
    if (kind === 'into' && lines.length > depth) return this.#arrive(deepest);
    // Before main there is no line to leave.
    return yield* this.#forward(lines, lines.length === 0 ? 1 : deepest);
  }

  *#forward(from: Lines, deepest: number): Work {
    while (!this.end) {
      const before = this.#session.steps;
      const stop = this.#session.run(STEPS_A_SLICE);
      if (stop !== 'budget' && stop !== 'breakpoint') return stop;
      const parting = this.#isAtStatement() && partingOf(from, this.#lines(), deepest);
      if (parting) return this.#arrive(parting);
      if (this.#isNews(stop)) return stop;
      yield this.#session.steps - before;
    }
    return this.end === 'returned' ? this.#finishTick() : 'stackFull';
  }

  /** History runs only forwards, so ever longer stretches of it are replayed. */
  *#back(deepest: number): Work {
    const now = this.#session.steps;
    for (let length = FIRST_LOOK_BACK; ; length *= 4) {
      const from = Math.max(0, now - length);
      const entered = yield* this.#lastLineEntered(from, now, deepest);
      if (!entered && from > 0) continue;
      yield* this.#seek(entered?.step ?? 0);
      return entered ? this.#arrive(entered.depth) : 'goal';
    }
  }

  *#lastLineEntered(from: number, to: number, deepest: number) {
    const session = this.#session;
    yield* this.#seek(from);
    let entered: { step: number; depth: number } | undefined;
    let lines: Lines | undefined = from === 0 ? [] : undefined;
    for (let before = from; before < to; before = session.steps) {
      if (this.#isAtStatement()) {
        const next = this.#lines();
        const isNew = lines && partingOf(lines, next, deepest) > 0;
        if (isNew) entered = { step: before, depth: Math.min(next.length, deepest) };
        lines = next;
      }
      session.run(Math.min(STEPS_A_SLICE, to - before));
      if (session.steps === before) break;
      yield session.steps - before;
    }
    return entered;
  }

  *#seek(step: number) {
    while (this.#session.seek(step, STEPS_A_SLICE) === 'budget') yield STEPS_A_SLICE;
  }

  #arrive(depth: number): CompiledStop {
    this.#arrival = { step: this.#session.steps, depth };
    return 'goal';
  }

  /** What main last asked of the body, such as letting a bud go, happens in the next tick. */
  #finishTick(): CompiledStop {
    const session = this.#session;
    const { tick } = session.snapshot();
    while (session.snapshot().tick === tick) {
      const before = session.steps;
      session.step();
      if (session.steps === before) break;
    }
    return 'returned';
  }

  #watch(addresses: number[]): void {
    const growth = this.#debug.stack?.growth.map(({ address }) => address) ?? [];
    this.#session.setBreakpoints([...this.breakpoints, ...growth, ...addresses]);
  }

  /** As against a stop that only this class asked for. */
  #isNews(stop: StopReason): boolean {
    if (stop !== 'breakpoint') return stop !== 'budget';
    return this.breakpoints.includes(this.#session.peek().pc);
  }

  #isAtStatement(): boolean {
    return this.#statements.includes(this.#session.peek().pc);
  }

  #frames() {
    return callStack(this.#debug, this.#session.peek()).toReversed();
  }

  #lines(): Lines {
    return this.#frames().map(({ range }) => `${range.file}:${range.line}`);
  }
}
