import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, Session } from '../../web/bridge/index.ts';
import { cleanImage, hexOf } from '../support/assembly.ts';
import { readProjectFile } from '../support/project.ts';
import { debug } from '../support/session.ts';

const machine = await loadMachine();
const sourceOf = (name) => readProjectFile(`examples/${name}.syn`);
const imageOf = (name) => cleanImage(machine, sourceOf(name));

function firstChildren(image, count) {
  const session = new Session(machine, image, { plain: true });
  for (let born = 0; born < count; born++) {
    session.aim({ kind: 'birth' });
    assert.is(session.run(20_000), 'goal');
  }
  const { shelf } = session.snapshot().body;
  session.dispose();
  return shelf.map(({ genome, settings }) => ({ bytes: Uint8Array.from(genome), settings }));
}

test('every listed example assembles without a remark', () => {
  const index = JSON.parse(readProjectFile('examples/index.json'));
  assert.ok(index.length >= 9);
  const inAssembly = index.filter(({ name }) => !/-(c|blocks)$/.test(name));
  for (const { name } of inAssembly) assert.ok(imageOf(name).bytes.length > 0, name);
});

test('the ancestor is the one of the conformance cases', () => {
  assert.is(hexOf(imageOf('ancestor').bytes), readProjectFile('tests/cases/ancestor.hex').trim());
});

for (const name of ['counting', 'subroutine', 'templates', 'self-modifying', 'idle-assembler']) {
  test(`${name} comes to rest with the result that it states`, () => {
    const [, register, value] = /^; Result: ([A-D]) = (\d+)$/m.exec(sourceOf(name));
    const { session, labels } = debug(machine, sourceOf(name));
    session.run(1000);
    const { registers, memories } = session.snapshot();
    session.dispose();
    assert.equal([memories[0].pc, registers['ABCD'.indexOf(register)]], [labels.done, value]);
  });
}

test('the child gets the gift, and counts', () => {
  const [child] = firstChildren(imageOf('child'), 1);
  assert.is(hexOf(child.bytes), '60002060fd'.padEnd(32, '0'));
  const session = new Session(machine, child);
  session.run(21);
  assert.is(session.snapshot().registers[0], '10');
  session.dispose();
});

for (const name of ['ancestor', 'self-measuring', 'ancestor-isa1', 'predator']) {
  test(`${name} has exact children, and a grandchild with the child's genome`, () => {
    const image = imageOf(name);
    const whole = { bytes: machine.binaryOf(image), settings: image.settings };
    const children = firstChildren(image, 2);
    assert.equal(children, [whole, whole]);
    assert.equal(firstChildren(children[0], 1), [children[0]]);
  });
}

test('the self-measuring replicator notices when it has grown', () => {
  const image = imageOf('self-measuring');
  const bytes = [...image.bytes];
  bytes.splice(-4, 0, 0xf0, 0, 0);
  const grown = { bytes: Uint8Array.from(bytes), settings: { ...image.settings, memory: 200 } };
  const [child] = firstChildren(grown, 1);
  assert.equal([...child.bytes], [...bytes, 0]);
});

test('the self-measuring replicator leaves the reserved bus bits alone', () => {
  const { listing } = machine.assemble(sourceOf('self-measuring'));
  const accesses = listing.filter(({ text }) => text.startsWith('UNIT_'));
  assert.equal(new Set(accesses.map(({ bytes }) => bytes[1] & 0x30)), new Set([0]));
});

test.run();
