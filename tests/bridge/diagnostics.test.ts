import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { diagnosticMessage, ImageError, loadMachine } from '../../web/bridge/index.ts';
import { fixLabel } from '../../web/bridge/program/machine-texts.ts';
import { applyFix } from '../support/assembly.ts';

const machine = await loadMachine();

// Source with «the marked range», the one diagnostic as "code arguments…", and the fixed source.
const ERRORS = [
  ['«LAOD_IMM» 5', 'unknown-mnemonic LAOD_IMM LOAD_IMM', 'LOAD_IMM 5'],
  ['«DEC_C»', 'unknown-mnemonic DEC_C DEC_A DEC_D'],
  ['«MOV» A, B', 'unknown-mnemonic MOV MOV_AB MOV_AD MOV_BA'],
  ['INC_A «HALT»', 'unknown-mnemonic HALT'],
  ['RET\n«nothing»', 'unknown-mnemonic nothing'],
  ['«memory» 4', 'unknown-mnemonic memory .memory', '.memory 4'],
  ['«LOAD IMM» 5', 'unknown-mnemonic LOAD IMM LOAD_IMM', 'LOAD_IMM 5'],
  ['«LOAD\\_IMM» 5', 'unknown-mnemonic LOAD\\_IMM LOAD_IMM', 'LOAD_IMM 5'],
  ['«loop»\nINC_A\nJMP loop\nJZ LOOP', 'missing-colon loop', 'loop:\nINC_A\nJMP loop\nJZ LOOP'],
  ['JMP loop\n«loop»; INC_A', 'missing-colon loop', 'JMP loop\nloop: INC_A'],
  ['JMP «far»\nJZ far\nJNZ FAR', 'undefined-name far'],
  ['0: LOAD_IMM\n1: 5\n2: «PAD»\n3: RET', 'unknown-mnemonic PAD'],
  [
    '«UNIT_CMD» 0, 3\nUNIT_CMD 0, 1',
    'other-isa UNIT_CMD 1 2',
    '.isa 1\nUNIT_CMD 0, 3\nUNIT_CMD 0, 1',
  ],
  ['«b»: JMP b', 'reserved-name b'],
  ['ADD_AB «A», B', 'misplaced-register A'],
  ['UNIT_MEM_READ «@»1, 2', 'unexpected @'],
  ['«• »INC_A\n• RET', 'pasted-marks', 'INC_A\nRET'],
  ['«00 e0 09 00 »LOAD_IMM 9', 'pasted-listing', 'LOAD_IMM 9'],
  ['«face» INC_A', 'missing-colon face', 'face: INC_A'],
  ['«start» INC_A', 'missing-colon start', 'start: INC_A'],
  ['«.memroy» 8', 'unknown-directive .memroy .memory', '.memory 8'],
  ['«UNIT_CMD» 0, 3', 'other-isa UNIT_CMD 1 2', '.isa 1\nUNIT_CMD 0, 3'],
  ['«UNIT_READ» 0, 1', 'other-isa UNIT_READ 1 2', 'UNIT_MEM_READ 0, 1'],
  ['.isa 1\n«CMP_AB»', 'other-isa CMP_AB 2 1'],
  ['.isa 1\nUNIT_READ «HULL[D]», 0', 'needs-isa-2 HULL[D]'],
  ['.isa 1\nUNIT_READ HULL, «B+1»', 'needs-isa-2 B+1'],
  ['«INC_A.4»', 'no-such-opcode INC_A 3', 'INC_A'],
  ['loop: JMP «lop»', 'undefined-name lop loop', 'loop: JMP loop'],
  ['LOAD_IMM «STATSU»', 'undefined-name STATSU STATUS', 'LOAD_IMM STATUS'],
  ['x:\n.equ «X» 1', 'duplicate-name X 1'],
  ['«b»: RET', 'reserved-name b'],
  ['.equ «ret» 1', 'reserved-name ret'],
  ['«Hull»:', 'reserved-name Hull'],
  ['«JMP»\nRET', 'missing-operand JMP label'],
  ['«UNIT_MEM_READ»\n0\nJZ 0', 'missing-operand UNIT_MEM_READ unit, register'],
  ['«UNIT_MEM_READ» 0\n1', 'missing-operand UNIT_MEM_READ unit, register'],
  ['LOAD_IMM «256»', 'out-of-range 256 -128 255'],
  ['JMP «-129»', 'out-of-range -129 -128 255'],
  ['.byte «HULL[16]»', 'out-of-range 16 0 15'],
  ['.memory «257»', 'out-of-range 257 1 256'],
  ['.clock 1/«0»', 'out-of-range 0 1 255'],
  ['LOAD_IMM «A», 5', 'misplaced-register A'],
  ['UNIT_MEM_WRITE COMPUTER[1], «C»', 'misplaced-register C'],
  ['.byte HULL[«B»]', 'misplaced-register B'],
  ['.template «120»', 'bad-template'],
  ['«.template»', 'bad-template'],
  ['SEARCH_F «1100»', 'search-needs-label SEARCH_F 1100'],
  ['x: XCHG\nSEARCH_B «x»', 'label-without-template x'],
  ['.equ x y\n.equ y «x»\n.byte x, y', 'circular-constant x'],
  ['.byte 1 + «4 / (2 - 2)»', 'division-by-zero 4 / (2 - 2)'],
  ['.byte «99999999999999999999»', 'number-too-large 99999999999999999999 2147483647'],
  ['.byte «65536*65536»', 'number-too-large 65536*65536 2147483647'],
  [`.byte ${'('.repeat(64)}«(»1`, 'nested-too-deeply 64'],
  ['.org «x»\nx:', 'label-not-placed x'],
  [
    '0: LOAD_IMM\n1: 5\n«2:» RET',
    'overlap 0x02 LOAD_IMM 0x00 3 0x03',
    '0: LOAD_IMM\n1: 5\n0x03: RET',
  ],
  ['.org 8\n«.org 4»', 'address-behind 0x04 0x08', '.org 8\n.org 0x08'],
  ['.memory 4\nRET\n«RET»', 'program-too-large 6 4 2', '.memory 6\nRET\nRET'],
  ['.org 255\n«RET»', 'program-too-large 258 256 2'],
  ['LOAD_IMM «1F»', 'bad-number 1F'],
  ['LOAD_ABS «#»5', 'number-sign'],
  ['LOAD_IMM (1«»', 'unfinished-line', 'LOAD_IMM (1)'],
  ['XCHG «→»', 'bad-character → U+2192', 'XCHG '],
  ['.byte «"a»', 'unclosed-quote'],
];

