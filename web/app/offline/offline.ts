/**
 * The service worker keeps a copy of the whole site. A new version is fetched in the background and
 * then waits, until every tab has closed or the user asks for it.
 */
import { signal } from '@preact/signals';

/** Pages of earlier releases also send the first. */
export type WorkerRequest = 'SKIP_WAITING' | 'CHECK' | 'REPAIR';

export const offlineReady = signal(false);
export const waitingUpdate = signal<ServiceWorker | undefined>(undefined);

/** Held by every open tab of this copy of the site. */
const TAB_LOCK = `synthetica:tab:${new URL('.', location.href).pathname}`;
const REPAIR_LOCK = `${TAB_LOCK}:repair`;
const supported =
  import.meta.env.MODE === 'production' && 'serviceWorker' in navigator && origin !== 'null';
/** Nothing tells a page that its cache has been emptied. */
const CHECK_MILLISECONDS = 30_000;
/** A worker that the browser has stopped, or one of an earlier release, never answers. */
const PATIENCE_MILLISECONDS = 60_000;
let started = false;
let registration: ServiceWorkerRegistration | undefined;

if (supported)
  navigator.locks
    .request(TAB_LOCK, { mode: 'shared' }, () => new Promise(() => {}))
    .catch(() => {});

/** Whether every file is in the cache. */
function isWhole(worker: ServiceWorker, type: WorkerRequest): Promise<boolean> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ type }, [port2]);
  return new Promise((answer) => {
    port1.onmessage = ({ data }) => answer(data === true);
    setTimeout(answer, PATIENCE_MILLISECONDS, false);
  });
}

/** Looks in the cache itself, which the browser or another page of this origin may have emptied. */
async function checkCopy(): Promise<void> {
  const worker = registration?.active;
  offlineReady.value = !!worker && (await isWhole(worker, 'CHECK'));
  if (!worker || offlineReady.peek()) return;
  await navigator.locks.request(REPAIR_LOCK, { ifAvailable: true }, async (lock) => {
    if (!lock) return;
    // If the host has a newer version, its files must not be mixed with this one's.
    await registration?.update();
    if (registration?.installing || registration?.waiting) return;
    offlineReady.value = await isWhole(worker, 'REPAIR');
  });
}

/** Brings `offlineReady` up to date, and repairs the copy if the network allows. */
export function checkOfflineCopy(): void {
  checkCopy().catch(() => {});
}

function refresh(): void {
  waitingUpdate.value = (registration?.active && registration.waiting) ?? undefined;
  registration?.installing?.addEventListener('statechange', refresh);
  checkOfflineCopy();
}

async function register(): Promise<void> {
  registration = await navigator.serviceWorker.register('./sw.js');
  registration.addEventListener('updatefound', refresh);
  refresh();
  if (registration.active) await registration.update();
}

/** Also resumes a first copy that was broken off. Without one the page just needs the network. */
export function checkForUpdate(): void {
  if (supported) register().catch(() => {});
}

/** Call it once the page works, so that the copy does not compete with the first load. */
export function keepOffline(): void {
  if (started) return;
  started = true;
  checkForUpdate();
  addEventListener('online', checkForUpdate);
  addEventListener('focus', checkOfflineCopy);
  setInterval(() => document.hidden || checkOfflineCopy(), CHECK_MILLISECONDS);
}

/** Reloads into the new version. Refuses while another tab still needs the old one's files. */
export async function applyUpdate(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  if (held.filter((lock) => lock.name === TAB_LOCK).length > 1) return false;
  const update = waitingUpdate.peek();
  update?.addEventListener('statechange', () => update.state === 'activated' && location.reload());
  update?.postMessage({ type: 'SKIP_WAITING' });
  return true;
}
