import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** @param {string} name @returns {string[]} every match, in the order of the PATH */
function allOnPath(name) {
  const suffixes = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .flatMap((folder) => suffixes.map((suffix) => join(folder, name + suffix)))
    .filter(isExecutable);
}

/** @param {...string} names @returns {string | undefined} the first that is installed */
export function findExecutable(...names) {
  return names.flatMap(allOnPath)[0];
}

/**
 * Ubuntu's browser packages are scripts that start a snap. A snap does not run in a container, and
 * elsewhere cannot see the temporary folders that tests give it.
 * @param {string} path
 */
function isSnap(path) {
  if (realpathSync(path).endsWith('/snap')) return true;
  return statSync(path).size < 16_384 && readFileSync(path, 'latin1').includes('/snap/bin/');
}

/** @param {string} setting @param {string[]} names */
function findBrowser(setting, names) {
  const chosen = process.env[setting];
  if (!chosen) return names.flatMap(allOnPath).find((path) => !isSnap(path));
  const path = isExecutable(chosen) ? chosen : findExecutable(chosen);
  if (!path) throw new Error(`${setting} is set to ${chosen}, which is not a program.`);
  return path;
}

export function findChromium() {
  return findBrowser('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']);
}

export function findFirefox() {
  return findBrowser('FIREFOX', ['firefox-esr', 'firefox']);
}
