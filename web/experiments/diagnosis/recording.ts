/** A run of a Synthetica program, written down instruction by instruction. */
import { Session } from '../../bridge/debug/session.ts';
import type { Preload } from '../../bridge/debug/session-types.ts';
import type { Offspring, Snapshot } from '../../bridge/debug/snapshot-types.ts';
import { rangeAt, rangesAt } from '../../bridge/program/debug-readers.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { InstructionInfo } from '../../bridge/program/machine-types.ts';
import { stepsToABirth } from '../exercise/generation.ts';
import type { Cause, Clue, Reason } from './cause.ts';
import { type Act, FLOW } from './flow.ts';

export interface RunOptions {
  preload?: Preload;
  /** The most that the run may take; by default, the patience for each birth. */
  steps?: number;
  /** It ends on reaching this address. */
  until?: number;
}

/** A reason, and the instruction to blame for it. */
export type Finding = Reason & { act: Act; clue?: Clue };

/** Enough to copy a whole memory once, for each birth that is waited for. */
const ACTS_A_BIRTH = 6000;
/** What follows a birth shows whether the parent had more to do for that child. */
const ACTS_AFTER_BIRTH = 200;
/** The core keeps the last 64. */
export const ACCESSES_BETWEEN_LOOKS = 60;
const LONGEST_WAIT_LOOP = 8;
export const NO_CELLS = { start: 0, cells: 0 };

/** The instruction that each opcode is, in the revision that the program uses. */
export function opcodeTable({ description }: Machine, { image }: Build): InstructionInfo[] {
  const variant = description.variants.findIndex(
    ({ settings }) => settings.isa === image.settings.isa,
  );
  const table: InstructionInfo[] = [];
  for (const instruction of description.instructions) {
    const [first, last] = instruction.opcodes[Math.max(variant, 0)] ?? [0, -1];
    for (let opcode = first; opcode <= last; opcode++) table[opcode] = instruction;
  }
  return table;
}

export function spanAt({ sourceMap }: Build, pc: number) {
  return sourceMap.find(({ address, length }) => pc >= address && pc < address + length);
}

export function lineAt(build: Build, pc: number): number | undefined {
  return (build.debug ? rangeAt(build.debug, pc) : spanAt(build, pc))?.line;
}

function isLearnersAt(build: Build, pc: number): boolean {
  const { debug } = build;
  if (!debug) return spanAt(build, pc) !== undefined;
  const body = debug.instructions.find(({ address }) => address === pc)?.body ?? -1;
  return !debug.bodies[body]?.routine && rangesAt(debug, pc).some(({ file }) => file === 'program');
}

/** Call `dispose` when done with it. */
export class Recording {
  readonly machine: Machine;
  readonly build: Build;
  readonly acts: Act[] = [];
  readonly children: Offspring[] = [];
  /** `rest` is a jump to itself, `wait` a loop that only reads, `going` anything else. */
  ending: 'rest' | 'wait' | 'going' | 'arrived' = 'going';
  readonly #session: Session;
  readonly #opcodes: InstructionInfo[];
  /** What last set each register, flag and fixed address. */
  readonly #setters = new Map<string | number, Act>();
  readonly #calls: { act: Act; returnsTo: number }[] = [];
  readonly #snapshots = new Map<number, Snapshot>();
  readonly #isLearners: boolean[] = [];
  #awaitingAccess: Act[] = [];

  /** It goes on a little past that many births. */
  constructor(machine: Machine, build: Build, births: number, options: RunOptions = {}) {
    this.machine = machine;
    this.build = build;
    this.#opcodes = opcodeTable(machine, build);
    this.#session = new Session(machine, build.image, { preload: options.preload });
    this.#record(Math.max(births, 1), options);
  }

  /** The machine once so many instructions have run. */
  at(step: number): Snapshot {
    if (!this.#snapshots.has(step)) {
      this.#session.seek(step);
      this.#snapshots.set(step, this.#session.snapshot());
    }
    return this.#snapshots.get(step) as Snapshot;
  }

  /** The write, if any, that left a byte of the program's own memory as it was after `step`. */
  writerOf(address: number, step: number): Act | undefined {
    const written = this.at(step).memories[0]?.touched.write[address];
    return this.acts.find((act) => act.step + 1 === written);
  }

  /** What set a register last of all. */
  setterOf(register: string): Act | undefined {
    return this.#setters.get(register);
  }

