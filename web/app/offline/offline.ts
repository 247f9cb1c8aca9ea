/**
 * The service worker keeps a copy of the whole site. A new version is fetched in the background and
 * then waits, until every tab has closed or the user asks for it.
 */
import { signal } from '@preact/signals';

export const offlineReady = signal(false);
export const waitingUpdate = signal<ServiceWorker | undefined>(undefined);

/** Held by every open tab of this copy of the site. */
const TAB_LOCK = `synthetica:tab:${new URL('.', location.href).pathname}`;
const supported = import.meta.env.MODE === 'production' && 'serviceWorker' in navigator;
let started = false;

if (supported)
  navigator.locks
    .request(TAB_LOCK, { mode: 'shared' }, () => new Promise(() => {}))
    .catch(() => {});

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const refresh = (): void => {
    offlineReady.value = registration.active !== null;
    waitingUpdate.value = (registration.active && registration.waiting) ?? undefined;
    registration.installing?.addEventListener('statechange', refresh);
  };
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
