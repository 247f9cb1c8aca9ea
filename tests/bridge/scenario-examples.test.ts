// Each bundled scenario without contact or swimming does what its sentence says.
// Slow: it plays seven scenarios to their ends, and one on 20 seeds.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BODY, BODY_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { startExample } from '../support/example-worlds.ts';

async function play(name, changes) {
  const { run, ticks } = await startExample(name, changes);
  run.run(ticks, { extinct: true });
  const { world } = run;
  const result = {
    ...world.summary(),
    ...world.history(),
    records: world.bodies(),
    ...world.rules,
  };
  world.dispose();
  const at = (tick) => result.samples.find((sample) => sample.tick >= tick);
  return { ...result, at, counts: result.founders.map(({ population }) => population) };
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const commonest = (counts) => counts.indexOf(Math.max(...counts));

test('one ancestor passes 300 by tick 30,000 on 19 of 20 seeds, levels off, and breeds true', async () => {
  let filled = 0;
  for (let seed = 1; seed <= 20; seed++) {
    const { at, population, births, exactBirths } = await play('colony', { seed });
    const [earlier] = at(30_000).founders;
    if (earlier > 300 && Math.abs(population / earlier - 1) < 0.15 && exactBirths > 0.99 * births)
      filled++;
  }
  assert.ok(filled >= 19, `${filled} of 20`);
});

test('the ancestor leads the race, and is overtaken', async () => {
  const { at, counts, population } = await play('race');
  assert.is(commonest(at(10_000).founders), 0);
  assert.ok(counts[1] > 0.8 * population, String(counts));
});

test('drift leaves one founder, and another seed picks another', async () => {
  const [first, second] = [await play('drift'), await play('drift', { seed: 2 })];
  assert.is(first.counts.filter(Boolean).length, 1);
  assert.is.not(commonest(first.counts), commonest(second.counts));
});

test('predators peak after their prey, and both live for 80,000 ticks', async () => {
  const { samples, deaths, counts, tick } = await play('predator');
  const peak = (founder) => commonest(samples.map(({ founders }) => founders[founder]));
  assert.is(tick, 80_000);
  assert.ok(Math.min(...counts) > 40, String(counts));
  assert.ok(peak(0) < peak(1));
  assert.ok(counts[1] < 0.9 * samples[peak(1)].founders[1]);
  assert.ok(deaths.eaten > sum(Object.values(deaths)) / 2);
});

test('life gathers round the springs, under different founders', async () => {
  const { records, springs, stepsPerCell, population } = await play('islands');
  const across = (distance, length) => Math.min(Math.abs(distance), length - Math.abs(distance));
  const islands = springs.map(() => Array(6).fill(0));
  for (let start = 0; start < records.length; start += BODY_STRIDE) {
    const [x, y] = [BODY.x, BODY.y].map((column) => records[start + column] / stepsPerCell);
    const island = springs.findIndex(
      (spring) => Math.hypot(across(x - spring.x, 64), across(y - spring.y, 48)) < 9,
    );
    if (island >= 0 && records[start + BODY.line] >= 0)
      islands[island][records[start + BODY.founder]]++;
  }
  assert.ok(sum(islands.flat()) > 0.9 * population);
  assert.ok(islands.every((counts) => Math.max(...counts) > 0.7 * sum(counts)));
  assert.ok(new Set(islands.map(commonest)).size >= 3);
});

test('under radiation new lines replace the ancestor, with less memory', async () => {
  const { lines, samples, meanMemory, population } = await play('evolution');
  assert.ok(samples.at(-1).lines[0] < population / 10);
  assert.ok(meanMemory < 135);
  assert.ok(samples.length <= 513 && lines.length > 10 && lines.length <= 129);
  assert.ok(samples.every((sample) => sum(sample.lines) === sum(sample.founders)));
});

test('too much radiation ends a thriving colony, and the world says why', async () => {
  const { at, population, extinctBy } = await play('catastrophe');
  assert.ok(at(14_000).founders[0] > 500);
  assert.equal([population, extinctBy], [0, 'mutated']);
});

test.run();
