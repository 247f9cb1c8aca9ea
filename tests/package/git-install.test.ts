// The manual's install from a git URL: npm clones, fetches the build's packages, builds and packs.
import { execFileSync, execSync } from 'node:child_process';
import { chmodSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { filesIn } from '../../scripts/commands.js';
import {
  environmentOutsideNpm,
  folderWith,
  ROOT,
  readProjectFile,
  temporaryFolder,
} from '../support/project.ts';

/** A repository of the files as they now are, committed or not. */
function snapshot() {
  const repository = temporaryFolder();
  const author = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
  ];
  const git = (...args) =>
    execFileSync('git', [...author, '--git-dir', repository, ...args], {
      cwd: ROOT,
      stdio: 'pipe',
    });
  git('init', '--bare');
  git('--work-tree', ROOT, 'add', '--all');
  git('--work-tree', ROOT, 'commit', '--message', 'Snapshot');
  return pathToFileURL(repository).href;
}

/** Compiling the same C again would add a minute, so this CMake copies the wasm that is built. */
function copyingCMake() {
  const bin = folderWith({
    emcmake: '#!/bin/sh\n',
    cmake: `#!/bin/sh\nmkdir -p build && cp -R "${join(ROOT, 'build/wasm')}" build\n`,
  });
  for (const name of ['emcmake', 'cmake']) chmodSync(join(bin, name), 0o755);
  return bin;
}

test('installed from git, the command breeds the ancestor and has the site', () => {
  const cwd = folderWith({ 'package.json': '{}' });
  const env = {
    ...environmentOutsideNpm(),
    PATH: copyingCMake() + delimiter + process.env.PATH,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };
  const run = (line) => execSync(line, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  const [install] = /^npm install .*git\+file:.*$/m.exec(readProjectFile('docs/installing.md'));
  run(install.replace('file:///path/to/checkout', snapshot()));

  const world = run('node_modules/.bin/synthetica world example:ancestor --ticks 3000 --json');
  assert.ok(JSON.parse(world).births > 0);
  assert.ok(existsSync(join(cwd, 'node_modules/synthetica/dist/site/sw.js')));
});

test("nothing that users read asks the registry for our name, which could be a stranger's package", () => {
  const texts = ['docs', 'web', 'tutorials', 'examples', 'public'].flatMap((folder) =>
    filesIn(folder, /\.(md|tsx?|js|json)$/),
  );
  const fetches = /\b(npx|npm (exec|x|i|install))( -\S+)* synthetica(?![\w.-])/;
  const leading = ['README.md', 'index.html', ...texts].filter((path) =>
    fetches.test(readProjectFile(path)),
  );
  assert.equal(leading, []);
});

test.run();
