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

/**
 * Runs a command in the project's root. Its output is returned, unless `stdio` sends it elsewhere.
 * @param {Command} command
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<Outcome>}
 */
export function attempt([program, ...args], options = {}) {
  return new Promise((done) => {
    const child = spawn(program, args, {
      cwd: ROOT,
      stdio: ['ignore', 'pipe', 'pipe'],
      ...options,
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text) => {
        output += text;
      });
    }
    child.on('error', (error) => done({ ok: false, output: error.message }));
    child.on('close', (status, signal) => {
      done({ ok: status === 0, output: signal ? `${output}\nStopped by ${signal}.` : output });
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
