/** Each example in C does what its comment says. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { firstChildren, imageOfChild, isExactCopy } from '../../web/bridge/debug/birth.ts';
import { CompiledRun } from '../../web/bridge/debug/compiled-run.ts';
import { loadFrontEnd, Session, World } from '../../web/bridge/index.ts';
import { BODY, UNIT, UNIT_KINDS, UNIT_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { readProjectFile } from '../support/project.ts';

const compiler = await loadFrontEnd({ language: 'c' });
const { machine } = compiler;
const sourceOf = (name) => readProjectFile(`examples/${name}.c`);
const ancestor = machine.assemble(readProjectFile('examples/ancestor.syn')).image;

/** With `edit`, a control: the same program with one thing changed. */
function imageOf(name, edit?) {
  const source = edit ? sourceOf(name).replace(...edit) : sourceOf(name);
  if (edit) assert.is.not(source, sourceOf(name));
  const { ok, image } = compiler.build(source);
  assert.ok(ok, name);
  return image;
}

/** `founders` are pairs of an image and its copies. */
function inWorld(laws, founders, watch) {
  const world = World.create(machine, { seed: 1, laws });
  try {
    for (const [image, copies] of founders) {
      const founder = world.addFounder(image, '');
      for (let copy = 0; copy < copies; copy++) world.place(founder);
    }
    return watch(world);
  } finally {
    world.dispose();
  }
}

const after = (ticks) => (world) => {
  world.run(ticks);
  const summary = world.summary();
  return { ...summary, alive: summary.founders.map(({ population }) => population) };
};

test('they are listed last, and compile without a remark', () => {
  const names = JSON.parse(readProjectFile('examples/index.json')).map(({ name }) => name);
  const inC = names.filter((name) => name.endsWith('-c'));
  assert.is(inC.length, 7);
  const afterAssembly = names.slice(names.indexOf(inC[0]));
  assert.equal(afterAssembly.slice(0, inC.length), inC);
  for (const name of inC) assert.equal(compiler.build(sourceOf(name)).diagnostics, [], name);
});

for (const name of ['ancestor-c', 'patient-c', 'predator-c']) {
  test(`${name} has exact children, and they have too`, () => {
    const image = imageOf(name);
    const children = firstChildren(machine, image, 2, 20_000);
    const grandchildren = firstChildren(machine, imageOfChild(children[0]), 1, 20_000);
    const exact = [...children, ...grandchildren].map((child) => isExactCopy(child, image));
    assert.equal(exact, [true, true, true]);
  });
}

test('ancestor-c takes at most 132 bytes, and founds a colony', () => {
  assert.ok(compiler.build(sourceOf('ancestor-c')).used <= 132);
  const { alive } = inWorld({}, [[imageOf('ancestor-c'), 1]], after(20_000));
  assert.ok(alive[0] > 300, String(alive));
});

test('predator-c multiplies by eating, and dies out if it never bites', () => {
  const laws = { width: 20, height: 15, intake: 40, drift: 50 };
  const prey = [ancestor, 25];
  const toothless = imageOf('predator-c', ['strip = 1', 'strip = 0']);
  const [fed, unfed] = [imageOf('predator-c'), toothless].map((image) =>
    inWorld(laws, [[image, 5], prey], after(30_000)),
  );
  assert.ok(fed.alive[0] > 10, String(fed.alive));
  assert.ok(fed.deaths.eaten > 100, String(fed.deaths.eaten));
  assert.equal([unfed.alive[0], unfed.deaths.eaten], [0, 0]);
});

test('repairing-c outlives the same program without its repairs', () => {
  const neglectful = imageOf('repairing-c', ['repair();', '{}']);
  const founders = [imageOf('repairing-c'), neglectful].map((image) => [image, 20]);
  const { alive } = inWorld({}, founders, after(30_000));
  assert.ok(alive[0] >= 18, String(alive));
  assert.is(alive[1], 0);
});

test('patient-c begins a child only on a full store, and founds a colony', () => {
  const fullnessAtEachBud = (world) => {
    const found = [];
    for (let wasBudding = false; world.tick < 8000; world.run(4)) {
      const units = world.units({ x: 0, y: 0, width: 40, height: 30 });
      const isBudding = units.some(
        (_, at) =>
          at % UNIT_STRIDE === 0 &&
          units[at + UNIT.body] === units[UNIT.body] &&
          units[at + UNIT.site] >= 0 &&
          units[at + UNIT.productKind] === UNIT_KINDS.indexOf('HULL'),
      );
      if (isBudding && !wasBudding) found.push(world.bodies()[BODY.fullness]);
      wasBudding = isBudding;
    }
    return found;
  };
  const hasty = imageOf('patient-c', [/while \(hull.*/, '']);
  const [waited, hurried] = [imageOf('patient-c'), hasty].map((image) =>
    inWorld({ lifespan: 0, intake: 1 }, [[image, 1]], fullnessAtEachBud),
  );
  const { alive } = inWorld({}, [[imageOf('patient-c'), 3]], after(20_000));
  assert.ok(waited.length > 1 && Math.min(...waited) > 220, String(waited));
  assert.ok(Math.min(...hurried) < 220, String(hurried));
  assert.ok(alive[0] > 100, String(alive));
});

test('recursion-c returns what it states, on a stack', () => {
  const { image, debug } = compiler.build(sourceOf('recursion-c'));
  const session = new Session(machine, image);
  const run = new CompiledRun(session, debug);
  for (const _ of run.run(() => 1000)) assert.ok(session.steps < 10_000);
  const { returnedValue } = run;
  session.dispose();
  assert.match(sourceOf('recursion-c'), `// Result: main returns ${returnedValue}.`);
  assert.ok(debug.stack);
});

test.run();
