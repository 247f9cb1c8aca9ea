import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runCli, worldJson } from '../support/cli.ts';
import { readProjectFile } from '../support/project.ts';

const SAMPLE = JSON.parse(readProjectFile('tests/frozen/scenario-v2.json'));
const cwd = mkdtempSync(join(tmpdir(), 'synthetica-cc-'));
writeFileSync(join(cwd, 'mine.c'), SAMPLE.file.programs[0].source);
test.after(() => rmSync(cwd, { recursive: true }));

const cli = (call, input) => runCli(call.split(' '), { cwd, input });
const FIBONACCI = 'int f(int n) { return n < 2 ? n : f(n - 1) + f(n - 2); }\n';

test('what cc writes assembles to the bytes of the C', () => {
  assert.is(cli('cc mine.c -o mine.syn').status, 0);
  assert.match(readFileSync(join(cwd, 'mine.syn'), 'utf8'), '; park(1);');
  const fromC = cli('asm mine.c --format hex');
  assert.match(fromC.stdout, /^6000[0-9a-f]{200,}\n$/);
  assert.equal(cli('asm mine.syn --format hex'), fromC);
  assert.is(cli('cc mine.syn').status, 2);
});

test('an error in C has its place, a caret and status 1', () => {
  const { status, stdout, stderr } = cli('cc -', 'int main(void) {\n  return nothing;\n}\n');
  assert.equal([status, stdout], [1, '']);
  assert.match(stderr, /^<stdin>:2:10: error: .*nothing.*\n {2}return nothing;\n {9}\^~{6}\n/);
});

test('run takes C to the return of main, and prints its value', () => {
  const source = `${FIBONACCI}int main(void) { return -f(9); }`;
  assert.equal(cli('run - --language c', source), { status: 0, stdout: '-34\n', stderr: '' });
  const { a, returned } = JSON.parse(cli('run - --language c --json', source).stdout);
  assert.equal([a, returned], [222, -34]);
  assert.is(JSON.parse(cli('run - --language c --json --steps 9000', source).stdout).steps, 9000);
});

test('a main that never returns asks for --steps, and a full stack is named', () => {
  const endless = cli('run - --language c', 'int main(void) { for (;;) {} }');
  assert.is(endless.status, 2);
  assert.match(endless.stderr, /after 10,000,000 steps.*--steps N/);
  const deep = cli('run - --language c', `\n${FIBONACCI}int main(void) { return f(127); }`);
  assert.is(deep.status, 1);
  assert.match(deep.stderr, /^<stdin>:2:\d+: error: the stack has reached the variables/);
});

test('a link keeps the language', () => {
  const link = cli('share mine.c').stdout.trim();
  const { language, source } = JSON.parse(cli(`open ${link} --json`).stdout);
  assert.equal([language, source], ['c', SAMPLE.file.programs[0].source]);
});

test('a world of C and assembly is saved, and goes on as if it had not stopped', () => {
  const whole = worldJson('mine.c example:ancestor --ticks 4000', { cwd });
  assert.ok(whole.founders.every(({ population }) => population > 1));
  worldJson('mine.c example:ancestor --ticks 1500 --save half.world', { cwd });
  const resumed = worldJson('--load half.world --ticks 2500', { cwd });
  assert.equal([resumed.hash, resumed.seed], [whole.hash, 1]);
});

test('a scenario whose C was edited is compiled again, and says so', () => {
  const file = structuredClone(SAMPLE.file);
  file.programs[0].source = 'int main(void) { return 0; }';
  writeFileSync(join(cwd, 'edited.json'), JSON.stringify(file));
  const { stdout, stderr } = cli('world edited.json --json');
  assert.match(stderr, /warning: The source of "Replicator" was edited/);
  assert.is(JSON.parse(stdout).births, 0);
});

test('blocks give their C, and a mistake names its block', () => {
  const c = cli('cc example:ancestor-blocks --emit c').stdout;
  const bytes = cli('asm example:ancestor-blocks --format hex');
  assert.match(bytes.stdout, /^6000/);
  assert.equal(cli('asm - --language c --format hex', c), bytes);
  const holed = readProjectFile('examples/ancestor-blocks.blocks').replace('4,1]', 'null,1]');
  const { status, stderr } = cli('cc - --language blocks', holed);
  assert.is(status, 1);
  assert.match(stderr, /: block 4: error: This block has an empty hole.*\n +build an ASSEMBLER/);
  assert.match(cli('cc - --language blocks', '{"blocks":9}').stderr, /^\S+: error: .* newer/);
});

test.run();
