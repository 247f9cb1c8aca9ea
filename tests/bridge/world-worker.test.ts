import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, MACHINES } from '../../web/bridge/machines/index.ts';
import { hasWorld, worldDescription } from '../../web/bridge/machines/world-descriptions.ts';
import { worldEngine } from '../../web/bridge/machines/worlds.ts';
import { World } from '../../web/bridge/world/world.ts';
import { BODY, BODY_STRIDE, UNIT_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { leadsTo } from '../../web/worker/world-checkpoint.ts';
import { ANCESTOR_SOURCE, scenarioWith } from '../support/world-page.ts';
import { closeWorlds, hashOf, startWorld } from '../support/world-worker.ts';

test.after.each(closeWorlds);

test('a replay arrives at the world that the bridge computes, with its history', async () => {
  const { live, replay } = startWorld();
  const fields = { seed: 7, tick: 6000, events: [{ tick: 2000, law: 'radiation', value: 9000 }] };
  const { summary, history, running, goal } = await replay(fields);
  assert.equal(
    [summary.tick, history.samples.at(-1).tick, running, goal],
    [6000, 6000, false, undefined],
  );
  assert.is(await live.hash(), await hashOf(scenarioWith(fields)));
});

test('it pauses at the first birth, at a tick and at extinction', async () => {
  const { live, stateWith } = startWorld();
  await live.open(scenarioWith());
  live.setPauseRules({ birth: true });
  live.run();
  const { summary } = await stateWith(({ stop }) => stop === 'birth');
  assert.equal([summary.births, summary.tick], [1, summary.firstBirthTick]);

  live.setPauseRules({ tick: 3333, extinction: true });
  live.run();
  assert.is((await stateWith(({ stop }) => stop === 'tick')).summary.tick, 3333);

  await live.change({ law: 'intake', value: 0 });
  live.run();
  const end = await stateWith(({ stop }) => stop === 'extinct');
  assert.equal([end.summary.population, end.summary.extinctBy], [0, 'starved']);

  live.run();
  await stateWith((state) => state.running && state.summary.tick > end.summary.tick + 100);
});

test('following, stepping and changes in mid-tick leave a world that its scenario replays', async () => {
  const { live, replay, stateWith } = startWorld();
  const fast = ANCESTOR_SOURCE.replace('.clock 1', '.clock 4');
  const programs = [{ name: 'Fast', source: fast, copies: 3 }];
  const { bodies } = await replay({
    programs,
    tick: 100,
    events: [{ tick: 102, law: 'drift', value: 90 }],
  });
  assert.is(await live.follow(bodies[BODY_STRIDE + BODY.id]), true);
  for (let step = 1; step <= 13; step++) {
    live.step();
    await stateWith(({ followed }) => followed?.snapshot.step >= step);
  }
  const { summary } = await stateWith(() => true);
  assert.ok(
    summary.tick > 102 && summary.tick < 113,
    `13 steps at clock 4 ended at tick ${summary.tick}`,
  );
  await live.change({ add: { name: 'Late', source: ANCESTOR_SOURCE, copies: 2 } });
  await live.change({ place: 0, at: { x: 3.25, y: 4 } });
  live.runTo(3000);
  await stateWith((state) => state.summary.tick === 3000);
  assert.is(await live.hash(), await hashOf(await live.scenario()));
});

test('a followed organism that dies is still shown, and Step then takes a tick', async () => {
  const { live, replay, stateWith } = startWorld();
  const { bodies } = await replay({ laws: { lifespan: 300 }, tick: 1 });
  await live.follow(bodies[BODY.id]);
  assert.is(await live.follow(999), false);
  live.runTo(2000);
  const { followed } = await stateWith(({ summary }) => summary.tick === 2000);
  assert.equal([followed.alive, followed.organism.genome.bytes.length], [false, 160]);
  live.step();
  await stateWith(({ summary }) => summary.tick === 2001);
});

test('of the commonest kind, the youngest is followed', async () => {
  const { live, replay, stateWith } = startWorld();
  const { bodies } = await replay({ tick: 3000 });
  await live.follow('dominant');
  const { followed } = await stateWith((state) => state.followed);
  assert.equal(
    [bodies.length / BODY_STRIDE, followed.organism.id],
    [4, bodies.at(BODY.id - BODY_STRIDE)],
  );
});

test('units come only for a close-up', async () => {
  const { live, replay, stateWith } = startWorld();
  assert.is((await replay({ tick: 1 })).units, undefined);
  live.setCloseUp({ x: -5, y: -5, width: 50, height: 40 });
  assert.is((await stateWith(({ units }) => units)).units.length, 3 * UNIT_STRIDE);
});

test('a refusal keeps its code, and leaves the old world', async () => {
  const { live, replay } = startWorld();
  await replay({ tick: 50 });
  const codeOf = (promise) => promise.then(assert.unreachable, ({ code }) => code);
  assert.is(await codeOf(live.open(scenarioWith({ laws: { width: 1 } }))), 'lawRange');
  assert.is(
    await codeOf(live.open(scenarioWith({ programs: [{ name: 'x', source: '?' }] }))),
    'brokenProgram',
  );
  assert.is(await codeOf(live.load(new Uint8Array(99))), 'notAWorld');
  assert.is(await codeOf(live.change({ law: 'width', value: 50 })), 'lawFixed');
  assert.equal(await live.scenario(), scenarioWith({ tick: 50 }));
});

test('a saved world brings back its sources, and one without a note cannot be replayed', async () => {
  const { live, replay } = startWorld();
  await replay({ tick: 2500 });
  const saved = await live.save();
  const setup = await live.load(saved);
  assert.equal([setup.replayable, setup.programs[0].source], [true, ANCESTOR_SOURCE]);

  const world = World.load(await loadMachine(), saved);
  world.note = 'not a scenario';
  const bare = await live.load(world.save());
  assert.equal(
    [bare.replayable, bare.programs],
    [false, [{ name: 'Ancestor', source: '', copies: 0 }]],
  );
  assert.is(await live.hash(), world.audit().hash);
  world.dispose();
});

test('with no memory even for a picture, it pauses, says so and still saves', async () => {
  const { live, replay, stateWith } = startWorld();
  await replay({ tick: 2000 });
  const { core } = await loadMachine();
  const hoard = [];
  try {
    for (let size = 2 ** 30; size >= 1; size /= 2) {
      for (let block = core.call('allocate', size); block; block = core.call('allocate', size))
        hoard.push(block);
    }
    live.run();
    const { running } = await stateWith(({ stop }) => stop === 'noMemory');
    assert.is(running, false);
    const saved = await live.save();
    for (const block of hoard.splice(0)) core.call('release', block);
    const setup = await live.load(saved);
    assert.is(setup.programs[0].source, ANCESTOR_SOURCE);
    assert.ok((await live.scenario()).tick >= 2000);
  } finally {
    for (const block of hoard) core.call('release', block);
  }
});

test('a dead worker is replaced, and the world replayed with its changes', async () => {
  const { live, seen, replay, stateWith } = startWorld();
  await replay({ tick: 1500 });
  await live.change({ law: 'sunlight', value: 50 });
  live.runTo(3000);
  const { setup } = await stateWith(({ summary }) => summary.tick === 3000);
  const hash = await live.hash();
  seen.port.dispatchEvent(new Event('error'));
  await stateWith((state) => state.setup.serial > setup.serial && state.stop === 'arrived');
  assert.equal([seen.restarts, seen.errors, await live.hash()], [1, [], hash]);
});

test('each world describes its own laws, layers, figures and deaths', async () => {
  for (const { id } of MACHINES.filter((entry) => hasWorld(entry.id))) {
    const description = worldDescription(id);
    const { create } = worldEngine(id);
    // Order is measured only under contact.
    const laws = 'contact' in description.laws.en ? { contact: 1 } : {};
    const world = create(await loadMachine(id), { laws, seed: 1 });
    const names = (list) => list.map(({ name }) => name).sort();
    for (const texts of Object.values(description.laws)) {
      assert.equal(Object.keys(texts).sort(), names(world.rules.laws), id);
    }
    assert.equal(names(description.deaths), Object.keys(world.summary().deaths).sort(), id);
    for (const layer of description.layers) assert.ok(layer.name in world.fields(), layer.name);
    const figures = description.charts.flatMap(({ series }) =>
      Array.isArray(series) ? series : [],
    );
    for (const { name } of figures) assert.type(world.history().samples[0][name], 'number', name);
    world.dispose();
  }
});

test('a checkpoint and what was changed since lead to the same hash as a replay', async () => {
  const { live, replay, stateWith } = startWorld();
  const late = { tick: 2500, add: { name: 'Late', source: ANCESTOR_SOURCE, copies: 2 } };
  await replay({ tick: 1500, events: [late, { tick: 2600, place: 1, at: { x: 3, y: 3 } }] });
  await live.change({ law: 'radiation', value: 900 });
  const checkpoint = await live.checkpoint();
  // In the checkpoint's own tick, and ahead of a founder whose number it moves.
  await live.change({ add: { name: 'By hand', source: 'JMP -2', copies: 3 } });
  const now = await live.scenario();
  for (const scenario of [now, { ...now, tick: 3000 }]) {
    assert.ok(leadsTo(checkpoint.scenario, scenario));
    const { serial } = await live.resume(checkpoint, scenario);
    await stateWith(({ setup, stop }) => setup.serial === serial && stop === 'arrived');
    assert.is(await live.hash(), await hashOf(scenario));
  }
  const law = { law: 'radiation', value: 1 };
  for (const elsewhere of [
    { tick: 1499 },
    { seed: 2 },
    { events: now.events.slice(1) },
    { events: [{ tick: 10, ...law }, ...now.events] },
  ]) {
    assert.not(leadsTo(checkpoint.scenario, { ...now, ...elsewhere }), JSON.stringify(elsewhere));
  }
});

test('no checkpoint ends a tick that is being stepped through', async () => {
  const { live, replay, stateWith } = startWorld();
  await replay({ tick: 100 });
  await live.follow('dominant').then((found) => found || live.follow(1));
  const { followed } = await stateWith((state) => state.followed);
  live.step();
  await stateWith((state) => state.followed.snapshot.step > followed.snapshot.step);
  assert.is(await live.checkpoint(), undefined);
});

test.run();
