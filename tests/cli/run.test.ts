import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CLI, runCli } from '../support/cli.ts';
import { folderWith, readProjectFile } from '../support/project.ts';

const stateOf = (args, options) => JSON.parse(runCli(['run', ...args, '--json'], options).stdout);

test('--json gives the state that the machine vectors expect', () => {
  const vectors = readProjectFile('tests/cases/machine-vectors.jsonl').trim().split('\n');
  for (const line of vectors.filter((_, index) => index % Math.ceil(vectors.length / 6) === 0)) {
    const { isa, image, steps, expect } = JSON.parse(line);
    const cwd = folderWith({ 'image.bin': Buffer.from(image, 'hex') });
    const state = stateOf(['image.bin', '--bare', `--isa=${isa}`, `--steps=${steps}`], { cwd });
    for (const [key, value] of Object.entries(expect)) assert.is(state[key], value, key);
  }
});

test('the ancestor gives birth on the bench, and not when bare', () => {
  const state = stateOf(['example:ancestor', '--steps', '2,000']);
  assert.equal([state.births, state.steps, state.tick, state.memory.length], [1, 2000, 2000, 320]);
  assert.is(stateOf(['example:ancestor', '--steps', '2e3', '--bare']).births, 0);
});

test('without --json the state is for a person', () => {
  const { status, stdout } = runCli(['run', '-', '--steps', '3'], { input: '.memory 1\nINC_A' });
  assert.is(status, 0);
  assert.match(stdout, /^steps +3\n.*^registers +A=3 B=0 .*^memory +00: \w\w\n$/ms);
});

test('the text says whether the first child is a true copy that can breed', () => {
  const ancestor = readProjectFile('examples/ancestor.syn');
  const textOf = (input, steps) => runCli(['run', '-', '--steps', steps], { input }).stdout;
  assert.match(textOf(ancestor, '2e4'), /^child #1 +It is a true copy, and can breed\.$/m);
  assert.not.match(textOf(ancestor, '100'), 'child #1');
  assert.match(textOf(ancestor.replace('IMM 160', 'IMM 100'), '2e3'), '100 of the program’s 121');
});

test('--trace has a line a step, and keeps out of the JSON', () => {
  const input = 'loop: INC_A\nJMP loop';
  const { stdout } = runCli(['run', '-', '--steps', '2', '--trace'], { input });
  assert.match(stdout, /^ +1 {2}00 {2}INC_A +\w.*\n +2 {2}01 {2}JMP loop +\w.*\nsteps/);
  const both = runCli(['run', '-', '--steps', '2', '--trace', '--json'], { input });
  assert.is(JSON.parse(both.stdout).a, 1);
  assert.ok(stdout.startsWith(both.stderr) && both.stderr.length > 0);
});

test('a reader that leaves early ends the run quietly', () => {
  const pipeline = '"$0" "$1" run example:ancestor --steps 1e12 --trace | head -n 1';
  const { stdout, stderr } = spawnSync('sh', ['-c', pipeline, process.execPath, CLI], {
    encoding: 'utf8',
  });
  assert.match(stdout, /^ +1 {2}00 {2}JMP/);
  assert.is(stderr, '');
});

test.run();
