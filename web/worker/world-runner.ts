/** The World view inside its worker: one world, run in slices. */
import { OutOfMemoryError } from '../bridge/wasm/core.ts';
import type { Change, Scenario } from '../bridge/world/scenario.ts';
import { WorldError } from '../bridge/world/world-error.ts';
import type { WorldStop } from '../bridge/world/world-types.ts';
import { type Job, Pacer } from './pacer.ts';
import type { Host } from './serve.ts';
import type { Checkpoint } from './world-checkpoint.ts';
import { Frames, type WorldFrame } from './world-frames.ts';
import { WorldSession } from './world-session.ts';
import type { WorldFacts, WorldPause, WorldSettings } from './world-types.ts';

/** A WorldError as plain data, so that the page can translate it. */
export type Refusal = Pick<WorldError, 'code' | 'values'>;
export type Answer<T> = { value: T } | { refusal: Refusal };

const LARGEST_CHUNK = 1024;
/** A starved organism may wait for many ticks before its next instruction. */
const MOST_TICKS_IN_A_STEP = 2000;

function refusalOf(error: unknown): Refusal | undefined {
  if (error instanceof OutOfMemoryError) return { code: 'noMemory', values: [] };
  return error instanceof WorldError ? { code: error.code, values: error.values } : undefined;
}

async function answer<T>(act: () => T | Promise<T>): Promise<Answer<T>> {
  try {
    return { value: await act() };
  } catch (error) {
    const refusal = refusalOf(error);
    if (refusal) return { refusal };
    throw error;
  }
}

export class WorldRunner {
  readonly #host: Host<WorldFrame, Refusal>;
  readonly #pacer = new Pacer(LARGEST_CHUNK);
  #settings: WorldSettings = { speed: Infinity, pauseAt: {} };
  #current: { session: WorldSession; frames: Frames } | undefined;
  #goal: { tick: number; thenRun: boolean } | undefined;
  #stop: WorldPause | undefined;
  /** A full world pauses once. Whoever goes on from there knows. */
  #knownFull = false;
  #stepping = false;

  constructor(host: Host<WorldFrame, Refusal>) {
    this.#host = host;
  }

  open(scenario: Scenario, serial: number): Promise<Answer<WorldFacts>> {
    return answer(async () => {
      const setup = this.#adopt(await WorldSession.start(scenario), serial);
      if (scenario.tick > 0) this.runTo(scenario.tick, Infinity);
      else this.#show();
      return setup;
    });
  }

  load(saved: Uint8Array, serial: number): Promise<Answer<WorldFacts>> {
    return answer(async () => {
      const setup = this.#adopt(await WorldSession.load(saved), serial);
      this.#show();
      return setup;
    });
  }

  resume(checkpoint: Checkpoint, scenario: Scenario, serial: number): Promise<Answer<WorldFacts>> {
    return answer(async () => {
      const setup = this.#adopt(await WorldSession.resume(checkpoint, scenario), serial);
      this.runTo(scenario.tick, Infinity);
      return setup;
    });
  }

  configure(settings: WorldSettings): void {
    this.#settings = settings;
    this.#pacer.wake();
    if (!this.#pacer.running || this.#current?.frames.due) this.#show();
  }

  run(): void {
    if (this.#goal) {
      this.#goal.thenRun = true;
      return;
    }
    this.#halt();
    this.#start(
      () => this.#settings.speed,
      ({ run, world }, budget) => {
        const { tick = 0, birth, extinction } = this.#settings.pauseAt;
        const ticks = tick > world.tick ? Math.min(budget, tick - world.tick) : budget;
        const stop = run.run(ticks, { birth, extinct: extinction && world.population > 0 });
        return this.#pauseFor(stop) ?? (world.tick === tick ? 'tick' : undefined);
      },
    );
  }

