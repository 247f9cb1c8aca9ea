/** One organism of a World, seen as the debugger sees the bench. A world has one at a time. */

import type { Snapshot } from '../debug/snapshot-types.ts';
import type { Core } from '../wasm/core.ts';
import type { Following, StepOutcome } from './any-world.ts';
import type { World } from './world.ts';

/** In the order of SynWorldStop. */
const OUTCOMES: StepOutcome[] = ['done', 'done', 'gone', 'gone', 'waiting', 'full', 'noMemory'];

export class Follower implements Following {
  readonly #core: Core;
  #pointer: number;

  private constructor(core: Core, pointer: number) {
    this.#core = core;
    this.#pointer = pointer;
  }

  /** Null if that body has no COMPUTER. Dispose of it before the world. */
  static of(world: World, id: number): Follower | null {
    const { core } = world.machine;
    const pointer = core.call('follower_new', world.pointer, id);
    return pointer === 0 ? null : new Follower(core, pointer);
  }

  step(mostTicks: number): StepOutcome {
    return OUTCOMES[this.#core.call('follower_step', this.#handle(), mostTicks)] as StepOutcome;
  }

  snapshot(): Snapshot {
    return this.#core.json('follower_snapshot', this.#handle());
  }

  dispose(): void {
    this.#core.call('follower_free', this.#pointer);
    this.#pointer = 0;
  }

  #handle(): number {
    if (this.#pointer === 0) throw new Error('This follower has been disposed of.');
    return this.#pointer;
  }
}
