/**
 * Versioned values in localStorage, which may be blocked, full, damaged or written by a newer
 * playground. Nothing here throws. An entry is the JSON `{ "version": N, "data": ... }`.
 */
import { signal } from '@preact/signals';

const PREFIX = 'synthetica:';
const PROBE = 'probe';
const UNSAVED = 'unsaved:';

export interface Format<T> {
  /** The newest that can be read. */
  version: number;
  /** Where a value needs only an older version, which older playgrounds can read too. */
  versionOf?(value: T): number;
  /** Checks the data of this version or an older one. Returns undefined, or throws, if invalid. */
  parse(data: unknown, version: number): T | undefined;
  /** Gives the data, where that is not the value itself. */
  encode?(value: T): unknown;
  /** The user made it: if it is refused, the tab holds on to it. */
  isWork?: boolean;
  /** The page's own bookkeeping: the user is not told when it cannot be written. */
  expendable?: boolean;
}

export type Decoded<T> = { status: 'ok'; value: T } | { status: 'newer' | 'damaged'; text: string };
export type Reading<T> = Decoded<T> | { status: 'missing' };
export type WriteOutcome = 'saved' | 'full' | 'blocked' | 'newer';

export interface Stored<T> {
  read(): Reading<T>;
  /** Refuses to overwrite a newer version. */
  write(value: T): WriteOutcome;
  remove(): void;
}

/** Why some entry could not be written, until it has been. The frame tells the user. */
export const storageProblem = signal<'full' | 'blocked' | undefined>(undefined);
const unwritten = new Map<string, 'full' | 'blocked'>();

function record(key: string, problem?: 'full' | 'blocked'): void {
  if (problem) unwritten.set(key, problem);
  else unwritten.delete(key);
  storageProblem.value = [...unwritten.values()][0];
}

/** Some of the user's work has been written since the page was loaded. */
export const hasWrittenWork = signal(false);

export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function encodeVersioned<T>(format: Format<T>, value: T): string {
  const version = format.versionOf?.(value) ?? format.version;
  return JSON.stringify({ version, data: format.encode?.(value) ?? value });
}

/** Also suits a file that the user exported. */
export function decodeVersioned<T>(format: Format<T>, text: string): Decoded<T> {
  try {
    const { version, data } = JSON.parse(text);
    if (!Number.isInteger(version) || version < 1) return { status: 'damaged', text };
    if (version > format.version) return { status: 'newer', text };
    const value = format.parse(data, version);
    return value === undefined ? { status: 'damaged', text } : { status: 'ok', value };
  } catch {
    return { status: 'damaged', text };
  }
}

type Area = 'localStorage' | 'sessionStorage';

function withStorage<T>(area: Area, use: (storage: Storage) => T): T | undefined {
  try {
    return use(globalThis[area]);
  } catch {
    return undefined;
  }
}

function textIn(area: Area, key: string): string | undefined {
  return withStorage(area, (storage) => storage.getItem(PREFIX + key)) ?? undefined;
}

function putIn(area: Area, key: string, text: string): 'saved' | 'full' | 'blocked' {
  try {
    globalThis[area].setItem(PREFIX + key, text);
    return 'saved';
  } catch (error) {
    return (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}

function removeFrom(area: Area, key: string): void {
  withStorage(area, (storage) => storage.removeItem(PREFIX + key));
}

function keysIn(area: Area, start: string): string[] {
  return (withStorage(area, Object.keys) ?? [])
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length));
}

function entryIn<T>(area: Area, key: string, format: Format<T>): Stored<T> {
  const read = (): Reading<T> => {
    const text = textIn(area, key);
    return text === undefined ? { status: 'missing' } : decodeVersioned(format, text);
  };
  return {
    read,
    write: (value) =>
      read().status === 'newer' ? 'newer' : putIn(area, key, encodeVersioned(format, value)),
    remove: () => removeFrom(area, key),
  };
}

/** It lasts through a reload, and only this tab sees it. */
export function storedInTab<T>(key: string, format: Format<T>): Stored<T> {
  return entryIn('sessionStorage', key, format);
}

/**
 * The text of work that localStorage refused, by key. It is in sessionStorage too, if that takes
 * it: iOS reloads a tab at will, and gives no chance to warn.
 */
const refused = new Map(
  keysIn('sessionStorage', UNSAVED).map((key) => [
    key.slice(UNSAVED.length),
    textIn('sessionStorage', key) ?? '',
  ]),
);

function holdRefused(key: string, text?: string): void {
  if (refused.delete(key)) removeFrom('sessionStorage', UNSAVED + key);
  if (text === undefined) return;
  refused.set(key, text);
  putIn('sessionStorage', UNSAVED + key, text);
}

export const hasUnsavedWork = (): boolean => refused.size > 0;

/** The refused work whose keys begin with `start`, by the rest of each key. */
export function unsavedWork<T>(start: string, format: Format<T>): Map<string, T> {
  const found = new Map<string, T>();
  for (const [key, text] of refused) {
    const decoded = key.startsWith(start) ? decodeVersioned(format, text) : undefined;
    if (decoded?.status === 'ok') found.set(key.slice(start.length), decoded.value);
  }
  return found;
}

export function stored<T>(key: string, format: Format<T>): Stored<T> {
  const entry = entryIn('localStorage', key, format);
  return {
    read: entry.read,
    write(value) {
      const outcome = entry.write(value);
      const isSaved = outcome === 'saved';
      if (format.isWork) holdRefused(key, isSaved ? undefined : encodeVersioned(format, value));
      if (format.isWork && isSaved) hasWrittenWork.value = true;
      if (format.expendable || outcome === 'newer') return outcome;
      if (isSaved) unwritten.delete(PROBE);
      record(key, isSaved ? undefined : outcome);
      return outcome;
    },
    remove() {
      entry.remove();
      holdRefused(key);
      record(key);
    },
  };
}

/** The entries whose keys begin with `start`, unread, with refused work in place of what is stored. */
export function storedTexts(start: string): [key: string, text: string][] {
  const keys = new Set([...storedKeys(start), ...refused.keys()]);
  return [...keys]
    .filter((key) => key.startsWith(start))
    .map((key) => [key, refused.get(key) ?? textIn('localStorage', key) ?? '']);
}

/** For an entry that this version cannot read. False if the key is taken or storage refuses. */
export function addStoredText(key: string, text: string): boolean {
  const isFree = !refused.has(key) && textIn('localStorage', key) === undefined;
  return isFree && putIn('localStorage', key, text) === 'saved';
}

/** Sets `storageProblem` now, before the user has typed anything that could be lost. */
export function probeStorage(): void {
  const probe = stored(PROBE, { version: 1, parse: (data) => data });
  if (probe.write(true) === 'saved') probe.remove();
}

export function storedKeys(start: string): string[] {
  return keysIn('localStorage', start);
}

/** Reports the keys that other tabs write or remove. Returns a function that stops listening. */
export function onStoredElsewhere(listener: (key: string) => void): () => void {
  const relay = ({ key }: StorageEvent): void => {
    if (key?.startsWith(PREFIX)) listener(key.slice(PREFIX.length));
  };
  addEventListener('storage', relay);
  return () => removeEventListener('storage', relay);
}
