/** Blocks as a language: their format, what they do when run, and what is said of mistakes. */
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sensesOf } from '../../web/blocks/mistakes.ts';
import { LIMITS, readBlocks } from '../../web/blocks/read.ts';
import { senseLabels } from '../../web/blocks/senses.ts';
import { ARITHMETIC, blocksOf, COMPARISONS, everyBlock, SHAPES } from '../../web/blocks/shapes.ts';
import { writeBlocks } from '../../web/blocks/write.ts';
import { firstChildren, imageOfChild, isExactCopy } from '../../web/bridge/debug/birth.ts';
import { CompiledRun } from '../../web/bridge/debug/compiled-run.ts';
import { loadFrontEnd, Session, World } from '../../web/bridge/index.ts';
import { programLink } from '../../web/bridge/links/link.ts';
import { findDialect } from '../../web/bridge/machines/front-ends.ts';
import { founderSource } from '../../web/experiments/genome/founder.ts';
import { blocksSource } from '../support/blocks.ts';
import { readProjectFile } from '../support/project.ts';

const frontEnd = await loadFrontEnd({ language: 'blocks' });
const { machine } = frontEnd;
const ANCESTOR = readProjectFile('examples/ancestor-blocks.blocks');
const PREDATOR = readProjectFile('examples/predator-blocks.blocks');
const FROZEN = readProjectFile('tests/frozen/blocks-v1.blocks');

const remarks = (source) => frontEnd.build(source).diagnostics.map((d) => `${d.line} ${d.code}`);

function imageOf(source) {
  const { ok, image, diagnostics } = frontEnd.build(source);
  assert.ok(ok, JSON.stringify(diagnostics) + source);
  return image;
}

function memoryAfter(source, steps = 20_000) {
  const session = new Session(machine, imageOf(source));
  session.run(steps);
  const memory = [...session.peek().memory];
  session.dispose();
  return memory;
}

function survivors(laws, founders, ticks) {
  const world = World.create(machine, { seed: 1, laws });
  for (const [image, copies] of founders) {
    const founder = world.addFounder(image, '');
    for (let copy = 0; copy < copies; copy++) world.place(founder);
  }
  world.run(ticks);
  const { population } = world.summary().founders[0];
  world.dispose();
  return population;
}

test('the frozen samples have every block, open whole and give their result', () => {
  const samples = [FROZEN, readProjectFile('tests/frozen/blocks-v1-ecology.blocks')];
  const scripts = samples.flatMap((sample) => readBlocks(sample).scripts);
  const types = new Set(everyBlock(scripts.flatMap(blocksOf)).map(([type]) => type));
  assert.equal([...types].sort(), Object.keys(SHAPES).sort());
  for (const sample of samples) assert.is(writeBlocks(readBlocks(sample).scripts), sample);
  assert.match(
    frontEnd.build(samples[1]).c.text,
    'hull[0].swim = hull[0].uphill;\n  computer[NEIGHBOUR].memory[2] = computer[NEIGHBOUR].memory[3];',
  );
  assert.equal(memoryAfter(FROZEN).slice(250, 252), [50, 2]);
});

test('both examples have exact children, and they have too', () => {
  for (const source of [ANCESTOR, PREDATOR]) {
    assert.equal(remarks(source), []);
    const image = imageOf(source);
    const children = firstChildren(machine, image, 2, 20_000);
    const grandchildren = firstChildren(machine, imageOfChild(children[0]), 1, 20_000);
    const exact = [...children, ...grandchildren].map((child) => isExactCopy(child, image));
    assert.equal(exact, [true, true, true]);
  }
});

test('the ancestor takes at most 132 bytes, has a link under 700 characters, and founds a colony', () => {
  const program = { machine: machine.id, language: 'blocks', name: 'The ancestor in blocks' };
  const link = programLink({ ...program, source: ANCESTOR }, 'https://example.org/synthetica/');
  const { used, image } = frontEnd.build(ANCESTOR);
  const colony = survivors({}, [[image, 1]], 20_000);
  console.log(`ancestor-blocks: ${used} bytes, link of ${link.length}, colony of ${colony}`);
  assert.ok(used <= 132 && link.length < 700 && colony > 300);
});

