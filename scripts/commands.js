/** What every script needs. The scripts are plain JavaScript: they run before anything is installed. */
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../..');
export const CORES = availableParallelism();

/** A failure that its message explains, so that no stack trace is shown. */
export class ScriptError extends Error {}

/** Progress goes to standard error: standard output is for results, such as that of `npm pack`. */
export function say(/** @type {string} */ text) {
  console.error(text);
}

/**
 * @typedef {[program: string, ...args: string[]]} Command
 * @typedef {{ ok: boolean, output: string }} Outcome
 */

/** Several times what the slowest install, build or test file takes on two busy cores. */
const HUNG_MILLISECONDS = 20 * 60_000;

/**
 * Runs a command in the project's root. Its output is returned, unless `stdio` sends it elsewhere.
 * It always ends: after `timeout` (0 for none) the command is asked to stop, and after `grace`
 * more it is killed. Nor does it wait longer than that for what the command left running.
 * @param {Command} command
 * @param {import('node:child_process').SpawnOptions & { grace?: number }} [options]
 * @returns {Promise<Outcome>}
 */
export function attempt(
  [program, ...args],
  { timeout = HUNG_MILLISECONDS, grace = 10_000, ...options } = {},
) {
  return new Promise((done) => {
    const child = spawn(program, args, {
      cwd: ROOT,
      stdio: ['ignore', 'pipe', 'pipe'],
      ...options,
    });
    const streams = [child.stdout, child.stderr];
    let output = '';
    for (const stream of streams) {
      stream?.setEncoding('utf8').on('data', (text) => {
        output += text;
      });
    }
    function giveUp() {
      output += `\nStill running after ${timeout / 1000} seconds.`;
      child.kill();
      setTimeout(() => child.kill('SIGKILL'), grace).unref();
    }
    const limit = timeout > 0 ? setTimeout(giveUp, timeout).unref() : undefined;
    child.on('error', (error) => done({ ok: false, output: error.message }));
    child.on('exit', () => {
      clearTimeout(limit);
      for (const stream of streams) setTimeout(() => stream?.destroy(), grace).unref();
    });
    child.on('close', (status, signal) => {
      const ok = status === 0 && !child.killed;
      done({ ok, output: signal ? `${output}\nStopped by ${signal}.` : output });
    });
  });
}

/**
 * As `attempt`, but a failure ends the script.
 * @param {Command} command
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export async function run(command, options) {
  const { ok, output } = await attempt(command, options);
  if (!ok) throw new ScriptError(`This command failed: ${command.join(' ')}\n${output}`.trim());
}

/** @param {string} name a program in node_modules/.bin @param {...string} args @returns {Command} */
export function packaged(name, ...args) {
  return [process.execPath, join(ROOT, 'node_modules/.bin', name), ...args];
}

/** @param {string} file @param {...string} args @returns {Command} */
export function typescript(file, ...args) {
  return [process.execPath, '--import', 'tsx', file, ...args];
}

/** @param {string} folder @param {RegExp} pattern @returns {string[]} sorted paths from the root */
export function filesIn(folder, pattern) {
  if (!existsSync(join(ROOT, folder))) return [];
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll(sep, '/')}`)
    .filter((path) => pattern.test(path))
    .sort();
}

/**
 * @template {string} Name
 * @param {string} name @param {Record<Name, unknown>} choices @param {string} what
 * @returns {Name}
 */
export function choose(name, choices, what) {
  if (Object.hasOwn(choices, name)) return /** @type {Name} */ (name);
  throw new ScriptError(
    `There is no ${what} "${name}". Choose from: ${Object.keys(choices).join(', ')}.`,
  );
}