const WARNINGS = [
  ['«0000 »LOAD_IMM 1\n0003 RET', 'pasted-listing', 'LOAD_IMM 1\nRET'],
  ['«1 »INC_A\n2 RET', 'line-numbers', 'INC_A\nRET'],
  ['begin: JMP «start»', 'register-as-label start begin', 'begin: JMP begin'],
  ['LOAD_IMM end - «START»\nend:', 'register-as-label START'],
  ['x: DEC_A\nJNZ «0»', 'offset-leaves-program 0 0x03', 'x: DEC_A\nJNZ x'],
  ['LOAD_A «5»\nRET\n.byte 7', 'offset-leaves-program 5 0x07', 'LOAD_A 3\nRET\n.byte 7'],
  ['LOAD_IMM 5 «9»', 'ignored-operand LOAD_IMM 9 A = x', 'LOAD_IMM 5'],
  ['x: JMP_IND «x»', 'label-as-register x', 'x: JMP x'],
  ['.byte «1 -2»', 'greedy-sign 1 -2', '.byte 1, -2'],
  ['INC_A «5»', 'extra-operand INC_A 5'],
  ['.hull 1\n«.hull» 2', 'repeated-setting hull 1'],
  ['«SEARCH_F»\nRET', 'empty-template SEARCH_F'],
  ['«SEARCH_F NOP0»\nRET', 'search-finds-nothing'],
  ['«SEARCH_F_MAX 2, x» RET x: NOP1 NOP1', 'search-finds-nothing'],
  ['«SEARCH_F x» LOAD_IMM 4 x: NOP1', 'search-finds-other x 0x05 0x03'],
  ['«SEARCH_F x»\nx: NOP1 NOP1', 'template-joins-label x', 'SEARCH_F x NOP3\nx: NOP1 NOP1'],
  ['x: NOP1 NOP1 «SEARCH_B x»', 'template-joins-empty', 'x: NOP1 NOP1 SEARCH_B x NOP3'],
  [
    'x: NOP1 «SEARCH_B x»\n.byte 3, 9',
    'template-joins-bytes 1',
    'x: NOP1 SEARCH_B x NOP3\n.byte 3, 9',
  ],
  ['«JMP 1»\nLOAD_IMM 0', 'jump-into-instruction 0x03 LOAD_IMM 0x02'],
  ['UNIT_MEM_READ HULL[0], «11»', 'no-such-register HULL 0x0B'],
  ['UNIT_MEM_READ HULL[0], «STATUS»', 'register-of-other-unit STATUS ASSEMBLER HULL'],
  ['UNIT_MEM_WRITE HULL[0], «ENERGY»', 'read-only-register ENERGY'],
  [
    'start: UNIT_MEM_WRITE ASSEMBLER, «START»',
    'label-hides-register START 0x1F',
    'start: UNIT_MEM_WRITE ASSEMBLER, 0x1F',
  ],
];