test('the predator multiplies by eating, and dies out if it never bites', () => {
  const laws = { width: 20, height: 15, intake: 40, drift: 50 };
  const prey = [machine.assemble(readProjectFile('examples/ancestor.syn')).image, 25];
  const [fed, unfed] = [PREDATOR, PREDATOR.replace('["strip",6]', '["strip",0]')].map((source) =>
    survivors(laws, [[imageOf(source), 5], prey], 30_000),
  );
  assert.ok(fed > 5 && unfed === 0, `${fed} and ${unfed}`);
});

test('every value is an unsigned byte', () => {
  const OPERATIONS = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => (b ? Math.floor(a / b) : 255),
    '%': (a, b) => (b ? a % b : a),
    '=': (a, b) => a === b,
    '!=': (a, b) => a !== b,
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
    and: (a, b) => a > 0 && b > 0,
    or: (a, b) => a > 0 || b > 0,
  };
  const worth = (socket) => {
    if (!Array.isArray(socket)) return socket;
    const [type, left, operator] = socket;
    if (type === 'memory') return 200;
    if (type === 'not') return Number(!worth(left));
    return (OPERATIONS[type] ?? OPERATIONS[operator])(worth(left), worth(socket.at(-1))) & 255;
  };
  const one = fc.constantFrom;
  const socket = (depth) => {
    const leaf = one(0, 1, 2, 3, 100, 127, 128, 255, ['memory', 250]);
    if (depth === 0) return leaf;
    const inner = socket(depth - 1);
    return fc.oneof(
      leaf,
      fc.tuple(one('arithmetic'), inner, one(...ARITHMETIC), inner),
      fc.tuple(one('arithmetic'), inner, one('-', '/'), inner),
      fc.tuple(one('compare'), inner, one(...COMPARISONS), inner),
      fc.tuple(one('and', 'or'), inner, inner),
      fc.tuple(one('not'), inner),
    );
  };
  const agrees = (value) => {
    const source = blocksSource([
      ['setMemory', 250, 200],
      ['setMemory', 251, value],
    ]);
    assert.is(memoryAfter(source)[251], worth(value));
  };
  agrees(['arithmetic', ['arithmetic', ['not', 1], '-', ['not', 0]], '/', 2]);
  fc.assert(fc.property(socket(3), agrees), { seed: 1, numRuns: 120 });
});

test('for each stops before its end, which it reads once', () => {
  const count = ['setMemory', 250, ['arithmetic', ['memory', 250], '+', 1]];
  const turns = (from, to, ...more) =>
    memoryAfter(
      blocksSource([
        ['set', 'i', 4],
        ['forEach', 'i', from, to, [count, ...more]],
      ]),
    )[250];
  assert.equal([turns(3, 7), turns(7, 7), turns(9, 7), turns(100, 200)], [4, 0, 0, 100]);
  assert.is(turns(200, ['memorySize']), 56);
  assert.equal([turns(['get', 'i'], 6), turns(1, ['get', 'i'])], [2, 3]);
  assert.is(turns(0, ['arithmetic', ['memory', 250], '+', 3]), 3);
});

