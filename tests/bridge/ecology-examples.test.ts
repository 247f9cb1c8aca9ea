/** In each language, the virus spreads and the forager wins at springs, by their laws alone. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadFrontEnd, World } from '../../web/bridge/index.ts';
import { dialectOfFile } from '../../web/bridge/machines/front-ends.ts';
import { BODY, BODY_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { lawsUsedBy } from '../../web/experiments/diagnosis/laws-used.ts';
import { readProjectFile } from '../support/project.ts';

const { machine } = await loadFrontEnd({});
const SMALL = { width: 20, height: 15 };
const SPRINGS = { ...SMALL, sunlight: 0, springs: 2, flow: 40 };

async function imageOf(file, edit = (source) => source) {
  const frontEnd = await loadFrontEnd(dialectOfFile(file));
  const { image, diagnostics } = frontEnd.build(edit(readProjectFile(`examples/${file}`)));
  assert.equal(diagnostics, [], file);
  return image;
}

const ancestor = await imageOf('ancestor.syn');

function inWorld(laws, watch) {
  const world = World.create(machine, { seed: 1, laws });
  const release = (image, copies) => {
    const founder = world.addFounder(image, '');
    for (let copy = 0; copy < copies; copy++) world.place(founder);
  };
  try {
    return watch(world, release);
  } finally {
    world.dispose();
  }
}

/** The living children of hosts that were born with the virus, long after its release. */
const bornWith = (virus, host, laws) =>
  inWorld({ ...SMALL, ...laws }, (world, release) => {
    release(host, 20);
    world.run(6000);
    release(virus, 20);
    world.run(14_000);
    return world
      .bodies()
      .filter((_, at, bodies) => at % BODY_STRIDE === BODY.id && bodies[at + BODY.founder] === 0)
      .filter((id) => {
        const genome = world.organism(id)?.genome.bytes;
        return virus.bytes.every((byte, address) => genome?.[address] === byte);
      }).length;
  });

const shareAtSprings = (forager, rival, swimming) =>
  inWorld({ ...SPRINGS, swimming }, (world, release) => {
    release(rival, 10);
    release(forager, 10);
    world.run(24_000);
    return world.summary().founders[1].population / world.population;
  });

for (const file of ['virus.syn', 'virus-c.c', 'virus-blocks.blocks']) {
  test(`${file} takes the ancestor's children, but only with contact`, async () => {
    const virus = await imageOf(file);
    const [on, off] = [1, 0].map((contact) => bornWith(virus, ancestor, { contact }));
    console.log(`${file}: ${virus.bytes.length} bytes, ${on} infected`);
    assert.ok(on >= 15 && off === 0, `${on} and ${off}`);
    assert.equal(lawsUsedBy(machine, virus), ['contact']);
  });
}

test('backwards.syn shakes the virus off', async () => {
  const [virus, host] = await Promise.all(
    ['virus.syn', 'backwards.syn'].map((file) => imageOf(file)),
  );
  assert.is(bornWith(virus, host, { contact: 1 }), 0);
});

/** The fair rival: the forager in C is leaner than the ancestor, and would win by that alone. */
const withoutSwimming = (source) =>
  source.replace(/UNIT_MEM_\w+ HULL\[0\].*|hull\[0\]\.swim[^;]*|\["swim".*/g, (found) =>
    found.startsWith('hull') ? '{}' : '',
  );

for (const file of ['forager.syn', 'forager-c.c', 'forager-blocks.blocks']) {
  test(`${file} wins at springs, and loses where it cannot swim`, async () => {
    const forager = await imageOf(file);
    const idler = await imageOf(file, withoutSwimming);
    const [on, off] = [25, 0].map((swimming) => shareAtSprings(forager, idler, swimming));
    console.log(
      `${file}: ${forager.bytes.length} bytes, shares ${on.toFixed(2)}, ${off.toFixed(2)}`,
    );
    assert.ok(on >= 0.9 && off < 0.5, `${on} and ${off}`);
    assert.equal(lawsUsedBy(machine, forager), ['swimming']);
  });
}

test('a replicator uses neither law, even one that writes to a child it never built', async () => {
  const hasty = machine.assemble('UNIT_MEM_WRITE COMPUTER[1], 2').image;
  for (const image of [ancestor, await imageOf('predator-c.c'), hasty]) {
    assert.equal(lawsUsedBy(machine, image), []);
  }
});

test.run();
