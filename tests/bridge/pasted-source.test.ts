import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeSource, diagnosticMessage, loadMachine } from '../../web/bridge/index.ts';
import { lineNumberAt } from '../../web/bridge/program/source-text.ts';
import { formatListing } from '../../web/cli/programs/listing.ts';
import { applyFix, cleanImage, hexOf } from '../support/assembly.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
const machines = {
  syn: await loadMachine('synthetica'),
  snm: await loadMachine('sandm'),
  gen: await loadMachine('genevol'),
  mvm: await loadMachine('minivm'),
};
const { syn } = machines;
const cleanHex = (machine, source) => hexOf(cleanImage(machine, source).bytes);
const summary = ({ severity, code, args }) => [severity, code, args[0]].join(' ').trim();

/** Takes the fixes one at a time, as a user does. */
function fixed(machine, source) {
  const [first] = machine.assemble(source).diagnostics;
  return first?.fix ? fixed(machine, applyFix(source, first)) : source;
}

// The diagnostics, and the bytes once their fixes are taken.
const MISREAD = {
  'address-as-offset.syn': [
    ['warning offset-leaves-program 0x03', 'warning offset-leaves-program 0x06'],
    'e003002868fd60fe',
  ],
  'dollar-hex.syn': [[], 'e01000'],
  'equ.syn': [[], 'e00900'],
  'equals.syn': [[], 'e00900'],
  'ignored-operands.syn': [
    ['warning ignored-operand MUL_AB', 'warning ignored-operand STORE_ABS'],
    'd00000b82000',
  ],
  'line-numbers.gen': [['warning line-numbers'], '2025'],
  'line-numbers.syn': [['warning line-numbers'], 'e00700103060fe'],
  'operand-below.syn': [['error undefined-name STRIDE']],
  'own-listing-1.syn': [['warning pasted-listing'], '2010'],
  'own-listing-2.syn': [['error pasted-listing'], 'e0090060fe'],
  'soft-line-breaks.syn': [[], 'e007002060fe'],
  'undefined-label.syn': [['warning register-as-label start'], '2060fd'],
  'zero-width-name.syn': [[], 'e00c00'],
  'zero-width-number.syn': [[], 'e00c00'],
};

for (const name of readdirSync(new URL('../cases/misread', import.meta.url))) {
  test(`${name}, opened or pasted`, () => {
    const [expected, bytes] = MISREAD[name];
    const machine = machines[name.slice(-3)];
    const file = read(`tests/cases/misread/${name}`);
    for (const source of [decodeSource(file), file.toString()]) {
      assert.equal(machine.assemble(source).diagnostics.map(summary), expected);
      if (bytes) assert.is(cleanHex(machine, fixed(machine, source)), bytes);
    }
  });
}

const EXAMPLES = {
  syn: 'tests/cases/ancestor.syn',
  snm: 'examples/sandm/factorial.snm',
  gen: 'examples/genevol/hunter.gen',
  mvm: 'examples/minivm/hello.mvm',
};
const eachLine = (change) => (source) => source.trimEnd().split('\n').map(change).join('\n');

