/** Does work at a set speed, in slices so short that a worker always hears its next message. */

const SLICE_MILLISECONDS = 8;
const CHUNK_MILLISECONDS = 2;
/** Work that was missed for longer than this is not made up. */
const BACKLOG_SECONDS = 0.1;

/** Lets waiting messages through, without the 4 ms that a timer would add. */
export function yieldToMessages(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') {
      setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export interface Job {
  /** Does up to `units` of work, such as steps or ticks. False when there is no more to do. */
  work(units: number): boolean;
  /** Units a second, or Infinity. Asked before each slice; call `wake` when it changes. */
  speed(): number;
  /** After each slice that did work. By the last one, the pacer is no longer `running`. */
  afterSlice(): void;
  onError(error: unknown): void;
}

export class Pacer {
  readonly #largestChunk: number;
  #job: Job | undefined;
  #chunk = 1;
  #owed = 0;
  #lastSlice = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #turn = 0;

  /** `largestChunk` bounds the delay when cheap units of work suddenly turn costly. */
  constructor(largestChunk: number) {
    this.#largestChunk = largestChunk;
  }

  get running(): boolean {
    return this.#job !== undefined;
  }

  /** Replaces any other job, and does the first slice at once. */
  start(job: Job): void {
    this.#job = job;
    this.#chunk = 1;
    this.#owed = 1;
    this.#lastSlice = performance.now();
    this.wake();
  }

  stop(): void {
    this.#job = undefined;
    this.wake();
  }

  wake(): void {
    clearTimeout(this.#timer);
    const turn = ++this.#turn;
    const job = this.#job;
    if (!job) return;
    const speed = job.speed();
    try {
      if (this.#slice(job, speed)) job.afterSlice();
    } catch (error) {
      this.#job = undefined;
      job.onError(error);
    }
    if (turn !== this.#turn || !this.#job) return;
    if (this.#owed >= 1) {
      yieldToMessages().then(() => turn === this.#turn && this.wake());
    } else {
      const wait = Math.max(((1 - this.#owed) / speed) * 1000, SLICE_MILLISECONDS);
      this.#timer = setTimeout(() => this.wake(), wait);
    }
  }

  /** Whether any work was due. */
  #slice(job: Job, speed: number): boolean {
    const start = performance.now();
    const earned = speed === Infinity ? speed : ((start - this.#lastSlice) / 1000) * speed;
    this.#owed = Math.min(this.#owed + earned, 1 + speed * BACKLOG_SECONDS);
    this.#lastSlice = start;
    if (this.#owed < 1) return false;
    for (let now = start; this.#owed >= 1 && now - start < SLICE_MILLISECONDS; ) {
      const units = Math.min(this.#chunk, Math.floor(this.#owed));
      this.#owed -= units;
      if (!job.work(units)) {
        this.#job = undefined;
        break;
      }
      const before = now;
      now = performance.now();
      if (now - before > CHUNK_MILLISECONDS) this.#chunk = Math.ceil(units / 2);
      else if (units === this.#chunk) this.#chunk = Math.min(units * 2, this.#largestChunk);
    }
    // Flat out, so that there is no debt left over for a slower speed to pay.
    if (speed === Infinity) this.#owed = 1;
    return true;
  }
}
