import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  HOUR_FORMAT,
  NEW_HOUR,
  reached,
  undone,
  withSource,
} from '../../web/app/start/work-format.ts';
import { decodeVersioned } from '../../web/app/storage/stored.ts';
import { readBlocks } from '../../web/blocks/read.ts';
import { numberedBlocks, writeBlocks } from '../../web/blocks/write.ts';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { compiledOf } from '../../web/bridge/world/compiled.ts';
import { ScenarioRun } from '../../web/bridge/world/scenario-run.ts';
import { dishFor, endingOf, TICKS } from '../../web/experiments/first-hour/dishes.ts';
import { judge } from '../../web/experiments/first-hour/judge.ts';
import { LONGEST_MILLISECONDS, Replay } from '../../web/experiments/first-hour/replay.ts';
import {
  answerTo,
  BENCH_STEPS,
  STARTER,
  STEPS,
  toolboxFor,
} from '../../web/experiments/first-hour/steps.ts';
import { readProjectFile } from '../support/project.ts';

const frontEnd = await loadFrontEnd({ machine: 'synthetica', language: 'blocks' });
const { machine } = frontEnd;
const answer = (step) => answerTo(step, 'address');
const failureOf = (step, source) => judge(machine, step, source, frontEnd.build(source));
const typeOn = (source, line) => numberedBlocks(readBlocks(source).scripts)[line - 1][0];

/** A step's answer with its list of blocks changed. */
function edited(step, edit) {
  const [[x, y, born, ...blocks]] = readBlocks(answer(step)).scripts;
  return writeBlocks([[x, y, born, ...edit(blocks)]]);
}
const inOrder = (step, ...order) => edited(step, (blocks) => order.map((at) => blocks[at]));

function endingFor(step, source) {
  const compiled = compiledOf(source, frontEnd.build(source).image);
  const ancestor = { name: '', source: readProjectFile('examples/ancestor.syn') };
  const run = ScenarioRun.start(
    machine,
    dishFor(step, { name: '', language: 'blocks', source, compiled }, ancestor),
  );
  run.run(TICKS[step]);
  const ending = endingOf(step, run.world.summary());
  run.world.dispose();
  return ending;
}

test('each answer passes its step and those before it, and not the next on the bench', () => {
  assert.ok(failureOf('bud', STARTER));
  STEPS.forEach((step, at) => {
    for (const earlier of STEPS.slice(0, at + 1))
      assert.is(failureOf(earlier, answer(step)), undefined, `${step} at ${earlier}`);
    if (BENCH_STEPS[at + 1]) assert.ok(failureOf(STEPS[at + 1], answer(step)), step);
  });
  assert.is(failureOf('birth', answerTo('birth', '場所')), undefined);
});

test('a beginner’s mistakes are named, each on its block', () => {
  const mistakes = [
    ['body', inOrder('body', 1, 0, 2), 'noBud', 'buildAssembler'],
    ['byte', inOrder('byte', 0, 1, 3, 2), 'noChildYet', 'setMemoryOf'],
    ['copy', answer('copy').replace('1,["get","address"]', '1,40'), 'oneAddress', 'setMemoryOf'],
    [
      'copy',
      answer('copy').replace('["memory",["get","address"]]', '7'),
      'notOwnBytes',
      'setMemoryOf',
    ],
    ['park', answer('copy'), 'ranEarly', 'setMemoryOf'],
    ['park', inOrder('park', 0, 1, 2, 3, 4), 'leftParked', 'park'],
    ['park', inOrder('park', 0, 1, 2, 3, 5, 4), 'unparkedEarly', 'unpark'],
  ];
  for (const [step, source, code, block] of mistakes) {
    const { cause, hasLoose } = failureOf(step, source);
    assert.equal([cause.code, typeOn(source, cause.line), hasLoose], [code, block, false]);
  }
  const { code, line } = failureOf('copy', answer('byte')).cause;
  assert.equal([code, line], ['nothingCopied', undefined]);
  const loose = writeBlocks([...readBlocks(STARTER).scripts, [0, 200, ['buildHull', 32, 0]]]);
  assert.is(failureOf('bud', loose).hasLoose, true);
  assert.is(
    failureOf('bud', answer('bud').replace('"buildHull",32', '"buildHull",null')).diagnostic.code,
    'empty-socket',
  );
});

