import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine, noticeText, Session } from '../../web/bridge/index.ts';
import { LANGUAGES } from '../../web/i18n/language.ts';
import { cleanImage, hexOf } from '../support/assembly.ts';
import { readManual, readProjectFile } from '../support/project.ts';
import { debug } from '../support/session.ts';

const machine = await loadMachine('genevol');
const { instructions, registers, diagnosticCodes } = machine.description;
const registerOf = (snapshot, name) =>
  Number(snapshot.registers[registers.findIndex((each) => each.name === name)]);
const sentence = (notice, language = 'en') => noticeText(machine.texts[language], notice);

test('the manual lists all 41 commands with their codes, and each has its text', () => {
  const rows = readManual('genevol').matchAll(/^\| ([0-2][0-9A-F]) \| `(\w+)`/gm);
  assert.equal(
    [...rows].map(([, code, name]) => [Number.parseInt(code, 16), name]),
    instructions.map(({ name, opcodes }) => [opcodes[0][0], name]),
  );
  assert.is(instructions.length, 41);
  for (const texts of Object.values(machine.texts)) {
    assert.equal(
      Object.keys(texts.instructions),
      instructions.map(({ name }) => name),
    );
    assert.equal(Object.keys(texts.diagnostics).sort(), diagnosticCodes.toSorted());
  }
});

test('diagnostics name the defect and its place', () => {
  const cases = [
    ['MOVE BRED', 'error unknown-mnemonic BRED BREED', 'BRED'],
    ['202925', 'error no-such-code 29', '29'],
    ['20 5', 'error bad-code 5', '5'],
    ['2g', 'error bad-code 2g', '2g'],
    ['MARK: MOVE', 'error unexpected :', ':'],
    ['// nothing', 'error empty-genome', ''],
    [`${'01 '.repeat(256)}MOVE`, 'error program-too-large 257 256 1', 'MOVE'],
    ['JMP_OK ENTRY', 'warning no-mark JMP_OK', 'JMP_OK'],
    ['CALL_1 09 ENTRY', 'warning no-entry CALL_2', '09'],
  ];
  for (const [source, expected, place] of cases) {
    assert.equal(
      machine
        .assemble(source)
        .diagnostics.map(({ severity, code, args, from, to }) => [
          [severity, code, ...args].join(' '),
          source.slice(from, to),
        ]),
      [[expected, place]],
    );
  }
  assert.is(cleanImage(machine, '01'.repeat(256)).bytes.length, 256);
  assert.throws(() => machine.imageOf(Uint8Array.of(0x20, 0x29)), /code 29/);
  assert.throws(() => machine.imageOf(new Uint8Array()), /at least one command/);
});

test('the listing shows where jumps and calls go', () => {
  const { listing } = machine.assemble('01 02 05 08');
  assert.equal(
    listing.map(({ text, target }) => [text, target]),
    [
      ['MARK', undefined],
      ['ENTRY', undefined],
      ['JMP_FAIL', { address: 0, kind: 'jump' }],
      ['CALL_1', { address: 1, kind: 'call' }],
    ],
  );
});

test('the bench runs to a birth, shows the child, and goes back exactly', () => {
  const { session } = debug(machine, readProjectFile('examples/genevol/breeder.gen'));
  session.aim({ kind: 'birth' });
  assert.is(session.run(100), 'goal');
  const born = session.snapshot();
  assert.equal([born.step, born.body.births, born.body.shelf[0].exact], [3, 1, true]);
  assert.equal([born.memories[1].role, hexOf(born.memories[1].bytes)], ['born', '20052501']);
  assert.is(session.run(1000), 'ended');
  const end = session.snapshot();
  assert.equal([end.stopped.notice.code, registerOf(end, 'vitality')], ['starved', 0]);
  session.seek(3);
  assert.equal(session.snapshot(), born);
  session.dispose();
});

test('a stranger lives to the east, unless the bench is bare', () => {
  for (const bare of [false, true]) {
    const { session } = debug(machine, 'FIND_STRANGER READ_SIGN', { bare });
    session.run(2);
    const seen = ['C', 'B', 'fail'].map((name) => registerOf(session.snapshot(), name));
    assert.equal(seen, bare ? [0, 0, 1] : [3, 2, 0]);
    session.dispose();
  }
});

test('an edit reaches the game: a weakling loses, and a byte that is no command faults', () => {
  const weak = debug(machine, 'FIND_STRANGER FIGHT', { preload: { registers: { vitality: 60 } } });
  assert.is(weak.session.run(9), 'ended');
  assert.is(weak.session.snapshot().stopped.notice.code, 'eaten');
  weak.session.dispose();

  const { session } = debug(machine, 'MARK MARK');
  session.setMemory(0, 1, [0x29]);
  assert.equal([session.run(9), session.steps], ['fault', 1]);
  assert.match(sentence(session.snapshot().stopped.notice), '0x29 is no command');
  session.setMemory(0, 1, [0x0b]);
  session.step();
  assert.is(registerOf(session.snapshot(), 'A'), 255);
  session.dispose();
});

test('a step is told with its direction and its price', () => {
  const { session } = debug(machine, 'FIND_STRANGER');
  session.step();
  const snapshot = session.snapshot();
  assert.is(
    sentence(snapshot.last.explanation),
    `Found a stranger to the east, so C is 3. Vitality 255 → ${registerOf(snapshot, 'vitality')}.`,
  );
  session.dispose();
});

test('every sentence is reached, and is whole in each language', () => {
  const reached = new Set(['noCommand']);
  const sources = [
    ...instructions.map(({ name }) => `ROLL_C ${name}`),
    'CALL_1 JMP ENTRY RET MARK',
    'FIND_STRANGER READ_SIGN CROSS BREED FIGHT',
    'FIND_SPACE BREED FIND_KIN CROSS',
    'FIND_STRANGER FIGHT',
    'MOVE',
  ];
  for (const source of sources) {
    for (let vitality = 175; vitality < 190; vitality++) {
      const session = new Session(machine, machine.assemble(source).image);
      for (let step = 0; step < 40 && !session.snapshot().stopped; step++) {
        if (source.includes('FIND')) session.setRegister('vitality', vitality);
        session.step();
        const { last, stopped } = session.snapshot();
        for (const notice of [last.explanation, stopped?.notice].filter(Boolean)) {
          reached.add(notice.code);
          for (const language of LANGUAGES)
            assert.not.match(sentence(notice, language), /undefined|NaN/);
        }
      }
      session.dispose();
    }
  }
  assert.equal([...reached].sort(), Object.keys(machine.texts.ja.notices).sort());
});

test.run();
