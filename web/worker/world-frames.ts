/** Takes pictures of a running world, seldom enough to leave it nearly all of the worker's time. */
import { pictureOf } from '../bridge/world/world-picture.ts';
import type { Rectangle } from '../bridge/world/world-types.ts';
import type { WorldSession } from './world-session.ts';
import type { WorldFacts, WorldState } from './world-types.ts';

/** What is left out is as it was in the frame before. */
export type WorldFrame = Omit<WorldState, 'setup' | 'history'> & {
  setup?: WorldFacts;
  history?: WorldState['history'];
};
export type Motion = Pick<WorldState, 'running' | 'goal' | 'seeking' | 'stop'>;

/** The world runs for this many times as long as its last picture took. */
const REST_FACTOR = 25;
const LONGEST_REST_MILLISECONDS = 1000;
const HISTORY_MILLISECONDS = 400;

export class Frames {
  readonly #session: WorldSession;
  readonly #serial: number;
  #nextFrame = 0;
  #nextHistory = 0;
  /** How many founders the page was last told of, or -1 when the setup has changed. */
  #founders = -1;

  constructor(session: WorldSession, serial: number) {
    this.#session = session;
    this.#serial = serial;
  }

  get due(): boolean {
    return performance.now() >= this.#nextFrame;
  }

  setupChanged(): void {
    this.#founders = -1;
  }

  take(motion: Motion, closeUp: Rectangle | undefined): WorldFrame {
    const began = performance.now();
    const { world } = this.#session;
    const frame: WorldFrame = {
      ...motion,
      ...pictureOf(world, closeUp),
      span: this.#session.timeline.span,
      followed: this.#session.followed(),
    };
    if (frame.summary.founders.length !== this.#founders) {
      this.#founders = frame.summary.founders.length;
      frame.setup = this.#session.setup(this.#serial);
    }
    if (frame.setup || !motion.running || began >= this.#nextHistory) {
      frame.history = world.history();
      this.#nextHistory = began + HISTORY_MILLISECONDS;
    }
    const now = performance.now();
    this.#nextFrame = now + Math.min((now - began) * REST_FACTOR, LONGEST_REST_MILLISECONDS);
    return frame;
  }
}
