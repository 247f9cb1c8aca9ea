/**
 * The learner's work, one storage entry a lesson, written at every change. Each change starts from
 * what is stored, and every tab shows it, so no tab can put an older state over a newer one.
 */
import { signal } from '@preact/signals';
import {
  decodeVersioned,
  encodeVersioned,
  onStoredElsewhere,
  stored,
  storedKeys,
  unsavedWork,
} from '../storage/stored.ts';
import { keeping, merged, NO_WORK, PROGRESS_FILE, WORK, type Work } from './progress-format.ts';

export const LESSON_KEY = 'lesson:';
const entry = (id: string) => stored(LESSON_KEY + id, WORK);

/** Work that storage refused. It lasts as long as the tab. Replaced to announce any change. */
const unsaved = signal<ReadonlyMap<string, Work>>(unsavedWork(LESSON_KEY, WORK));
const announce = (): void => {
  unsaved.value = new Map(unsaved.peek());
};

onStoredElsewhere((key) => key.startsWith(LESSON_KEY) && announce());
// A page that comes back from the browser's cache has missed the other tabs' changes.
addEventListener('pageshow', announce);

function storedWork(id: string): Work {
  const reading = entry(id).read();
  if (reading.status === 'ok') return reading.value;
  // The next write replaces a damaged entry, so its text is kept where it can be dug out.
  return reading.status === 'damaged' ? keeping(NO_WORK, reading.text) : NO_WORK;
}

/** A component that calls it stays current. */
export function workOn(id: string): Work {
  return unsaved.value.get(id) ?? storedWork(id);
}

export function isFromNewerVersion(id: string): boolean {
  return entry(id).read().status === 'newer';
}

export function updateWork(id: string, change: (work: Work) => Work): void {
  const held = unsaved.peek().get(id);
  // While this tab could not save, another may have.
  const work = change(held ? merged(held, storedWork(id)) : storedWork(id));
  const next = new Map(unsaved.peek());
  if (entry(id).write(work) === 'saved') next.delete(id);
  else next.set(id, work);
  unsaved.value = next;
}

/** `shown` is the code that the edit was made to; if another tab has moved on, both are kept. */
export function typeCode(id: string, code: string, shown: string | undefined): void {
  updateWork(id, (work) => keeping({ ...work, code }, work.code === shown ? undefined : work.code));
}

/** Without `code`, goes back to the starter. What was in the editor becomes an earlier version. */
export function replaceCode(id: string, code?: string): void {
  updateWork(id, (work) => keeping({ ...work, code }, work.code));
}

export function exportProgress(): string {
  const saved = storedKeys(LESSON_KEY).map((key) => key.slice(LESSON_KEY.length));
  const ids = [...new Set([...saved, ...unsaved.peek().keys()])].sort();
  const lessons = Object.fromEntries(ids.map((id) => [id, workOn(id)]));
  return encodeVersioned(PROGRESS_FILE, { lessons });
}

export type ImportOutcome =
  { status: 'ok'; lessons: number; differing: number } | { status: 'newer' | 'damaged' };

/** All of the file or none of it, and nothing that is here is lost. */
export function importProgress(text: string): ImportOutcome {
  const decoded = decodeVersioned(PROGRESS_FILE, text);
  if (decoded.status !== 'ok') return { status: decoded.status };
  const lessons = Object.entries(decoded.value.lessons);
  let differing = 0;
  for (const [id, theirs] of lessons) {
    updateWork(id, (work) => merged(work, theirs));
    if (theirs.code !== undefined && theirs.code !== workOn(id).code) differing++;
  }
  return { status: 'ok', lessons: lessons.length, differing };
}
