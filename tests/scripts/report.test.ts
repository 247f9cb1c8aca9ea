import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attempt } from '../../scripts/commands.js';
import { inTurn, TURN } from '../../scripts/queue.js';
import { countTests } from '../../scripts/report.js';
import { ROOT } from '../support/project.ts';

async function countsOf(code) {
  const script = `import { test } from 'uvu'; ${code}`;
  const { passed, failed } = countTests(
    await attempt([process.execPath, '--input-type=module', '-e', script]),
  );
  return [passed, failed];
}

test("uvu's passes and failures are counted", async () => {
  assert.equal(await countsOf("test('a', () => {}); test('b', () => {}); test.run();"), [2, 0]);
  assert.equal(
    await countsOf("test('a', () => {}); test('b', () => { throw Error('b'); }); test.run();"),
    [1, 1],
  );
});

test('a file that runs no test, skips one or never finishes has failed', async () => {
  assert.equal(await countsOf("test('a', () => {});"), [0, 1]);
  assert.equal(
    await countsOf("test('a', () => {}); test.skip('b', () => {}); test.run();"),
    [1, 1],
  );
  assert.equal(await countsOf("test('a', () => new Promise(() => {})); test.run();"), [0, 1]);
});

test('a leak reported after the totals is a failure', () => {
  assert.equal(countTests({ ok: false, output: 'Total: 3\nPassed: 3\nLeakSanitizer' }), {
    passed: 3,
    failed: 1,
  });
});

test('a command that will not stop is killed, and has failed', async () => {
  const stubborn = 'trap "" TERM; while :; do sleep 0.1; done';
  const { ok, output } = await attempt(['sh', '-c', stubborn], { timeout: 200, grace: 100 });
  assert.not(ok);
  assert.match(output, 'Still running after 0.2 seconds.');
});

test('a process left behind with the output open is not waited for', async () => {
  const { ok, output } = await attempt(['sh', '-c', 'sleep 600 & echo $!'], { grace: 1000 });
  assert.ok(ok);
  // This would throw if the wait had outlasted it.
  process.kill(Number(output));
});

test('of the jobs that are ready together, builds start first and short ones last', async () => {
  const started = [];
  const names = ['short', 'usual', 'build', 'short', 'long', 'linter'];
  await Promise.all(names.map((name) => inTurn(TURN[name], async () => started.push(name))));
  assert.equal(started, ['build', 'linter', 'long', 'usual', 'short', 'short']);
});

test('asking for a stage or a file that does not exist fails', () => {
  const run = (request) =>
    spawnSync(process.execPath, ['scripts/main.js', 'test', request], {
      cwd: ROOT,
      encoding: 'utf8',
    });
  const [stage, file] = [run('lint'), run('unit:no-such-file')];
  assert.equal([stage.status, file.status], [1, 1]);
  assert.match(stage.stderr, 'There is no stage "lint". Choose from: quick, unit, cli, browser');
  assert.match(file.stdout, /found nothing to run.*\n0 passed, 1 failed\n$/s);
});

test.run();
