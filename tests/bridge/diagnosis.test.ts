/** Each classic slip of a replicator, in each language, is named and found on its line. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { diagnose } from '../../web/experiments/diagnosis/diagnose.ts';
import { whyNoSoundChild, willBeBorn } from '../../web/experiments/diagnosis/forecast.ts';
import { GOALS } from '../../web/experiments/diagnosis/goal.ts';
import { describeCause } from '../../web/experiments/diagnosis/messages.ts';
import { readProjectFile } from '../support/project.ts';

const C = `#include <organism.h>
#pragma memory 160
int main(void) {
  for (;;) {
    build_hull(0, 32);
    build_assembler(1, 4);
    build_computer(1, 1, MEMORY_SIZE);
    park(1);
    for (unsigned i = PROGRAM_START; i != PROGRAM_END; i++)
      computer[1].memory[i] = memory[i];
    unpark(1);
    lock(1);
    detach(1);
  }
}`;

const SOURCES = {
  asm: readProjectFile('examples/ancestor.syn').replace(/ *;.*/g, '').replace(/ +/g, ' '),
  c: C,
  blocks: readProjectFile('examples/ancestor-blocks.blocks'),
};

async function diagnosed(language, edits, goal) {
  const frontEnd = await loadFrontEnd({ machine: 'synthetica', language });
  let source = SOURCES[language];
  for (const [old, replacement] of edits) {
    assert.not.equal(source.replace(old, replacement), source, `${old} is not in the source`);
    source = source.replace(old, replacement);
  }
  const build = frontEnd.build(source);
  assert.ok(build.ok, source);
  const cause = diagnose(frontEnd.machine, build, goal);
  return { cause, line: source.split('\n')[cause?.line - 1] };
}

for (const language of Object.keys(SOURCES)) {
  test(`${language}: the ancestor meets every goal`, async () => {
    for (const goal of [
      ...Object.values(GOALS),
      { ...GOALS.replicator, births: 2, exact: language === 'asm' },
    ]) {
      assert.equal((await diagnosed(language, [], goal)).cause, undefined);
    }
  });
}

