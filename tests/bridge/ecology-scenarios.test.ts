// The scenarios of contact and swimming do what their sentences say. The soup has its own file.
// Slow: it plays an arms race of 600,000 ticks, among others.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { columnOf } from '../../web/bridge/world/body-records.ts';
import { hostsAndVirus, lockedShare, machine, startExample } from '../support/example-worlds.ts';
import { readProjectFile } from '../support/project.ts';

const virus = machine.assemble(readProjectFile('examples/virus.syn'));

async function play(name, changes, read) {
  const { run, ticks } = await startExample(name, changes);
  run.run(ticks);
  const result = read(run.world);
  run.world.dispose();
  return result;
}

/** From the memories alone, whatever the observers say. It is written backwards, so its end tells. */
function holdersOfVirus(world) {
  const code = ({ bytes }) => String(bytes.slice(virus.used - 6, virus.used));
  const ids = columnOf(world.bodies(), 'id');
  const memories = Array.from(ids).flatMap((id) => world.presentGenome(id) ?? []);
  return memories.filter((memory) => code(memory) === code(virus.image)).length;
}

/** How often the figure rises past `high` after it has been under `low`. */
function waves(figures, low, high) {
  const extremes = figures.filter((figure) => figure < low || figure > high);
  return extremes.filter((figure, at) => figure > high && extremes[at - 1] < low).length;
}

test('the virus and its hosts live on, in waves', () =>
  play('virus', {}, (world) => {
    const samples = world.history().samples.filter(({ tick }) => tick > 20_000);
    const [hosts, infected] = ['hosts', 'infected'].map((name) => samples.map((s) => s[name]));
    assert.ok(Math.min(...infected) > 20 && Math.min(...hosts) > 200);
    assert.ok(waves(infected, 70, 110) >= 2);
    assert.ok(waves(hosts, 450, 550) >= 2);
    const holders = holdersOfVirus(world);
    assert.ok(holders > 50, String(holders));
    assert.ok(Math.abs(hostsAndVirus(world).virus - holders) < holders / 10, String(holders));
  }));

test('among hosts that copy backwards, the virus dies out', () =>
  play('resistance', {}, (world) => {
    const most = Math.max(...world.history().samples.map(({ infected }) => infected));
    assert.ok(most >= 30 && most < 50, String(most));
    assert.equal([holdersOfVirus(world), hostsAndVirus(world).virus], [0, 0]);
    assert.ok(world.population > 700);
  }));

test('under radiation both last, the hosts evolve, and only contact keeps the lock', async () => {
  await play('arms-race', {}, (world) => {
    const { hosts, virus } = hostsAndVirus(world);
    assert.ok(hosts > 300 && virus > 50, `${hosts} and ${virus}`);
    assert.ok(holdersOfVirus(world) > 50);
    assert.ok(world.history().samples.at(-1).lines[0] < hosts / 10);
    assert.ok(lockedShare(world) > 0.9);
  });
  const alone = { laws: { contact: 0 }, events: [] };
  assert.ok((await play('arms-race', alone, lockedShare)) < 0.5);
});

test('foragers win round springs, and lose in even sunlight', async () => {
  const share = (world) => world.summary().founders[1].population / world.population;
  assert.ok((await play('foragers', {}, share)) > 0.9);
  assert.ok((await play('foragers', { laws: { sunlight: 24, springs: 0 } }, share)) < 0.1);
});

test.run();
