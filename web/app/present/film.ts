/** The second act: worlds that a worker runs ahead of the talk, from the moment that it opens. */
import { signal } from '@preact/signals';
import type { Image } from '../../bridge/program/assembly-types.ts';
import { type Frame, REELS, type ReelName } from '../../experiments/demonstration.ts';
import { WorkerClient, WorkerLostError } from '../../worker/client.ts';
import type { DemonstrationCalls } from '../../worker/demonstration.worker.ts';

const ALL_FRAMES = Object.values(REELS).reduce((sum, { frames }) => sum + frames + 1, 0);

export class Film {
  /** Why the rest will not come. */
  readonly error = signal<Error | null>(null);
  /** In order of time. */
  readonly #frames = signal<Frame[]>([]);
  readonly #ancestor: Image;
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

  constructor(ancestor: Image) {
    this.#ancestor = ancestor;
    this.record();
  }

  /** From 0 to 1. */
  get readiness(): number {
    return this.#frames.value.length / ALL_FRAMES;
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
    this.#worker.call('record', this.#ancestor).then(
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
