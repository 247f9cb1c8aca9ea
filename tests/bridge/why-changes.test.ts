import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compareGenomes } from '../../web/experiments/genome/alignment.ts';
import { isSameProgram } from '../../web/experiments/genome/founder.ts';
import { byteParts } from '../../web/experiments/why/byte-parts.ts';
import { compare, MOST_CHANGES } from '../../web/experiments/why/compare.ts';
import { sideOf } from '../../web/experiments/why/contender.ts';
import { changeSummary, titleOf } from '../../web/experiments/why/summary.ts';
import { ANCESTORS, example, frontEnds } from '../support/contenders.ts';

const [{ machine }] = frontEnds;
const [ASM, C, BLOCKS] = ANCESTORS;
const side = (contender) => sideOf(machine, frontEnds, contender);
const compared = (subject, other, language = 'en') =>
  compare(machine, side(other), side(subject), language);
const titles = ({ changes }) => changes.map((change) => titleOf(change, 'en'));
const summary = (entry, language = 'en') => changeSummary(frontEnds, entry, ANCESTORS, language);

/** A descendant of `founder`. Each of `bytes` is the text of an instruction, an offset in it and a value. */
function mutant(founder, bytes, settings = {}) {
  const { image, written } = side(founder);
  const memory = machine.binaryOf(image);
  for (const [text, offset, value] of bytes) {
    memory[written.build.listing.find((row) => row.text === text).address + offset] = value;
  }
  return {
    ...founder,
    genome: {
      bytes: memory.slice(0, settings.memory),
      settings: { ...image.settings, ...settings },
    },
  };
}

test("a mutation is told on the founder's own line, in each language", () => {
  const edit = (founder, language) => {
    const { changes } = compared(
      mutant(founder, [['LOAD_IMM 32', 1, 96]], { hull: 96 }),
      founder,
      language,
    );
    assert.equal(titles({ changes }), ['HULL size 32 → 96']);
    assert.ok(isSameProgram(machine, changes[0].without, side(founder).image));
    const [{ place, number, heading, was, now }] = changes[0].edits;
    return [`${place} ${number}`, heading?.slice(0, 15), ...was, ...now];
  };
  assert.equal(edit(ASM), [
    'line 13',
    '1. Build a bud:',
    'LOAD_IMM 32 ; size',
    'LOAD_IMM 96 ; size',
  ]);
  assert.equal(edit(C), ['line 10', '1. Build a body', 'build_hull(0, 32);', 'build_hull(0, 96);']);
  assert.equal(edit(BLOCKS).slice(2), [
    'build a HULL of size (32) on [my HULL]',
    'build a HULL of size (96) on [my HULL]',
  ]);
  assert.is(edit(BLOCKS, 'ja')[3], '[自分の HULL] に大きさ (96) の HULL を作る');
});

test('a change that C cannot spell is shown as instructions, under the line that they came from', () => {
  const [{ edits }] = compared(mutant(C, [['LOAD_IMM 32', 0, 0xf0]]), C).changes;
  assert.equal([edits[0].context, edits[0].was], ['build_hull(0, 32);', ['LOAD_IMM 32']]);
  assert.match(edits[0].now[0], 'NOP3');
});

test('empty memory is not lost, but code is', () => {
  const kinds = (memory) =>
    compareGenomes(machine, side(ASM).image, mutant(ASM, [], { memory }).genome)
      .filter(({ kind }) => kind !== 'same')
      .map(({ kind }) => kind);
  assert.equal(kinds(128), []);
  assert.equal(kinds(200), []);
  assert.equal(kinds(118), ['removed']);
  const lean = compared(mutant(ASM, [['LOAD_IMM 160', 1, 128]], { memory: 128 }), ASM);
  assert.equal(titles(lean), ['memory 160 → 128']);
  assert.equal(
    lean.changes[0].edits.map(({ now }) => now),
    [['LOAD_IMM 128 ; memory']],
  );
  assert.equal(compared(mutant(ASM, [], { memory: 118 }), ASM).changes[0].edits[0].was, ['RET']);
});

test('touching bytes are one change, and so are all that keep their meaning', () => {
  const bytes = [
    ['MOV_BA', 0, 0x1c],
    ['INC_A', 0, 0x28],
    ['RET', 0, 0xc9],
    ['CMP_AB', 0, 0x3d],
  ];
  assert.equal(titles(compared(mutant(ASM, bytes), ASM)), [
    'line 48 changed',
    '2 bytes changed, with the same meaning',
  ]);
});

