import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Session } from '../../web/bridge/debug/session.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { noticeText } from '../../web/bridge/program/machine-texts.ts';
import { LANGUAGES } from '../../web/i18n/language.ts';
import { ROOT } from '../support/project.ts';
import { debug } from '../support/session.ts';

const sandm = await loadMachine('sandm');
const minivm = await loadMachine('minivm');
const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');

function stated(source, heading) {
  const text = new RegExp(`^// ${heading}: (".*")$`, 'm').exec(source)?.[1];
  return text && JSON.parse(text);
}

function finish(machine, source, input = '') {
  const { session } = debug(machine, source, { preload: { input } });
  session.closeInput();
  assert.is(session.run(100_000), 'ended');
  return session;
}

/** The sentence for each step, and then for the stop. */
function story(machine, lines, { input = '', language = 'en' } = {}) {
  const { session } = debug(machine, lines.join('\n'), { preload: { input } });
  const sentences = [];
  for (let stopped = null; !stopped; ) {
    const before = session.steps;
    session.step();
    const snapshot = session.snapshot({ start: 0, cells: 1 });
    stopped = snapshot.stopped;
    if (snapshot.step > before) sentences.push(snapshot.last.explanation);
    if (stopped) sentences.push(stopped.notice);
  }
  session.dispose();
  return sentences.map((notice) => noticeText(machine.texts[language], notice));
}

for (const [machine, extension] of [
  [sandm, '.snm'],
  [minivm, '.mvm'],
]) {
  const names = JSON.parse(read('examples', machine.id, 'index.json')).map(({ name }) => name);

  test(`${machine.id}: every example is in the index`, () => {
    const files = readdirSync(join(ROOT, 'examples', machine.id)).sort();
    assert.equal(files, ['index.json', ...names.map((name) => name + extension)].sort());
  });

  for (const name of names) {
    const source = read('examples', machine.id, name + extension);
    const input = stated(source, 'Input');

    test(`${machine.id}/${name} prints what it says, and comes back from its disassembly`, () => {
      const { image, diagnostics } = machine.assemble(source);
      assert.equal(diagnostics, []);
      assert.equal(machine.assemble(machine.disassemble(image)).image, image);
      const session = finish(machine, source, input);
      const end = session.snapshot();
      assert.is(end.output, stated(source, 'Prints'));
      session.seek(1);
      assert.is(session.snapshot().output, '');
      session.seek(end.step);
      assert.equal(session.snapshot(), end);
      session.dispose();
    });

    test(`${machine.id}/${name} has a whole sentence for each step`, () => {
      for (const language of LANGUAGES) {
        for (const sentence of story(machine, [source], { input: `${input}\n`, language })) {
          assert.match(sentence, language === 'en' ? /\.$/ : /。$/);
          assert.not.match(sentence, /undefined|NaN/);
        }
      }
    });
  }

  test(`${machine.id}: every fault in the core has a sentence`, () => {
    const folder = join('c-core/guests', machine.id);
    const files = readdirSync(join(ROOT, folder)).map((file) => join(folder, file));
    const code = [...files, 'c-core/guests/console.c'].map((file) => read(file)).join('');
    const codes = code.match(/(?<=")[a-z]+(-[a-z]+)+(?=")/g);
    const { notices, diagnostics } = machine.texts.en;
    assert.ok(codes.length > 10);
    assert.equal(
      codes.filter((name) => !notices[name] && !diagnostics[name]),
      [],
    );
  });

  test(`${machine.id}: the opcode map holds exactly the opcodes that run`, () => {
    const ranges = machine.description.instructions.map(({ opcodes }) => opcodes[0]);
    for (let opcode = 0; opcode < 256; opcode++) {
      const bytes = new Uint8Array(machine.description.cellBytes).fill(opcode, 0, 1);
      const session = new Session(machine, { bytes, settings: {} }, { plain: true });
      session.step();
      const refused = session.snapshot().stopped?.notice.code === 'bad-opcode';
      const owners = ranges.filter(([first, last]) => first <= opcode && opcode <= last);
      assert.is(owners.length, refused ? 0 : 1, `opcode ${opcode}`);
      session.dispose();
    }
  });
}

