// What observers see under the law `contact`.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, World } from '../../web/bridge/index.ts';
import { bodyRecords } from '../../web/bridge/world/body-records.ts';
import { cleanImage } from '../support/assembly.ts';
import { readProjectFile } from '../support/project.ts';

const machine = await loadMachine();
const [ANCESTOR, BACKWARDS, VIRUS] = ['ancestor', 'backwards', 'virus'].map((name) =>
  readProjectFile(`examples/${name}.syn`),
);
const OPEN = '.memory 160\n.assembler 0\nidle: JMP idle\n.org 159\n.byte 1';
const STILL = { contact: 1, width: 8, height: 8, drift: 0, current: 0, push: 0, lifespan: 0 };

function release(world, source, copies, at?) {
  const founder = world.addFounder(cleanImage(machine, source), '');
  return Array.from({ length: copies }, () => world.place(founder, at));
}

/** In a row, each nearer to the one before it than to the one after. */
function row(...sources) {
  const world = World.create(machine, { laws: { ...STILL, sunlight: 1000 } });
  sources.forEach((source, n) => {
    release(world, source, 1, { x: 1 + (n * (n + 5)) / 16, y: 1 });
  });
  return world;
}

function bodiesOf(world) {
  return bodyRecords(world.bodies()).filter(({ line }) => line >= 0);
}

function epidemic(host) {
  const world = World.create(machine, { laws: { contact: 1 } });
  release(world, host, 100);
  world.run(20_000);
  return world;
}

test('a virus takes its neighbour, and each byte leads to the writer', () => {
  const world = row(VIRUS, OPEN);
  assert.equal(world.summary().infected, 1);
  while (world.summary().foreignWrites === 0) {
    assert.is(world.infection(2).stalled, false);
    world.run(1);
  }
  assert.is(world.infection(2).stalled, true);
  world.run(400);
  const [virus, victim] = bodiesOf(world);
  assert.equal([victim.link, victim.writer, victim.founder, victim.code], [1, 1, 1, 0]);
  assert.ok(victim.writtenAgo < 16);
  assert.equal([virus.infected, virus.writer, world.infection(1).carrier], [1, -1, true]);
  const { writers, infected, carrier } = world.infection(2);
  assert.equal([infected, carrier], [true, false]);
  assert.equal(writers, [null, ...Array(16).fill(1), ...Array(143).fill(null)]);
  world.dispose();
});

test('bytes that are never run, or that were there already, infect nobody', () => {
  const scribbler = '.assembler 0\nloop: INC_A\nUNIT_MEM_WRITE COMPUTER[15], 40\nJMP loop';
  const scribbled = row(scribbler, OPEN);
  const echo = `.memory 160\n.assembler 0\nloop: LOAD_ABS 0\nUNIT_MEM_WRITE COMPUTER[1], 0\nJMP loop`;
  const twins = row(...Array(2).fill(`${echo}\n.org 159\n.byte 1`));
  for (const [world, address] of [
    [scribbled, 40],
    [twins, 0],
  ]) {
    world.run(300);
    const { hosts, infected, foreignWrites } = world.summary();
    assert.equal([hosts, infected, world.infection(2).writers[address]], [2, 0, 1]);
    assert.ok(foreignWrites > 10);
    world.dispose();
  }
});

test('in an epidemic, the observers tell the bodies that hold the virus from those that do not', () => {
  const world = epidemic(ANCESTOR);
  assert.equal([world.summary().infected, world.summary().lifeTick], [0, null]);
  const carriers = release(world, VIRUS, 30);
  assert.is(world.summary().infected, 30);
  const [virus, host] = [VIRUS, ANCESTOR].map((source) =>
    cleanImage(machine, source).bytes.slice(2, 17).join(),
  );
  const count = { holders: 0, missed: 0, misnamed: 0, passedOn: 0, accused: 0 };
  for (let look = 0; look < 25; look++) {
    world.run(5000);
    const bodies = bodiesOf(world);
    for (const { id, infected, code } of bodies) {
      // Between these two lie the memories in which parent and virus wrote over each other.
      const memory = world.presentGenome(id).bytes.slice(2, 17).join();
      if (memory === host && infected) count.accused++;
      if (memory !== virus) continue;
      count.holders++;
      if (!infected) count.missed++;
      else if (code !== 1) count.misnamed++;
      if (!carriers.includes(world.infection(id).writers[8] ?? id)) count.passedOn++;
    }
    assert.is(world.summary().infected, bodies.filter(({ infected }) => infected).length);
  }
  // One that has the virus may not have come to it yet, or may have had it from its parent.
  const { holders, missed, misnamed, passedOn, accused } = count;
  assert.ok(holders > 1000 && passedOn > holders / 2, JSON.stringify(count));
  assert.ok(missed < holders / 100 && accused < holders / 100, JSON.stringify(count));
  assert.ok(misnamed < holders / 100, JSON.stringify(count));
  assert.ok(world.summary().lifeTick > 20_000);
  assert.is(world.infection(world.firstReplicator()).code, 1);
  world.dispose();
});

test('a parent that writes over the virus cures its child, and no mark is left', () => {
  const world = epidemic(BACKWARDS);
  release(world, VIRUS, 30);
  world.run(3000);
  const own = cleanImage(machine, BACKWARDS).bytes.slice(0, 90).join();
  const cured = bodiesOf(world).filter(
    ({ id, writer }) => writer >= 0 && world.presentGenome(id).bytes.slice(0, 90).join() === own,
  );
  assert.ok(cured.filter(({ id }) => world.organism(id).birthTick > 20_000).length > 5);
  for (const { id, infected, code } of cured) {
    assert.equal([infected, code, world.infection(id).writers.some(Boolean)], [0, 0, false]);
  }
  world.dispose();
});

test('a flood of one byte is neither order nor life', () => {
  const flood = `.memory 16\n.clock 16\n.assembler 0
    loop: MOV_BA\nINC_A\nMOV_AB\nLOAD_IMM 7\nUNIT_MEM_WRITE COMPUTER[15], B+0\nJMP loop`;
  const laws = { contact: 1, width: 8, height: 8, lifespan: 0, sunlight: 1000, drift: 100 };
  const world = World.create(machine, { laws });
  release(world, flood, 2);
  const founder = world.addFounder(cleanImage(machine, '.memory 16\n.assembler 0\nNOP0'), '');
  for (let copy = 0; copy < 80; copy++) world.place(founder, undefined, { random: true });
  assert.is(world.run(4000, { life: true }), 'done');
  const flooded = bodiesOf(world).filter(({ id }) =>
    world.presentGenome(id).bytes.every((byte) => byte === 7),
  );
  assert.ok(flooded.length > 40, String(flooded.length));
  assert.is(world.summary().order, 0);
  world.dispose();
});

test('with the law off, nothing of it is measured', () => {
  const world = World.create(machine);
  const [id] = release(world, VIRUS, 1);
  world.run(300);
  const { hosts, infected, order, lifeTick } = world.summary();
  assert.equal([hosts, infected, order, lifeTick], [1, 0, null, null]);
  assert.equal([world.infection(id), world.firstReplicator()], [null, null]);
  assert.ok(world.history().samples.every((sample) => !('order' in sample)));
  world.dispose();
});

test.run();
