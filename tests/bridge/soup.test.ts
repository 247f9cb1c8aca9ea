// Random founders, and the life that arises among them.
// Slow: it plays the soup to its end.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  historyCsv,
  loadMachine,
  openScenarioLink,
  ScenarioRun,
  scenarioFromJson,
  scenarioToJson,
  World,
} from '../../web/bridge/index.ts';
import { readExample } from '../support/example-worlds.ts';
import { ROOT, readProjectFile } from '../support/project.ts';

const machine = await loadMachine();
const { example: soup, scenario } = await readExample('soup');
const hashes = JSON.parse(readProjectFile('tests/cases/world-hashes.json'));
const frozenWorld = (name) => World.load(machine, readFileSync(join(ROOT, 'tests/frozen', name)));

/** What a body of other random bytes has become, after a while beside this one. */
function infect(image, seed) {
  const laws = { ...soup.laws, radiation: 0, drift: 0, current: 0, push: 0 };
  const world = World.create(machine, { laws, seed });
  const idle = image.bytes.map((_, address) => [0x60, 0xfe][address] ?? seed * 37 + address * 11);
  world.place(world.addFounder(image, ''), { x: 1, y: 1 });
  world.place(world.addFounder({ ...image, bytes: idle }, ''), { x: 1.1, y: 1 });
  world.run(60);
  const copy = world.presentGenome(2);
  world.dispose();
  return copy;
}

/** How many bytes two rings share, turned to fit best. */
const likeness = (one, other) =>
  Math.max(
    ...one.map((_, turn) => one.filter((byte, at) => byte === other[(at + turn) % 16]).length),
  );

test('in the soup, order is flat until code that copies itself arises, and then jumps', () => {
  const run = ScenarioRun.start(machine, scenario);
  const { world } = run;
  assert.equal(
    [world.summary().genotypes, world.firstReplicator(), world.dominant()],
    [320, null, null],
  );
  assert.equal(world.organism(7).genome, world.presentGenome(7));

  assert.is(run.run(soup.ticks, { life: true }), 'life');
  const { lifeTick, tick, births } = world.summary();
  assert.equal([lifeTick, births], [tick, 0]);
  assert.ok(soup.watch.en.includes((Math.round(tick / 100) * 100).toLocaleString('en')));
  const id = world.firstReplicator();
  assert.is(world.dominant().id, id);
  const first = world.presentGenome(id);
  const grandchild = infect(infect(first, 1), 2);
  assert.ok(likeness(first.bytes, grandchild.bytes) >= 12);
  assert.ok(likeness(first.bytes, world.organism(id).genome.bytes) < 6);

  assert.is(run.run(soup.ticks - tick, { life: true }), 'done');
  for (const { tick: when, order } of world.history().samples) {
    if (when < lifeTick - 500) assert.ok(order < 0.01, `${order} at ${when}`);
    if (when > lifeTick + 500) assert.ok(order > 0.1, `${order} at ${when}`);
  }
  assert.equal(World.load(machine, world.save()).history(), world.history());
  world.dispose();
});

test('random founders make a scenario version 2, and its frozen link and file replay', () => {
  const { link, file, hash } = JSON.parse(readProjectFile('tests/frozen/scenario-v2-random.json'));
  const frozen = openScenarioLink(link);
  assert.equal(frozen, scenarioFromJson(JSON.stringify(file)));
  const run = ScenarioRun.start(machine, frozen);
  run.run(frozen.tick);
  assert.is(run.world.audit().hash, hash);
  // The last was placed by hand.
  assert.ok(new Set(run.world.organism(23).genome.bytes).size > 8);

  const written = (random) =>
    scenarioToJson({ ...scenario, programs: [{ ...scenario.programs[0], random }] });
  assert.equal(
    [true, false].map((random) => JSON.parse(written(random)).version),
    [2, 1],
  );
  assert.throws(() => written('yes'), /"programs\[0\].random" is missing or wrong/);
});

test('a guest machine refuses random founders', async () => {
  const genevol = await loadMachine('genevol');
  const program = {
    name: '',
    source: readProjectFile('examples/genevol/breeder.gen'),
    copies: 1,
    random: true,
  };
  const start = (programs) => ScenarioRun.start(genevol, { ...scenario, laws: {}, programs });
  assert.throws(() => start([program]), /no random founders/);
  const run = start([]);
  assert.throws(() => run.change({ add: program }), /no random founders/);
  assert.equal(run.scenario.events, []);
});

test('the frozen saved world of version 2 opens with all that the observers saw', () => {
  const world = frozenWorld('saved-world-v2.world');
  const { infected, lifeTick, order, foreignWrites } = world.summary();
  assert.equal([infected, lifeTick, order, foreignWrites], [37, 6272, 0.393, 7221]);
  assert.is(world.audit().hash, hashes.savedWithContact);
  assert.is(scenarioFromJson(world.note).events[1].add.random, true);
  world.run(4000);
  assert.is(world.audit().hash, hashes.continuedWithContact);
});

test('what a file of version 1 never recorded stays blank, through saving too', () => {
  const old = frozenWorld('saved-world-v1.world');
  const { tick } = old;
  old.run(20_000);
  const world = World.load(machine, old.save());
  const history = world.history();
  assert.equal(history, old.history());
  for (const sample of history.samples) assert.is('exactBirths' in sample, sample.tick > tick);
  for (const line of history.lines) {
    assert.is(world.lineGenome(line.id) !== null, line.parent === null || line.tick > tick);
  }
  assert.match(historyCsv(['a', 'b'], history).split('\r\n')[1], /\d,,,,$/);
});

test.run();
