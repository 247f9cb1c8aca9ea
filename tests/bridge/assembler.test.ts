import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeSource, loadMachine } from '../../web/bridge/index.ts';
import { cleanImage, hexOf } from '../support/assembly.ts';
import { readProjectFile } from '../support/project.ts';

const machine = await loadMachine();
const hex = (source) => hexOf(cleanImage(machine, source).bytes);

function bytesOf(title, cases) {
  test(title, () => {
    for (const [source, bytes] of Object.entries(cases)) {
      assert.is(hex(source), bytes.replaceAll(' ', ''), source);
    }
  });
}

bytesOf('case, commas, comments and lines are free', {
  '': '',
  'inc_a ; INC_D\nNop // NOP1': '20 00',
  'XCHG, MOV_AB LOAD_IMM 1 DEC_A': '08 10 e00100 28',
  'UNIT_MEM_READ computer[2] 9': 'a0c209',
  'Größe: JMP GRÖßE 始め: JMP 始め путь: JMP ПУТЬ': '60fe 60fe 60fe',
});

bytesOf('numbers and expressions', {
  '.byte -128, 255, +7, 0xaB, 0b101, 010': '80 ff 07 ab 05 0a',
  '.byte 2+3*4, (2+3)*4, 7/2, -7/2, 9 - 2 - 3, --1, 1000/10': '0e 14 03 fd 04 01 64',
  '.byte later\n.equ later early * 2\n.equ early = 3': '06',
  'from: .byte to - from, 0\nto:': '02 00',
  [`.byte ${'('.repeat(64)}1${')'.repeat(64)}`]: '01',
  [`.byte ${'0+1*('.repeat(64)}0+1*2${')'.repeat(64)}`]: '02',
});

bytesOf('an instruction takes the bare values below it, up to its length', {
  'LOAD_IMM\n5': 'e00500',
  'NOP3\n\n5 ; five\n6\n7': 'f00506 07',
  'LOAD_IMM 5\n6': 'e00500 06',
  'LOAD_IMM\n5\nnext: 6': 'e00500 06',
  'RET\n.byte 6': 'c80000 06',
  'back: JMP\nback': '60fe',
  'JMP_IND\nB': 'c00100',
  'UNIT_MEM_WRITE\nASSEMBLER[0]\nSTART': 'a8401f',
  'INC_A\n5': '20 05',
});

bytesOf('stated addresses and .org fill gaps, and do not end an instruction', {
  '0x00: UNIT_MEM_READ\n0x01: 0x40\n0x00\nJNZ\n-0x05': 'a04000 68fb',
  '0: RET\n2: 9': 'c80009',
  '0: RET\n4: 9': 'c80000 00 09',
  'INC_A\n.org 3\nhere: .byte here': '20 0000 03',
  'first: INC_A\n.org first + 2\nDEC_A': '20 00 28',
});

bytesOf('a number is an offset, and anything with a label is a target', {
  'JMP 0\nJMP -2\nJMP 0xFE': '6000 60fe 60fe',
  '.equ SKIP 1\nJMP SKIP\nXCHG\nXCHG': '6001 08 08',
  '.equ THERE spot + 1\nJMP THERE\nspot: XCHG\nXCHG': '6001 08 08',
  'STORE_A cell\nLOAD_ABS cell\nLOAD_IND cell\ncell: 0': '4805 b00700 5007 00',
  'JMP far\n.org 200\nfar:': '60c6',
  '.memory 210\nJMP far\n.org 200\nfar:': '60f4',
});

bytesOf('searches', {
  'home: NOP1 NOP1 NOP0 XCHG SEARCH_B home XCHG': '040400 08 88000004 08',
  'SEARCH_F_MAX 9, it\nXCHG\nit: .template 1\nNOP1 NOP1.2': '9009000000 08 040406',
  'SEARCH_F_MAX\n9\nNOP0\nXCHG\nNOP1': '900900 08 04',
  'SEARCH_F .template 001\nXCHG\n.template 110': '80000004 08 040400',
});

bytesOf('units, registers and synonyms', {
  '.byte HULL, ASSEMBLER, DISASSEMBLER, COMPUTER, COMPUTER[15]': '00 40 80 c0 cf',
  'UNIT_MEM_READ HULL[D], ENERGY\nUNIT_MEM_READ ASSEMBLER[D+2], B': 'a01001 a07200',
  '.equ kid COMPUTER[1]\nUNIT_MEM_WRITE kid, B-1': 'a8e1ff',
  '.equ START 3\nLOAD_IMM START': 'e00300',
  'JMP_IND A JMP_IND d': 'c00000 c00300',
  'INC_A.2 LOAD_IMM.15 1': '22 ef0100',
  'INC_A.7 JNZ -2 UNIT_CMD HULL[1], 3\n.isa 1': '27 70fe b00103',
});

