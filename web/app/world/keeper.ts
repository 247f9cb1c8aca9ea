/** Keeps the page's world as it changes, since a page cannot count on hearing that it is closed. */
import { effect, signal, untracked } from '@preact/signals';
import type { Scenario } from '../../bridge/world/scenario.ts';
import { leadsTo } from '../../worker/world-checkpoint.ts';
import type { WorldSetup, WorldState } from '../../worker/world-types.ts';
import type { KeptWorld } from './kept/format.ts';
import { keepCheckpoint, keepWorld, readShelf, THIS_TAB } from './kept/shelf.ts';
import { live, look, speed, state, waiting } from './store.ts';

const WRITE_MS = 1000;
const LEAST_CHECKPOINT_MS = 3000;
/** A checkpoint that the world has gone back from is of no use, so the next one comes sooner. */
const GONE_BACK_SHARE = 1 / 6;
/** The world runs for this many times as long as its last checkpoint took. */
const REST_FACTOR = 50;

export type Identity = Pick<KeptWorld, 'id' | 'address' | 'script' | 'example'>;

/** The id that the page's world is kept under, while there is one. */
export const keptId = signal<string | undefined>(undefined);
/** A reload would lose the page's world. */
export const isUnkept = signal(false);

class Keeper {
  world: KeptWorld;
  /** Frames of a lower serial are of the world before. */
  serial: number;
  /** As last seen. A change by hand makes another. */
  #setup: WorldSetup;
  #isWritten = true;
  /** The timers of the next write and the next checkpoint. */
  #writing: number | undefined;
  #checkpointing: number | undefined;
  /** Of the last checkpoint that was taken, and how long to wait for the next. */
  #checkpointed: Scenario | undefined;
  #restMs = LEAST_CHECKPOINT_MS;
  /** It cannot be replayed, and storage has refused its checkpoint. */
  #lacksCheckpoint = false;

  constructor(identity: Identity, setup: WorldSetup, tick: number) {
    const { scenario, replayable, serial } = setup;
    this.serial = serial;
    this.#setup = setup;
    const facts = { tab: THIS_TAB, changed: Date.now(), replayable, look: {} };
    this.world = { ...identity, ...facts, scenario: { ...scenario, tick } };
    this.update({});
  }

  update(changes: Partial<KeptWorld>): void {
    this.world = { ...this.world, ...changes, changed: Date.now() };
    this.#isWritten = false;
    this.#writing ??= window.setTimeout(() => this.write(), WRITE_MS);
  }

  see({ setup, summary, span, goal, running }: WorldState): void {
    // A replay that has not arrived is kept as the tick that it is making for.
    const left = waiting.peek();
    const aim = goal ?? (left?.setup.serial === setup.serial ? left.goal : undefined);
    const tick = aim ?? summary.tick;
    const end = span.end > tick ? span.end : undefined;
    const isNews = setup !== this.#setup;
    this.#setup = setup;
    if (isNews || tick !== this.world.scenario.tick || end !== this.world.end)
      this.update({ scenario: { ...setup.scenario, tick }, end });
    if (isNews || !running) this.write();
    this.#planCheckpoint(summary.tick, isNews);
  }

  async write(): Promise<void> {
    clearTimeout(this.#writing);
    this.#writing = undefined;
    if (this.#isWritten) return;
    this.#isWritten = true;
    const isKept = await keepWorld(this.world);
    if (keeper === this) isUnkept.value = !isKept || this.#lacksCheckpoint;
  }

  async checkpoint(): Promise<void> {
    if (keeper !== this) return;
    const began = performance.now();
    const taken = openings === 0 ? await live.checkpoint().catch(() => undefined) : undefined;
    this.#restMs = Math.max(LEAST_CHECKPOINT_MS, (performance.now() - began) * REST_FACTOR);
    const isFirst = this.#checkpointed === undefined;
    if (taken) {
      this.#checkpointed = taken.scenario;
      // The world may be ahead of its last frame, and must not be kept behind its checkpoint.
      if (taken.scenario.tick > this.world.scenario.tick) this.update({ scenario: taken.scenario });
      this.write();
    }
    const isKept = taken !== undefined && (await keepCheckpoint(this.world.id, taken));
    this.#checkpointing = undefined;
    if (keeper !== this || this.world.replayable || !(isFirst || isKept)) return;
    this.#lacksCheckpoint = !isKept;
    isUnkept.value = !isKept;
  }

  #planCheckpoint(tick: number, isNews: boolean): void {
    const last = this.#checkpointed;
    const isPassed = last && (isNews ? !leadsTo(last, this.world.scenario) : tick < last.tick);
    if (!isPassed && tick <= (last?.tick ?? 0)) return;
    const wait = isPassed ? this.#restMs * GONE_BACK_SHARE : this.#restMs;
    this.#checkpointing ??= window.setTimeout(() => this.checkpoint(), wait);
  }
}

let keeper: Keeper | undefined;
/** While a world is being opened, a frame may be of either. */
let openings = 0;

function see(now: WorldState | undefined): void {
  if (!now) keptId.value = undefined;
  if (!now || !keeper) return;
  const { serial } = now.setup;
  // A worker that died opens the same world again, under a higher serial.
  if (serial > keeper.serial && openings === 0) keeper.serial = serial;
  if (serial === keeper.serial) keeper.see(now);
}

export interface Opening {
  open(): Promise<WorldSetup>;
  /** The tick that it will replay to. */
  goal?: number;
  identify(setup: WorldSetup): Identity;
}

/** Keeps the old world as it stands, and the new one from now on. Throws if that is refused. */
export async function openAndKeep({ open, goal = 0, identify }: Opening): Promise<WorldSetup> {
  openings++;
  let setup: WorldSetup;
  try {
    setup = await open();
  } finally {
    openings--;
  }
  keeper?.write();
  const tick = Math.max(goal, setup.scenario.tick);
  keeper = new Keeper(identify(setup), setup, tick);
  keptId.value = keeper.world.id;
  isUnkept.value = false;
  noteLook();
  keeper.write();
  if (setup.scenario.tick > 0 || !setup.replayable) keeper.checkpoint();
  see(state.peek());
  return setup;
}

function noteLook(): void {
  const changes = {
    look: look.value,
    speed: Number.isFinite(speed.value) ? speed.value : undefined,
  };
  untracked(() => keeper?.update(changes));
}

readShelf();
state.subscribe(see);
effect(noteLook);
addEventListener('pagehide', () => keeper?.write());
document.addEventListener('visibilitychange', () => {
  if (document.hidden) keeper?.write();
  else readShelf();
});