test('no name or note changes a byte', () => {
  const bytesWith = (name, note) =>
    imageOf(
      blocksSource(
        [
          ['note', note],
          ['set', name, 5],
          ['call', name, [['get', name]]],
          ['repeat', 2, [['park', 1]]],
        ],
        [
          ['define', name, [name]],
          ['note', note],
          ['setMemory', 250, ['get', name]],
        ],
      ),
    ).bytes.join();
  const plain = bytesWith('a', '');
  const inHeader = frontEnd.compiler.header.replace(/\/\/.*/g, '').match(/\b[a-z]\w*(?=[([])/g);
  const odd = [
    '番地',
    'main',
    'HULL',
    'int',
    'turns',
    'uint16_t',
    'printf',
    '1',
    'é',
    'B',
    'loop_1',
  ];
  const breaking = ['x\\', 'x??/', 'x＼', '*/ /*', 'a\nlock(1);', 'a\u2028lock(1);', '\ud800\0"'];
  for (const text of new Set([...inHeader, ...odd, ...breaking])) {
    assert.is(bytesWith(text, text), plain, text);
  }
  const twoNames = [
    ['set', 'x', 1],
    ['set', 'X', 2],
    ['setMemory', 250, ['get', 'x']],
  ];
  assert.is(memoryAfter(blocksSource(twoNames))[250], 1);
});

test('every sense of the core has words and can be read, and a new program has no fault', () => {
  const senses = sensesOf(machine.description);
  for (const words of Object.values(senseLabels)) assert.equal(Object.keys(words), senses);
  assert.equal(remarks(blocksSource(senses.map((name) => ['set', 'x', ['sense', name, 0]]))), []);
  assert.equal(remarks(findDialect({ machine: machine.id, language: 'blocks' }).blank), []);
});

test('a mistake is put on its block, however the file is laid out, and a loose block has none', () => {
  const source = blocksSource(
    [
      [
        'if',
        null,
        [
          ['call', 'nothing', []],
          ['call', 'f', [1]],
        ],
      ],
      ['setMemory', 250, ['sense', 'HULL.MOOD', 0]],
      ['strip', ['get', 'x']],
      ['forever', []],
      ['park', 1],
    ],
    [['define', 'f', ['a', 'a']]],
    [['define', 'f', []]],
    [['born', 256, 1, 32, 4, 0]],
    [['if', null, []]],
  );
  const expected = `2 empty-socket,3 no-definition,4 input-count,5 unknown-sense,6 no-disassembler,6 never-set,8 never-reached,9 second-parameter,10 second-definition,11 second-start`;
  assert.is(remarks(source).join(), expected);
  assert.is(remarks(JSON.stringify(JSON.parse(source), null, 2)).join(), expected);
  assert.equal(remarks(writeBlocks([])), ['1 no-start']);
  assert.equal(remarks(ANCESTOR.replace('160', '64')), ['1 too-large']);
  assert.equal(remarks(ANCESTOR.replace('160', '0')), ['1 bad-setting']);
});

test('a file that is damaged, newer or past a limit is refused by name', () => {
  const many = (count) => blocksSource(Array.from({ length: count - 1 }, () => ['note', '']));
  const deep = (depth) => (depth > 1 ? ['arithmetic', deep(depth - 1), '-', 1] : ['memory', 250]);
  const nested = (depth) => (depth > 0 ? [['repeat', ['memory', 250], nested(depth - 1)]] : []);
  assert.equal(remarks(many(LIMITS.blocks)), []);
  assert.equal(remarks(blocksSource([['set', 'x', deep(LIMITS.depth - 1)]])), []);
  assert.not.match(remarks(blocksSource(nested(LIMITS.depth - 1))).join(), 'not-compiled');
  const refusals = [
    ['not-blocks', ''],
    ['not-blocks', 'null'],
    ['not-blocks', ANCESTOR.slice(0, -5)],
    ['newer-blocks', '{"blocks":2}'],
    ['unknown-block', ANCESTOR.replace('park', 'toString')],
    ['misplaced-block', ANCESTOR.replace('["park",1]', '["memorySize"]')],
    ['bad-block', ANCESTOR.replace('"buildHull",32', '"buildHull",256')],
    ['bad-block', ANCESTOR.replace('"park",1', '"park","1); lock(1"')],
    ['too-many-blocks', many(LIMITS.blocks + 1)],
    ['blocks-too-deep', blocksSource([['set', 'x', deep(LIMITS.depth)]])],
    ['blocks-file-too-large', ANCESTOR.padEnd(2 ** 20 + 1)],
  ];
  for (const [code, source] of refusals) {
    const { ok, diagnostics } = frontEnd.build(source);
    assert.equal([ok, ...diagnostics.map((one) => one.code)], [false, code]);
  }
});

test('a step runs one block, and never enters the header', () => {
  const { image, debug } = frontEnd.build(ANCESTOR);
  const session = new Session(machine, image);
  const run = new CompiledRun(session, debug);
  const lines = Array.from({ length: 8 }, () => {
    Array.from(run.move({ kind: 'into' }));
    return run.moment().calls.map(({ line }) => line);
  });
  session.dispose();
  assert.is(lines.join(' '), '3 4 5 6 7 8 7 8');
});

test("a descendant's changed byte names its block", () => {
  const { image, sourceMap } = frontEnd.build(ANCESTOR);
  const { address } = sourceMap.find(({ line }) => line === 6);
  const founder = founderSource(frontEnd, ANCESTOR, image);
  assert.equal(founder.lineAt(address), { number: 6, text: 'park [the child]', isBlock: true });
  assert.is(founder.lineAt(address, 'ja').text, '[子] を待機させる');
});

test.run();
