import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Spawned } from '../../web/worker/client.ts';
import { asSpawned } from '../../web/worker/thread.ts';
import { ROOT } from './project.ts';

/** Spawns a browser worker's TypeScript, by its path from the project's root, in Node's threads. */
export function spawnerOf(path: string): () => Spawned {
  const script = `
    globalThis.self = require('node:worker_threads').parentPort;
    import(${JSON.stringify(import.meta.resolve('tsx/esm/api'))}).then(({ register }) => {
      register();
      return import(${JSON.stringify(pathToFileURL(join(ROOT, path)))});
    });`;
  return () => asSpawned(new Worker(script, { eval: true, execArgv: [] }));
}