test('the SANDM examples work on other input too', () => {
  const run = (name, input) => {
    const session = finish(sandm, read('examples/sandm', `${name}.snm`), input);
    const { output } = session.snapshot();
    session.dispose();
    return output;
  };
  assert.is(run('factorial', '0'), '1\n');
  assert.is(run('factorial', '12'), '479001600\n');
  assert.is(run('sort', '0'), '\n');
  assert.is(run('sort', '5 3 3 2 -1 -9'), '-9 -1 2 3 3 \n');
  assert.is(run('square-root', '0.25'), '0.500000\n');
  assert.is(run('square-root', '1e6'), '1000.000000\n');
});

test('each MiniVM example leaves its stack as it found it', () => {
  for (const file of readdirSync(join(ROOT, 'examples/minivm')).filter((name) =>
    name.endsWith('.mvm'),
  )) {
    const source = read('examples/minivm', file);
    const session = finish(minivm, source, stated(source, 'Input'));
    const top = minivm.description.registers.findIndex(({ name }) => name === 'TR');
    assert.is(session.snapshot().registers[top], String(minivm.assemble(source).used), file);
    session.dispose();
  }
});

test('SANDM explains steps with their values, in their type', () => {
  const lines = ['x: -2', 'LOAD & x', 'MUL 3', 'SKIPLO W 5', 'STORE x', 'LOAD R 1.5', 'DIV R 0'];
  assert.equal(story(sandm, lines), [
    'Passed over cell 0x0000, which does nothing.',
    'Loaded -2 into ACC, from cell 0x0000.',
    'ACC became -2 × 3 = -6.',
    'Did not skip, because ACC (4294967290) is not less than 5.',
    'Stored ACC (-6) in cell 0x0000.',
    'Loaded 1.5 into ACC.',
    'DIV cannot divide by zero.',
  ]);
});

test('MiniVM explains steps with their values', () => {
  const lines = [
    'DAT5ROM_IR -7',
    'DAT2CR',
    'DAT5ROM_IR 2',
    'UINT5SINT_DIV_MOD_IF_NE0',
    'UINT5NEG',
    'BOOL5UINT_GT',
    'DAT2STACK U2',
    'ADDR5OFFSET4STACK',
    'DAT5STACK',
  ];
  assert.equal(story(minivm, lines), [
    'Set DR to -7.',
    'Copied -7 from DR to CR.',
    'Set DR to 2.',
    '(CR, DR) became (⌊-7 ÷ 2⌋, -7 mod 2) = (-4, 1).',
    'CR became −(-4) = 4.',
    'BR became (4 > 1) = 1.',
    'Pushed DR (1) as 2 bytes at 0x0009.',
    'Pointed RR at 0x000C, which is TR (0x000B) + DR (1).',
    'The top of the stack would fall below its start, 0x0009.',
  ]);
});

test('input may arrive a byte at a time', () => {
  const ask = (command) => `DAT5ROM_IR 0\nDAT2STACK\nDAT5ROM_IR ${command}\nVM_SYS_CALL INPUT\n`;
  const { session } = debug(minivm, `${ask(4)}YIELD\n${ask(9)}HALT`);
  const feed = (text) =>
    [...new TextEncoder().encode(text)].map((byte) => {
      session.input(Uint8Array.of(byte));
      return session.run(100);
    });
  assert.equal(feed('4２\n'), ['input', 'input', 'input', 'input', 'yield']);
  assert.is(session.snapshot().registers[0], '42');
  assert.equal(feed('三'), ['input', 'input', 'ended']);
  assert.is(session.snapshot().registers[0], String(0x4e09));
  session.dispose();
});

test('stepping over a recursive call stops in the same call', () => {
  const source = read('examples/minivm/fibonacci.mvm');
  const { session, labels } = debug(minivm, source, { preload: { input: '10\n' } });
  const calls = minivm.assemble(source).listing.filter(({ text }) => text.startsWith('CALL'));
  const { address } = calls.find((row) => row.address > labels.fib);
  session.aim({ kind: 'address', address });
  session.run(1000);
  session.aim({ kind: 'over' });
  assert.is(session.run(100_000), 'goal');
  assert.is(session.snapshot().registers[0], '34');
  session.dispose();
});

test.run();
