// The set-up runs in a copy of the scripts, with a PATH that holds nothing but fakes.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT, temporaryFolder } from '../support/project.ts';

const BUILT = ['cmake', 'make', 'emcc'];
const DEBIAN = {
  cmake: 'cmake',
  make: 'make',
  emscripten: 'emcc',
  chromium: 'chromium',
  'chromium-headless-shell': 'chromium-headless-shell',
  'firefox-esr': 'firefox-esr',
  'clang-format-14': 'clang-format-14',
};
const UBUNTU = { 'clang-format': 'clang-format' };
const INSTALL = 'apt-get install --yes --no-install-recommends -o DPkg::Lock::Timeout=300';

/** `offers` maps each package that the fake apt knows to the program that it installs. */
function machine({ has = [], offers = undefined, uid = 0, version = '1.0.0', node = '>=20.19' }) {
  const root = temporaryFolder();
  const write = (path, text) => {
    mkdirSync(join(root, path, '..'), { recursive: true });
    writeFileSync(join(root, path), text, { mode: 0o755 });
  };
  const fake = (name, body = '') =>
    write(`bin/${name}`, `#!/bin/sh\necho "${name} $*" >> "${root}/log"\n${body}\n`);
  const create = (path) =>
    `/bin/mkdir -p "${join(root, path, '..')}"; /bin/cp "${root}/nothing" "${join(root, path)}"`;
  cpSync(join(ROOT, 'scripts'), join(root, 'scripts'), { recursive: true });
  write('nothing', '#!/bin/sh\n');
  write('package.json', JSON.stringify({ type: 'module', engines: { node } }));
  write(
    'package-lock.json',
    JSON.stringify({ packages: { '': {}, 'node_modules/a': { version: '1.0.0' } } }),
  );
  if (version) write('node_modules/a/package.json', JSON.stringify({ version }));
  write('user.cjs', `process.getuid = () => ${uid};`);
  write('bin/fc-list', '#!/bin/sh\necho font\n');
  fake(
    'npm',
    `case "$*" in *only-shell*) ${create('build/browsers/c/chrome-headless-shell')};; *firefox@*) ${create('build/browsers/firefox/v/firefox')};; esac`,
  );
  for (const name of has) fake(name, name === 'sudo' ? 'shift; exec "$@"' : '');
  if (offers) {
    const installs = Object.entries(offers).map(
      ([name, program]) => `${name}) ${create(`bin/${program}`)};;`,
    );
    fake('apt-get', `for name; do case $name in ${installs.join(' ')} esac; done`);
    write(
      'bin/apt-cache',
      `#!/bin/sh\ncase $2 in ${Object.keys(offers).join('|')}) v=1.0;; *) v='(none)';; esac\nprintf '%s:\\n  Candidate: %s\\n' $2 $v\n`,
    );
  }

  function runNode(args, env = {}) {
    write('log', '');
    const options = { cwd: root, env: { PATH: join(root, 'bin'), ...env }, encoding: 'utf8' };
    const result = spawnSync(process.execPath, ['-r', './user.cjs', ...args], options);
    return { ...result, ran: readFileSync(join(root, 'log'), 'utf8').split('\n').slice(0, -1) };
  }
  const script = (args, env) => runNode(['scripts/main.js', ...args], env);
  const setUp = (tools, env) =>
    runNode(
      [
        '--input-type=module',
        '-e',
        `import * as t from './scripts/tools.js'; import { setUp } from './scripts/setup.js'; await setUp(${tools});`,
      ],
      env,
    );
  return { root, write, fake, script, setUp };
}

test('npm start installs the packages and the build tools, says so, and wants no test tool', () => {
  const { ran, stderr } = machine({ offers: DEBIAN, version: null }).script(['start']);
  assert.match(ran[0], /^npm ci /);
  assert.equal(ran.slice(1), ['apt-get update', `${INSTALL} cmake make emscripten`]);
  assert.match(stderr, 'Installing the npm packages.');
  assert.match(stderr, 'Installing what is missing: cmake, make, Emscripten (emcc).');
  assert.match(stderr, 'Building the wasm.');
});

test('with everything there, an emcc of any origin included, nothing is run', () => {
  const { status, ran, stderr } = machine({ has: BUILT, offers: DEBIAN }).setUp('t.WASM_TOOLS');
  assert.equal([status, ran, stderr], [0, [], '']);
});