  runTo(tick: number, speed: number): void {
    this.#halt();
    this.#goal = { tick, thenRun: false };
    this.#start(
      () => speed,
      ({ run, world }, budget) => {
        const stop = run.run(Math.max(0, Math.min(budget, tick - world.tick)));
        if (stop === 'noMemory') return stop;
        return world.tick >= tick ? 'arrived' : undefined;
      },
    );
  }

  pause(): void {
    this.#halt();
    this.#show();
  }

  step(): void {
    this.#halt();
    this.#stepping = true;
    const followsOne = this.#current?.session.followed()?.alive;
    let waited = 0;
    this.#start(
      () => Infinity,
      (session) => {
        const outcome = followsOne ? session.stepFollowed() : session.run.run(1);
        if (outcome === 'waiting') return ++waited < MOST_TICKS_IN_A_STEP ? undefined : outcome;
        return outcome === 'full' || outcome === 'noMemory' ? outcome : null;
      },
    );
  }

  change(change: Change): Promise<Answer<void>> {
    return answer(() => {
      this.#stop = undefined;
      this.#current?.frames.setupChanged();
      try {
        this.#opened().change(change);
      } finally {
        this.#show();
      }
    });
  }

  follow(id: number | 'dominant' | null): boolean {
    if (id === null) this.#current?.session.unfollow();
    const found = id !== null && this.#opened().follow(id);
    this.#show();
    return found;
  }

  scenario(): Scenario {
    this.#opened().atWholeTick();
    this.#show();
    return this.#opened().run.scenario;
  }

  save(): Promise<Answer<Uint8Array<ArrayBuffer> | undefined>> {
    return answer(() => {
      const saved = this.#opened().save();
      this.#show();
      return saved;
    });
  }

  checkpoint(): Promise<Answer<Checkpoint | undefined>> {
    return answer(() => this.#current?.session.checkpoint());
  }

  hash(): string {
    return this.#opened().atWholeTick().audit().hash;
  }

  #opened(): WorldSession {
    if (!this.#current) throw new Error('No world is open.');
    return this.#current.session;
  }

  #adopt(session: WorldSession, serial: number): WorldFacts {
    this.#halt();
    this.#current?.session.dispose();
    this.#current = { session, frames: new Frames(session, serial) };
    this.#knownFull = false;
    return session.setup(serial);
  }

  #pauseFor(stop: WorldStop): WorldPause | undefined {
    if (stop === 'done' || (stop === 'full' && this.#knownFull)) return undefined;
    if (stop === 'full') this.#knownFull = true;
    return stop;
  }

  /** `advance` gives undefined to go on, or why to stop: null for nothing in particular. */
  #start(
    speed: Job['speed'],
    advance: (session: WorldSession, ticks: number) => WorldPause | null | undefined,
  ): void {
    if (!this.#current) return;
    const { session, frames } = this.#current;
    let shown = false;
    this.#pacer.start({
      speed,
      work: (ticks) => {
        const stop = advance(session, ticks);
        this.#stop = stop ?? undefined;
        return stop === undefined;
      },
      afterSlice: () => {
        const goesOn = this.#goal?.thenRun && this.#stop === 'arrived';
        if (!this.#pacer.running) this.#goal = undefined;
        if (goesOn) this.run();
        else if (!this.#pacer.running || !shown || frames.due) this.#show();
        shown = true;
      },
      onError: (error) => {
        this.#report(error);
        this.pause();
      },
    });
  }

  #halt(): void {
    this.#pacer.stop();
    this.#stop = this.#goal = undefined;
    this.#stepping = false;
  }

  #report(error: unknown): void {
    const refusal = refusalOf(error);
    if (refusal) this.#host.send(refusal);
    else this.#host.fail(error);
  }

  #show(): void {
    this.#host.show(() => {
      const running = this.#pacer.running && !this.#stepping;
      const motion = { running, goal: this.#goal?.tick, stop: this.#stop };
      try {
        return this.#current?.frames.take(motion, this.#settings.closeUp);
      } catch (error) {
        this.#halt();
        this.#report(error);
        return undefined;
      }
    });
  }
}
