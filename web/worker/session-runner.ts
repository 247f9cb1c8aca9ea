/** One Session inside its worker, run in slices. */

import type { CompiledRun, CompiledStop, LineMove } from '../bridge/debug/compiled-run.ts';
import { Session } from '../bridge/debug/session.ts';
import type { Goal, LastWrite, MemoryWindow, Watchpoint } from '../bridge/debug/session-types.ts';
import { loadTextlessMachine } from '../bridge/machines/index.ts';
import type { DebugInfo } from '../bridge/program/debug-info.ts';
import { birthReporter } from '../experiments/diagnosis/birth-report.ts';
import { stepsToABirth } from '../experiments/exercise/generation.ts';
import { type Job, Pacer } from './pacer.ts';
import type { Host } from './serve.ts';
import type { SessionProgram, SessionState } from './session-types.ts';

export interface SessionSettings {
  speed: number;
  breakpoints: number[];
  breakpointLines?: number[];
  watchpoints: Watchpoint[];
  window?: MemoryWindow;
}

export interface SessionFrame {
  /** Of the `load` that it comes from. */
  serial: number;
  state: SessionState;
}

interface Seek {
  step: number;
  began: number;
  /** Commands for the moment sought. They are dropped if it is never reached. */
  onArrival: ((session: Session) => void)[];
}

const LARGEST_CHUNK = 8192;
/** A seek passes through earlier moments, which would flicker. Only a long one shows them. */
const QUIET_SEEK_MILLISECONDS = 250;
/** Any faster, and trying out each child would slow the run for reports that nobody can read. */
const FASTEST_WITH_REPORTS = 1000;

export class SessionRunner {
  readonly #host: Host<SessionFrame>;
  readonly #pacer = new Pacer(LARGEST_CHUNK);
  #settings: SessionSettings = { speed: Infinity, breakpoints: [], watchpoints: [] };
  #session: Session | undefined;
  /** Drives the session of a compiled program. */
  #compiled: CompiledRun | undefined;
  #reportBirth: ReturnType<typeof birthReporter> | undefined;
  #reportNeighbourBirth: ReturnType<typeof birthReporter> | undefined;
  /** Steps to wait for a foreign write or an infection, which may never come. */
  #patience = 0;
  #serial = 0;
  #stop: SessionState['stop'];
  #missed: SessionState['missed'];
  #seek: Seek | undefined;
  #onInput: (() => void) | undefined;

  constructor(host: Host<SessionFrame>) {
    this.#host = host;
  }

