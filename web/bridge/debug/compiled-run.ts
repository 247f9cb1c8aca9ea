/** Runs a Session of a compiled program in the terms of its source: by lines, and to main's return. */
import type { CRange, DebugInfo } from '../program/debug-info.ts';
import {
  type CState,
  callStack,
  hasReturned,
  instructionAt,
  stackOverflows,
  statementsStartedBy,
} from '../program/debug-readers.ts';
import type { Session } from './session.ts';
import type { Goal, StopReason } from './session-types.ts';

export interface LineMove {
  /**
   * To the next line of the user's own functions, of any function (the header's too), of this one
   * or its callers, or of its callers alone.
   */
  kind: 'line' | 'into' | 'over' | 'out';
  backwards?: boolean;
}

export type CompiledEnd = 'returned' | 'stackFull';
export type CompiledStop = StopReason | CompiledEnd;

/** Each value is the steps just run, so that the host can take a break. */
export type Work = Generator<number, CompiledStop>;

/** Where a compiled program stands. Plain data. */
export interface CompiledMoment {
  /** The line that each call shown is on, main's first. */
  calls: CRange[];
  /** For the readers of variables. */
  state: CState;
  /** A move by line ended here. */
  isBetweenLines: boolean;
  end?: CompiledEnd;
  returnedValue?: number;
}

/** A moment between lines. Inlined calls begin together, so the PC alone cannot tell the depth. */
interface Arrival {
  step: number;
  depth: number;
}

/** What a move pays attention to. */
interface Reach {
  /** Calls deeper than this are passed over. */
  deepest: number;
  withHeader: boolean;
}

const STEPS_A_SLICE = 4096;
const FIRST_LOOK_BACK = 256;
const LONGEST_TRAIL = 1000;

/** The first call, counted from 1, that is on another line; after a return, the caller. Or 0. */
function partingOf(before: CRange[], after: CRange[]): number {
  const at = after.findIndex(
    ({ file, line }, index) => file !== before[index]?.file || line !== before[index]?.line,
  );
  if (at >= 0) return at + 1;
  return after.length < before.length ? after.length : 0;
}

export class CompiledRun {
  readonly #session: Session;
  #debug: DebugInfo;
  #statements = new Set<number>();
  /** Where calls come back to. */
  #returns: number[] = [];
  #arrival: Arrival | undefined;
  /** Where the latest unbroken run of forward moves began, each of them, for going back. */
  #trail: Arrival[] = [];
  #breakpoints: number[] = [];
  #breakpointLines: number[] = [];
  /** The addresses at which the work in hand has to look. */
  #watched: number[] = [];

  constructor(session: Session, debug: DebugInfo) {
    this.#session = session;
    this.#debug = debug;
    this.setDebugInfo(debug);
  }

  /** For another source that gave the same bytes. */
  setDebugInfo(debug: DebugInfo): void {
    this.#debug = debug;
    const own = debug.instructions.filter(({ body }) => !debug.bodies[body]?.routine);
    const starts = own.filter((instruction) => statementsStartedBy(debug, instruction).length > 0);
    this.#statements = new Set(starts.map(({ address }) => address));
    this.#returns = own.flatMap(({ call, address, length }) => (call ? address + length : []));
  }

  /**
   * The user's. Set them here, not on the session, which also holds those of this class. `lines`
   * tells a call from the first line of a function that was inlined there.
   */
  setBreakpoints(addresses: number[], lines: number[] = []): void {
    this.#breakpointLines = lines;
    this.#breakpoints = addresses;
    this.#watch(this.#watched);
  }