test('npm packages older than the lock file are installed again', () => {
  assert.match(machine({ version: '0.9.0' }).setUp('[]').ran[0], /^npm ci /);
});

test('a user who is not root goes through sudo, or is told what root must run', () => {
  const { status, ran } = machine({
    has: ['cmake', 'make', 'sudo'],
    offers: DEBIAN,
    uid: 1000,
  }).setUp('t.WASM_TOOLS');
  assert.is(status, 0);
  assert.ok(ran.includes(`sudo DEBIAN_FRONTEND=noninteractive ${INSTALL} emscripten`));

  const without = machine({ has: ['cmake', 'make'], offers: DEBIAN, uid: 1000 }).script(['build']);
  assert.equal([without.status, without.ran], [1, []]);
  assert.match(without.stderr, /As root, run: apt-get install emscripten\n$/);
});

test('without apt, the missing tool is named with how to get it', () => {
  const { status, stderr } = machine({ has: ['cmake', 'make'] }).script(['start']);
  assert.is(status, 1);
  assert.match(
    stderr,
    /^These are missing.*\n {2}Emscripten \(emcc\): https:\/\/emscripten\.org.*\n$/,
  );
});

test('a tool that apt lacks, and an install that fails, are named', () => {
  const lacking = machine({ has: ['cmake', 'make'], offers: UBUNTU }).script(['build']);
  assert.match(lacking.stderr, /could not be installed with apt.\n {2}Emscripten/);

  const failing = machine({ has: ['cmake', 'make'], offers: DEBIAN });
  failing.fake('apt-get', 'exit 100');
  const { status, stderr } = failing.script(['build']);
  assert.is(status, 1);
  assert.match(stderr, `This command failed: ${INSTALL} emscripten`);
});

test("Debian's browsers and clang-format 14 come from apt", () => {
  const { status, ran } = machine({ offers: DEBIAN }).setUp(
    "[...t.BROWSER_TOOLS, t.llvmTool('clang-format')]",
  );
  assert.equal(
    [status, ran],
    [0, ['apt-get update', `${INSTALL} chromium-headless-shell firefox-esr clang-format-14`]],
  );
});

test("Ubuntu's snap scripts are passed over, and the browsers downloaded once", () => {
  const ubuntu = machine({ offers: UBUNTU });
  ubuntu.fake('chromium-browser', 'exec /snap/bin/chromium "$@"');
  ubuntu.fake('firefox', 'exec /snap/bin/firefox "$@"');
  const { status, ran } = ubuntu.setUp("[...t.BROWSER_TOOLS, t.llvmTool('clang-format')]");
  assert.is(status, 0);
  assert.equal(ran.slice(1), [
    `${INSTALL} clang-format`,
    'npm exec --no -- playwright-core install --with-deps --only-shell chromium',
    'npm exec --no -- playwright-core install-deps firefox',
    'npm exec --no -- browsers install firefox@esr --path build/browsers',
  ]);
  assert.equal(ubuntu.setUp('t.BROWSER_TOOLS').ran, []);
});

test('a browser setting is used, and a wrong one is named', () => {
  const mac = machine({ has: ['my-chrome', 'firefox'] });
  assert.is(mac.setUp('t.BROWSER_TOOLS', { CHROMIUM: join(mac.root, 'bin/my-chrome') }).status, 0);
  const { status, stdout } = mac.script(['test', 'browser'], { CHROMIUM: 'typo' });
  assert.is(status, 1);
  assert.match(stdout, /CHROMIUM is set to typo, which is not a program.*\n0 passed, 1 failed\n$/s);
});

test('an old Node.js is named before anything is installed', () => {
  const { ran, stderr } = machine({ offers: DEBIAN, node: '>=999.1' }).script(['start']);
  assert.equal(ran, []);
  assert.match(stderr, `Node.js 999.1 or later is needed, and this is ${process.versions.node}`);
});

test('a plain npm install builds nothing, but packing and installing elsewhere do', () => {
  const project = machine({ has: [...BUILT, 'emcmake'] });
  const builds = (npm_command, npm_config_local_prefix) =>
    project.script(['prepare'], { npm_command, npm_config_local_prefix }).ran.length > 0;
  assert.not(builds('install', project.root));
  assert.not(existsSync(join(project.root, 'build')));
  assert.ok(builds('pack', project.root));
  assert.ok(builds('install', temporaryFolder()));
});

test.run();
