/** One story's worlds, which a worker runs ahead of the talk, from the moment that it opens. */
import { signal } from '@preact/signals';
import {
  type Frame,
  framesIn,
  REELS,
  type ReelName,
} from '../../experiments/demonstration/reels.ts';
import { WorkerClient, WorkerLostError } from '../../worker/client.ts';
import type { DemonstrationCalls, Opening } from '../../worker/demonstration.worker.ts';

export class Film {
  /** Why the rest will not come. */
  readonly error = signal<Error | null>(null);
  /** In order of time. */
  readonly #frames = signal<Frame[]>([]);
  readonly #opening: Opening;
  readonly #worker = new WorkerClient<DemonstrationCalls, never, Frame[]>({
    spawn: () =>
      new Worker(new URL('../../worker/demonstration.worker.ts', import.meta.url), {
        type: 'module',
      }),
    onUpdate: (frames) => this.#receive(frames),
    onRestart: () => this.record(),
    onError: (error) => {
      this.error.value = error;
    },
  });
  /** From the present worker. One that replaces another sends the same frames again. */
  #received = 0;

  constructor(opening: Opening) {
    this.#opening = opening;
    this.record();
  }

  /** From 0 to 1. */
  get readiness(): number {
    return this.#frames.value.length / framesIn(this.#opening.story);
  }

  /** As many as have arrived. */
  get frames(): Frame[] {
    return this.#frames.value;
  }

  reel(name: ReelName): Frame[] {
    return this.frames.filter(({ reel }) => reel === name);
  }

  /** Undefined until the whole reel has arrived. */
  lastOf(name: ReelName): Frame | undefined {
    return this.reel(name)[REELS[name].frames];
  }

  record(): void {
    this.error.value = null;
    this.#received = 0;
    this.#worker.call('record', this.#opening).then(
      () => this.dispose(),
      (error: Error) => {
        if (!(error instanceof WorkerLostError)) this.error.value = error;
      },
    );
  }

  dispose(): void {
    this.#worker.dispose();
  }

  #receive(frames: Frame[]): void {
    const known = this.#frames.peek();
    this.#frames.value = [...known, ...frames.slice(known.length - this.#received)];
    this.#received += frames.length;
  }
}
