import { availableParallelism } from 'node:os';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runInPool } from '../../web/worker/pool.ts';
import { spawnerOf } from '../support/threads.ts';

const spawn = spawnerOf('tests/worker/pool-sample.worker.ts');
const tasksUpTo = (length) => Array.from({ length }, (_, value) => ({ value }));
/** A task that holds one waits until it is opened. */
const closedGate = () => new Int32Array(new SharedArrayBuffer(4));

function open(gate) {
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
}

function counted() {
  const count = { spawned: 0, ended: 0 };
  function spawnCounted() {
    const worker = spawn();
    count.spawned++;
    return { ...worker, terminate: () => worker.terminate(count.ended++) };
  }
  return { count, spawnCounted };
}

test('results keep the order of their tasks, even when the first ends last', async () => {
  const gate = closedGate();
  const order = [];
  const tasks = [{ value: 9, gate }, ...tasksUpTo(4)];
  const onResult = (_, index) => order.push(index) === 4 && open(gate);
  const results = await runInPool(spawn, tasks, { workers: 2, onResult });
  assert.equal(order, [1, 2, 3, 4, 0]);
  assert.equal(
    results.map(({ square }) => square),
    [81, 0, 1, 4, 9],
  );
});

test('there is a worker for each core, never more than tasks, and none is left', async () => {
  const cores = availableParallelism();
  const results = await runInPool(spawn, tasksUpTo(cores + 3));
  assert.is(new Set(results.map(({ threadId }) => threadId)).size, cores);
  const { count, spawnCounted } = counted();
  await runInPool(spawnCounted, tasksUpTo(1), { workers: 8 });
  assert.equal(await runInPool(spawnCounted, []), []);
  assert.equal(count, { spawned: 1, ended: 1 });
});

test('progress counts the part of a task that is done', async () => {
  const gate = closedGate();
  const seen = [];
  const onProgress = (fraction) => seen.push(fraction) && open(gate);
  await runInPool(spawn, [{ value: 1, gate }, { value: 2 }], { workers: 1, onProgress });
  assert.equal(seen, [0.25, 0.5, 1]);
});

test('cancelling ends a task that would never finish', async () => {
  const { count, spawnCounted } = counted();
  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: () => stop.abort() };
  for (const _ of ['while running', 'beforehand']) {
    const error = await runInPool(spawnCounted, [{ gate: closedGate() }], options).catch((e) => e);
    assert.is(error.name, 'AbortError');
    assert.equal(count, { spawned: 1, ended: 1 });
  }
});

test('a task that throws, or a worker that dies, ends the run and its other workers', async () => {
  for (const [act, expected] of [
    ['throw', 'RangeError: 7 is refused'],
    ['die', 'WorkerLostError: The worker stopped.'],
  ]) {
    const { count, spawnCounted } = counted();
    const tasks = [{ gate: closedGate() }, { value: 7, act }];
    const error = await runInPool(spawnCounted, tasks, { workers: 2 }).catch((e) => e);
    assert.is(`${error.name}: ${error.message}`, expected);
    assert.equal(count, { spawned: 2, ended: 2 });
  }
});

test.run();
