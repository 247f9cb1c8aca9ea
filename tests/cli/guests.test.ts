import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/project.ts';

const cwd = temporaryFolder();

function runFile(name, source, input = '') {
  writeFileSync(join(cwd, name), source);
  return runCli(['run', name], { cwd, input });
}

test('a guest runs to its end, on standard input and output', () => {
  assert.equal(runCli(['run', 'example:factorial'], { input: '5' }), {
    status: 0,
    stdout: '120\n',
    stderr: '',
  });
  assert.equal(runCli(['run', 'example:fibonacci'], { input: '20\r\n' }), {
    status: 0,
    stdout: '6765\n',
    stderr: '',
  });
});

test('a fault names its cause and its line, after what was printed', () => {
  const sandm = runFile('fault.snm', 'LOAD 7\nOUTPUT\n\n  DIV 0\n');
  assert.equal([sandm.status, sandm.stdout], [1, '7']);
  assert.match(sandm.stderr, 'fault.snm:4:3: error: DIV cannot divide by zero.');
  const minivm = runFile('fault.mvm', 'YIELD\nDAT2HEAP\nHALT\n');
  assert.is(minivm.status, 1);
  assert.match(minivm.stderr, 'fault.mvm:2:1: error: Cannot write to 0x0000');
});

test('input that runs out is a fault, not a hang', () => {
  const { status, stderr } = runFile('short.snm', 'INPUT\nINPUT\n', '1');
  assert.is(status, 1);
  assert.match(stderr, /short\.snm:2:1: error: .* the input has ended/);
});

test('a flood of output is passed on in pieces, and never held whole', () => {
  const flood = [
    'DAT5ROM_NR 65536\nDAT2CR\nDAT5ROM_IR STDOUT',
    'again: DAT2STACK\nDAT5ROM_IR PRINT_BYTES__SIZED\nVM_SYS_CALL PRINT',
    'PTR5ROM_NR again\nPTR2NR',
  ];
  writeFileSync(join(cwd, 'flood.mvm'), flood.join('\n'));
  const { status, stderr } = runCli(['run', 'flood.mvm', '--json'], { cwd });
  assert.is(status, 1);
  assert.match(stderr, 'the program printed too much');
});

for (const [machine, extension] of [
  ['sandm', 'snm'],
  ['minivm', 'mvm'],
]) {
  test(`${machine}: a binary and its disassembly run as the source does`, () => {
    const { stdout } = runCli(['run', `example:hello.${extension}`]);
    assert.match(stdout, /^Hello, /);
    runCli(['asm', `example:hello.${extension}`, '-o', 'hello.bin'], { cwd });
    assert.is(runCli(['run', 'hello.bin', '--machine', machine], { cwd }).stdout, stdout);
    const source = runCli(['disasm', 'hello.bin', '--machine', machine], { cwd }).stdout;
    assert.is(runFile(`again.${extension}`, source).stdout, stdout);
  });
}

test.run();
