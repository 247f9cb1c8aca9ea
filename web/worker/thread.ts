/** Node's threads, in the shape of a browser's workers. */
import type { Worker } from 'node:worker_threads';
import type { Spawned } from './client.ts';

export function asSpawned(thread: Worker): Spawned {
  const events = new EventTarget();
  thread.on('message', (data) => events.dispatchEvent(new MessageEvent('message', { data })));
  for (const type of ['error', 'messageerror', 'exit']) {
    thread.on(type, () => events.dispatchEvent(new Event('error')));
  }
  return {
    postMessage: (message) => thread.postMessage(message),
    addEventListener: (type, listener) => events.addEventListener(type, listener),
    terminate: () => thread.terminate(),
  };
}
