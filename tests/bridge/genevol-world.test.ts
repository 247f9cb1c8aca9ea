import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, ScenarioRun, World } from '../../web/bridge/index.ts';
import { Follower } from '../../web/bridge/world/follower.ts';
import { readScenario } from '../../web/bridge/world/scenario.ts';
import { scenarioOfExample } from '../../web/bridge/world/scenario-examples.ts';
import { BODY, BODY_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { cleanImage, hexOf } from '../support/assembly.ts';
import { readProjectFile } from '../support/project.ts';

const machine = await loadMachine('genevol');
const sourceOf = (name) => readProjectFile(`examples/genevol/${name}.gen`);
const populations = (world) => world.summary().founders.map(({ population }) => population);

function worldOf(names, { copies = 8, ...fields } = {}) {
  const programs = names.map((name) => ({ name, source: sourceOf(name), copies }));
  return ScenarioRun.start(machine, readScenario({ machine: 'genevol', programs, ...fields }))
    .world;
}

test('the examples assemble without a remark', () => {
  const index = JSON.parse(readProjectFile('examples/genevol/index.json'));
  assert.equal(
    index.map(({ name }) => hexOf(cleanImage(machine, sourceOf(name)).bytes)),
    ['20052501', '22052725012025', '202522052801'],
  );
});

test('one breeder fills most of the grid, with exact copies', () => {
  const world = worldOf(['breeder'], { copies: 1 });
  assert.is(world.run(500, { birth: true }), 'birth');
  assert.is(world.tick, 3);
  world.run(500);
  const { population, births, exactBirths, genotypes, diversity, meanMemory } = world.summary();
  assert.ok(population > 900, String(population));
  assert.equal([exactBirths, genotypes, diversity, meanMemory], [births, 1, 1, 4]);
  world.dispose();
});

test('the hunter falls behind the breeder, and then overtakes it', () => {
  for (let seed = 1; seed <= 5; seed++) {
    const world = worldOf(['breeder', 'hunter'], { seed });
    const [early, late] = [40, 400].map((ticks) => world.run(ticks) && populations(world));
    assert.ok(early[0] > early[1] && late[1] > late[0], `${early} then ${late}`);
    world.dispose();
  }
});

test('the crosser has children that nobody wrote', () => {
  const world = worldOf(['breeder', 'crosser']);
  world.run(100);
  const ids = world.bodies().filter((_, index) => index % BODY_STRIDE === BODY.id);
  const hybrid = [...ids]
    .map((id) => world.organism(id))
    .find(({ genome, parentGenome }) => hexOf(genome.bytes) !== hexOf(parentGenome.bytes));
  assert.is(hybrid.founder, 1);
  assert.is(hexOf(hybrid.founderGenome.bytes), '202522052801');
  assert.equal(machine.assemble(machine.disassemble(hybrid.genome)).image, hybrid.genome);
  assert.ok(world.summary().genotypes > 2);
  world.dispose();
});

test('in the bundled tournament the crosser leads, the breeder dies out and the hunter wins', async () => {
  const index = JSON.parse(readProjectFile('examples/scenarios/index.json'));
  const example = index.find(({ name }) => name === 'tribes');
  const scenario = await scenarioOfExample(example, (file) => readProjectFile(`examples/${file}`));
  const { world } = ScenarioRun.start(machine, scenario);
  world.run(50);
  const early = populations(world);
  assert.is(Math.max(...early), early[2]);
  world.run(example.ticks - 50);
  const [breeders, hunters, crossers] = populations(world);
  assert.ok(breeders === 0 && hunters > crossers, String(populations(world)));
  assert.is(world.audit().hash, '4c25c6183bb95274');
  world.dispose();
});

test('following and stepping change nothing, and another seed does', () => {
  const [plain, watched, other] = [1, 1, 2].map((seed) => worldOf(['hunter', 'crosser'], { seed }));
  const follower = Follower.of(watched, 1);
  let steps = 1;
  while (follower.step(1) === 'done') assert.is(follower.snapshot().step, steps++);
  assert.ok(steps > 5 && follower.snapshot().stopped && !watched.organism(1));
  for (const world of [plain, watched, other]) world.run(200 - world.tick);
  assert.equal(watched.audit(), plain.audit());
  assert.is.not(other.audit().hash, plain.audit().hash);
  follower.dispose();
  for (const world of [plain, watched, other]) world.dispose();
});

test('a founder takes the nearest empty cell, until the grid is full', () => {
  const world = World.create(machine, { laws: { width: 4, height: 5 } });
  const tribe = world.addFounder(cleanImage(machine, 'MARK'), 'Idle');
  for (let count = 0; count < 20; count++) world.place(tribe, { x: 2.5, y: 3.2 });
  const bodies = world.bodies();
  const cellOf = (index) =>
    [BODY.x, BODY.y].map(
      (column) => bodies[index * BODY_STRIDE + column] / world.rules.stepsPerCell,
    );
  assert.equal(
    [cellOf(0), cellOf(1)],
    [
      [2.5, 3.5],
      [1.5, 2.5],
    ],
  );
  assert.throws(() => world.place(tribe), /at most 20 bodies/);
  assert.throws(() => world.setLaw('width', 8), /cannot change/);
  assert.is(world.run(1000, { extinct: true }), 'extinct');
  assert.equal([world.summary().extinctBy, world.dominant()], ['starved', null]);
  world.dispose();
});

test('the history stays short, evenly spaced and up to date', () => {
  const world = worldOf(['breeder'], { laws: { width: 8, height: 8 } });
  world.run(5001);
  const ticks = world.history().samples.map(({ tick }) => tick);
  assert.equal(ticks, [...Array.from({ length: 312 }, (_, index) => 16 * (index + 1)), 5001]);
  world.dispose();
});

test.run();
