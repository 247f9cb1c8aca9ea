// The tarball, installed in an empty folder by someone whose PATH has only Node, npm and a shell.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findExecutable } from '../../scripts/executables.js';
import { SITE } from '../support/browser.ts';
import { whileServing } from '../support/cli.ts';
import {
  environmentOutsideNpm,
  fencedBlock,
  folderWith,
  ROOT,
  readProjectFile,
  temporaryFolder,
} from '../support/project.ts';

const home = folderWith({ 'package.json': '{ "type": "module" }' });
const bin = temporaryFolder();
symlinkSync(process.execPath, join(bin, 'node'));
for (const name of ['npm', 'npx', 'sh']) symlinkSync(findExecutable(name), join(bin, name));

function attempt(command, cwd = home) {
  const env = { ...environmentOutsideNpm(), PATH: bin };
  return spawnSync(command[0], command.slice(1), { cwd, env, encoding: 'utf8' });
}

function run(command, cwd = home) {
  const { status, stdout, stderr } = attempt(command, cwd);
  assert.is(status, 0, `${command.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

const synthetica = (...args) => run(['npx', '--no', '--offline', '--', 'synthetica', ...args]);

test('the tarball holds the product and no source, and installs', () => {
  const packed = run(
    ['npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', home],
    ROOT,
  );
  const [{ filename, files }] = Object.values(JSON.parse(packed));
  const tops = new Set(files.map(({ path }) => path.split('/')[0]));
  tops.delete('README.md');
  assert.equal([...tops].sort(), ['LICENSE', 'build', 'dist', 'docs', 'examples', 'package.json']);
  run(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', `./${filename}`]);
});

test('serve gives every file of the playground', async () => {
  const paths = readdirSync(SITE, { recursive: true }).filter((path) =>
    statSync(join(SITE, path)).isFile(),
  );
  assert.ok(paths.some((path) => path.endsWith('.wasm')));
  await whileServing(
    async (url) => {
      for (const path of paths) {
        const served = Buffer.from(await (await fetch(url + path)).arrayBuffer());
        assert.ok(served.equals(readFileSync(join(SITE, path))), path);
      }
    },
    join(home, 'node_modules/.bin/synthetica'),
  );
});

test('the ancestor breeds in a world, also on worker threads', () => {
  const world = ['world', 'example:ancestor', '--ticks', '3000', '--json'];
  const { births, hash } = JSON.parse(synthetica(...world));
  assert.ok(births > 0);
  assert.match(synthetica(...world, '--seeds', '1..2'), hash);
});

test("the manual's program type-checks and runs, and a wrong one does not type-check", () => {
  const tsc = [
    'node',
    join(ROOT, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    '--typeRoots',
    join(ROOT, 'node_modules/@types'),
  ];
  writeFileSync(join(home, 'right.ts'), fencedBlock(readProjectFile('docs/installing.md'), 'ts'));
  writeFileSync(
    join(home, 'wrong.ts'),
    "import { loadMachine } from 'synthetica';\n(await loadMachine()).assemble(5);",
  );
  assert.match(
    attempt([...tsc, 'right.ts', 'wrong.ts']).stdout,
    /^wrong\.ts\(2,\d+\): error TS2345: [^\n]*\n$/,
  );
  assert.match(
    run(['node', 'right.js']),
    /^first birth at step 1329\n\d+ alive\nhttps:\/\/school\.example\/#\/p\/\w+\n$/,
  );
});

test.run();
