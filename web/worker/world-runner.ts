/** The World view inside its worker: one world, run in slices. */
import type { Image } from '../bridge/program/assembly-types.ts';
import type { Change, Scenario } from '../bridge/world/scenario.ts';
import type { WorldStop } from '../bridge/world/world-types.ts';
import { type Job, Pacer, yieldToMessages } from './pacer.ts';
import type { Host } from './serve.ts';
import { type Answer, answer, type Refusal, refusalOf } from './world-answer.ts';
import type { Checkpoint } from './world-checkpoint.ts';
import { Frames, type WorldFrame } from './world-frames.ts';
import { WorldSession } from './world-session.ts';
import type { Target, WorldFacts, WorldPast, WorldPause, WorldSettings } from './world-types.ts';

const LARGEST_CHUNK = 1024;
/** A starved organism may wait for many ticks before its next instruction. */
const MOST_TICKS_IN_A_STEP = 2000;
/** A seek shows where it has got to this often: a short one shows only where it ends. */
const SEEK_FRAME_MILLISECONDS = 150;
const LONGEST_WAIT_FOR_SEEK_MILLISECONDS = 1000;

interface Goal {
  tick: number;
  /** It is a seek's, which arrives without a word. */
  isSought: boolean;
  thenRun: boolean;
}

export class WorldRunner {
  readonly #host: Host<WorldFrame, Refusal>;
  readonly #pacer = new Pacer(LARGEST_CHUNK);
  readonly #scouting = new Pacer(LARGEST_CHUNK);
  #settings: WorldSettings = { speed: Infinity, pauseAt: {} };
  #current: { session: WorldSession; frames: Frames } | undefined;
  #goal: Goal | undefined;
  /** When a seek may next show its progress. */
  #nextSeekFrame = 0;
  #stop: WorldPause | undefined;
  /** A full world pauses once. Whoever goes on from there knows. */
  #knownFull = false;
  #stepping = false;

  constructor(host: Host<WorldFrame, Refusal>) {
    this.#host = host;
  }

