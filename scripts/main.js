/** What `npm start`, `npm test` and the other scripts of package.json do. */
import { realpathSync } from 'node:fs';
import { buildWithCMake, CLI, PARTS } from './build.js';
import { attempt, choose, ROOT, ScriptError, say, typescript } from './commands.js';
import { dev } from './dev.js';
import { buildFuzzers, fuzzTargets, longFuzz } from './fuzz.js';
import { setUp } from './setup.js';
import { test } from './test.js';
import { BROWSER_TOOLS, FUZZ_TOOLS, NATIVE_TOOLS, WASM_TOOLS } from './tools.js';

/** @param {import('./commands.js').Command} command */
async function handOver(command) {
  const stop = new AbortController();
  process.once('SIGTERM', () => stop.abort());
  return (await attempt(command, { stdio: 'inherit', signal: stop.signal, timeout: 0 })).ok;
}

/** @param {string[]} names every part, if none @param {import('./tools.js').Tool[]} [moreTools] */
async function build(names, moreTools = []) {
  const parts = (names.length > 0 ? names : Object.keys(PARTS)).map((name) =>
    choose(name, PARTS, 'part'),
  );
  await setUp([...(parts.includes('wasm') ? WASM_TOOLS : []), ...moreTools]);
  for (const part of parts) {
    say(`Building the ${part}.`);
    await PARTS[part]();
  }
  return true;
}

/** npm also runs `prepare` on a plain `npm install` here, which should not install a compiler. */
function isPackageWanted() {
  const { npm_command, npm_config_global, npm_config_ignore_scripts, npm_config_local_prefix } =
    process.env;
  if (npm_config_ignore_scripts === 'true') return false;
  const isHere =
    realpathSync(npm_config_local_prefix ?? ROOT) === ROOT && npm_config_global !== 'true';
  return !(isHere && (npm_command === 'install' || npm_command === 'ci'));
}

/** @param {string[]} args */
async function fuzz([name = '', time = '600']) {
  const targets = fuzzTargets();
  if (!targets.includes(name) || !/^[1-9]\d*$/.test(time)) {
    throw new ScriptError(`Usage: npm run fuzz -- NAME [SECONDS]\nNames: ${targets.join(', ')}`);
  }
  await setUp(FUZZ_TOOLS);
  await buildFuzzers();
  return handOver(longFuzz(name, Number(time)));
}

/** @param {string[]} args */
async function differential(args) {
  await setUp(NATIVE_TOOLS);
  await buildWithCMake('build/differential', ['cmake', '-DSYNTHETICA_DIFFERENTIAL=ON']);
  return handOver(['build/differential/tests/differential/differential', ...args]);
}

/** @satisfies {Record<string, (args: string[]) => Promise<boolean>>} */
const SCRIPTS = {
  build: (args) => build(args),
  prepare: async () => !isPackageWanted() || build([]),
  start: async (args) => (await build([])) && handOver([process.execPath, CLI, 'serve', ...args]),
  dev: (args) => dev(args, () => build(['wasm'])),
  test,
  fuzz,
  differential,
  benchmark: async (args) =>
    (await build([], [...NATIVE_TOOLS, ...BROWSER_TOOLS])) &&
    handOver(typescript('tests/benchmark/run.ts', ...args)),
  ecology: async (args) =>
    (await build(['wasm'])) && handOver(typescript('tests/benchmark/ecology.ts', ...args)),
  evolve: async (args) =>
    (await build(['wasm', 'package'])) &&
    handOver(typescript('tests/benchmark/evolution.ts', ...args)),
};

try {
  const [name = '', ...args] = process.argv.slice(2);
  process.exitCode = (await SCRIPTS[choose(name, SCRIPTS, 'script')](args)) ? 0 : 1;
} catch (error) {
  if (!(error instanceof ScriptError)) throw error;
  say(error.message);
  process.exitCode = 1;
}