test('a byte that the machine ignores can be set, with a warning', () => {
  for (const source of ['LOAD_IMM 5, 6', 'LOAD_IMM\n5\n6']) {
    const { image, diagnostics } = machine.assemble(source);
    assert.equal(
      [hexOf(image.bytes), ...diagnostics.map(({ code }) => code)],
      ['e00506', 'ignored-operand'],
    );
  }
});

test('directives describe the founder', () => {
  const usual = { isa: 2, memory: 256, clock: 1, clockTicks: 1, hull: 32, assembler: 4 };
  assert.equal(cleanImage(machine, '').settings, { ...usual, disassembler: 0 });
  const source =
    '.ISA 1 .memory end+1 .clock (8/2)/3 .hull 9 .assembler 0 .disassembler 7 RET end:';
  assert.equal(cleanImage(machine, source).settings, {
    isa: 1,
    memory: 4,
    clock: 4,
    clockTicks: 3,
    hull: 9,
    assembler: 0,
    disassembler: 7,
  });
});

test('the listing has labels, costs and targets, and data as data', () => {
  const { listing } = machine.assemble(
    'top: SEARCH_F it\nCALL top\nLOAD_A cell\nJMP -2\nit: NOP1 NOP1\ncell: .byte 0x20',
  );
  assert.equal(
    listing.map(({ address, text, cost, target }) => [address, text, cost, target]),
    [
      [0, 'SEARCH_F it', 36, { address: 10, kind: 'search' }],
      [3, 'CALL top', 20, { address: 0, kind: 'call' }],
      [5, 'LOAD_A cell', 20, { address: 11, kind: 'data' }],
      [7, 'JMP -2', 20, { address: 7, kind: 'jump' }],
      [9, 'NOP1', 10, undefined],
      [10, 'NOP1', 10, undefined],
      [11, '.byte 0x20', undefined, undefined],
    ],
  );
});

test('the source map, names and tokens land on the right characters after Japanese and emoji', () => {
  const source = '; 🧬\n輪: JMP\n  輪\nSEARCH_F\nNOP1 NOP1\n.byte 8';
  const { sourceMap, definitions, tokens } = machine.assemble(source);
  const text = ({ from, to }) => source.slice(from, to);
  assert.equal(
    sourceMap.map((span) => [text(span), span.line, span.address, span.length, span.kind]),
    [
      ['JMP\n  輪', 2, 0, 2, 'code'],
      ['SEARCH_F\nNOP1 NOP1', 4, 2, 3, 'code'],
      ['8', 6, 5, 1, 'data'],
    ],
  );
  assert.equal([definitions[0], ...definitions[0].uses].map(text), ['輪', '輪']);
  assert.is(
    tokens.map((token) => `${token.kind} ${text(token)}`).join('|'),
    'comment ; 🧬|label 輪|mnemonic JMP|label 輪|mnemonic SEARCH_F|mnemonic NOP1|mnemonic NOP1|directive .byte|number 8',
  );
});

test('a file gives the same bytes however it was saved', () => {
  const clean = readProjectFile('examples/self-measuring.syn');
  const wide = (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0);
  const files = {
    mark: Buffer.from(`\ufeff${clean}`),
    utf16: Buffer.from(clean.replaceAll('\n', '\r\n'), 'utf16le'),
    utf16be: Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
    cr: Buffer.from(clean.replaceAll('\n', '\r')),
    tabs: Buffer.from(clean.replace(/ +/g, '\t')),
    noBreak: Buffer.from(clean.replaceAll(' ', '\xa0'), 'latin1'),
    fullWidth: Buffer.from(clean.replace(/[!-~]/g, wide).replaceAll(' ', '\u3000')),
    minus: Buffer.from(clean.replaceAll('-', '−')),
    fence: Buffer.from(`\`\`\`asm\n${clean}\`\`\`\n`),
    lowerCase: Buffer.from(clean.toLowerCase()),
    // "始め", as a label, and an ideographic space
    shiftJis: Buffer.from(clean.replaceAll('main', '\x8en\x82\xdf\x81\x40'), 'latin1'),
  };
  for (const [form, file] of Object.entries(files)) {
    assert.is(hex(decodeSource(file)), hex(clean), form);
  }
});

test('a chain of 30,000 constants needs no stack', () => {
  const chain = Array.from({ length: 30_000 }, (_, index) => `.equ c${index} c${index + 1}`);
  assert.is(hex(`.byte c0\n${chain.join('\n')}\n.equ c30000 7`), '07');
});

test('any soup of words gets an answer whose ranges lie in the source', () => {
  const { instructions, words } = machine.description;
  const pieces = [...instructions, ...words].map(({ name }) => name);
  const glue = [...'\n\n\n,:()[]+-*/.x', 'x:', '0', '1', '300', '0x', '輪'];
  const piece = fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...glue));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (soup) => {
      const source = soup.join(' ');
      const { ok, diagnostics, tokens, sourceMap } = machine.assemble(source);
      assert.is(ok, !diagnostics.some(({ severity }) => severity === 'error'));
      for (const { from, to } of [...diagnostics, ...tokens, ...sourceMap]) {
        assert.ok(from <= to && to <= source.length);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.run();
