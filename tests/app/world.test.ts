import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sourceOfGenome } from '../../web/app/genome/source.ts';
import { Camera } from '../../web/app/world/canvas/camera.ts';
import { plotOf } from '../../web/app/world/charts/plots.ts';
import { evenRanges, rangeLabel, rangesBetween } from '../../web/app/world/legend/ranges.ts';
import { restartOf } from '../../web/app/world/restart.ts';
import { wholeNumber } from '../../web/app/world/whole-number.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { readScenario } from '../../web/bridge/world/scenario.ts';
import { compareGenomes } from '../../web/experiments/genome/alignment.ts';
import { paletteOf } from '../support/palette.ts';
import { ANCESTOR_SOURCE, scenarioWith } from '../support/world-page.ts';

const machine = await loadMachine();
const NOTES = { heading: 'A descendant', was: (text) => `was ${text}`, isNew: 'new' };

function genomeOf(source) {
  const { image } = machine.assemble(source);
  return { ...image, bytes: machine.binaryOf(image) };
}

const founder = { genome: genomeOf(ANCESTOR_SOURCE), source: ANCESTOR_SOURCE };

function flipped(genome, ...bits) {
  const bytes = genome.bytes.slice();
  for (const bit of bits) bytes[bit >> 3] ^= 1 << (bit & 7);
  return { ...genome, bytes };
}

const differences = (before, after) =>
  compareGenomes(machine, before, after)
    .filter(({ kind }) => kind !== 'same')
    .map((pair) => [pair.kind, pair.before?.text, pair.after?.text]);

test('a changed operand is a change, and a synonym or an ignored byte is silent', () => {
  // LOAD_IMM 32 is at 8: its opcode, its operand and a byte that is ignored.
  const against = (bit) => differences(founder.genome, flipped(founder.genome, bit));
  assert.equal(against(9 * 8 + 6), [['changed', 'LOAD_IMM 32', 'LOAD_IMM 96']]);
  assert.equal(against(8 * 8 + 1), [['silent', 'LOAD_IMM 32', 'LOAD_IMM 32']]);
  assert.equal(against(10 * 8 + 4), [['silent', 'LOAD_IMM 32', 'LOAD_IMM 32']]);
});

test('an inserted instruction does not put the rest out of step', () => {
  const body = 'INC_A\nMOV_AB\nLOAD_IMM 7\nDEC_A\nMOV_BA';
  assert.equal(
    differences(genomeOf(`.memory 7\n${body}`), genomeOf(`.memory 8\nCMP_AB\n${body}`)),
    [['added', undefined, 'CMP_AB']],
  );
});

test('an exact copy opens as its founder’s own source', () => {
  assert.is(
    sourceOfGenome(machine, founder.genome, founder, NOTES),
    `; A descendant\n${ANCESTOR_SOURCE}`,
  );
});

test('a mutant opens with its founder’s labels and comments, and its change marked', () => {
  const source = sourceOfGenome(machine, flipped(founder.genome, 9 * 8 + 6), founder, NOTES);
  assert.match(source, /^ +LOAD_IMM 96 +; ← was LOAD_IMM 32$/m);
  assert.match(source, /^; Start the ASSEMBLER and wait for it\.\nbuild: +LOAD_IMM 1$/m);
  assert.match(source, /^ +JNZ copy$/m);
});

