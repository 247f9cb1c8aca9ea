import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, CORES, packaged, ROOT, run } from './commands.js';

export const CLI = 'dist/cli/main.js';

/** @param {string} path */
export function remove(path) {
  rmSync(join(ROOT, path), { recursive: true, force: true });
}

/** @param {string} folder @param {import('./commands.js').Command} cmake with its options */
export async function buildWithCMake(folder, cmake) {
  /** @type {import('./commands.js').Command} */
  const configure = [...cmake, '-S', '.', '-B', folder];
  // CMake refuses a cache that was made before the project or the compiler moved.
  if (!(await attempt(configure)).ok) {
    remove(folder);
    await run(configure);
  }
  await run(['cmake', '--build', folder, '--parallel', String(CORES)]);
}

/** In order: the site holds a copy of the wasm. */
export const PARTS = {
  wasm: () =>
    buildWithCMake('build/emscripten', ['emcmake', 'cmake', '-DCMAKE_BUILD_TYPE=Release']),
  // dist/ mirrors web/, so that paths to build/wasm and examples/ hold in both.
  async package() {
    for (const folder of readdirSync(join(ROOT, 'web'))) remove(`dist/${folder}`);
    await run(packaged('tsc', '--project', 'tsconfig.package.json'));
    chmodSync(join(ROOT, CLI), 0o755);
  },
  site: () => run(packaged('vite', 'build')),
};
