import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, scenarioFromJson, World } from '../../web/bridge/index.ts';
import { newMachine } from '../../web/bridge/machines/index.ts';
import { ROOT, readManual, readProjectFile } from '../support/project.ts';

const machine = await loadMachine();
const { image } = machine.assemble(readProjectFile('tests/cases/ancestor.syn'));
// tests/core/save_test.c holds the native build to the same hashes.
const hashes = JSON.parse(readProjectFile('tests/cases/world-hashes.json'));

function colony(laws, copies, { seed = 1, on = machine } = {}) {
  const world = World.create(on, { laws, seed });
  world.addFounder(image, 'ancestor');
  for (let copy = 0; copy < copies; copy++) world.place(0);
  return world;
}

test('a new world reaches the hash of the native build', () => {
  const world = colony({ width: 16, height: 16, radiation: 2000 }, 4, { seed: 7 });
  world.run(30_000);
  assert.is(world.audit().hash, hashes.fresh);
});

test('the frozen saved world of version 1 opens whole, and goes on as in the native build', () => {
  const saved = readFileSync(join(ROOT, 'tests/frozen/saved-world-v1.world'));
  const world = World.load(machine, saved);
  assert.is(world.audit().hash, hashes.saved);
  assert.equal(
    world.summary().founders.map(({ name }) => name),
    ['祖先', 'Predator'],
  );
  assert.is(scenarioFromJson(world.note).programs.length, 1);
  world.run(20_000);
  assert.is(world.audit().hash, hashes.continued);
});

test('a run stops at the first birth, and at extinction with its cause', () => {
  const world = colony({ width: 8, height: 8 }, 1);
  assert.is(world.run(1e6, { birth: true }), 'birth');
  assert.equal([world.tick, world.population], [world.summary().firstBirthTick, 2]);
  assert.equal(world.organism(2).genome, world.organism(1).genome);
  world.setLaw('sunlight', 0);
  assert.is(world.run(1e6, { extinct: true }), 'extinct');
  assert.is(world.summary().extinctBy, 'starved');
});

test('laws and seeds past their limits are refused by name', () => {
  assert.throws(() => colony({ width: 1025 }, 0), /"width" takes a whole number from 4 to 1024/);
  assert.throws(() => colony({ gravity: 1 }, 0), /no law "gravity"/);
  assert.throws(() => colony({}, 0, { seed: 2 ** 32 }), /A seed is a whole number/);
  assert.throws(() => colony({}, 0).setLaw('width', 9), /cannot change/);
});

test('the largest world takes its limit of bodies, and no more', async () => {
  const on = await newMachine();
  const world = colony({ width: 1024, height: 1024 }, 250_000, { on });
  assert.throws(() => world.place(0), /at most 250000 bodies/);
  assert.is(World.load(on, world.save()).population, 250_000);
});

test('running out of memory pauses the world, which can be saved and go on elsewhere', async () => {
  const on = await newMachine();
  const world = colony({}, 20, { on });
  world.run(3000);
  for (let size = 2 ** 30; size >= 1; size /= 2) while (on.core.call('allocate', size) !== 0);
  assert.is(world.run(20_000), 'noMemory');
  const { ledger, hash } = world.audit();
  assert.is(ledger.supplied, ledger.held + ledger.spent);

  const rescued = World.load(machine, world.save());
  assert.is(rescued.audit().hash, hash);
  assert.is(rescued.run(20_000), 'done');
  assert.ok(rescued.population > 500);
});

test('the manual lists every law and bus register as the core has it', () => {
  const manual = readManual('world');
  for (const law of colony({}, 0).rules.laws) {
    const row = `| \`${law.name}\` | ${law.default} | ${law.least} to ${law.most} | ${law.unit} |`;
    assert.ok(manual.includes(row), row);
  }
  const registers = [...manual.matchAll(/^\| [A-Z]+ \| (0x..) \| `(\w+)`/gm)];
  assert.is(registers.length, 28);
  for (const [, address, name] of registers) {
    assert.is(machine.assemble(`.byte ${name}`).image.bytes[0], Number(address), name);
  }
});

test.run();
