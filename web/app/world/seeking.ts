/** Going to a tick of the page's world. */
import { signal } from '@preact/signals';
import { live, report, state } from './store.ts';

/** The tick last asked for, until the world is there: a thumb follows the hand at once. */
export const sought = signal<number | undefined>(undefined);
/** Until the worker has heard them all, its frames tell of an older seek. */
let unheard = 0;

state.subscribe((now) => {
  if (unheard === 0) sought.value = now?.seeking ? now.goal : undefined;
});

/** A tick that the world has yet to reach is taken as the end. */
export function seek(tick: number): void {
  const span = state.peek()?.span;
  if (!span) return;
  sought.value = Math.min(Math.max(tick, span.start), span.end);
  unheard++;
  live
    .seek(tick)
    .catch(report)
    .finally(() => unheard--);
}

export function seekBy(ticks: number): void {
  seek((sought.peek() ?? state.peek()?.summary.tick ?? 0) + ticks);
}

/** As `seek`, but it runs on to a tick that has not been reached. */
export function goToTick(tick: number): void {
  if (tick > (state.peek()?.span.end ?? Infinity)) live.runTo(tick);
  else seek(tick);
}