  /** Why it cannot usefully go on, if so. */
  get end(): CompiledEnd | undefined {
    const state = this.#session.peek();
    if (hasReturned(this.#debug, state)) return 'returned';
    return stackOverflows(this.#debug, state) ? 'stackFull' : undefined;
  }

  /** As the `int` that it is, once main has returned one. */
  get returnedValue(): number | undefined {
    if (this.end !== 'returned' || !this.#debug.mainReturnsValue) return undefined;
    return Int8Array.of(this.#session.peek().a)[0];
  }

  moment(): CompiledMoment {
    const { end, returnedValue } = this;
    const calls = this.#calls({ deepest: this.#depth(), withHeader: true });
    const isBetweenLines = this.#arrival?.step === this.#session.steps;
    return { calls, state: this.#session.peek(), isBetweenLines, end, returnedValue };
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

  /** Gives `goal` on arrival. Going back by `line` undoes the last move forwards, of any kind. */
  *move({ kind, backwards }: LineMove): Work {
    const start = { step: this.#session.steps, depth: this.#depth() };
    const { depth } = start;
    if (this.#arrival?.step !== start.step) this.#trail = [];
    this.#session.aim();
    this.#watch([...this.#statements, ...this.#returns, ...this.#debug.exits]);
    const isInHeader = this.#calls({ deepest: depth, withHeader: false }).length < depth;
    const withHeader = kind === 'into' || isInHeader;
    const deepest = { line: depth + 1, into: depth + 1, over: depth, out: depth - 1 }[kind];

    if (backwards) {
      const undone = kind === 'line' ? this.#trail.pop() : undefined;
      if (undone) return yield* this.#goTo(undone);
      this.#trail = [];
      const anyDepth = deepest > depth;
      return yield* this.#back({ deepest: anyDepth ? Infinity : Math.max(deepest, 1), withHeader });
    }
    if (this.end) return this.end;
    this.#trail = [...this.#trail.slice(-LONGEST_TRAIL), start];
    const stop = yield* this.#forward({ deepest, withHeader }, depth, deepest > depth);
    if (stop !== 'goal') this.#arrive(this.#depth());
    return stop;
  }

  *#forward(reach: Reach, depth: number, byRounds: boolean): Work {
    // Before main there is no line to leave.
    const isBeforeMain = this.#session.steps === 0 && !this.#isAtStatement();
    const from = isBeforeMain ? [] : this.#calls(reach);
    if (from.length > depth) return this.#arrive(depth + 1);
    const rounds = new Map<number, string>();
    while (!this.end) {
      if (byRounds && this.#beginsAnotherRound(rounds, depth)) return this.#arrive(depth);
      const before = this.#session.steps;
      const stop = this.#session.run(STEPS_A_SLICE);
      if (stop !== 'budget' && stop !== 'breakpoint') return stop;
      if (stop === 'breakpoint' && !this.end) {
        const open = this.#calls({ ...reach, deepest: Infinity });
        const parting = this.#isAtStatement() && partingOf(from, open.slice(0, reach.deepest));
        if (parting) return this.#arrive(parting);
        if (open.length > 0 && open.length < depth) return this.#arrive(open.length);
      }
      if (this.#isNews(stop)) return stop;
      yield this.#session.steps - before;
    }
    return this.end === 'returned' ? this.#finishTick() : 'stackFull';
  }

  /** A loop on one line is stepped round by round, unless it only waits and changes nothing. */
  #beginsAnotherRound(rounds: Map<number, string>, depth: number): boolean {
    const { pc, b, d, memory } = this.#session.peek();
    const range = this.#calls({ deepest: depth, withHeader: true }).at(-1);
    if (!range || !this.#begins(range)) return false;
    const values = [b, d, ...Array.from(memory)].join();
    const earlier = rounds.get(pc) ?? values;
    rounds.set(pc, values);
    return earlier !== values;
  }

  /** History runs only forwards, so ever longer stretches of it are replayed. */
  *#back(reach: Reach): Work {
    const now = this.#session.steps;
    for (let length = FIRST_LOOK_BACK; ; length *= 4) {
      const from = Math.max(0, now - length);
      const entered = yield* this.#lastLineEntered(from, now, reach);
      if (entered || from === 0) return yield* this.#goTo(entered ?? { step: 0, depth: 1 });
    }
  }

  *#lastLineEntered(from: number, to: number, reach: Reach) {
    const session = this.#session;
    yield* this.#seek(from);
    let entered: Arrival | undefined;
    let calls: CRange[] | undefined = from === 0 ? [] : undefined;
    const rounds = new Map<number, string>();
    for (let before = from; before < to; before = session.steps) {
      if (this.#isAtStatement()) {
        const next = this.#calls(reach);
        const isNewLine = calls && partingOf(calls, next) > 0;
        if (isNewLine) rounds.clear();
        const isNewRound =
          reach.deepest === Infinity && this.#beginsAnotherRound(rounds, next.length);
        if (isNewLine || isNewRound) entered = { step: before, depth: next.length };
        calls = next;
      }
      session.run(Math.min(STEPS_A_SLICE, to - before));
      if (session.steps === before) break;
      yield session.steps - before;
    }
    return entered;
  }

  *#goTo({ step, depth }: Arrival): Work {
    yield* this.#seek(step);
    return this.#arrive(depth);
  }

  *#seek(step: number) {
    while (this.#session.seek(step, STEPS_A_SLICE) === 'budget') yield STEPS_A_SLICE;
  }

  #arrive(depth: number): CompiledStop {
    this.#arrival = { step: this.#session.steps, depth };
    return 'goal';
  }

  /** How many open calls to show, from main. Unless the user stepped in, none in the header. */
  #depth(): number {
    if (this.#arrival?.step === this.#session.steps) return this.#arrival.depth;
    const calls = this.#calls({ deepest: Infinity, withHeader: false });
    const marked = calls.findIndex(
      (range) => this.#breakpointLines.includes(range.line) && this.#begins(range),
    );
    return marked >= 0 ? marked + 1 : Math.max(1, calls.length);
  }

  /** What main last asked of the body, such as letting a bud go, happens in the next tick. */
  #finishTick(): CompiledStop {
    const session = this.#session;
    const { tick } = session.snapshot();
    while (tick !== undefined && session.snapshot().tick === tick) {
      const before = session.steps;
      session.step();
      if (session.steps === before) break;
    }
    return 'returned';
  }

  #watch(addresses: number[]): void {
    this.#watched = addresses;
    const growth = this.#debug.stack?.growth.map(({ address }) => address) ?? [];
    this.#session.setBreakpoints([...this.#breakpoints, ...growth, ...addresses]);
  }

  /** As against a stop that only this class asked for. */
  #isNews(stop: StopReason): boolean {
    if (stop !== 'breakpoint') return stop !== 'budget';
    return this.#breakpoints.includes(this.#session.peek().pc);
  }

  /** Whether the statement that an open call is on begins with the next instruction. */
  #begins(range: CRange): boolean {
    const next = instructionAt(this.#debug, this.#session.peek().pc);
    return !!next && statementsStartedBy(this.#debug, next).includes(range);
  }

  #isAtStatement(): boolean {
    return this.#statements.has(this.#session.peek().pc);
  }

  /** Main's first. */
  #calls({ deepest, withHeader }: Reach): CRange[] {
    return callStack(this.#debug, this.#session.peek())
      .filter(({ routine, range }) => !routine && (withHeader || range.file === 'program'))
      .map(({ range }) => range)
      .reverse()
      .slice(0, deepest);
  }
}
