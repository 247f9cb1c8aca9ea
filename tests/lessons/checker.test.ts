/** The checker goes by what a program does, and the lessons' figures are the machine's. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { starterFor } from '../../web/app/lessons/format/starter.ts';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { checkAttempt } from '../../web/experiments/exercise/check.ts';
import { DRAWS } from '../../web/experiments/exercise/drawn.ts';
import { partOf, partsUsed } from '../../web/experiments/exercise/parts.ts';
import { LANGUAGES } from '../../web/i18n/language.ts';
import { course } from '../support/course.ts';

const assembler = await loadFrontEnd({});
const lines = (text) => text.replaceAll(' / ', '\n');
const programOf = (id, which) => course.program(course.lesson(id)[which], 'en');
const verdictOn = (id, source, changes = {}) =>
  checkAttempt(assembler, { ...course.attempt(course.lesson(id), source), ...changes });
const missOf = (id, source, changes?) => verdictOn(id, source, changes).failure?.miss;

test('a correct program passes, however it is written', () => {
  for (const [id, source] of [
    ['registers', 'mov_ab / load_imm 3 / mul_ab / jmp -2'],
    ['registers', 'MOV_AB / ADD_AB / ADD_AB / fin: JMP_ABS fin'],
    ['decisions', 'again: CMP_AB / rest: JNC rest / XCHG / JMP again'],
    [
      'ring',
      'JMP go / TOTAL: .byte 0 / pears: .byte 0 / apples: .byte 0 / go: LOAD_ABS pears / XCHG / LOAD_ABS apples / ADD_AB / STORE_ABS total / JMP -2',
    ],
    // It passes through the place where it later comes to rest.
    [
      'registers',
      'MOV_AB / here: JMP 0 / ADD_AB / ADD_AB / MOV_AD / LOAD_IMM -2 / STORE_A here+1 / MOV_DA / JMP here',
    ],
  ]) {
    assert.equal(missOf(id, lines(source)), undefined, source);
  }
});

test('no lesson with a calculated answer expects the same of every input', () => {
  for (const { id, exercise } of course.lessons) {
    const answers = exercise.cases
      .filter(({ about }) => !about)
      .map(({ expect }) => {
        const { registers, memory, variables, returns, output, bus, built } = expect;
        return JSON.stringify({ registers, memory, variables, returns, output, bus, built });
      });
    if (answers.length > 0 && answers[0] !== '{}') assert.ok(new Set(answers).size > 1, id);
  }
});

test('a failure names its case, what was expected and what happened', () => {
  assert.equal(verdictOn('registers', lines('LOAD_IMM 15 / JMP -2')), {
    passed: 1,
    total: 5 + DRAWS,
    failure: {
      benchCase: course.lesson('registers').exercise.cases[1],
      miss: { kind: 'register', name: 'A', expected: 3, actual: 15 },
    },
  });
  assert.is(missOf('registers', lines('MOV_AB / TRIPLE')).line, 2);
  assert.equal(missOf('ring', 'JMP -2'), { kind: 'noLabel', place: 'apples' });
  assert.equal(missOf('templates', lines('.memory 8 / JMP -2')), { kind: 'noRoom', place: '0x20' });
});

test('a wrong KIND is told by name', () => {
  const { expected, actual } = missOf('bus', programOf('bus', 'starter'));
  assert.equal([expected, actual], ['ASSEMBLER', 'HULL']);
});

test('drawn inputs follow the seed, stay in their ranges, and expect the right answer', () => {
  const table = course.lesson('registers').files['wrong-table.syn'];
  const failed = (seed) => verdictOn('registers', table, { seed }).failure.benchCase;
  assert.equal(failed(7), failed(7));
  const cases = Array.from({ length: 12 }, (_, seed) => failed(seed));
  const inputs = cases.map(({ given }) => given.registers.A);
  assert.ok(new Set(inputs).size > 6 && inputs.every((input) => input >= 0 && input <= 85));
  assert.equal(
    cases.map(({ expect }) => expect.registers.A),
    inputs.map((input) => 3 * input),
  );
});

test('a part that would break a later lesson is told with that lesson and its program', () => {
  const source = programOf('copy', 'solution').replace('LOAD_IMM end', 'LOAD_IMM 70');
  const { miss, reuse } = verdictOn('copy', source).failure;
  assert.equal([reuse.part, reuse.lesson, miss.kind], ['copy', 'replicator', 'exact']);
  assert.match(partOf(reuse.source, 'copy'), 'LOAD_IMM 70');
  assert.match(reuse.source, 'CALL release');
});

test('a count of children may be kept in memory, if each child sets it afresh', () => {
  const inherited = course.program(course.lesson('world').files['wrong-inherited-count.syn'], 'en');
  const { number, actual } = missOf('world', inherited);
  assert.equal([number, actual], [2, 2]);
  const afresh = inherited.replace('main:', lines('main: LOAD_IMM 3 / STORE_A left'));
  assert.equal(missOf('world', afresh, { worlds: [] }), undefined);
});

test('a child that cannot breed is told from one that can, and can be opened', () => {
  const miss = missOf(
    'replicator',
    programOf('replicator', 'solution').replace('LOAD_IMM ASSEMBLER', 'LOAD_IMM DISASSEMBLER'),
  );
  assert.is(miss.kind, 'sterile');
  assert.match(assembler.machine.disassemble(miss.child), /^\.assembler 0$/m);
});

test('a lost match comes with its scenario', () => {
  const { miss, scenario } = verdictOn('champion', programOf('champion', 'starter')).failure;
  assert.is(miss.kind, 'share');
  assert.equal([scenario.seed, scenario.tick, scenario.programs.length], [1, 20_000, 2]);
});

const ownStarter = (id, passed) =>
  starterFor(course, course.lesson(id), assembler, 'en', (lesson) => passed[lesson]);

test('the replicator is made of the learner’s parts, even when their labels clash', () => {
  const { source, own } = ownStarter('replicator', {
    build: programOf('build', 'solution').replaceAll('wait', 'loop'),
    copy: programOf('copy', 'solution')
      .replaceAll(/next\b/g, 'Loop')
      .replace('copy:', 'copy: NOP3 ; mine\n'),
  });
  assert.equal(own, ['build', 'copy']);
  assert.match(source, 'JNZ loop\n');
  assert.match(source, 'JNZ Loop_copy\n');
  assert.match(partOf(source, 'copy'), '; mine');
  const finished = source.replace(
    'stop:   JMP stop',
    lines('CALL park / CALL copy / CALL release / JMP main'),
  );
  assert.equal(missOf('replicator', finished), undefined);
});

test('the course lends a part that lacks a marker, or that needs something outside it', () => {
  const { source, own } = ownStarter('replicator', {
    build: programOf('build', 'solution').replace('; [/build]', ''),
    copy: `.equ FIRST main\n${programOf('copy', 'solution').replace('LOAD_IMM main', 'LOAD_IMM FIRST')}`,
    child: programOf('child', 'solution'),
  });
  assert.equal(own, ['park', 'release']);
  assert.is(source, programOf('replicator', 'starter'));
});

test('a stored part is used wherever it works, and the course lends its own elsewhere', () => {
  const stored = (id, file) => course.program(course.lesson(id).files[file], 'en');
  const passed = {
    build: stored('build', 'wrong-no-load.syn'),
    copy: stored('copy', 'wrong-uses-d.syn'),
  };
  const parts = (id) => {
    const { own, unfit } = ownStarter(id, passed);
    return { own, unfit };
  };
  assert.equal(parts('replicator'), { own: ['copy'], unfit: ['build'] });
  assert.equal(parts('world'), { own: [], unfit: ['build', 'copy'] });
  assert.equal(parts('fastest'), { own: ['copy'], unfit: ['build'] });
});

test('park is taken from a program that passed before it had a lesson of its own', () => {
  const child = programOf('child', 'solution').replace('park:', 'park: NOP3 ; mine\n');
  assert.match(partOf(ownStarter('replicator', { child }).source, 'park'), '; mine');
});

test('the program in which one bit is to be flipped is the course’s, whatever has been passed', () => {
  const build = programOf('build', 'solution').replace('build:', 'build: NOP3\n');
  assert.equal(ownStarter('selection', { build }).own, ['build']);
  assert.is(ownStarter('mutation', { build }).source, programOf('mutation', 'starter'));
});

test('a child that was left unlocked is told by the name of that byte', () => {
  const source = programOf('child', 'solution').replace(/.*WRITABLE/, '');
  assert.equal(missOf('child', source), {
    kind: 'child',
    place: 'WRITABLE',
    address: 191,
    expected: 0,
    actual: 1,
  });
});

test('each part of the replicator comes from an earlier exercise', () => {
  const origins = partsUsed(course.lesson('replicator').starter).map(
    (name) => course.parts.get(name).lesson.id,
  );
  assert.equal(origins, ['bud', 'build', 'park', 'copy', 'child']);
});

const scoreOf = (source) =>
  verdictOn('fastest', source, {
    cases: [{ until: { births: 1 }, expect: { fertile: true } }],
  }).score;

test('the figures in the lessons are the ones that the machine gives', () => {
  const standard = scoreOf(programOf('smallest', 'starter'));
  for (const [id, figure] of [
    ['energy', missOf('energy', programOf('energy', 'starter')).actual],
    ['mutation', standard.ticks],
    ['fastest', standard.ticks],
    ['smallest', standard.bytes],
    ['smallest', scoreOf(programOf('smallest', 'solution')).bytes],
    ['fastest', scoreOf(programOf('fastest', 'solution')).ticks],
  ]) {
    for (const language of LANGUAGES) {
      const shown = new RegExp(`\\b${figure.toLocaleString('en')}\\b`);
      assert.match(course.lesson(id).files[`${language}.md`], shown, `${id}: ${figure}`);
    }
  }
});

test('predictions about whole organisms come true', () => {
  const standard = programOf('fastest', 'starter');
  const { ticks } = scoreOf(standard.replace(/LOAD_IMM 1 +; clock/, 'LOAD_IMM 255'));
  assert.ok(ticks > 3000 && ticks < 10_000, `the highest clock takes ${ticks} ticks`);
  const { actual } = missOf('world', programOf('world', 'starter'), { cases: [] });
  assert.ok(actual > 0 && actual < 10, `only children number ${actual}`);
  for (const [id, file] of [
    ['selection', 'wrong-power.syn'],
    ['champion', 'wrong.syn'],
  ]) {
    assert.is(missOf(id, course.program(course.lesson(id).files[file], 'en')).actual, 0, id);
  }
});

test.run();
