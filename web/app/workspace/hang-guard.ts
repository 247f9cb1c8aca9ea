/**
 * Keeps a program that hangs or kills the tab from doing so on every later visit. A mark is stored
 * before the page works on a program, and removed once the page has lived through that.
 */
import { type Stored, stored } from '../storage/stored.ts';
import type { Place } from './place.ts';

/** Longer than the workbench waits before it assembles a large source. */
const SURVIVED_MS = 600;
/** A tab in the background, whose timers are slowed, may take this long to remove its mark. */
const OTHER_TAB_MS = 2500;
/** A payload starts with its length and checksum. */
const IDENTIFYING_CHARACTERS = 40;

const timers = new Map<string, number>();

const keyOf = ({ kind, id }: Place): string =>
  `busy:${kind}:${id.slice(0, IDENTIFYING_CHARACTERS)}`;
const mark = (key: string): Stored<true> =>
  stored(key, { version: 1, parse: () => true, expendable: true });

function unmark(key: string): void {
  clearTimeout(timers.get(key));
  timers.delete(key);
  mark(key).remove();
}

export function markBusy(place: Place): void {
  const key = keyOf(place);
  if (timers.has(key)) clearTimeout(timers.get(key));
  else mark(key).write(true);
  timers.set(
    key,
    window.setTimeout(() => unmark(key), SURVIVED_MS),
  );
}

export function forgive(place: Place): void {
  unmark(keyOf(place));
}

export async function hungBefore(place: Place): Promise<boolean> {
  const key = keyOf(place);
  const marked = (): boolean => !timers.has(key) && mark(key).read().status !== 'missing';
  if (marked()) await new Promise((resolve) => setTimeout(resolve, OTHER_TAB_MS));
  return marked();
}

// A page that can say goodbye has not hung.
addEventListener('pagehide', () => {
  for (const key of [...timers.keys()]) unmark(key);
});