const HARMLESS = {
  'soft line breaks': (source) => source.replaceAll('\n', '\v'),
  'form feeds': (source) => source.replaceAll('\n', '\f'),
  'line separators': (source) => source.replaceAll('\n', '\u2028'),
  'direction marks': eachLine((line) => `\u202a\u2066${line}\u2069\u202c`),
  'soft hyphens': (source) => source.replace(/\b([A-Z]{2})([A-Z]{2})/g, '$1\u00ad$2'),
  'zero-width spaces for spaces': (source) => source.replace(/([A-Z]) (?=[a-z])/g, '$1\u200b'),
  'hash comments': (source) => source.replace(/(;|\/\/) (?!\d)/g, '# '),
};
const COLUMNS = {
  'line-numbers': [
    eachLine((line, index) => `${String(index + 1).padStart(3)}\t${line}`),
    eachLine((line, index) => `${index + 7}. ${line}`),
    eachLine((line, index) => `${index + 1}: ${line}`),
    eachLine((line, index) => `${index + 1} | ${line}`),
    eachLine((line, index) => `${10 * (index + 1)} ${line}`),
  ],
  'pasted-marks': [
    eachLine((line) => `> > ${line}`),
    eachLine((line) => `•\t${line}`),
    eachLine((line) => `– ${line}`),
    eachLine((line) => line && `* \`${line.replaceAll('`', '')}\``),
  ],
};

for (const [extension, path] of Object.entries(EXAMPLES)) {
  const machine = machines[extension];
  const source = read(path).toString();
  const { image, listing, capacity } = machine.assemble(source);
  const mended = (pasted, code) => {
    const { diagnostics } = machine.assemble(pasted);
    assert.equal(
      diagnostics.map((found) => found.code),
      [code],
      pasted,
    );
    return cleanHex(machine, applyFix(pasted, diagnostics[0]));
  };

  test(`.${extension}: text from slides, PDFs and chat gives the same bytes on the same lines`, () => {
    for (const [kind, change] of Object.entries(HARMLESS)) {
      const pasted = change(source);
      assert.is(cleanHex(machine, pasted), hexOf(image.bytes), kind);
      for (const { from, line } of machine.assemble(pasted).sourceMap) {
        assert.is(lineNumberAt(pasted, from), line, kind);
      }
    }
  });

  test(`.${extension}: a pasted column is one diagnostic, whose fix gives the program back`, () => {
    for (const [code, changes] of Object.entries(COLUMNS)) {
      for (const change of changes) assert.is(mended(change(source), code), hexOf(image.bytes));
    }
    assert.is(mended(formatListing(listing, capacity), 'pasted-listing'), hexOf(image.bytes));
  });
}

test("other assemblers' habits, and ligatures, mean what they look like", () => {
  const pairs = [
    ['syn', 'LOAD_IMM #$1F LOAD_IMM 0FFh LOAD_IMM %101', 'LOAD_IMM 31 LOAD_IMM 255 LOAD_IMM 5'],
    ['syn', 'N: EQU 2\nM .equ 1+N\norg M\ndb N, 0Bh\n#note', '.org 3\n.byte 2, 11'],
    ['syn', 'x: 1\nx equ\n.equ equ 7', '.byte 1, 0, 7'],
    ['syn', 'ﬁrst: LOAD_IMM 0xﬀ JMP first', 'LOAD_IMM 255 JMP -5'],
    ['snm', 'LOAD #$10\nADD 10h\nLOAD R $10', 'LOAD 16\nADD 16\nLOAD R 0x10'],
    ['mvm', 'DAT5ROM_IR #%11\n.byte $10, 10h', 'DAT5ROM_IR 3\n.byte 16, 16'],
    ['gen', '$20 25h ﬁght', 'FIND_SPACE BREED FIGHT'],
  ];
  for (const [extension, habit, plain] of pairs) {
    assert.is(cleanHex(machines[extension], habit), cleanHex(machines[extension], plain), habit);
  }
});

test('one number as the place of a variable is two places', () => {
  assert.equal(
    syn.assemble('STORE_A 90\nLOAD_A 90').diagnostics.map(({ args }) => args[1]),
    ['0x5C', '0x5E'],
  );
});

test('what only resembles a mistake draws no warning', () => {
  const sources = [
    'JMP 0\nINC_A\nJMP -2',
    'JZ 1\nINC_A',
    'MUL_AB 0, 0\nNOP3 1, 2',
    'LOAD_IMM STATUS\nSTORE_A 40',
    '1: INC_A\n2: INC_A',
    'UNIT_MEM_READ\n0\n1\nINC_A',
  ];
  for (const source of sources) cleanImage(syn, source);
  cleanImage(machines.gen, '01\n02\n20 25');
  cleanImage(machines.snm, '1\n2\n3');
});

test('no disassembly is taken for a mistake', () => {
  const codes = /^(ignored-operand|offset-leaves-program|.*-as-.*|line-numbers|pasted-.*)$/;
  const images = fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 60 }), fc.nat(196));
  const property = fc.property(images, ([bytes, spare]) => {
    const source = syn.disassemble(syn.imageOf(bytes, { memory: bytes.length + spare }));
    assert.equal(
      syn.assemble(source).diagnostics.filter(({ code }) => codes.test(code)),
      [],
    );
  });
  fc.assert(property, { seed: 12, numRuns: 400 });
});

test('a label without its colon is one error on every machine that has labels', () => {
  const sources = {
    syn: 'again INC_A\nJMP again',
    snm: 'again ADD 1\nJUMP again',
    mvm: 'again NPUSH\nPTR5ROM_NR again',
  };
  for (const [extension, source] of Object.entries(sources)) {
    const machine = machines[extension];
    assert.equal(machine.assemble(source).diagnostics.map(summary), ['error missing-colon again']);
    assert.is(fixed(machine, source), source.replace('again', 'again:'));
  }
});

test("a sentence is one error, whose advice names the machine's own comment mark", () => {
  for (const machine of Object.values(machines)) {
    const { diagnostics } = machine.assemble('Welcome to my program');
    assert.is(diagnostics.length, 1);
    const { lineComment } = machine.description;
    assert.match(diagnosticMessage(machine.texts.en, diagnostics[0]), `"${lineComment}"`);
    assert.match(diagnosticMessage(machine.texts.ja, diagnostics[0]), `「${lineComment}」`);
  }
});

test.run();