test('a block in the wrong place is the one that is marked', () => {
  const intoLoop = (step, at) =>
    edited(step, (blocks) => {
      blocks.find(([type]) => type === 'forEach')[4].push(blocks[at]);
      return blocks.filter((_, index) => index !== at);
    });
  const slips = [
    ['copy', inOrder('copy', 0, 2, 3, 1), 'builtLate', 'buildAssembler'],
    ['copy', intoLoop('copy', 2), 'builtLate', 'buildComputer'],
    ['park', intoLoop('park', 5), 'insideLoop', 'unpark'],
    ['park', inOrder('park', 0, 1, 2, 5, 4, 3), 'parkedAfter', 'park'],
    [
      'birth',
      edited('park', (all) => [...all, ['forever', [['letGo', 1]]]]),
      'outsideForever',
      'buildHull',
    ],
    [
      'birth',
      edited('birth', ([[, [hull, ...rest]]]) => [hull, ['forever', rest]]),
      'outsideForever',
      'buildHull',
    ],
  ];
  for (const [step, source, expected, block] of slips) {
    const { code, line } = failureOf(step, source);
    assert.equal([code, typeOn(source, line)], [expected, block]);
  }
});

test('a step offers its own blocks, and any that the program has lost', () => {
  const offered = (step, source) => toolboxFor(step, source, 'address').map(([type]) => type);
  assert.equal(offered('park', answer('copy')), ['park', 'unpark']);
  assert.equal(offered('race', answer('birth')), []);
  assert.equal(offered('byte', inOrder('body', 1, 2)), ['buildHull', 'setMemoryOf']);
  assert.equal(offered('byte', answer('body').replace('["memorySize"]', '9')), [
    'memorySize',
    'setMemoryOf',
  ]);
});

test('a run lights each block in turn, without flicker, and ends within seconds', () => {
  const source = answer('birth');
  const replay = new Replay(machine, frontEnd.build(source), 2);
  const lit = [];
  for (let time = 0; time < replay.milliseconds - 1; time += 16) {
    const { line, step } = replay.momentAt(time);
    assert.ok(replay.timeOf(step) <= time + 1e-6);
    if (lit.at(-1) !== line) lit.push(line);
  }
  const types = lit
    .map((line) => typeOn(source, line))
    .filter((type) => !/^(born|forever)$/.test(type));
  assert.equal(types.slice(0, 8), [
    'buildHull',
    'buildAssembler',
    'buildComputer',
    'park',
    'forEach',
    'setMemoryOf',
    'unpark',
    'letGo',
  ]);
  assert.ok(lit.length < 20, String(lit));
  assert.ok(replay.milliseconds > 5000 && replay.milliseconds < LONGEST_MILLISECONDS + 1);
  assert.is(replay.snapshotAt(replay.lastStep).body.births, 2);
  replay.dispose();
});

test('the creature spreads, needs a change to win, wins with either hint, and evolves', () => {
  const clock = (speed) => answer('birth').replace('"buildComputer",1', `"buildComputer",${speed}`);
  const races = [answer('birth'), answer('race'), clock(2), answer('race').replace('64', '16')];
  assert.is(endingFor('release', answer('release')).code, 'spread');
  assert.equal(
    races.map((source) => endingFor('race', source).code),
    ['close', 'won', 'won', 'lost'],
  );
  assert.is(failureOf('race', clock(2)), undefined);
  const { isPassed, kinds } = endingFor('radiation', answer('radiation'));
  assert.ok(isPassed && kinds > 20);
  assert.is(endingFor('release', STARTER).isPassed, false);
});

test('the frozen sample opens whole, and damaged work is told apart', () => {
  const text = readProjectFile('tests/frozen/first-hour-v1.json');
  const { value } = decodeVersioned(HOUR_FORMAT, text);
  assert.equal(value, JSON.parse(text).data);
  assert.is(STEPS[reached(value)], 'park');
  assert.is(failureOf('copy', value.source), undefined);
  assert.is(failureOf('byte', undone(value).source), undefined);
  for (const field of Object.keys(value)) {
    const damaged = JSON.stringify({ version: 1, data: { ...value, [field]: [7] } });
    assert.is(decodeVersioned(HOUR_FORMAT, damaged).status, 'damaged', field);
  }
});

test('undo goes back through changes, of which the oldest are dropped past a limit', () => {
  assert.equal(undone(withSource(NEW_HOUR, 'other')), NEW_HOUR);
  const long = ['a', 'b', 'c', 'd'].map((letter) => letter.repeat(40_000));
  assert.equal(long.reduce(withSource, NEW_HOUR).earlier, long.slice(1, 3));
});

test.run();