test('whatever is flipped, the source assembles to the genome', () => {
  const sources = [
    ANCESTOR_SOURCE,
    ANCESTOR_SOURCE.replaceAll('\n', '\r\n'),
    ANCESTOR_SOURCE.replaceAll('\n', '\r'),
    '',
  ];
  const bits = fc.array(fc.nat(160 * 8 - 1), { maxLength: 60 });
  const property = fc.property(bits, fc.constantFrom(...sources), (flips, source) => {
    const genome = flipped(founder.genome, ...flips);
    const notes = { ...NOTES, heading: 'Named\nINC_A' };
    const text = sourceOfGenome(machine, genome, { ...founder, source }, notes);
    assert.ok(machine.assemble(text).ok, text);
    assert.equal(genomeOf(text), genome);
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
});

const program = (name) => ({ name, source: name, copies: 1 });
const SCRIPT = [
  { tick: 100, add: program('scripted') },
  { tick: 300, law: 'sunlight', value: 1 },
];
const CHANGED = scenarioWith({
  tick: 900,
  programs: [program('first')],
  events: [
    SCRIPT[0],
    { tick: 150, add: program('mine') },
    { tick: 160, place: 2, at: { x: 2, y: 2 } },
    { tick: 170, place: 1, at: { x: 1, y: 1 } },
    { tick: 200, law: 'radiation', value: 500 },
    SCRIPT[1],
  ],
});

test('Reset keeps a scenario’s own timetable, and starts with what was changed by hand', () => {
  const restart = restartOf(CHANGED, SCRIPT);
  assert.equal(restart, {
    ...CHANGED,
    tick: 0,
    laws: { radiation: 500 },
    programs: [program('first'), program('mine')],
    events: [
      { tick: 0, place: 1, at: { x: 2, y: 2 } },
      SCRIPT[0],
      { tick: 170, place: 2, at: { x: 1, y: 1 } },
      SCRIPT[1],
    ],
  });
  assert.equal(restartOf(readScenario(restart), restart.events), restart);
});

test('a founder that is left out takes its placings with it', () => {
  const { programs, events } = restartOf(CHANGED, SCRIPT, 1);
  assert.equal(programs, [program('first'), program('mine')]);
  assert.equal(events, [{ tick: 0, place: 1, at: { x: 2, y: 2 } }, SCRIPT[1]]);
});

const CAST = {
  setup: { rules: { maxFounders: 64 } },
  summary: { founders: [{ name: 'A' }, { name: 'A' }] },
};

test('in the lineage view a line lies in the middle of its parent', () => {
  const lines = [
    { id: 0, founder: 0, parent: null },
    { id: 1, founder: 1, parent: null },
    { id: 65, founder: 0, parent: 64 },
    { id: 64, founder: 0, parent: 0 },
  ];
  const samples = [{ tick: 128, lines: [20, 100, 40, 40] }];
  const { traces } = plotOf(
    CAST,
    { lines, samples },
    { series: 'lines' },
    'en',
    paletteOf('light'),
  );
  assert.equal(
    traces.map(({ label, band }) => [label, band.low[0], band.high[0]]),
    [
      ['A', 0, 50],
      ['A › 1', 5, 45],
      ['A › 2', 15, 35],
      ['A (2)', 50, 100],
    ],
  );
});

test('a running total is charted as a rate, also over a last short interval', () => {
  const samples = [128, 256, 384, 390].map((tick) => ({ tick, births: tick / 2 }));
  const series = [{ name: 'births', label: { en: 'Births' }, perTicks: 1000 }];
  assert.equal(
    plotOf(CAST, { samples }, { series }, 'en', paletteOf('light')).traces[0].values,
    [500, 500, 500, 500],
  );
});

test('scales fall into round ranges', () => {
  const labels = (ranges, whole = true) => ranges.map((range) => rangeLabel(range, whole));
  assert.equal(labels(evenRanges(0, 2, 6)), ['0', '1', '2']);
  assert.equal(labels(evenRanges(38, 71, 6)), ['30–39', '40–49', '50–59', '60–69', '70–79']);
  assert.equal(labels(rangesBetween([1, 2]), false), ['< 1', '1 – <2', '≥ 2']);
});

test('numbers are read as people type them, and only whole ones in range', () => {
  const read = (typed) => wholeNumber(typed, 1, 50_000);
  assert.equal(['５００', ' 20,000 ', '20 000', '50000'].map(read), [500, 20_000, 20_000, 50_000]);
  for (const typed of ['', '0', '50001', '1,5', '1.5', '-3', '1e3'])
    assert.is(read(typed), undefined, typed);
});

test('zooming keeps the place under the pointer, and panning goes round the torus', () => {
  const camera = Object.assign(new Camera(), {
    world: { width: 40, height: 30 },
    screen: { width: 1000, height: 600 },
  });
  assert.is(camera.toWorld({ x: 50, y: 300 }), undefined);
  const pointer = { x: 300, y: 100 };
  camera.zoomAt(pointer, 4);
  assert.equal([camera.scale, camera.toWorld(pointer)], [80, { x: 10, y: 5 }]);
  camera.pan(15 * 80, 0);
  assert.equal(camera.toWorld(pointer), { x: 35, y: 5 });
  camera.zoomAt(pointer, 0.01);
  assert.is(camera.scale, 20);
});

test.run();
