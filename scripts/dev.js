/** `npm run dev`: Vite's development server, with the wasm rebuilt whenever C changes. */
import { join, relative } from 'node:path';
import { PARTS } from './build.js';
import { ROOT, ScriptError, say } from './commands.js';

const WASM_SOURCE = /^(c-core\/.*\.[ch]|(c-core\/.*)?CMakeLists\.txt)$/;
/** Saving several files at once starts one build. */
const PAUSE_MILLISECONDS = 100;

/** The page reloads after each build, or shows what the compiler said. */
async function rebuild(/** @type {import('vite').ViteDevServer} */ server) {
  say('Building the wasm.');
  try {
    await PARTS.wasm();
    say('Built the wasm.');
    server.ws.send({ type: 'full-reload' });
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    say(error.message);
    server.ws.send({ type: 'error', err: { message: error.message, stack: '' } });
  }
}

/** @param {string[]} args */
function portOf(args) {
  if (args.length === 0) return undefined;
  const port = Number(/^--port[ =](\d+)$/.exec(args.join(' '))?.[1]);
  if (!(port <= 65_535)) throw new ScriptError('Usage: npm run dev -- [--port 0..65535]');
  return port;
}

/** @param {string[]} args @param {() => Promise<unknown>} prepare installs Vite and builds the wasm */
export async function dev(args, prepare) {
  const port = portOf(args);
  await prepare();
  const { createServer } = await import('vite');
  const server = await createServer({
    root: ROOT,
    clearScreen: false,
    // A wasm that is still being linked must not reload the page.
    server: { host: '127.0.0.1', port, watch: { ignored: [join(ROOT, 'build/**')] } },
  });
  let builds = Promise.resolve();
  let isQueued = false;
  server.watcher.on('all', (_event, path) => {
    if (isQueued || !WASM_SOURCE.test(relative(ROOT, path))) return;
    isQueued = true;
    builds = builds.then(async () => {
      await new Promise((go) => setTimeout(go, PAUSE_MILLISECONDS));
      isQueued = false;
      await rebuild(server);
    });
  });
  await server.listen();
  server.printUrls();
  return true;
}
