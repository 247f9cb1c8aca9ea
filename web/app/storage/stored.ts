/**
 * Versioned values in localStorage, which may be blocked, full, damaged or written by a newer
 * playground. Nothing here throws. An entry is the JSON `{ "version": N, "data": ... }`.
 */
import { signal } from '@preact/signals';

const PREFIX = 'synthetica:';
const PROBE = 'probe';

export interface Format<T> {
  version: number;
  /** Checks the data of this version or an older one. Returns undefined, or throws, if invalid. */
  parse(data: unknown, version: number): T | undefined;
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

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function encodeVersioned<T>(format: Format<T>, data: T): string {
  return JSON.stringify({ version: format.version, data });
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

function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function stored<T>(key: string, format: Format<T>): Stored<T> {
  const read = (): Reading<T> => {
    const text = withStorage((storage) => storage.getItem(PREFIX + key));
    return typeof text === 'string' ? decodeVersioned(format, text) : { status: 'missing' };
  };
  return {
    read,
    write(value) {
      if (read().status === 'newer') return 'newer';
      try {
        localStorage.setItem(PREFIX + key, encodeVersioned(format, value));
        if (!format.expendable) unwritten.delete(PROBE);
        record(key);
        return 'saved';
      } catch (error) {
        const problem = (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
        if (!format.expendable) record(key, problem);
        return problem;
      }
    },
    remove() {
      withStorage((storage) => storage.removeItem(PREFIX + key));
      record(key);
    },
  };
}

/** Sets `storageProblem` now, before the user has typed anything that could be lost. */
export function probeStorage(): void {
  const probe = stored(PROBE, { version: 1, parse: (data) => data });
  if (probe.write(true) === 'saved') probe.remove();
}

export function storedKeys(start: string): string[] {
  const keys = withStorage((storage) => Object.keys(storage)) ?? [];
  return keys
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length));
}

/** Reports the keys that other tabs write or remove. Returns a function that stops listening. */
export function onStoredElsewhere(listener: (key: string) => void): () => void {
  const relay = ({ key }: StorageEvent): void => {
    if (key?.startsWith(PREFIX)) listener(key.slice(PREFIX.length));
  };
  addEventListener('storage', relay);
  return () => removeEventListener('storage', relay);
}