const { bud, body, written, copied, parked, replicator } = GOALS;
const gone = (text) => [[text, '']];
const LOOP = /for \(unsigned.*\n.*/;

/** The language, the edits, the goal, what the cause holds, and text of the line that it opens. */
const SLIPS = [
  [
    'asm',
    gone('UNIT_MEM_WRITE ASSEMBLER[0], START'),
    replicator,
    { code: 'neverStarted', unit: 'HULL' },
    'build:',
  ],
  ['asm', [['build: LOAD_IMM 1', 'build:']], replicator, { code: 'startedWithZero' }, ''],
  ['asm', gone('JNZ wait'), replicator, { code: 'busy' }, 'RET'],
  ['asm', [['JNZ wait', 'JMP wait']], replicator, { code: 'endlessWait' }, 'JMP wait'],
  [
    'asm',
    [['LOAD_IMM COMPUTER', 'LOAD_IMM HULL']],
    replicator,
    { code: 'wrongKind', unit: 'COMPUTER', actual: 'HULL' },
    'LOAD_IMM HULL',
  ],
  [
    'asm',
    [['LOAD_IMM 160', 'LOAD_IMM 100']],
    replicator,
    { code: 'memoryTooSmall', size: 100 },
    'LOAD_IMM 100',
  ],
  [
    'asm',
    [['LOAD_IMM end', 'LOAD_IMM end - 7']],
    replicator,
    { code: 'stoppedShort', bytes: 7 },
    'end - 7',
  ],
  [
    'asm',
    [['LOAD_IMM main', 'LOAD_IMM main + 9']],
    replicator,
    { code: 'beganLate', bytes: 9 },
    'main + 9',
  ],
  ['asm', [['LOAD_IND 0', 'LOAD_IND 1']], replicator, { code: 'shifted', bytes: 1 }, 'LOAD_IND 1'],
  ['asm', gone('INC_A'), replicator, { code: 'oneAddress', address: 2 }, ''],
  ['asm', gone('JNZ copy'), replicator, { code: 'copiedOnce', clue: 'unusedValue' }, 'CMP_AB'],
  ['asm', gone('RET'), replicator, { code: 'ranOffEnd' }, 'JNZ wait'],
  ['c', gone(/build_hull.*/), replicator, { code: 'noBud', unit: 'ASSEMBLER' }, 'build_assembler'],
  ['c', gone(/build_hull.*/), bud, { code: 'noBud' }, 'build_assembler'],
  ['c', gone(/build_assembler.*/), body, { code: 'missingUnit', unit: 'ASSEMBLER' }, 'build_'],
  ['c', gone(/build_computer.*/), replicator, { code: 'missingUnit', unit: 'COMPUTER' }, 'park'],
  [
    'c',
    [['computer(1', 'computer(0']],
    body,
    { code: 'builtOnParent', unit: 'COMPUTER' },
    'build_computer',
  ],
  [
    'c',
    [['MEMORY_SIZE', '64']],
    replicator,
    { code: 'memoryTooSmall', size: 64 },
    'build_computer',
  ],
  ['c', gone(/park[^}]*/), written, { code: 'nothingWritten' }, 'build_computer'],
  ['c', gone(LOOP), copied, { code: 'nothingCopied' }, 'park'],
  [
    'c',
    [['[1].memory[i]', '[1].memory[2]']],
    copied,
    { code: 'oneAddress', address: 2 },
    'memory[2]',
  ],
  ['c', [['= memory[i]', '= memory[2]']], copied, { code: 'notOwnBytes' }, 'memory[2]'],
  [
    'c',
    [['computer[1].memory', 'computer[0].memory']],
    copied,
    { code: 'wroteToSelf' },
    'computer[0]',
  ],
  [
    'c',
    [['PROGRAM_END', 'PROGRAM_END - 5']],
    copied,
    { code: 'stoppedShort', bytes: 5 },
    'PROGRAM_END',
  ],
  ['c', [['PROGRAM_START', '12']], copied, { code: 'beganLate', bytes: 10 }, 'i = 12'],
  ['c', gone('park(1);'), parked, { code: 'ranEarly' }, 'memory[i]'],
  ['c', [['park(1);', 'park(1); lock(1);']], replicator, { code: 'lockedEarly' }, 'park(1); lock'],
  ['c', [['unpark(1);', 'lock(1); unpark(1);']], replicator, { code: 'lockedEarly' }, 'unpark'],
  ['c', gone('unpark(1);'), replicator, { code: 'leftParked' }, 'lock'],
  ['c', gone('detach(1);'), replicator, { code: 'neverLetGo' }, 'lock'],
  [
    'c',
    [['park(1);', 'park(1); detach(1);']],
    replicator,
    { code: 'letGoEarly' },
    'park(1); detach',
  ],
  ['c', gone('for (;;)'), { ...replicator, births: 2 }, { code: 'tooFewChildren', actual: 1 }, ''],
  ['blocks', gone(/\["park".*\n/), parked, { code: 'ranEarly' }, ''],
  ['blocks', gone(/\["unpark".*\n/), replicator, { code: 'leftParked' }, '"lock"'],
];

for (const [language, edits, goal, expected, text] of SLIPS) {
  test(`${language}: ${expected.code} after ${edits[0].join(' → ')}`, async () => {
    const { cause, line } = await diagnosed(language, edits, goal);
    assert.equal(cause, { ...cause, ...expected });
    assert.ok(line.includes(text), `It opens "${line}".`);
    for (const tongue of ['en', 'ja']) {
      const words = Object.values(describeCause(cause, tongue, 'blocks')).join(' ');
      assert.not.match(words, /undefined|0x|\b(START|STATUS|KIND|PLACE|DETACH|WRITABLE)\b/);
    }
  });
}

test('a copy that is not let go meets the goal of copying', async () => {
  assert.equal((await diagnosed('c', gone('detach(1);'), parked)).cause, undefined);
});

test('the bench foresees a birth, or why the next one will not come', async () => {
  const frontEnd = await loadFrontEnd({ machine: 'synthetica', language: 'c' });
  const once = frontEnd.build(C.replace('for (;;)', ''));
  assert.equal(
    [1, 2].map((number) => willBeBorn(frontEnd.machine, once, number)),
    [true, false],
  );
  assert.is(whyNoSoundChild(frontEnd.machine, once, 1), undefined);
  assert.is(whyNoSoundChild(frontEnd.machine, once, 2).code, 'tooFewChildren');
});

test('every example that has no child is told why', async () => {
  const frontEnd = await loadFrontEnd({ machine: 'synthetica' });
  const idle = ['counting', 'subroutine', 'templates', 'self-modifying', 'idle-assembler'];
  for (const source of ['', ...idle.map((name) => readProjectFile(`examples/${name}.syn`))]) {
    assert.ok(whyNoSoundChild(frontEnd.machine, frontEnd.build(source), 1), source);
  }
});

test.run();