const summary = ({ code, args }) => [code, ...args].join(' ');

for (const [severity, cases] of Object.entries({ error: ERRORS, warning: WARNINGS })) {
  for (const [marked, expected, fixed] of cases) {
    test(`${severity}: ${expected}`, () => {
      const source = marked.replace(/[«»]/g, '');
      const { ok, diagnostics } = machine.assemble(source);
      assert.equal(diagnostics.map(summary), [expected]);
      const [found] = diagnostics;
      assert.equal(
        [ok, found.severity, found.from, found.to],
        [severity === 'warning', severity, marked.indexOf('«'), marked.indexOf('»') - 1],
      );
      assert.is(found.fix && applyFix(source, found), fixed);
      if (fixed) assert.equal(machine.assemble(fixed).diagnostics, []);
      for (const texts of Object.values(machine.texts)) {
        assert.not.match(diagnosticMessage(texts, found), 'undefined');
        const isColumn = /^(pasted|line)-/.test(found.code);
        if (fixed && isColumn) assert.not.match(fixLabel(texts, found), 'INC_A');
        else if (fixed) assert.match(fixLabel(texts, found), found.fix.insert.trim());
      }
    });
  }
}

test('every code is tried here, and has a sentence in each language', () => {
  const { diagnosticCodes } = machine.description;
  const tried = [...ERRORS, ...WARNINGS].map(([, expected]) => expected.split(' ')[0]);
  const limits = ['source-too-large', 'too-many-diagnostics', 'bad-setting'];
  assert.equal([...new Set([...tried, ...limits])].sort(), diagnosticCodes.toSorted());
  for (const texts of Object.values(machine.texts)) {
    assert.equal(Object.keys(texts.diagnostics).sort(), diagnosticCodes.toSorted());
  }
});

test('one run reports every error, in order, and one miscount only once', () => {
  const source = 'FOO 1\n0: RET\n2: XCHG\n3: JMP nowhere\n.byte 300, 1/0\n.what';
  assert.equal(
    machine.assemble(source).diagnostics.map(({ code }) => code),
    [
      'unknown-mnemonic',
      'overlap',
      'undefined-name',
      'out-of-range',
      'division-by-zero',
      'unknown-directive',
    ],
  );
});

test('limits are named', () => {
  const last = (source) => summary(machine.assemble(source).diagnostics.at(-1));
  assert.ok(machine.assemble(' '.repeat(2 ** 20)).ok);
  assert.is(last(' '.repeat(2 ** 20 + 1)), 'source-too-large 1048576');
  assert.is(last('OOPS\n'.repeat(1500)), 'too-many-diagnostics 1000');
  const searches = `x: .template ${'1'.repeat(100_000)}\n${'SEARCH_F x\n'.repeat(50_000)}`;
  assert.match(last(searches), /^program-too-large \d+ 256 /);
});

test('a binary that cannot be run is refused, with the reason', () => {
  const refusals = [
    [257, {}, 'program-too-large 257 256 1'],
    [8, { memory: 4 }, 'program-too-large 8 4 4'],
    [8, { isa: 3 }, 'bad-setting isa 3 1 2'],
  ];
  for (const [length, settings, expected] of refusals) {
    assert.throws(
      () => machine.imageOf(new Uint8Array(length), settings),
      (error) => error instanceof ImageError && summary(error.notice) === expected,
    );
  }
});

test.run();
