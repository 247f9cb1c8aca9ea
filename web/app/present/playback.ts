import { signal } from '@preact/signals';

/** After a longer gap, as in a hidden tab, the slide goes on from where it was. */
const LONGEST_GAP_SECONDS = 0.5;

/** How far one slide has played. */
export class Playback {
  /** From 0 to 1. */
  readonly progress = signal(0);
  readonly playing = signal(false);
  readonly #seconds: number;
  readonly #available: () => number;
  #request = 0;

  /** It never runs ahead of `available`, the progress up to which there is something to show. */
  constructor(seconds: number, finished: boolean, available: () => number) {
    this.#seconds = seconds;
    this.#available = available;
    if (finished || seconds === 0) this.progress.value = 1;
    else this.replay();
  }

  replay(): void {
    if (this.#seconds === 0) return;
    this.progress.value = 0;
    this.#play();
  }

  toggle(): void {
    if (this.playing.peek()) this.pause();
    else if (this.progress.peek() < 1) this.#play();
    else this.replay();
  }

  pause(): void {
    cancelAnimationFrame(this.#request);
    this.playing.value = false;
  }

  #play(): void {
    this.pause();
    this.playing.value = true;
    let before: number | undefined;
    const advance = (now: number): void => {
      const elapsed = Math.min((now - (before ?? now)) / 1000, LONGEST_GAP_SECONDS);
      before = now;
      const due = this.progress.peek() + elapsed / this.#seconds;
      this.progress.value = Math.min(due, this.#available(), 1);
      if (this.progress.peek() === 1) this.pause();
      else this.#request = requestAnimationFrame(advance);
    };
    this.#request = requestAnimationFrame(advance);
  }
}