  causeOf({ act, ...reason }: Finding): Cause {
    const learners = this.acts.slice(0, act.index + 1).filter(({ pc }) => this.isLearners(pc));
    const line = lineAt(this.build, (learners.at(-1) ?? act).pc);
    // A compiled program is stepped by lines, so it opens where that line began.
    const before = learners.findLastIndex(({ pc }) => lineAt(this.build, pc) !== line);
    const { step, pc } = (this.build.debug && learners[before + 1]) || act;
    return { ...reason, step, pc, line };
  }

  /** As against organism.h, the compiler's routines and the memory past the program. */
  isLearners(pc: number): boolean {
    this.#isLearners[pc] ??= isLearnersAt(this.build, pc);
    return this.#isLearners[pc];
  }

  dispose(): void {
    this.#session.dispose();
  }

  #record(births: number, { steps = births * stepsToABirth(this.build.image), until }: RunOptions) {
    const session = this.#session;
    const states: string[] = [];
    let most = births * ACTS_A_BIRTH;
    while (this.acts.length < most && session.steps < steps && this.ending === 'going') {
      const { pc, a, b, c, d, memory } = session.peek();
      const state = `${pc} ${a} ${b} ${c} ${d}`;
      const turn = states.slice(-LONGEST_WAIT_LOOP).reverse().indexOf(state) + 1;
      const loop = turn > 0 ? this.acts.slice(-turn) : [];
      if (turn > 0 && !loop.some(({ name }) => /STORE|WRITE|CMD/.test(name))) {
        this.#skipWait(loop, memory.length, steps);
        states.length = 0;
      } else {
        states.push(state);
        this.#note(pc, memory);
        session.step();
        if (pc === until) this.ending = 'arrived';
      }
      if (this.#awaitingAccess.length >= ACCESSES_BETWEEN_LOOKS) this.#look();
      if (this.children.length >= births)
        most = Math.min(most, this.acts.length + ACTS_AFTER_BIRTH);
    }
    this.#look();
  }

  #note(pc: number, memory: ArrayLike<number>): void {
    const { name = '', flags = [], length = 1 } = this.#opcodes[memory[pc] ?? 0] ?? {};
    const returned = this.#calls.findLastIndex(({ returnsTo }) => returnsTo === pc);
    if (returned >= 0) this.#calls.length = returned;
    const [index, step, caller] = [this.acts.length, this.#session.steps, this.#calls.at(-1)?.act];
    const act: Act = { index, step, pc, name, caller, inputs: {}, users: [] };
    const keyOf = (place: string): string | number =>
      place === 'cell'
        ? (this.build.listing.find(({ address }) => address === pc)?.target?.address ?? -1)
        : place;
    const [reads = [], sets = []] = FLOW[name] ?? [];
    // The unit byte says whether the bus adds B to the address, and D to the index.
    const unit = name.startsWith('UNIT_MEM') ? (memory[(pc + 1) % memory.length] ?? 0) : 0xff;
    for (const place of reads) {
      if ((place === 'B' && !(unit & 0x20)) || (place === 'D' && !(unit & 0x10))) continue;
      act.inputs[place] = this.#setters.get(keyOf(place));
      act.inputs[place]?.users.push(act);
    }
    for (const place of [...sets, ...flags]) this.#setters.set(keyOf(place), act);
    if (name === 'CALL') this.#calls.push({ act, returnsTo: (pc + length) % memory.length });
    if (name.startsWith('UNIT_')) this.#awaitingAccess.push(act);
    this.acts.push(act);
  }

  /** Runs flat out until the program leaves a loop in which nothing changes. */
  #skipWait(loop: Act[], size: number, steps: number): void {
    const session = this.#session;
    if (!loop.some(({ name }) => name.startsWith('UNIT_'))) {
      this.ending = loop.length === 1 ? 'rest' : 'wait';
      // What it last asked of the body happens in the next tick.
      session.run(2 * (this.build.image.settings.clock ?? 1));
      return;
    }
    this.#look();
    const addresses = Array.from({ length: size }, (_, address) => address);
    session.setBreakpoints(addresses.filter((address) => loop.every(({ pc }) => pc !== address)));
    if (session.run(steps - session.steps) !== 'breakpoint') this.ending = 'wait';
    session.setBreakpoints([]);
  }

  /** Takes in the bus accesses and births since the last look. */
  #look(): void {
    const { bus = [], body } = this.#session.snapshot(NO_CELLS);
    // An access that is repeated has one entry, with the step of the latest.
    for (const act of this.#awaitingAccess) act.access = bus.find(({ step }) => step > act.step);
    this.#awaitingAccess = [];
    const known = this.children.at(-1)?.number ?? 0;
    this.children.push(...(body?.shelf.filter(({ number }) => number > known) ?? []));
  }
}
