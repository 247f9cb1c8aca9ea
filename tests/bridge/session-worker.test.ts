import { setTimeout as delay } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { WorkerClient } from '../../web/worker/client.ts';
import { serve } from '../../web/worker/serve.ts';
import { createSessionClient } from '../../web/worker/session-client.ts';
import { SessionRunner } from '../../web/worker/session-runner.ts';
import { readProjectFile } from '../support/project.ts';

const ANCESTOR = readProjectFile('tests/cases/ancestor.syn');
const LOOP = 'top: INC_A\nJMP top';
const cleanups = [];

test.after.each(() => {
  for (const cleanup of cleanups.splice(0)) cleanup();
});

/** A worker in this thread, at the other end of a real message channel. */
function spawn(createApi) {
  const { port1, port2 } = new MessageChannel();
  let api = {};
  serve(port2, (host) => {
    api = createApi(host);
    return api;
  });
  return Object.assign(port1, {
    terminate() {
      api.pause?.();
      port1.close();
    },
  });
}

async function until(condition) {
  for (const start = Date.now(); !condition(); await delay(2)) {
    if (Date.now() - start > 30_000) assert.unreachable(`Never true: ${condition}`);
  }
}

async function open(source, id = 'synthetica') {
  const machine = await loadMachine(id);
  const page = { states: [], errors: [], restarts: 0, workers: [] };
  const session = createSessionClient(
    {
      onState: (state) => page.states.push(state),
      onRestart: () => page.restarts++,
      onError: (error) => page.errors.push(error),
    },
    () => {
      page.workers.push(spawn((host) => new SessionRunner(host)));
      return page.workers.at(-1);
    },
  );
  cleanups.push(() => session.dispose());
  const load = (text) => session.load({ machine: id, image: machine.assemble(text).image });
  load(source);
  const shown = async (condition) => {
    await until(() => page.states.length > 0 && condition(page.states.at(-1)));
    return page.states.at(-1);
  };
  return { session, page, load, shown };
}

const pausedAt = (step) => (state) => !state.running && state.snapshot.step === step;

test('commands sent at once take effect in order', async () => {
  const { session, shown } = await open(LOOP);
  session.seek(2_000_000);
  session.back();
  session.back();
  session.setRegister('D', 9);
  session.step();
  const { snapshot, timeline } = await shown(pausedAt(1_999_999));
  assert.equal([snapshot.registers[3], timeline.edits], ['9', [1_999_998]]);
  session.reset();
  assert.is((await shown(pausedAt(0))).timeline.length, 0);
});

test('an endless loop, flat out, still hears Pause; so does an endless seek', async () => {
  const { session, shown } = await open(LOOP);
  for (const go of [() => session.run(), () => session.seek(1e15)]) {
    go();
    await shown(({ running, snapshot }) => running && snapshot.step > 100_000);
    session.pause();
    const { snapshot, stop } = await shown(({ running }) => !running);
    assert.is(stop, undefined);
    session.step();
    await shown(pausedAt(snapshot.step + 1));
  }
});

test('a slow run goes one step at a time, and can be sped up while it runs', async () => {
  const { session, shown } = await open(ANCESTOR);
  session.setSpeed(1);
  session.run({ kind: 'birth' });
  assert.ok((await shown(({ running }) => running)).snapshot.step < 40);
  session.setSpeed(Infinity);
  const { snapshot } = await shown(({ stop }) => stop === 'goal');
  assert.is(snapshot.body.births, 1);
  assert.is((await session.lastWrite(snapshot.memories[1].id, 5)).by, 'program');
});

test('no state of a replaced program arrives', async () => {
  const { session, page, load, shown } = await open(LOOP);
  session.run();
  await shown(({ running }) => running);
  session.step();
  page.states.length = 0;
  load('.memory 8\nINC_D');
  await shown(pausedAt(0));
  assert.ok(page.states.every(({ snapshot }) => snapshot.memories[0].size === 8));
});

test('a dead worker is replaced, with the program and its breakpoints', async () => {
  const { session, page, shown } = await open(LOOP);
  session.setBreakpoints([1]);
  session.seek(50);
  await shown(pausedAt(50));
  const unanswered = session.lastWrite(0, 0);
  page.workers[0].dispatchEvent(new Event('error'));
  assert.equal([page.restarts, await unanswered], [1, null]);
  session.run();
  assert.is((await shown(pausedAt(1))).stop, 'breakpoint');
  assert.equal(page.errors, []);
});

test('a bad edit is reported, and the session goes on', async () => {
  const { session, page, shown } = await open(LOOP);
  session.setRegister('Q', 1);
  session.step();
  await shown(pausedAt(1));
  assert.equal(
    page.errors.map(({ message }) => message),
    ['There is no register "Q".'],
  );
});

function connect(createApi, options = {}) {
  const seen = { restarts: 0, errors: [], frames: [], workers: [] };
  const client = new WorkerClient({
    spawn() {
      seen.workers.push(spawn(createApi));
      return seen.workers.at(-1);
    },
    onFrame: (frame) => seen.frames.push(frame),
    onRestart: () => seen.restarts++,
    onError: (error) => seen.errors.push(error.name),
    ...options,
  });
  cleanups.push(() => client.dispose());
  return { client, seen };
}

test('frames that the page has no time for are never drawn, and the last always is', async () => {
  const { client, seen } = connect((host) => ({
    count() {
      for (let frame = 1; frame <= 1000; frame++) host.show(() => frame);
    },
  }));
  await client.call('count');
  await until(() => seen.frames.at(-1) === 1000);
  assert.equal(seen.frames, [1, 1000]);
});

test('a trap restarts the worker, until it is clear that this does not help', async () => {
  const { client, seen } = connect(() => ({
    trap() {
      throw new WebAssembly.RuntimeError('unreachable');
    },
  }));
  for (let death = 0; death < 3; death++) {
    assert.is(await client.call('trap').catch(({ name }) => name), 'WorkerLostError');
  }
  assert.equal([seen.restarts, seen.errors], [2, ['WorkerLostError']]);
});

test('a worker that falls silent is replaced', async () => {
  const { client, seen } = connect(() => ({ add: (a, b) => a + b }), { pingMilliseconds: 10 });
  assert.is(await client.call('add', 1, 2), 3);
  seen.workers[0].close();
  await until(() => seen.restarts > 0);
  assert.is(await client.call('add', 2, 3), 5);
});

test.run();
