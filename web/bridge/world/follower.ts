/** One organism of a World, seen as the debugger sees the bench. A world has one at a time. */

import type { Snapshot } from '../debug/snapshot-types.ts';
import type { Core } from '../wasm/core.ts';
import { memberOf, SynWorldStop } from '../wasm/enums.ts';
import type { MachineExports } from '../wasm/exports.ts';
import type { Following, StepOutcome } from './any-world.ts';
import type { World } from './world.ts';

export class Follower implements Following {
  readonly #core: Core<MachineExports>;
  #pointer: number;

  private constructor(core: Core<MachineExports>, pointer: number) {
    this.#core = core;
    this.#pointer = pointer;
  }

  /** Null if that body has no COMPUTER. Dispose of it before the world. */
  static of(world: World, id: number): Follower | null {
    const core = world.machine.wasm;
    const pointer = core.call('follower_new', world.pointer, id);
    return pointer === 0 ? null : new Follower(core, pointer);
  }

  step(mostTicks: number): StepOutcome {
    const stop = memberOf(
      SynWorldStop,
      this.#core.call('follower_step', this.#handle(), mostTicks),
    );
    if (stop === 'extinct') return 'gone';
    return stop === 'birth' || stop === 'life' ? 'done' : stop;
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
