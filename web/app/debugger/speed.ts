import { signal } from '@preact/signals';

/** Steps a second. */
export const SPEEDS = [1, 2, 5, 10, 30, 60, 120, 300, 1000, 10_000, 100_000, Infinity];

/** Above this, nobody can read each step's sentence. */
export const READABLE_SPEED = 5;

/** Not remembered between visits: each one opens at the pace that suits watching a division. */
export const speed = signal(120);

export function setNotch(notch: number): void {
  speed.value = SPEEDS[notch] ?? speed.peek();
}

export function changeSpeed(notches: number): void {
  setNotch(SPEEDS.indexOf(speed.peek()) + notches);
}