  async load(program: SessionProgram, serial: number, settings: SessionSettings): Promise<void> {
    this.#halt();
    this.#session?.dispose();
    this.#session = this.#compiled = undefined;
    const machine = await loadTextlessMachine(program.machine);
    const { image, preload, definitions, debug, neighbour } = program;
    const compiled = debug && (await import('../bridge/debug/compiled-run.ts'));
    this.#session = new Session(machine, image, {
      preload,
      definitions,
      neighbour: neighbour?.image,
    });
    this.#compiled = compiled && new compiled.CompiledRun(this.#session, debug);
    this.#reportBirth = birthReporter(machine, image, debug);
    this.#reportNeighbourBirth =
      neighbour && birthReporter(machine, neighbour.image, neighbour.debug);
    this.#patience = stepsToABirth(image);
    this.#serial = serial;
    this.configure(settings);
  }

  setDebugInfo(debug: DebugInfo): void {
    this.#compiled?.setDebugInfo(debug);
    this.#show();
  }

  configure(settings: SessionSettings): void {
    this.#settings = settings;
    if (this.#compiled)
      this.#compiled.setBreakpoints(settings.breakpoints, settings.breakpointLines);
    else this.#session?.setBreakpoints(settings.breakpoints);
    this.#session?.setWatchpoints(settings.watchpoints);
    this.#pacer.wake();
    this.#show();
  }

  run(goal?: Goal): void {
    this.#onArrival((session) => {
      if (this.#compiled) return this.#goCompiled(session, this.#compiled, goal);
      session.aim(goal);
      this.#go(session, goal);
    });
  }

  pause(): void {
    this.#halt();
    this.#show();
  }

  step(): void {
    this.#onArrival((session) => {
      this.#halt();
      if (this.#compiled?.end === 'stackFull') return;
      const stop = session.step();
      // Landing on a breakpoint is no news to someone who is stepping.
      if (stop !== 'budget' && stop !== 'breakpoint') this.#stop = stop;
      if (stop === 'input') this.#onInput = () => this.step();
    });
  }

  back(): void {
    this.seek((this.#seek?.step ?? this.#session?.steps ?? 0) - 1);
  }

  seek(step: number): void {
    const session = this.#session;
    if (session) this.#travel(step, (budget) => session.seek(step, budget) === 'budget');
  }

  moveByLine(move: LineMove): void {
    this.#onArrival((session) => {
      const work = this.#compiled?.move(move);
      if (work) this.#travel(session.steps, () => this.#goesOn(work.next()));
    });
  }

  setRegister(name: string, value: number | bigint): void {
    this.#edit((session) => session.setRegister(name, value));
  }

  setMemory(memoryId: number, address: number, bytes: number[]): void {
    this.#edit((session) => session.setMemory(memoryId, address, bytes));
  }

  /** Null closes the input. */
  input(text: string | null): void {
    this.#edit((session) => {
      if (text === null) session.closeInput();
      else session.input(text);
      const resume = this.#onInput;
      this.#onInput = undefined;
      resume?.();
    });
  }

  lastWrite(memoryId: number, address: number): LastWrite | null {
    return this.#session?.lastWrite(memoryId, address) ?? null;
  }

  /** Flat out, while other commands wait for the arrival. */
  #travel(step: number, work: Job['work']): void {
    this.#halt();
    const seek: Seek = { step, began: performance.now(), onArrival: [] };
    this.#seek = seek;
    this.#start({
      work,
      speed: () => Infinity,
      afterSlice: () => {
        if (!this.#pacer.running) {
          this.#seek = undefined;
          for (const command of seek.onArrival) this.#onArrival(command);
        }
        this.#show();
      },
    });
  }

  #goesOn({ done, value }: IteratorResult<number, CompiledStop>): boolean {
    // The state tells of these two, however it came to them.
    if (done && value !== 'budget' && value !== 'returned' && value !== 'stackFull') {
      this.#stop = value;
    }
    return !done;
  }

  #goCompiled(session: Session, compiled: CompiledRun, goal: Goal | undefined): void {
    this.#halt();
    let left = 0;
    const work = compiled.run(() => left, goal);
    this.#runFor(session, goal, (budget) => {
      for (left = budget; left > 0; ) {
        const slice = work.next();
        if (slice.done) return this.#goesOn(slice);
        left -= slice.value;
      }
      return true;
    });
  }

  #go(session: Session, goal: Goal | undefined): void {
    this.#halt();
    this.#runFor(session, goal, (budget) => {
      const stop = session.run(budget);
      if (stop !== 'budget') this.#stop = stop;
      if (stop === 'input') this.#onInput = () => this.#go(session, goal);
      return stop === 'budget';
    });
  }

  #runFor(session: Session, goal: Goal | undefined, work: Job['work']): void {
    const flatOut = goal && goal.kind !== 'birth' && goal.kind !== 'eitherBirth';
    const mayNeverCome = goal?.kind === 'foreignWrite' || goal?.kind === 'infection';
    const last = session.steps + this.#patience;
    this.#start({
      work: (budget) => {
        if (!mayNeverCome) return work(budget);
        if (session.steps < last) return work(Math.min(budget, last - session.steps));
        this.#missed = { goal: goal.kind, steps: this.#patience };
        return false;
      },
      speed: () => (flatOut ? Infinity : this.#settings.speed),
      afterSlice: () => this.#show(),
    });
  }

  #start(job: Omit<Job, 'onError'>): void {
    this.#pacer.start({
      ...job,
      onError: (error) => {
        this.#host.fail(error);
        this.pause();
      },
    });
  }

  #halt(): void {
    this.#pacer.stop();
    this.#stop = this.#missed = this.#seek = this.#onInput = undefined;
  }

  #edit(change: (session: Session) => void): void {
    this.#onArrival((session) => {
      this.#stop = this.#missed = undefined;
      change(session);
    });
  }

  #onArrival(command: (session: Session) => void): void {
    const session = this.#session;
    if (!session) return;
    if (this.#seek) {
      this.#seek.onArrival.push(command);
      return;
    }
    command(session);
    this.#show();
  }

  #show(): void {
    this.#host.show(() => {
      const session = this.#session;
      const quiet = this.#seek && performance.now() - this.#seek.began < QUIET_SEEK_MILLISECONDS;
      if (!session || quiet) return undefined;
      const snapshot = session.snapshot(this.#settings.window);
      const isHurrying = this.#pacer.running && this.#settings.speed > FASTEST_WITH_REPORTS;
      const state: SessionState = {
        snapshot,
        birth: isHurrying ? undefined : this.#reportBirth?.(snapshot),
        neighbourBirth: isHurrying
          ? undefined
          : snapshot.neighbour && this.#reportNeighbourBirth?.(snapshot.neighbour),
        timeline: session.timeline(),
        compiled: this.#compiled?.moment(),
        running: this.#pacer.running,
        stop: this.#stop,
        missed: this.#missed,
      };
      return { serial: this.#serial, state };
    });
  }
}
