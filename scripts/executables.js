import {
  accessSync,
  constants,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { filesIn, ROOT, ScriptError } from './commands.js';

/** Where browsers are downloaded to, on systems whose packages cannot be used. */
export const BROWSERS = 'build/browsers';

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
  if (chosen) {
    const path = isExecutable(chosen) ? chosen : findExecutable(chosen);
    if (!path) throw new ScriptError(`${setting} is set to ${chosen}, which is not a program.`);
    return path;
  }
  const downloaded = filesIn(BROWSERS, /./)
    .filter((path) => names.includes(basename(path)))
    .map((path) => join(ROOT, path))
    .filter(isExecutable);
  return [...names.flatMap(allOnPath), ...downloaded].find((path) => !isSnap(path));
}

export function findChromium() {
  // The headless shell has no window to draw, and so takes a third less CPU time.
  const shells = ['chromium-headless-shell', 'chrome-headless-shell', 'headless_shell'];
  return findBrowser('CHROMIUM', [
    ...shells,
    'chromium',
    'chromium-browser',
    'google-chrome',
    'chrome',
  ]);
}

export function findFirefox() {
  return findBrowser('FIREFOX', ['firefox-esr', 'firefox']);
}

/** WebKitGTK's own browser, which is kept among the libraries and not on the PATH. */
export function findMiniBrowser() {
  const architectures = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  return ['/usr/libexec', '/usr/lib', ...architectures.map((name) => `/usr/lib/${name}`)]
    .map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find(isExecutable);
}
