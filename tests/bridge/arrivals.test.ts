import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { plotOf } from '../../web/app/world/charts/plots.ts';
import { loadMachine, ScenarioRun } from '../../web/bridge/index.ts';
import { worldDescription } from '../../web/bridge/machines/world-descriptions.ts';
import { arrivalsOf } from '../../web/bridge/world/arrivals.ts';
import { BODY, BODY_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { paletteOf } from '../support/palette.ts';
import { ANCESTOR_SOURCE, scenarioWith } from '../support/world-page.ts';

const machine = await loadMachine();
const ancestors = (copies) => ({ name: 'Ancestor', source: ANCESTOR_SOURCE, copies });

function deadBodies(world) {
  const bodies = world.bodies();
  const dead = new Map();
  for (let at = 0; at < bodies.length; at += BODY_STRIDE)
    dead.set(bodies[at + BODY.id], bodies[at + BODY.line] === -1);
  return dead;
}

test('those who were placed are counted as they come, and none is taken for revived', () => {
  const events = [
    { tick: 100, add: ancestors(3) },
    { tick: 200, place: 1, at: { x: 1, y: 1 } },
    { tick: 200, law: 'radiation', value: 0 },
  ];
  const run = ScenarioRun.start(machine, scenarioWith({ programs: [ancestors(2)], events }));
  for (const [tick, placed] of [
    [0, 2],
    [99, 2],
    [100, 5],
    [3000, 6],
  ]) {
    run.run(tick - run.world.tick);
    assert.equal(arrivalsOf(run.world.summary(), run.scenario), {
      unborn: placed,
      placed,
      revived: 0,
    });
  }
  assert.equal(arrivalsOf(run.world.summary()), { unborn: 6 });
  run.world.dispose();
});

test('the revived are the bodies that were seen to get a COMPUTER, and the chart shows them', () => {
  const laws = { width: 12, height: 12 };
  const run = ScenarioRun.start(machine, scenarioWith({ laws, programs: [ancestors(60)] }));
  const { world } = run;
  let seen = 0;
  for (let before = deadBodies(world); world.tick < 14_000; ) {
    run.run(1);
    const after = deadBodies(world);
    for (const [id, isDead] of after) if (!isDead && before.get(id)) seen++;
    before = after;
  }
  const summary = world.summary();
  assert.ok(seen > 0);
  assert.equal(arrivalsOf(summary, run.scenario), { unborn: 60 + seen, placed: 60, revived: seen });

  const description = worldDescription(machine.id);
  const chart = description.charts.find(({ name }) => name === 'turnover');
  const { traces } = plotOf(
    { summary, setup: { description } },
    world.history(),
    chart,
    'en',
    paletteOf('light'),
  );
  assert.equal(
    traces.map(({ label }) => label),
    ['Births', 'Deaths', 'Exact births', 'Placed or revived'],
  );
  assert.ok(Math.max(...traces[3].values) > 0);
  world.dispose();
});

test.run();