  open(scenario: Scenario, serial: number, past?: WorldPast): Promise<Answer<WorldFacts>> {
    return answer(async () => {
      const setup = this.#adopt(
        await WorldSession.start(scenario, { end: scenario.tick, ...past }),
        serial,
      );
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

  resume(
    checkpoint: Checkpoint,
    scenario: Scenario,
    serial: number,
    past?: WorldPast,
  ): Promise<Answer<WorldFacts>> {
    return answer(async () => {
      const setup = this.#adopt(await WorldSession.resume(checkpoint, scenario, past), serial);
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
      this.#show();
      return;
    }
    this.#halt();
    this.#start(
      () => this.#settings.speed,
      ({ timeline, run, world }, budget) => {
        const { tick = 0, birth, extinction, life } = this.#settings.pauseAt;
        const ticks = tick > world.tick ? Math.min(budget, tick - world.tick) : budget;
        const stop = timeline.advance(ticks, {
          birth,
          extinct: extinction && world.population > 0,
          life: life && run.programs.some(({ random }) => random),
        });
        return this.#pauseFor(stop) ?? (world.tick === tick ? 'tick' : undefined);
      },
    );
  }

  runTo(tick: number, speed: number): void {
    this.#halt();
    this.#goal = { tick, isSought: false, thenRun: false };
    this.#makeFor(this.#goal, speed);
  }

  seek(wanted: number): void {
    if (!this.#current) return;
    const { timeline } = this.#current.session;
    const { start, end } = timeline.span;
    const tick = Math.min(Math.max(Math.round(wanted), start), end);
    if (!this.#goal?.isSought) this.#nextSeekFrame = performance.now() + SEEK_FRAME_MILLISECONDS;
    this.#halt();
    const goal = { tick, isSought: true, thenRun: false };
    this.#goal = goal;
    // Loading a large world is slow, so the seeks that are waiting get to overtake this one first.
    yieldToMessages()
      .then(() => {
        if (this.#goal !== goal) return;
        timeline.jumpTowards(tick);
        this.#makeFor(goal, Infinity);
      })
      .catch((error) => this.#fail(error));
  }

  restoreFuture(): void {
    try {
      const tick = this.#current?.session.restoreFuture();
      this.#current?.frames.setupChanged();
      if (tick !== undefined) this.seek(tick);
    } catch (error) {
      this.#fail(error);
    }
  }

  pause(): void {
    this.#halt();
    this.#show();
  }

  async step(): Promise<void> {
    await this.#arrival();
    this.#halt();
    this.#stepping = true;
    const followsOne = this.#current?.session.followed()?.alive;
    let waited = 0;
    this.#start(
      () => Infinity,
      (session) => {
        const outcome = followsOne ? session.stepFollowed() : session.timeline.advance(1);
        if (outcome === 'waiting') return ++waited < MOST_TICKS_IN_A_STEP ? undefined : outcome;
        return outcome === 'full' || outcome === 'noMemory' ? outcome : null;
      },
    );
  }

  change(change: Change): Promise<Answer<void>> {
    return answer(async () => {
      const session = await this.#arrived();
      this.#stop = undefined;
      this.#current?.frames.setupChanged();
      const { end } = session.timeline.span;
      try {
        session.change(change);
      } finally {
        // The tick that a replay was making for has just been replaced.
        if (this.#goal && session.timeline.span.end < end) this.#halt();
        this.#show();
      }
    });
  }

  async follow(target: Target | null): Promise<boolean> {
    if (target === null) this.#current?.session.unfollow();
    const found = target !== null && (await this.#arrived()).follow(target);
    this.#show();
    return found;
  }

  async lineGenome(line: number): Promise<Image | null> {
    return (await this.#arrived()).world.lineGenome(line);
  }

  async scenario(): Promise<Scenario> {
    const session = await this.#arrived();
    session.atWholeTick();
    this.#show();
    return session.run.scenario;
  }

  save(): Promise<Answer<Uint8Array<ArrayBuffer> | undefined>> {
    return answer(async () => {
      const saved = (await this.#arrived()).save();
      this.#show();
      return saved;
    });
  }

  checkpoint(): Promise<Answer<Checkpoint | undefined>> {
    return answer(() => (this.#goal?.isSought ? undefined : this.#current?.session.checkpoint()));
  }

  async hash(): Promise<string> {
    return (await this.#arrived()).atWholeTick().audit().hash;
  }

  /** The wait is bounded, since Pause and the next seek are queued behind it. */
  async #arrival(): Promise<void> {
    const deadline = performance.now() + LONGEST_WAIT_FOR_SEEK_MILLISECONDS;
    while (this.#goal?.isSought && performance.now() < deadline) await yieldToMessages();
  }

  async #arrived(): Promise<WorldSession> {
    await this.#arrival();
    if (!this.#current) throw new Error('No world is open.');
    return this.#current.session;
  }

  #adopt(session: WorldSession, serial: number): WorldFacts {
    this.#halt();
    this.#current?.session.dispose();
    this.#current = { session, frames: new Frames(session, serial) };
    this.#knownFull = false;
    this.#scout(session);
    return session.setup(serial);
  }

  /** It all but stops while the world itself wants the whole worker. */
  #scout({ timeline }: WorldSession): void {
    const isBusy = (): boolean =>
      this.#pacer.running && (this.#goal !== undefined || this.#settings.speed === Infinity);
    this.#scouting.start({
      speed: () => (isBusy() ? 1 : Infinity),
      work: (ticks) => timeline.scout(ticks),
      afterSlice() {},
      onError: (error) => (refusalOf(error) ? timeline.stopScouting() : this.#host.fail(error)),
    });
  }

  #makeFor({ tick, isSought }: Goal, speed: number): void {
    this.#start(
      () => speed,
      ({ timeline, world }, budget) => {
        const stop = timeline.advance(Math.max(0, Math.min(budget, tick - world.tick)));
        if (stop === 'noMemory') return stop;
        if (world.tick < tick) return undefined;
        return isSought ? null : 'arrived';
      },
    );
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
        const goal = this.#goal;
        if (!this.#pacer.running) {
          this.#goal = undefined;
          if (goal?.thenRun && this.#stop !== 'noMemory') this.run();
          else this.#show();
        } else if (goal?.isSought) {
          if (!frames.due || performance.now() < this.#nextSeekFrame) return;
          this.#nextSeekFrame = performance.now() + SEEK_FRAME_MILLISECONDS;
          this.#show();
        } else if (!shown || frames.due) this.#show();
        shown = true;
      },
      onError: (error) => this.#fail(error),
    });
  }

  #fail(error: unknown): void {
    this.#report(error);
    this.pause();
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
      const goal = this.#goal;
      const running = goal?.isSought ? goal.thenRun : this.#pacer.running && !this.#stepping;
      const motion = { running, goal: goal?.tick, seeking: goal?.isSought, stop: this.#stop };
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
