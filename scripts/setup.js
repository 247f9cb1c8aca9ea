/** Installs what is missing, saying so first. With everything there it runs nothing. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, ROOT, run, ScriptError, say } from './commands.js';
import { BROWSERS, findExecutable } from './executables.js';

/** @typedef {import('./tools.js').Tool} Tool */
/** @typedef {import('./commands.js').Command} Command */

/** @param {string} path @returns {any} undefined if the file is not there */
function readJson(path) {
  try {
    return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
  } catch {
    return undefined;
  }
}

/** @param {Command} command @param {NodeJS.ProcessEnv} [settings] */
function runAloud(command, settings) {
  say(`$ ${command.join(' ')}`);
  const env = { ...process.env, ...settings };
  // At a terminal, a person can see that a download is slow, and stop it.
  return run(command, {
    stdio: ['inherit', 2, 2],
    env,
    ...(process.stdin.isTTY && { timeout: 0 }),
  });
}

function checkNode() {
  const least = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(least, 'en', { numeric: true }) >= 0) return;
  throw new ScriptError(
    `Node.js ${least} or later is needed, and this is ${process.versions.node}. See https://nodejs.org/en/download`,
  );
}

async function installNpmPackages() {
  /** @type {[string, { version: string, optional?: boolean }][]} */
  const locked = Object.entries(readJson('package-lock.json').packages);
  const current = locked.every(
    ([path, { version, optional }]) =>
      !path || optional || readJson(`${path}/package.json`)?.version === version,
  );
  if (current) return;
  say('Installing the npm packages.');
  // The last two undo what `npm install --global` and `npm pack --dry-run` hand down to scripts.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  await runAloud(['npm', 'ci', ...flags, '--global=false', '--dry-run=false']);
}

/** @param {string} problem @param {Tool[]} tools */
function cannotInstall(problem, tools) {
  const lines = tools.map(({ name, elsewhere }) => `  ${name}: ${elsewhere}`);
  return new ScriptError([problem, ...lines].join('\n'));
}

/** @param {Tool} tool @returns {Promise<string[]>} one package, or none */
async function offeredPackage({ packages }) {
  const env = { ...process.env, LC_ALL: 'C' };
  for (const name of packages) {
    const { output } = await attempt(['apt-cache', 'policy', name], { env });
    if (output.startsWith(`${name}:`) && /Candidate: \d/.test(output)) return [name];
  }
  return [];
}

/** @param {Tool[]} missing */
async function installWithApt(missing) {
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !findExecutable('sudo')) {
    const names = missing.map(({ packages }) => packages.at(-1)).join(' ');
    throw new ScriptError(`There is no sudo here. As root, run: apt-get install ${names}`);
  }
  const quietly = { DEBIAN_FRONTEND: 'noninteractive' };
  /** @type {Command} */
  const apt = isRoot ? ['apt-get'] : ['sudo', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  // One unreachable source fails the update, though the others may hold all that is needed.
  await runAloud([...apt, 'update'], quietly).catch((error) => say(error.message));
  const packages = (await Promise.all(missing.map(offeredPackage))).flat();
  if (packages.length === 0) return;
  const flags = ['--yes', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300'];
  await runAloud([...apt, 'install', ...flags, ...packages], quietly);
}

/** @param {Tool[]} missing */
async function download(missing) {
  for (const { name, find, download = [] } of missing) {
    if (download.length === 0 || find()) continue;
    say(`apt has no ${name} that tests can drive. Downloading it into ${BROWSERS}.`);
    for (const command of download) {
      const settings = { PLAYWRIGHT_BROWSERS_PATH: join(ROOT, BROWSERS) };
      await runAloud(['npm', 'exec', '--no', '--', ...command], settings);
    }
  }
}

/** @param {Tool[]} tools */
export async function setUp(tools) {
  checkNode();
  const missing = [...new Set(tools)].filter((tool) => !tool.find());
  if (missing.length > 0 && !findExecutable('apt-get')) {
    throw cannotInstall('These are missing. Install them, then try again.', missing);
  }
  await installNpmPackages();
  if (missing.length === 0) return;
  say(`Installing what is missing: ${missing.map(({ name }) => name).join(', ')}.`);
  await installWithApt(missing);
  await download(missing);
  const left = missing.filter((tool) => !tool.find());
  if (left.length > 0) throw cannotInstall('These could not be installed with apt.', left);
}