test('past the limit, the changes that show least are taken together', () => {
  const subject = mutant(ASM, [['LOAD_IMM 32', 1, 96]], { hull: 96 });
  const writes = side(ASM).written.build.listing.filter(({ text }) =>
    text.startsWith('UNIT_MEM_WRITE ASSEMBLER'),
  );
  // An ASSEMBLER's registers repeat every 32, and a HULL's every 16.
  for (const { address } of writes) subject.genome.bytes[address + 2] += 32;
  const { changes } = compared(subject, ASM);
  assert.is(changes.length, MOST_CHANGES);
  assert.is(titleOf(changes[0], 'en'), 'HULL size 32 → 96');
  assert.is(changes.at(-1).rest, writes.length + 2 - MOST_CHANGES);
});

test('undoing every part of a random mutant gives its founder back', () => {
  const flips = fc.array(fc.tuple(fc.nat(126), fc.nat(7)), { maxLength: 4 });
  fc.assert(
    fc.property(
      fc.constantFrom(...ANCESTORS),
      flips,
      fc.constantFrom(128, 160),
      (founder, bits, memory) => {
        const subject = mutant(founder, [], { memory });
        for (const [address, bit] of bits) subject.genome.bytes[address] ^= 1 << bit;
        const { edits, without } = byteParts(machine, side(founder), side(subject), 'en');
        return isSameProgram(machine, without([...edits.keys()]), side(founder).image);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('an entry is summed up against the ancestor of its own language', () => {
  const clock = [/LOAD_IMM 1 +; clock/, 'LOAD_IMM 3'];
  assert.is(summary(example('ancestor.syn', ['.clock 1', '.clock 3'], clock)), 'clock 1 → 3');
  assert.is(summary(example('ancestor.syn', clock)), 'its child’s clock 1 → 3');
  assert.is(summary(example('ancestor.syn', ['.clock 1', '.clock 3/2'])), 'its own clock 1 → 1.5');
  assert.is(
    summary(
      example('ancestor-c.c', ['memory 160', 'memory 128'], ['    lock(1);', '/* no\n lock */']),
    ),
    'memory 160 → 128, code removed at line 23',
  );
  assert.is(
    summary(example('ancestor-blocks.blocks', ['160,1,32', '160,1,64'], ['l",32', 'l",64']), 'ja'),
    'HULL の大きさ 32 → 64',
  );
  assert.is(
    summary(example('ancestor.syn', [/copy\b/g, 'again'], ['; size', '; mine'])),
    'no change',
  );
  assert.is(summary(example('virus.syn')), 'a program of its own');
  assert.is(summary(example('ancestor.syn', ['RET', 'RETURN 1 2'])), 'does not run');
});

test('a jump and its label are undone together, and a renaming is no change', () => {
  const subject = example(
    'ancestor.syn',
    ['MOV_BA', 'JZ out\nMOV_BA'],
    ['JMP main', 'out: JMP main'],
    [/wait\b/g, 'idle'],
  );
  const { changes } = compared(subject, ASM);
  assert.equal(
    changes.map(({ edits }) => edits.flatMap(({ now }) => now)),
    [['JZ out', 'out: JMP main']],
  );
  assert.ok(isSameProgram(machine, changes[0].without, side(ASM).image));
});

test('a block that wraps others is one change', () => {
  const subject = example('ancestor-blocks.blocks', [
    '["lock",1]',
    '["note","twice"],["repeat",2,[["lock",1]]]',
  ]);
  const [change, ...others] = compared(subject, BLOCKS).changes;
  assert.equal(
    [others, change.edits[0].heading, change.edits[0].now],
    [[], 'twice', ['repeat (2) times']],
  );
  assert.ok(isSameProgram(machine, change.without, side(BLOCKS).image));
});

test('strangers have no changes to undo, but those of one language have their lines compared', () => {
  assert.equal(compared(C, ASM), { kind: 'otherLanguage', changes: [], edits: undefined });
  const { kind, changes, edits } = compared(example('virus.syn'), ASM);
  assert.equal([kind, changes], ['unrelated', []]);
  assert.ok(edits.some(({ now }) => now.includes('DEC_A')));
  assert.is(compared(BLOCKS, C).kind, 'same');
});

test('a change of one word is named by it', () => {
  assert.equal(titles(compared(mutant(ASM, [['LOAD_IMM 254', 1, 222]]), ASM)), [
    '-2 → 222 in line 40',
  ]);
});

test('mutations that only together give the child its clock are one change with that clock', () => {
  // The clock is written to an absent ASSEMBLER, so the child gets the power that was written before.
  const subject = mutant(ASM, [], { clock: 4 });
  const { address } = side(ASM).written.build.sourceMap.find(({ line }) => line === 31);
  subject.genome.bytes[address + 1] = 151;
  subject.genome.bytes[address + 4] += 4;
  assert.equal(titles(compared(subject, ASM)), ['clock 1 → 4']);
});

test.run();
