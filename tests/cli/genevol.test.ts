import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runCli, worldJson } from '../support/cli.ts';
import { folderWith } from '../support/project.ts';

const cwd = folderWith({ 'quick.gen': '20 25', 'idle.gen': 'MARK', 'other.syn': 'INC_A' });
const run = (call) => runCli(call.split(' '), { cwd });

test('world A.gen B.gen is a tournament, with standings', () => {
  const { status, stdout } = run('world idle.gen quick.gen --ticks 300');
  assert.is(status, 0);
  assert.match(stdout, /^quick +[\d,]+ +100\.0%\nidle +0 +0\.0%$/m);
});

test('seeds run in workers to the same result, and a saved tournament goes on', () => {
  const call = 'example:hunter example:crosser --copies 4';
  const whole = worldJson(`${call} --ticks 200 --seed 2`);
  const lines = run(`world ${call} --ticks 200 --seeds 1..2 --json`).stdout.trim().split('\n');
  assert.equal(JSON.parse(lines[1]), whole);
  run(`world ${call} --ticks 120 --seed 2 --save half.json`);
  assert.is(worldJson('--load half.json --ticks 80', { cwd }).hash, whole.hash);
});

test('the dominant genome is exported as source', () => {
  run('world quick.gen --ticks 50 --export-dominant best.gen');
  assert.match(readFileSync(join(cwd, 'best.gen'), 'utf8'), /FIND_SPACE.*\n.*BREED/);
  assert.is(run('asm best.gen --format hex').stdout, '2025\n');
});

test('two machines cannot share a world, and a grid holds one founder a cell', () => {
  assert.match(run('world quick.gen other.syn').stderr, 'other.syn is for another machine');
  const crowded = run('world quick.gen --law width=4 --law height=4 --copies 17');
  assert.equal([crowded.status, /at most 16 bodies/.test(crowded.stderr)], [1, true]);
});

test.run();
