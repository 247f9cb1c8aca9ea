/**
 * A browser may erase a site's storage: Safari after seven days without a visit, any of them when
 * the disk fills. It can be asked not to, and may refuse.
 */
import { signal } from '@preact/signals';
import { hasWrittenWork, isRecord, stored } from './stored.ts';

/** Firefox puts the question to the user, and the others change their minds slowly. */
const ASK_AGAIN_MS = 24 * 3600_000;
/** Someone who has only just begun has little to lose, and other things to read. */
const WORTH_TELLING_MS = 10 * 60_000;

interface Asking {
  /** When there was first work to keep, and when the browser was last asked. */
  since: number;
  asked: number;
  /** The user has been told that it refused. */
  told: boolean;
}

const asking = stored<Asking>('persistence', {
  version: 1,
  expendable: true,
  parse: (data) =>
    isRecord(data) && typeof data.since === 'number' && typeof data.asked === 'number'
      ? { since: data.since, asked: data.asked, told: data.told === true }
      : undefined,
});

/** There is work, and the browser has not promised to keep it. */
export const mayBeErased = signal(false);

async function ask(): Promise<void> {
  const now = Date.now();
  const reading = asking.read();
  const before = reading.status === 'ok' ? reading.value : { since: now, asked: 0, told: false };
  const isDue = Math.abs(now - before.asked) >= ASK_AGAIN_MS;
  if (isDue) asking.write({ ...before, asked: now });
  try {
    mayBeErased.value = !(await navigator.storage.persisted());
    if (mayBeErased.peek() && isDue) mayBeErased.value = !(await navigator.storage.persist());
  } catch {
    // A page on plain HTTP cannot ask.
    mayBeErased.value = true;
  }
}

/** Asks as soon as there is work to keep, from this visit or an earlier one. */
export function askToPersist(): void {
  hasWrittenWork.subscribe((hasWork) => {
    if (hasWork || asking.read().status === 'ok') ask();
  });
}

/** True once in a browser's life: when the caller is to say that the work may be erased. */
export function takeTurnToTell(): boolean {
  const reading = asking.read();
  if (!mayBeErased.peek() || reading.status !== 'ok') return false;
  const { since, told } = reading.value;
  if (told || Date.now() - since < WORTH_TELLING_MS) return false;
  return asking.write({ ...reading.value, told: true }) === 'saved';
}
