import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bestOf, merged, PROGRESS_FILE } from '../../web/app/lessons/progress-format.ts';
import { decodeVersioned, encodeVersioned } from '../../web/app/storage/stored.ts';
import { readProjectFile } from '../support/project.ts';

const FROZEN = readProjectFile('tests/frozen/progress-v1.json');
const statusOf = (text) => decodeVersioned(PROGRESS_FILE, text).status;

const program = fc.constantFrom('', 'a', 'b', 'c', 'd');
const work = fc.record({
  code: fc.option(program, { nil: undefined }),
  passed: fc.option(program, { nil: undefined }),
  earlier: fc.uniqueArray(program),
  hints: fc.nat(4),
  answers: fc.dictionary(fc.constantFrom('0', '1'), fc.nat(2), { noNullPrototype: true }),
  best: fc.record({ bytes: fc.nat(), share: fc.nat(100) }, { requiredKeys: [] }),
});
const programsIn = ({ code, passed, earlier }) =>
  [code, passed, ...earlier].filter((each) => each !== undefined);

test('the frozen file opens, and is written back as it was', () => {
  const { value } = decodeVersioned(PROGRESS_FILE, FROZEN);
  assert.match(value.lessons.registers.code, '三倍');
  assert.equal(value.lessons.smallest.best, { bytes: 101, ticks: 893, energy: 421.9 });
  assert.is(encodeVersioned(PROGRESS_FILE, value), FROZEN.trim());
});

test('a file that is cut short, of another kind or wrong in one field is refused', () => {
  for (const text of [
    FROZEN.slice(0, -20),
    '{"version":1,"data":{"name":"A draft"}}',
    FROZEN.replace('"hints":1', '"hints":-1'),
    FROZEN.replace('"bytes":101', '"bytes":"101"'),
    FROZEN.replace('"earlier":[]', '"earlier":[3]'),
    FROZEN.replace('"code":"LOAD_A apples\\n"', '"code":null'),
  ]) {
    assert.is(statusOf(text), 'damaged', text);
  }
  assert.is(statusOf(FROZEN.replace('"version":1', '"version":2')), 'newer');
});

test('merging loses no program and no pass, and merging again changes nothing', () => {
  const holds = fc.property(work, work, (here, other) => {
    const both = merged(here, other);
    for (const each of [here, other].flatMap(programsIn))
      assert.ok(programsIn(both).includes(each));
    assert.is(both.code, here.code ?? other.code);
    assert.is(both.passed, here.passed ?? other.passed);
    assert.equal(merged(both, other), both);
  });
  fc.assert(holds, { seed: 1, numRuns: 300 });
});

test('the best is the least of each cost, and the greatest share', () => {
  const best = bestOf({ bytes: 100, ticks: 900, share: 91 }, { bytes: 120, ticks: 80, share: 99 });
  assert.equal(best, { bytes: 100, ticks: 80, share: 99 });
});

test.run();
