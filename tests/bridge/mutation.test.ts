import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import {
  bitCount,
  flipBit,
  flippedInstructions,
  raiseFamily,
  verdictOf,
} from '../../web/experiments/mutation.ts';
import { mapMutations } from '../../web/worker/mutation-client.ts';
import { readProjectFile } from '../support/project.ts';
import { spawnerOf } from '../support/threads.ts';

const machine = await loadMachine();
const SOURCE = readProjectFile('examples/ancestor.syn');
const ancestor = machine.assemble(SOURCE);
const spawn = spawnerOf('web/worker/mutation.worker.ts');
const familyOf = (source, patience = 20_000) =>
  raiseFamily(machine, machine.assemble(source).image, patience);
const original = familyOf(SOURCE);

function edited(pattern, replacement) {
  assert.match(SOURCE, pattern);
  return familyOf(SOURCE.replace(pattern, replacement));
}

test('a flip changes one bit of a copy', () => {
  const image = { bytes: Uint8Array.of(0, 0xff), settings: { isa: 2 } };
  assert.is(bitCount(image), 16);
  assert.equal(flipBit(image, 0), { bytes: Uint8Array.of(1, 0xff), settings: { isa: 2 } });
  assert.equal(flipBit(image, 15).bytes, Uint8Array.of(0, 0x7f));
  assert.equal(image.bytes, Uint8Array.of(0, 0xff));
  for (const index of [-1, 16]) assert.throws(() => flipBit(image, index), `has no bit ${index}`);
});

test('each generation of the ancestor takes as long as the first', () => {
  assert.equal(original.line, [1329, 1329, 1329]);
  assert.ok(Math.abs(original.second - 1329) < 10);
});

test('a birth counts up to the last tick of the patience, whatever the clock', () => {
  for (const clock of ['1', '40', '1/8']) {
    const source = SOURCE.replace('.clock 1', `.clock ${clock}`);
    const [tick] = familyOf(source).line;
    assert.ok(tick > 0, clock);
    assert.is(familyOf(source, tick).line[0], tick);
    assert.equal(familyOf(source, tick - 1), { line: [] });
  }
});

test('a change that shows only in the descendants is judged by them', () => {
  const clock = edited(/LOAD_IMM 1 +; clock/, 'LOAD_IMM 3');
  assert.ok(clock.line[1] < clock.line[0] * 0.7);
  assert.is(verdictOf(clock, original), 'faster');
  assert.is(verdictOf(edited(/LOAD_IMM 4 +; power/, 'LOAD_IMM 2'), original), 'slower');
  const stunted = edited(/LOAD_IMM 160/, 'LOAD_IMM 32');
  assert.equal([stunted.line.length, verdictOf(stunted, original)], [1, 'sterile']);
});

test('a line of only children is slower than one that grows', () => {
  const once = edited(/JMP main/, 'rest: JMP rest');
  assert.equal(once, { line: original.line });
  assert.equal([verdictOf(once, original), verdictOf(original, once)], ['slower', 'faster']);
  assert.is(verdictOf(once, once), 'same');
});

test('within 1% is the same', () => {
  const taking = (second) => ({ line: [250, 250, 250], second });
  const verdicts = [239, 241, 259, 261].map((ticks) => verdictOf(taking(ticks), taking(250)));
  assert.equal(verdicts, ['faster', 'same', 'same', 'slower']);
});

test('a flip shows the instructions that it touches, up to where they fall in step', () => {
  const { image, definitions } = machine.assemble('top: INC_A\nLOAD_IMM 4\nJMP top');
  const changes = Array.from({ length: bitCount(image) }, (_, index) =>
    flippedInstructions(machine, image, index, definitions),
  );
  const texts = ({ before, after }) => [before, after].map((rows) => rows.map(({ text }) => text));
  assert.equal(texts(changes[2 * 8 + 1]), [['LOAD_IMM 4'], ['LOAD_IMM 6']]);
  assert.equal(texts(changes[4 * 8])[0], ['JMP top']);
  assert.ok(changes.some(({ before, after }) => before.length !== after.length));
  for (const { before, after } of changes) {
    assert.is(
      after.flatMap(({ bytes }) => bytes).length,
      before.flatMap(({ bytes }) => bytes).length,
    );
  }
});

test('the map holds every flip, and is the same on one worker as on three', async () => {
  const { image } = ancestor;
  const map = await mapMutations(machine.id, image, { spawn, workers: 1 });
  assert.equal(await mapMutations(machine.id, image, { spawn, workers: 3 }), map);
  const verdicts = map.mutants.flat().map((mutant) => verdictOf(mutant, map.original));
  assert.is(verdicts.length, bitCount(image));
  assert.is(new Set(verdicts).size, 4);
  const line = SOURCE.split('\n').findIndex((text) => text.endsWith('; clock')) + 1;
  const clock = ancestor.sourceMap.find((span) => span.line === line).address + 1;
  assert.equal(verdicts.slice(clock * 8, clock * 8 + 2), ['same', 'faster']);
});

test('a program that does not breed has no mutants to compare', async () => {
  const map = await mapMutations(machine.id, machine.assemble('INC_A').image, { spawn });
  assert.equal(map, { original: { line: [] }, mutants: [] });
});

test.run();
