import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Session } from '../../web/bridge/debug/session.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { stepTexts } from '../../web/bridge/machines/synthetica/steps.ts';
import { noticeText } from '../../web/bridge/program/machine-texts.ts';
import { Follower } from '../../web/bridge/world/follower.ts';
import { World } from '../../web/bridge/world/world.ts';
import { readProjectFile } from '../support/project.ts';
import { debug } from '../support/session.ts';

const machine = await loadMachine();

const SWIMMER =
  'LOAD_IMM 11\nUNIT_MEM_WRITE HULL[0], SWIM\nUNIT_MEM_READ HULL[0], SWIM\nUNIT_MEM_READ HULL[0], UPHILL';

function explain(source, registers = {}, language = 'en') {
  const { session } = debug(machine, source, { preload: { registers } });
  session.step();
  return noticeText(machine.texts[language], session.snapshot().last.explanation);
}

test('a step is explained with its actual values', () => {
  const cases = [
    ['XCHG', { A: 1, B: 2 }, 'Swapped A and B: A is now 2 and B is 1.'],
    ['MOV_DA', { D: 42 }, 'Copied 42 (0x2A) from D to A.'],
    ['DEC_D', { D: 1 }, 'Took 1 from D: 1 became 0, so the zero flag is set.'],
    ['ADD_AB', { A: 2, B: 3 }, 'Added B to A: 2 + 3 = 5.'],
    [
      'SUB_AB',
      { A: 2, B: 3 },
      'Took B from A: 2 − 3 wraps round to 255, so the carry flag is set.',
    ],
    ['MUL_AB', { A: 20, B: 13 }, 'Multiplied A by B: 20 × 13 wraps round to 4.'],
    ['CMP_AB', { A: 2, B: 3 }, 'Compared A with B: 2 is less than 3, so the carry flag is set.'],
    ['LOAD_IND -2', { B: 2 }, 'Read 80 (0x50) from 0x00 into A (B − 2, B = 0x02).'],
    ['STORE_ABS 42', { A: 7 }, 'Wrote 7 from A to 0x2A.'],
    ['JZ 4', {}, 'Did not jump, because the zero flag is clear.'],
    ['JNC 4', {}, 'Jumped to 0x06, because the carry flag is clear.'],
    ['JLE 4', { A: -1, B: 1 }, 'Jumped to 0x06, because A (−1) is not greater than B (1).'],
    ['CALL 4', {}, 'Called 0x06, keeping the way back, 0x02, in C.'],
    ['UNIT_MEM_READ HULL[3], 0', {}, 'There is no HULL[3], so reading it put 0xFF in A.'],
    ['UNIT_MEM_WRITE HULL[0], 1', {}, 'Tried to write 0 to HULL[0] ENERGY, which ignored it.'],
    ['UNIT_MEM_WRITE COMPUTER[0], B+1', { A: 5, B: 8 }, 'Wrote 5 to its own memory at 0x09.'],
    ['.isa 1\nUNIT_CMD ASSEMBLER[0], 1', {}, 'Wrote 1 to ASSEMBLER[0] START.'],
  ];
  for (const [source, registers, sentence] of cases) {
    assert.is(explain(source, registers), sentence);
  }
  assert.is(
    explain('JG 4', { A: 1, B: 1 }, 'ja'),
    'A (1) が B (1) 以下なので、ジャンプしませんでした。',
  );
});

test('whatever runs has a whole sentence in each language, and every sentence is used', () => {
  const unused = new Set(Object.keys(stepTexts.en));
  const check = (session, steps) => {
    for (let step = 0; step < steps; step++) {
      session.step();
      const notice = session.snapshot({ start: 0, cells: 1 }).last.explanation;
      for (const phrases of Object.values(stepTexts)) {
        const sentence = phrases[notice.code](...notice.args);
        assert.not.match(sentence, /undefined|NaN/);
        assert.match(sentence, /[.。]$/);
      }
      unused.delete(notice.code);
    }
    session.dispose();
  };
  for (const isa of [1, 2]) {
    for (let opcode = 0; opcode < 256; opcode += 4) {
      for (const operands of [
        [0, 4],
        [1, 0],
        [0xc0, 2],
        [0xfe, 9],
        [4, 0xff, 0xff],
        [9, 1],
      ]) {
        const image = machine.imageOf(Uint8Array.of(opcode, ...operands), { isa, memory: 12 });
        check(new Session(machine, image, { plain: true }), 1);
      }
    }
  }
  // The ancestor, made to write to its child once more after locking it.
  const source = readProjectFile('tests/cases/ancestor.syn').replace(
    /.*COMPUTER\[1\], WRITABLE\n/,
    '$&$&',
  );
  const { session } = debug(machine, source, { plain: true });
  session.run(1200);
  check(session, 250);
  // An unlocked program, which reaches for its neighbour and is written to by it.
  const reaching =
    '.memory 8\ntop: UNIT_MEM_WRITE COMPUTER[15], WRITABLE\nUNIT_MEM_READ COMPUTER[15], 7\nNOP\n.byte 1';
  const neighbour = machine.assemble(reaching).image;
  check(debug(machine, reaching, { neighbour, preload: { registers: { A: 1 } } }).session, 12);
  check(debug(machine, SWIMMER).session, 4);

  const world = World.create(machine, { laws: { contact: 1, swimming: 25 } });
  const lonely = `${SWIMMER}\nUNIT_MEM_READ COMPUTER[15], 0\nUNIT_MEM_WRITE COMPUTER[15], 0`;
  const follower = Follower.of(
    world,
    world.place(world.addFounder(machine.assemble(lonely).image, '')),
  );
  const sentences = Array.from({ length: 6 }, () => {
    check({ step: () => follower.step(100), snapshot: () => follower.snapshot(), dispose() {} }, 1);
    return noticeText(machine.texts.en, follower.snapshot().last.explanation);
  });
  assert.equal(sentences.slice(1, 3), [
    'Wrote 11 to SWIM, so the body swims east.',
    'Read 3 from SWIM into A: the body swims east.',
  ]);
  follower.dispose();
  world.dispose();
  assert.equal([...unused], ['gone']);
});

test.run();
